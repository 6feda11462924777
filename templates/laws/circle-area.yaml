format: 1
title: Area of a circle
equation: A = pi*D^2/4
symbols: {A: area, D: diameter}
why: The section is a circle of diameter $D$.
mistakes:
  - {equation: A = pi*D^2, says: You used the diameter $D$ as if it were the radius.}
