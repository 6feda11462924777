"""Why a number is wrong. A cause is claimed only where the value singles it out."""

import math
from collections.abc import Mapping, Sequence
from functools import lru_cache
from typing import NamedTuple

from workings.generator.acceptance.accepted import rounding_reaches, rounding_spread
from workings.generator.acceptance.detours import Detour, Detours
from workings.generator.acceptance.feedback import WRONG
from workings.generator.acceptance.mistakes import mistaken_detours, mistakes_in
from workings.generator.acceptance.replay import Replay
from workings.generator.acceptance.tolerance import EDGE, is_zero, tolerated
from workings.generator.common.errors import in_words
from workings.generator.model.template import Mistake, Part, Policy, Template
from workings.generator.model.variant import Variant
from workings.generator.units import Unit
from workings.grader.marking.slips.catalogue import Catalogue, catalogue_for
from workings.grader.marking.slips.chance import (
    SlipValue,
    any_may_fit,
    fitting,
    is_beyond_chance,
    is_close,
    is_outlandish,
)
from workings.grader.marking.slips.model import (
    ANGLE_MODE,
    FACTOR,
    SWAPPED,
    TERM_SIGN,
    UNCONVERTED,
    Misstep,
)
from workings.grader.marking.slips.terms import is_rival, term_words
from workings.grader.parsing.model import Candidate
from workings.grader.parsing.spelling import show_unit

POWER_OF_TEN, SIGN, COARSE = "power of ten", "wrong sign", "rounded too coarsely"
_CLAUSES = {
    POWER_OF_TEN: "the answer is out by a power of ten",
    SIGN: "the sign is reversed",
    COARSE: "the answer is rounded too coarsely",
}
_AGREEING = {(SIGN, SWAPPED), (SIGN, TERM_SIGN)}
_USUAL = Policy()
"""A cause is recognised in the same way, however wide or strict the part's own rule."""
_WIDEST = 0.5
_AGREEING_AT_MOST = 2 * _USUAL.tolerance.amount
_CLOSE = 0.03
_MAX_POWER = 15


class Finding(NamedTuple):
    cause: str
    sentence: str
    explained: bool = False
    """Whether later parts follow through from it as from a named mistake. The search has no say in this."""


_WRONG = Finding("", WRONG)
_NEARLY = Finding("", "This is close, but not close enough: check your arithmetic and keep more figures.")


