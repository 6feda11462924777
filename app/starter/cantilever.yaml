# A template states a problem's physics once. The steps, the solution and the marking follow from it.
#   See one worked:        workings solve cantilever.yaml
#   Test it after an edit: workings check cantilever.yaml
format: 1
title: A cantilever with a load at its tip

# {{ L }} prints a value with its unit. Maths goes between $ signs, written as in the equations below.
statement: >
  A steel cantilever is {{ L }} long, with a rectangular section {{ b }} wide and {{ d }} deep.
  It carries a load of {{ W }} at its free end. Neglect its own weight.

# The same for every student, and printed with the question.
constants:
  E: {name: Young's modulus of steel, value: 200 GPa}

# Drawn for each student: from a range in steps, or from a list.
given:
  L: {name: length, unit: m, from: 0.8, to: 2.0, step: 0.1}
  b: {name: width, unit: mm, choose: [30, 40, 50, 60]}
  d: {name: depth, unit: mm, from: 60, to: 120, step: 5}
  W: {name: load, unit: kN, from: 1.5, to: 6, step: 0.1}

# The unknowns. `unit` is how each is shown; in equations everything stands in SI.
find:
  M: {name: greatest bending moment, unit: kN*m}
  I: {name: second moment of area, unit: mm^4}
  sigma: {name: greatest bending stress, unit: MPa}
  delta: {name: deflection of the tip, unit: mm}

# In any order, with the unknown anywhere. `why` is the reason that the solution gives.
relations:
  - equation: M = W*L
    why: The moment is greatest at the wall, where the load has its longest lever arm.
  - equation: I = b*d^3/12
    why: The section is a rectangle, bent about its horizontal axis.
    # A student whose answer comes from a wrong equation is told what it `says`.
    mistakes:
      - {equation: I = d*b^3/12, says: 'You swapped the sides. The depth $d$ is the one that is cubed.'}
  - equation: M/I = 2*sigma/d
    why: The stress grows with distance from the neutral axis, and is greatest at the surface.
    mistakes:
      - {equation: M/I = sigma/d, says: The surface is only half the depth from the neutral axis., credit: 0.5}
  - equation: delta = W*L^3/(3*E*I)
    why: This is the standard deflection of a cantilever loaded at its tip.
    mistakes:
      - {equation: delta = W*L^3/(8*E*I), says: That formula is for a load spread along the beam.}

# Numbers that break one of these are drawn again.
require:
  - 40e6 <= sigma <= 250e6

# The parts of the question.
ask:
  - {find: M, marks: 1}
  - {find: sigma, marks: 3}
  - {find: delta, marks: 2}

# Worked separately, so that `workings check` catches a slip in the equations.
examples:
  - given: {L: 1.2 m, b: 40 mm, d: 100 mm, W: 5 kN}
    expect: {M: 6 kN*m, sigma: 90 MPa, delta: 4.32 mm}
