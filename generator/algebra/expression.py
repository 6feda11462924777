"""The expression tree. It keeps the author's order and grouping; `str` gives text that parses back to it."""

import math
import operator
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, fields
from functools import cached_property
from typing import Any

from workings.generator.algebra.functions import FUNCTIONS, UNDEFINED, Function
from workings.generator.algebra.operators import OPERATORS, operated
from workings.generator.common.numerals import NOISE
from workings.generator.common.value_list import rows_of

Values = Mapping[str, float]
Evaluator = Callable[[Values], float]
CANCELLED = 1e-13
"""A sum that is less than this share of its terms is zero, but for floating point."""
SIGNS: dict[str, Callable[[float, float], bool]] = {
    "=": operator.eq,
    "!=": operator.ne,
    "<": operator.lt,
    "<=": operator.le,
    ">": operator.gt,
    ">=": operator.ge,
}


class Expr:
    """A node. Nodes are immutable, and equal when they are written alike."""

    @property
    def children(self) -> tuple["Expr", ...]:
        return ()

    def mapped(self, change: Callable[["Expr"], "Expr"]) -> "Expr":
        """This node with `change` applied to each child."""
        return self

    def walk(self) -> Iterator["Expr"]:
        yield self
        for child in self.children:
            yield from child.walk()

    @cached_property
    def symbols(self) -> tuple[str, ...]:
        """The names in it, once each, in the order written."""
        return tuple(dict.fromkeys(node.name for node in self.walk() if isinstance(node, Sym)))

    @cached_property
    def calls(self) -> tuple["Call", ...]:
        return tuple(node for node in self.walk() if isinstance(node, Call))

    @cached_property
    def size(self) -> int:
        return 1 + sum(child.size for child in self.children)

    @cached_property
    def evaluate(self) -> Evaluator:
        """Call with the symbols' values. Gives NaN where there is no real value, and 1 or 0 for a test."""
        run = self._closure()

        def guarded(values: Values) -> float:
            try:
                result = run(values)
            except (ArithmeticError, ValueError):
                return math.nan
            return result + 0.0 if math.isfinite(result) else math.nan

        return guarded

    def _closure(self) -> Evaluator:
        """Nested closures are quick, and no user's text is ever run as Python."""
        raise TypeError(self)

    def holds(self, values: Mapping[str, float]) -> bool:
        return self.evaluate(values) == 1

    def count(self, name: str) -> int:
        return sum(isinstance(node, Sym) and node.name == name for node in self.walk())

    def substituted(self, replacements: Mapping[str, "Expr"]) -> "Expr":
        if isinstance(self, Sym):
            return replacements.get(self.name, self)
        return self.mapped(lambda child: child.substituted(replacements))

    def __reduce__(self) -> tuple[Any, ...]:
        # Leaves out the cached closures, which cannot be sent to a worker.
        node: Any = self
        return type(self), tuple(getattr(self, field.name) for field in fields(node))


@dataclass(frozen=True)
class Num(Expr):
    """A number without a sign, as written. With `degrees` it is an angle, and its value is in radians."""

    text: str
    degrees: bool = False

    def _closure(self) -> Evaluator:
        number = math.radians(float(self.text)) if self.degrees else float(self.text)
        return lambda _: number

    def __str__(self) -> str:
        return f"{self.text} deg" if self.degrees else self.text


@dataclass(frozen=True)
class Pi(Expr):
    def _closure(self) -> Evaluator:
        return lambda _: math.pi

    def __str__(self) -> str:
        return "pi"


@dataclass(frozen=True)
class Sym(Expr):
    name: str

    def _closure(self) -> Evaluator:
        return operator.itemgetter(self.name)

    def __str__(self) -> str:
        return self.name


@dataclass(frozen=True)
class Neg(Expr):
    operand: Expr

    @property
    def children(self) -> tuple[Expr, ...]:
        return (self.operand,)

    def mapped(self, change: Callable[[Expr], Expr]) -> Expr:
        return Neg(change(self.operand))

    def _closure(self) -> Evaluator:
        operand = self.operand._closure()
        return lambda values: -operand(values)

    def __str__(self) -> str:
        return "-" + _bracketed(self.operand, Sum, Neg)


