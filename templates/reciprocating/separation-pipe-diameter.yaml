format: 1
title: Narrowest suction pipe without separation
tags: [reciprocating, acceleration head, separation]

statement: >
  A single-acting pump, of bore {{ D }} and stroke {{ L }}, is to run at {{ N }}, standing {{ h_s }}
  above the water in its sump. Its suction pipe will be {{ l_s }} long, with no air vessel. The piston moves
  with simple harmonic motion. The water separates if the absolute pressure head in the cylinder falls to
  {{ h_sep }}; the atmospheric head is {{ H_atm }} of water.

constants:
  g: {name: acceleration of gravity, value: 9.81 m/s^2}
  H_atm: {name: atmospheric head, value: 10.3 m}
  h_sep: {name: separation head, value: 2.5 m}

given:
  D: {name: bore, unit: mm, from: 100, to: 250, step: 10}
  L: {name: stroke, unit: mm, from: 1.2*D, to: 2*D, step: 25}
  N: {name: crank speed, unit: rpm, from: 30, to: 64, step: 2}
  h_s: {name: suction lift, unit: m, from: 2, to: 5, step: 0.1}
  l_s: {name: length of the suction pipe, unit: m, from: h_s + 1, to: h_s + 5, step: 0.5}

find:
  h_as: {name: greatest acceleration head that the suction stroke can bear, unit: m}
  omega: {name: angular speed of the crank, unit: rad/s}
  r: {name: crank radius, unit: m}
  d_s: {name: least diameter of the suction pipe, unit: mm}

relations:
  - include: suction-separation
    mistakes:
      - equation: H_atm + h_s - h_as = h_sep
        says: The pump is above the sump, so the suction lift lowers the pressure in the cylinder.
  - include: angular-speed
  - include: crank-radius
  - include: acceleration-head
    with: {h_a: h_as, l: l_s, d: d_s}
    mistakes:
      - equation: h_as = (h_s/g)*(D/d_s)^2*omega^2*r
        says: You used the suction lift, but it is the whole length of the pipe that must be accelerated.

require:
  - 0.45*D <= d_s <= 0.9*D

ask:
  - {find: h_as, marks: 2}
  - {find: omega, marks: 1}
  - {find: d_s, marks: 3}

figures:
  - name: indicator-diagram
    with: {H_atm: H_atm, h_sep: h_sep, h_s: h_s, h_as: h_as, L: L}
    caption: The suction stroke at the limit, without friction. The head just falls to $h_sep$ at its start.

examples:
  - given: {D: 200 mm, L: 300 mm, N: 60 rpm, h_s: 3.5 m, l_s: 5.5 m, H_atm: 10.3 m, h_sep: 2.5 m}
    expect: {h_as: 4.3 m, d_s: 175.739 mm}
