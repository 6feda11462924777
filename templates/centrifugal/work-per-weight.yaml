format: 1
title: Work done by an impeller on unit weight of water
tags: [centrifugal, velocity triangles, Euler head]

statement: >
  The impeller of a centrifugal pump has an inner diameter of {{ D_1 }} and an outer diameter of {{ D_2 }}, and
  runs at {{ N }}. Its vanes are curved back, and make {{ theta }} with the tangent at inlet and {{ phi }} at
  outlet. Water enters radially and without shock, and the velocity of flow is the same at inlet and outlet.

constants:
  g: {name: acceleration of gravity, value: 9.81 m/s^2}

given:
  N: {name: speed, unit: rpm, choose: [900, 960, 1000, 1200, 1450]}
  D_2: {name: outer diameter, unit: mm, from: 320/N, to: 530/N, step: 10}
  D_1: {name: inner diameter, unit: mm, from: 0.44*D_2, to: 0.56*D_2, step: 5}
  theta: {name: vane angle at inlet, unit: deg, from: atan(2.2/u_1), to: atan(4.8/u_1), step: 1}
  phi: {name: vane angle at outlet, unit: deg, from: 24, to: 45, step: 1}

find:
  u_1: {name: rim speed at inlet, unit: m/s}
  V_f: {name: velocity of flow, unit: m/s}
  u_2: {name: rim speed at outlet, unit: m/s}
  V_w2: {name: velocity of whirl at outlet, unit: m/s}
  H_e: {name: work done by the impeller on each newton of water, unit: m}

relations:
  - include: rim-speed
    with: {u: u_1, D: D_1}
    why: A point on the inner rim travels $pi*D_1$ in each revolution.
  - include: inlet-triangle
    with: {V_f1: V_f}
  - include: rim-speed
    with: {u: u_2, D: D_2}
    why: A point on the outer rim travels $pi*D_2$ in each revolution.
    law_mistakes: false
  - include: outlet-triangle
    with: {V_f2: V_f}
    mistakes:
      - equation: tan(phi) = V_f/V_w2
        says: You took the whirl as the side adjacent to the vane angle, but that side is $u_2 - V_w2$.
  - include: euler-head

require:
  - D_1 < D_2
  - V_w2 >= 0.55*u_2

ask:
  - {find: V_f, marks: 2}
  - {find: V_w2, marks: 2}
  - {find: H_e, marks: 2, prompt: 'Find the work done by the impeller on each newton of water, as a head.'}

figures:
  - name: inlet-triangle
    with: {u: u_1, V_f: V_f, vane_angle: theta}
  - name: outlet-triangle
    with: {u: u_2, V_w: V_w2, V_f: V_f, vane_angle: phi}

examples:
  - given: {D_1: 200 mm, D_2: 400 mm, N: 1200 rpm, theta: 20 deg, phi: 30 deg}
    expect: {V_f: 4.57378 m/s, V_w2: 17.2107 m/s, H_e: 44.093 m}
    by_hand: {V_f: 4.57 m/s, V_w2: 17.215 m/s, H_e: 44.1 Nm/N}
