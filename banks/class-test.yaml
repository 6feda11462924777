# 30 marks. It has no written part, so `workings grade` marks all of it.
format: 1
title: Class test on pumps
course: Fluid Machinery
duration: 1 hour
instructions: Answer every question. Vane angles are measured from the tangent.
formula_sheet: true

questions:
  # Theory, by its choice questions: 2 marks each
  - from:
      - {template: theory/negative-slip, ask: [coefficient, energy]}
      - {template: theory/reciprocating-kinds, ask: [rod, cranks]}
      - {template: theory/air-vessels, ask: [place, unchanged]}
  - from:
      - {template: theory/centrifugal-parts, ask: [inlet, vanes]}
      - {template: theory/casings, ask: [chamber, off-design]}
      - {template: theory/priming, ask: [exception, valve]}
  - from:
      - {template: theory/characteristic-curves, ask: [zero, throttle]}
      - {template: theory/series-and-parallel, ask: [gain, lift]}
      - {template: theory/cavitation, ask: [pump, turbine]}
  # Discharge, slip and power: 7
  - from: [reciprocating/slip, reciprocating/slip-double-acting, reciprocating/speed-for-duty]
  # Separation: 6
  - from:
      - reciprocating/separation-speed
      - reciprocating/separation-suction-lift
      - reciprocating/separation-pipe-diameter
  # Velocity triangles: 6
  - from: [centrifugal/work-per-weight, centrifugal/outlet-vane-angle, multistage/efficiency]
  # Similar pumps: 5
  - from: [similarity/speed-change, similarity/same-speed]
