"""A class ready to mark: each student's script, with what the marker has decided applied."""

from collections.abc import Callable, Iterator, Sequence

from workings.generator.common.numerals import plain_number
from workings.generator.sheets.writer import Cells
from workings.grader.cohort.choosing import Chooser, Policy
from workings.grader.cohort.results import Results, Standing
from workings.grader.cohort.scripts import AnswerScript, Marked, PartOutcome, mark_all
from workings.grader.cohort.working import about_missing_working, lines_to_review, working_rows
from workings.grader.marking.scheme import Scheme
from workings.grader.review.entries import ReviewEntry
from workings.grader.review.overrides import Override, Overrides, answer_ref
from workings.grader.review.sheet import ReviewLine
from workings.grader.submissions.attempts import Source
from workings.grader.submissions.register import Register
from workings.grader.submissions.scans import ScanCheck

DETAIL_COLUMNS = (
    "student",
    "part",
    *PartOutcome._fields[: PartOutcome._fields.index("override") + 1],
    "method",
)
_ISSUES = {"unreadable": "unreadable", "manual": "written"}


class Sitting:
    def __init__(
        self,
        scheme: Scheme,
        register: Register,
        sources: Sequence[Source],
        entries: Sequence[ReviewEntry],
        policy: Policy,
    ) -> None:
        self._scheme, self._register = scheme, register
        overrides = Overrides(register, scheme)
        for entry in entries:
            overrides.add(entry)
        self.choice = Chooser(scheme, register, policy, overrides.decisions).choose(sources)
        self.scripts = [self._script(student, overrides) for student in range(len(register.papers))]
        overrides.raise_faults()
        self.warnings = overrides.warnings + [
            f"{entry.file}:{entry.line}: Not applied: no row of the submissions is now as this one was."
            for entry in entries
            if entry["ref"] in overrides.decisions and entry["ref"] not in self.choice.decided
        ]
        self.warnings += about_missing_working(scheme, self.scripts)
        self.lines = list(self.choice.lines)
        """For `review.csv`: those about rows, and once marked, those about answers."""

    def mark(
        self,
        results: Results,
        write_detail: Callable[[Cells], None],
        write_working: Callable[[Cells], None] | None = None,
    ) -> Iterator[Standing]:
        """Adds each student to `results`, and yields their standing."""
        width = len(DETAIL_COLUMNS) - 3
        waiting = {who for line in self.lines if line.state == "open" for who in (line.owner, line.other)}
        for student, marked in enumerate(mark_all(self._scheme, self.scripts)):
            script, person = self.scripts[student], self._register.papers[student].student
            chosen = self.choice.students.get(student)
            name = person.name or (chosen.attempt.name if chosen else "")
            standing = results.add(person.id, name, script.paper, marked)
            for label, outcome in zip(self._scheme.labels, marked.outcomes, strict=False):
                if outcome is not None:
                    write_detail((person.id, label, *outcome[:width], outcome.method))
            if write_working:
                for row in working_rows(person.id, marked):
                    write_working(row)
            lines = list(self._lines_about(student, name, marked))
            self.lines += lines
            standing.in_review = student in waiting or any(line.state == "open" for line in lines)
            yield standing

    def known_as(self) -> dict[str, int]:
        """The ids under which students handed in. An LMS's own number is kept apart, behind `lms `."""
        return {
            (f"lms {typed}" if kind == "lms_id" else typed).casefold(): student
            for student, chosen in self.choice.students.items()
            for kind, typed in zip(chosen.attempt.source.id_kinds, chosen.attempt.ids, strict=True)
        }

    def script_under(self, student: int, entries: Sequence[ReviewEntry]) -> AnswerScript:
        """A student's script with these entries in place of the sitting's. Raises if one is faulty."""
        overrides = Overrides(self._register, self._scheme)
        for entry in entries:
            overrides.add(entry)
        script = self._script(student, overrides)
        overrides.raise_faults()
        return script

    def _script(self, student: int, overrides: Overrides) -> AnswerScript:
        papers = self._register.sat
        if chosen := self.choice.students.get(student):
            applied = overrides.for_student(student, chosen.paper, chosen.answers)
            ruled = overrides.for_working(student, chosen.paper, chosen.working)
            paper = (
                papers[chosen.paper]._replace(student=papers[student].student)
                if self._register.versions
                else papers[chosen.paper]
            )
            return AnswerScript(paper, chosen.answers, chosen.decimal_mark, applied, chosen.working, ruled)
        overrides.for_working(student, student, {})
        # Marks for a student with no row, who answered on paper perhaps, end their absence.
        blanks = [""] * len(self._scheme.labels)
        applied = overrides.for_student(student, student, blanks)
        has_marks = any(override.marks is not None for override in applied.values())
        return AnswerScript(papers[student], blanks if has_marks else None, None, applied)

    def _lines_about(self, student: int, name: str, marked: Marked) -> Iterator[ReviewLine]:
        script, chosen = self.scripts[student], self.choice.students.get(student)
        is_untouched = not (script.overrides or marked.working or (chosen and chosen.checks))
        if is_untouched and not any(outcome.review for outcome in marked.outcomes if outcome):
            return
        about_answers = (
            self._line_if_any(script, index, outcome, chosen.checks.get(index) if chosen else None)
            for index, outcome in enumerate(marked.outcomes)
        )
        for line in (*filter(None, about_answers), *lines_to_review(script, marked)):
            line.owner, line.student, line.name = student, self._register.papers[student].student.id, name
            line.source = chosen.attempt.place if chosen else ""
            yield line

    def _line_if_any(
        self, script: AnswerScript, index: int, outcome: PartOutcome | None, check: ScanCheck | None
    ) -> ReviewLine | None:
        override = script.overrides.get(index)
        if check and outcome and outcome.verdict != "void":
            reason = (
                f"{check.reason} It has {plain_number(outcome.marks or 0.0)} for now. "
                "If it is read rightly, decide: ignore. If not, decide: read as, and what it says; or give marks."
            )
            own = "" if outcome.verdict == "unreadable" else outcome.review
            line = self._line(script, index, outcome._replace(review=reason), override)
            line.issue, line.reason = "scan", f"{reason} {own}".strip()
            line.doubt, line.scan_image = check
            return line
        return (
            self._line(script, index, outcome, override) if override or (outcome and outcome.review) else None
        )

    def _line(
        self, script: AnswerScript, index: int, outcome: PartOutcome | None, override: Override | None
    ) -> ReviewLine:
        label, code = self._scheme.labels[index], script.paper.code
        typed = script.answers[index] if script.answers else ""
        line = ReviewLine(
            "override", "", "settled", answer_ref(code, label, typed), paper=code, part=label, typed=typed
        )
        if outcome is None:
            return line
        line.expected, line.out_of = outcome.expected, outcome.out_of
        if outcome.review:
            line.issue = (
                "no such part" if outcome.out_of is None else _ISSUES.get(outcome.verdict, "ambiguous")
            )
            line.reason = outcome.review
            is_still_unread = override and override.reading and outcome.verdict == "unreadable"
            if not (
                override and (override.marks is not None or (override.dismissed and not is_still_unread))
            ):
                line.state = "open"
                if line.issue == "ambiguous":
                    line.reason += f" It has {plain_number(outcome.marks or 0.0)} for now."
        return line
