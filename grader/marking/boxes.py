"""The box for a numeric answer: all about it that is the same for every student."""

from functools import lru_cache
from typing import NamedTuple

from workings.generator.model.template import Part, Template
from workings.generator.model.variant import Variant
from workings.generator.solution.text import FIGURES, answer_figures, never_needs_more
from workings.grader.marking.wording import measure_text
from workings.grader.parsing.answer import LONGEST_ANSWER, read_answer
from workings.grader.parsing.model import REMEMBERED, Candidate, DecimalMark, Reading
from workings.grader.parsing.spelling import show_measure, show_unit


class BoxEntry(NamedTuple):
    """What is typed in a box."""

    reading: Reading
    plain: Candidate | None = None
    """Its likeliest meaning, where that needs only to be within tolerance to earn full marks."""
    read_as: str = ""
    """Of the `plain` one."""


class NumberBox:
    def __init__(self, template: Template, part: Part) -> None:
        self.part, self.quantity = part, template.quantities[part.symbol]
        self._is_usual = never_needs_more(template, part.symbol) and not self.quantity.count
        self._unit = show_unit(self.quantity.unit.text)

    def expected(self, variant: Variant, key: float) -> str:
        if self._is_usual:
            return show_measure(key, FIGURES, self._unit)
        tolerance = self.part.policy.tolerance
        asked_for = int(tolerance.amount) if tolerance.kind == "figures" else 0
        return measure_text(key, self.quantity, max(asked_for, answer_figures(variant, self.part.symbol)))

    def entry(self, typed: str, decimal_mark: DecimalMark | None) -> BoxEntry:
        return (_remembered if len(typed) <= LONGEST_ANSWER else _entry)(self, typed, decimal_mark)


@lru_cache(maxsize=512)
def boxes_of(template: Template) -> list[NumberBox | None]:
    """For each part; None where it does not ask for a real number."""
    return [NumberBox(template, part) if part.traits.has_number else None for part in template.parts]


def _entry(box: NumberBox, typed: str, decimal_mark: DecimalMark | None) -> BoxEntry:
    reading = read_answer(typed, box.quantity.unit, decimal_mark=decimal_mark)
    if reading.status != "read" or reading.asides or reading.ambiguity:
        return BoxEntry(reading)
    first = reading.candidates[0]
    if first.guess or (box.part.policy.unit_required and not first.unit):
        return BoxEntry(reading)
    return BoxEntry(reading, first, first.read_as)


_remembered = lru_cache(maxsize=REMEMBERED)(_entry)
