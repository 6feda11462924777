"""`build`: a paper and a worked solution for every student, with the key and the record."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Literal

from workings.generator.answer_sheets.model import SHEETS_JSON
from workings.generator.build.folder import ACCESSIBLE, KINDS, PRINT_NAME, Folder, opened
from workings.generator.build.lists import write_answer_sheet, write_versions
from workings.generator.build.names import papers_by_stem
from workings.generator.build.printing import Job, write_class, write_scheme
from workings.generator.common.errors import Fault, WorkingsError
from workings.generator.common.progress import stage
from workings.generator.documents.merging import merge_for_printing
from workings.generator.documents.pdf import require_tex
from workings.generator.exam.issuing import MOST_VERSIONS, Issue, issue_papers
from workings.generator.exam.record import RECORD_NAME, Paper, Record, read_record, record_bytes
from workings.generator.exam.remembering import remembered_exam
from workings.generator.exports.names import QUIZ_PREFIX, Lms
from workings.generator.model.exam import Exam, Member, Student
from workings.generator.model.plain import to_plain

MOST_STUDENTS = 500_000
_SHARE_OF_DRAWING = 0.1
_ID_DIGITS = 12


@dataclass(frozen=True)
class Built:
    """What `build` left in `out`."""

    out: Path
    students: int
    added: int
    """Those who had no paper before this build."""
    warnings: tuple[str, ...]
    quiz: Path | None = None
    """The LMS quiz that collects the answers, if one was asked for."""
    versions: int = 0
    """With no roster, `students` counts these."""


def build(
    exam: str | Path,
    *,
    out: str | Path,
    roster: str | Path | None = None,
    copies: int | None = None,
    seed: str | int | None = None,
    engine: Literal["typst", "latex"] = "typst",
    pdf: bool = True,
    paper: Literal["a4", "letter"] | None = None,
    quiz: Lms | None = None,
    sheets: bool = False,
    force: bool = False,
    encoding: str | None = None,
    progress: Callable[[int, int], None] | None = None,
    versions: int | None = None,
    only: Literal["papers", "solutions"] | None = None,
    accessible: bool = False,
) -> Built:
    """Build an exam file or a bank for the students of `roster`, or as anonymous `copies`.

    Building again into `out` keeps its seed, adds late students and makes what is missing. It raises
    `WorkingsError` rather than change a paper that is already issued, unless `force`.
    `quiz` names an LMS, for which to write the plain quiz that collects the answers for `grade`.
    `sheets` writes answer sheets for `scan`; a folder that has them keeps them up to date.
    `encoding` is the roster's, where it cannot be told. `progress` is called with (done, total).
    `versions` makes that many papers, from A, for the students of `roster` in turn or for anyone, and a scheme.
    `only` leaves the other kind of document to a later build.
    `accessible` writes PDF/UA-1; a folder that has it keeps it.
    """
    _check_class(roster, copies, versions)
    _check_options(seed, engine, paper, only, accessible)
    if quiz is not None:
        from workings.generator.exports.targets import target_named

        target_named(quiz)
    loaded, students, warnings = _read_inputs(exam, roster, copies or 0, encoding)
    pdf_engine: str = engine if pdf else ""
    if pdf_engine == "latex":
        require_tex()

    with opened(Path(out)) as folder:
        before = _earlier_record(folder, force)
        if pdf_engine == "typst" and (accessible or folder.is_accessible):
            pdf_engine = ACCESSIBLE
        size = len(students) or versions or 0
        issue = issue_papers(
            replace(_as_recorded(loaded), paper_size=paper or loaded.paper_size),
            students,
            None if seed is None else str(seed),
            before,
            force=force,
            progress=stage(progress, size, 0, _SHARE_OF_DRAWING),
            versions=versions or 0,
        )
        warnings += issue.warnings
        writing = stage(progress, size, _SHARE_OF_DRAWING, 1 - _SHARE_OF_DRAWING)
        warnings += _write(folder, issue, before, pdf_engine, (only,) if only else KINDS, writing)
        written = _write_quizzes(folder.path, issue.record.exam, quiz)
        if sheets or (folder.path / SHEETS_JSON).exists():
            from workings.generator.answer_sheets.writing import write_sheets

            warnings += write_sheets(
                folder.path, issue.record, pdf=pdf, id_digits=_ID_DIGITS * issue.record.takes_any_id
            )
    return Built(
        folder.path,
        len(issue.record.papers),
        issue.added,
        (*loaded.warnings, *warnings),
        written,
        versions or 0,
    )


def _check_class(roster: object, copies: int | None, versions: int | None) -> None:
    if versions is None and (roster is None) == (copies is None):
        raise WorkingsError(
            "A build needs one class.", "Give either a roster or a number of copies, or a number of versions."
        )
    if versions is not None and copies is not None:
        cure = "Leave out the copies, and print each version as many times as you need."
        raise WorkingsError("Copies all differ, so they cannot come in versions.", cure)
    if versions is not None and not (isinstance(versions, int) and 1 <= versions <= MOST_VERSIONS):
        raise WorkingsError(f"Cannot make {versions} versions.", f"Ask for 1 to {MOST_VERSIONS}.")
    if copies is not None and not 1 <= copies <= MOST_STUDENTS:
        raise WorkingsError(f"Cannot make {copies} copies.", f"Ask for 1 to {MOST_STUDENTS:,}.")


def _check_options(seed: object, engine: str, paper: str | None, only: str | None, accessible: bool) -> None:
    if only not in (None, *KINDS):
        raise WorkingsError(f"Cannot build only '{only}'.", "Use papers or solutions.")
    if accessible and engine == "latex":
        raise WorkingsError(
            "Only Typst writes accessible PDFs.", "Leave out --engine latex, or --accessible."
        )
    if seed is not None and not str(seed).strip():
        raise WorkingsError("The seed is empty.", "Give any text, or leave it out for a random one.")
    if engine not in ("typst", "latex"):
        raise WorkingsError(f"There is no engine '{engine}'.", "Use typst or latex.")
    if paper not in (None, "a4", "letter"):
        raise WorkingsError(f"There is no paper size '{paper}'.", "Use a4 or letter.")


def _read_inputs(
    exam: str | Path, roster: str | Path | None, copies: int, encoding: str | None
) -> tuple[Exam, Sequence[Student], list[str]]:
    """The exam, the class and warnings. The faults of both files come at once."""
    faults: list[Fault] = []
    try:
        loaded = remembered_exam(exam)
    except WorkingsError as error:
        faults += error.faults
    try:
        students, warnings = _read_class(roster, copies, encoding)
    except WorkingsError as error:
        faults += error.faults
    if faults:
        raise WorkingsError.of(faults)
    return loaded, students, warnings


def _as_recorded(exam: Exam) -> Exam:
    """Examples and warnings are for the author: they swell the record, and name the author's folders."""

    def bare(member: Member) -> Member:
        return replace(member, template=replace(member.template, examples=(), warnings=()))

    questions = (replace(each, members=tuple(map(bare, each.members))) for each in exam.questions)
    return replace(exam, questions=tuple(questions))


