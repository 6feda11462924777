format: 1
title: Specific speed and type of impeller
tags: [similarity, specific speed]

statement: >
  A single-stage pump with one inlet is to deliver {{ Q }} of water against a head of {{ H }} at {{ N }}, working
  at its best efficiency. With the specific speed taken in rpm, m³/s and m, a radial-flow impeller suits values
  below 80, a mixed-flow impeller values from 80 to 160, and an axial-flow impeller values above 160.

given:
  N: {name: speed, unit: rpm, choose: [580, 720, 960, 1450]}
  Q: {name: discharge, unit: L/s, from: (350/N)^2, to: (850/N)^2, step: 10}
  H: {name: head, unit: m, choose: [3, 3.5, 4, 4.5, 5, 5.5, 6, 7, 8, 9, 10, 12, 14, 16, 18, 21, 24, 28, 32, 40]}

find:
  N_s: {name: specific speed}

relations:
  - include: pump-specific-speed
    mistakes:
      - equation: N_s = N*Q/H^(3/4)
        says: You left out the square root of the discharge.
      - equation: N_s = N*sqrt(Q)/H^(4/3)
        says: You raised the head to the power 4/3, not 3/4.

require:
  - N_s <= 300

verdicts:
  impeller:
    name: type of impeller
    cases:
      - answer: radial flow
        when: N_s < 80
        why: A low specific speed means much head for the flow, which calls for a radial-flow impeller.
      - answer: mixed flow
        when: N_s <= 160
        why: The specific speed lies between 80 and 160, in the range of mixed-flow impellers.
      - answer: axial flow
        why: A specific speed above 160 means much flow at little head, which calls for a propeller.

ask:
  - {find: N_s, marks: 3}
  - {find: impeller, marks: 1, prompt: 'Which type of impeller suits this duty?'}

examples:
  - given: {N: 1450 rpm, Q: 120 L/s, H: 28 m}
    expect: {N_s: 41.2658, impeller: radial flow}
  - given: {N: 960 rpm, Q: 500 L/s, H: 10 m}
    expect: {N_s: 120.714, impeller: mixed flow}
  - given: {N: 720 rpm, Q: 1200 L/s, H: 4 m}
    expect: {N_s: 278.855, impeller: axial flow}
