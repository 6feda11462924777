format: 1
title: Euler head, for radial entry
equation: H_e = V_w2*u_2/g
symbols: {H_e: work done on unit weight of water, V_w2: whirl at outlet, u_2: rim speed at outlet}
why: The water brings no whirl in, so the work done on each newton of it depends on the outlet alone.
mistakes:
  - equation: H_e = V_w2*u_2/(2*g)
    says: The impeller's head is $V_w2*u_2/g$, with no 2 as there is in a velocity head.
  - equation: H_e = u_2^2/g
    says: You took the whirl to equal the rim speed, which holds only for radial vanes.
