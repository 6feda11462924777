format: 1
title: Kinds of reciprocating pump
tags: [theory, reciprocating]

statement: Reciprocating pumps are built in several arrangements.

ask:
  - id: rod
    prompt: >-
      A double-acting pump has a piston of area $A$, a rod of area $a$ on one side only, and a stroke $L$.
      What volume does it sweep in one revolution?
    answer: One face sweeps $A*L$, and the face with the rod sweeps $(A - a)*L$.
    options:
      - text: $(2*A - a)*L$
        correct: true
      - text: $2*(A - a)*L$
        says: That takes the rod from both faces, but it is on one only.
      - text: $(2*A + a)*L$
        says: The rod takes up room in the cylinder, so it cannot add to the volume.
      - text: $(A - a)*L$
        says: That is the volume swept by one face alone.

  - id: cranks
    prompt: At what angle to each other are the cranks of a three-throw pump set?
    answer: >-
      Equal spacing round the shaft makes the deliveries overlap, which gives the steadiest flow and torque.
    options:
      - text: 120°
        correct: true
      - text: 60°
        says: That would crowd all three deliveries into one part of the revolution.
      - text: 90°
        says: That suits two double-acting cylinders, but spaces three unevenly.
      - text: 180°
        says: Two of the three cylinders would then deliver together.

  - id: classify
    prompt: >-
      Describe single-acting, double-acting and three-throw pumps, and compare how steady their deliveries
      are.
    answer: >-
      In a single-acting pump the water meets one face of the piston, and there is one pair of valves. It
      delivers once in a revolution.

      In a double-acting pump the water meets both faces, and each end of the cylinder has its own pair of
      valves. One end draws while the other delivers, so there are two deliveries in a revolution.

      A three-throw pump has three single-acting cylinders, driven from one crankshaft and feeding one pipe,
      so there are three deliveries in a revolution.

      The single-acting pump delivers nothing for half of the time. The flow from the double-acting pump falls
      to zero only at the dead centres. In the three-throw pump the deliveries overlap, so the flow never
      stops and is much the steadiest.
    points:
      - single-acting, with one working face and one delivery in a revolution
      - double-acting, with both faces working and two deliveries
      - three-throw, with three cylinders on one shaft and three deliveries
      - the flow is steadier in that order, and only the last never falls to zero
