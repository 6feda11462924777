format: 1
title: Slip and power of a double-acting pump
tags: [reciprocating, slip, double-acting, power]

statement: >
  A double-acting reciprocating pump, of bore {{ D }} and stroke {{ L }}, is driven at {{ N }}. It delivers
  {{ Q_a }} of water against a total head of {{ H }}. Its efficiency, with the water power taken on the
  theoretical discharge, is {{ eta }}. Neglect the area of the piston rod.

constants:
  rho: {name: density of water, value: 1000 kg/m^3}
  g: {name: acceleration of gravity, value: 9.81 m/s^2}

given:
  D: {name: bore, unit: mm, from: 150, to: 350, step: 10}
  L: {name: stroke, unit: mm, from: 200, to: 500, step: 25}
  N: {name: crank speed, unit: rpm, from: 35, to: 70, step: 5}
  H: {name: total head, unit: m, from: 12, to: 60, step: 1}
  eta: {name: efficiency, unit: "%", from: 75, to: 90, step: 1}
  Q_a: {name: actual discharge, unit: m^3/s, from: 0.88*Q_th, to: 0.97*Q_th, figures: 3}

find:
  A: {name: piston area, unit: m^2}
  Q_th: {name: theoretical discharge, unit: m^3/s}
  Q_slip: {name: slip, unit: m^3/s}
  slip: {name: percentage slip, unit: "%"}
  C_d: {name: coefficient of discharge}
  P: {name: power needed to drive the pump, unit: kW}

relations:
  - include: circle-area
    why: The face of the piston is a circle whose diameter is the bore.
  - include: piston-discharge
    with: {n: 2}
    why: Each face of a double-acting piston delivers the swept volume $A*L$ once a revolution.
    mistakes:
      - {equation: Q_th = 2*A*L*N, says: 'That is the discharge in a minute, so it still has to be divided by 60.'}
  - equation: Q_slip = Q_th - Q_a
    why: The slip is the flow that leaks back past the valves and the piston.
  - equation: slip = Q_slip/Q_th
    why: The percentage slip compares that leakage with the theoretical discharge.
  - equation: C_d = Q_a/Q_th
    why: The coefficient of discharge is the fraction of the theoretical discharge that is delivered.
  - include: piston-input-power
    mistakes:
      - equation: P = rho*g*Q_a*H/eta
        says: You used the actual discharge, but the piston also does work on the water that leaks back.
        credit: 0.5

require:
  - 0.8*D <= L <= 2.5*D

ask:
  - {find: Q_th, marks: 2}
  - {find: Q_slip, marks: 1, prompt: 'Find the slip, as a rate of flow.'}
  - {find: slip, marks: 1}
  - {find: C_d, marks: 1}
  - {find: P, marks: 2}

examples:
  - given: {D: 350 mm, L: 300 mm, N: 50 rpm, Q_a: 0.038 m^3/s, H: 12 m, eta: 80 %, g: 9.8 m/s^2}
    expect: {Q_th: 0.0481056 m^3/s, Q_slip: 0.0101056 m^3/s, slip: 21.0072 %, P: 7.07153 kW}
    by_hand: {Q_th: 0.048 m3/s, Q_slip: 0.01 m3/s, P: 7.063 kW}
