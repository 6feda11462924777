format: 1
title: Operating point of a pump on a pipeline
tags: [centrifugal, characteristic curves, operating point, power]

statement: >
  The head of a centrifugal pump is $H = A*N^2 + B*N*Q + C*Q^2$, where $A$ = {{ A }}, $B$ = {{ B }} and
  $C$ = {{ C }}. It runs at {{ N }} and delivers water through a pipeline that needs the head $H = H_st + k*Q^2$,
  where the static lift $H_st$ is {{ H_st }} and $k$ = {{ k }}. In both formulas $H$ is in m, $N$ in rpm and $Q$ in
  m³/s.

  At this speed the overall efficiency is greatest, at $eta_max$ = {{ eta_max }}, when the discharge is
  $Q_b$ = {{ Q_b }}. At other discharges it is $eta_o = eta_max*(Q/Q_b)*(2 - Q/Q_b)$.

constants:
  rho: {name: density of water, value: 1000 kg/m^3}
  g: {name: acceleration of gravity, value: 9.81 m/s^2}

given:
  N: {name: speed, unit: rpm, choose: [900, 960, 1000, 1200, 1450]}
  Q_b: {name: discharge at best efficiency, unit: m^3/s, from: 0.06, to: 0.2, step: 0.005}
  eta_max: {name: best efficiency, unit: "%", from: 72, to: 86, step: 1}
  A: {name: coefficient of the square of the speed, from: 25/N^2, to: 55/N^2, figures: 2}
  B: {name: coefficient of speed times discharge, from: 0.08*A*N/Q_b, to: 0.2*A*N/Q_b, figures: 2}
  C: {name: coefficient of the square of the discharge, from: -0.48*A*N^2/Q_b^2, to: -0.34*A*N^2/Q_b^2, step: 10}
  H_st: {name: static lift, unit: m, from: 0.4*A*N^2, to: 0.7*A*N^2, step: 1}
  k: {name: resistance of the pipeline, from: 0.3*A*N^2/Q_b^2, to: 0.8*A*N^2/Q_b^2, step: 10}

find:
  H_0: {name: head at no flow, unit: m}
  b: {name: coefficient of the discharge at this speed}
  Q: {name: discharge at the operating point, unit: m^3/s}
  H: {name: head at the operating point, unit: m}
  eta_o: {name: overall efficiency at the operating point, unit: "%"}
  P: {name: power needed at the shaft, unit: kW}

relations:
  - equation: H_0 = A*N^2
    why: At a fixed speed the first term is a constant, the head at no flow.
    empirical: true
  - equation: b = B*N
    why: The second term becomes $b*Q$.
    empirical: true
  - equation: H_st + k*Q^2 = H_0 + b*Q + C*Q^2
    why: The flow settles where the head that the pipeline needs equals the head that the pump gives.
    empirical: true
    mistakes:
      - equation: k*Q^2 = H_0 + b*Q + C*Q^2
        says: You left out the static lift, which the pipeline needs even at no flow.
      - equation: H_st = H_0 + b*Q + C*Q^2
        says: You matched the pump to the static lift alone, and left out the friction of the pipeline.
  - equation: H = H_st + k*Q^2
    why: Either curve now gives the head, and the pipeline's is the simpler.
    empirical: true
  - equation: eta_o = eta_max*(Q/Q_b)*(2 - Q/Q_b)
    why: The pump is not at its best discharge, so its efficiency comes from the curve given.
    mistakes:
      - equation: eta_o = eta_max
        says: That is the best efficiency, but the pump is not working at its best discharge.
  - include: shaft-power

require:
  - Q > 0
  - 0.55 <= eta_o <= 0.975*eta_max

ask:
  - {find: Q, marks: 4}
  - {find: H, marks: 1}
  - {find: eta_o, marks: 1}
  - {find: P, marks: 2}

figures:
  - name: pump-curves
    with: {flow: Q, pump: H_0 + b*Q + C*Q^2, system: H_st + k*Q^2, Q: Q, H: H, H_st: H_st}

examples:
  - given: {N: 1000 rpm, A: 4e-5, B: 0.05, C: -1600, H_st: 22 m, k: 2000, Q_b: 0.1 m^3/s, eta_max: 80 %}
    expect: {Q: 0.0779953 m^3/s, H: 34.1665 m, eta_o: 76.1263 %, P: 34.3402 kW}
