format: 1
title: Discharge and head for entry without shock
tags: [centrifugal, velocity triangles, Euler head]

statement: >
  An impeller turns at {{ omega }}. At inlet its radius is {{ r_1 }} and its width {{ B_1 }}; at outlet its radius
  is {{ r_2 }} and its width {{ B_2 }}. The vanes are curved back, and make {{ theta }} with the tangent at inlet
  and {{ phi }} at outlet. Water enters radially. Neglect all losses, and the thickness of the vanes.

constants:
  g: {name: acceleration of gravity, value: 9.81 m/s^2}

given:
  omega: {name: angular speed, unit: rad/s, from: 80, to: 150, step: 5}
  r_2: {name: outer radius, unit: mm, from: 15/omega, to: 26/omega, step: 10}
  r_1: {name: inner radius, unit: mm, from: 0.42*r_2, to: 0.56*r_2, step: 5}
  B_1: {name: width at inlet, unit: mm, from: 0.45*r_1, to: 0.8*r_1, step: 5}
  B_2: {name: width at outlet, unit: mm, from: 0.55*B_1, to: 0.8*B_1, step: 1}
  theta: {name: vane angle at inlet, unit: deg, from: 14, to: 24, step: 1}
  phi: {name: vane angle at outlet, unit: deg, from: 20, to: 40, step: 1}

find:
  u_1: {name: rim speed at inlet, unit: m/s}
  V_f1: {name: velocity of flow at inlet, unit: m/s}
  Q: {name: discharge at which the water enters without shock, unit: m^3/s}
  V_f2: {name: velocity of flow at outlet, unit: m/s}
  u_2: {name: rim speed at outlet, unit: m/s}
  V_w2: {name: velocity of whirl at outlet, unit: m/s}
  H_m: {name: head that the pump develops at that discharge, unit: m}

relations:
  - equation: u_1 = omega*r_1
    why: The speed of the inner rim is the angular speed times its radius.
  - include: inlet-triangle
    why: >
      There is no shock when the relative velocity lies along the vane. The water enters radially, so the inlet
      triangle then has $V_f1$ opposite the angle $theta$ and $u_1$ adjacent to it.
  - equation: Q = 2*pi*r_1*B_1*V_f1
    why: The water enters through a band of circumference $2*pi*r_1$ and width $B_1$.
    mistakes:
      - equation: Q = pi*r_1*B_1*V_f1
        says: You used the radius as if it were the diameter, but the circumference is $2*pi*r_1$.
  - equation: Q = 2*pi*r_2*B_2*V_f2
    why: The same discharge leaves through the outer rim.
    mistakes:
      - equation: V_f2 = V_f1
        says: You kept the velocity of flow constant, but the areas of flow at inlet and outlet differ.
  - equation: u_2 = omega*r_2
    why: The outer rim turns at the same angular speed.
  - include: outlet-triangle
  - include: euler-head
    with: {H_e: H_m}
    why: With no losses, the head developed is all the work done on each newton of water, which enters with no whirl.

require:
  - r_1 < r_2
  - 1.5 <= V_f2 <= 5
  - V_f1 <= 5
  - V_w2 >= 0.5*u_2

ask:
  - {find: Q, marks: 3}
  - {find: H_m, marks: 4}

figures:
  - name: inlet-triangle
    with: {u: u_1, V_f: V_f1, vane_angle: theta}
  - name: outlet-triangle
    with: {u: u_2, V_w: V_w2, V_f: V_f2, vane_angle: phi}

examples:
  - given: {r_1: 80 mm, r_2: 160 mm, B_1: 50 mm, B_2: 50 mm, theta: 0.45 rad, phi: 0.25 rad, omega: 90 rad/s}
    expect: {Q: 0.0874116 m^3/s, H_m: 11.1406 m}
    by_hand: {Q: 0.0874 m3/s, H_m: 11.142 m}
