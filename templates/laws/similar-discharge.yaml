format: 1
title: Discharge of similar pumps
equation: Q_2 = Q_1*(N_2/N_1)*(D_2/D_1)^3
symbols: {Q_1: discharge of the first pump, N_1: its speed, D_1: its impeller diameter, Q_2: discharge of the second}
why: Areas go as $D^2$ and velocities as $N*D$, so $Q/(N*D^3)$ is the same for both pumps.
mistakes:
  - equation: Q_2 = Q_1*(N_2/N_1)*(D_2/D_1)^2
    says: You scaled the discharge as $D^2$, but the velocity grows with the diameter as well as the area, which makes it $D^3$.
