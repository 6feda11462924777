format: 1
title: Centrifugal and reciprocating pumps compared
tags: [theory, centrifugal, reciprocating]

statement: An engineer has to choose between a centrifugal pump and a reciprocating one.

ask:
  - id: head
    prompt: >-
      Each pump runs at a constant speed, and the head against it rises by a tenth. What happens to the
      discharges?
    answer: >-
      A centrifugal pump moves along its falling curve. A piston sweeps the same volume at any head, and only
      its small leakage grows.
    options:
      - text: The centrifugal pump's falls, and the reciprocating pump's hardly changes
        correct: true
      - text: The reciprocating pump's falls, and the centrifugal pump's hardly changes
        says: A piston sweeps the same volume whatever the head.
      - text: Both fall by about a tenth, so that the power stays the same
        says: 'Nothing holds the power constant: the motor supplies what the pump takes.'
      - text: Neither changes, since the speeds have stayed the same
        says: The speed fixes the discharge only in a pump that displaces a set volume.

  - id: speed
    prompt: What chiefly keeps the speed of a reciprocating pump low?
    answer: >-
      That water is started and stopped on every stroke. The head that this needs grows as the square of the
      speed, until the water separates.
    options:
      - text: The inertia of the water in its pipes
        correct: true
      - text: The centrifugal stress in its crank
        says: At these speeds that stress is very small.
      - text: The heating of the water by compression
        says: Water is almost incompressible, and hardly warms.
      - text: The leakage of water past its piston
        says: Leakage takes a smaller share of the discharge as the speed rises.

  - id: compare
    prompt: >-
      Compare the two kinds of pump under four headings: the duty that suits each, the steadiness of the flow,
      the liquids that each can handle, and size and upkeep.
    answer: >-
      A centrifugal pump suits a large discharge at a low or moderate head. A reciprocating pump suits a small
      discharge at a high head, where it is the more efficient.

      The flow from a centrifugal pump is steady. That from a reciprocating pump pulsates, and needs air
      vessels or several cylinders to smooth it.

      A centrifugal pump has no valves or close sliding fits, so it can pass sewage and slurry, but it loses
      efficiency in a viscous liquid. A piston pump copes well with viscous liquids, but grit wears its valves
      and seals.

      A centrifugal pump is coupled directly to a fast motor, so it is small and cheap for its discharge, and
      has few parts to wear. A reciprocating pump is slow and heavy, and needs more maintenance.
    points:
      - centrifugal for large flows, and reciprocating for small flows at high heads
      - a steady flow against a pulsating one
      - centrifugal for liquids that carry solids, and reciprocating for clean or viscous ones
      - the centrifugal pump is smaller and cheaper, and needs less maintenance
