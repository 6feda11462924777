format: 1
title: Power of a shaft
equation: P = 2*pi*N*T/60
symbols: {P: power, N: speed in rpm, T: torque}
why: The power of a shaft is its torque times its angular speed, $2*pi*N/60$.
mistakes:
  - equation: P = N*T/60
    says: You used the speed in revolutions a second, but power is torque times the speed in radians a second.