class Diagnosis:
    """Of the answers to one numeric part of one variant. Answers are in the shown unit."""

    def __init__(self, variant: Variant, replay: Replay, part: Part, right: frozenset[str]) -> None:
        """`right` are the unknowns that the student has got right so far."""
        self._variant, self._replay, self._part, self._right = variant, replay, part, right
        self._quantity = variant.template.quantities[part.symbol]
        self._key = variant.shown(part.symbol)
        self._spread: float | None = None
        self._catalogue: Catalogue | None = None

    def mistakes(self, answer: float, carried: Mapping[str, float]) -> list[Mistake]:
        """The named mistakes that give it, alone or on top of the `carried` answers (in working units)."""
        template, symbol = self._variant.template, self._part.symbol
        for answers in ({}, carried) if carried else ({},):
            answered = frozenset(answers)
            if found := self._matching(mistaken_detours(template, symbol, answered), answer, answers):
                return [mistakes_in(template, symbol, answered)[index][0] for index in found]
        return []

    def is_loose(self, typed: Candidate, answer: float, carried: Mapping[str, float]) -> bool:
        """Whether it is only near what the named mistakes give, as a number picked blindly often is."""
        template, symbol = self._variant.template, self._part.symbol
        return not any(
            is_close(value, typed, answer)
            for answers in (({}, carried) if carried else ({},))
            for value in mistaken_detours(template, symbol, frozenset(answers)).shown(self._variant, answers)
        )

    def unrefuted(self, mistakes: list[Mistake]) -> list[Mistake]:
        """Less those that could only have come by way of the unknowns that were answered right."""
        possible = mistakes_in(self._variant.template, self._part.symbol, self._right)
        return [each for each in mistakes if any(each is other for other, _ in possible)]

    def left_out(
        self, typed: Candidate, answer: float, carried: Mapping[str, float], named: Sequence[Mistake]
    ) -> list[str]:
        """In words, each term without which it comes out, but for those that the `named` mistakes describe."""
        values = [each for each in self._values(typed, answer, carried) if each[1].misstep.omission]
        terms = [
            term_words(self._variant.template, omission)
            for _, slip in fitting(values, typed, answer, self._key)
            if (omission := slip.misstep.omission) and is_rival(self._variant, omission, slip.detour, named)
        ]
        return list(dict.fromkeys(terms))

    def costing_once(self, answer: float) -> list[Misstep]:
        """The slips that give it and bear on marks. They get the benefit of the doubt: chance is not weighed."""
        if self._quantity.count:
            return []
        slips = self._slips().costing_once
        return [slips.each[index].misstep for index in self._matching(slips.detours, answer, {})]

    def finding(
        self, typed: Candidate, answer: float, carried: Mapping[str, float], costing: list[Misstep]
    ) -> Finding:
        """What is left to say when no named mistake fits. `costing` is what `costing_once` gave."""
        if self._quantity.count:
            whole = "" if answer == round(answer) else ", which must be a whole number"
            return Finding("", f"This is not the right count{whole}.")
        found = self._of_the_number(typed, answer)
        slips = self._searched(typed, answer, carried, costing)
        if not (found or slips or costing):
            return self._unexplained(answer)
        causes = {each.cause for each in found} | {each.cause for each in costing}
        is_explained = causes == {POWER_OF_TEN, UNCONVERTED} or (len(causes) == 1 and causes != {COARSE})
        return self._claimed(answer, found, slips or (costing if found else []))._replace(
            explained=is_explained
        )

    def _slips(self) -> Catalogue:
        self._catalogue = self._catalogue or catalogue_for(self._variant, self._part.symbol)
        return self._catalogue

    def _values(self, typed: Candidate, answer: float, carried: Mapping[str, float]) -> list[SlipValue]:
        """What each slip gives from the givens and from the student's own wrong answers, if any may fit."""
        if self._quantity.count:
            return []
        catalogue = self._slips()
        answered = catalogue.sources & {*carried, *self._right}
        first = catalogue.unrefuted(answered)
        values, slips = first.detours.shown(self._variant), first.each
        if answered - self._right:
            later = catalogue.after(answered)
            values, slips = values + later.detours.shown(self._variant, carried), slips + later.each
        return list(zip(values, slips, strict=True)) if any_may_fit(values, typed, answer) else []

    def _searched(
        self, typed: Candidate, answer: float, carried: Mapping[str, float], costing: list[Misstep]
    ) -> list[Misstep]:
        """Every slip that fits, or none if the match could well be chance."""
        values = self._values(typed, answer, carried)
        fits = values and fitting(values, typed, answer, self._key)
        if not fits or not is_beyond_chance(fits, values, typed, answer):
            return costing if is_outlandish(answer, self._key) else []
        missteps = [*costing, *(slip.misstep for _, slip in fits)]
        causes = {each.cause for each in missteps}
        return list(
            {each.clause + each.where: each for each in missteps if each.echoes not in causes}.values()
        )

    def _claimed(self, answer: float, found: list[Finding], slips: list[Misstep]) -> Finding:
        causes = {each.cause for each in found}
        if causes == {POWER_OF_TEN} and all(each.cause in (UNCONVERTED, FACTOR) for each in slips):
            return self._power_of_ten(answer, slips)
        if len(found) == 1 and not _rivals(found[0], slips):
            return found[0]
        if slips and (said := _of_slips(self._variant.template, slips, found)):
            return said
        return self._unexplained(answer)

    def _unexplained(self, answer: float) -> Finding:
        is_close = abs(answer - self._key) <= _CLOSE * abs(self._key)
        return _NEARLY if is_close else _WRONG

    def _of_the_number(self, typed: Candidate, answer: float) -> list[Finding]:
        """Faults in the writing of an answer that was otherwise right."""
        found: list[Finding] = []
        if not answer or is_zero(self._key, self._quantity):
            return found
        if answer * self._key < 0:
            if self._is_right(-answer):
                found.append(Finding(SIGN, "The size is right, but the sign is wrong."))
        elif 0 < abs(power := self._power(answer)) <= _MAX_POWER and self._is_right(answer / 10.0**power):
            found.append(Finding(POWER_OF_TEN, ""))
        if _is_coarse(typed, answer, self._key):
            found.append(Finding(COARSE, "This is rounded too coarsely: give more significant figures."))
        if self._quantity.unit.angle:
            found += [
                each for factor, each in _other_units(self._quantity.unit) if self._is_right(answer * factor)
            ]
        return found

    def _power_of_ten(self, answer: float, slips: list[Misstep]) -> Finding:
        power, quantity = self._power(answer), self._quantity
        clauses = list(dict.fromkeys(each.clause + each.where for each in slips))
        factor = f"{10 ** abs(power)}" if abs(power) < 5 else f"10^{abs(power)}"
        if quantity.works_in.text and math.isclose(quantity.working(1), 10.0**power):
            box, used = show_unit(quantity.unit.text), show_unit(quantity.works_in.text)
            clauses = [f"the answer is left in {used} and not converted to {box}", *clauses]
        ending = (
            f", as happens if {in_words(clauses, 'or if')}" if 0 < len(clauses) < 3 else ": check your units"
        )
        size = f"{factor} times too {'large' if power > 0 else 'small'}"
        return Finding(
            POWER_OF_TEN, f"The digits are right, but it is out by a power of ten ({size}){ending}."
        )

    def _power(self, answer: float) -> int:
        return round(math.log10(abs(answer)) - math.log10(abs(self._key)))

    def _is_right(self, answer: float) -> bool:
        low, high = tolerated(self._key, self._quantity, _USUAL.tolerance)
        if low <= answer <= high:
            return True
        return self._is_near(answer, self._key) and rounding_reaches(
            self._replay, self._part, (answer, answer)
        )

    def _matching(self, detours: Detours, answer: float, answers: Mapping[str, float]) -> list[int]:
        """The indexes of those that give the answer as it stands, or failing that, with honest rounding."""
        exact, near = [], []
        may_be_rounded, tiny = not (answers or self._quantity.count), EDGE * abs(self._quantity.typical)
        for index, value in enumerate(detours.shown(self._variant, answers)):
            gap, size = abs(answer - value), abs(value)
            # A value that is far from the answer, or that is the key, explains nothing.
            if value and not gap <= _WIDEST * size:
                continue
            if (gap <= _AGREEING_AT_MOST * size or size <= tiny) and self._agrees(answer, value):
                exact += [] if self._is_key(value) else [index]
            elif may_be_rounded and self._is_near(answer, value) and not self._is_key(value):
                near.append(index)
        if exact or not near:
            return exact
        return [index for index in near if self._rounds_to(detours.each[index], answer)]

    def _is_key(self, value: float) -> bool:
        return math.isclose(value, self._key, rel_tol=EDGE)

    def _agrees(self, answer: float, value: float) -> bool:
        low, high = tolerated(value, self._quantity, _USUAL.tolerance)
        return low <= answer <= high or (self._quantity.count and math.isclose(answer, value, rel_tol=0.005))

    def _rounds_to(self, detour: Detour, answer: float) -> bool:
        replay = Replay(self._variant.template, detour.values(self._variant))
        return replay.reaches(detour.derivation, (answer, answer), _USUAL)

    def _is_near(self, answer: float, value: float) -> bool:
        """Whether rounding might move `value` that far, to judge by the key. It spares most replays."""
        if self._spread is None:
            self._spread = rounding_spread(self._replay, self._part)
        return abs(answer - value) <= (0.01 + self._spread) * abs(value)


