format: 1
title: Acceleration head at the ends of a stroke
equation: h_a = (l/g)*(D/d)^2*omega^2*r
symbols: {h_a: acceleration head, l: pipe length, D: bore, d: pipe diameter, omega: angular speed, r: crank radius}
why: >
  At the start of the stroke the piston accelerates at $omega^2*r$. The water in the pipe accelerates
  faster, in the ratio of the areas, $(D/d)^2$.
mistakes:
  - equation: h_a = (l/g)*(D/d)*omega^2*r
    says: You used the ratio of the diameters where the ratio of the areas is needed.
