"""Marks one student's answers to one question."""

from collections.abc import Sequence
from functools import cached_property, lru_cache

from workings.generator.acceptance.accepted import may_only_seem_rounded
from workings.generator.acceptance.feedback import RIGHT
from workings.generator.model.template import Part, option_letter, part_letter
from workings.generator.model.variant import Variant
from workings.grader.marking.asides import doubt_about, readings_for
from workings.grader.marking.boxes import NumberBox, boxes_of
from workings.grader.marking.complex_numbers import ComplexMarker
from workings.grader.marking.formulas import FormulaMarker
from workings.grader.marking.model import Mark, MarkVerdict
from workings.grader.marking.numbers import Judgement, NumberMarker, follows_from
from workings.grader.marking.selections import mark_selection
from workings.grader.marking.wording import authors_text, without_numbers
from workings.grader.parsing.complex_numbers import ComplexReading, read_complex
from workings.grader.parsing.formula import FormulaReading, read_formula
from workings.grader.parsing.model import DecimalMark, OptionReading, Reading
from workings.grader.parsing.options import read_option
from workings.grader.parsing.selections import SelectionReading, read_selection

_MAGNIFIED = (
    "It is far from the key, though rounding in the simultaneous equations could give it; "
    "take the marks back if the working shows an error."
)
_WRITTEN = "A written answer is marked by a person."


def mark_question(
    variant: Variant,
    typed: Sequence[str],
    *,
    number: int | None = None,
    decimal_mark: DecimalMark | None = None,
) -> tuple[Mark, ...]:
    """`typed` has an answer for each part. Feedback says `2a` with a `number`, else `part (a)`."""
    if len(typed) != len(variant.template.parts):
        raise ValueError("There must be an answer for each part.")
    return tuple(map(QuestionMarker(variant, number, decimal_mark).mark, range(len(typed)), typed))


def mark_in_step(answers: Sequence[tuple["QuestionMarker", Sequence[str]]]) -> list[list[Mark]]:
    """`mark_question` for many students, a part at a time, which keeps what they share at the processor's hand."""
    marks: list[list[Mark]] = [[] for _ in answers]
    for index in range(max((len(typed) for _, typed in answers), default=0)):
        for own, (marker, typed) in zip(marks, answers, strict=True):
            if index < len(typed):
                own.append(marker.mark(index, typed[index]))
    return marks


