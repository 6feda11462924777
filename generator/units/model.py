"""What a unit is, and how a value passes from one to another."""

import math
from collections.abc import Iterable
from dataclasses import dataclass
from itertools import zip_longest

from workings.generator.common.value_list import ValueList

BASES = ("m", "kg", "s", "K", "A", "mol", "cd")
Dimension = tuple[float, ...]
"""The power of each of `BASES`, and then of each currency as far as the last that it holds."""
DIMENSIONLESS: Dimension = (0,) * len(BASES)
PER_SECOND: Dimension = (0, 0, -1, 0, 0, 0, 0)


@dataclass(frozen=True)
class Unit:
    """A value in SI is `number * factor + offset`."""

    text: str = ""
    factor: float = 1.0
    dimension: Dimension = DIMENSIONLESS
    offset: float = 0.0
    angle: float = 0
    """The power of the radian, which has no dimension but tells `deg` from `%` and `rpm` from `Hz`."""
    level: str = ""
    """For a logarithmic unit, what it is a level of. Its factor and offset are then in decibels."""

    def __hash__(self) -> int:
        return hash(self.text)


Factors = tuple[tuple[Unit, float], ...]
"""Named units, each with its power."""


@dataclass(frozen=True)
class Measure:
    """A value as it is printed. The `number` of a list has commas between its values."""

    number: str
    unit: Unit = Unit()

    def __str__(self) -> str:
        return f"{self.number.replace(',', ', ')} {self.unit.text}".strip()

    @property
    def items(self) -> list[str]:
        return self.number.split(",")

    def to(self, unit: Unit) -> float:
        value = ValueList(map(float, self.items)) if "," in self.number else float(self.number)
        return convert(value, self.unit, unit)


def convert(value: float, source: Unit, target: Unit) -> float:
    """Between units of one dimension. Beside an angular speed, `Hz` and `1/min` count revolutions."""
    if source is target:
        return value
    factor, offset, turns, less, over = conversion_terms(source, target)
    return ((value * factor + offset) * turns - less) / over


def conversion_terms(source: Unit, target: Unit) -> tuple[float, float, float, float, float]:
    """What `convert` multiplies by, adds, multiplies by, subtracts and divides by."""
    turns = 1.0
    if source.angle != target.angle and source.dimension == PER_SECOND:
        angular, plain = (source, target) if source.angle else (target, source)
        if angular.factor != 1 or plain.factor != 1 or plain.text.lower() in ("hz", "hertz"):
            turns = math.tau ** (target.angle - source.angle)
    return source.factor, source.offset, turns, target.offset, target.factor


def convertible(source: Unit, target: Unit) -> bool:
    if source.dimension != target.dimension or (source.text and source.level != target.level):
        return False
    # A bare number may be an angle in radians, but a percentage may not.
    return source.dimension != DIMENSIONLESS or source.angle == target.angle or not source.text


def combined(terms: Iterable[tuple[Dimension, float]]) -> Dimension:
    """The dimension of a product, from that of each factor and its power."""
    scaled = ([own * power for own in dimension] for dimension, power in terms)
    powers = [sum(column) for column in zip_longest(DIMENSIONLESS, *scaled, fillvalue=0)]
    while len(powers) > len(BASES) and abs(powers[-1]) < 1e-9:
        powers.pop()
    return tuple(powers)


def product(factors: Factors, text: str = "") -> Unit:
    size = math.prod(unit.factor**power for unit, power in factors)
    angle = sum((unit.angle * power for unit, power in factors), 0.0)
    dimension = combined((unit.dimension, power) for unit, power in factors)
    # Only a lone degC is a temperature; in J/(kg*degC) it is a difference.
    lone = factors[0][0] if len(factors) == 1 and factors[0][1] == 1 else Unit()
    return Unit(text, float(f"{size:.15g}"), dimension, lone.offset, angle, lone.level)
