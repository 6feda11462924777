"""What a kind of figure declares, and what it may know of a variant while it draws."""

import math
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field, replace
from functools import lru_cache

from workings.generator.algebra.expression import Neg, Sym
from workings.generator.common.identity import cached_by_identity
from workings.generator.common.numerals import to_figures
from workings.generator.figures.canvas import Canvas
from workings.generator.figures.sketches import Blank
from workings.generator.model.template import FigureUse, Quantity, Template
from workings.generator.model.variant import Variant
from workings.generator.notation.layout import measure_math, symbol_math
from workings.generator.notation.nodes import Math, Rich, Row, Sign
from workings.generator.units import Measure, Unit

# Spelt out, so that drawing never loads Pint.
NUMBER = Unit()
LENGTH = Unit("m", dimension=(1, 0, 0, 0, 0, 0, 0))
VELOCITY = Unit("m/s", dimension=(1, 0, -1, 0, 0, 0, 0))
FLOW = Unit("m^3/s", dimension=(3, 0, -1, 0, 0, 0, 0))
PRESSURE = Unit("kPa", 1000.0, (-1, 1, -2, 0, 0, 0, 0))
ANGLE = Unit("deg", math.pi / 180, angle=1)
SPEED = Unit("rpm", math.tau / 60, (0, 0, -1, 0, 0, 0, 0), angle=1)
NOT_TO_SCALE = "Not to scale"
_EQUALS = Sign("=")


class CannotScaleError(Exception):
    """These numbers make no such figure, so it is sketched instead."""


@dataclass(frozen=True)
class Parameter:
    meaning: str
    unit: Unit
    symbol: str = ""
    """Its label where the template has no quantity for it."""
    required: bool = False
    needs: tuple[str, ...] = ()
    """Parameters of which at least one must come with it."""
    plain: bool = False
    """Takes a quantity's name, and no other expression."""
    varies_with: str = ""
    """For a curve, the parameter that names its variable."""


@dataclass(frozen=True)
class FigureKind:
    title: str
    draw: Callable[["Scene", Canvas], None]
    parameters: Mapping[str, Parameter]
    options: Mapping[str, tuple[str, ...]] = field(default_factory=dict)
    """The words that each takes, the default first."""
    one_of: tuple[str, ...] = ()
    """Parameters of which at least one is required."""


