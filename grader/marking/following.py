"""Follow-through: whether an answer is right, given the student's own earlier answers."""

import math
from collections.abc import Iterator
from functools import lru_cache
from typing import NamedTuple

from workings.generator.acceptance import spans
from workings.generator.acceptance.accepted import rounding_spread
from workings.generator.acceptance.derivations import Derivation, Route, derivations_of
from workings.generator.acceptance.reach import HULL, UNROUNDED
from workings.generator.acceptance.replay import Replay
from workings.generator.acceptance.spans import Span
from workings.generator.acceptance.tolerance import EDGE, is_zero, tolerated
from workings.generator.acceptance.verdicts import possible_answers, unknowns_of
from workings.generator.model.template import Part, Quantity, Template
from workings.grader.parsing.model import REMEMBERED, Candidate

_WILD = 10
"""An answer this many times too large or too small may have been chosen to swamp the next part."""
_PLAUSIBLE = 2
_SAME = 0.01
_ALIKE = 0.04
_CARRIED = 0.03
"""How far beyond its tolerance rounding may move a carried answer, before a person has to look."""
_LIKELY = 1 / 3
"""The share of the spread of rounding within which most people land. Its ends need every rounding to go one way."""
_INFERRED = 0.02
_MOST_BEHIND = 0.05


class Earlier(NamedTuple):
    """An answer that later parts may be worked from."""

    name: str
    """Of its part, as feedback gives it."""
    symbol: str
    value: float
    """In the shown unit."""
    typed: Candidate
    explained: bool = False
    """It comes from a diagnosed mistake, so it was worked out and not picked."""
    correct: bool = False


class Followed(NamedTuple):
    carried: tuple[Earlier, ...]
    trivial: bool = False
    """It follows, but takes no knowledge, and so earns nothing."""
    doubtful: bool = False
    """Trivial by the rule, yet it may be honest work."""
    vague: bool = False
    """It fits, but so would many other answers."""
    inferred: bool = False
    """It is vague, and rests on a step that was worked backwards."""


