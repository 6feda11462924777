"""The values that a template's named mistakes give."""

import math
from functools import lru_cache

from workings.generator.acceptance import spans
from workings.generator.acceptance.accepted import rounding_reaches
from workings.generator.acceptance.detours import Detour, Detours
from workings.generator.acceptance.replay import Replay
from workings.generator.acceptance.tolerance import tolerated
from workings.generator.model.template import Mistake, Part, Template
from workings.generator.model.variant import Variant


@lru_cache(maxsize=4096)
def mistakes_in(
    template: Template, symbol: str, answered: frozenset[str] = frozenset()
) -> tuple[tuple[Mistake, Detour], ...]:
    """The named mistakes that can show in one unknown, other than by way of what is `answered`."""
    detours = ((each, Detour.of(template, each.plan, symbol, answered)) for each in template.mistakes)
    return tuple((mistake, detour) for mistake, detour in detours if detour)


@lru_cache(maxsize=4096)
def mistaken_detours(template: Template, symbol: str, answered: frozenset[str]) -> Detours:
    """Those of `mistakes_in`, in its order."""
    return Detours(
        (detour for _, detour in mistakes_in(template, symbol, answered)), template.quantities[symbol]
    )


def mistake_values(variant: Variant, part: Part) -> list[tuple[Mistake, float]]:
    """What each named mistake gives for a numeric part, in its shown unit, where that is not also correct."""
    replay = Replay(variant.template, variant.values)
    quantity = variant.template.quantities[part.symbol]
    values = [
        (mistake, quantity.shown(detour.value(variant)))
        for mistake, detour in mistakes_in(variant.template, part.symbol)
    ]
    return [(each, value) for each, value in values if not (math.isnan(value) or passes(replay, part, value))]


def passes(replay: Replay, part: Part, value: float) -> bool:
    """Whether `value`, in the shown unit, might be marked correct once it is typed to three figures."""
    quantity = replay.template.quantities[part.symbol]
    typed = (value, value) if quantity.count else spans.rounded((value, value))
    key = quantity.shown(replay.values[part.symbol])
    right = tolerated(key, quantity, part.policy.tolerance)
    return spans.overlap(typed, right) or rounding_reaches(replay, part, typed)
