format: 1
title: Discharge of a single-acting pump
equation: Q_th = A*L*N/60
symbols: {Q_th: theoretical discharge, A: piston area, L: stroke, N: speed in rpm}
why: A single-acting piston delivers its swept volume $A*L$ once a revolution, and makes $N/60$ revolutions a second.
mistakes:
  - {equation: Q_th = 2*A*L*N/60, says: 'You counted two deliveries a revolution, but a single-acting pump makes one.'}
  - {equation: Q_th = A*L*N, says: 'That is the discharge in a minute, so it still has to be divided by 60.'}
