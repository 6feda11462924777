format: 1
title: Discharge through an impeller
equation: Q = pi*D*B*V_f
symbols: {Q: discharge, D: diameter, B: width, V_f: velocity of flow}
why: The water crosses a band of area $pi*D*B$ at the velocity of flow.
mistakes:
  - equation: Q = (pi*D^2/4)*V_f
    says: You took the area of flow as a circle, but the water crosses the band $pi*D*B$ round the rim.