@dataclass(frozen=True)
class Sum(Expr):
    """A term that is subtracted is a `Neg`."""

    terms: tuple[Expr, ...]

    @property
    def children(self) -> tuple[Expr, ...]:
        return self.terms

    def mapped(self, change: Callable[[Expr], Expr]) -> Expr:
        return Sum(tuple(map(change, self.terms)))

    def _closure(self) -> Evaluator:
        if len(self.terms) == 2:
            return _two_terms(*self.terms)
        terms = _closures(self.terms)

        def run(values: Values) -> float:
            total = size = 0.0
            for term in terms:
                value = term(values)
                total += value
                size += abs(value)
            return 0.0 if abs(total) < CANCELLED * size else total

        return run

    def __str__(self) -> str:
        first, *rest = (_bracketed(term, Sum) for term in self.terms)
        return first + "".join(f" - {term[1:]}" if term[0] == "-" else f" + {term}" for term in rest)


@dataclass(frozen=True)
class Product(Expr):
    """One fraction bar. A factor that is itself a fraction is the author's grouping, and keeps its bar."""

    top: tuple[Expr, ...]
    bottom: tuple[Expr, ...] = ()

    @property
    def children(self) -> tuple[Expr, ...]:
        return self.top + self.bottom

    def mapped(self, change: Callable[[Expr], Expr]) -> Expr:
        return Product(tuple(map(change, self.top)), tuple(map(change, self.bottom)))

    def _closure(self) -> Evaluator:
        top, bottom = _closures(self.top), _closures(self.bottom)
        if len(top) == 2 and not bottom:
            first, second = top
            return lambda values: first(values) * second(values)
        if len(top) == len(bottom) == 1:
            first, second = *top, *bottom
            return lambda values: first(values) / second(values)

        def run(values: Values) -> float:
            result = 1.0
            for factor in top:
                result *= factor(values)
            for factor in bottom:
                result /= factor(values)
            return result

        return run

    def __str__(self) -> str:
        top, bottom = (
            "*".join(_bracketed(factor, Sum, Neg, Product) for factor in side)
            for side in (self.top, self.bottom)
        )
        if not bottom:
            return top
        return f"{top}/({bottom})" if len(self.bottom) > 1 else f"{top}/{bottom}"


@dataclass(frozen=True)
class Power(Expr):
    base: Expr
    exponent: Expr

    @property
    def children(self) -> tuple[Expr, ...]:
        return (self.base, self.exponent)

    def mapped(self, change: Callable[[Expr], Expr]) -> Expr:
        return Power(change(self.base), change(self.exponent))

    def _closure(self) -> Evaluator:
        base, exponent = _closures(self.children)
        if isinstance(self.exponent, Num):
            power = exponent({})
            return lambda values: math.pow(base(values), power)
        return lambda values: math.pow(base(values), exponent(values))

    def __str__(self) -> str:
        return "^".join(_bracketed(side, Sum, Neg, Product, Power) for side in self.children)


@dataclass(frozen=True)
class Call(Expr):
    function: str
    arguments: tuple[Expr, ...]

    @property
    def definition(self) -> Function:
        return FUNCTIONS.get(self.function, UNDEFINED)

    @property
    def children(self) -> tuple[Expr, ...]:
        return self.arguments

    def mapped(self, change: Callable[[Expr], Expr]) -> Expr:
        return Call(self.function, tuple(map(change, self.arguments)))

    @property
    def is_statistic(self) -> bool:
        """It turns lists into one number, as `min` and `max` do when they have a single argument."""
        definition = self.definition
        return definition.over_lists or (
            definition.picks_one and definition.arity is None and len(self.arguments) == 1
        )

    @cached_property
    def inner(self) -> tuple[tuple[Expr, ...], dict[str, "Call"]]:
        """Of a statistic: its arguments with each statistic inside them as a symbol, and what those stand for."""
        found: dict[str, Call] = {}

        def named(node: Expr) -> Expr:
            if isinstance(node, Call) and node.is_statistic:
                found[str(node)] = node
                return Sym(str(node))
            return node.mapped(named)

        return tuple(map(named, self.arguments)), found

    def columns(self, values: Values) -> list[list[float]]:
        """Of a statistic: each argument, value by value. One inside it is worked out unless `values` has it."""
        arguments, inner = self.inner
        found = {name: call.evaluate(values) for name, call in inner.items() if name not in values}
        rows = rows_of([name for each in arguments for name in each.symbols], {**values, **found})
        return [[argument.evaluate(row) for row in rows] for argument in arguments]

    def _of_lists(self, values: Values) -> float:
        definition, columns = self.definition, self.columns(values)
        if not definition.over_lists:
            return definition.value(*columns[0] or [self.arguments[0].evaluate(values)])
        is_real = columns[0] and not math.isnan(sum(map(sum, columns)))
        return definition.value(*columns) if is_real else math.nan

    def _closure(self) -> Evaluator:
        if self.is_statistic:
            return self._of_lists
        if self.function in OPERATORS:
            body, _, *rest = _closures(self.arguments)
            return operated(self.function, str(self.arguments[1]), body, rest)
        function, arguments = FUNCTIONS[self.function].value, _closures(self.arguments)
        if len(arguments) == 1:
            (only,) = arguments
            return lambda values: function(only(values))
        return lambda values: function(*[argument(values) for argument in arguments])

    def __str__(self) -> str:
        return f"{self.function}({', '.join(map(str, self.arguments))})"


