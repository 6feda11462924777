format: 1
title: Deriving the head curve of a pump
tags: [theory, derivation, centrifugal]

statement: >-
  An impeller of diameter $D$ and outlet width $b$ turns at $N$ revolutions a minute and delivers a discharge
  $Q$. The water enters radially, and the outlet vanes make an angle $phi$ with the tangent. The only loss is
  a fixed fraction $k$ of the velocity head with which the water leaves the impeller.

ask:
  - id: derivation
    prompt: >-
      Show that the manometric head has the form $H_m = A*N^2 + B*N*Q + C*Q^2$, and find the constants $A$,
      $B$ and $C$.
    derivation:
      - why: >-
          The manometric head is the Euler head less the loss. The velocity at the outlet is made of the whirl
          and the flow, at right angles.
        equation: H_m = V_w2*u_2/g - k*(V_w2^2 + V_f2^2)/(2*g)
        premise: true
        marks: 1
      - why: The outlet triangle gives the whirl.
        equation: V_w2 = u_2 - V_f2/tan(phi)
        premise: true
        marks: 1
      - why: Put this in and collect the terms, using $1 + 1/tan(phi)^2 = 1/sin(phi)^2$.
        equation: H_m = (2 - k)*u_2^2/(2*g) - (1 - k)*u_2*V_f2/(g*tan(phi)) - k*V_f2^2/(2*g*sin(phi)^2)
        marks: 1
      - why: The rim speed is in proportion to $N$.
        equation: u_2 = pi*D*N/60
        premise: true
        marks: 0.5
      - why: The velocity of flow is in proportion to $Q$.
        equation: V_f2 = Q/(pi*D*b)
        premise: true
        marks: 0.5
      - why: So the first term is a multiple of $N^2$. Call its coefficient
        equation: A = ((2 - k)/(2*g))*(pi*D/60)^2
        premise: true
        marks: 0.5
      - why: The second is a multiple of $N*Q$, with the coefficient
        equation: B = -(1 - k)/(60*g*b*tan(phi))
        premise: true
        marks: 0.5
      - why: The third is a multiple of $Q^2$, with the coefficient
        equation: C = -k/(2*g*(pi*D*b*sin(phi))^2)
        premise: true
        marks: 0.5
      - why: None of the three depends on the speed or the discharge, so for a given pump
        equation: H_m = A*N^2 + B*N*Q + C*Q^2
        marks: 0.5
