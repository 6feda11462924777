format: 1
title: Vane angle at outlet
tags: [centrifugal, velocity triangles, manometric efficiency]

statement: >
  A centrifugal pump is to deliver {{ Q }} of water against a manometric head of {{ H_m }} when it runs at
  {{ N }}, with a manometric efficiency of {{ eta_man }}. The impeller is {{ D_2 }} in diameter and {{ B_2 }} wide
  at outlet. Water enters it radially, and the thickness of the vanes may be neglected. Vane angles are measured
  from the tangent, so that a vane curved back has an angle below 90°.

constants:
  g: {name: acceleration of gravity, value: 9.81 m/s^2}

given:
  N: {name: speed, unit: rpm, choose: [900, 960, 1000, 1200, 1450]}
  D_2: {name: outer diameter, unit: mm, from: 300/N, to: 460/N, step: 10}
  B_2: {name: width at outlet, unit: mm, from: 0.06*D_2, to: 0.14*D_2, step: 2}
  Q: {name: discharge, unit: L/s, from: 2.5*pi*D_2*B_2, to: 4.5*pi*D_2*B_2, step: 1}
  eta_man: {name: manometric efficiency, unit: "%", from: 72, to: 90, step: 1}
  H_m:
    name: manometric head
    unit: m
    from: eta_man*u_2*(u_2 - V_f2/tan(22 deg))/g
    to: eta_man*u_2*(u_2 - V_f2/tan(45 deg))/g
    step: 0.5

find:
  V_f2: {name: velocity of flow at outlet, unit: m/s}
  u_2: {name: rim speed at outlet, unit: m/s}
  V_w2: {name: velocity of whirl at outlet, unit: m/s}
  phi: {name: vane angle at outlet, unit: deg}

relations:
  - include: impeller-flow
    with: {D: D_2, B: B_2, V_f: V_f2}
  - include: rim-speed
    with: {u: u_2, D: D_2}
    why: A point on the outer rim travels $pi*D_2$ in each revolution.
  - include: manometric-efficiency
    mistakes:
      - equation: H_m = V_w2*u_2/g
        says: You left out the manometric efficiency, but the impeller must give more head than the pump delivers.
  - include: outlet-triangle
    mistakes:
      - equation: tan(phi) = V_f2/V_w2
        says: That is the angle of the absolute velocity, but the vane lies along the relative velocity.

require:
  - V_w2 >= 0.55*u_2
  - 0 < phi < 180 deg

ask:
  - {find: V_f2, marks: 1}
  - {find: V_w2, marks: 3}
  - {find: phi, marks: 2}

figures:
  - name: outlet-triangle
    with: {u: u_2, V_w: V_w2, V_f: V_f2, vane_angle: phi}

examples:
  - given: {Q: 0.118 m^3/s, N: 1450 rpm, H_m: 25 m, D_2: 250 mm, B_2: 50 mm, eta_man: 75 %}
    expect: {V_f2: 3.00485 m/s, V_w2: 17.2282 m/s, phi: 59.7524 deg}
    by_hand: {V_f2: 3.0 m/s, V_w2: 17.23, phi: "59° 44'"}
  - given: {Q: 0.1 m^3/s, N: 1300 rpm, H_m: 28 m, D_2: 250 mm, B_2: 40 mm, eta_man: 80 %}
    expect: {V_f2: 3.1831 m/s, V_w2: 20.1769 m/s, phi: 134.791 deg}
