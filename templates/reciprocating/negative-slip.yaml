format: 1
title: Test of a pump with a long suction pipe
tags: [reciprocating, slip, negative slip]

statement: >
  A single-acting reciprocating pump, of bore {{ D }} and stroke {{ L }}, has a long suction pipe, a
  short delivery pipe and no air vessels. Running at {{ N }} against a low head, it delivers {{ V }} of water
  into a measuring tank in {{ t }}. Slip is the theoretical discharge less the actual discharge.

given:
  D: {name: bore, unit: mm, from: 100, to: 200, step: 5}
  L: {name: stroke, unit: mm, from: 1.2*D, to: 2*D, step: 10}
  N: {name: crank speed, unit: rpm, from: 60, to: 100, step: 5}
  t: {name: time of the test, unit: s, choose: [40, 45, 50, 75, 80, 90]}
  V: {name: volume collected, unit: L, from: 1.03*Q_th*t, to: 1.12*Q_th*t, step: 1}

find:
  A: {name: piston area, unit: m^2}
  Q_th: {name: theoretical discharge, unit: L/s}
  Q_a: {name: actual discharge, unit: L/s}
  C_d: {name: coefficient of discharge}
  slip: {name: percentage slip, unit: "%"}

relations:
  - include: circle-area
    why: The face of the piston is a circle whose diameter is the bore.
  - include: single-acting-discharge
  - equation: Q_a = V/t
    why: The actual discharge is the volume collected in each second.
  - equation: C_d = Q_a/Q_th
    why: The coefficient of discharge compares the actual discharge with the theoretical one.
  - equation: slip = (Q_th - Q_a)/Q_th
    why: The pump delivers more than its piston sweeps, so the slip is negative.
    mistakes:
      - equation: slip = (Q_a - Q_th)/Q_th
        says: Slip is the theoretical discharge less the actual one, and its sign must be kept.
        credit: 0.5

require:
  - Q_a > Q_th

ask:
  - {find: Q_th, marks: 2}
  - {find: Q_a, marks: 1}
  - {find: slip, marks: 2, prompt: 'Find the percentage slip, with its sign.'}
  - id: cause
    marks: 2
    prompt: What accounts for the result of this test?
    options:
      - text: The inertia of the suction column opens the delivery valve before the suction stroke ends.
        correct: true
      - text: Water leaks back past the piston and through the suction valve during the delivery stroke.
        says: Leakage makes the pump deliver less than its piston sweeps.
      - text: The inertia of the suction column compresses the water, so that the cylinder holds more of it.
        says: Water is almost incompressible, so the cylinder holds the same amount at any of these pressures.
      - text: Friction in the long suction pipe keeps the cylinder from filling before the stroke ends.
        says: A cylinder that did not fill would deliver less than its swept volume.
    answer: >
      Late in the suction stroke the piston slows down, and the long column of water behind it must be slowed
      too. That raises the pressure in the cylinder. If it rises above the low delivery head, the delivery valve
      opens early and extra water passes straight through the pump.

examples:
  - given: {D: 150 mm, L: 250 mm, N: 80 rpm, t: 45 s, V: 280 L}
    expect: {Q_th: 5.89049 L/s, Q_a: 6.22222 L/s, slip: -5.63173 %}
