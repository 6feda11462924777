"""Whether a variant can be marked fairly."""

import math
from functools import lru_cache

from workings.generator.acceptance import spans
from workings.generator.acceptance.boundaries import near_a_boundary
from workings.generator.acceptance.derivations import chained, derivations_of
from workings.generator.acceptance.detours import Detour
from workings.generator.acceptance.mistakes import mistakes_in, passes
from workings.generator.acceptance.plane import hidden_in_the_plane, rests_on_complex, shows_in_the_plane
from workings.generator.acceptance.reach import HULL
from workings.generator.acceptance.replay import EVERYTHING, Replay
from workings.generator.acceptance.tolerance import EDGE, tolerated
from workings.generator.acceptance.verdicts import possible_answers, unknowns_of
from workings.generator.model.template import Mistake, Part, Template
from workings.generator.model.variant import Variant

_THIRD_FIGURE = 0.011
"""Typing a value to three figures moves it by less than this share."""


def unfairness(variant: Variant) -> str | None:
    """Why these numbers should be drawn again, as a sentence for the author; None if they will do."""
    replay = Replay(variant.template, variant.values)
    flip = _flipping_count(replay) or _flipping_verdict(replay) or near_a_boundary(replay)
    return flip or _hidden_mistake(variant, replay) or hidden_in_the_plane(variant)


def _flipping_count(replay: Replay) -> str | None:
    for symbol in _counts(replay.template):
        for (derivation,) in derivations_of(replay.template).honest((symbol,)):
            if math.isnan(replay.value(derivation)):
                continue
            try:
                low, high = spans.whole(replay.layer(HULL).raw(derivation))
            except spans.UNBOUNDED:
                low, high = 0, 1
            if low != high:
                return f"Honest rounding can change the count {symbol}."
    return None


def _flipping_verdict(replay: Replay) -> str | None:
    template = replay.template
    for part in template.parts:
        if not part.traits.has_cases:
            continue
        for route in derivations_of(template).honest(unknowns_of(template, part.symbol)):
            is_real = not any(math.isnan(replay.value(each)) for each in route)
            if (
                is_real
                and len(possible_answers(template.verdicts[part.symbol], replay.layer(HULL), route)) > 1
            ):
                return f"Honest rounding can change the verdict {part.symbol}."
    return None


def _hidden_mistake(variant: Variant, replay: Replay) -> str | None:
    """Only the first part that a mistake alters matters: after that, it is followed through."""
    near: dict[str, spans.Span] = {}
    for mistake, places in _places(replay.template):
        for part, detour in places:
            value, right = detour.value(variant), variant.values[part.symbol]
            if math.isnan(value) or math.isclose(value, right, rel_tol=EDGE, abs_tol=1e-300):
                continue
            if part.symbol not in near:
                near[part.symbol] = _near_enough(replay, part)
            shown = replay.template.quantities[part.symbol].shown(value)
            (low, high), margin = near[part.symbol], _THIRD_FIGURE * abs(shown)
            if low <= shown + margin and shown - margin <= high and passes(replay, part, shown):
                return (
                    f"The mistake '{mistake.equation}' cannot be told from a right answer for {part.symbol}."
                )
            break
    return None


def _near_enough(replay: Replay, part: Part) -> spans.Span:
    """It holds all that is correct, so it rules out most mistakes, and is found once for all of them."""
    template, quantity = replay.template, replay.template.quantities[part.symbol]
    if rests_on_complex(template, part.symbol):
        return EVERYTHING
    near = [tolerated(quantity.shown(replay.values[part.symbol]), quantity, part.policy.tolerance)]
    if not (part.policy.strict or quantity.count):
        for (derivation,) in derivations_of(template).honest((part.symbol,)):
            hull = replay.hull(derivation, part.policy)
            near += [hull] if hull else replay.layer(HULL).ends(derivation, part.policy)
    return HULL.of(near)


@lru_cache(maxsize=512)
def _counts(template: Template) -> tuple[str, ...]:
    """Those that are asked for, or that an answer depends on."""
    planned = chained(template.plan)
    asked = [part.symbol for part in template.parts if part.traits.has_number]
    asked += [
        s for part in template.parts if part.traits.has_cases for s in unknowns_of(template, part.symbol)
    ]
    needed = dict.fromkeys(name for symbol in asked for name in planned[symbol].sources)
    return tuple(name for name in needed if template.quantities[name].count)


@lru_cache(maxsize=512)
def _places(template: Template) -> list[tuple[Mistake, list[tuple[Part, Detour]]]]:
    """For each named mistake, the parts in which it can show."""
    shown = [
        (mistake, part, detour)
        for part in template.parts
        if part.traits.has_number
        for mistake, detour in mistakes_in(template, part.symbol)
        if not shows_in_the_plane(template, mistake.plan, part)
    ]
    return [
        (mistake, [(part, detour) for other, part, detour in shown if other is mistake])
        for mistake in template.mistakes
    ]
