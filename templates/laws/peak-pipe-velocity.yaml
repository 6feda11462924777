format: 1
title: Velocity in a pipe at mid-stroke
equation: v = (D/d)^2*omega*r
symbols: {v: velocity in the pipe, D: bore, d: pipe diameter, omega: angular speed, r: crank radius}
why: >
  The piston is fastest at mid-stroke, where it moves at $omega*r$. The water in the pipe moves faster, in the
  ratio of the areas, $(D/d)^2$.
mistakes:
  - equation: v = (D/d)*omega*r
    says: You scaled the piston's speed by the ratio of the diameters, where the ratio of the areas is needed.
