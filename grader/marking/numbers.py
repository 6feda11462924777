"""Marks the numeric parts of one question, in order. The first verdict that fits is given."""

import math
from collections.abc import Iterable
from typing import NamedTuple

from workings.generator.acceptance.accepted import rounding_reaches
from workings.generator.acceptance.feedback import RIGHT, ROUNDED, any_of
from workings.generator.acceptance.replay import Replay
from workings.generator.acceptance.rule import needs_unit
from workings.generator.acceptance.spans import Span
from workings.generator.acceptance.tolerance import tolerated
from workings.generator.common.errors import in_words
from workings.generator.model.template import Mistake, Part, Template
from workings.generator.model.variant import Variant
from workings.generator.template.temperatures import differences_in
from workings.generator.units import Unit
from workings.grader.marking.diagnosis import Diagnosis, Finding, of_terms
from workings.grader.marking.following import Earlier, Followed, Following, is_trivial
from workings.grader.marking.model import MarkVerdict
from workings.grader.marking.wording import authors_text, without_numbers
from workings.grader.parsing.model import Candidate
from workings.grader.parsing.spelling import show_unit

PERHAPS = "This is near the value that a common mistake gives, so check whether it is yours."
_LARGEST_RATIO = 1.25
_LARGEST = 1e100
_INFERRED = "It may follow from an error in a step that is not asked for; award it if the working shows that."
_LOOSE = "It may follow from an earlier answer, or hold a second error; award it if the working shows none."


class Judgement(NamedTuple):
    verdict: MarkVerdict
    share: float
    feedback: str
    reading: Candidate
    cause: str = ""
    review: str = ""
    explained: bool = False
    """The value is accounted for by a diagnosed mistake, here or earlier."""
    meant: float | None = None
    """What later parts would be worked from, where that is not the value as read."""


