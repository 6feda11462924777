format: 1
title: Deriving the least starting speed
tags: [theory, derivation, centrifugal]

statement: >-
  A primed centrifugal pump has an impeller with an inner diameter $D_1$ and an outer diameter $D_2$. It has
  to deliver against a manometric head $H_m$.

ask:
  - id: derivation
    prompt: >-
      Show that delivery begins when the speed, in revolutions a minute, reaches
      $N = (60/pi)*sqrt(2*g*H_m/(D_2^2 - D_1^2))$.
    derivation:
      - why: >-
          Until it flows, the water turns with the impeller as a forced vortex. The head then rises from the
          eye to the rim by the centrifugal head $H_c$.
        equation: H_c = (u_2^2 - u_1^2)/(2*g)
        premise: true
        marks: 2
      - why: The speed of the vanes at the eye is
        equation: u_1 = pi*D_1*N/60
        premise: true
        marks: 0.5
      - why: and at the rim it is
        equation: u_2 = pi*D_2*N/60
        premise: true
        marks: 0.5
      - why: Put in both speeds.
        equation: H_c = (pi*N/60)^2*(D_2^2 - D_1^2)/(2*g)
        marks: 1
      - why: Delivery begins when the centrifugal head just reaches the head against the pump.
        equation: H_c = H_m
        premise: true
        marks: 1
      - why: Rearrange for the term that holds the speed.
        equation: (pi*N/60)^2 = 2*g*H_m/(D_2^2 - D_1^2)
      - why: Take the positive root.
        equation: N = (60/pi)*sqrt(2*g*H_m/(D_2^2 - D_1^2))
        marks: 1
