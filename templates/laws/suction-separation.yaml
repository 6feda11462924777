format: 1
title: Separation at the start of suction
equation: H_atm - h_s - h_as = h_sep
symbols: {H_atm: atmospheric head, h_s: suction lift, h_as: acceleration head, h_sep: absolute head at separation}
why: >
  The pressure in the cylinder is least at the start of the suction stroke. The water is then at rest, so
  there is no friction: the atmosphere has only to lift it and accelerate it.
mistakes:
  - equation: H_atm - h_s - h_as = 0
    says: You let the pressure fall to zero, but the water separates as soon as it falls to $h_sep$.
