"""Units as templates spell them. Pint defines each name; the cache spares loading it again."""

import math
import re
from collections import Counter
from dataclasses import dataclass
from functools import cache, lru_cache
from typing import Any

from workings.generator import cache as disk
from workings.generator.errors import WorkingsError, suggest

BASES = ("m", "kg", "s", "K", "A", "mol", "cd")
Dimension = tuple[float, ...]
"""The power of each of `BASES`."""
DIMENSIONLESS: Dimension = (0,) * len(BASES)
_PER_SECOND: Dimension = (0, 0, -1, 0, 0, 0, 0)
_NAMED_SI: dict[Dimension, str] = {
    (1, 1, -2, 0, 0, 0, 0): "N",
    (-1, 1, -2, 0, 0, 0, 0): "Pa",
    (2, 1, -2, 0, 0, 0, 0): "J",
    (2, 1, -3, 0, 0, 0, 0): "W",
    (0, 0, 1, 0, 1, 0, 0): "C",
    (2, 1, -3, 0, -1, 0, 0): "V",
    (2, 1, -3, 0, -2, 0, 0): "ohm",
    (-2, -1, 3, 0, 2, 0, 0): "S",
    (-2, -1, 4, 0, 2, 0, 0): "F",
    (2, 1, -2, 0, -2, 0, 0): "H",
    (2, 1, -2, 0, -1, 0, 0): "Wb",
    (0, 1, -2, 0, -1, 0, 0): "T",
    _PER_SECOND: "Hz",
}
# Pint knows these names, but as a yarn count and the like.
_FALSE_FRIENDS = {"Nm": "N*m", "kNm": "kN*m", "Nmm": "N*mm", "Pas": "Pa*s", "mPas": "mPa*s"}
_POWER = r"(?:\^|\*\*)\s*(?:\(\s*(-?\d{1,2}(?:\.\d+)?)\s*\)|(-?\d{1,2}(?:\.\d+)?))"
_TOKEN = re.compile(rf"\s*(?:{_POWER}|([*/()·])|(%|°[CF]?|1|[^\W\d]\w*))")
_SUPERSCRIPT = re.compile("[⁻⁰¹²³⁴⁵⁶⁷⁸⁹]+")
_FROM_SUPERSCRIPT = str.maketrans("⁻⁰¹²³⁴⁵⁶⁷⁸⁹", "-0123456789")
_MEASURE = re.compile(r"\s*([-+]?(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d{1,3})?)\s*(.*?)\s*", re.ASCII | re.DOTALL)


@dataclass(frozen=True)
class Unit:
    """A value in SI is `number * factor + offset`."""

    text: str = ""
    factor: float = 1.0
    dimension: Dimension = DIMENSIONLESS
    offset: float = 0.0
    angle: float = 0
    """The power of the radian, which has no dimension but tells `deg` from `%` and `rpm` from `Hz`."""


@dataclass(frozen=True)
class Measure:
    """A value as it is printed."""

    number: str
    unit: Unit = Unit()

    def __str__(self) -> str:
        return f"{self.number} {self.unit.text}".strip()

    def to(self, unit: Unit) -> float:
        return convert(float(self.number), self.unit, unit)


def convert(value: float, source: Unit, target: Unit) -> float:
    """Between units of one dimension. Beside an angular speed, `Hz` and `1/min` count revolutions."""
    if source is target:
        return value
    in_si = value * source.factor + source.offset
    if source.angle != target.angle and source.dimension == _PER_SECOND:
        angular, plain = (source, target) if source.angle else (target, source)
        if angular.factor != 1 or plain.factor != 1 or plain.text.lower() in ("hz", "hertz"):
            in_si *= math.tau ** (target.angle - source.angle)
    return (in_si - target.offset) / target.factor


def convertible(source: Unit, target: Unit) -> bool:
    if source.dimension != target.dimension:
        return False
    # A bare number may be an angle in radians, but a percentage may not.
    return source.dimension != DIMENSIONLESS or source.angle == target.angle or not source.text


@lru_cache(maxsize=4096)
def parse_unit(text: str) -> Unit:
    """`m^3/s`, `kg/(m*s)`, `%`. For authors' spellings, not for what students type."""
    text = text.strip()
    factors = unit_factors(text)
    factor, angle, dimension = 1.0, 0.0, DIMENSIONLESS
    for name, power in factors:
        named = _named(name)
        factor *= named.factor**power
        angle += named.angle * power
        dimension = tuple(own + other * power for own, other in zip(dimension, named.dimension, strict=True))
    # Only a lone degC is a temperature; in J/(kg*degC) it is a difference.
    offset = _named(factors[0][0]).offset if len(factors) == 1 and factors[0][1] == 1 else 0.0
    return Unit(text, float(f"{factor:.15g}"), dimension, offset, angle)


