format: 1
title: Crank radius
equation: r = L/2
symbols: {r: crank radius, L: stroke}
why: The crank radius is half the stroke.
mistakes:
  - {equation: r = L, says: 'You used the whole stroke as the crank radius, which is half of it.'}
