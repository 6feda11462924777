format: 1
title: A similar pump of another size and speed
tags: [similarity, affinity laws, power]

statement: >
  A centrifugal pump with an impeller {{ D_1 }} in diameter delivers {{ Q_1 }} of water against a head of {{ H_1 }}
  at {{ N_1 }}. A second, geometrically similar pump has an impeller {{ D_2 }} in diameter and runs at {{ N_2 }}.
  It works at the corresponding point of its characteristic, with the same efficiency.

given:
  N_1: {name: speed of the first pump, unit: rpm, choose: [960, 1200, 1450]}
  D_1: {name: diameter of the first impeller, unit: mm, from: 330/N_1, to: 520/N_1, step: 10}
  Q_1: {name: discharge of the first pump, unit: L/s, from: 0.0008*N_1*D_1^3, to: 0.002*N_1*D_1^3, step: 1}
  H_1: {name: head of the first pump, unit: m, from: 1.2e-4*(N_1*D_1)^2, to: 1.5e-4*(N_1*D_1)^2, step: 0.5}
  N_2: {name: speed of the second pump, unit: rpm, choose: [720, 1750, 2000, 2900]}
  D_2: {name: diameter of the second impeller, unit: mm, from: 300/N_2, to: 620/N_2, step: 10}

find:
  Q_2: {name: discharge of the second pump, unit: L/s}
  H_2: {name: head of the second pump, unit: m}
  power_ratio: {name: ratio of the first pump's power to the second's}

relations:
  - include: similar-discharge
  - include: similar-head
    mistakes:
      - equation: H_2 = H_1*(N_2/N_1)^2
        says: You scaled the head for the speed alone, but the diameter changes too.
  - equation: power_ratio = (N_1/N_2)^3*(D_1/D_2)^5
    why: At equal efficiencies the power goes as $Q*H$, and so as $N^3*D^5$.
    mistakes:
      - equation: power_ratio = (N_2/N_1)^3*(D_2/D_1)^5
        says: That is the second pump's power over the first's, the inverse of what is asked.
        credit: 0.5
      - equation: power_ratio = (N_1/N_2)^3*(D_1/D_2)^3
        says: You scaled the power as $D^3$, but it goes as $D^5$.
  - equation: power_ratio = Q_1*H_1/(Q_2*H_2)
    why: At equal efficiencies the power goes as the discharge times the head.

require:
  - 0.5*D_1 <= D_2 <= 0.9*D_1 or 1.1*D_1 <= D_2 <= 1.8*D_1
  - 0.15 <= power_ratio <= 7

ask:
  - {find: Q_2, marks: 2}
  - {find: H_2, marks: 2}
  - {find: power_ratio, marks: 2, prompt: 'Find the ratio $P_1/P_2$ of the first pump''s power to the second''s.'}

examples:
  - given: {D_1: 0.4 m, N_1: 1500 rpm, Q_1: 0.03 m^3/s, H_1: 20 m, D_2: 0.25 m, N_2: 3000 rpm}
    expect: {Q_2: 0.0146484 m^3/s, H_2: 31.25 m, power_ratio: 1.31072}
    by_hand: {Q_2: 0.01465 m3/s, H_2: 31.25 m, power_ratio: 1.31}
