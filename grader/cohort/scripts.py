"""Marks one student's answers to a whole paper. This is what the workers run."""

from collections.abc import Iterator, Mapping, Sequence
from contextlib import closing
from functools import lru_cache
from itertools import chain
from typing import Literal, NamedTuple

from workings.generator.common.errors import WorkingsError
from workings.generator.common.numerals import plain_number
from workings.generator.common.workers import map_in_workers
from workings.generator.exam.record import Paper
from workings.generator.model.template import Quantity, Template
from workings.generator.model.variant import Variant
from workings.grader.marking.counting import Effort, left_out
from workings.grader.marking.model import Mark
from workings.grader.marking.question import QuestionMarker, mark_in_step
from workings.grader.marking.scheme import Scheme
from workings.grader.method.marks import MarkedWorking, with_method
from workings.grader.method.overruling import Overruling
from workings.grader.parsing.answer import decimal_mark_of, is_blank
from workings.grader.review.overrides import Override

DecimalMark = Literal[".", ","] | None
_SECONDS_A_PART = 1e-4
_SECONDS_A_WORKING = 0.02
_SECONDS_A_BUNDLE = 0.25
"""Scripts are marked in bundles, which is quicker than one by one."""


class AnswerScript(NamedTuple):
    """A paper, and what counts as one student's answers to it."""

    paper: Paper
    answers: Sequence[str] | None
    """One for each label of the exam; None for a student who is absent."""
    decimal_mark: DecimalMark = None
    """That of the file, for where the student's own answers do not show one."""
    overrides: Mapping[int, Override] = {}
    working: Mapping[int, str] = {}
    """By the number of the question."""
    overrulings: Mapping[int, Mapping[int, Overruling]] = {}
    """By the number of the question, and then of the line."""

    @property
    def as_read(self) -> Sequence[str]:
        """The answers, with the marker's readings in their places."""
        readings = {index: each.reading for index, each in self.overrides.items() if each.reading}
        answers = self.answers or ()
        return [readings.get(index, typed) for index, typed in enumerate(answers)] if readings else answers


class PartOutcome(NamedTuple):
    """One part of a script. The fields up to `override` are the columns of `details.csv`."""

    typed: str
    read_as: str
    expected: str
    verdict: str
    marks: float | None
    """None for a part that is void, or that the paper lacks."""
    out_of: float | None
    feedback: str
    override: str = ""
    cause: str = ""
    review: str = ""
    value: float | None = None
    is_overridden: bool = False
    method: float | None = None
    """What the working earns; the last column of `details.csv`."""


class Marked(NamedTuple):
    outcomes: Sequence[PartOutcome | None]
    """One for each label, or none for a student who is absent. None is a part that the paper lacks."""
    keys: Sequence[float | None]
    """For each label, the right number on this paper."""
    working: Mapping[int, MarkedWorking] = {}
    """By the number of the question, for those that have any."""
    uncounted: frozenset[int] = frozenset()
    """The indexes of the parts of optional questions that add nothing to the total."""
    unchosen: frozenset[int] = frozenset()
    """The places of the optional questions that were left unanswered."""

    @property
    def counted(self) -> Sequence[PartOutcome | None]:
        if not self.uncounted:
            return self.outcomes
        return [None if index in self.uncounted else each for index, each in enumerate(self.outcomes)]

    @property
    def out_of(self) -> float:
        return round(sum(outcome.out_of or 0.0 for outcome in self.counted if outcome), 6)

    @property
    def marks(self) -> tuple[float | None, ...]:
        return tuple([outcome and outcome.marks for outcome in self.counted]) or (None,) * len(self.keys)

    @property
    def total(self) -> float:
        return round(sum([outcome.marks or 0.0 for outcome in self.counted if outcome]), 6)


