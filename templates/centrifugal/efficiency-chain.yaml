format: 1
title: From shaft power to water power
tags: [centrifugal, efficiency, power, torque]

statement: >
  A centrifugal pump running at {{ N }} delivers {{ Q }} of water against a manometric head of {{ H_m }}. A further
  {{ q }} passes through the impeller but leaks back to its eye. The manometric efficiency is {{ eta_man }}, and
  the mechanical efficiency, which covers the bearings, the glands and disc friction, is {{ eta_mech }}.

constants:
  rho: {name: density of water, value: 1000 kg/m^3}
  g: {name: acceleration of gravity, value: 9.81 m/s^2}

given:
  N: {name: speed, unit: rpm, choose: [900, 960, 1000, 1200, 1450]}
  H_m: {name: manometric head, unit: m, from: 15, to: 50, step: 1}
  Q: {name: discharge delivered, unit: L/s, from: 30, to: 150, step: 5}
  q: {name: leakage, unit: L/s, from: 0.035*Q, to: 0.11*Q, step: 0.1}
  eta_man: {name: manometric efficiency, unit: "%", from: 75, to: 90, step: 1}
  eta_mech: {name: mechanical efficiency, unit: "%", from: 88, to: 96, step: 1}

find:
  P_w: {name: water power, unit: kW}
  eta_vol: {name: volumetric efficiency, unit: "%"}
  H_e: {name: head given by the impeller, unit: m}
  P_i: {name: power that the impeller gives to the water passing through it, unit: kW}
  P: {name: power needed at the shaft, unit: kW}
  eta_o: {name: overall efficiency, unit: "%"}
  omega: {name: angular speed, unit: rad/s}
  T: {name: torque on the shaft, unit: N*m}

relations:
  - equation: P_w = rho*g*Q*H_m
    why: The useful output is the weight delivered each second times the manometric head.
    mistakes:
      - equation: P_w = rho*g*(Q + q)*H_m
        says: You counted the leakage, but only the water that is delivered is useful output.
  - equation: eta_vol = Q/(Q + q)
    why: Of the flow $Q + q$ through the impeller, only $Q$ is delivered.
  - equation: eta_man = H_m/H_e
    why: The manometric head is the share $eta_man$ of the head $H_e$ that the impeller gives.
    mistakes:
      - equation: eta_man = H_e/H_m
        says: You multiplied by the manometric efficiency, but the impeller must give more head than is delivered.
  - equation: P_i = rho*g*(Q + q)*H_e
    why: The impeller gives that head to all the water that passes through it, the leakage too.
    mistakes:
      - equation: P_i = rho*g*Q*H_e
        says: You left out the leakage, on which the impeller also does work.
        credit: 0.5
  - equation: eta_mech = P_i/P
    why: The impeller passes on the shaft power less the mechanical losses.
    mistakes:
      - equation: eta_mech = P/P_i
        says: You multiplied by the mechanical efficiency, but the shaft must supply more than the impeller passes on.
  - equation: eta_o = eta_man*eta_vol*eta_mech
    why: The three losses come one after another, so the efficiencies multiply. The result is also $P_w/P$.
    mistakes:
      - equation: eta_o = eta_man*eta_mech
        says: You left the volumetric efficiency out of the product.
  - include: shaft-power
    with: {H: H_m}
    law_mistakes: false
  - include: angular-speed
  - equation: P = T*omega
    why: The shaft power is the torque times the angular speed.
    mistakes:
      - equation: P_w = T*omega
        says: You used the water power, but the torque on the shaft goes with the shaft power.

require:
  - 12 <= N*sqrt(Q)/H_m^(3/4) <= 65

ask:
  - {find: P_w, marks: 1, prompt: 'Find the water power, which is the useful output of the pump.'}
  - {find: eta_vol, marks: 1, tolerance: 0.6%}
  - {find: P_i, marks: 2}
  - {find: P, marks: 1}
  - {find: eta_o, marks: 1}
  - {find: T, marks: 2}

examples:
  - given: {N: 1450 rpm, H_m: 30 m, Q: 80 L/s, q: 4 L/s, eta_man: 82 %, eta_mech: 94 %}
    expect: {P_w: 23.544 kW, eta_vol: 95.2381 %, P_i: 30.1478 kW, P: 32.0721 kW, eta_o: 73.4095 %, T: 211.218 N*m}
