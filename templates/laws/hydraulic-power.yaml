format: 1
title: Power of a flow under pressure
equation: P = p*Q
symbols: {P: power, p: gauge pressure, Q: rate of flow}
why: Each unit of volume carries the energy $p$, so the power is the pressure times the rate of flow.
