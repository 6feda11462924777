format: 1
title: Deriving the pressure rise in an impeller
tags: [theory, derivation, centrifugal]

statement: >-
  Water enters an impeller radially, with a velocity of flow $V_f1$. At the outlet the rim speed is $u_2$, the
  velocity of flow is $V_f2$, and the vanes make an angle $phi$ with the tangent. Neglect losses in the
  impeller, and any change of level.

ask:
  - id: derivation
    prompt: >-
      Show that the pressure head rises through the impeller by $(V_f1^2 + u_2^2 - V_f2^2/sin(phi)^2)/(2*g)$.
    derivation:
      - why: >-
          By Bernoulli's equation, the total head at the inlet plus the Euler head that the impeller adds is the
          total head at the outlet.
        equation: p_1/(rho*g) + V_1^2/(2*g) + V_w2*u_2/g = p_2/(rho*g) + V_2^2/(2*g)
        premise: true
        marks: 1
      - why: Collect the pressures on one side.
        equation: (p_2 - p_1)/(rho*g) = (V_1^2 - V_2^2 + 2*V_w2*u_2)/(2*g)
        marks: 1
      - why: The water enters radially, so its whole velocity is one of flow.
        equation: V_1 = V_f1
        premise: true
      - why: At the outlet, the flow and the whirl are at right angles.
        equation: V_2^2 = V_f2^2 + V_w2^2
        premise: true
        marks: 1
      - why: Put these in, and complete the square in $V_w2$.
        equation: (p_2 - p_1)/(rho*g) = (V_f1^2 + u_2^2 - V_f2^2 - (u_2 - V_w2)^2)/(2*g)
        marks: 1
      - why: The relative velocity follows the vane, so the outlet triangle gives
        equation: u_2 - V_w2 = V_f2/tan(phi)
        premise: true
        marks: 1
      - why: Use this to remove the whirl.
        equation: (p_2 - p_1)/(rho*g) = (V_f1^2 + u_2^2 - V_f2^2*(1 + 1/tan(phi)^2))/(2*g)
      - why: Finally, $1 + 1/tan(phi)^2 = 1/sin(phi)^2$.
        equation: (p_2 - p_1)/(rho*g) = (V_f1^2 + u_2^2 - V_f2^2/sin(phi)^2)/(2*g)
        marks: 1

figures:
  - name: outlet-triangle
    with: {u: 20, V_f: 6, V_w: 12}
    caption: The outlet triangle, with the velocities of one pump as an example.
