format: 1
title: Least speed for delivery to start
equation: (u_2^2 - u_1^2)/(2*g) = H_m
symbols: {u_1: rim speed at inlet, u_2: rim speed at outlet, H_m: manometric head}
why: >
  Until there is flow, the water turns with the impeller as a forced vortex. Delivery starts when the rise in
  head across that vortex reaches the manometric head.
mistakes:
  - equation: u_2^2/(2*g) = H_m
    says: The head rises from the inner rim to the outer one, so the inner rim speed must be taken off.
  - equation: (u_2 - u_1)^2/(2*g) = H_m
    says: You squared the difference of the rim speeds instead of taking the difference of their squares.
  - equation: (u_2^2 - u_1^2)/g = H_m
    says: You left the 2 out of $2*g$ in the head of the forced vortex.
