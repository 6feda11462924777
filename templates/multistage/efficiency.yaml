format: 1
title: Manometric efficiency of a multistage pump
tags: [multistage, velocity triangles, manometric efficiency]

statement: >
  A centrifugal pump with {{ n }} identical stages in series delivers {{ Q }} of water against a total manometric
  head of {{ H }} at {{ N }}. Each impeller is {{ D_2 }} in diameter and {{ B_2 }} wide at outlet, where the vanes
  are curved back at {{ phi }} to the tangent. Water enters each impeller radially, and the thickness of the vanes
  may be neglected.

constants:
  g: {name: acceleration of gravity, value: 9.81 m/s^2}

given:
  n: {name: number of stages, count: true, choose: {2: two, 3: three, 4: four, 5: five, 6: six}}
  N: {name: speed, unit: rpm, choose: [900, 960, 1000, 1200, 1450]}
  D_2: {name: outer diameter, unit: mm, from: 320/N, to: 530/N, step: 10}
  B_2: {name: width at outlet, unit: mm, from: 0.05*D_2, to: 0.09*D_2, step: 1}
  phi: {name: vane angle at outlet, unit: deg, from: 22, to: 40, step: 1}
  Q: {name: discharge, unit: L/s, from: 2*pi*D_2*B_2, to: 3.6*pi*D_2*B_2, step: 1}
  H: {name: total manometric head, unit: m, from: 0.66*n*V_w2*u_2/g, to: 0.89*n*V_w2*u_2/g, step: 1}

find:
  H_m: {name: manometric head of one stage, unit: m}
  u_2: {name: rim speed at outlet, unit: m/s}
  V_f2: {name: velocity of flow at outlet, unit: m/s}
  V_w2: {name: velocity of whirl at outlet, unit: m/s}
  eta_man: {name: manometric efficiency, unit: "%"}

relations:
  - equation: H = n*H_m
    why: Heads add in series, and identical stages share the total equally.
    mistakes:
      - equation: H = H_m
        says: You gave the whole head to one impeller, but the stages share it.
  - include: rim-speed
    with: {u: u_2, D: D_2}
    why: A point on the outer rim travels $pi*D_2$ in each revolution.
  - include: impeller-flow
    with: {D: D_2, B: B_2, V_f: V_f2}
    why: In series the whole discharge passes through each impeller, and leaves it through a band of area $pi*D_2*B_2$.
    mistakes:
      - equation: Q/n = pi*D_2*B_2*V_f2
        says: You shared the discharge among the stages, but in series all of it passes through each.
  - include: outlet-triangle
  - include: manometric-efficiency

require:
  - V_w2 >= 0.55*u_2
  - eta_man < 1

ask:
  - {find: H_m, marks: 1}
  - {find: V_w2, marks: 3}
  - {find: eta_man, marks: 2}

figures:
  - name: outlet-triangle
    with: {u: u_2, V_w: V_w2, V_f: V_f2, vane_angle: phi}

examples:
  - given: {n: 4, N: 400 rpm, H: 40 m, Q: 0.2 m^3/s, phi: 45 deg, D_2: 60 cm, B_2: 5 cm}
    expect: {H_m: 10 m, eta_man: 74.7446 %}
    by_hand: {H_m: 10.0 m, eta_man: 74.82%}
