import math
from itertools import product

import pytest

from workings.generator.algebra.expression import Sum, Sym
from workings.generator.algebra.parser import parse
from workings.generator.algebra.program import USES_BEFORE_WRITING, Program, Programs

NUMBERS = (0.0, -0.0, 0.1, 0.3, -2.5, 3.0, 1e200, math.nan)


@pytest.mark.parametrize(
    "text",
    [
        "a",
        "-a*b",
        "pi*a^2/(4*b)",
        "3*a - b",
        "a + a + a - b",
        "(a - b)/(a + b) - 1/(1 - (a - 2))",
        "a^b",
        "sqrt(a - b)^0",
        "sin(30 deg + a)*log(b)",
        "max(a, b) + atan(a/b)",
        "b - b/tan(a) + cos(a)^0",
        "+".join(["a*b"] * 40),
    ],
)
def test_a_written_formula_gives_what_the_tree_does_to_the_last_bit(text):
    formula, program = parse(text), Program()
    first = program.value(formula, {})
    written = program.returning([first, program.value(formula, {"a": first})])
    for a, b in product(NUMBERS, repeat=2):
        once = formula.evaluate({"a": a, "b": b})
        assert repr(written({"a": a, "b": b})) == repr([once, formula.evaluate({"a": once, "b": b})])


def test_a_symbol_is_never_part_of_the_source():
    names, program = ("1/0", "'] + values['", "nan", "x"), Program()
    written = program.returning([program.value(Sum(tuple(map(Sym, names))), {})])
    assert written(dict.fromkeys(names, 2.0)) == [8.0]


def test_only_what_is_in_frequent_use_is_written_and_only_once():
    asked = []
    programs = Programs(lambda key: asked.append(key) or abs)
    found = [programs.get("often") for _ in range(USES_BEFORE_WRITING + 2)]
    assert (found[-3:], programs.get("once"), asked) == ([None, abs, abs], None, ["often"])