class Scene:
    """A figure's inputs, in SI. For a paper it holds only the givens, so no drawing can betray an answer."""

    def __init__(self, kind: FigureKind, use: FigureUse, variant: Variant, *, solution: bool, to_scale: bool):
        self.to_scale = to_scale
        self.footnote = "" if to_scale else NOT_TO_SCALE
        self.account = ""
        """How the parts lie, for a reader who cannot see them."""
        self.problems: list[str] = []
        self._kind = kind
        self._use = use
        self._solution = solution
        self._quantities, self._factors = _as_authored(variant.template)
        self._givens, self._values = variant.givens, variant.values
        if not solution:
            self._givens = {s: each for s, each in variant.givens.items() if not variant.withholds(s)}
            self._values = {name: value for name, value in self._values.items() if name in self._givens}
        if self._factors:
            self._values = {name: value * self._factors.get(name, 1) for name, value in self._values.items()}
        self._known: dict[str, float | None] = {}
        self._measures: dict[str, Measure | None] = {}
        self.asked: set[Question] = set()
        """All that the drawing has learnt of this variant."""

    def __contains__(self, name: str) -> bool:
        return name in self._use.inputs

    def option(self, name: str) -> str:
        return self._use.options.get(name, self._kind.options[name][0])

    def quantity(self, name: str) -> Quantity | None:
        """The template's quantity, where the input is just its symbol."""
        expression = self._use.inputs.get(name)
        return self._quantities[expression.name] if isinstance(expression, Sym) else None

    def known(self, name: str) -> float | None:
        """The value, if there is one that the reader may know."""
        self.asked.add((Scene._value_of, name))
        return self._value_of(name)

    def sign(self, name: str) -> float | None:
        """1, 0 or -1 for a `known` value. A drawing that asks no more serves more variants."""
        self.asked.add((Scene._sign_of, name))
        return self._sign_of(name)

    def _sign_of(self, name: str) -> float | None:
        value = self._value_of(name)
        return value and math.copysign(1, value)

    def _value_of(self, name: str) -> float | None:
        if name not in self._known:
            self._known[name] = self._evaluated(name)
        return self._known[name]

    def _evaluated(self, name: str) -> float | None:
        expression = self._use.inputs.get(name)
        if expression is None or not all(map(self._values.__contains__, expression.symbols)):
            return None
        bare = expression.operand if isinstance(expression, Neg) else expression
        if not self._solution and bare.symbols and not isinstance(bare, Sym):
            return None  # Even from givens alone, working it out is the student's job.
        quantity = self.quantity(name)
        value = expression.evaluate(self._values) * (quantity.works_in.factor if quantity else 1)
        return value if math.isfinite(value) else None

    def value(self, name: str, default: float = 0.0) -> float:
        """For drawing to scale. `default` stands for a parameter that the template leaves out."""
        if name not in self:
            return default
        value = self.known(name)
        if value is None:
            raise CannotScaleError(f"'{name}' has no real value.")
        return value

    def curve(self, name: str) -> Callable[[float], float]:
        """An input as a function of its variable, both in working units."""
        self.asked.add((Scene._values_behind, name))
        variable = str(self._use.inputs[self._kind.parameters[name].varies_with])
        evaluate, values = self._use.inputs[name].evaluate, dict(self._values)

        def at(value: float) -> float:
            values[variable] = value
            return evaluate(values)

        return at

    def _values_behind(self, name: str) -> tuple[float | None, ...]:
        return tuple(map(self._values.get, self._use.inputs[name].symbols))

    def confirm(self, name: str, drawn: float, size: float) -> None:
        """Notes a label that would contradict what is drawn, by over a hundredth of `size`."""
        if self.to_scale and name in self and abs(self.value(name) - drawn) > 0.01 * size:
            unit = self._kind.parameters[name].unit
            stated, implied = (_measure(value, unit) for value in (self.value(name), drawn))
            self.problems.append(f"'{name}' is {stated}, but the other inputs make it {implied}.")

    def label(self, name: str) -> Rich:
        """The symbol, with its value where the reader may know it. `stated` puts the value in."""
        self.asked.add((Scene._is_shown, name))
        meaning, symbol = self._kind.parameters[name].meaning, self._symbol(name)
        if self._is_shown(name):
            return (Blank(name),) if symbol else (f"{meaning} ", Blank(name))
        return (symbol_math(symbol) if symbol else meaning,)

    def _symbol(self, name: str) -> str:
        if quantity := self.quantity(name):
            return quantity.show or quantity.symbol
        # The usual symbol may mean something else in this template.
        usual = self._kind.parameters[name].symbol
        return "" if usual in self._quantities else usual

    def stated(self, name: str) -> Math:
        """What fills the blank in a label."""
        measure, symbol = self._shown(name), self._symbol(name)
        assert measure
        if not symbol:
            return measure_math(measure.number, measure.unit)
        return _equated(symbol_math(symbol), measure.number, measure.unit)

    def labels(self, *names: str) -> list[Rich]:
        """For those of `names` that the template supplies."""
        return [self.label(name) for name in names if name in self]

    def _is_shown(self, name: str) -> bool:
        return self._shown(name) is not None

    def _shown(self, name: str) -> Measure | None:
        if name not in self._measures:
            self._measures[name] = self._measured(name)
        return self._measures[name]

    def _measured(self, name: str) -> Measure | None:
        quantity = self.quantity(name)
        if quantity and quantity.symbol in self._givens:
            return self._givens[quantity.symbol]
        value = self._value_of(name) if self._solution else None
        if value is None:
            return None
        if quantity:
            return Measure(to_figures(quantity.shown(self._values[quantity.symbol]), 4), quantity.unit)
        return _measure(value, self._kind.parameters[name].unit)


Question = tuple[Callable[[Scene, str], object], str]
"""Something that a scene can tell of one of its inputs."""


@lru_cache(maxsize=256)
def _as_authored(template: Template) -> tuple[dict[str, Quantity], dict[str, float]]:
    """A drawing is written for the author's units. Gives the quantities, and the factors to those units."""
    own = template.quantities
    quantities = {s: replace(q, works_in=q.authored_in) if q.authored_in else q for s, q in own.items()}
    return quantities, {s: q.works_in.factor for s, q in own.items() if q.authored_in}


@cached_by_identity
def _equated(symbol: Math, number: str, unit: Unit) -> Math:
    return Row((symbol, _EQUALS, measure_math(number, unit)))


def _measure(value: float, unit: Unit) -> Measure:
    return Measure(to_figures(value / unit.factor, 4), unit)
