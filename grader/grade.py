"""`grade`: from a record and the class's answers to marks, and all the reports on them."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import ExitStack, nullcontext
from dataclasses import replace
from os import PathLike
from pathlib import Path
from statistics import fmean
from typing import get_args

from workings.generator.common.errors import WorkingsError, in_words, suggest
from workings.generator.common.files import replacing, write_whole
from workings.generator.common.garbage import seldom_collected
from workings.generator.exam.record import Record, read_record
from workings.generator.sheets.writer import Cells, csv_writer, write_csv
from workings.grader.cohort.choosing import Policy
from workings.grader.cohort.results import Results
from workings.grader.cohort.scripts import mark_all
from workings.grader.cohort.sitting import DETAIL_COLUMNS, Sitting
from workings.grader.cohort.summary import Graded
from workings.grader.cohort.versions import class_register
from workings.grader.cohort.working import WORKING_COLUMNS
from workings.grader.marking.scheme import Scheme
from workings.grader.reports import marks as mark_sheets
from workings.grader.reports.arguments import ARGUMENTS_NAME, GradeArguments, arguments_text
from workings.grader.reports.gradebook import read_gradebook, write_gradebook
from workings.grader.reports.page import MOST_LIKENESSES, report_html
from workings.grader.review.entries import ReviewEntry, read_entries
from workings.grader.review.pictures import pictures_html
from workings.grader.review.sheet import ReviewSheet
from workings.grader.statistics.copying import Likeness, find_likenesses
from workings.grader.statistics.suspicions import suspect_parts, suspect_sheets
from workings.grader.submissions.files import Submissions, read_submissions
from workings.grader.submissions.register import Register

Paths = str | Path | Sequence[str | Path]
_ALWAYS = ("marks.csv", "marks.xlsx", "details.csv", "review.csv", "report.html")
_AT_TIMES = ("working.csv", "changes.csv", "likenesses.csv", "gradebook.csv", "review.html")


@seldom_collected()
def grade(
    folder: str | Path,
    submissions: Paths,
    *,
    out: str | Path,
    overrides: Paths | None = None,
    feedback: bool = False,
    attempt: Policy = "latest",
    columns: Mapping[str, str] | None = None,
    gradebook: str | Path | None = None,
    gradebook_column: str | None = None,
    regrade: Paths = (),
    void: str | Sequence[str] = (),
    encoding: str | None = None,
    progress: Callable[[int, int], None] | None = None,
) -> Graded:
    """Mark the `submissions` to the exam that `build` wrote to `folder`, and write the results to `out`.

    The arguments are the flags of `workings grade`; `columns` is `--map`. `progress` is called with the work
    done and the work in all. Bad input raises `WorkingsError`, and leaves `out` as it was.
    """
    out, files, warnings = Path(out), _paths(submissions), list[str]()
    _check_policy(attempt)
    _check_paths(out, files, _paths(overrides), _paths(gradebook))

    regrade = (regrade,) if isinstance(regrade, str | Path) else tuple(regrade or ())
    void = (void,) if isinstance(void, str) else tuple(void)
    given = GradeArguments(
        Path(folder), tuple(files), tuple(_paths(overrides)), attempt, columns or {}, regrade, void, encoding
    )
    record, scheme, found = read_class(given, warnings)
    entries = [entry for path in _paths(overrides) for entry in read_entries(path, encoding, warnings)]
    register = class_register(record, found.sources, entries)
    book = gradebook and read_gradebook(
        Path(gradebook), gradebook_column, record.exam.title, encoding, warnings
    )
    sitting = Sitting(scheme, register, found.sources, entries, attempt)
    warnings += sitting.warnings
    before = mark_sheets.read_marks(out / "marks.csv", scheme.labels, register, warnings)
    if before is None and (regrade or void):
        before = _marks_as_issued(record, sitting)

    results, report = Results(scheme), _reporter(progress, sitting, feedback)
    with _Outputs(out) as outputs:
        _mark(outputs, sitting, results, report)
        changes = _write_changes(outputs, before, results)
        if book:
            path = outputs.scratch("gradebook.csv")
            warnings += write_gradebook(path, book, register, results.standings, sitting.known_as())
        graded = _tally(out, sitting, results, found.rows, found.layouts)
        _write_report(outputs, results, graded)
        # Read last, so that nothing saved while a big class was being marked is lost.
        old = _old_review(out / "review.csv", encoding, warnings)
        review = ReviewSheet(sitting.lines, old, register, scheme.parts)
        _write_review(outputs, review, sitting, scheme.labels)
    # At once, since the feedback may be interrupted; and again with all the warnings.
    write_whole(out / ARGUMENTS_NAME, arguments_text(given, graded))

    warnings += _about_review(out / "review.csv", review, entries, sitting)
    warnings += suspect_sheets(found.sources, sitting.choice, results)
    warnings += suspect_parts(results)
    if feedback:
        warnings += _write_feedback(outputs, sitting, results, report)
    if changes or before is None:
        warnings += outputs.about_outdated()
    graded = replace(
        graded,
        changed=sum(change.part != "total" for change in changes),
        warnings=tuple(dict.fromkeys(warnings)),
        files=outputs.files(),
    )
    write_whole(out / ARGUMENTS_NAME, arguments_text(given, graded))
    return graded


def read_class(given: GradeArguments, warnings: list[str]) -> tuple[Record, Scheme, Submissions]:
    """The record as issued, the scheme that now counts, and what was handed in."""
    record = read_record(given.folder)
    scheme = Scheme(_corrected(record, given.regrade, warnings), given.void)
    found = read_submissions(
        given.submissions,
        scheme.parts,
        scheme.boxes(),
        Register(record.papers).names,
        scheme.written_labels(),
        given.columns,
        given.encoding,
    )
    warnings += found.warnings
    return record, scheme, found


class _Outputs(ExitStack):
    """The files of one run. None takes its place until all are written."""

    def __init__(self, out: Path) -> None:
        super().__init__()
        self.out = out
        self.written: set[str] = set()

    def scratch(self, name: str) -> Path:
        self.written.add(name)
        return self.enter_context(replacing(self.out / name))

    def files(self) -> tuple[Path, ...]:
        return tuple(self.out / name for name in (*_ALWAYS, *_AT_TIMES, "feedback") if name in self.written)

    def about_outdated(self) -> Iterator[str]:
        unwritten = (name for name in (*_AT_TIMES, "feedback") if name not in self.written)
        if outdated := [name for name in unwritten if (self.out / name).exists()]:
            yield f"From an earlier run, with other marks, {self.out} still holds {in_words(outdated)}."


def _reporter(
    progress: Callable[[int, int], None] | None, sitting: Sitting, feedback: bool
) -> Callable[[int], None]:
    """The work is a step for each student, and another for each page of feedback."""
    pages = sum(script.answers is not None for script in sitting.scripts) if feedback else 0
    return lambda done: progress(done, len(sitting.scripts) + pages) if progress else None


def _marks_as_issued(record: Record, sitting: Sitting) -> dict[int, mark_sheets.Marks]:
    as_issued = mark_all(Scheme(record), sitting.scripts)
    return {s: (*marked.marks, marked.total) for s, marked in enumerate(as_issued) if marked.outcomes}


def _mark(outputs: _Outputs, sitting: Sitting, results: Results, report: Callable[[int], None]) -> None:
    """Fills `results`, and writes the marks and their details as they come."""
    from workings.grader.reports.workbook import write_workbook

    labels = results.scheme.labels
    has_working = results.scheme.parts.with_method or any(script.working for script in sitting.scripts)
    with (
        csv_writer(outputs.scratch("working.csv"), WORKING_COLUMNS)
        if has_working
        else nullcontext() as write_working,
        csv_writer(outputs.scratch("details.csv"), DETAIL_COLUMNS) as write_detail,
    ):
        for done, _ in enumerate(sitting.mark(results, write_detail, write_working), 1):
            report(done)
    rows = map(mark_sheets.mark_row, results.standings)
    write_csv(outputs.scratch("marks.csv"), mark_sheets.mark_columns(labels), rows)
    write_workbook(outputs.scratch("marks.xlsx"), labels, results.standings)


def _write_changes(
    outputs: _Outputs, before: dict[int, mark_sheets.Marks] | None, results: Results
) -> list[mark_sheets.Change]:
    if before is None:
        return []
    changes = list(mark_sheets.changes(before, results.standings, results.scheme.labels))
    write_csv(outputs.scratch("changes.csv"), mark_sheets.CHANGE_COLUMNS, changes)
    return changes


def _write_report(outputs: _Outputs, results: Results, graded: Graded) -> None:
    likenesses = find_likenesses(results)
    if len(likenesses) > MOST_LIKENESSES:
        header = ("student", "classmate", "parts", "chance")
        write_csv(outputs.scratch("likenesses.csv"), header, _likeness_rows(likenesses, results))
    outputs.scratch("report.html").write_text(report_html(results, likenesses, graded), encoding="utf-8")


def _write_review(outputs: _Outputs, review: ReviewSheet, sitting: Sitting, labels: Sequence[str]) -> None:
    write_csv(outputs.scratch("review.csv"), review.header, review.rows())
    if review.has_pictures:
        page = pictures_html(sitting.lines, labels, outputs.out)
        outputs.scratch("review.html").write_text(page, encoding="utf-8")


def _write_feedback(
    outputs: _Outputs, sitting: Sitting, results: Results, report: Callable[[int], None]
) -> list[str]:
    from workings.grader.reports.feedback import write_feedback

    outputs.written.add("feedback")
    folder, standings = outputs.out / "feedback", results.standings
    return write_feedback(
        folder, results.scheme, sitting.scripts, standings, lambda done: report(len(standings) + done)
    )


def _check_policy(attempt: str) -> None:
    if attempt not in get_args(Policy):
        raise WorkingsError(f"Unknown choice '{attempt}'.", suggest(attempt, get_args(Policy)), key="attempt")


def _paths(given: Paths | None) -> list[Path]:
    return [Path(one) for one in ([given] if isinstance(given, str | PathLike) else given or ())]


def _check_paths(out: Path, submissions: list[Path], overrides: list[Path], gradebook: list[Path]) -> None:
    if not submissions:
        raise WorkingsError("There is no file of submissions.", "Name at least one.")
    if out.exists() and not out.is_dir():
        raise WorkingsError("It is a file, not a folder.", "Choose another place for --out.", str(out))
    outputs = [out / name for name in (*_ALWAYS, *_AT_TIMES) if (out / name).exists()]
    for output in outputs:
        _check_writable(output)
    for path in (*submissions, *overrides, *gradebook):
        spared = {"gradebook.csv": not gradebook, "review.csv": path in overrides}
        if (clash := _name_among(outputs, path)) and not spared.get(clash):
            raise WorkingsError(
                "Grading would write over it.", "Rename it, or choose another --out.", str(path)
            )


def _name_among(outputs: list[Path], path: Path) -> str | None:
    return next((output.name for output in outputs if path.exists() and path.samefile(output)), None)


def _check_writable(output: Path) -> None:
    # Windows will not replace a file that is open in Excel. Found late, that would mix two runs.
    try:
        output.open("r+b").close()
    except OSError as error:
        cure = "Close it if it is open in another program, or choose another --out."
        raise WorkingsError(f"Cannot write it ({error.strerror}).", cure, str(output)) from None


def _corrected(record: Record, regrade: Sequence[str | Path], warnings: list[str]) -> Record:
    if not regrade:
        return record
    from workings.grader.cohort.regrading import corrected

    return corrected(record, regrade, warnings)


def _old_review(path: Path, encoding: str | None, warnings: list[str]) -> list[ReviewEntry]:
    try:
        return read_entries(path, encoding, warnings) if path.is_file() and path.stat().st_size else []
    except WorkingsError as error:
        message = f"It may hold a marker's work, and cannot be read. {error.faults[0].message}"
        raise WorkingsError(message, "Restore its header, or move it away.", str(path)) from None


def _tally(out: Path, sitting: Sitting, results: Results, rows: int, layouts: list[str]) -> Graded:
    standings, fates = results.standings, sitting.choice.rows
    present = sum(standing.total is not None for standing in standings)
    percents = [percent for standing in standings if (percent := standing.percent) is not None]
    return Graded(
        out,
        students=len(standings),
        graded=present,
        absent=len(standings) - present,
        rows=rows,
        used=fates["graded"],
        superseded=fates["superseded"],
        unmatched=fates["unmatched"],
        unfinished=fates["unfinished"],
        empty=fates["empty"],
        to_review=sum(line.state == "open" for line in sitting.lines),
        mean_percent=fmean(percents) if percents else None,
        layouts=tuple(layouts),
    )


def _likeness_rows(likenesses: Sequence[Likeness], results: Results) -> Iterator[Cells]:
    for likeness in likenesses:
        student, classmate = (results.standings[at].student for at in (likeness.student, likeness.classmate))
        yield student, classmate, " ".join(answer.label for answer, _ in likeness.matches), likeness.chance


def _about_review(
    path: Path, review: ReviewSheet, overrides: list[ReviewEntry], sitting: Sitting
) -> Iterator[str]:
    if review.has_work_beyond(overrides):
        yield f"The entries in {path} were kept, but count only if it is given to --overrides."
    if review.retyped:
        yield f"An answer that is edited in {path} is not marked: give it marks, or correct the submissions."
    if any(line.issue == "unmatched" and line.state == "open" for line in sitting.lines):
        yield f"Some rows match no student, and were not graded. They are in {path}."
