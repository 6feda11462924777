"""Many formulas as one Python function with no calls between its steps, for work that a big class repeats.

No user's text is run. The source is made of this file's own fragments and of numbered slots; each symbol,
number and function is only the value of such a slot. Results are those of `Expr.evaluate`, to the last bit.
"""

import math
from collections.abc import Callable, Hashable, Iterable, Iterator, Mapping
from typing import Any, Generic, NewType, TypeVar

from workings.generator.algebra.expression import (
    CANCELLED,
    Call,
    Evaluator,
    Expr,
    Neg,
    Num,
    Pi,
    Power,
    Product,
    Sum,
    Sym,
)
from workings.generator.algebra.operators import OPERATORS

Slot = NewType("Slot", str)
"""Stands for a value of the function that is being written."""
Key = TypeVar("Key", bound=Hashable)
Written = Callable[..., Any]

VALUES, SECOND, THIRD = Slot("values"), Slot("second"), Slot("third")
"""The function's arguments. The first has the symbols' values, and the others are optional."""
USES_BEFORE_WRITING = 40
"""Writing a function costs about as much as doing its work so many times without it."""
_LARGEST = 100
"""Python limits how deeply brackets may nest."""
_ARITHMETIC = (Neg, Sum, Product)


class Program:
    """A function in the writing. What is asked for twice is worked out once."""

    def __init__(self) -> None:
        self._lines: list[str] = []
        self._constants: dict[str, object] = {"nan": math.nan, "power": math.pow, "tiny": CANCELLED}
        self._slots: dict[Hashable, Slot] = {}

    def constant(self, value: object) -> Slot:
        slot = Slot(f"k{len(self._constants)}")
        self._constants[slot] = value
        return slot

    def item(self, mapping: Slot, key: str) -> Slot:
        if (mapping, key) not in self._slots:
            self._slots[mapping, key] = self._assigned(f"{mapping}[{self.constant(key)}]")
        return self._slots[mapping, key]

    def call(self, function: Callable[..., object], *arguments: Slot) -> Slot:
        """`function` must depend on its arguments alone. What it raises is not caught."""
        if (key := (function, arguments)) not in self._slots:
            self._slots[key] = self._assigned(f"{self.constant(function)}({', '.join(arguments)})")
        return self._slots[key]

    def pair(self, first: Slot, second: Slot) -> Slot:
        return self._assigned(f"{first}, {second}")

    def times(self, factor: float, value: Slot) -> Slot:
        return self._assigned(f"{self.constant(factor)} * {value}")

    def value(self, formula: Expr, found: Mapping[str, Slot]) -> Slot:
        """What `formula.evaluate` gives, where those that are `found` stand in for the symbols' values."""
        own = {name: found[name] for name in formula.symbols if name in found}
        if (key := (formula, *own.items())) not in self._slots:
            is_plain = formula.size <= _LARGEST and all(map(_is_plain, formula.walk()))
            self._slots[key] = self._spelt_out(formula, own) if is_plain else self._evaluated(formula, own)
        return self._slots[key]

    def give_up_unless_near(self, value: Slot, other: Slot, share: float) -> None:
        """The function returns None unless they differ by no more than that share of `value`."""
        self._lines.append(f"if not abs({value} - {other}) <= {self.constant(share)} * abs({value}): return")

    def give_up_unless_positive(self, value: Slot) -> None:
        self._lines.append(f"if not {value} > 0: return")

    def give_up_unless_real(self, value: Slot) -> None:
        self._lines.append(f"if {value} != {value}: return")

    def returning(self, results: Iterable[Slot]) -> Written:
        """The finished function, which returns a list."""
        return self.returning_one(Slot(f"[{', '.join(results)}]"))

    def returning_one(self, result: Slot) -> Written:
        body = "\n ".join([*self._lines, f"return {result}"])
        names: dict[str, Any] = dict(self._constants)
        exec(f"def written({VALUES}, {SECOND}=None, {THIRD}=None):\n {body}", names)
        written: Written = names.pop("written")
        return written

    def _assigned(self, source: str) -> Slot:
        slot = Slot(f"v{len(self._lines)}")
        self._lines.append(f"{slot} = {source}")
        return slot

    def _evaluated(self, formula: Expr, found: Mapping[str, Slot]) -> Slot:
        own = "".join(f", {self.constant(name)}: {slot}" for name, slot in found.items())
        return self._assigned(f"{self.constant(formula.evaluate)}({{**{VALUES}{own}}})")

    def _spelt_out(self, formula: Expr, found: Mapping[str, Slot]) -> Slot:
        symbols = {name: found.get(name) or self.item(VALUES, name) for name in formula.symbols}
        # Slips in one formula share its sines and tangents, which cost more than all the rest.
        calls = {id(call): self.value(call, found) for call in _outer_calls(formula) if call is not formula}
        before: list[str] = []
        source = self._source(formula, symbols, calls, before)
        slot = Slot(f"v{len(self._lines)}")
        # The last statement turns an infinity into NaN, and -0 into 0.
        self._lines.append(f"try: {'; '.join([*before, f'x = {source}', f'{slot} = x + 0.0 * x + 0.0'])}")
        self._lines.append(f"except (ArithmeticError, ValueError): {slot} = nan")
        return slot

    def _source(
        self, node: Expr, symbols: Mapping[str, Slot], calls: Mapping[int, Slot], before: list[str]
    ) -> str:
        """`calls` are worked out already, by their ids. `before` gains the statements that must come first."""
        if isinstance(node, Sym):
            return symbols[node.name]
        if id(node) in calls:
            return calls[id(node)]
        shared = calls if isinstance(node, _ARITHMETIC) else {}
        parts = [self._source(child, symbols, shared, before) for child in node.children]
        match node:
            case Neg():
                return f"(-{parts[0]})"
            case Sum():
                return _total(parts, before)
            case Product(top):
                return _fraction(parts[: len(top)], parts[len(top) :])
            case Power():
                return f"power({parts[0]}, {parts[1]})"
            case Call():
                return f"{self.constant(node.definition.value)}({', '.join(parts)})"
        return self.constant(node._closure()({}))


