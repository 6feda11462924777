format: 1
title: NPSH available against NPSH required
tags: [cavitation, NPSH, Thoma]

statement: >
  A centrifugal pump stands {{ h_s }} above the water in an open sump, and works against a manometric head of
  {{ H_m }}. The suction pipe loses {{ h_fs }} of head, and the water is warm, with an absolute vapour pressure head
  of {{ H_v }}. At this duty the pump cavitates if the net positive suction head (NPSH) is less than {{ NPSH_r }}.

constants:
  H_atm: {name: atmospheric pressure head, value: 10.3 m}

given:
  h_s: {name: suction lift, unit: m, from: 2, to: 5.5, step: 0.1}
  h_fs: {name: loss of head in the suction pipe, unit: m, from: 0.4, to: 1.5, step: 0.05}
  H_v: {name: vapour pressure head, unit: m, from: 0.35, to: 1.3, step: 0.05}
  H_m: {name: manometric head, unit: m, from: 22, to: 55, step: 1}
  NPSH_r: {name: NPSH that the pump requires, unit: m, from: 3, to: 6.6, step: 0.1}

find:
  NPSH_a: {name: NPSH available at the pump's inlet, unit: m}
  sigma: {name: value of Thoma's cavitation factor for the installation}

relations:
  - equation: NPSH_a = H_atm - H_v - h_s - h_fs
    why: >
      The NPSH available is what is left of the atmospheric head, above the vapour pressure, after the lift and
      the friction.
    mistakes:
      - equation: NPSH_a = H_atm - h_s - h_fs
        says: You left out the vapour pressure, above which the NPSH is measured.
      - equation: NPSH_a = H_atm - H_v + h_s - h_fs
        says: You added the suction lift, but a pump above its sump has less head at its inlet, not more.
      - equation: NPSH_a = H_atm - H_v - h_s + h_fs
        says: You added the friction loss, but it lowers the head at the inlet.
  - include: thoma-factor
    with: {NPSH: NPSH_a}
    why: Thoma's factor for the installation is the NPSH available as a fraction of the pump's head.
    mistakes:
      - equation: sigma = NPSH_r/H_m
        says: That is the pump's critical factor, but the factor of the installation uses the NPSH available.

require:
  - abs(NPSH_a - NPSH_r) >= 0.3

verdicts:
  cavitates:
    name: whether the pump cavitates
    cases:
      - answer: "yes"
        when: NPSH_a < NPSH_r
        why: Less NPSH is available than the pump requires, so it cavitates. It should be set lower.
      - answer: "no"
        why: More NPSH is available than the pump requires, so it does not cavitate.

ask:
  - {find: NPSH_a, marks: 3}
  - {find: sigma, marks: 1}
  - {find: cavitates, marks: 1, prompt: 'Will the pump cavitate?'}

figures:
  - name: installation
    with: {h_s: h_s, h_fs: h_fs, H_atm: H_atm}
    caption: The suction side of the pump.
    paper: true

examples:
  - given: {h_s: 4.5 m, h_fs: 1.2 m, H_v: 0.75 m, H_m: 35 m, NPSH_r: 4.5 m}
    expect: {NPSH_a: 3.85 m, sigma: 0.11, cavitates: "yes"}
  - given: {h_s: 3 m, h_fs: 0.8 m, H_v: 0.5 m, H_m: 40 m, NPSH_r: 4.5 m}
    expect: {NPSH_a: 6 m, sigma: 0.15, cavitates: "no"}
