format: 1
title: Separation on either stroke
tags: [reciprocating, acceleration head, separation]

statement: >
  A single-acting pump, of bore {{ D }} and stroke {{ L }}, has no air vessels. It stands {{ h_s }}
  above the water in its sump, and its suction pipe is {{ l_s }} long and {{ d_s }} in diameter. Its delivery
  pipe, {{ l_d }} long and {{ d_d }} in diameter, runs level at first and then rises to an open outlet {{ h_d }}
  above the pump.

  The piston moves with simple harmonic motion, and the valves open and shut only at the ends of its stroke. The
  water separates if the absolute pressure head in the cylinder falls to {{ h_sep }}; the atmospheric head is
  {{ H_atm }} of water.

constants:
  g: {name: acceleration of gravity, value: 9.81 m/s^2}
  H_atm: {name: atmospheric head, value: 10.3 m}
  h_sep: {name: separation head, value: 2.5 m}

given:
  D: {name: bore, unit: mm, from: 100, to: 200, step: 10}
  L: {name: stroke, unit: mm, from: 1.2*D, to: 2*D, step: 25}
  h_s: {name: suction lift, unit: m, from: 2, to: 4.5, step: 0.1}
  l_s: {name: length of the suction pipe, unit: m, from: h_s + 1, to: h_s + 5, step: 0.5}
  d_s: {name: diameter of the suction pipe, unit: mm, from: 0.6*D, to: 0.85*D, step: 5}
  h_d: {name: delivery head, unit: m, from: 8, to: 25, step: 0.5}
  l_d: {name: length of the delivery pipe, unit: m, from: h_d + 4, to: h_d + 20, step: 1}
  d_d: {name: diameter of the delivery pipe, unit: mm, from: 0.8*d_s, to: d_s, step: 5}

find:
  h_ad: {name: greatest acceleration head that the delivery stroke can bear, unit: m}
  r: {name: crank radius, unit: m}
  omega_d: {name: greatest angular speed that the delivery stroke allows, unit: rad/s}
  N_del: {name: speed at which the water would separate on the delivery stroke, unit: rpm}
  h_as: {name: greatest acceleration head that the suction stroke can bear, unit: m}
  omega_s: {name: greatest angular speed that the suction stroke allows, unit: rad/s}
  N_suc: {name: speed at which the water would separate on the suction stroke, unit: rpm}

relations:
  - equation: H_atm + h_d - h_ad = h_sep
    why: >
      On delivery the pressure is least at the end of the stroke, when the piston stops and the water in the pipe
      tends to run on. Only the atmosphere and the delivery head hold it back, for there is then no friction.
    mistakes:
      - equation: H_atm + h_d - h_ad = 0
        says: You let the pressure fall to zero, but the water separates as soon as it falls to $h_sep$.
      - equation: h_d - h_ad = h_sep
        says: You left out the atmosphere, but $h_sep$ is an absolute head.
  - include: crank-radius
  - include: acceleration-head
    with: {h_a: h_ad, l: l_d, d: d_d, omega: omega_d}
    why: >
      At the end of the stroke the piston slows at $omega_d^2*r$. The water in the pipe must slow faster, in the
      ratio of the areas, $(D/d_d)^2$.
    mistakes:
      - equation: h_ad = (h_d/g)*(D/d_d)^2*omega_d^2*r
        says: You used the delivery head, but it is the whole length of the pipe that must be slowed.
  - include: angular-speed
    with: {omega: omega_d, N: N_del}
  - include: suction-separation
    why: On suction the pressure is least at the start of the stroke, when the atmosphere must lift the water and accelerate it.
  - include: acceleration-head
    with: {h_a: h_as, l: l_s, d: d_s, omega: omega_s}
    why: The same relation holds for the water in the suction pipe.
  - include: angular-speed
    with: {omega: omega_s, N: N_suc}
    why: Convert this to revolutions a minute too.

require:
  - 25 <= N_del <= 120
  - 25 <= N_suc <= 120

verdicts:
  limit:
    name: stroke that limits the speed
    cases:
      - answer: the suction stroke
        when: N_suc < N_del
        why: As the pump speeds up, the water separates first on suction.
      - answer: the delivery stroke
        why: As the pump speeds up, the water separates first on delivery.

ask:
  - {find: h_ad, marks: 2}
  - {find: N_del, marks: 4}
  - {find: N_suc, marks: 3}
  - {find: limit, marks: 1, prompt: 'Which stroke limits the speed of the pump?'}

figures:
  - name: indicator-diagram
    with: {H_atm: H_atm, h_sep: h_sep, h_d: h_d, h_ad: h_ad, L: L}
    caption: The delivery stroke at the speed $N_del$, without friction. The head falls to $h_sep$ at its end.

examples:
  - given: {D: 150 mm, L: 250 mm, h_s: 3.5 m, l_s: 6 m, d_s: 100 mm, h_d: 14 m, l_d: 18 m, d_d: 90 mm}
    expect: {h_ad: 21.8 m, N_del: 55.8591 rpm, N_suc: 47.7439 rpm, limit: the suction stroke}
  - given: {D: 150 mm, L: 250 mm, h_s: 3.5 m, l_s: 6 m, d_s: 100 mm, h_d: 14 m, l_d: 50 m, d_d: 90 mm}
    expect: {h_ad: 21.8 m, N_del: 33.5155 rpm, N_suc: 47.7439 rpm, limit: the delivery stroke}