@dataclass(frozen=True)
class Compare(Expr):
    """An equation, an inequality, or a chain such as `0 < x <= 1`."""

    sides: tuple[Expr, ...]
    signs: tuple[str, ...] = ("=",)

    @property
    def left(self) -> Expr:
        return self.sides[0]

    @property
    def right(self) -> Expr:
        return self.sides[-1]

    @property
    def children(self) -> tuple[Expr, ...]:
        return self.sides

    def mapped(self, change: Callable[[Expr], Expr]) -> "Compare":
        return Compare(tuple(map(change, self.sides)), self.signs)

    def substituted(self, replacements: Mapping[str, Expr]) -> "Compare":
        return self.mapped(lambda side: side.substituted(replacements))

    def _closure(self) -> Evaluator:
        first, *rest = _closures(self.sides)
        links = list(zip(map(SIGNS.__getitem__, self.signs), rest, strict=True))

        def run(values: Values) -> float:
            left = first(values)
            for test, side in links:
                right = side(values)
                if not test(right if math.isclose(left, right, rel_tol=NOISE) else left, right):
                    return 0.0
                left = right
            return 1.0

        return run

    def __str__(self) -> str:
        rest = zip(self.signs, self.sides[1:], strict=True)
        return str(self.left) + "".join(f" {sign} {side}" for sign, side in rest)


@dataclass(frozen=True)
class Logic(Expr):
    """Tests joined by `and` or by `or`."""

    word: str
    tests: tuple[Expr, ...]

    @property
    def children(self) -> tuple[Expr, ...]:
        return self.tests

    def mapped(self, change: Callable[[Expr], Expr]) -> Expr:
        return Logic(self.word, tuple(map(change, self.tests)))

    def _closure(self) -> Evaluator:
        join = all if self.word == "and" else any
        return lambda values: float(join(test.holds(values) for test in self.tests))

    def __str__(self) -> str:
        return f" {self.word} ".join(_bracketed(test, Logic) for test in self.tests)


@dataclass(frozen=True)
class Root:
    """One closed form for an unknown. It goes ahead of the others where `preferred_when` holds."""

    formula: Expr
    preferred_when: Expr | None = None
    spare: bool = False
    """Another branch of an angle: kept only where it is preferred, or `require` rules out the usual one."""


ZERO, ONE, TWO = Num("0"), Num("1"), Num("2")


def equation(left: Expr, right: Expr) -> Compare:
    return Compare((left, right))


def _two_terms(left: Expr, right: Expr) -> Evaluator:
    """The commonest sum, written out."""
    sign, right = (-1.0, right.operand) if isinstance(right, Neg) else (1.0, right)
    first, second = left._closure(), right._closure()

    def run(values: Values) -> float:
        one, other = first(values), second(values)
        total = 0.0 + one + sign * other
        return 0.0 if abs(total) < CANCELLED * (abs(one) + abs(other)) else total

    return run


def _closures(nodes: tuple[Expr, ...]) -> list[Evaluator]:
    return [node._closure() for node in nodes]


def _bracketed(node: Expr, *kinds: type[Expr]) -> str:
    return f"({node})" if isinstance(node, kinds) else str(node)
