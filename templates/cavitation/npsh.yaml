format: 1
title: Required NPSH and greatest suction height
tags: [cavitation, NPSH, Thoma]

statement: >
  A centrifugal pump running at {{ N }} delivers {{ Q }} of water against a manometric head of {{ H_m }}. It
  draws from an open sump, where the atmospheric pressure is {{ p_a }}, through a pipe that loses {{ h_fs }} of
  head. The vapour pressure of the water is {{ p_v }}; both pressures are absolute.

  For pumps of this type the critical value of Thoma's cavitation factor is $sigma_c = 1.03e-3*N_s^(4/3)$,
  where the specific speed $N_s$ is taken in rpm, m³/s and m.

constants:
  rho: {name: density of water, value: 1000 kg/m^3}
  g: {name: acceleration of gravity, value: 9.81 m/s^2}

given:
  N: {name: speed, unit: rpm, choose: [720, 960, 1000, 1200, 1450]}
  Q: {name: discharge, unit: L/s, from: 50, to: 250, step: 5}
  H_m: {name: manometric head, unit: m, from: 15, to: 50, step: 1}
  p_a: {name: atmospheric pressure, unit: kPa, from: 92, to: 102, step: 1}
  p_v: {name: vapour pressure, unit: kPa, from: 2, to: 5, step: 0.1}
  h_fs: {name: loss of head in the suction pipe, unit: m, from: 0.3, to: 1.2, step: 0.05}

find:
  N_s: {name: specific speed}
  sigma_c: {name: critical cavitation factor}
  NPSH: {name: least net positive suction head that the pump needs, unit: m}
  h_s: {name: greatest height at which the pump may stand above the water in the sump, unit: m}

relations:
  - include: pump-specific-speed
    with: {H: H_m}
  - equation: sigma_c = 1.03e-3*N_s^(4/3)
    why: The critical factor follows from the formula given.
    empirical: true
    mistakes:
      - {equation: sigma_c = 1.03e-3*N_s^(3/4), says: 'You raised $N_s$ to the power 3/4, not 4/3.'}
  - include: thoma-factor
    with: {sigma: sigma_c}
    why: Thoma's factor is the NPSH as a fraction of the pump's head, and cavitation begins at its critical value.
  - equation: NPSH = (p_a - p_v)/(rho*g) - h_s - h_fs
    why: >
      The NPSH is what is left of the atmospheric head, above the vapour pressure, after the lift and the
      friction. At the greatest height it just equals what the pump needs.
    mistakes:
      - equation: NPSH = p_a/(rho*g) - h_s - h_fs
        says: You left out the vapour pressure, above which the NPSH is measured.
      - equation: NPSH = (p_a - p_v)/(rho*g) - h_s + h_fs
        says: You added the friction loss, but it lowers the pressure at the inlet and so the height allowed.

require:
  - 15 <= N_s <= 70
  - h_s >= 1

ask:
  - {find: N_s, marks: 1}
  - {find: sigma_c, marks: 1}
  - {find: NPSH, marks: 2}
  - {find: h_s, marks: 2}

figures:
  - name: installation
    with: {h_s: h_s, h_fs: h_fs, p_a: p_a}
    caption: The suction side of the pump.

examples:
  - given: {N: 1000 rpm, Q: 160 L/s, H_m: 30 m, p_a: 100 kPa, p_v: 3 kPa, h_fs: 0.2 m}
    expect: {N_s: 31.2046, sigma_c: 0.101188, NPSH: 3.03564 m, h_s: 6.65223 m}
    by_hand: {sigma_c: 0.1012, NPSH: 3.036 m, h_s: 6.652 m}
