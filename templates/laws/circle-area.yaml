format: 1
title: Area of a circle
equation: A = pi*D^2/4
symbols: {A: area, D: diameter}
why: The section is round, and $D$ across.
mistakes:
  - {equation: A = pi*D^2, says: You took the diameter $D$ for a radius.}