class Following:
    """One student's answers to one question, so far."""

    def __init__(self, replay: Replay, earlier: list[Earlier]) -> None:
        self._replay, self._template = replay, replay.template
        self._earlier = earlier
        self._seen = 0
        self._carried: dict[str, Earlier] = {}
        self._behind: dict[str, set[str]] = {}
        """For each answer that followed through, all those that it came from."""

    def carried(self) -> dict[str, Earlier]:
        """The earlier answers that are not just the exact value, rounded."""
        if self._seen == len(self._earlier):
            return self._carried
        for answer in self._earlier[self._seen :]:
            quantity = self._template.quantities[answer.symbol]
            low, high = _stands_for(answer, quantity)
            low, high = quantity.working(low), quantity.working(high)
            if not low <= self._replay.values[answer.symbol] <= high:
                self._carried[answer.symbol] = answer
                self._replay.carried[answer.symbol] = quantity.working(answer.value), (low, high)
        self._seen = len(self._earlier)
        return self._carried

    def number(self, part: Part, answer: float) -> Followed | None:
        """The simplest route that gives `answer`; a trivial one only if there is no other."""
        refused = None
        if not self.carried():
            return None
        for derivation in self._giving(part, answer):
            followed = self._weighed(part, derivation, answer)
            if not followed.trivial:
                behind = (self._behind.get(name, ()) for name in derivation.carried)
                self._behind[part.symbol] = set(derivation.carried).union(*behind)
                return followed
            refused = refused or followed
        return refused

    def verdict(self, part: Part, answer: str) -> Followed | None:
        layer = self._replay.layer(UNROUNDED if part.policy.strict else HULL)
        for route in self._routes(unknowns_of(self._template, part.symbol)):
            if any(math.isnan(self._replay.value(each)) for each in route):
                continue
            carried = self._carried_by(route)
            # With few answers to choose from, any absurd number would lead to one of them.
            is_earned = not any(self.is_barren(each) or self._is_absurd(each) for each in carried)
            if is_earned and answer in possible_answers(self._template.verdicts[part.symbol], layer, route):
                return Followed(carried)
        return None

    def outcomes(self, part: Part) -> list[tuple[Followed, float]]:
        """What each route gives from the earlier answers, in the shown unit, for an appeal."""
        values = [(d, self._shown(d)) for (d,) in self._routes((part.symbol,))]
        return [(self._weighed(part, d, value), value) for d, value in values if not math.isnan(value)]

    def is_barren(self, earlier: Earlier) -> bool:
        """Zero, one and a copy of a given can be written down by anyone."""
        quantity = self._template.quantities[earlier.symbol]
        value = quantity.working(earlier.value)
        if earlier.value == 0:
            return True
        if earlier.explained:
            return False
        if math.isclose(value, 1) or earlier.value == 1:
            return True
        alike = _knowns_like(self._template, earlier.symbol)
        return any(math.isclose(value, self._replay.values[symbol]) for symbol in alike)

    def _routes(self, symbols: tuple[str, ...]) -> list[Route]:
        if not self.carried():
            return []
        right = frozenset([each.symbol for each in self._earlier if each.symbol not in self._carried])
        routes = derivations_of(self._template).carrying(symbols, frozenset(self._carried), right)
        return self._credible(routes)

    def _credible(self, routes: list[Route]) -> list[Route]:
        """A correct answer is no sign of an error in the steps behind it."""
        correct = {each.symbol for each in self._carried.values() if each.correct}
        if not correct:
            return routes
        return [r for r in routes if not any(d.inferred_from and d.inferred_from <= correct for d in r)]

    def _carried_by(self, route: Route) -> tuple[Earlier, ...]:
        return tuple(e for e in self._carried.values() if any(e.symbol in d.carried for d in route))

    def _giving(self, part: Part, answer: float) -> Iterator[Derivation]:
        """Those within tolerance come first, since they need no replay."""
        quantity = self._template.quantities[part.symbol]
        others = []
        for (derivation,) in self._routes((part.symbol,)):
            value = self._shown(derivation)
            if not math.isfinite(value):
                continue
            low, high = tolerated(value, quantity, part.policy.tolerance)
            if low <= answer <= high:
                yield derivation
            else:
                others.append(derivation)
        yield from (each for each in others if self._replay.reaches(each, (answer, answer), part.policy))

    def _weighed(self, part: Part, derivation: Derivation, answer: float) -> Followed:
        followed = self._judged(derivation, answer)
        if not followed.trivial and self._is_vague(part, derivation, answer):
            return followed._replace(trivial=True, vague=True, inferred=self._is_inferred(derivation))
        return followed

    def _is_vague(self, part: Part, derivation: Derivation, answer: float) -> bool:
        """Rounding along this route could give the answer, but so could a second error."""
        quantity, value = self._template.quantities[part.symbol], self._shown(derivation)
        low, high = tolerated(value, quantity, part.policy.tolerance)
        beyond = max(low - answer, answer - high)
        if disowned := self._disowned(derivation):
            # People do work round a wrong answer, but hardly while they use what came of it.
            is_mixed = any(disowned & self._behind.get(name, set()) for name in derivation.carried)
            return is_mixed or beyond > 0 or bool(derivation.inferred_from)
        if beyond <= 0:
            return False
        if self._is_inferred(derivation):
            return beyond > self._inferred_share(part, derivation) * abs(value)
        if quantity.count:
            return False
        # The figures that the calculator held beyond those of an earlier answer are no error.
        ends = self._replay.layer(UNROUNDED).ends(derivation, part.policy)
        unseen = max((end[1] - value if answer > value else value - end[0] for end in ends), default=0)
        share = max(_CARRIED, _LIKELY * rounding_spread(self._replay, part))
        return beyond > unseen + share * abs(value)

    def _is_inferred(self, derivation: Derivation) -> bool:
        """False also for a route that works backwards only to come round to what a direct one gives."""
        direct = (each for (each,) in self._routes((derivation.symbol,)) if not each.inferred_from)
        value = self._replay.value(derivation)
        return bool(derivation.inferred_from) and not any(
            math.isclose(self._replay.value(each), value) for each in direct
        )

    def _inferred_share(self, part: Part, derivation: Derivation) -> float:
        """An answer may say so little of a step behind it that, worked backwards, it would fit anything."""
        sources = [each for each in self._template.parts if each.symbol in derivation.inferred_from]
        behind = max(rounding_spread(self._replay, each) for each in sources)
        return _INFERRED + rounding_spread(self._replay, part) + min(behind, _MOST_BEHIND)

    def _disowned(self, derivation: Derivation) -> set[str]:
        """The student's wrong answers for which this route finds another value."""
        return {
            symbol
            for symbol, earlier in self._carried.items()
            if not earlier.correct
            and (source := derivation.sources.get(symbol))
            and not math.isclose(self._shown(source), earlier.value, rel_tol=_ALIKE)
        }

    def _shown(self, derivation: Derivation) -> float:
        return self._template.quantities[derivation.symbol].shown(self._replay.value(derivation))

    def _judged(self, derivation: Derivation, answer: float) -> Followed:
        quantity = self._template.quantities[derivation.symbol]
        carried = self._carried_by((derivation,))
        picked = [each for each in carried if not each.explained]
        if is_trivial(self._shown(derivation), quantity):
            return Followed(carried, trivial=True)
        if any(is_trivial(answer, quantity) or self._swamps(each, derivation) for each in picked):
            return Followed(carried, trivial=True)
        barren = list(filter(self.is_barren, carried))
        doubtful = bool(barren) and all(self._is_within(each, _PLAUSIBLE) for each in barren)
        return Followed(carried, bool(barren), doubtful)

    def _swamps(self, earlier: Earlier, derivation: Derivation) -> bool:
        """Whether it is so large or small that the result is a copy of it, or no longer depends on it."""
        if self._is_within(earlier, _WILD):
            return False
        value, _ = self._replay.carried[earlier.symbol]
        doubled = self._replay.holding(earlier.symbol, 2 * value)
        result = abs(self._replay.value(derivation))
        return any(math.isclose(result, abs(x), rel_tol=_SAME) for x in (value, doubled.value(derivation)))

    def _is_within(self, earlier: Earlier, factor: float) -> bool:
        key = self._template.quantities[earlier.symbol].shown(self._replay.values[earlier.symbol])
        return abs(key) / factor <= abs(earlier.value) <= abs(key) * factor

    def _is_absurd(self, earlier: Earlier) -> bool:
        quantity = self._template.quantities[earlier.symbol]
        usual = max(abs(quantity.typical), abs(quantity.shown(self._replay.values[earlier.symbol])))
        return not earlier.explained and not usual / _WILD**2 <= abs(earlier.value) <= usual * _WILD


