"""Decides whether each line of a derivation follows from the premises before it.

Each premise is solved for one of its symbols, with a case for every root. A line follows if, in every case,
those solutions turn it into an identity. So nothing follows from a contradiction, which leaves no case.

Symbols are real. A derivation that needs them to be positive, to take a square root, passes if its premises
can be met with all of them positive. As on a blackboard, a factor that a premise is divided by is not zero.
"""

import json
import os
import random
import sys
import threading
import time
from collections.abc import Callable, Iterator, Sequence
from decimal import Decimal
from typing import Any

import sympy
from sympy.core.function import AppliedUndef

from workings.generator.algebra.expression import Compare, Neg, Num, Product
from workings.generator.algebra.parser import parse_equation
from workings.generator.algebra.symbolic import to_sympy

Case = dict[Any, Any]
"""What each symbol that has been solved for stands for, in terms of those that are still free."""
Line = tuple[Compare, bool]
"""An equation, and whether it is a premise."""

_WITNESS_TRIES = 300
_LEAST_ROUNDED_FIGURES = 3


class _UnusableError(Exception):
    pass


def first_fault(lines: Sequence[Line], at: Callable[[int], None] = lambda _: None) -> tuple[int, str] | None:
    """The index of the first faulty line, and what is wrong with it. `at` is told each line as it is taken."""
    if (among_reals := _first_fault(lines, at, positive=False)) is None:
        return None
    if (among_positives := _first_fault(lines, at, positive=True)) is None:
        return None
    if among_positives[1] == "contradiction":
        return among_reals
    return max(among_reals, among_positives)


def _first_fault(
    lines: Sequence[Line], at: Callable[[int], None], *, positive: bool
) -> tuple[int, str] | None:
    names = {name for equation, _ in lines for name in equation.symbols} if positive else set()
    cases: list[Case] = [{}]
    for index, (equation, is_premise) in enumerate(lines):
        at(index)
        gap = to_sympy(equation, names)
        divisors = [
            to_sympy(each, names)
            for node in equation.walk()
            if isinstance(node, Product)
            for each in node.bottom
        ]
        if any(_is_zero(_within(case, divisor)) for case in cases for divisor in divisors):
            return index, "zero"
        if is_premise:
            subject = to_sympy(equation.left, names)
            try:
                cases = [narrower for case in cases for narrower in _assuming(case, gap, subject)]
            except _UnusableError:
                return index, "unusable"
            if not any(_can_be_met(case, positive) for case in cases):
                return index, "contradiction"
        elif not all(_is_zero(left := _within(case, gap)) or _is_rounding(equation, left) for case in cases):
            return index, "unproved"
    return None


def _within(case: Case, expression: Any) -> Any:
    """Factors what stands under a root or in a function, so that equal things look alike."""
    filled = expression.xreplace(case).replace(
        lambda node: node.is_Function or (node.is_Pow and not node.exp.is_Integer),
        lambda node: node.func(*map(sympy.factor, node.args)),
    )
    return filled.xreplace(case)


def _is_zero(expression: Any) -> bool:
    if expression.has(sympy.nan, sympy.zoo):
        return False
    top = sympy.expand(sympy.numer(sympy.together(expression)))
    return bool(top == 0 or (not top.is_polynomial() and sympy.simplify(top) == 0))


def _is_rounding(equation: Compare, gap: Any) -> bool:
    """A result such as `S = 0.848` is right if the exact number rounds to it."""
    number = equation.right.operand if isinstance(equation.right, Neg) else equation.right
    if not isinstance(number, Num) or number.degrees or "." not in number.text:
        return False
    _, digits, exponent = Decimal(number.text).as_tuple()
    gap = sympy.simplify(gap)
    return bool(
        len(digits) >= _LEAST_ROUNDED_FIGURES
        and gap.is_number
        and gap.is_real
        and abs(gap) <= sympy.Integer(10) ** exponent / 2
    )


