"""What `Layer` does for the hull of one derivation, written as one function.

Every wrong answer is first held against such a hull, and nearly all are ruled out by it.
"""

from collections.abc import Callable, Mapping, Sequence
from functools import partial

from workings.generator.acceptance import spans
from workings.generator.acceptance.derivations import SAME_ROOT, Derivation
from workings.generator.acceptance.formulas import Formulas, Worked
from workings.generator.acceptance.reach import HULL, Binary, Reach, Unary
from workings.generator.acceptance.spans import Span
from workings.generator.algebra.expression import Call, Expr
from workings.generator.algebra.program import SECOND, THIRD, VALUES, Program, Slot, Written

Writers = Mapping[str, Callable[[Span], Span]]
"""How each unknown is written down on the way."""


def hull_function(
    derivation: Derivation, loose: Sequence[str], writers: Writers, finish: Callable[[Span], Span]
) -> Written | None:
    """None unless all its steps are plain formulas.

    The function takes the values, the hull of each `loose` known, and `Replay.carried`. It returns the one
    hull, or None where a root other than the first is meant. It raises where there is no bound.
    """
    if not _is_plain(derivation):
        return None
    program, found = Program(), frozenset(writers)
    formulas = _Noted(program, found.union(loose), found)

    def raw(each: Derivation) -> Slot:
        if (method := each.method) is None:
            return program.call(_stands_for, program.item(THIRD, each.symbol))
        formula = method.roots[0].formula
        if not (method.step and len(method.roots) == 1):
            right = program.item(VALUES, each.symbol)
            program.give_up_unless_near(right, program.value(formula, {}), SAME_ROOT / 2)
        held = {name: program.item(SECOND, name) for name in loose if name in formula.symbols}
        for source in each.inputs:
            if source not in written:
                written[source] = program.call(writers[source.symbol], raw(source))
            held[source.symbol] = written[source]
        return formulas.worked(formula, method.written)({}, held)

    written: dict[Derivation, Slot] = {}
    return program.returning([program.call(finish, raw(derivation))])


def _stands_for(carried: tuple[float, Span]) -> Span:
    return carried[1]


def _is_plain(derivation: Derivation) -> bool:
    if (method := derivation.method) is None:
        return True
    if not method.roots or method.is_turned or any(root.preferred_when for root in method.roots):
        return False
    calls = method.roots[0].formula.calls
    is_formula = all(type(c) is Call and not (c.is_statistic or c.definition.tabled) for c in calls)
    return is_formula and all(map(_is_plain, derivation.inputs))


class _Noting(Reach[Slot]):
    """Notes each operation of the hull in a program, in place of doing it."""

    def __init__(self, program: Program) -> None:
        self._program = program

    def of(self, parts: Sequence[Span]) -> Slot:
        return self._program.constant(HULL.of(parts))

    def unary(self, operation: Unary) -> Callable[[Slot], Slot]:
        return partial(self._program.call, operation)

    def binary(self, operation: Binary) -> Callable[[Slot, Slot], Slot]:
        return partial(self._program.call, operation)

    def rounded(self, values: Slot, /) -> Slot:
        return self._program.call(spans.rounded, values)

    def rounded_in(self, values: Slot, factor: float, offset: float = 0.0) -> Slot:
        return self._program.call(partial(HULL.rounded_in, factor=factor, offset=offset), values)


class _Noted(Formulas[Slot]):
    def __init__(self, program: Program, loose: frozenset[str], found: frozenset[str]) -> None:
        super().__init__(_Noting(program), loose, found)
        self._program = program

    def _exact(self, node: Expr) -> Worked[Slot]:
        def point(*_: object) -> Slot:
            if not node.symbols:
                return self._program.constant(HULL.point(node.evaluate({})))
            value = self._program.value(node, {})
            return self._program.pair(value, value)

        return point
