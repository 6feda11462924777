format: 1
title: Inlet vane angle, impeller power and manometric efficiency
tags: [centrifugal, velocity triangles, power, manometric efficiency]

statement: >
  A centrifugal pump runs at {{ N }} against a manometric head of {{ H_m }}. Its impeller has an inner diameter of
  {{ D_1 }} and an outer diameter of {{ D_2 }}, and is {{ B_2 }} wide at outlet, where the vanes are curved back at
  {{ phi }} to the tangent. Water enters radially and without shock, and the velocity of flow is {{ V_f }}
  throughout. Neglect leakage and the thickness of the vanes.

constants:
  rho: {name: density of water, value: 1000 kg/m^3}
  g: {name: acceleration of gravity, value: 9.81 m/s^2}

given:
  N: {name: speed, unit: rpm, choose: [900, 960, 1000, 1200, 1450]}
  D_2: {name: outer diameter, unit: mm, from: 320/N, to: 530/N, step: 10}
  D_1: {name: inner diameter, unit: mm, from: 0.44*D_2, to: 0.56*D_2, step: 5}
  B_2: {name: width at outlet, unit: mm, from: 0.06*D_2, to: 0.14*D_2, step: 2}
  phi: {name: vane angle at outlet, unit: deg, from: 22, to: 40, step: 1}
  V_f: {name: velocity of flow, unit: m/s, from: 2, to: 4, step: 0.1}
  H_m: {name: manometric head, unit: m, from: 0.64*V_w2*u_2/g, to: 0.88*V_w2*u_2/g, step: 0.5}

find:
  u_1: {name: rim speed at inlet, unit: m/s}
  theta: {name: vane angle at inlet, unit: deg}
  Q: {name: discharge, unit: m^3/s}
  u_2: {name: rim speed at outlet, unit: m/s}
  V_w2: {name: velocity of whirl at outlet, unit: m/s}
  P_i: {name: work done on the water by the impeller each second, unit: kW}
  eta_man: {name: manometric efficiency, unit: "%"}

relations:
  - include: rim-speed
    with: {u: u_1, D: D_1}
    why: A point on the inner rim travels $pi*D_1$ in each revolution.
  - include: inlet-triangle
    with: {V_f1: V_f}
  - include: impeller-flow
    with: {D: D_2, B: B_2}
  - include: rim-speed
    with: {u: u_2, D: D_2}
    why: A point on the outer rim travels $pi*D_2$ in each revolution.
    law_mistakes: false
  - include: outlet-triangle
    with: {V_f2: V_f}
  - equation: P_i = rho*Q*V_w2*u_2
    why: With no whirl at inlet, the impeller does the work $V_w2*u_2$ on each kilogram, and $rho*Q$ kilograms pass each second.
    mistakes:
      - equation: P_i = rho*g*Q*H_m
        says: That is the power left in the water after the losses, which is less than the impeller gives it.
  - include: manometric-efficiency

require:
  - D_1 < D_2
  - V_w2 >= 0.55*u_2
  - eta_man < 1

ask:
  - {find: theta, marks: 2, prompt: 'Find the vane angle at inlet, measured from the tangent.'}
  - {find: P_i, marks: 4}
  - {find: eta_man, marks: 2}

figures:
  - name: inlet-triangle
    with: {u: u_1, V_f: V_f, vane_angle: theta}
  - name: outlet-triangle
    with: {u: u_2, V_w: V_w2, V_f: V_f, vane_angle: phi}

examples:
  - given: {D_1: 250 mm, D_2: 500 mm, B_2: 50 mm, N: 1000 rpm, H_m: 40 m, V_f: 2.5 m/s, phi: 40 deg}
    expect: {theta: 10.8125 deg, P_i: 119.261 kW, eta_man: 64.6044 %}
    by_hand: {theta: "10° 48'", P_i: 119227.9 Nm/s, eta_man: 0.646}
