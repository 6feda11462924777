"""The answers that are correct: those within tolerance, and those that honest rounding reaches."""

from functools import lru_cache

from workings.generator.acceptance import spans
from workings.generator.acceptance.derivations import derivations_of
from workings.generator.acceptance.plane import Reworking, rests_on_complex
from workings.generator.acceptance.reach import HULL
from workings.generator.acceptance.replay import Replay
from workings.generator.acceptance.spans import Span
from workings.generator.acceptance.tolerance import tolerated
from workings.generator.model.template import Part, Policy, Template
from workings.generator.model.variant import Variant

_USUAL = Policy()
_SPREAD_AT_ZERO = 0.5
_SURELY_ROUNDING = 0.02


def accepted_ranges(variant: Variant, part: Part) -> list[Span]:
    """All that is marked `correct` for a numeric part, in its shown unit, sorted and disjoint."""
    template = variant.template
    quantity = template.quantities[part.symbol]
    ranges = [tolerated(variant.shown(part.symbol), quantity, part.policy.tolerance)]
    if not (part.policy.strict or quantity.count):
        replay = Replay(template, variant.values)
        for (derivation,) in derivations_of(template).honest((part.symbol,)):
            # Marking asks the hull first, so nothing beyond it is correct.
            for hull in replay.layer(HULL).ends(derivation, part.policy):
                ranges += spans.clipped(replay.ends(derivation, part.policy), hull)
        if rests_on_complex(template, part.symbol):
            ranges.append(Reworking(template, variant.values, part).span())
    return spans.merged(ranges)


@lru_cache(maxsize=8)
def _reworked(replay: Replay, part: Part) -> Reworking:
    return Reworking(replay.template, replay.values, part)


def rounding_reaches(replay: Replay, part: Part, answers: Span) -> bool:
    """Whether any of `answers` is correct by honest rounding. Far quicker than listing all that is."""
    if part.policy.strict or replay.template.quantities[part.symbol].count:
        return False
    routes = derivations_of(replay.template).honest((part.symbol,))
    reworked = _reworked(replay, part) if rests_on_complex(replay.template, part.symbol) else None
    if reworked and not any(map(reworked.is_near, answers)):
        return False
    for (derivation,) in routes:
        if replay.reaches(derivation, answers, part.policy):
            return True
    return bool(reworked and spans.overlap(answers, reworked.span()))


def rounding_spread(replay: Replay, part: Part) -> float:
    """How far rounding along the plan can move the answer, as a share of it."""
    key = replay.template.quantities[part.symbol].shown(replay.values[part.symbol])
    (derivation,) = derivations_of(replay.template).honest((part.symbol,))[0]
    low, high = replay.hull(derivation, _USUAL) or replay.layer(HULL).ends(derivation, _USUAL)[0]
    return max(high - key, key - low) / abs(key) if key else _SPREAD_AT_ZERO


@lru_cache(maxsize=4096)
def solved_with(template: Template, symbol: str) -> frozenset[str]:
    """The unknowns of the simultaneous relations that give it, itself among them. Empty if it stands alone."""
    for step in template.plan:
        together = frozenset((*step.targets, *(str(each.left) for each in step.substitutions)))
        if symbol in together and len(together) > 1:
            return together
    return frozenset()


def may_only_seem_rounded(variant: Variant, part: Part, value: float) -> bool:
    """Substituting back through simultaneous relations can magnify a rounding until it covers any error."""
    if not solved_with(variant.template, part.symbol):
        return False
    key = variant.shown(part.symbol)
    low, high = tolerated(key, variant.template.quantities[part.symbol], part.policy.tolerance)
    margin = _SURELY_ROUNDING * abs(key)
    return not low - margin <= value <= high + margin
