format: 1
title: Size of an impeller from its speed and flow ratios
tags: [centrifugal, design, speed ratio, flow ratio]

statement: >
  A centrifugal pump is to deliver {{ Q }} of water against a manometric head of {{ H_m }} at {{ N }}. The designer
  chooses a speed ratio of {{ K_u }} and a flow ratio of {{ K_f }}. These are the rim speed and the velocity of flow
  at outlet, each divided by $sqrt(2*g*H_m)$. Neglect leakage and the thickness of the vanes.

constants:
  g: {name: acceleration of gravity, value: 9.81 m/s^2}

given:
  N: {name: speed, unit: rpm, choose: [900, 960, 1000, 1200, 1450]}
  H_m: {name: manometric head, unit: m, from: 14, to: 45, step: 1}
  K_u: {name: speed ratio, from: 0.95, to: 1.25, step: 0.01}
  K_f: {name: flow ratio, from: 0.1, to: 0.2, step: 0.01}
  Q: {name: discharge, unit: L/s, from: 0.05*pi*D_2^2*V_f2, to: 0.12*pi*D_2^2*V_f2, step: 5}

find:
  u_2: {name: rim speed at outlet, unit: m/s}
  D_2: {name: outer diameter of the impeller, unit: mm}
  V_f2: {name: velocity of flow at outlet, unit: m/s}
  B_2: {name: width of the impeller at outlet, unit: mm}

relations:
  - equation: K_u = u_2/sqrt(2*g*H_m)
    why: The speed ratio fixes the rim speed for this head.
    mistakes:
      - equation: K_u = u_2/sqrt(g*H_m)
        says: You left the 2 out of $sqrt(2*g*H_m)$.
      - equation: K_f = u_2/sqrt(2*g*H_m)
        says: You used the flow ratio, but the rim speed goes with the speed ratio.
  - include: rim-speed
    with: {u: u_2, D: D_2}
    why: A point on the outer rim travels $pi*D_2$ in each revolution.
  - equation: K_f = V_f2/sqrt(2*g*H_m)
    why: The flow ratio fixes the velocity of flow in the same way.
    mistakes:
      - equation: K_f = V_f2/u_2
        says: You applied the flow ratio to the rim speed, but it is a fraction of $sqrt(2*g*H_m)$.
  - include: impeller-flow
    with: {D: D_2, B: B_2, V_f: V_f2}
    law_mistakes: false
    mistakes:
      - equation: Q = D_2*B_2*V_f2
        says: You left $pi$ out of the area of flow, which is the circumference times the width.

require:
  - V_f2 <= 5
  - Q <= 0.35

ask:
  - {find: u_2, marks: 1}
  - {find: D_2, marks: 2}
  - {find: V_f2, marks: 1}
  - {find: B_2, marks: 2}

examples:
  - given: {N: 1450 rpm, H_m: 25 m, K_u: 1.1, K_f: 0.15, Q: 90 L/s}
    expect: {u_2: 24.362 m/s, D_2: 320.882 mm, V_f2: 3.32209 m/s, B_2: 26.8742 mm}
