format: 1
title: Diameter and width of an impeller for a duty
tags: [centrifugal, velocity triangles, design]

statement: >
  A centrifugal pump is to deliver {{ Q }} of water against a manometric head of {{ H_m }} at {{ N }}, with a
  manometric efficiency of {{ eta_man }}. At outlet the vanes are to be curved back at {{ phi }} to the tangent,
  and the velocity of flow is to be {{ V_f2 }}. Water enters the impeller radially, and the thickness of the vanes
  may be neglected.

constants:
  g: {name: acceleration of gravity, value: 9.81 m/s^2}

given:
  N: {name: speed, unit: rpm, choose: [900, 960, 1000, 1200, 1450]}
  H_m: {name: manometric head, unit: m, from: 14, to: 45, step: 1}
  eta_man: {name: manometric efficiency, unit: "%", from: 72, to: 90, step: 1}
  phi: {name: vane angle at outlet, unit: deg, from: 22, to: 40, step: 1}
  V_f2: {name: velocity of flow at outlet, unit: m/s, from: 2, to: 4, step: 0.1}
  Q: {name: discharge, unit: L/s, from: 0.06*pi*D_2^2*V_f2, to: 0.14*pi*D_2^2*V_f2, step: 5}

find:
  V_w2: {name: velocity of whirl at outlet, unit: m/s}
  u_2: {name: rim speed at outlet, unit: m/s}
  D_2: {name: outer diameter of the impeller, unit: mm}
  B_2: {name: width of the impeller at outlet, unit: mm}

relations:
  - include: outlet-triangle
  - include: manometric-efficiency
    mistakes:
      - equation: H_m = V_w2*u_2/g
        says: You left out the manometric efficiency, but the impeller must give more head than the pump delivers.
  - include: rim-speed
    with: {u: u_2, D: D_2}
    why: A point on the outer rim travels $pi*D_2$ in each revolution.
  - include: impeller-flow
    with: {D: D_2, B: B_2, V_f: V_f2}
    law_mistakes: false
    mistakes:
      - equation: Q = D_2*B_2*V_f2
        says: You left $pi$ out of the area of flow, which is the circumference times the width.

require:
  - u_2 > 0
  - V_w2 >= 0.55*u_2

ask:
  - {find: u_2, marks: 4}
  - {find: D_2, marks: 1}
  - {find: B_2, marks: 2}

figures:
  - name: outlet-triangle
    with: {u: u_2, V_w: V_w2, V_f: V_f2, vane_angle: phi}

examples:
  - given: {N: 1000 rpm, phi: 45 deg, V_f2: 2.5 m/s, Q: 200 L/s, H_m: 20 m, eta_man: 80 %}
    expect: {u_2: 16.9603 m/s, D_2: 323.917 mm, B_2: 78.6151 mm}
    by_hand: {u_2: 16.96, D_2: 324 mm, B_2: 78.6 mm}
