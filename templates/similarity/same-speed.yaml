format: 1
title: Similar pumps at the same speed
tags: [similarity, affinity laws]

statement: >
  Two geometrically similar centrifugal pumps both run at {{ N }}, at corresponding points of their
  characteristics. The first has an impeller {{ D_1 }} in diameter, and delivers {{ Q_1 }} against a head of
  {{ H_1 }}. The second delivers {{ Q_2 }}.

given:
  N: {name: speed, unit: rpm, choose: [900, 960, 1000, 1200, 1450]}
  D_1: {name: diameter of the first impeller, unit: mm, from: 330/N, to: 500/N, step: 10}
  Q_1: {name: discharge of the first pump, unit: L/s, from: 0.0008*N*D_1^3, to: 0.0024*N*D_1^3, step: 1}
  H_1: {name: head of the first pump, unit: m, from: 1.2e-4*(N*D_1)^2, to: 1.5e-4*(N*D_1)^2, step: 0.5}
  Q_2: {name: discharge of the second pump, unit: L/s, from: 0.35*Q_1, to: 2.2*Q_1, step: 1}

find:
  D_2: {name: diameter of the second pump's impeller, unit: mm}
  H_2: {name: head of the second pump, unit: m}

relations:
  - equation: Q_2/Q_1 = (D_2/D_1)^3
    why: Similar pumps have the same $Q/(N*D^3)$, so at one speed the discharge goes as the cube of the diameter.
    mistakes:
      - equation: Q_2/Q_1 = (D_2/D_1)^2
        says: You scaled the discharge as $D^2$, but the velocity grows with the diameter as well as the area, which makes it $D^3$.
  - equation: H_2 = H_1*(D_2/D_1)^2
    why: They also have the same $H/(N*D)^2$, so at one speed the head goes as the square of the diameter.
    mistakes:
      - equation: H_2 = H_1*(D_2/D_1)
        says: You scaled the head as the diameter, but it goes as the square of the diameter.
      - equation: H_2 = H_1*(Q_2/Q_1)^2
        says: The head goes as the square of the discharge only when one pump changes speed, and here the size changes.

require:
  - Q_2 <= 0.75*Q_1 or Q_2 >= 1.35*Q_1

ask:
  - {find: D_2, marks: 3}
  - {find: H_2, marks: 2}

examples:
  - given: {N: 1000 rpm, D_1: 0.3 m, Q_1: 20 L/s, H_1: 15 m, Q_2: 10 L/s}
    expect: {H_2: 9.44941 m, D_2: 238.11 mm}
    by_hand: {H_2: 9.44 m, D_2: 238.0 mm}
