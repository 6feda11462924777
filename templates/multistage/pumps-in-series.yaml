format: 1
title: Number of pumps in series
tags: [multistage, specific speed, series]

statement: >
  A mine is to be drained at {{ Q }} against a total head of {{ H }}, by identical single-stage pumps in series.
  Each is to run at {{ N }} and at its best efficiency, where its specific speed is {{ N_s }}, taken in rpm, m³/s
  and m.

given:
  N: {name: speed, unit: rpm, choose: [720, 800, 960, 1000, 1200, 1450]}
  Q: {name: discharge, unit: L/s, from: 60, to: 240, step: 5}
  N_s: {name: specific speed, from: N*sqrt(Q)/50^(3/4), to: N*sqrt(Q)/20^(3/4), step: 1}
  H: {name: total head, unit: m, from: 1.2*H_m, to: 7.9*H_m, step: 1}

find:
  H_m: {name: head that one pump develops, unit: m}
  n: {name: least number of pumps}

relations:
  - include: pump-specific-speed
    with: {H: H_m}
    why: In series each pump passes the whole discharge, and its specific speed is based on its own head.
    mistakes:
      - equation: H_m = (N*sqrt(Q)/N_s)^(3/4)
        says: To undo the index 3/4 on the head you must raise to 4/3, not to 3/4.
  - equation: n = ceil(H/H_m)
    why: Heads add in series. The count is rounded up, since one pump fewer would fall short of the head.
    mistakes:
      - equation: n = floor(H/H_m)
        says: You rounded down, which leaves the pumps short of the head that is needed.

require:
  - 15 <= N_s <= 55

ask:
  - {find: H_m, marks: 3}
  - {find: n, marks: 2}

examples:
  - given: {H: 89 m, N: 800 rpm, N_s: 25, Q: 0.16 m^3/s}
    expect: {H_m: 29.9419 m, n: 3}
    by_hand: {H_m: 29.94 m, n: 3}
