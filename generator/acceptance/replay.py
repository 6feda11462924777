"""Works a problem again as people do, to find every value that honest rounding can reach."""

import copy
import math
from collections.abc import Callable, Mapping
from functools import lru_cache, partial
from typing import Any, Generic

from workings.generator.acceptance import spans
from workings.generator.acceptance.derivations import Derivation, Method
from workings.generator.acceptance.fitting import fitted
from workings.generator.acceptance.formulas import Formulas
from workings.generator.acceptance.hulls import hull_function
from workings.generator.acceptance.reach import HULL, SETS, UNROUNDED, Reach, T
from workings.generator.acceptance.spans import Span
from workings.generator.acceptance.tolerance import band
from workings.generator.algebra.expression import Expr
from workings.generator.algebra.program import Programs, Written
from workings.generator.model.template import Policy, Quantity, Template
from workings.generator.solver.evaluating import step_roots

EVERYTHING: Span = (-math.inf, math.inf)
_PIECES = 6
_ACCELERATION = (1, 0, -2, 0, 0, 0, 0)
_GRAVITY = (9.8, 9.81)
_TYPING = 1e-4
"""Gives a rounded result some width, so that it still fits when it is typed in another unit."""
_NUDGE = 1e-4
_ITERATION = 0.003
"""How far from a root someone stops who finds it by trial."""


class Replay:
    """One set of `values`, exact and in working units. Nothing is worked out until it is asked for."""

    def __init__(self, template: Template, values: Mapping[str, float]) -> None:
        self.template, self.values = template, values
        self.carried: dict[str, tuple[float, Span]] = {}
        """A student's earlier answers, in working units, each with all that it may stand for."""
        self._results: dict[Derivation, tuple[float, Expr | None]] = {}
        self._layers: dict[Reach[Any], Layer[Any]] = {}
        self._loose: dict[str, tuple[float, ...]] | None = None
        self._keyed: dict[str, Span] = {}
        self._hulls: dict[tuple[Derivation, float], Span] = {}
        self._programs: Programs[tuple[Derivation, float]] | None = None

    def value(self, derivation: Derivation) -> float:
        """What it gives with no rounding; NaN if this route has no result here."""
        return self.result(derivation)[0]

    def reaches(self, derivation: Derivation, answers: Span, policy: Policy) -> bool:
        """Whether rounding along this route can end among `answers`, which are in the shown unit."""
        if not policy.strict and (hull := self.hull(derivation, policy)):
            is_near = answers[0] <= hull[1] and hull[0] <= answers[1]
            return is_near and any(spans.overlap(answers, end) for end in self.ends(derivation, policy))
        for roughly in self.layer(UNROUNDED if policy.strict else HULL).ends(derivation, policy):
            if spans.overlap(answers, roughly):
                return policy.strict or any(spans.overlap(answers, e) for e in self.ends(derivation, policy))
        return False

    def hull(self, derivation: Derivation, policy: Policy) -> Span | None:
        """The end that the `HULL` layer gives if the route has a result; None if there is no quick way to it."""
        key = derivation, band(policy.tolerance)
        if hull := self._hulls.get(key):
            return hull
        self._programs = self._programs or _hull_programs(self.template, tuple(self._looseness()))
        written = self._programs.get(key)
        try:
            found = written and written(self.values, self._keyed, self.carried)
        except spans.UNBOUNDED:
            return None
        if found:
            hull = self._hulls[key] = spans.widened(found[0], _TYPING)
        return hull

    def ends(self, derivation: Derivation, policy: Policy) -> list[Span]:
        """All the final answers, in the shown unit, of students who round along this route."""
        ends = self.layer(SETS).ends(derivation, policy)
        shared = derivation.shared()
        return spans.clipped(ends, self._bound(derivation, shared, policy)) if shared and ends else ends

    def _bound(self, derivation: Derivation, shared: Derivation, policy: Policy) -> Span:
        """A value that is used twice cannot be at its lowest in one place and its highest in the other."""
        hull = self.layer(HULL)
        try:
            pieces = spans.divided(hull.raw(shared), _PIECES)
        except spans.UNBOUNDED:
            return EVERYTHING
        return HULL.of([end for p in pieces for end in hull.supposing(shared, p).ends(derivation, policy)])

    def layer(self, reach: Reach[T]) -> "Layer[T]":
        if reach not in self._layers:
            self._layers[reach] = Layer(self, reach, self._looseness())
        return self._layers[reach]

    def _looseness(self) -> dict[str, tuple[float, ...]]:
        """The givens that not everyone keys in alike: g, and those that run past three figures once converted."""
        if self._loose is None:
            loose, values = {}, self.values
            for symbol, is_acceleration in _single_knowns(self.template):
                if found := _loose_forms(values[symbol], is_acceleration):
                    loose[symbol], self._keyed[symbol] = found
            self._loose = loose
        return self._loose

    def result(self, derivation: Derivation) -> tuple[float, Expr | None]:
        """The unrounded value, and the formula that gives it, where there is one."""
        found = self._results.get(derivation)
        if found is None:
            found = self._results[derivation] = self._solve(derivation)
        return found

    def inputs(self, derivation: Derivation) -> dict[str, float]:
        return {**self.values, **{each.symbol: self.value(each) for each in derivation.inputs}}

    def root_near(self, method: Method, at: Mapping[str, float], near: float) -> float:
        """For a step with no formula."""
        assert method.step
        place = method.step.targets.index(method.symbol)
        known = {name: at[name] for name in (*self.template.knowns, *method.inputs)}
        roots = [root[place] for root in step_roots(method.step, known, self.template.require)]
        return min(roots, key=lambda root: abs(root - near), default=math.nan)

    def holding(self, symbol: str, value: float) -> "Replay":
        """The same student, had they held exactly this value for one step."""
        other = Replay(self.template, self.values)
        other.carried = self.carried | {symbol: (value, (value, value))}
        if self._loose is not None:
            other._loose, other._keyed = self._loose, self._keyed
        return other

    def _fitted(self, method: Method, forwards: Derivation) -> float:
        answer = self.carried[forwards.symbol][0]

        def gap(value: float) -> float:
            return self.holding(method.symbol, value).value(forwards) - answer

        return fitted(gap, self.values[method.symbol], method.outwards)

    def _solve(self, derivation: Derivation) -> tuple[float, Expr | None]:
        method, exact = derivation.method, self.values[derivation.symbol]
        if method is None:
            return self.carried[derivation.symbol][0], None
        if method.forwards:
            return self._fitted(method, method.forwards), None
        if not derivation.carried and not derivation.departures:
            return exact, method.formula(self.values, self.values)
        at = self.inputs(derivation)
        for each in derivation.inputs:
            if math.isnan(at[each.symbol]):
                return math.nan, None
        if not method.roots:
            return self.root_near(method, at, exact), None
        formula = method.formula(self.values, at)
        return formula.evaluate(at) if formula else math.nan, formula


