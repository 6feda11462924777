format: 1
title: Shock loss at reduced discharge
tags: [centrifugal, velocity triangles, losses]

statement: >
  At its design point a centrifugal pump delivers {{ Q }} of water against a manometric head of {{ H_m }} at
  {{ N }}, and the water enters the impeller radially and without shock. The inner and outer diameters are
  {{ D_1 }} and {{ D_2 }}, the area of flow is {{ A_f }} from inlet to outlet, and the vanes are curved back at
  {{ phi }} to the tangent at outlet.

  The discharge is later cut by {{ cut }} at the same speed. The water still arrives radially, and the head lost
  to shock is $V^2/(2*g)$, where $V$ is the jump in its tangential velocity as it meets the vanes.

constants:
  g: {name: acceleration of gravity, value: 9.81 m/s^2}

given:
  N: {name: speed, unit: rpm, choose: [900, 960, 1000, 1200, 1450]}
  D_2: {name: outer diameter, unit: mm, from: 320/N, to: 530/N, step: 10}
  D_1: {name: inner diameter, unit: mm, from: 0.44*D_2, to: 0.56*D_2, step: 5}
  phi: {name: vane angle at outlet, unit: deg, from: 22, to: 40, step: 1}
  A_f: {name: area of flow, unit: m^2, from: 0.06*pi*D_2^2, to: 0.13*pi*D_2^2, figures: 2}
  Q: {name: design discharge, unit: L/s, from: 2*A_f, to: 4*A_f, step: 5}
  H_m: {name: manometric head, unit: m, from: 0.64*V_w2*u_2/g, to: 0.88*V_w2*u_2/g, step: 0.5}
  cut: {name: fall in discharge, unit: "%", choose: [25, 30, 35, 40, 45, 55, 60]}

find:
  V_f: {name: velocity of flow at the design point, unit: m/s}
  u_2: {name: rim speed at outlet, unit: m/s}
  V_w2: {name: velocity of whirl at outlet, unit: m/s}
  eta_man: {name: manometric efficiency at the design point, unit: "%"}
  u_1: {name: rim speed at inlet, unit: m/s}
  theta: {name: vane angle at inlet, unit: deg}
  V_fc: {name: velocity of flow after the cut, unit: m/s}
  V_sh: {name: sudden change in tangential velocity, unit: m/s}
  h_shock: {name: head lost to shock after the discharge is cut, unit: m}

relations:
  - equation: V_f = Q/A_f
    why: The area of flow is constant, so one velocity of flow serves for inlet and outlet.
  - include: rim-speed
    with: {u: u_2, D: D_2}
    why: A point on the outer rim travels $pi*D_2$ in each revolution.
  - include: outlet-triangle
    with: {V_f2: V_f}
  - include: manometric-efficiency
  - include: rim-speed
    with: {u: u_1, D: D_1}
    why: A point on the inner rim travels $pi*D_1$ in each revolution.
    law_mistakes: false
  - include: inlet-triangle
    with: {V_f1: V_f}
  - equation: V_fc = (1 - cut)*V_f
    why: The velocity of flow falls in proportion to the discharge.
    mistakes:
      - equation: V_fc = cut*V_f
        says: The discharge is cut by that percentage, not to it.
  - equation: V_sh = u_1 - V_fc/tan(theta)
    why: >
      The water must still follow the vanes, so its relative velocity has only $V_fc/tan(theta)$ along the
      tangent. It arrived with no whirl, and the rest of the rim speed is forced on it suddenly.
  - equation: h_shock = V_sh^2/(2*g)
    why: The velocity head of that sudden change is lost in eddies.
    mistakes:
      - equation: h_shock = (V_f - V_fc)^2/(2*g)
        says: You used the change in the velocity of flow, but the shock comes from the change in tangential velocity.

require:
  - D_1 < D_2
  - V_w2 >= 0.55*u_2
  - eta_man < 1

ask:
  - {find: eta_man, marks: 3}
  - {find: theta, marks: 2, prompt: 'Find the vane angle at inlet, measured from the tangent.'}
  - {find: h_shock, marks: 3}

figures:
  - name: outlet-triangle
    with: {u: u_2, V_w: V_w2, V_f: V_f, vane_angle: phi}
    caption: The outlet triangle at the design point.
  - name: shock-triangle
    with: {u: u_1, V_f: V_f, V_f_new: V_fc, shock: V_sh, vane_angle: theta}

examples:
  - given: {Q: 0.15 m^3/s, H_m: 12.5 m, N: 600 rpm, D_1: 250 mm, D_2: 500 mm, phi: 35 deg, A_f: 0.07 m^2, cut: 40 %}
    expect: {eta_man: 61.7233 %, theta: 15.261 deg, h_shock: 0.503038 m}
    by_hand: {eta_man: 61.8%, theta: "15° 12'", h_shock: 0.5 m}
