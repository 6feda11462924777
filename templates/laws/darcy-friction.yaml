format: 1
title: Pipe friction, with Darcy's factor
equation: h_f = f*l*v^2/(2*g*d)
symbols: {h_f: friction head, f: Darcy's friction factor, l: pipe length, v: velocity, d: pipe diameter}
why: Darcy's formula gives the friction head at this velocity.
mistakes:
  - equation: h_f = 4*f*l*v^2/(2*g*d)
    says: You multiplied by 4, but Darcy's friction factor already includes it.
