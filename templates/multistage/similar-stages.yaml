format: 1
title: A multistage pump built from similar impellers
tags: [multistage, similarity, specific speed]

statement: >
  A single-stage centrifugal pump with an impeller {{ D_1 }} in diameter delivers {{ Q_1 }} of water against a head
  of {{ H_1 }} at {{ N_1 }}. A multistage pump is to deliver {{ Q_2 }} at {{ N_2 }}, against a total head of at least
  {{ H }}. Its identical impellers are in series. Each is geometrically similar to that of the first pump, and
  works at the corresponding point of its characteristic.

given:
  N_1: {name: speed of the first pump, unit: rpm, choose: [960, 1200, 1450, 1750]}
  D_1: {name: diameter of the first impeller, unit: mm, from: 360/N_1, to: 520/N_1, step: 10}
  Q_1: {name: discharge of the first pump, unit: L/s, from: 0.0007*N_1*D_1^3, to: 0.0018*N_1*D_1^3, step: 1}
  H_1: {name: head of the first pump, unit: m, from: 1.2e-4*(N_1*D_1)^2, to: 1.5e-4*(N_1*D_1)^2, step: 1}
  N_2: {name: speed of the multistage pump, unit: rpm, choose: [1000, 1150, 1500]}
  Q_2: {name: discharge of the multistage pump, unit: L/s, from: 1.2*Q_1, to: 2.2*Q_1, step: 5}
  H: {name: total head needed, unit: m, from: 2.1*H_2, to: 9.9*H_2, step: 5}

find:
  N_s: {name: specific speed of one impeller}
  H_2: {name: head of one stage of the multistage pump, unit: m}
  n: {name: least number of stages}
  D_2: {name: diameter of the impellers of the multistage pump, unit: mm}

relations:
  - include: pump-specific-speed
    with: {N: N_1, Q: Q_1, H: H_1}
    why: Similar impellers at corresponding points have the same specific speed. Find it for the first pump, in rpm, m³/s and m.
    law_mistakes: false
  - include: pump-specific-speed
    with: {N: N_2, Q: Q_2, H: H_2}
    why: Each stage has that specific speed, and passes the whole discharge.
    law_mistakes: false
    mistakes:
      - equation: H_2 = (N_2*sqrt(Q_2)/N_s)^(3/4)
        says: To undo the index 3/4 on the head you must raise to 4/3, not to 3/4.
      - equation: H_2 = H_1*(N_2/N_1)^2
        says: You scaled the head for the speed alone, but the impellers differ in size too.
  - equation: n = ceil(H/H_2)
    why: Heads add in series. The count is rounded up, since one stage fewer would fall short of the head.
    mistakes:
      - equation: n = floor(H/H_2)
        says: You rounded down, which leaves the pump short of the head that is needed.
  - include: similar-head

require:
  - 15 <= H_2 <= 60

ask:
  - {find: H_2, marks: 3}
  - {find: n, marks: 2}
  - {find: D_2, marks: 2}

examples:
  - given: {D_1: 30 cm, N_1: 2000 rpm, Q_1: 3 m^3/s, H_1: 30 m, N_2: 1500 rpm, Q_2: 5 m^3/s, H: 200 m}
    expect: {H_2: 28.7366 m, n: 7, D_2: 391.487 mm}
    by_hand: {H_2: 28.71 m, n: 7, D_2: 391.3 mm}
