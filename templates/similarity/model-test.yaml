format: 1
title: From a model test to the full-size pump
tags: [similarity, model testing, power]

statement: >
  A large centrifugal pump is to work against a head of {{ H_p }}. A geometrically similar model, built to a scale
  of 1 to {{ scale }}, takes {{ P_m }} when it runs at {{ N_m }} against a head of {{ H_m }}. Model and prototype both
  pump water, and work at corresponding points with the same efficiency.

given:
  scale: {name: size of the prototype over that of the model, choose: [3, 4, 5, 6, 8]}
  N_m: {name: speed of the model, unit: rpm, choose: [960, 1000, 1200, 1450]}
  H_m: {name: head of the model, unit: m, from: 7, to: 15, step: 0.5}
  P_m: {name: power of the model, unit: kW, from: 2e7*H_m^2.5/N_m^2, to: 7e7*H_m^2.5/N_m^2, step: 0.1}
  H_p: {name: head of the prototype, unit: m, from: 1.5*H_m, to: 3.5*H_m, step: 1}

find:
  N_p: {name: speed of the prototype, unit: rpm}
  P_p: {name: power that the prototype takes, unit: kW}
  flow_ratio: {name: ratio of the prototype's discharge to the model's}

relations:
  - equation: H_p/H_m = (scale*N_p/N_m)^2
    why: The head goes as $(N*D)^2$, and the ratio of the diameters, $D_p/D_m$, is the scale.
    mistakes:
      - equation: H_p/H_m = scale*N_p/N_m
        says: You scaled the head as $N*D$, but it goes as the square of that.
      - equation: H_p/H_m = (N_p/(scale*N_m))^2
        says: You have the scale upside down, for the prototype is the larger and so turns more slowly.
  - equation: P_p = P_m*(N_p/N_m)^3*scale^5
    why: At equal efficiencies the power goes as $Q*H$, and so as $N^3*D^5$.
    mistakes:
      - equation: P_p = P_m*(N_p/N_m)^3*scale^3
        says: You scaled the power as $D^3$, but it goes as $D^5$.
  - equation: flow_ratio = (N_p/N_m)*scale^3
    why: Areas go as $D^2$ and velocities as $N*D$, so the discharge goes as $N*D^3$.
    mistakes:
      - equation: flow_ratio = (N_p/N_m)*scale^2
        says: You scaled the discharge as $D^2$, but the velocity grows with the diameter as well as the area, which makes it $D^3$.
  - equation: P_p/P_m = flow_ratio*H_p/H_m
    why: At equal efficiencies the power goes as the discharge times the head.

require:
  - N_p > 0
  - P_p <= 6e6

ask:
  - {find: N_p, marks: 2}
  - {find: P_p, marks: 2}
  - {find: flow_ratio, marks: 2, prompt: 'Find the ratio $Q_p/Q_m$ of the prototype''s discharge to the model''s.'}

examples:
  - given: {scale: 5, N_m: 1000 rpm, H_m: 8 m, P_m: 30 kW, H_p: 25 m}
    expect: {N_p: 353.553 rpm, P_p: 4143.2 kW, flow_ratio: 44.1942}
    by_hand: {N_p: 353.5 r.p.m., P_p: 4143 kW, flow_ratio: 44.1875}