class NumberMarker:
    """Remembers each answer, for the parts after it."""

    def __init__(self, variant: Variant) -> None:
        self._variant = variant
        self._earlier: list[Earlier] = []
        self.replay = Replay(variant.template, variant.values)
        self.following = Following(self.replay, self._earlier)
        self._faults: dict[object, str] = {}
        """Each mistake or slip that has cost marks, with the name of the part."""

    def accepts(self, part: Part, name: str, key: float, typed: Candidate) -> bool:
        """A short cut past `judge`, for the commonest answer: a plain one that is within tolerance."""
        low, high = tolerated(key, self._variant.template.quantities[part.symbol], part.policy.tolerance)
        value = typed.value
        if value is None or not low <= value <= high or abs(value) >= _LARGEST:
            return False
        self._earlier.append(Earlier(name, part.symbol, value, typed, False, True))
        return True

    def judge(self, part: Part, name: str, candidates: tuple[Candidate, ...]) -> Judgement:
        template = self._variant.template
        quantity = template.quantities[part.symbol]
        key = quantity.shown(self._variant.values[part.symbol])
        readings = [each for each in candidates if not each.guess or _may_guess(each, template, part, key)]
        judgement = self._correct(part, key, readings) or self._not_correct(part, name, key, readings)
        typed = judgement.reading
        if part.policy.unit_required and not typed.unit and needs_unit(quantity):
            judgement = _without_unit(judgement, part)
        self._remember(part, name, judgement)
        return judgement

    def _remember(self, part: Part, name: str, judgement: Judgement) -> None:
        typed = judgement.reading
        value = typed.value if judgement.meant is None else judgement.meant
        if value is not None and abs(value) < _LARGEST:
            is_correct = judgement.verdict == "correct"
            self._earlier.append(Earlier(name, part.symbol, value, typed, judgement.explained, is_correct))

    def _correct(self, part: Part, key: float, readings: list[Candidate]) -> Judgement | None:
        low, high = tolerated(key, self._variant.template.quantities[part.symbol], part.policy.tolerance)
        for typed in readings:
            if typed.value is not None and low <= typed.value <= high:
                return Judgement("correct", 1.0, RIGHT, typed)
        for typed, value in _values(readings):
            if rounding_reaches(self.replay, part, (value, value)):
                return Judgement("correct", 1.0, ROUNDED, typed)
        return None

    def _not_correct(self, part: Part, name: str, key: float, readings: list[Candidate]) -> Judgement:
        refused = None
        for typed, value in _values(readings):
            followed = self.following.number(part, value)
            if followed and not followed.trivial:
                explained = all(each.explained for each in followed.carried)
                feedback = follows_from(followed)
                return Judgement(
                    "follow-through", part.policy.follow_through, feedback, typed, explained=explained
                )
            refused = refused or (followed and _refusal(followed, typed))
        return self._diagnosed(part, name, key, readings, refused)

    def _diagnosed(
        self, part: Part, name: str, key: float, readings: list[Candidate], refused: Judgement | None
    ) -> Judgement:
        diagnosis = Diagnosis(self._variant, self.replay, part, self._right())
        carried = {
            symbol: self.replay.carried[symbol][0]
            for symbol, each in self.following.carried().items()
            if not self.following.is_barren(each)
        }
        for typed, value in _values(readings):
            if mistakes := diagnosis.mistakes(value, carried):
                if again := self._again(part, name, typed, [mistake.equation for mistake in mistakes]):
                    return again
                terms = diagnosis.left_out(typed, value, carried, mistakes)
                named = self._named(diagnosis, mistakes, terms, typed)
                is_loose = diagnosis.is_loose(typed, value, carried)
                return named._replace(feedback=f"{PERHAPS} {named.feedback}") if is_loose else named
        if slipped := self._unit_slip(part, key, readings):
            return slipped
        return self._wrong(part, name, _likeliest(readings, key), diagnosis, carried, refused)

    def _right(self) -> frozenset[str]:
        return frozenset([each.symbol for each in self._earlier if each.correct])

    def _wrong(
        self,
        part: Part,
        name: str,
        typed: Candidate,
        diagnosis: Diagnosis,
        carried: dict[str, float],
        refused: Judgement | None,
    ) -> Judgement:
        quantity = self._variant.template.quantities[part.symbol]
        if typed.value is None:
            box = f"in {show_unit(quantity.unit.text)}" if quantity.unit.text else "a pure number"
            feedback = (
                f"The number is not right, nor is the unit: {typed.unit} cannot be, as the answer is {box}."
            )
            return Judgement("wrong", 0.0, feedback, typed, meant=typed.number)
        slips = diagnosis.costing_once(typed.value)
        if again := self._again(part, name, typed, [slip.clause for slip in slips]):
            return again
        if refused:
            return refused
        cause, feedback, explained = diagnosis.finding(typed, typed.value, carried, slips)
        return Judgement("wrong", 0.0, feedback, typed, cause, explained=explained)

    def _again(self, part: Part, name: str, typed: Candidate, faults: list[object]) -> Judgement | None:
        """A fault that has already cost marks costs no more. Otherwise these are noted against this part."""
        earlier = next((self._faults[fault] for fault in faults if fault in self._faults), None)
        if earlier is None:
            self._faults |= dict.fromkeys(faults, name)
            return None
        if is_trivial(typed.value or 0.0, self._variant.template.quantities[part.symbol]):
            return None
        feedback = (
            f"This follows correctly from the same mistake as in {earlier}, which costs marks only there."
        )
        return Judgement("follow-through", part.policy.follow_through, feedback, typed, explained=True)

    def _named(
        self, diagnosis: Diagnosis, mistakes: list[Mistake], terms: list[str], typed: Candidate
    ) -> Judgement:
        """`terms` are those whose loss gives the value too. They bear on the words alone."""
        likely = diagnosis.unrefuted(mistakes) or ([] if terms else mistakes)
        cause, feedback, _ = self._any_of(likely, terms) if likely else of_terms(terms)
        return Judgement("mistake", max(m.credit for m in mistakes), feedback, typed, cause, explained=True)

    def _any_of(self, mistakes: list[Mistake], terms: list[str]) -> Finding:
        texts = list(dict.fromkeys(mistake.says for mistake in mistakes))
        said = [authors_text(text, self._variant) for text in texts]
        said += [f"You left out {term}." for term in terms]
        return Finding(
            "one of several mistakes" if len(said) > 1 else without_numbers(texts[0]), any_of(said)
        )

    def _unit_slip(self, part: Part, key: float, readings: list[Candidate]) -> Judgement | None:
        """The number would have earned marks in the box's unit, or in the one that the equations use."""
        quantity = self._variant.template.quantities[part.symbol]
        if len(readings) == 1 and (only := readings[0]).value == only.number == quantity.shown(only.number):
            return None
        low, high = tolerated(key, quantity, part.policy.tolerance)
        # Any number is near enough to zero in a small enough unit.
        is_about_zero = low <= 0 <= high and not quantity.unit.offset
        for typed in _with_units(readings):
            for unit, value in (
                (quantity.unit, typed.number),
                (quantity.works_in, quantity.shown(typed.number)),
            ):
                if value == typed.value or (typed.number and is_about_zero):
                    continue
                if slipped := self._in_unit(part, (low, high), typed, unit, value):
                    return slipped
        return None

    def _in_unit(
        self, part: Part, right: Span, typed: Candidate, unit: Unit, value: float
    ) -> Judgement | None:
        """What the number earns if `unit` was meant, which makes it `value` in the box's."""
        if right[0] <= value <= right[1] or rounding_reaches(self.replay, part, (value, value)):
            # The right value needs no carrying, but the student may go on with what they wrote.
            share, start, meant, followed = 1.0, "The number is right", None, None
        elif (followed := self.following.number(part, value)) and not followed.trivial:
            share, meant = part.policy.follow_through, value
            start = f"The number follows from {_sources(followed)}"
        else:
            return None
        wanted = _unit_words(show_unit(unit.text))
        feedback = f"{start}, but its unit is {wanted}, not {_unit_words(typed.unit)}."
        if not wanted:
            feedback = f"{start}, but only as a pure number, without the {typed.unit}."
        share *= part.policy.unit_slip
        return Judgement("unit", share, feedback, typed, "wrong unit", explained=not followed, meant=meant)


