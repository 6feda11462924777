format: 1
title: Slip of a single-acting pump
tags: [reciprocating, slip]

statement: >
  A single-acting reciprocating pump has a bore of {{ D }} and a stroke of {{ L }}. On test at {{ N }} it
  delivers {{ Q_a }} of water against a total head of {{ H }}. Friction is negligible, and the power is to be
  taken on the theoretical discharge.

constants:
  rho: {name: density of water, value: 1000 kg/m^3}
  g: {name: acceleration of gravity, value: 9.81 m/s^2}

given:
  D: {name: bore, unit: mm, from: 120, to: 300, step: 10}
  L: {name: stroke, unit: mm, from: 200, to: 500, step: 25}
  N: {name: crank speed, unit: rpm, choose: [40, 45, 50, 55, 60, 70]}
  H: {name: total head, unit: m, from: 10, to: 40, step: 1}
  Q_a: {name: actual discharge, unit: m^3/s, from: 0.88*Q_th, to: 0.97*Q_th, figures: 3}

find:
  A: {name: piston area, unit: m^2}
  Q_th: {name: theoretical discharge, unit: m^3/s}
  Q_slip: {name: slip, unit: m^3/s}
  slip: {name: percentage slip, unit: "%"}
  C_d: {name: coefficient of discharge}
  P: {name: theoretical power, unit: kW}

relations:
  - include: circle-area
    why: The face of the piston is a circle whose diameter is the bore.
  - include: single-acting-discharge
  - equation: Q_slip = Q_th - Q_a
    why: The slip is the flow that leaks back past the valves and the piston.
  - equation: slip = Q_slip/Q_th
    why: The percentage slip compares that leakage with the theoretical discharge.
  - equation: C_d = Q_a/Q_th
    why: The coefficient of discharge is the fraction of the theoretical discharge that is delivered.
  - equation: P = rho*g*Q_th*H
    why: The piston lifts the weight $rho*g*Q_th$ of water each second through the total head.
    mistakes:
      - equation: P = rho*g*Q_a*H
        says: You used the actual discharge, but the piston also does work on the water that leaks back.
        credit: 0.5

require:
  - L >= D

ask:
  - {find: Q_th, marks: 2}
  - {find: Q_slip, marks: 1, prompt: 'Find the slip, as a rate of flow.'}
  - {find: slip, marks: 1}
  - {find: C_d, marks: 1}
  - {find: P, marks: 2}

examples:
  - given: {D: 22 cm, L: 50 cm, N: 60 rpm, Q_a: 0.018 m^3/s, H: 15 m}
    expect: {Q_th: 0.0190066 m^3/s, Q_slip: 0.00100664 m^3/s, slip: 5.29623 %, C_d: 0.947038, P: 2.79683 kW}
    by_hand: {Q_th: 0.019 m3/s, Q_slip: 0.001 m3/s, slip: 5.26%, C_d: 0.947, P: 2.796 kW}
  - given: {D: 200 mm, L: 400 mm, N: 50 rpm, Q_a: 0.01 m^3/s, H: 10 m}
    expect: {Q_th: 0.010472 m^3/s, Q_slip: 0.000471976 m^3/s, slip: 4.50703 %, C_d: 0.95493, P: 1.0273 kW}
