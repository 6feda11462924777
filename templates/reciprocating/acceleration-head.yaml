format: 1
title: Acceleration head in a pipe
tags: [reciprocating, acceleration head]

statement: >
  A single-acting pump, of bore {{ D }} and stroke {{ L }}, is driven at {{ N }}. Its delivery pipe is
  {{ l }} long and {{ d }} in diameter, and has no air vessel. The piston moves with simple harmonic motion.
  Count the acceleration head as positive while the water in the pipe is gaining speed.

constants:
  g: {name: acceleration of gravity, value: 9.81 m/s^2}

given:
  D: {name: bore, unit: mm, from: 100, to: 250, step: 10}
  L: {name: stroke, unit: mm, from: 1.2*D, to: 2*D, step: 25}
  N: {name: crank speed, unit: rpm, from: 30, to: 60, step: 2}
  d: {name: diameter of the pipe, unit: mm, from: 0.55*D, to: 0.85*D, step: 25}
  l: {name: length of the pipe, unit: m, from: 12, to: 40, step: 1}
  theta: {name: crank angle, unit: deg, choose: [20, 30, 40, 50, 60, 70, 90, 110, 120, 130, 140, 150, 180]}

find:
  omega: {name: angular speed of the crank, unit: rad/s}
  r: {name: crank radius, unit: m}
  h_a_max: {name: greatest acceleration head in the pipe, unit: m}
  h_a: {name: acceleration head at the given crank angle, unit: m}

relations:
  - include: angular-speed
  - include: crank-radius
  - include: acceleration-head
    with: {h_a: h_a_max}
    why: >
      The piston's acceleration is greatest at the start of the stroke, where it is $omega^2*r$. The water in the
      pipe accelerates faster, in the ratio of the areas, $(D/d)^2$.
    mistakes:
      - equation: h_a_max = (l/g)*(d/D)^2*omega^2*r
        says: You have the ratio of the areas upside down, for the water moves faster in the narrow pipe.
  - equation: h_a = h_a_max*cos(theta)
    why: >
      In simple harmonic motion the acceleration varies as $cos(theta)$. It is positive in the first half of the
      stroke, zero at the middle, and negative in the second half.
    mistakes:
      - equation: h_a = h_a_max*sin(theta)
        says: It is the velocity that varies as $sin(theta)$; the acceleration varies as $cos(theta)$.

require:
  - 3 <= h_a_max <= 30

ask:
  - {find: omega, marks: 1}
  - {find: h_a_max, marks: 3}
  - find: h_a
    marks: 2
    prompt: Find the acceleration head, with its sign, when the crank is {{ theta }} past the start of delivery.

examples:
  - given: {D: 150 mm, L: 200 mm, N: 45 rpm, d: 150 mm, l: 20 m, theta: 0 deg}
    expect: {h_a_max: 4.52734 m, h_a: 4.52734 m}
    by_hand: {h_a_max: 4.52 m}
  - given: {D: 150 mm, L: 300 mm, N: 50 rpm, d: 100 mm, l: 22 m, theta: 90 deg}
    expect: {h_a_max: 20.7503 m, h_a: 0 m}
    by_hand: {h_a: "0"}
