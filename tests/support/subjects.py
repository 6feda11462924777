"""Templates from other subjects, which show that the engine knows nothing of pumps."""

from textwrap import dedent

from workings.generator.template.library import load_template

BEAM = """
title: Simply supported beam
statement: A beam of span {{ L }} carries {{ W }} at {{ a }} from its left end. Its section is {{ b }} by {{ d }}.
constants:
  E: {name: Young's modulus, value: 200 GPa}
given:
  L: {unit: m, from: 4, to: 8, step: 0.5}
  a: {unit: m, from: 1, to: 0.45*L, step: 0.25}
  W: {unit: kN, from: 10, to: 40, step: 1}
  b: {unit: mm, from: 60, to: 100, step: 5}
  d: {unit: mm, from: 150, to: 250, step: 10}
find:
  R_A: {name: left reaction, unit: kN}
  R_B: {name: right reaction, unit: kN}
  I: {name: second moment of area, unit: mm^4}
  M: {name: greatest moment, unit: kN*m}
  sigma: {name: greatest stress, unit: MPa}
  delta: {name: deflection under the load, unit: mm}
relations:
  - M/I = sigma/(d/2)
  - 3*E*I*L*delta = W*a^2*(L - a)^2
  - R_A + R_B = W
  - I = b*d^3/12
  - R_A*a = R_B*(L - a)
  - M = R_A*a
ask: [R_A, R_B, sigma, delta]
"""

CIRCUIT = """
title: Three meshes
given:
  E: {unit: V, from: 6, to: 24, step: 1}
  R1: {unit: ohm, from: 10, to: 90, step: 10}
  R2: {unit: ohm, from: 10, to: 90, step: 10}
  R3: {unit: ohm, from: 10, to: 90, step: 10}
  R4: {unit: ohm, from: 10, to: 90, step: 10}
  R5: {unit: kohm, from: 0.1, to: 0.5, step: 0.1}
find:
  I1: {unit: mA}
  I2: {unit: mA}
  I3: {unit: mA}
relations:
  - E = R1*(I1 - I2) + R2*(I1 - I3)
  - 0 = R1*(I2 - I1) + R3*I2 + R5*(I2 - I3)
  - 0 = R2*(I3 - I1) + R5*(I3 - I2) + R4*I3
ask: [I1, I2, I3]
"""

COLEBROOK = """
title: Friction factor
given:
  Re: {from: 10000, to: 900000, figures: 2}
  k: {unit: mm, from: 0.05, to: 0.5, step: 0.05}
  D: {unit: mm, from: 50, to: 300, step: 25}
find:
  lambda: {name: friction factor}
relations:
  - 1/sqrt(lambda) = -2*log10(k/(3.7*D) + 2.51/(Re*sqrt(lambda)))
require: [0.005 < lambda < 0.1]
ask: [lambda]
"""

PROJECTILE = """
title: A ball thrown from a cliff
constants: {g: 9.81 m/s^2}
given:
  u: {unit: m/s, from: 8, to: 30, step: 1}
  theta: {unit: deg, from: 20, to: 70, step: 5}
  h: {unit: m, from: 10, to: 60, step: 1}
find:
  t: {name: time of flight, unit: s}
  v_x: {unit: m/s}
  v_y: {unit: m/s}
  alpha: {name: angle turned through, unit: deg}
  beta: {name: angle of impact, unit: deg}
  n: {name: number of whole seconds needed}
relations:
  - 0 = h + u*sin(theta)*t - g*t^2/2
  - v_x = u*cos(theta)
  - v_y = g*t - u*sin(theta)
  - tan(beta) = v_y/v_x
  - alpha = theta + beta
  - n = ceil(t*g/u)
require: [t > 0]
verdicts:
  steep:
    name: Does it land steeply?
    cases:
      - {when: beta > 65 deg, answer: "yes"}
      - {answer: "no"}
ask: [t, beta, alpha, n, steep]
"""

HEATING = """
title: Heating a gas
given:
  T_1: {unit: degC, from: 10, to: 40, step: 1}
  p_1: {unit: psi, from: 20, to: 40, step: 1}
  p_2: {unit: bar, from: 1.1*p_1, to: 1.5*p_1, figures: 3}
find:
  T_2: {name: final temperature, unit: degC}
relations: [p_1/T_1 = p_2/T_2]
ask: [T_2]
"""

ALL = {"beam": BEAM, "circuit": CIRCUIT, "colebrook": COLEBROOK, "projectile": PROJECTILE, "heating": HEATING}


def write_template(folder, text, name="problem"):
    path = folder / f"{name}.yaml"
    path.write_text(dedent(text).lstrip("\n"), encoding="utf-8")
    return path


def template_from(folder, text, name="problem"):
    return load_template(write_template(folder, text, name))
