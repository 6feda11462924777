"""What is accepted where the working passes through complex numbers.

People round such a number in either form, and convert between the two as they go. So the problem is worked again
by a fixed class of simulated students, and all that lies as near to the exact value as one of them is accepted.
"""

import cmath
import math
import random
from collections.abc import Callable, Iterator, Mapping
from functools import cached_property, lru_cache
from types import MappingProxyType

from workings.generator.acceptance.spans import Span
from workings.generator.acceptance.tolerance import band, tolerated
from workings.generator.algebra.complex_numbers import (
    NO_VALUE,
    Numbers,
    Write,
    angle_of,
    from_polar,
    gathered,
    phase,
    real_among,
)
from workings.generator.algebra.expression import Pi
from workings.generator.model.template import Mistake, Part, Plan, Step, Template
from workings.generator.model.variant import Variant
from workings.generator.solver.complex_steps import found_by, solutions
from workings.generator.solver.evaluating import step_roots
from workings.generator.solver.planning import steps_for

_STUDENTS = 150
_SCOUTS = 6
_BEYOND_THE_SCOUTS = 6
"""An answer this many times further out than the first few students is not worth the rest."""
_FAR, _BEYOND_THE_FIRST = 0.15, 50
"""Nor is one that is out by this share, and by this many times as much as the first student."""
_PI_ERRORS = (1.0, 3.14 / math.pi, 22 / 7 / math.pi)
_NOTHING: Numbers = MappingProxyType({})


def _three(value: float) -> float:
    return float(f"{value:.3g}")


def _cut_to_three(value: float) -> float:
    digits, _, exponent = f"{value:.11e}".partition("e")
    return float(f"{digits[:-9]}e{exponent}")


def _rectangular(value: complex, short: Callable[[float], float]) -> complex:
    return complex(short(value.real), short(value.imag))


def _polar(value: complex, short: Callable[[float], float]) -> complex:
    return from_polar(short(abs(value)), math.radians(short(math.degrees(phase(value)))))


_HABITS = ((_rectangular,), (_polar,), (_rectangular, _polar), (_polar, _rectangular))


