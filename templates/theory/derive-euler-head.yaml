format: 1
title: Deriving the Euler head
tags: [theory, derivation, centrifugal]

statement: >-
  Water flows steadily through an impeller that turns at the angular speed $omega$. It enters at the radius
  $r_1$ with a velocity of whirl $V_w1$, and leaves at $r_2$ with $V_w2$. The speeds of the vanes at these radii are
  $u_1$ and $u_2$.

ask:
  - id: derivation
    prompt: >-
      Show that, when the water enters radially, the work done on each unit weight of it is
      $H_e = V_w2*u_2/g$.
    derivation:
      - why: >-
          A mass $rho*Q$ passes each second, and the torque on it is the rate at which it gains angular
          momentum.
        equation: T = rho*Q*(V_w2*r_2 - V_w1*r_1)
        premise: true
        marks: 2
      - why: The work done each second is $T*omega$, and it is shared by a weight $rho*g*Q$ of water.
        equation: H_e = T*omega/(rho*g*Q)
        premise: true
        marks: 1
      - why: Put in the torque. The mass flow cancels.
        equation: H_e = (V_w2*omega*r_2 - V_w1*omega*r_1)/g
        marks: 1
      - why: The vanes move with the impeller, so at the inlet their speed is
        equation: u_1 = omega*r_1
        premise: true
      - why: and at the outlet it is
        equation: u_2 = omega*r_2
        premise: true
      - why: With these speeds, we have Euler's equation for a pump.
        equation: H_e = (V_w2*u_2 - V_w1*u_1)/g
        marks: 1
      - why: Water that enters radially has no whirl.
        equation: V_w1 = 0
        premise: true
      - why: Only the term for the outlet is left.
        equation: H_e = V_w2*u_2/g
        marks: 1
