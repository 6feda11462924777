"""Draws a variant's givens, and draws again until they make a sound and fair problem."""

import math
import random
from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import dataclass, field, replace
from decimal import Decimal
from functools import lru_cache, partial
from hashlib import sha256
from itertools import islice, pairwise
from types import MappingProxyType
from typing import TypeVar

from workings.generator.acceptance.fairness import unfairness
from workings.generator.algebra.expression import Call, Expr
from workings.generator.common.errors import WorkingsError, in_words
from workings.generator.common.identity import cached_by_identity
from workings.generator.common.numerals import NOISE, exactly, round_to_figures, to_figures
from workings.generator.common.value_list import MOST_VALUES
from workings.generator.model.template import Draw, Quantity, Range, Template
from workings.generator.model.variant import Variant
from workings.generator.solver.cases import misfit_words, misfits, why_stuck
from workings.generator.solver.evaluating import (
    Outcome,
    follow,
    follow_whole_plan,
    no_solution,
    relation_holds,
    working_values,
)
from workings.generator.solver.integrals import unsound_integrals
from workings.generator.units import Measure
from workings.generator.variants.lists import with_lengths

T = TypeVar("T")
MAX_DRAWS = 3000
_DRAWS_BEFORE_SETTLING = 300
"""Once a draw that could be used with a warning is in hand, how long to look for a better one."""
_NO_PINS: Mapping[str, Measure] = MappingProxyType({})
_Picker = Callable[[Mapping[str, float], float], str | None]
"""From the values so far and a throw, to a given's number."""


class Dice:
    """Random choices that depend on the seed alone. Python keeps only `random()` stable across versions."""

    def __init__(self, seed: str) -> None:
        self.fraction = random.Random(int.from_bytes(sha256(seed.encode(errors="replace")).digest())).random

    def below(self, count: int) -> int:
        return int(self.fraction() * count)

    def shuffled(self, items: Iterable[T]) -> list[T]:
        return sorted(items, key=lambda _: self.fraction())


@dataclass(slots=True)
class Throw:
    """One throw of the dice, and what is wrong with it."""

    givens: dict[str, Measure]
    outcome: Outcome
    faults: list[str] = field(default_factory=list)
    """Why it makes no sound problem, each as a sentence."""
    contradicted: tuple[int, ...] = ()
    """The indexes of relations that its values do not satisfy."""
    strays: bool = False
    """A pinned value lies outside a range that depends on what was drawn."""
    is_groundless: bool = False
    """An integral's closed form does not hold, so its values are wrong."""

    def is_usable(self, is_pinned: bool) -> bool:
        """What pinned values force is only a warning."""
        return not (self.outcome.stuck or self.contradicted or self.is_groundless) and (
            is_pinned or not self.faults
        )


def draw_variant(
    template: Template, seed: str, pinned: Mapping[str, Measure] = _NO_PINS, *, for_marking: bool = True
) -> Variant:
    """The same seed gives the same variant. Pinned values are used as typed; what they force is a warning.

    A variant that is not `for_marking` need not be one that can be marked fairly.
    """
    orders = _option_orders(template, seed)
    best: tuple[tuple[int, bool, bool], Variant] | None = None
    faults: list[str] = []
    for count, attempt in enumerate(islice(attempts(template, seed, pinned), _most_draws(template, pinned))):
        faults += attempt.faults
        if attempt.is_usable(bool(pinned)):
            flaws, variant = _judged(template, attempt, orders, for_marking)
            variant = _worded(variant, seed)
            if not any(flaws):
                return variant
            if best is None or flaws < best[0]:
                best = flaws, variant
        if best and not best[0][0] and count >= _DRAWS_BEFORE_SETTLING:
            break
    if best:
        return best[1]
    raise _no_draw(template, attempt.outcome, pinned, Counter(faults))


def _worded(variant: Variant, seed: str) -> Variant:
    """By dice of its own, so that adding a wording changes no numbers."""
    count = len(variant.template.wordings)
    return replace(variant, wording=Dice(f"{seed}/ wording").below(count)) if count > 1 else variant


def _option_orders(template: Template, seed: str) -> dict[str, tuple[int, ...]]:
    return {
        part.symbol: tuple(Dice(f"{seed}/{part.symbol}").shuffled(range(len(part.options))))
        for part in template.parts
        if part.traits.is_shuffled
    }


