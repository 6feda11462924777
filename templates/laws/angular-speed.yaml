format: 1
title: Angular speed
equation: omega = 2*pi*N/60
symbols: {omega: angular speed, N: speed in rpm}
why: One revolution is $2*pi$ radians, and one minute is 60 seconds.
mistakes:
  - {equation: omega = pi*N/60, says: 'One revolution is $2*pi$ radians, not $pi$.'}
