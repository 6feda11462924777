format: 1
title: Manometric efficiency and least starting speed
tags: [centrifugal, starting speed, manometric efficiency]

statement: >
  A centrifugal pump runs at {{ N }} against a manometric head of {{ H_m }}. Its impeller has an inner diameter of
  {{ D_1 }} and an outer diameter of {{ D_2 }}. Water enters radially; at outlet the vanes are curved back at
  {{ phi }} to the tangent, and the velocity of flow is {{ V_f2 }}. When the pump is started against this same
  head, the water in the impeller turns with it as a forced vortex until delivery begins.

constants:
  g: {name: acceleration of gravity, value: 9.81 m/s^2}

given:
  N: {name: running speed, unit: rpm, choose: [360, 420, 480, 580, 720, 960]}
  D_2: {name: outer diameter, unit: mm, from: 250/N, to: 400/N, step: 20}
  D_1: {name: inner diameter, unit: mm, from: 0.4*D_2, to: 0.5*D_2, step: 10}
  phi: {name: vane angle at outlet, unit: deg, from: 20, to: 27, step: 1}
  V_f2: {name: velocity of flow at outlet, unit: m/s, from: 0.42*u_2*tan(phi), to: 0.53*u_2*tan(phi), step: 0.1}
  H_m: {name: manometric head, unit: m, from: 0.58*V_w2*u_2/g, to: 0.76*V_w2*u_2/g, step: 0.1}

find:
  u_2: {name: rim speed at outlet, unit: m/s}
  V_w2: {name: velocity of whirl at outlet, unit: m/s}
  eta_man: {name: manometric efficiency, unit: "%"}
  N_min: {name: least speed at which the pump starts to deliver, unit: rpm}

relations:
  - include: rim-speed
    with: {u: u_2, D: D_2}
    why: A point on the outer rim travels $pi*D_2$ in each revolution.
  - include: outlet-triangle
  - include: manometric-efficiency
  - include: starting-head
    with: {u_1: pi*D_1*N_min/60, u_2: pi*D_2*N_min/60}
    why: >
      Delivery starts when the rise in head across the forced vortex reaches the manometric head. Both rim
      speeds are now those at $N_min$.

require:
  - D_1 < D_2
  - V_f2 <= 5
  - eta_man < 1
  - N_min < N

ask:
  - {find: eta_man, marks: 3}
  - {find: N_min, marks: 3}

figures:
  - name: outlet-triangle
    with: {u: u_2, V_w: V_w2, V_f: V_f2, vane_angle: phi}
    caption: The outlet triangle at the running speed.

examples:
  - given: {D_1: 0.6 m, D_2: 1.2 m, N: 200 rpm, H_m: 6 m, phi: 26 deg, V_f2: 2.5 m/s}
    expect: {eta_man: 62.9509 %, N_min: 199.395 rpm}
    by_hand: {eta_man: 63%, N_min: 200 r.p.m.}