def parse_measure(text: str) -> Measure:
    """`22 cm`, `1.5e-5 m^2/s`, `0.02`."""
    match = _MEASURE.fullmatch(text.replace("−", "-"))
    if not match or not math.isfinite(float(match[1])) or re.match(r"[\d.,]", match[2].removeprefix("1/")):
        raise WorkingsError(f"Cannot read '{text:.60}' as a value.", "Write a number and a unit: 0.22 m.")
    return Measure(match[1].removeprefix("+"), parse_unit(match[2]))


@lru_cache(maxsize=4096)
def unit_factors(text: str) -> tuple[tuple[str, float], ...]:
    """`m^3/s` as (("m", 3), ("s", -1))."""
    unreadable = WorkingsError(f"Cannot read the unit '{text:.60}'.", "Write it like m^3/s or kg/(m*s).")
    spelt = _SUPERSCRIPT.sub(lambda match: "^" + match[0].translate(_FROM_SUPERSCRIPT), text).rstrip()
    if len(spelt) > 60 or _TOKEN.sub("", spelt) or spelt.endswith(("/", "*")):
        raise unreadable
    factors: list[tuple[str, float]] = []
    groups, sign, last = [(0, 1)], 1, 0
    for bracketed, bare, mark, name in _TOKEN.findall(spelt):
        if name:
            last = len(factors)
            factors += [(name, sign * groups[-1][1])] * (name != "1")
        elif mark == "(":
            groups.append((len(factors), sign * groups[-1][1]))
        elif mark == ")":
            if len(groups) == 1:
                raise unreadable
            last = groups.pop()[0]
        elif not mark:
            factors[last:] = [(base, power * float(bracketed or bare)) for base, power in factors[last:]]
        sign = -1 if mark == "/" else 1
    if len(groups) > 1 or any(abs(power) > 9 for _, power in factors):
        raise unreadable
    return tuple(factors)


def working_unit(shown: Unit) -> Unit:
    """The unit in which equations take a quantity: SI, but rpm stays rpm."""
    is_rpm = shown.dimension == _PER_SECOND and math.isclose(shown.factor, math.tau / 60)
    if is_rpm or (shown.factor == 1 and not shown.offset):
        return shown
    powers: Counter[str] = Counter()
    for name, power in unit_factors(shown.text):
        for base, own in _si_factors(_named(name)):
            powers[base] += own * power  # type: ignore[assignment]
    return Unit(_spell(list(powers.items())), 1.0, shown.dimension, 0.0, shown.angle)


def describe(dimension: Dimension) -> str:
    """A dimension by its SI unit, for messages."""
    return _spell(_si_factors(Unit(dimension=dimension))) or "a pure number"


def _si_factors(unit: Unit) -> list[tuple[str, float]]:
    if unit.dimension in _NAMED_SI and not unit.angle:
        return [(_NAMED_SI[unit.dimension], 1)]
    return [("rad", unit.angle), *zip(BASES, unit.dimension, strict=True)]


def _spell(factors: list[tuple[str, float]]) -> str:
    top, bottom = (
        [name if abs(power) == 1 else f"{name}^{abs(power):g}" for name, power in factors if power * side > 0]
        for side in (1, -1)
    )
    if not bottom:
        return "*".join(top)
    return f"{'*'.join(top) or 1}/" + (bottom[0] if len(bottom) == 1 else f"({'*'.join(bottom)})")


@lru_cache(maxsize=1024)
def _named(name: str) -> Unit:
    if name in _FALSE_FRIENDS:
        raise WorkingsError(f"The unit '{name}' is ambiguous.", f"Write {_FALSE_FRIENDS[name]}.")
    known = disk.recall(f"unit {name}")
    if known is None:
        disk.store(f"unit {name}", known := _ask_pint(name))
    factor, dimension, offset, angle = known
    return Unit(name, factor, tuple(dimension), offset, angle)


def _ask_pint(name: str) -> tuple[float, Dimension, float, float]:
    registry = _registry()
    try:
        zero, one = (registry.Quantity(number, name).to_base_units() for number in (0.0, 1.0))
    except Exception:  # Pint raises many kinds, by what the name resembles.
        if match := re.fullmatch(r"([a-z]?m|ft|in|s)(\d)", name):
            raise WorkingsError(f"Unknown unit '{name}'.", f"Write {match[1]}^{match[2]}.") from None
        common = ["kW", "kPa", "MPa", "kN", "mm", "cm", "km", "rpm", "deg"]
        cure = suggest(name, [*common, *registry], "Use a name that Pint knows, such as kPa or degC.")
        raise WorkingsError(f"Unknown unit '{name}'.", cure) from None
    powers = dict(one.unit_items())
    bases = ("meter", "kilogram", "second", "kelvin", "ampere", "mole", "candela")
    factor = float(f"{one.magnitude - zero.magnitude:.{12 if zero.magnitude else 15}g}")
    return factor, tuple(powers.get(base, 0) for base in bases), zero.magnitude, powers.get("radian", 0)


@cache
def _registry() -> Any:
    import pint

    registry: Any = pint.UnitRegistry()
    registry.define("@alias turn = rev")
    return registry
