format: 1
title: Setting of a Francis turbine
tags: [cavitation, turbine, Thoma, specific speed]

statement: >
  A Francis turbine develops {{ P }} at {{ N }} under a net head of {{ H }}. The atmospheric pressure at the site is
  {{ p_a }}, and the vapour pressure of the water is {{ p_v }}; both are absolute.

  For turbines of this type the critical value of Thoma's cavitation factor is $sigma_c = 3.17e-6*N_s^2$, where
  the specific speed $N_s$ is taken in rpm, metric horsepower and m.

constants:
  rho: {name: density of water, value: 1000 kg/m^3}
  g: {name: acceleration of gravity, value: 9.81 m/s^2}

given:
  N: {name: speed, unit: rpm, choose: [250, 300, 375, 500, 600]}
  H: {name: net head, unit: m, from: 45, to: 140, step: 1}
  P:
    name: power
    unit: metric_horsepower
    works_in: metric_horsepower
    from: 1.4e6*H^1.5/N^2
    to: 2.7e6*H^1.5/N^2
    step: 100
  p_a: {name: atmospheric pressure, unit: kPa, from: 90, to: 102, step: 1}
  p_v: {name: vapour pressure, unit: kPa, from: 1.6, to: 4, step: 0.1}

find:
  N_s: {name: specific speed}
  sigma_c: {name: critical cavitation factor}
  H_a: {name: atmospheric pressure head, unit: m}
  H_v: {name: vapour pressure head, unit: m}
  h_s: {name: greatest height at which the runner may be set above the tailwater, unit: m}

relations:
  - include: turbine-specific-speed
    why: The formula for $sigma_c$ needs the specific speed with $N$ in rpm, $P$ in metric horsepower and $H$ in m.
    mistakes:
      - equation: N_s = N*sqrt(0.7355*P)/H^(5/4)
        says: You put the power in kilowatts, but this specific speed takes it in metric horsepower.
  - equation: sigma_c = 3.17e-6*N_s^2
    why: The critical factor follows from the formula given.
    empirical: true
  - equation: H_a = p_a/(rho*g)
    why: Write the atmospheric pressure as a head of water.
  - equation: H_v = p_v/(rho*g)
    why: Do the same for the vapour pressure.
  - include: turbine-setting

require:
  - h_s >= 0.8

ask:
  - {find: N_s, marks: 2}
  - {find: sigma_c, marks: 1}
  - {find: h_s, marks: 3}

examples:
  - given: {P: 15000 metric_horsepower, H: 81 m, N: 375 rpm, p_a: 1.03 kgf/cm^2, p_v: 0.03 kgf/cm^2}
    expect: {N_s: 189.004, sigma_c: 0.11324, h_s: 0.824131 m}
    by_hand: {N_s: 189, sigma_c: 0.1132, h_s: 0.8308 m}
