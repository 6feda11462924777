format: 1
title: Deriving the acceleration head
tags: [theory, derivation, reciprocating]

statement: >-
  A piston of area $A$ is driven with simple harmonic motion by a crank of radius $r$, which turns at the
  angular speed $omega$. The crank has turned through $theta$ since the start of the stroke. The pipe has a
  length $l$ and an area $a$, and there is no air vessel.

ask:
  - id: derivation
    prompt: >-
      Show that the head needed to accelerate the water in the pipe is
      $h_a = (l/g)*(A/a)*omega^2*r*cos(theta)$, and find its value at the start of the stroke.
    derivation:
      - why: >-
          The piston has moved $r*(1 - cos(theta))$, where $theta = omega*t$. Differentiating twice with
          respect to time gives its acceleration $f_p$.
        equation: f_p = omega^2*r*cos(theta)
        premise: true
        marks: 1
      - why: >-
          The pipe carries the flow that the piston sweeps at every instant, so the water's acceleration $f$
          in the pipe obeys
        equation: a*f = A*f_p
        premise: true
        marks: 1
      - why: Put in the acceleration of the piston.
        equation: f = (A/a)*omega^2*r*cos(theta)
      - why: >-
          The water in the pipe has a mass $rho*a*l$. By Newton's second law, it needs a difference of
          pressure $p$ between its ends.
        equation: p*a = rho*a*l*f
        premise: true
        marks: 1
      - why: Write that pressure as a head.
        equation: h_a = p/(rho*g)
        premise: true
        marks: 1
      - why: The density and the area cancel.
        equation: h_a = (l/g)*f
      - why: Put in the acceleration of the water.
        equation: h_a = (l/g)*(A/a)*omega^2*r*cos(theta)
        marks: 1
      - why: At the start of the stroke the crank is at a dead centre.
        equation: theta = 0
        premise: true
      - why: The cosine is then 1, and the head has its greatest value.
        equation: h_a = (l/g)*(A/a)*omega^2*r
        marks: 1