class _Student:
    """Writes down a share of the results on the way, to three figures. Every other one cuts off the rest."""

    def __init__(self, number: int) -> None:
        self._fraction = random.Random(number).random
        self._share = (1.0, 0.7, 0.4)[number % 3]
        self._short = _cut_to_three if number % 2 else _three
        self.pi_error = _PI_ERRORS[number // 3 % 3]

    def write(self, value: complex) -> complex:
        if self._fraction() > self._share or not cmath.isfinite(value):
            return value
        if not value.imag:
            return self._short(value.real)
        for form in _HABITS[int(self._fraction() * len(_HABITS))]:
            value = form(value, self._short)
        return value


class Reworking:
    """One part's answer by a plan, from the givens and from any earlier answers that are `held`."""

    def __init__(
        self,
        template: Template,
        values: Mapping[str, float],
        part: Part,
        held: Numbers = _NOTHING,
        plan: Plan | None = None,
    ) -> None:
        self._template, self._values, self._part, self._held = template, values, part, held
        self._quantity = template.quantities[part.symbol]
        self._right = gathered(values)
        self.steps = steps_from(plan or template.plan, part.symbol, frozenset(held))
        self._ends: list[complex] = []
        self.value = self._worked(None)
        """With no rounding, in the shown unit."""

    @property
    def has_value(self) -> bool:
        return cmath.isfinite(self.value)

    @property
    def working(self) -> complex:
        """The value in working units."""
        if self._quantity.complex:
            return self.value * self._quantity.working(1)
        return self._quantity.working(self.value.real)

    @cached_property
    def tolerance(self) -> float:
        """As a distance from the value."""
        size = abs(self.value)
        low, high = tolerated(size, self._quantity, self._part.policy.tolerance)
        if self._part.policy.tolerance.kind == "figures":  # Each of two parts may be out by that much.
            return math.sqrt(2) * (high - low) / 2
        return high - size

    def radius(self) -> float:
        """How far from the value an answer is still accepted."""
        if self._part.policy.strict:
            return self.tolerance
        return max(
            self.tolerance, self._furthest(_STUDENTS) + band(self._part.policy.tolerance) * abs(self.value)
        )

    def span(self) -> Span:
        """What rounding reaches, for a real answer."""
        ends = [self.value.real, *(end.real for end in self._reached(_STUDENTS))]
        margin = band(self._part.policy.tolerance) * abs(self.value)
        return min(ends) - margin, max(ends) + margin

    def is_near(self, answer: complex) -> bool:
        if not self.has_value:
            return False
        gap = abs(answer - self.value)
        if gap > _FAR * abs(self.value) + self.tolerance and gap > _BEYOND_THE_FIRST * self._furthest(1):
            return False
        return gap <= 2 * self.tolerance + _BEYOND_THE_SCOUTS * self._furthest(_SCOUTS)

    def _furthest(self, students: int) -> float:
        return max((abs(end - self.value) for end in self._reached(students)), default=0.0)

    def accepts(self, answer: complex) -> bool:
        if not self.has_value:
            return False
        gap = abs(answer - self.value)
        return gap <= self.tolerance or (self.is_near(answer) and gap <= self.radius())

    def _reached(self, students: int) -> Iterator[complex]:
        self._ends += [self._worked(_Student(number)) for number in range(len(self._ends), students)]
        return filter(cmath.isfinite, self._ends[:students])

    def _worked(self, student: _Student | None) -> complex:
        numbers = {**self._right, **self._held}
        for step in self.steps:
            found = self._step(step, numbers, student)
            if not all(map(cmath.isfinite, found.values())):
                return NO_VALUE
            numbers |= {name: value for name, value in found.items() if name not in self._held}
        value = numbers[self._part.symbol]
        shown = (
            value * self._quantity.shown(1) if self._quantity.complex else self._quantity.shown(value.real)
        )
        return student.write(shown) if student else shown

    def _step(self, step: Step, numbers: Numbers, student: _Student | None) -> dict[str, complex]:
        write: Write = student.write if student else lambda value: value
        names = found_by(step)
        if step.formulas or len(names) < len(step.targets):
            roots = solutions(step, numbers, write)
        else:
            roots = self._real_roots(step, numbers, student.pi_error if student and _has_pi(step) else 1.0)
        real = (root for root in roots if all(map(cmath.isfinite, root.values())))
        nearest = min(real, key=self._distance(names), default=dict.fromkeys(names, NO_VALUE))
        return {name: self._written(name, value, write) for name, value in nearest.items()}

    def _distance(self, names: list[str]) -> Callable[[Numbers], float]:
        return lambda root: sum(abs(root[name] - self._right[name]) for name in names)

    def _written(self, name: str, value: complex, write: Write) -> complex:
        quantity = self._template.quantities[name]
        if quantity.complex:
            return write(value)
        return value if quantity.count else quantity.working(write(quantity.shown(value.real)).real)

    def _real_roots(self, step: Step, numbers: Numbers, error: float) -> list[dict[str, complex]]:
        at = spread_out(self._template, numbers)
        roots = step_roots(step, at, self._template.require)
        return [{name: each * error for name, each in zip(step.targets, root, strict=True)} for root in roots]


def _has_pi(step: Step) -> bool:
    return any(Pi() in each.walk() for each in step.equations)


@lru_cache(maxsize=4096)
def steps_from(plan: Plan, symbol: str, held: frozenset[str]) -> Plan:
    return steps_for(plan, [symbol], {*held, *map(angle_of, held)})


@lru_cache(maxsize=4096)
@lru_cache(maxsize=4096)
def rests_on_complex(template: Template, symbol: str) -> bool:
    return any(step.kind == "plane" for step in steps_for(template.plan, [symbol]))


def spread_out(template: Template, numbers: Numbers) -> dict[str, float]:
    """As a variant holds them."""
    values = real_among(numbers)
    for name in template.complex_unknowns:
        values[name], values[angle_of(name)] = abs(numbers[name]), phase(numbers[name])
    return values


def complex_mistakes(
    template: Template, values: Mapping[str, float], part: Part, held: Numbers = _NOTHING
) -> Iterator[tuple[Mistake, Reworking]]:
    """The named mistakes that change a part, other than by way of what is `held`."""
    right = Reworking(template, values, part, held).value
    for mistake in template.mistakes:
        wrong = Reworking(template, values, part, held, mistake.plan)
        if wrong.has_value and not cmath.isclose(wrong.value, right, rel_tol=1e-9):
            yield mistake, wrong


@lru_cache(maxsize=8)
def _keys(variant: Variant) -> list[tuple[Part, Reworking]]:
    parts = (each for each in variant.template.parts if each.traits.is_complex)
    return [(part, Reworking(variant.template, variant.values, part)) for part in parts]


def shows_in_the_plane(template: Template, plan: Plan, before: Part) -> bool:
    """Whether another plan reaches a complex part that comes before this one."""
    earlier = template.parts[: template.parts.index(before)]
    symbols = [part.symbol for part in earlier if part.traits.is_complex]
    return any(steps_for(plan, [symbol]) != steps_for(template.plan, [symbol]) for symbol in symbols)


def first_changed(variant: Variant, plan: Plan) -> tuple[Part, bool] | None:
    """The first complex part that another plan changes, and whether it would pass there."""
    for part, right in _keys(variant):
        if steps_from(plan, part.symbol, frozenset()) == right.steps:
            continue
        wrong = Reworking(variant.template, variant.values, part, plan=plan)
        if wrong.has_value and not cmath.isclose(wrong.value, right.value, rel_tol=1e-9):
            return part, right.accepts(wrong.value)
    return None


def mistakes_in_the_plane(variant: Variant) -> list[Mistake]:
    """Those that show in some complex part."""
    changes = ((mistake, first_changed(variant, mistake.plan)) for mistake in variant.template.mistakes)
    return [mistake for mistake, first in changes if first and not first[1]]


def hidden_in_the_plane(variant: Variant) -> str | None:
    """Why a mistake makes the variant unfair. Only the first complex part that it changes matters."""
    for mistake in variant.template.mistakes if variant.template.complex_unknowns else ():
        if (first := first_changed(variant, mistake.plan)) and first[1]:
            return (
                f"The mistake '{mistake.equation}' cannot be told from a right answer for {first[0].symbol}."
            )
    return None
