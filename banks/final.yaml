# 100 marks. The pools leave out any question that the formula sheet or another question would answer.
format: 1
title: Final examination
course: Fluid Machinery
duration: 3 hours
instructions: Answer every question. Vane angles are measured from the tangent.
formula_sheet: true
constants: {g: 9.81 m/s^2, rho: 1000 kg/m^3}

questions:
  # Reciprocating pumps: 6 + 7 + 10 + 9
  - from: [theory/negative-slip, theory/centrifugal-or-reciprocating]
  - from: [reciprocating/slip-double-acting, reciprocating/piston-rod, reciprocating/speed-for-duty]
  - from: [reciprocating/separation-delivery, reciprocating/cylinder-pressure, reciprocating/indicator-work]
  - from: [reciprocating/air-vessel-power, reciprocating/air-vessel-pressure]

  # Centrifugal pumps: 6 + 6 + 6 + 8 + 6
  - from: [theory/casings, theory/priming, theory/characteristic-curves, theory/cavitation]
  - from: [theory/derive-euler-head, theory/derive-pressure-rise, theory/derive-head-curve]
  - from: [centrifugal/work-per-weight, centrifugal/outlet-vane-angle, centrifugal/speed-and-flow-ratios]
  - from: [centrifugal/gauge-test, centrifugal/shock-loss, centrifugal/efficiency-chain, centrifugal/operating-point]
  - from: [centrifugal/efficiency-and-starting-speed, centrifugal/min-starting-speed-from-efficiency]

  # Stages, similarity and cavitation: 6 + 6 + 5
  - from: [multistage/head-and-power, multistage/efficiency]
  - from: [similarity/scaled-pump, similarity/model-test]
  - from: [cavitation/npsh-available, cavitation/max-suction-lift]

  # Hydraulic systems: 6 + 7 + 6
  - from: [theory/ram, theory/air-lift, theory/jet-pump]
  - from: [systems/accumulator, systems/intensifier, systems/lift-direct, systems/lift-suspended, systems/crane]
  - from: [systems/coupling, systems/torque-converter, systems/gear-pump]
