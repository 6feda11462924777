format: 1
title: Least starting speed of a centrifugal pump
tags: [centrifugal, starting speed, forced vortex]

statement: >
  The impeller of a centrifugal pump has an inner diameter of {{ D_1 }} and an outer diameter of {{ D_2 }}.
  The pump is primed, and must work against a manometric head of {{ H_m }}. Until delivery starts, the water in
  the impeller turns with it as a forced vortex.

constants:
  g: {name: acceleration of gravity, value: 9.81 m/s^2}

given:
  D_2: {name: outer diameter, unit: mm, from: 250, to: 700, step: 10}
  D_1: {name: inner diameter, unit: mm, from: 0.42*D_2, to: 0.58*D_2, step: 5}
  H_m: {name: manometric head, unit: m, from: 10, to: 45, step: 0.5}

find:
  u_1: {name: speed of the inner rim, unit: m/s}
  u_2: {name: speed of the outer rim, unit: m/s}
  N_min: {name: least speed at which the pump starts to deliver, unit: rpm}

relations:
  - include: rim-speed
    with: {u: u_1, D: D_1, N: N_min}
    why: A point on the inner rim travels $pi*D_1$ in each revolution.
    law_mistakes: false
  - include: rim-speed
    with: {u: u_2, D: D_2, N: N_min}
    why: Likewise on the outer rim.
    law_mistakes: false
  - include: starting-head

require:
  - D_1 < D_2

ask:
  - {find: N_min, marks: 4}

examples:
  - given: {D_1: 30 cm, D_2: 60 cm, H_m: 30 m}
    expect: {N_min: 891.722 rpm}
    by_hand: {N_min: 891.8 r.p.m.}
