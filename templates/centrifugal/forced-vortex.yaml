format: 1
title: Forced vortex in water and in air
tags: [centrifugal, forced vortex, priming]

statement: >
  An impeller with an inner diameter of {{ D_1 }} and an outer diameter of {{ D_2 }} turns at {{ N }} with the
  delivery valve shut, so that the fluid in it moves as a forced vortex. The pump is run once full of water,
  and once full of air, whose density may be taken as constant.

constants:
  rho: {name: density of water, value: 1000 kg/m^3}
  rho_air: {name: density of air, value: 1.2 kg/m^3}
  g: {name: acceleration of gravity, value: 9.81 m/s^2}

given:
  N: {name: speed, unit: rpm, from: 900, to: 1500, step: 50}
  D_2: {name: outer diameter, unit: mm, from: 320/N, to: 530/N, step: 10}
  D_1: {name: inner diameter, unit: mm, from: 0.4*D_2, to: 0.6*D_2, step: 5}

find:
  omega: {name: angular speed, unit: rad/s}
  r_1: {name: inner radius, unit: m}
  r_2: {name: outer radius, unit: m}
  H: {name: rise in pressure head across the impeller, unit: m}
  p_w: {name: rise in pressure when the pump is full of water, unit: kPa}
  p_air: {name: rise in pressure when the pump is full of air, unit: Pa}
  h_w: {name: height of water that the rise in air pressure can support, unit: mm}

relations:
  - include: angular-speed
  - equation: r_1 = D_1/2
    why: The vortex starts at the inner radius.
  - equation: r_2 = D_2/2
    why: It ends at the outer radius.
  - equation: H = omega^2*(r_2^2 - r_1^2)/(2*g)
    why: In a forced vortex the pressure head grows as $omega^2*r^2/(2*g)$, whatever the fluid.
    mistakes:
      - equation: H = omega^2*(D_2^2 - D_1^2)/(2*g)
        says: You used the diameters where the radii belong.
      - equation: H = omega^2*(r_2 - r_1)^2/(2*g)
        says: You squared the difference of the radii instead of taking the difference of their squares.
      - equation: H = omega^2*r_2^2/(2*g)
        says: The head rises from the inner rim, not from the axis, so the inner radius must be allowed for.
  - equation: p_w = rho*g*H
    why: When the pump is full of water, that head is in metres of water.
  - equation: p_air = rho_air*g*H
    why: When it is full of air, the head is the same, but it is in metres of air.
  - equation: p_air = rho*g*h_w
    why: That small pressure is all that there is to draw water up the suction pipe.
    mistakes:
      - equation: h_w = H
        says: That is the head in metres of air, which supports a far shorter column of water.

require:
  - D_1 < D_2

ask:
  - {find: H, marks: 2, prompt: 'Find the rise in pressure head across the impeller, in metres of the fluid in it.'}
  - {find: p_w, marks: 1}
  - {find: h_w, marks: 2, prompt: Find the height of water that the pump can draw up its suction pipe when it is full of air.}
  - id: priming
    marks: 1
    prompt: Why must a pump that stands above its sump be primed?
    options:
      - {text: 'In air the impeller makes the same head, but far too little pressure.', correct: true}
      - text: In air the impeller makes the same pressure, but far too little head.
        says: The head of a forced vortex does not depend on the density of the fluid, but the pressure does.
      - text: In air the impeller cannot be brought up to its running speed.
        says: Air resists the impeller far less than water does, so the speed is easily reached.
      - text: In air the pressure falls from the eye to the rim, and the flow reverses.
        says: In a forced vortex the pressure rises outwards in any fluid.
    answer: >
      The head depends only on the speed and the radii, but the pressure is proportional to the density. Full of
      air, the pump lifts water by a few centimetres, so it must be filled before it is started.

examples:
  - given: {N: 1200 rpm, D_1: 200 mm, D_2: 400 mm}
    expect: {H: 24.1458 m, p_w: 236.871 kPa, h_w: 28.975 mm}
