format: 1
title: Discharge of a reciprocating pump
equation: Q_th = n*A*L*N/60
symbols: {Q_th: theoretical discharge, n: deliveries in a revolution, A: piston area, L: stroke, N: speed in rpm}
why: Each delivery stroke sweeps the volume $A*L$, and there are $n$ of them in a revolution.
mistakes:
  - {equation: Q_th = A*L*N/60, says: 'You counted one delivery a revolution, as if the pump were single-acting.'}
