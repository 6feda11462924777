format: 1
title: Setting of a propeller turbine
tags: [cavitation, turbine, Thoma, specific speed]

statement: >
  A propeller turbine develops {{ P }} at {{ N }} under a net head of {{ H }}. The atmospheric pressure at the site
  is {{ p_a }}, and the vapour pressure of the water is {{ p_v }}; both are absolute.

  For turbines of this type the critical value of Thoma's cavitation factor is
  $sigma_c = 0.28 + (1/7.5)*(N_s/380.78)^3$, where the specific speed $N_s$ is taken in rpm, kW and m.

constants:
  rho: {name: density of water, value: 1000 kg/m^3}
  g: {name: acceleration of gravity, value: 9.81 m/s^2}

given:
  N: {name: speed, unit: rpm, choose: [125, 150, 200, 250]}
  H: {name: net head, unit: m, from: 9, to: 24, step: 0.5}
  P: {name: power, unit: kW, works_in: kW, from: 420^2*H^2.5/N^2, to: 680^2*H^2.5/N^2, step: 100}
  p_a: {name: atmospheric pressure, unit: kPa, from: 94, to: 102, step: 1}
  p_v: {name: vapour pressure, unit: kPa, from: 1.8, to: 4, step: 0.1}

find:
  N_s: {name: specific speed}
  sigma_c: {name: critical cavitation factor}
  H_a: {name: atmospheric pressure head, unit: m}
  H_v: {name: vapour pressure head, unit: m}
  h_s: {name: greatest height of the runner above the tailwater, unit: m}

relations:
  - include: turbine-specific-speed
    why: The formula for $sigma_c$ needs the specific speed with $N$ in rpm, $P$ in kW and $H$ in m.
  - equation: sigma_c = 0.28 + (1/7.5)*(N_s/380.78)^3
    why: The critical factor follows from the formula given.
    empirical: true
    mistakes:
      - equation: sigma_c = 0.28 + (1/7.5)*(N_s/380.78)^2
        says: You squared the ratio $N_s/380.78$, but the formula cubes it.
  - equation: H_a = p_a/(rho*g)
    why: Write the atmospheric pressure as a head of water.
  - equation: H_v = p_v/(rho*g)
    why: Do the same for the vapour pressure.
  - include: turbine-setting

require:
  - -6 <= h_s <= 5
  - abs(h_s) >= 1

verdicts:
  setting:
    name: where the runner may stand
    cases:
      - answer: "yes"
        when: h_s > 0
        why: The height allowed is positive, so the runner may stand that far above the tailwater.
      - answer: "no"
        why: The height allowed is negative, so the runner must be at least that far below the tailwater.

ask:
  - {find: N_s, marks: 2}
  - {find: sigma_c, marks: 1}
  - find: h_s
    marks: 2
    prompt: Find the greatest height of the runner above the tailwater, counting a depth below it as negative.
  - {find: setting, marks: 1, prompt: 'Can the runner stand above the tailwater without cavitating?'}

examples:
  - given: {N: 150 rpm, H: 12 m, P: 4000 kW, p_a: 100 kPa, p_v: 2.5 kPa}
    expect: {N_s: 424.761, sigma_c: 0.465076, h_s: 4.35792 m, setting: "yes"}
  - given: {N: 150 rpm, H: 20 m, P: 22000 kW, p_a: 100 kPa, p_v: 2.5 kPa}
    expect: {N_s: 526.036, sigma_c: 0.631529, h_s: -2.69175 m, setting: "no"}