class QuestionMarker:
    """Takes the parts in order, since each may be worked from those before it."""

    def __init__(self, variant: Variant, number: int | None, decimal_mark: DecimalMark | None) -> None:
        self._variant, self._number, self._decimal_mark = variant, number, decimal_mark
        self.numbers = NumberMarker(variant)
        self._is_faultless = True
        self._boxes = boxes_of(variant.template)
        self._names = _names(len(self._boxes), number)

    @cached_property
    def complex(self) -> ComplexMarker:
        return ComplexMarker(self._variant, self.numbers)

    @cached_property
    def _formulas(self) -> FormulaMarker:
        return FormulaMarker(self._variant)

    def mark(self, index: int, typed: str) -> Mark:
        name = self._names[index]
        if box := self._boxes[index]:
            mark = self._mark_number(box, name, typed)
            if all(self._boxes):
                return mark
            return self._formulas.after_number(box.part, name, self.complex.carried_on(box.part, mark))
        part = self._variant.template.parts[index]
        match part.kind:
            case "complex":
                return self._mark_complex(part, name, typed)
            case "formula":
                return self._mark_formula(part, name, typed)
            case "verdict" | "choice":
                return self._mark_option(part, typed)
            case "selection":
                return self._mark_selection(part, typed)
            case _:
                return Mark("manual", 0.0, part.marks, typed, feedback=_WRITTEN, review=_WRITTEN)

    def _mark_complex(self, part: Part, name: str, typed: str) -> Mark:
        reading = read_complex(typed, self._variant.template.quantities[part.symbol].unit, self._decimal_mark)
        if reading.status != "read":
            return _not_read(reading, part, typed, self.complex.expected(part))
        return self.complex.mark(part, name, typed, reading)

    def _mark_formula(self, part: Part, name: str, typed: str) -> Mark:
        reading = read_formula(typed, self._variant.template, part)
        if reading.status != "read":
            return _not_read(reading, part, typed, self._formulas.expected(part))
        return self._formulas.mark(part, name, typed, reading)

    def _mark_number(self, box: NumberBox, name: str, typed: str) -> Mark:
        part = box.part
        key = box.quantity.shown(self._variant.values[part.symbol])
        expected = box.expected(self._variant, key)
        reading, plain, read_as = box.entry(typed, self._decimal_mark)
        if plain and self.numbers.accepts(part, name, key, plain):
            return Mark("correct", part.marks, part.marks, typed, read_as, expected, RIGHT, plain.value)
        if reading.status != "read":
            return _not_read(reading, part, typed, expected)
        judged = self.numbers.judge(part, name, readings_for(reading, self._variant, part))
        marks = part.marks if judged.share == 1 else round(part.marks * judged.share, 9)
        read_as, value = read_as if judged.reading is plain else judged.reading.read_as, judged.reading.value
        self._is_faultless &= judged.verdict in ("correct", "follow-through")
        review = judged.review or reading.ambiguity or self._far_off(part, judged)
        if reading.asides and not review:
            review = doubt_about(reading.asides, self._variant, part, judged.reading)
        return Mark(
            judged.verdict,
            marks,
            part.marks,
            typed,
            read_as,
            expected,
            judged.feedback,
            value,
            judged.cause,
            review,
        )

    def _far_off(self, part: Part, judged: Judgement) -> str:
        """An error that has cost marks already explains the distance."""
        value = judged.reading.value
        is_far = (
            self._is_faultless and value is not None and may_only_seem_rounded(self._variant, part, value)
        )
        return _MAGNIFIED if is_far else ""

    def _mark_selection(self, part: Part, typed: str) -> Mark:
        texts = [authors_text(option.text, self._variant) for option in self._variant.options(part)]
        reading = read_selection(typed, texts)
        if reading.status != "read":
            return _not_read(reading, part, typed, str(self._variant.key(part)))
        return mark_selection(self._variant, part, typed, reading)

    def _mark_option(self, part: Part, typed: str) -> Mark:
        options = self._variant.options(part)
        texts = [authors_text(option.text, self._variant) for option in options]
        (right,) = self._variant.right_options(part)
        expected = f"{option_letter(right)}: {texts[right]}" if part.traits.is_shuffled else texts[right]
        reading = read_option(typed, texts)
        if reading.index is None:
            return _not_read(reading, part, typed, expected)
        chosen = options[reading.index]
        verdict: MarkVerdict = "wrong"
        share, feedback, cause = 0.0, "This is not the right answer.", ""
        if chosen.correct:
            verdict, share, feedback = "correct", 1.0, "Correct."
        elif part.traits.is_shuffled:
            feedback = authors_text(chosen.says, self._variant) or feedback
            cause = f"chose '{without_numbers(chosen.text)}'"
        elif followed := self.numbers.following.verdict(part, chosen.text):
            verdict, share, feedback = "follow-through", part.policy.follow_through, follows_from(followed)
        elif carried := self.complex.verdict(part, chosen.text):
            verdict, share, feedback = "follow-through", part.policy.follow_through, carried
        else:
            feedback = "This is not what the numbers show."
        marks = round(part.marks * share, 9)
        return Mark(verdict, marks, part.marks, typed, reading.read_as, expected, feedback, cause=cause)


@lru_cache(maxsize=1024)
def _names(count: int, number: int | None) -> list[str]:
    letters = map(part_letter, range(count))
    return [f"part ({letter})" if number is None else f"{number}{letter}" for letter in letters]


def _not_read(
    reading: Reading | ComplexReading | FormulaReading | SelectionReading | OptionReading,
    part: Part,
    typed: str,
    expected: str,
) -> Mark:
    if reading.status == "blank":
        return Mark("blank", 0.0, part.marks, typed, expected=expected, feedback="No answer was given.")
    reason = reading.reason
    return Mark("unreadable", 0.0, part.marks, typed, expected=expected, feedback=reason, review=reason)
