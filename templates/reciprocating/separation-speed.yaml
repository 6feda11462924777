format: 1
title: Greatest speed without separation
tags: [reciprocating, acceleration head, separation]

statement: >
  A single-acting pump, of bore {{ D }} and stroke {{ L }}, stands {{ h_s }} above the water in its
  sump. Its suction pipe is {{ l_s }} long and {{ d_s }} in diameter, and has no air vessel. The piston moves
  with simple harmonic motion. The water separates if the absolute pressure head in the cylinder falls to
  {{ h_sep }}; the atmospheric head is {{ H_atm }} of water.

constants:
  g: {name: acceleration of gravity, value: 9.81 m/s^2}
  H_atm: {name: atmospheric head, value: 10.3 m}
  h_sep: {name: separation head, value: 2.5 m}

given:
  D: {name: bore, unit: mm, from: 100, to: 200, step: 5}
  L: {name: stroke, unit: mm, from: 150, to: 400, step: 25}
  h_s: {name: suction lift, unit: m, from: 2, to: 5, step: 0.1}
  d_s: {name: diameter of the suction pipe, unit: mm, choose: [65, 75, 80, 90, 100, 125, 150]}
  l_s: {name: length of the suction pipe, unit: m, from: h_s + 1, to: h_s + 6, step: 0.5}

find:
  h_as: {name: greatest acceleration head that the suction stroke can bear, unit: m}
  r: {name: crank radius, unit: m}
  omega: {name: greatest angular speed of the crank, unit: rad/s}
  N_max: {name: greatest speed of the pump, unit: rpm}

relations:
  - include: suction-separation
    mistakes:
      - equation: H_atm + h_s - h_as = h_sep
        says: The pump is above the sump, so the suction lift lowers the pressure in the cylinder.
  - include: crank-radius
  - include: acceleration-head
    with: {h_a: h_as, l: l_s, d: d_s}
    mistakes:
      - equation: h_as = (h_s/g)*(D/d_s)^2*omega^2*r
        says: You used the suction lift, but it is the whole length of the pipe that must be accelerated.
  - include: angular-speed
    with: {N: N_max}

require:
  - D <= L <= 3*D
  - 0.45*D <= d_s <= 0.85*D
  - 20 <= N_max <= 120

ask:
  - {find: h_as, marks: 2}
  - {find: omega, marks: 3}
  - {find: N_max, marks: 1}

figures:
  - name: indicator-diagram
    with: {H_atm: H_atm, h_sep: h_sep, h_s: h_s, h_as: h_as, L: L}
    caption: The suction stroke at the limit, without friction. The head just falls to $h_sep$ at its start.

examples:
  - given: {D: 12.5 cm, L: 30 cm, h_s: 4 m, d_s: 7.5 cm, l_s: 7 m, H_atm: 10.3 m, h_sep: 2.5 m}
    expect: {h_as: 3.8 m, omega: 3.57506 rad/s, N_max: 34.1393 rpm}
    by_hand: {h_as: 3.80 m, omega: 3.575 radian/s, N_max: 34.14 r.p.m.}
  - given: {D: 100 mm, L: 300 mm, h_s: 4 m, d_s: 75 mm, l_s: 4 m, H_atm: 10 m, h_sep: 2.5 m}
    expect: {h_as: 3.5 m, omega: 5.67354 rad/s, N_max: 54.1783 rpm}
