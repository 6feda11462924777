format: 1
title: Inlet velocity triangle, for radial entry
equation: tan(theta) = V_f1/u_1
symbols: {theta: vane angle from the tangent, V_f1: velocity of flow, u_1: rim speed}
why: >
  The water enters radially and meets the vane without shock, so the inlet triangle is right-angled, with
  $V_f1$ opposite the angle $theta$ and $u_1$ adjacent to it.
mistakes:
  - equation: tan(theta) = u_1/V_f1
    says: You measured the inlet vane angle from the radius, but it is measured from the tangent.