def mark_all(scheme: Scheme, scripts: Sequence[AnswerScript]) -> Iterator[Marked]:
    worked = sum(len(script.working) for script in scripts) / max(len(scripts), 1)
    seconds = _SECONDS_A_PART * len(scheme.labels) + _SECONDS_A_WORKING * worked
    size = max(1, int(_SECONDS_A_BUNDLE / seconds))
    bundles = [scripts[start : start + size] for start in range(0, len(scripts), size)]
    with closing(map_in_workers(_mark_bundle, scheme, bundles, seconds_each=size * seconds)) as marked:
        yield from chain.from_iterable(marked)


def _mark_bundle(scheme: Scheme, scripts: Sequence[AnswerScript]) -> list[Marked]:
    return _mark_together(scheme, scripts, [solve_paper(scheme, script.paper) for script in scripts])


def mark_script(scheme: Scheme, script: AnswerScript) -> Marked:
    return mark_variants(scheme, script, solve_paper(scheme, script.paper))


def solve_paper(scheme: Scheme, paper: Paper) -> list[Variant]:
    try:
        return [scheme.record.variant(paper, place) for place in range(len(scheme.places))]
    except WorkingsError as error:
        message = f"The numbers of paper {paper.code} ({paper.student.id}) have no solution. {error}"
        raise WorkingsError(message, "Correct the template so that it solves all that was issued.") from None


def mark_variants(scheme: Scheme, script: AnswerScript, variants: Sequence[Variant]) -> Marked:
    return _mark_together(scheme, [script], [variants])[0]


def _mark_together(
    scheme: Scheme, scripts: Sequence[AnswerScript], papers: Sequence[Sequence[Variant]]
) -> list[Marked]:
    """A question at a time."""
    answered: list[list[list[Mark]]] = [[] for _ in scripts]
    present = [
        (own, variants, as_read := script.as_read, decimal_mark_of(as_read) or script.decimal_mark)
        for own, script, variants in zip(answered, scripts, papers, strict=True)
        if script.answers is not None
    ]
    for place, (start, *_) in enumerate(scheme.indexes):
        answers = [
            (
                QuestionMarker(variants[place], place + 1, decimal_mark),
                as_read[start : start + len(variants[place].template.parts)],
            )
            for _, variants, as_read, decimal_mark in present
        ]
        for (own, *_), marks in zip(present, mark_in_step(answers), strict=True):
            own.append(marks)
    return [_completed(scheme, *each) for each in zip(scripts, papers, answered, strict=True)]


def _completed(
    scheme: Scheme, script: AnswerScript, variants: Sequence[Variant], answered: Sequence[Sequence[Mark]]
) -> Marked:
    """`answered` has what each question's answers earn, before working, void parts and overrides count."""
    outcomes: list[PartOutcome | None] = []
    keys: list[float | None] = []
    working: dict[int, MarkedWorking] = {}
    answers = script.answers
    for number, (variant, labels) in enumerate(
        zip(variants, scheme.parts.questions.values(), strict=True), 1
    ):
        parts, start = variant.template.parts, len(keys)
        asked = _asked(variant.template, len(labels))
        keys += [each.shown(variant.values[each.symbol]) if each else None for each in asked]
        if answers is None:
            continue
        marks, worked = with_method(
            variant,
            answered[number - 1],
            script.working.get(number, ""),
            script.overrulings.get(number),
            _settled(scheme, script, range(start, start + len(parts))) if script.working else (),
        )
        if worked:
            working[number] = worked
        if scheme.has_void or script.overrides:
            for index, mark in enumerate(marks, start):
                is_void = scheme.is_void(script.paper, index)
                outcomes.append(_outcome(mark, answers[index], is_void, script.overrides.get(index)))
        else:
            outcomes += map(_as_marked, marks, answers[start : len(keys)])
        if len(parts) < len(labels):
            outcomes += map(_stray, answers[start + len(parts) : len(keys)])
    marked = Marked(outcomes, keys, working)
    return _with_choices(scheme, marked) if outcomes and scheme.exam.choices else marked