def follows_from(followed: Followed) -> str:
    return f"This follows correctly from {_sources(followed)}."


def _sources(followed: Followed) -> str:
    return f"your answer{'s' if len(followed.carried) > 1 else ''} to {in_words(e.name for e in followed.carried)}"


def _refusal(followed: Followed, typed: Candidate) -> Judgement:
    if followed.vague:
        feedback = f"This is not the right value, and does not clearly follow from {_sources(followed)}."
        return Judgement("wrong", 0.0, feedback, typed, review=_INFERRED if followed.inferred else _LOOSE)
    feedback = f"This follows from {_sources(followed)}, but in a way that leaves nothing to work out."
    review = ""
    if followed.doubtful:
        feedback = (
            f"This follows from {_sources(followed)}, but nothing is carried from 1 or from a copied given."
        )
        review = (
            "It follows from an earlier answer that is 1 or equals a given; award it if that was honest work."
        )
    return Judgement("wrong", 0.0, feedback, typed, review=review)


def _without_unit(judgement: Judgement, part: Part) -> Judgement:
    if judgement.verdict not in ("correct", "follow-through"):
        return judgement
    start = "The number is right" if judgement.verdict == "correct" else judgement.feedback.removesuffix(".")
    share, feedback = judgement.share * part.policy.unit_slip, f"{start}, but the unit is missing."
    return judgement._replace(verdict="unit", share=share, feedback=feedback, cause="no unit")


def _unit_words(unit: str) -> str:
    return {"°": "degrees", "deg": "degrees", "rad": "radians"}.get(unit, unit)


def _with_units(readings: list[Candidate]) -> list[Candidate]:
    return [each for each in readings if each.unit and abs(each.number) < _LARGEST]


def _values(readings: list[Candidate]) -> Iterable[tuple[Candidate, float]]:
    return [(each, each.value) for each in readings if each.value is not None and abs(each.value) < _LARGEST]


def _may_guess(typed: Candidate, template: Template, part: Part, key: float) -> bool:
    if typed.guess == "percentage":
        return not template.quantities[part.symbol].count and 0 < abs(key) < _LARGEST_RATIO
    return typed.guess == "fraction" or part.symbol in differences_in(template)


def _likeliest(readings: list[Candidate], key: float) -> Candidate:
    """The first reading of a wrong answer, unless another is of the key's size and it is not."""

    def is_of_that_size(typed: Candidate) -> bool:
        return typed.value is not None and math.isclose(abs(typed.value), abs(key), rel_tol=0.8)

    return next(filter(is_of_that_size, readings), readings[0]) if len(readings) > 1 else readings[0]
