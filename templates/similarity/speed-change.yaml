format: 1
title: One pump at another speed
tags: [similarity, affinity laws, variable speed]

statement: >
  At {{ N_1 }} a centrifugal pump delivers {{ Q_1 }} of water against a head of {{ H_1 }}, and takes {{ P_1 }} at its
  shaft. A variable-speed drive now runs it at {{ N_2 }}, at the corresponding point of its characteristic and
  with the same efficiency.

given:
  N_1: {name: first speed, unit: rpm, choose: [960, 1200, 1450, 1750]}
  H_1: {name: head at the first speed, unit: m, from: 15, to: 45, step: 1}
  Q_1: {name: discharge at the first speed, unit: L/s, from: 25, to: 140, step: 5}
  P_1: {name: shaft power at the first speed, unit: kW, from: 9810*Q_1*H_1/0.84, to: 9810*Q_1*H_1/0.66, figures: 3}
  N_2: {name: new speed, unit: rpm, from: 0.6*N_1, to: 1.3*N_1, step: 50}

find:
  Q_2: {name: discharge at the new speed, unit: L/s}
  H_2: {name: head at the new speed, unit: m}
  P_2: {name: shaft power at the new speed, unit: kW}

relations:
  - equation: Q_2 = Q_1*(N_2/N_1)
    why: Every velocity in the pump goes as the speed, and the areas are unchanged, so the discharge goes as $N$.
    mistakes:
      - equation: Q_2 = Q_1*(N_1/N_2)
        says: You have the ratio of the speeds upside down, for a faster pump delivers more.
  - equation: H_2 = H_1*(N_2/N_1)^2
    why: The head goes as the square of the rim speed.
    mistakes:
      - equation: H_2 = H_1*(N_2/N_1)
        says: You scaled the head as the speed, but it goes as the square of the speed.
  - equation: P_2 = P_1*(N_2/N_1)^3
    why: At the same efficiency the power goes as $Q*H$, and so as the cube of the speed.
    mistakes:
      - equation: P_2 = P_1*(N_2/N_1)^2
        says: You scaled the power as the square of the speed, but it goes as the cube.
      - equation: P_2 = P_1*(N_2/N_1)
        says: You scaled the power as the speed, but the torque changes too, so it goes as the cube.
  - equation: P_2/P_1 = Q_2*H_2/(Q_1*H_1)
    why: At the same efficiency the power goes as the discharge times the head.

require:
  - abs(N_2 - N_1) >= 0.08*N_1
  - 12 <= N_1*sqrt(Q_1)/H_1^(3/4) <= 70

ask:
  - {find: Q_2, marks: 1}
  - {find: H_2, marks: 2}
  - {find: P_2, marks: 2}

examples:
  - given: {N_1: 1450 rpm, Q_1: 60 L/s, H_1: 28 m, P_1: 22 kW, N_2: 1200 rpm}
    expect: {Q_2: 49.6552 L/s, H_2: 19.1772 m, P_2: 12.4699 kW}
