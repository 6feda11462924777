format: 1
title: Filling a tank
statement: A round tank, {{ D }} across, is filled to {{ h }} at {{ Q }}.
constants:
  rho: {name: density of water, value: 1000 kg/m^3}
  g: {name: acceleration of gravity, value: 9.81 m/s^2}
given:
  D: {name: diameter, unit: cm, from: 110, to: 290, step: 10}
  h: {name: depth, unit: m, from: 1.2, to: 4.8, step: 0.1}
  Q: {name: inflow, unit: L/s, choose: [3, 6, 7]}
find:
  V: {name: volume, unit: m^3}
  t: {name: time to fill, unit: min}
  p: {name: pressure on the floor, unit: kPa}
relations:
  - equation: V = pi*D^2*h/4
    why: The water is a cylinder.
    mistakes:
      - {equation: V = pi*D^2*h, says: You took the diameter for the radius., credit: 0.5}
  - {equation: V = Q*t, why: The inflow is steady.}
  - {equation: p = rho*g*h, why: The water is at rest.}
verdicts:
  slow:
    name: whether it takes over half an hour
    cases:
      - {answer: "yes", when: t > 1800}
      - {answer: "no"}
ask:
  - {find: V, marks: 2}
  - t
  - p
  - slow
  - id: greatest
    prompt: Where is the pressure greatest?
    options: [{text: At the floor, correct: true}, At the surface, Half way up]
  - id: reason
    prompt: Say why.
    answer: The floor carries the weight of all the water.
    points: [The weight of the water above]
