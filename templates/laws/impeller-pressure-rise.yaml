format: 1
title: Rise of pressure head in an impeller
equation: h_p = (V_f1^2 + u_2^2 - V_f2^2/sin(phi)^2)/(2*g)
symbols:
  h_p: rise of pressure head
  V_f1: velocity of flow at inlet
  V_f2: velocity of flow at outlet
  u_2: rim speed at outlet
  phi: vane angle at outlet
why: >
  By Bernoulli's equation, the pressure head rises by the work done less the gain in velocity head. With radial
  entry and no losses, the two velocity triangles reduce that to this form.
mistakes:
  - equation: h_p = (V_f1^2 + u_2^2 + V_f2^2/sin(phi)^2)/(2*g)
    says: You added the term in the relative velocity at outlet, $V_f2/sin(phi)$, but it must be taken off.
  - equation: h_p = (V_f1^2 + u_2^2 - V_f2^2/sin(phi)^2)/g
    says: You left the 2 out of $2*g$ in the rise of pressure head.