class Layer(Generic[T]):
    """What each derivation reaches, followed in one way."""

    def __init__(self, replay: Replay, reach: Reach[T], loose: Mapping[str, tuple[float, ...]]) -> None:
        self._replay, self._reach = replay, reach
        self._formulas, self._writers, self._finishers = _compiled(replay.template, reach, tuple(loose))
        self._knowns = {name: _keyed_in(reach, values) for name, values in loose.items()}
        self._raw: dict[Derivation, T] = {}
        self._written: dict[Derivation, T] = {}
        self._ends: dict[tuple[Derivation, float], list[Span]] = {}

    def ends(self, derivation: Derivation, policy: Policy) -> list[Span]:
        """The final answers of students who take this route, in the shown unit."""
        key = derivation, band(policy.tolerance)
        if key not in self._ends:
            self._ends[key] = self._finished(*key)
        return self._ends[key]

    def supposing(self, derivation: Derivation, raw: T) -> "Layer[T]":
        """The same, for students whose calculator shows `raw` for one value on the way."""
        layer = copy.copy(self)
        layer._raw, layer._written = (
            {each: value for each, value in known.items() if derivation.symbol not in each.sources}
            for known in (self._raw, self._written)
        )
        layer._raw[derivation], layer._ends = raw, {}
        return layer

    def _finished(self, derivation: Derivation, share: float) -> list[Span]:
        if math.isnan(self._replay.value(derivation)):
            return []
        try:
            reached = self._finishers(derivation.symbol, share)(self.raw(derivation))
        except spans.UNBOUNDED:
            return [EVERYTHING] if self._reach is HULL else []
        return [spans.widened(span, _TYPING) for span in self._reach.parts(reached)]

    def worked(self, formula: Expr, inputs: tuple[Derivation, ...], written: tuple[Expr, ...] = ()) -> T:
        loose = self._knowns.copy()
        for each in inputs:
            if each not in self._written:
                self._written[each] = self._writers[each.symbol](self.raw(each))
            loose[each.symbol] = self._written[each]
        result: T = self._formulas.worked(formula, written)(self._replay.values, loose)
        return result

    def raw(self, derivation: Derivation) -> T:
        """What the calculator shows, in working units."""
        if derivation not in self._raw:
            value, formula = self._replay.result(derivation)
            method = derivation.method
            if method is None:
                reached = self._reach.of([self._replay.carried[derivation.symbol][1]])
            elif formula:
                reached = self.worked(formula, derivation.inputs, method.written)
            elif method.forwards:
                reached = self._reach.of([self._fitting(derivation.symbol, method.forwards, value)])
            else:
                reached = self._reach.of([self._by_trial(derivation, method, value)])
            self._raw[derivation] = reached
        return self._raw[derivation]

    def _fitting(self, symbol: str, forwards: Derivation, value: float) -> Span:
        """The values near this one that rounding along `forwards` could turn into the student's answer."""
        here, nudged = (self._replay.holding(symbol, x) for x in (value, value * (1 + _NUDGE)))
        slope = (nudged.value(forwards) - here.value(forwards)) / (value * _NUDGE)
        reached = here.layer(UNROUNDED if self._reach is UNROUNDED else HULL).raw(forwards)
        gaps = spans.add(self._replay.carried[forwards.symbol][1], spans.negate(reached))
        return spans.scaled(gaps, 1 / slope, value) if math.isfinite(slope) else (value, value)

    def _by_trial(self, derivation: Derivation, method: Method, value: float) -> Span:
        """With no formula to follow, move each input to its extremes and add up what the root does."""
        at = self._replay.inputs(derivation)
        moved = {name: self._knowns[name] for name in method.inputs if name in self._knowns}
        moved |= {each.symbol: self._writers[each.symbol](self.raw(each)) for each in derivation.inputs}
        is_exact = self._reach is UNROUNDED or (method.step and method.step.formulas)
        total = spans.widened((value, value), 0 if is_exact else _ITERATION)
        for name, reached in moved.items():
            extremes = HULL.of(self._reach.parts(reached))
            roots = [self._replay.root_near(method, at | {name: end}, value) for end in extremes]
            shifts = [0.0, *(root - value for root in roots if not math.isnan(root))]
            total = spans.add(total, (min(shifts), max(shifts)))
        return total