def _most_draws(template: Template, pinned: Mapping[str, Measure]) -> int:
    return MAX_DRAWS if any(draw.symbol not in pinned for draw in template.draws) else 1


def _judged(
    template: Template, attempt: Throw, orders: dict[str, tuple[int, ...]], for_marking: bool
) -> tuple[tuple[int, bool, bool], Variant]:
    """Its flaws, the gravest first, and its variant with a warning for each."""
    variant = Variant(template, attempt.givens, attempt.outcome.values, attempt.outcome.roots, orders)
    unfair = unfairness(variant) if for_marking and not attempt.faults else None
    if warnings := tuple(filter(None, [*attempt.faults, unfair])):
        variant = replace(variant, warnings=warnings)
    return (len(attempt.faults), attempt.strays, bool(unfair)), variant


def _no_draw(
    template: Template, last: Outcome, pinned: Mapping[str, Measure], faults: Counter[str]
) -> WorkingsError:
    if pinned and (why := why_stuck(template, last.stuck, last.values)):
        return WorkingsError(why, "Check the values and their units.", template.id)
    if pinned and last.stuck:
        return no_solution(template, last, pinned)
    message = f"No draw makes a sound problem. Most often: {faults.most_common(1)[0][0]}"
    return WorkingsError(message, "Change the ranges or the pinned values.", template.id)


def attempts(template: Template, seed: str, pinned: Mapping[str, Measure] = _NO_PINS) -> Iterator[Throw]:
    """Endless draws, the rejected ones too, before any question of fairness."""
    dice = Dice(seed)
    fixed, fixed_values = _constants(template)
    if pinned:
        fixed = {**fixed, **with_lengths(template, pinned)}
        fixed_values = working_values(template, fixed)
    while True:
        yield _attempt(template, dice, dict(fixed), dict(fixed_values))


@lru_cache(maxsize=512)
def _constants(template: Template) -> tuple[dict[str, Measure], dict[str, float]]:
    """As printed, and in working units."""
    fixed = {symbol: quantity.value for symbol, quantity in template.quantities.items() if quantity.value}
    return fixed, working_values(template, fixed)


@lru_cache(maxsize=512)
def _pickers(template: Template) -> list[tuple[Draw, Quantity, Range, _Picker]]:
    ranged = ((draw, template.quantities[draw.symbol]) for draw in template.draws)
    return [(draw, each, each.range, _picker(each, each.range)) for draw, each in ranged if each.range]


def _picker(quantity: Quantity, span: Range) -> _Picker:
    if quantity.is_list:
        return partial(_pick_list, quantity, span)

    def between(at: Mapping[str, float]) -> Callable[[float], str | None]:
        low, high = sorted((range_end(quantity, span.low, at), range_end(quantity, span.high, at)))
        return _between(span, low, high)

    if _depends(span):
        return lambda at, throw: between(at)(throw)
    pick = between({})
    return lambda _, throw: pick(throw)


def _attempt(template: Template, dice: Dice, givens: dict[str, Measure], values: dict[str, float]) -> Throw:
    strays = False
    for draw, quantity, span, pick in _pickers(template):
        at = follow(template, draw.steps, values).values if draw.steps else values
        throw = dice.fraction()  # Thrown for a pinned value too, so that pinning it leaves the others alone.
        if draw.symbol in givens:
            strays |= _strays(quantity, span, at, values[draw.symbol])
        elif number := pick(at, throw):
            givens[draw.symbol], values[draw.symbol] = quantity.given_as(number)
        else:
            stuck = Outcome(values, (), stuck=(draw.symbol,))
            return Throw(givens, stuck, [f"The range of {draw.symbol} holds no value."])
    outcome = follow_whole_plan(template, values)
    attempt = Throw({symbol: givens[symbol] for symbol in template.knowns}, outcome, strays=strays)
    _find_faults(template, attempt)
    return attempt


