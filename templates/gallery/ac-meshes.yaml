format: 1
title: Two AC sources by mesh analysis
tags: [circuits, alternating current, complex numbers]

statement: >
  Two sources of the same frequency feed one load, a resistor of {{ R }}. The first, of {{ E_1 }} at 0°, feeds it
  through an inductive reactance of {{ X_L }}. The second, of {{ E_2 }} leading the first by {{ phi }}, feeds it
  through a capacitive reactance of {{ X_C }}. Voltages are rms. The mesh currents $I_1$ and $I_2$ each leave their
  own source by its positive terminal, and pass through the load in the same direction.

given:
  E_1: {name: voltage of the first source, unit: V, from: 60, to: 120, step: 5}
  E_2: {name: voltage of the second source, unit: V, from: 20, to: 50, step: 5}
  phi: {name: phase of the second source, unit: deg, from: 20, to: 70, step: 5}
  R: {name: resistance of the load, unit: ohm, from: 4, to: 12, step: 1}
  X_L: {name: inductive reactance, unit: ohm, from: 3, to: 9, step: 1}
  X_C: {name: capacitive reactance, unit: ohm, from: 12, to: 24, step: 1}

find:
  V_2: {name: phasor of the second source, unit: V, complex: true}
  I_1: {name: current from the first source, unit: A, complex: true}
  I_2: {name: current from the second source, unit: A, complex: true}
  V_R: {name: voltage across the load, unit: V, complex: true}
  P: {name: power in the load, unit: W}

relations:
  - equation: V_2 = polar(E_2, phi)
    why: The second source leads the first, so its angle is positive.
    mistakes:
      - {equation: "V_2 = polar(E_2, -phi)", says: You made the second source lag instead of lead.}
  - equation: E_1 = j*X_L*I_1 + R*(I_1 + I_2)
    why: Kirchhoff's voltage law round the first mesh.
  - equation: V_2 = -j*X_C*I_2 + R*(I_1 + I_2)
    why: Kirchhoff's voltage law round the second mesh.
    mistakes:
      - {equation: V_2 = j*X_C*I_2 + R*(I_1 + I_2), says: You gave the capacitor a positive reactance.}
  - equation: V_R = R*(I_1 + I_2)
    why: The load carries both currents.
  - equation: P = abs(V_R)^2/R
    why: The voltage is rms, so no factor of a half is needed.
    mistakes:
      - {equation: P = abs(V_R)^2/(2*R), says: You treated the rms voltage as a peak value.}

ask:
  - {find: I_1, marks: 3}
  - {find: I_2, marks: 2}
  - {find: V_R, marks: 1}
  - {find: P, marks: 1}

examples:
  - given: {E_1: 100, E_2: 40, phi: 30, R: 8, X_L: 6, X_C: 15}
    expect: {I_1: 12.5398-8.41262j, I_2: -6.34925-0.992218j, V_R: 49.5243-75.2387j, P: 1014.19}
    by_hand: {I_1: 15.1∠-33.9° A, I_2: 6.43∠-171° A, V_R: 90.1∠-56.6° V, P: 1014 W}
