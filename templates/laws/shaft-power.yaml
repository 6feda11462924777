format: 1
title: Overall efficiency of a pump
equation: eta_o = rho*g*Q*H/P
symbols: {eta_o: overall efficiency, Q: discharge, H: head, P: shaft power}
why: The overall efficiency is the power given to the water over the power taken at the shaft.
mistakes:
  - equation: eta_o = P/(rho*g*Q*H)
    says: You used the efficiency upside down, but a pump takes more power at its shaft than it gives to the water.
