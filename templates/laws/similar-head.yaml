format: 1
title: Head of similar pumps
equation: H_2 = H_1*(N_2/N_1)^2*(D_2/D_1)^2
symbols: {H_1: head of the first pump, N_1: its speed, D_1: its impeller diameter, H_2: head of the second}
why: The head goes as the square of the rim speed, so $H/(N*D)^2$ is the same for both pumps.
mistakes:
  - equation: H_2 = H_1*(N_2/N_1)*(D_2/D_1)
    says: You scaled the head as $N*D$, but it goes as the square of that.