def _read_class(
    roster: str | Path | None, copies: int, encoding: str | None
) -> tuple[Sequence[Student], list[str]]:
    if roster is None:
        return [Student(str(number), anonymous=True) for number in range(1, copies + 1)], []
    from workings.generator.exam.roster import read_roster

    read = read_roster(Path(roster), encoding=encoding)
    if len(read.students) > MOST_STUDENTS:
        raise WorkingsError(f"It has over {MOST_STUDENTS:,} students.", "Split it.", str(roster))
    return read.students, list(read.warnings)


def _earlier_record(folder: Folder, force: bool) -> Record | None:
    if folder.record.exists():
        try:
            return read_record(folder.record)
        except WorkingsError:
            if not force:
                raise
    elif folder.holds_papers() and not force:
        cure = f"Restore {RECORD_NAME}, build into a new folder, or use --force to write over them."
        raise WorkingsError(f"There are papers here, but no {RECORD_NAME}.", cure, str(folder.path))
    return None


def _write(
    folder: Folder,
    issue: Issue,
    before: Record | None,
    engine: str,
    kinds: Sequence[str],
    progress: Callable[[int, int], None],
) -> list[str]:
    """Bring the folder up to the new record. `engine` is empty for no PDFs. Returns warnings."""
    record, content = issue.record, record_bytes(issue.record)
    papers = papers_by_stem(record)
    in_place = _is_safe_to_write_in(folder, content, engine)
    target = folder if in_place else folder.staging
    stale = set() if in_place else _stale_stems(folder, before, record, engine)
    if in_place or not target.holds(content, engine):
        folder.drop_staged()
    folder.sweep()
    target.adopt(content, engine)

    jobs = [
        _job(record, paper, stem, {target} if stem in stale else {folder, target}, kinds, engine)
        for stem, paper in papers.items()
    ]
    warnings = write_class(target, record, jobs, engine, progress)

    if not in_place:
        warnings += _before_withdrawing(folder, bool(issue.replaced) or before is None, engine)
        folder.withdraw(stale)
    warnings += write_answer_sheet(folder.path, record, before, folder.private / "sheet")
    if not in_place:
        folder.adopt(content, engine)
        folder.take_staged()
    return warnings + _write_for_all(
        folder, record, [job.stem for job in jobs if job.is_listed], kinds, engine
    )


