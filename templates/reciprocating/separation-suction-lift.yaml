format: 1
title: Greatest suction lift without separation
tags: [reciprocating, acceleration head, separation]

statement: >
  A single-acting pump, of bore {{ D }} and stroke {{ L }}, is to run at {{ N }}. Its suction pipe is
  {{ l_s }} long and {{ d_s }} in diameter, and has no air vessel. The piston moves with simple harmonic motion.
  The water separates if the absolute pressure head in the cylinder falls to {{ h_sep }}; the atmospheric head
  is {{ H_atm }} of water.

constants:
  g: {name: acceleration of gravity, value: 9.81 m/s^2}
  H_atm: {name: atmospheric head, value: 10.3 m}
  h_sep: {name: separation head, value: 2.5 m}

given:
  D: {name: bore, unit: mm, from: 100, to: 200, step: 5}
  L: {name: stroke, unit: mm, from: 1.2*D, to: 2*D, step: 25}
  N: {name: crank speed, unit: rpm, from: 30, to: 60, step: 2}
  d_s: {name: diameter of the suction pipe, unit: mm, from: 0.6*D, to: 0.9*D, step: 25}
  l_s: {name: length of the suction pipe, unit: m, from: 6, to: 12, step: 0.5}

find:
  omega: {name: angular speed of the crank, unit: rad/s}
  r: {name: crank radius, unit: m}
  h_as: {name: acceleration head at the start of the suction stroke, unit: m}
  h_s: {name: greatest height at which the pump may stand above the water in its sump, unit: m}

relations:
  - include: angular-speed
  - include: crank-radius
  - include: acceleration-head
    with: {h_a: h_as, l: l_s, d: d_s}
  - include: suction-separation
    mistakes:
      - equation: H_atm - h_s + h_as = h_sep
        says: You added the acceleration head, but at the start of suction it lowers the pressure in the cylinder.

require:
  - 1.5 <= h_s <= 6
  - h_s < l_s

ask:
  - {find: omega, marks: 1}
  - {find: h_as, marks: 3}
  - {find: h_s, marks: 2}

figures:
  - name: installation
    with: {h_s: h_s, l_s: l_s, d_s: d_s, D: D, L: L}
    options: {pump: piston}
    caption: The pump and its suction pipe.
    paper: true
  - name: indicator-diagram
    with: {H_atm: H_atm, h_sep: h_sep, h_s: h_s, h_as: h_as, L: L}
    caption: The suction stroke at the limit, without friction. The head just falls to $h_sep$ at its start.

examples:
  - given: {D: 150 mm, L: 200 mm, N: 45 rpm, d_s: 150 mm, l_s: 20 m, H_atm: 10.3 m, h_sep: 2.4 m}
    expect: {h_as: 4.52734 m, h_s: 3.37266 m}
    by_hand: {h_as: 4.527 m, h_s: 3.37 m}