def _find_faults(template: Template, attempt: Throw) -> None:
    outcome = attempt.outcome
    if outcome.stuck:
        why = why_stuck(template, outcome.stuck, outcome.values)
        attempt.faults.append(why or f"{in_words(outcome.stuck)} has no real value.")
        return
    attempt.faults += map(_breaking, outcome.broken)
    if outcome.ambiguous:
        attempt.faults.append(f"{in_words(outcome.ambiguous)} has more than one root that meets `require`.")
    if not (template.case_sets or template.variables or template.spare_relations):
        return
    attempt.faults += [misfit_words(template, *each) for each in misfits(template, outcome.values)]
    for _, integral in unsound_integrals(template, outcome.values):
        attempt.faults.append(f"{integral.left} has no finite value, or its closed form does not hold.")
        attempt.is_groundless = True
    spare = template.spare_relations
    attempt.contradicted = tuple(
        i for i in spare if not relation_holds(template, template.equations[i], outcome.values)
    )
    attempt.faults += [
        f"The values contradict {template.relations[i].equation}." for i in attempt.contradicted
    ]


@cached_by_identity
def _breaking(test: Expr) -> str:
    return f"The values break the requirement {test}."


def _strays(quantity: Quantity, span: Range, at: Mapping[str, float], value: float) -> bool:
    if quantity.is_list or not _depends(span):
        return False
    low, high = sorted(range_end(quantity, end, at) for end in (span.low, span.high))
    return not low <= quantity.shown(value) <= high


def _depends(span: Range) -> bool:
    return any(end is not None and end.symbols for end in (span.low, span.high))


def range_end(quantity: Quantity, end: Expr | None, values: Mapping[str, float]) -> float:
    """In the shown unit."""
    if end is None or not all(map(values.__contains__, end.symbols)):
        return math.nan
    return quantity.shown(end.evaluate(values)) if end.symbols else end.evaluate(values)


def _pick_list(quantity: Quantity, span: Range, at: Mapping[str, float], throw: float) -> str | None:
    """Its bounds go value by value, so that one list can lie about a curve in another."""
    length = span.values.evaluate(at) if span.values else 0
    if span.listed or not 2 <= length <= MOST_VALUES:
        return ",".join(span.listed) or None
    dice, numbers = Dice(repr(throw)), []
    for place, ends in enumerate(zip(*_ends(quantity, span, at, round(length)), strict=True)):
        own = (place + 0.2 + 0.6 * dice.fraction()) / length if span.rising else dice.fraction()
        if (number := _between(span, min(ends), max(ends))(own)) is None:
            return None
        numbers.append(number)
    return ",".join(_aligned(numbers, span)) if _is_in_order(numbers, span) else None


def _ends(quantity: Quantity, span: Range, at: Mapping[str, float], length: int) -> Iterator[list[float]]:
    for end in (span.low, span.high):
        column = Call("sum", (end,)).columns(at)[0] if end else []
        yield [quantity.shown(each) for each in column] or [range_end(quantity, end, at)] * length


def _is_in_order(numbers: list[str], span: Range) -> bool:
    return not span.rising or all(float(one) < float(other) for one, other in pairwise(numbers))


def _aligned(numbers: list[str], span: Range) -> list[str]:
    """Readings from one instrument have as many decimals each: 49.7 and 50.0."""
    if not span.step or any("e" in number for number in numbers):
        return numbers
    places = max(len(number.partition(".")[2]) for number in (*numbers, exactly(span.step)))
    return [f"{Decimal(number):.{places}f}" for number in numbers]


@lru_cache(maxsize=4096)
def _stepped(origin: float, steps: int, step: float) -> str:
    return exactly(float(Decimal(exactly(origin)) + steps * Decimal(exactly(step))))


def _between(span: Range, low: float, high: float) -> Callable[[float], str | None]:
    """From a throw to the number as it will be printed, or to None if the range holds none."""
    if span.choices:
        return lambda throw: span.choices[int(throw * len(span.choices))]
    if not math.isfinite(high - low):
        return lambda _: None
    if not (step := span.step):
        return partial(_to_figures_between, low, high, span.figures or 3)
    # A fixed range counts its steps from its start; a computed one from zero, to give round numbers.
    origin = 0.0 if span.low is None or span.low.symbols else low
    first, last = math.ceil((low - origin) / step - 1e-9), math.floor((high - origin) / step + 1e-9)
    count = last - first + 1
    return lambda throw: _stepped(origin, first + int(throw * count), step) if count > 0 else None


def _to_figures_between(low: float, high: float, figures: int, throw: float) -> str | None:
    value = round_to_figures(low + throw * (high - low), figures)
    slack = NOISE * abs(value)
    return to_figures(value, figures, keep_zeros=True) if low - slack <= value <= high + slack else None