def _write_for_all(
    folder: Folder, record: Record, stems: Sequence[str], kinds: Sequence[str], engine: str
) -> list[str]:
    """The files that hold the whole class, or every version. Returns warnings."""
    papers = [folder.pdf("papers", stem) for stem in stems]
    if engine and all(path.exists() for path in papers):
        merge_for_printing(papers, folder.path / PRINT_NAME)
    if record.versions and not record.takes_any_id:
        write_versions(folder.path, record)
    return write_scheme(folder, record, engine) if record.versions and "solutions" in kinds else []


def _write_quizzes(folder: Path, exam: Exam, wanted: Lms | None) -> Path | None:
    if not (wanted or any(folder.glob(f"{QUIZ_PREFIX}*"))):
        return None
    from workings.generator.exports.collecting import quiz_path, write_collecting_quizzes

    write_collecting_quizzes(folder, exam, wanted)
    return quiz_path(folder, wanted) if wanted else None


def _is_safe_to_write_in(folder: Folder, record: bytes, engine: str) -> bool:
    return folder.holds(record, engine) or not (folder.record.exists() or folder.holds_papers())


def _job(
    record: Record, paper: Paper, stem: str, homes: set[Folder], kinds: Sequence[str], engine: str
) -> Job:
    tex = tuple(kind for kind in kinds if not any(home.has_tex(kind, stem) for home in homes))
    pdfs = tuple(kind for kind in kinds if engine and not any(home.has_pdf(kind, stem) for home in homes))
    return Job(paper, stem, tex, pdfs, not paper.is_master or record.takes_any_id)


def _before_withdrawing(folder: Folder, replaces_papers: bool, engine: str) -> list[str]:
    """Backs up a record that may still be needed, and says what is about to go."""
    warnings = []
    if folder.record.exists() and replaces_papers:
        backup = folder.back_up_record()
        warnings.append(f"Papers were replaced. To grade any that were handed out, use {backup}.")
    if not engine and (folder.path / PRINT_NAME).exists():
        warnings.append("PDFs that no longer fit were removed. Build again with PDFs to make them.")
    return warnings


def _stale_stems(folder: Folder, before: Record | None, record: Record, engine: str) -> set[str]:
    """The students whose files in the folder do not fit the new record."""
    papers = papers_by_stem(record)
    if before is None:
        return set(papers)
    old = papers_by_stem(before)
    same_exam = before.seed == record.seed and to_plain(before.exam) == to_plain(record.exam)
    if not same_exam or not folder.fits_its_record(engine):
        return {*old, *papers}
    return {stem for stem in {*old, *papers} if _as_printed(old.get(stem)) != _as_printed(papers.get(stem))}


def _as_printed(paper: Paper | None) -> object:
    return paper and (paper.student.as_printed, paper.student.large_print, paper.code)