@lru_cache(maxsize=512)
def _asked(template: Template, labels: int) -> list[Quantity | None]:
    """For each of a question's labels, what it asks for, if that is a number."""
    asked = [template.quantities[part.symbol] if part.traits.has_number else None for part in template.parts]
    return asked + [None] * (labels - len(asked))


def _with_choices(scheme: Scheme, marked: Marked) -> Marked:
    outcomes = list(marked.outcomes)
    efforts = [
        Effort.of((outcomes[index] for index in indexes), number in marked.working)
        for number, indexes in enumerate(scheme.indexes, 1)
    ]
    reasons = left_out(scheme.exam, efforts)
    unchosen: set[int] = set()
    for section in scheme.exam.choices:
        blank = {place for place in section.places if not efforts[place].is_chosen}
        unchosen |= blank
        has_enough = section.size - len(blank) >= section.answer
        for place in reasons.keys() & section.places:
            own = {index: each for index in scheme.indexes[place] if (each := outcomes[index])}
            # A question that is all written may be answered on paper, and nothing typed would show it.
            is_passed_over = has_enough and place in blank and any(o.verdict == "blank" for o in own.values())
            for index, outcome in own.items():
                outcomes[index] = _not_counted(outcome, reasons[place], is_passed_over)
    uncounted = frozenset(index for place in reasons for index in scheme.indexes[place])
    return marked._replace(outcomes=outcomes, uncounted=uncounted, unchosen=frozenset(unchosen))


def _not_counted(outcome: PartOutcome, reason: str, is_passed_over: bool) -> PartOutcome:
    if is_passed_over and outcome.verdict != "void" and not outcome.override:
        return outcome._replace(verdict="blank", feedback=reason, review="")
    return outcome._replace(feedback=f"{outcome.feedback} {reason}".strip())


def _settled(scheme: Scheme, script: AnswerScript, indexes: range) -> list[int]:
    """Which of a question's parts are void, or have their marks from a marker."""
    given = {index for index, override in script.overrides.items() if override.marks is not None}
    return [at for at, index in enumerate(indexes) if index in given or scheme.is_void(script.paper, index)]


def _outcome(mark: Mark, typed: str, is_void: bool, override: Override | None) -> PartOutcome:
    if is_void:
        return PartOutcome(
            typed, mark.read_as, mark.expected, "void", None, None, "This part counts for nobody."
        )
    marks, feedback, change = mark.marks, mark.feedback, ""
    if override and override.marks is not None:
        marks = min(override.marks, mark.out_of)
        change = f"marks set by the marker; were {plain_number(mark.marks)}"
        stands = marks == mark.marks and mark.verdict not in ("manual", "unreadable")
        feedback = override.comment or (feedback if stands else "Marked by hand.")
    elif override and override.comment:
        change, feedback = "comment added by the marker", f"{feedback} {override.comment}".strip()
    if override and override.reading:
        change = "; ".join(filter(None, [f"read by the marker as {override.reading}", change]))
    outcome = _as_marked(mark, typed)
    if override is None:
        return outcome
    return outcome._replace(
        marks=marks, feedback=feedback, override=change, is_overridden=override.marks is not None
    )


def _as_marked(mark: Mark, typed: str) -> PartOutcome:
    fields = (
        typed,
        mark.read_as,
        mark.expected,
        mark.verdict,
        mark.marks,
        mark.out_of,
        mark.feedback,
        "",
        mark.cause,
        mark.review,
        mark.value,
        False,
        mark.method,
    )
    return tuple.__new__(PartOutcome, fields)  # Twice as quick as its own constructor.


def _stray(typed: str) -> PartOutcome | None:
    """An answer to a part that only other papers have."""
    if is_blank(typed):
        return None
    reason = "This paper has no such part, so the answer may be meant for another."
    return PartOutcome(typed, "", "", "manual", None, None, "Your paper has no such part.", review=reason)
