format: 1
title: Specific speed of a turbine
equation: N_s = N*sqrt(P)/H^(5/4)
symbols: {N_s: specific speed, N: speed in rpm, P: power in the unit stated, H: net head in m}
why: A turbine's specific speed is based on its power.
empirical: true
mistakes:
  - equation: N_s = N*sqrt(P)/H^(3/4)
    says: The index 3/4 belongs to a pump's specific speed; for a turbine it is 5/4.
