format: 1
title: Power to drive a reciprocating pump
equation: P = rho*g*Q_th*H/eta
symbols: {P: input power, Q_th: theoretical discharge, H: total head, eta: efficiency}
why: >
  The piston raises the weight $rho*g*Q_th$ of water each second through the head $H$, and only the share
  $eta$ of the input power reaches it.
mistakes:
  - equation: P = rho*g*Q_th*H*eta
    says: You multiplied by the efficiency, but the input must be greater than the power given to the water.
  - equation: P = rho*g*Q_th*H
    says: That is the power given to the water, so it still has to be divided by the efficiency.
