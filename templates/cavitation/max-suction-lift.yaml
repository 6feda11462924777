format: 1
title: Greatest suction lift of a centrifugal pump
tags: [cavitation, suction lift, vapour pressure]

statement: >
  A centrifugal pump draws {{ Q }} of water from an open sump, through a suction pipe of {{ d_s }} bore that loses
  {{ h_fs }} of head in all. The atmospheric pressure at the site is {{ p_a }}, and the vapour pressure of the water
  is {{ p_v }}; both are absolute. Take the limit of the suction lift to be reached when the pressure in the pipe
  at the pump's inlet falls to the vapour pressure, with no allowance for a further drop inside the pump.

constants:
  rho: {name: density of water, value: 1000 kg/m^3}
  g: {name: acceleration of gravity, value: 9.81 m/s^2}

given:
  d_s: {name: bore of the suction pipe, unit: mm, choose: [100, 125, 150, 200, 250]}
  Q: {name: discharge, unit: L/s, from: 2.1*pi*d_s^2/4, to: 3.2*pi*d_s^2/4, step: 1}
  h_fs: {name: loss of head in the suction pipe, unit: m, from: 0.7, to: 2.2, step: 0.05}
  p_a: {name: atmospheric pressure, unit: kPa, from: 84, to: 102, step: 1}
  p_v: {name: vapour pressure, unit: kPa, from: 2.3, to: 12.3, step: 0.1}

find:
  v_s: {name: velocity in the suction pipe, unit: m/s}
  H_a: {name: atmospheric pressure head, unit: m}
  H_v: {name: vapour pressure head, unit: m}
  h_s: {name: greatest height at which the pump may stand above the water in the sump, unit: m}

relations:
  - equation: v_s = Q/(pi*d_s^2/4)
    why: The velocity in the pipe is the discharge over the area of its bore.
    mistakes:
      - equation: v_s = Q/(pi*d_s^2)
        says: You took the bore for a radius.
  - equation: H_a = p_a/(rho*g)
    why: Write the atmospheric pressure as a head of water.
  - equation: H_v = p_v/(rho*g)
    why: Do the same for the vapour pressure.
  - equation: h_s = H_a - H_v - v_s^2/(2*g) - h_fs
    why: >
      By Bernoulli's equation from the sump to the inlet, the atmosphere must supply the lift, the velocity head
      and the losses, and still leave the vapour pressure.
    mistakes:
      - equation: h_s = H_a - H_v - h_fs
        says: You left out the velocity head, which also lowers the pressure at the inlet.
      - equation: h_s = H_a - v_s^2/(2*g) - h_fs
        says: You let the pressure fall to zero, but the water boils at its vapour pressure.
      - equation: h_s = H_a - H_v - v_s^2/(2*g) + h_fs
        says: You added the friction loss, but it lowers the pressure at the inlet and so the height allowed.

ask:
  - {find: v_s, marks: 1}
  - {find: h_s, marks: 4}

figures:
  - name: installation
    with: {h_s: h_s, d_s: d_s, h_fs: h_fs, p_a: p_a}
    caption: The suction side of the pump.
    paper: true

examples:
  - given: {d_s: 150 mm, Q: 45 L/s, h_fs: 1.2 m, p_a: 98 kPa, p_v: 4.2 kPa}
    expect: {v_s: 2.54648 m/s, h_s: 8.03116 m}