@lru_cache(maxsize=4096)
def _knowns_like(template: Template, symbol: str) -> list[str]:
    """Those that an answer could be a copy of."""
    own, quantities = template.quantities[symbol], template.quantities
    return (
        []
        if own.count
        else [s for s in template.knowns if quantities[s].works_in.dimension == own.works_in.dimension]
    )


def is_trivial(value: float, quantity: Quantity) -> bool:
    """Zero, or a ratio of one. `value` is in the shown unit."""
    is_ratio = not any(quantity.unit.dimension) and not quantity.unit.angle
    return is_zero(value, quantity) or (is_ratio and math.isclose(quantity.working(value), 1, rel_tol=1e-12))


def _stands_for(earlier: Earlier, quantity: Quantity) -> Span:
    """All that rounds or cuts to what was typed, but never more widely than at three figures."""
    value, typed = earlier.value, earlier.typed
    if quantity.count or not typed.number:
        return spans.widened((value, value), EDGE)
    place = (
        _place(typed.number, typed.last_place, typed.figures)
        if value == typed.value
        else spans.third_figure(value)
    )
    low, high = (value - place / 2, value + place) if value > 0 else (value - place, value + place / 2)
    return spans.widened((low, high), EDGE)


@lru_cache(maxsize=REMEMBERED)
def _place(number: float, last_place: float, figures: int) -> float:
    """The zeros of 1200 may only be holding places."""
    is_round = math.isclose(spans.nearest(number, spans.third_figure(number)), number)
    return last_place * 10.0 ** (figures - 3) if is_round else last_place
