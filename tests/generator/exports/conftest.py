import pytest

from support.exams import write_exam
from support.lms import read_export
from workings import export

# With a = 250 cm and b = 4 m: A = 10 m^2, n = 4, gap = -1.5 m, t = 0.00025 m^3, and it is wide.
PLATE = """\
format: 1
title: A plate
statement: A plate is {{ a }} by {{ b }}.
given:
  a: {name: length, unit: cm, from: 110, to: 290, step: 10}
  b: {name: width, unit: m, from: 4, to: 9, step: 1}
constants:
  c: {name: area of a tin, value: 3 m^2}
  d: {name: thickness of the paint, value: 0.025 mm}
find:
  A: {name: area, unit: m^2}
  n: {name: number of tins}
  gap: {name: excess of length over width, unit: m}
  t: {name: volume of paint, unit: m^3}
  z: {name: error in closing the outline, unit: m}
  r: {name: ratio of thickness to width}
relations:
  - equation: A = a*b
    why: It is a rectangle.
    mistakes:
      - {equation: A = a*b/2, says: That is a triangle., credit: 0.25}
      - {equation: A = b^2, says: That is a square.}
  - equation: n = ceil(A/c)
    mistakes:
      - {equation: n = A/c, says: Tins are whole.}
  - gap = a - b
  - t = A*d
  - z = a - b - gap
  - r = d/b
verdicts:
  wide:
    name: Is it wider than it is long?
    cases: [{when: b > a, answer: "yes"}, {answer: "no"}]
ask:
  - {find: A, marks: 3}
  - {find: n}
  - {find: gap}
  - {find: t}
  - {find: wide}
  - id: shape
    prompt: What shape is it?
    answer: Its corners are square.
    options: [{text: A rectangle, correct: true}, {text: A circle, says: It has corners.}, {text: $x^2/2$}]
  - id: why
    prompt: Why is it painted?
    answer: Paint keeps water out.
    points: [{text: rust, marks: 2}]
  - id: proof
    prompt: Show that $2*A = 2*a*b$.
    derivation: [{equation: A = a*b, premise: true, why: By definition.}, {equation: 2*A = 2*a*b, why: Double it.}]
"""


@pytest.fixture
def exported(tmp_path):
    """Exports an exam of the plate and the templates of `support.exams`; gives the result and its questions."""
    (tmp_path / "plate.yaml").write_text(PLATE)

    def run(to, questions, extra="", variants=1, seed="s"):
        out = tmp_path / {"moodle": "out.xml", "canvas": "out.zip"}[to]
        result = export(write_exam(tmp_path, questions, extra), to=to, out=out, variants=variants, seed=seed)
        return result, read_export(out)

    return run


@pytest.fixture
def plate(exported):
    """The questions for the plate of 250 cm by 4 m, with more keys for its entry in the exam."""

    def run(to, keys="", extra=""):
        return exported(to, f"[{{template: plate.yaml, given: {{a: 250 cm, b: 4 m}}, {keys}}}]", extra)[1]

    return run
