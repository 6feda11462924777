format: 1
title: Two pumps in parallel and in series
tags: [multistage, parallel, series, operating point]

statement: >
  A pumping station has two identical pumps. When one of them passes the discharge $Q$, it gives the head
  $H_0 - a*Q^2$, where $H_0$ = {{ H_0 }} and $a$ = {{ a }}. To carry a discharge $Q$, the main needs the head
  $H_st + k*Q^2$, where $H_st$ = {{ H_st }} and $k$ = {{ k }}. The pumps can be connected in parallel or in series,
  with negligible losses in the connections.

given:
  H_0: {name: head of one pump at no flow, unit: m, from: 30, to: 60, step: 1}
  a: {name: coefficient of the pump's curve, unit: s^2/m^5, from: 1000, to: 6000, step: 100}
  H_st: {name: static lift, unit: m, from: 0.25*H_0, to: 0.5*H_0, step: 1}
  k: {name: resistance of the main, unit: s^2/m^5, from: 0.25*a, to: 1.5*a, step: 50}

find:
  Q: {name: discharge with one pump working alone, unit: m^3/s}
  H: {name: head with one pump working alone, unit: m}
  Q_p: {name: total discharge with the pumps in parallel, unit: m^3/s}
  H_p: {name: head with the pumps in parallel, unit: m}
  Q_s: {name: discharge with the pumps in series, unit: m^3/s}
  H_s: {name: total head with the pumps in series, unit: m}

relations:
  - equation: H_0 - a*Q^2 = H_st + k*Q^2
    why: The flow settles where the head that the pump gives equals the head that the main needs.
    mistakes:
      - equation: H_0 - a*Q^2 = k*Q^2
        says: You left out the static lift, which the main needs even at no flow.
  - equation: H = H_st + k*Q^2
    why: The curve of the main gives the head at that discharge.
  - equation: H_0 - a*(Q_p/2)^2 = H_st + k*Q_p^2
    why: In parallel the discharges add at the same head, so each pump passes half of what the main carries.
    mistakes:
      - equation: Q_p = 2*Q
        says: You doubled the discharge of one pump, but more flow needs more head, at which each pump delivers less.
      - equation: H_0 - a*Q_p^2/2 = H_st + k*Q_p^2
        says: Each pump passes $Q_p/2$, and the 2 must be squared along with the discharge.
  - equation: H_p = H_st + k*Q_p^2
    why: The main carries the flow of both pumps, and each pump works against the head that this needs.
  - equation: 2*(H_0 - a*Q_s^2) = H_st + k*Q_s^2
    why: In series the heads add at the same discharge.
    mistakes:
      - equation: 2*H_0 - a*Q_s^2 = H_st + k*Q_s^2
        says: You doubled only the head at no flow, but in series the whole head of the pump is doubled.
      - equation: Q_s = Q
        says: You kept the discharge of one pump, but the extra head drives more water through the main.
  - equation: H_s = H_st + k*Q_s^2
    why: The curve of the main gives the head of the two pumps together.
    mistakes:
      - equation: H_s = H_0 - a*Q_s^2
        says: That is the head of one pump, and in series the two heads add.

require:
  - Q > 0
  - Q_p > 0
  - Q_s > 0
  - abs(Q_p - Q_s) >= 0.03*Q_s

verdicts:
  better:
    name: connection that delivers more
    cases:
      - answer: in parallel
        when: Q_p > Q_s
        why: The curve of this main is flat enough for the pumps to do better by sharing the flow.
      - answer: in series
        why: The curve of this main is so steep that extra head does more good than sharing the flow.

ask:
  - {find: Q, marks: 2}
  - {find: Q_p, marks: 2}
  - {find: H_p, marks: 1}
  - {find: Q_s, marks: 2}
  - {find: H_s, marks: 1}
  - {find: better, marks: 1, prompt: 'How should the pumps be connected to deliver more water through this main?'}

figures:
  - name: pump-curves
    with:
      flow: Q
      pump: H_0 - a*Q^2
      system: H_st + k*Q^2
      Q: Q
      Q_parallel: Q_p
      H_parallel: H_p
      Q_series: Q_s
      H_series: H_s
    options: {arrangement: both}

examples:
  - given: {H_0: 40 m, a: 3000 s^2/m^5, H_st: 15 m, k: 1000 s^2/m^5}
    expect: {Q: 0.0790569 m^3/s, Q_p: 0.119523 m^3/s, H_p: 29.2857 m, Q_s: 0.0963624 m^3/s, H_s: 24.2857 m, better: in parallel}
  - given: {H_0: 40 m, a: 3000 s^2/m^5, H_st: 15 m, k: 4000 s^2/m^5}
    expect: {Q: 0.0597614 m^3/s, Q_p: 0.0725476 m^3/s, H_p: 36.0526 m, Q_s: 0.0806226 m^3/s, H_s: 41 m, better: in series}
