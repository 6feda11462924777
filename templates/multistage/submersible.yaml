format: 1
title: Stages and motor power of a borehole pump
tags: [multistage, submersible, power]

statement: >
  A submersible pump hangs {{ z }} below the ground in a borehole, and is to deliver {{ Q }} of water to an outlet
  {{ h_d }} above the ground. The water stands {{ h_w }} below the ground at rest, and is drawn down a further
  {{ s }} by the pumping. The losses in the rising main, with the velocity head at the outlet, come to {{ h_f }}.

  At this discharge each stage gives a head of {{ H_m }}. The pump has the fewest stages that will do, and a valve
  throttles away any head to spare. The overall efficiency of the pump is {{ eta_o }}, and the efficiency of its
  motor is {{ eta_mot }}.

constants:
  rho: {name: density of water, value: 1000 kg/m^3}
  g: {name: acceleration of gravity, value: 9.81 m/s^2}

given:
  Q: {name: discharge, unit: m^3/h, from: 18, to: 72, step: 3}
  h_w: {name: depth of the water at rest, unit: m, from: 20, to: 80, step: 1}
  s: {name: drawdown, unit: m, from: 5, to: 16, step: 0.5}
  z: {name: depth of the pump, unit: m, from: h_w + s + 6, to: h_w + s + 16, step: 1}
  h_d: {name: height of the outlet, unit: m, from: 6, to: 22, step: 1}
  h_f: {name: loss of head in the rising main, unit: m, from: 0.04*(z + h_d), to: 0.08*(z + h_d), step: 0.1}
  H_m: {name: head of one stage, unit: m, from: 7, to: 14, step: 0.5}
  eta_o: {name: overall efficiency of the pump, unit: "%", from: 64, to: 78, step: 1}
  eta_mot: {name: efficiency of the motor, unit: "%", from: 78, to: 88, step: 1}

find:
  H: {name: total head that the installation needs, unit: m}
  n: {name: number of stages}
  H_p: {name: head that the pump develops, unit: m}
  P: {name: power that the motor must give at its shaft, unit: kW}
  P_e: {name: electrical power that the motor draws, unit: kW}

relations:
  - equation: H = h_w + s + h_d + h_f
    why: >
      The pump lifts the water from its drawn-down level to the outlet, and makes up the losses. The depth of the
      pump does not matter, since the water above it presses on its inlet.
    mistakes:
      - equation: H = z + h_d + h_f
        says: You measured the lift from the pump, but it starts at the surface of the water in the borehole.
      - equation: H = h_w + h_d + h_f
        says: You left out the drawdown, which lowers the water while the pump runs.
      - equation: H = h_w + s + h_d
        says: You left out the losses in the rising main.
  - equation: n = ceil(H/H_m)
    why: Heads add in series. The count is rounded up, since one stage fewer would fall short of the head.
    mistakes:
      - equation: n = floor(H/H_m)
        says: You rounded down, which leaves the pump short of the head that is needed.
  - equation: H_p = n*H_m
    why: Every stage gives its full head, and the valve wastes what is not needed.
    mistakes:
      - equation: H_p = H
        says: You used the head that is needed, but the motor must also supply the head that the valve throttles away.
        credit: 0.5
  - include: shaft-power
    with: {H: H_p}
  - equation: eta_mot = P/P_e
    why: The motor turns only the share $eta_mot$ of what it draws into shaft power.
    mistakes:
      - equation: eta_mot = P_e/P
        says: You multiplied by the motor's efficiency, but a motor draws more power than it gives.

require:
  - z > h_w + s

ask:
  - {find: H, marks: 2}
  - {find: n, marks: 2}
  - {find: P, marks: 2}
  - {find: P_e, marks: 1}

examples:
  - given: {Q: 36 m^3/h, h_w: 45 m, s: 8 m, z: 62 m, h_d: 12 m, h_f: 4.5 m, H_m: 9.5 m, eta_o: 70 %, eta_mot: 84 %}
    expect: {H: 69.5 m, n: 8, P: 10.6509 kW, P_e: 12.6796 kW}