@lru_cache(maxsize=256)
def _other_units(unit: Unit) -> list[tuple[float, Finding]]:
    """For an angle or an angular speed. Each with the factor that would have put the answer right."""
    if not any(unit.dimension):
        used, wanted = ("degrees", "radians") if unit.factor == 1 else ("radians", "degrees")
        factor = math.radians(1) if unit.factor == 1 else 1 / unit.factor
        return [(factor, Finding(ANGLE_MODE, f"This is the angle in {used}, but the box asks for {wanted}."))]
    speeds = {"rad/s": 1, "revolutions per second": math.tau, "revolutions per minute": math.tau / 60}
    return [
        (
            factor / unit.factor,
            Finding(UNCONVERTED, f"This is the value in {name}, not converted to {show_unit(unit.text)}."),
        )
        for name, factor in speeds.items()
        if not math.isclose(factor, unit.factor)
    ]


def of_terms(terms: list[str]) -> Finding:
    """What to say of the `terms` whose loss would each give the answer."""
    if len(terms) == 1:
        return Finding(f"left out {terms[0]}", f"You seem to have left out {terms[0]}.")
    return _comes_out("", [f"you leave out {term}" for term in terms])


def _rivals(finding: Finding, slips: list[Misstep]) -> list[Misstep]:
    """A slip that only reverses the sign does not gainsay that the sign is wrong."""
    return [
        each for each in slips if each.cause != finding.cause and (finding.cause, each.cause) not in _AGREEING
    ]


def _of_slips(template: Template, slips: list[Misstep], found: list[Finding]) -> Finding | None:
    """One explanation is claimed, two are offered, and more say nothing."""
    clauses = [each.clause + each.where for each in slips]
    clauses += [_CLAUSES.get(each.cause, "the answer is in another unit") for each in found]
    if len(clauses) == 1:
        omission = slips[0].omission
        return of_terms([term_words(template, omission)]) if omission else _comes_out(slips[0].cause, clauses)
    if not found and all(each.cause == UNCONVERTED for each in slips):
        return _comes_out(UNCONVERTED, ["a given is left in its printed unit"] if clauses[2:] else clauses)
    return None if clauses[2:] else _comes_out("", clauses)


def _comes_out(cause: str, clauses: list[str]) -> Finding:
    return Finding(cause, f"This is the value that comes out if {', or if '.join(clauses)}.")


def _is_coarse(typed: Candidate, answer: float, key: float) -> bool:
    """Whether it is the key, rounded where the typed digits stop."""
    place, figures, number = typed.last_place, typed.figures, abs(typed.number)
    while figures > 1 and 10 ** (figures - 1) <= number and number % 10 == 0:
        place, figures, number = place * 10, figures - 1, number / 10
    return abs(answer - key) <= place / 2 * (1 + EDGE)
