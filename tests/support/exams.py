"""Small exams, made of templates whose answers can be worked in the head."""

import csv

RECTANGLE = """\
format: 1
title: A rectangle
statement: A plate is {{ a }} by {{ b }}.
given:
  a: {name: length, unit: cm, from: 110, to: 990, step: 1}
  b: {name: width, unit: m, from: 3, to: 90, step: 1}
find:
  A: {name: area, unit: m^2}
  p: {name: perimeter, unit: m}
relations:
  - {equation: A = a*b, why: It is a rectangle.}
  - {equation: p = 2*(a + b), why: It has four sides.}
require:
  - b <= 100
ask:
  - {find: A, marks: 3}
  - {find: p, marks: 1}
"""
WEIGHT = """\
format: 1
title: A weight
statement: A crate has a mass of {{ m }}.
constants:
  g: {name: acceleration of gravity, value: 9.81 m/s^2}
given:
  m: {name: mass, unit: kg, from: 11, to: 999, step: 1}
find:
  W: {name: weight, unit: kN}
relations:
  - {equation: W = m*g, why: Gravity pulls on it.}
ask:
  - {find: W, marks: 2}
"""


def write_exam(folder, questions="[rectangle.yaml, weight.yaml]", extra="", name="exam.yaml"):
    """`questions` starts on line 3 of the file, and `extra` follows it."""
    folder.mkdir(parents=True, exist_ok=True)
    for stem, text in {"rectangle": RECTANGLE, "weight": WEIGHT, "crate": WEIGHT, "load": WEIGHT}.items():
        if not (folder / f"{stem}.yaml").exists():
            (folder / f"{stem}.yaml").write_text(text)
    (folder / name).write_text(f"format: 1\ntitle: Test\nquestions: {questions}\n{extra}\n", encoding="utf-8")
    return folder / name


def write_roster(folder, *rows):
    (folder / "roster.csv").write_text("\n".join(["student,name", *rows]), encoding="utf-8")
    return folder / "roster.csv"


def read_rows(path):
    with path.open(encoding="utf-8-sig", newline="") as file:
        return list(csv.DictReader(file))


def contents(folder):
    """Every file that a user sees, by its path."""
    paths = (path.relative_to(folder) for path in folder.rglob("*") if path.is_file())
    return {path.as_posix(): (folder / path).read_bytes() for path in paths if path.parts[0] != ".build"}