class Programs(Generic[Key]):
    """A function for each key that is in frequent use."""

    def __init__(self, write: Callable[[Key], Written | None]) -> None:
        self._write = write
        self._uses: dict[Key, int] = {}
        self._written: dict[Key, Written | None] = {}

    def get(self, key: Key) -> Written | None:
        """None until it is worth writing, and where it cannot be written."""
        try:
            return self._written[key]
        except KeyError:
            self._uses[key] = uses = self._uses.get(key, 0) + 1
        if uses > USES_BEFORE_WRITING:
            self._written[key] = self._write(key)
        return self._written.get(key)


def as_function(formula: Expr) -> Evaluator:
    """`formula.evaluate`, for one that is in frequent use."""
    program = Program()
    return program.returning_one(program.value(formula, {}))


def _fraction(top: list[str], bottom: list[str]) -> str:
    start = [] if top and len(top) + len(bottom) == 2 else ["1.0"]
    return f"({' / '.join([' * '.join([*start, *top]), *bottom])})"


def _total(terms: list[str], before: list[str]) -> str:
    names = []
    for term in terms:
        names.append(term if term.isidentifier() else f"t{len(before)}")
        if names[-1] != term:
            before.append(f"{names[-1]} = {term}")
    total, size = f"t{len(before)}", " + ".join(f"abs({name})" for name in names)
    before.append(f"x = 0.0 + {' + '.join(names)}; {total} = 0.0 if abs(x) < tiny * ({size}) else x")
    return total


def _outer_calls(node: Expr) -> Iterator[Call]:
    """The waves of bare symbols whose NaN would be the whole formula's, so that they can be worked out apart."""
    if isinstance(node, _ARITHMETIC):
        for child in node.children:
            yield from _outer_calls(child)
    elif isinstance(node, Call) and node.definition.takes_angle and isinstance(node.arguments[0], Sym):
        yield node


def _is_plain(node: Expr) -> bool:
    if type(node) is Call:
        return not node.is_statistic and node.function not in OPERATORS
    return isinstance(node, Num | Pi | Sym | Neg | Sum | Product | Power)