def _assuming(case: Case, gap: Any, subject: Any) -> Iterator[Case]:
    """The cases that are left once a premise holds too."""
    gap = _within(case, gap)
    if _is_zero(gap):
        yield case
        return
    for factor in sympy.Mul.make_args(sympy.factor(sympy.numer(sympy.together(gap)))):
        base = factor.base if factor.is_Pow and factor.exp.is_positive else factor
        if base.is_number or base.is_zero is False:
            continue
        unknown, roots = _solved(base, subject, case)
        for root in roots:
            narrower = {known: _within({unknown: root}, value) for known, value in case.items()}
            narrower[unknown] = root
            if not any(_is_impossible(known, value) for known, value in narrower.items()):
                yield narrower


def _solved(zero: Any, subject: Any, case: Case) -> tuple[Any, list[Any]]:
    """Something in the equation, and all its roots. Where no symbol can be freed, sin(x) as a whole will do."""
    inside = {symbol for known in case if known.is_Function for symbol in known.free_symbols}
    symbols = sorted(zero.free_symbols - inside, key=lambda each: (each != subject, each.name))
    linear = [(symbol, root) for symbol in symbols if (root := _linear_root(zero, symbol)) is not None]
    if linear:
        # A root that is plainly positive keeps what is known of the symbol's sign.
        symbol, root = min(linear, key=lambda each: not each[1].is_positive)
        return symbol, [root]
    for symbol in symbols:
        is_in_function = any(call.has(symbol) for call in zero.atoms(sympy.Function))
        if zero.is_polynomial(symbol) and not is_in_function:
            roots = sympy.roots(zero, symbol, cubics=False, quartics=False)
            if sum(roots.values()) == sympy.degree(zero, symbol):
                return symbol, list(roots)
    for call in sorted(zero.atoms(sympy.Function), key=str):
        stand_in = sympy.Dummy()
        if (root := _linear_root(zero.xreplace({call: stand_in}), stand_in)) is not None:
            return call, [root]
    for symbol in symbols:
        # Such as sqrt(x) = 3. A root too many is only one more case to prove.
        is_under_root = zero.is_algebraic_expr(symbol) and not zero.is_polynomial(symbol)
        if is_under_root and (roots := sympy.solve(zero, symbol, check=False)):
            return symbol, roots
    raise _UnusableError


def _linear_root(zero: Any, symbol: Any) -> Any:
    if not zero.is_polynomial(symbol):
        return None
    slope = zero.diff(symbol)
    if slope.has(symbol) or _is_zero(slope):
        return None
    return sympy.factor(-zero.xreplace({symbol: sympy.S.Zero}) / slope)


def _is_impossible(known: Any, value: Any) -> bool:
    if value.has(sympy.nan):
        raise _UnusableError
    # sympy calls i*x not real only if x cannot be 0, so a case that holds at x = 0 alone is kept.
    return (
        value.has(sympy.zoo)
        or value.is_real is False
        or bool(known.is_positive and value.is_positive is False)
    )


def _can_be_met(case: Case, positive: bool) -> bool:
    """Whether some numbers meet all the premises. It looks for them, so a yes is certain."""
    dice = random.Random(0)
    free = sorted(
        {atom for value in case.values() for atom in value.atoms(sympy.Symbol, AppliedUndef)}, key=str
    )
    for _ in range(_WITNESS_TRIES):
        point = {
            atom: sympy.Float(10 ** dice.uniform(-2, 2) * (1 if positive else dice.choice((1, -1))))
            for atom in free
        }
        values = ((known, value.xreplace(point).evalf()) for known, value in case.items())
        if all(value.is_positive if known.is_positive else value.is_real for known, value in values):
            return True
    return False


def _serve() -> None:
    texts, seconds = json.load(sys.stdin)

    def say(index: int, verdict: str = "slow") -> None:
        print(json.dumps([index, verdict]), flush=True)
        said[:] = [index]

    def stop_in_time() -> None:
        while time.process_time() < seconds:
            time.sleep(0.1)
        os._exit(1)

    said = [0]
    threading.Thread(target=stop_in_time, daemon=True).start()
    lines = [(parse_equation(text, any_function=True), is_premise) for text, is_premise in texts]
    try:
        say(*(first_fault(lines, say) or (0, "proved")))
    except (
        ArithmeticError,
        NotImplementedError,
        RecursionError,
        TypeError,
        ValueError,
        sympy.PolynomialError,
    ):
        say(said[0], "unusable" if lines[said[0]][1] else "unproved")


if __name__ == "__main__":
    _serve()
