format: 1
title: Outlet velocity triangle
equation: tan(phi) = V_f2/(u_2 - V_w2)
symbols: {phi: vane angle from the tangent, V_f2: velocity of flow, u_2: rim speed, V_w2: velocity of whirl}
why: >
  The water leaves along the vane, so in the outlet triangle the angle $phi$ has $V_f2$ opposite it and
  $u_2 - V_w2$ adjacent to it.
mistakes:
  - equation: tan(phi) = (u_2 - V_w2)/V_f2
    says: You measured the vane angle from the radius, but it is measured from the tangent.
