format: 1
title: Specific speed of a pump
equation: N_s = N*sqrt(Q)/H^(3/4)
symbols: {N_s: specific speed, N: speed in rpm, Q: discharge in m³/s, H: head of one stage in m}
why: Use the definition of a pump's specific speed, with $N$ in rpm, $Q$ in m³/s and $H$ in m.
empirical: true
mistakes:
  - equation: N_s = N*sqrt(Q)/H^(5/4)
    says: The power 5/4 belongs to a turbine's specific speed; for a pump it is 3/4.
