format: 1
title: Speed of a rim
equation: u = pi*D*N/60
symbols: {u: rim speed, D: diameter, N: speed in rpm}
why: A point on the rim travels $pi*D$ in each revolution.
mistakes:
  - {equation: u = 2*pi*D*N/60, says: You took the diameter $D$ for a radius when you found the rim speed.}