@lru_cache(maxsize=2048)
def _single_knowns(template: Template) -> list[tuple[str, bool]]:
    quantities = (template.quantities[symbol] for symbol in template.knowns)
    return [(q.symbol, q.works_in.dimension == _ACCELERATION) for q in quantities if not q.is_list]


@lru_cache(maxsize=4096)
def _loose_forms(value: float, is_acceleration: bool) -> tuple[tuple[float, ...], Span] | None:
    """With the hull of what is keyed in."""
    forms: tuple[float, ...] = (value,)
    if is_acceleration and 9.79 < value < 9.82:
        forms += _GRAVITY
    elif not abs(float(f"{value:.3g}") - value) > 1e-12 * abs(value):
        return None
    return forms, _keyed_in(HULL, forms)


@lru_cache(maxsize=4096)
def _keyed_in(reach: Reach[T], forms: tuple[float, ...]) -> T:
    return reach.rounded(reach.either(*forms))


@lru_cache(maxsize=2048)
def _compiled(
    template: Template, reach: Reach[T], loose_knowns: tuple[str, ...]
) -> tuple[Formulas[T], dict[str, Callable[[T], T]], Callable[[str, float], Callable[[T], T]]]:
    """The template's formulas; how each unknown is written down on the way; and how as a final answer."""
    quantities = template.quantities
    writers = {s: _writer(reach, quantities[s], quantities[s].shown) for s in template.unknowns}

    @lru_cache
    def finisher(symbol: str, share: float) -> Callable[[T], T]:
        quantity = quantities[symbol]
        factor, offset = _linear(quantity.shown)
        margin = 0 if quantity.count else share
        show = reach.unary(lambda span: spans.widened(spans.scaled(span, factor, offset), margin))
        write = _writer(reach, quantity, quantity.working)
        return lambda raw: write(show(raw))

    found = frozenset(template.unknowns)
    return Formulas(reach, found.union(loose_knowns), found), writers, finisher


@lru_cache(maxsize=2048)
def _hull_programs(template: Template, loose_knowns: tuple[str, ...]) -> Programs[tuple[Derivation, float]]:
    def write(key: tuple[Derivation, float]) -> Written | None:
        (derivation, share), (_, writers, finisher) = key, _compiled(template, HULL, loose_knowns)
        return hull_function(derivation, loose_knowns, writers, finisher(derivation.symbol, share))

    return Programs(write)


def _writer(reach: Reach[T], quantity: Quantity, to_other_unit: Callable[[float], float]) -> Callable[[T], T]:
    """Rounds a quantity in both of its units, where they have different digits."""
    if quantity.count:
        return reach.unary(spans.whole)
    factor, offset = _linear(to_other_unit)
    is_decimal = not offset and math.isclose(factor, 10 ** round(math.log10(factor)))
    return reach.rounded if is_decimal else partial(reach.rounded_in, factor=factor, offset=offset)


def _linear(conversion: Callable[[float], float]) -> tuple[float, float]:
    offset = conversion(0.0)
    return conversion(1.0) - offset, offset
