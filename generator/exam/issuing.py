"""From an exam and a class to a record, leaving alone the papers that an earlier build issued."""

import json
import re
import secrets
from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import chain
from string import ascii_uppercase

from workings.generator.common.errors import WorkingsError, in_words
from workings.generator.common.workers import map_in_workers
from workings.generator.exam.changes import changes_to_papers
from workings.generator.exam.choosing import draw_papers
from workings.generator.exam.codes import new_code
from workings.generator.exam.record import Drawn, Paper, Record
from workings.generator.model.exam import Exam, Student
from workings.generator.model.variant import Variant

_SECONDS_TO_DRAW_A_QUESTION = 0.001
_MOST_DRAWN_TOGETHER, _FEWEST_BATCHES = 25, 12
_MOST_WARNINGS = 6
MOST_VERSIONS = len(ascii_uppercase)


@dataclass(frozen=True)
class Issue:
    record: Record
    added: int
    replaced: int
    """How many papers of the earlier record are changed or withdrawn."""
    warnings: tuple[str, ...]


def issue_papers(
    exam: Exam,
    students: Sequence[Student],
    seed: str | None,
    before: Record | None,
    *,
    force: bool,
    progress: Callable[[int, int], None],
    versions: int = 0,
) -> Issue:
    """Raises where a paper of `before` would change, unless `force`. With `versions`, `students` may be none."""
    before = before or Record(exam, seed or secrets.token_hex(16))
    seed = seed or before.seed
    earlier = {paper.student.id: paper for paper in before.papers if not paper.is_master}
    enrolled = {student.id: student for student in _with_recorded_ids(students, earlier)}
    renamed = _renamed(earlier, enrolled)
    changes = _changes(before, exam, seed, versions)
    if before.papers and not force:
        _refuse_changes(changes, renamed)

    kept = {} if changes else earlier
    coded = (before.versions or before.papers) if seed == before.seed else ()
    masters: tuple[Paper, ...] = ()
    if versions:
        masters, warnings = _masters(exam, seed, versions, () if changes else before.versions, coded)
        papers = _dealt(masters, enrolled, kept) or masters
    else:
        papers, warnings = _papers(exam, seed, enrolled, kept, coded, progress)
    warnings += _about_leavers(earlier, enrolled, are_withdrawn=bool(changes))
    return Issue(
        Record(exam, seed, papers, masters),
        added=len({paper.student.id for paper in papers} - {paper.student.id for paper in before.papers}),
        replaced=len(before.papers) if changes else len(renamed),
        warnings=(*warnings, *_twins(masters or papers)),
    )


def _changes(before: Record, exam: Exam, seed: str, versions: int) -> list[str]:
    changes = changes_to_papers(before.exam, exam)
    if seed != before.seed:
        changes.append("the seed changed")
    if versions < len(before.versions) or (versions and before.papers and not before.versions):
        changes.append(f"the versions changed (there were {len(before.versions) or 'none'})")
    return changes


def _masters(
    exam: Exam, seed: str, count: int, kept: Sequence[Paper], coded: Iterable[Paper]
) -> tuple[tuple[Paper, ...], list[str]]:
    """A version is drawn as for a student whose id is its letter."""
    letters = {letter: Student(letter, anonymous=True) for letter in ascii_uppercase[:count]}
    papers, warnings = _papers(exam, seed, letters, {p.version: p for p in kept}, coded, lambda *_: None)
    return tuple(paper._replace(version=paper.student.id) for paper in papers), warnings


def _dealt(
    masters: Sequence[Paper], enrolled: dict[str, Student], kept: dict[str, Paper]
) -> tuple[Paper, ...]:
    """In turn. A late student carries on from the last, and nobody's version changes."""
    everyone = ({id: paper.student for id, paper in kept.items()} | enrolled).values()
    return tuple(
        kept.get(student.id, masters[turn % len(masters)])._replace(student=student)
        for turn, student in enumerate(everyone)
    )


def _renamed(earlier: dict[str, Paper], enrolled: dict[str, Student]) -> list[str]:
    return [
        id
        for id, paper in earlier.items()
        if enrolled.get(id, paper.student).as_printed != paper.student.as_printed
    ]


def _refuse_changes(changes: list[str], renamed: list[str]) -> None:
    reasons = [*changes, f"the name changed for {_some(renamed)}"] if renamed else changes
    if reasons:
        raise WorkingsError(
            f"This would change papers that are already issued: {_some(reasons)}.",
            "Build into a new folder, or use --force if nobody has these papers yet.",
        )


def _papers(
    exam: Exam,
    seed: str,
    enrolled: dict[str, Student],
    kept: dict[str, Paper],
    coded: Iterable[Paper],
    progress: Callable[[int, int], None],
) -> tuple[tuple[Paper, ...], list[str]]:
    """The `kept` papers and one for each other student, with warnings. `coded` papers hold on to their codes."""
    everyone = ({id: paper.student for id, paper in kept.items()} | enrolled).values()
    drawn, warnings = _draw_class(exam, seed, [s.id for s in everyone if s.id not in kept], progress)
    questions = {id: paper.questions for id, paper in kept.items()} | drawn
    codes = _codes(seed, questions, coded)
    return tuple(Paper(student, codes[student.id], questions[student.id]) for student in everyone), warnings


def _about_leavers(
    earlier: dict[str, Paper], enrolled: dict[str, Student], *, are_withdrawn: bool
) -> list[str]:
    left = [id for id in earlier if id not in enrolled]
    fate = "withdrawn" if are_withdrawn else "kept"
    return [f"No longer in the class: {_some(left)}. Their papers are {fate}."] if left else []


def _with_recorded_ids(students: Sequence[Student], earlier: dict[str, Paper]) -> Iterator[Student]:
    """A roster that has been through a spreadsheet may have lost leading zeros; 0042 is no late student."""

    def loosely(student_id: str) -> str:
        return student_id.casefold().lstrip("0")

    ids = {student.id for student in students}
    missing = {loosely(id): paper.student for id, paper in earlier.items() if id not in ids}
    for student in students:
        known = None if student.id in earlier else missing.get(loosely(student.id))
        if known and known.name == student.name:
            del missing[loosely(student.id)]
            yield replace(student, id=known.id)
        else:
            yield student


def _draw_class(
    exam: Exam, seed: str, ids: list[str], progress: Callable[[int, int], None]
) -> tuple[dict[str, tuple[Drawn, ...]], list[str]]:
    size = max(1, min(_MOST_DRAWN_TOGETHER, len(ids) // _FEWEST_BATCHES))
    batches = [ids[start : start + size] for start in range(0, len(ids), size)]
    seconds = _SECONDS_TO_DRAW_A_QUESTION * len(exam.places) * size
    results = chain.from_iterable(map_in_workers(_draw_batch, (exam, seed), batches, seconds_each=seconds))
    drawn: dict[str, tuple[Drawn, ...]] = {}
    warned: list[tuple[str, str]] = []
    for student_id, (questions, warnings) in zip(ids, results, strict=True):
        drawn[student_id] = questions
        warned += [(student_id, warning) for warning in warnings]
        progress(len(drawn), len(ids))
    return drawn, gathered(warned)


def _draw_batch(job: tuple[Exam, str], ids: list[str]) -> list[tuple[tuple[Drawn, ...], list[str]]]:
    exam, seed = job
    return [_as_drawn(exam, paper) for paper in draw_papers(exam, seed, ids)]


def _as_drawn(exam: Exam, paper: list[tuple[int, Variant]]) -> tuple[tuple[Drawn, ...], list[str]]:
    questions, warnings = [], []
    for question, (index, variant) in zip(exam.places, paper, strict=True):
        questions.append(Drawn.of(index, question.members[index], variant))
        warnings += [
            f"Question {len(questions)} ({variant.template.id}): {text}" for text in variant.warnings
        ]
    return tuple(questions), warnings


def _codes(seed: str, questions: dict[str, tuple[Drawn, ...]], earlier: Iterable[Paper]) -> dict[str, str]:
    """New numbers get a new code, so that a replaced paper is never marked against its successor's key."""
    taken: set[str] = set()
    codes: dict[str, str] = {}
    for paper in earlier:
        taken.add(paper.code)
        if questions.get(paper.student.id) == paper.questions:
            codes[paper.student.id] = paper.code
    for student_id in sorted(questions.keys() - codes.keys()):
        # With the first wording left unsaid, a seed gives the codes that it gave before there were wordings.
        drawn = [each if each.wording else each[:3] for each in questions[student_id]]
        codes[student_id] = new_code(json.dumps([seed, student_id, drawn]), taken)
        taken.add(codes[student_id])
    return codes


def _twins(papers: Sequence[Paper]) -> list[str]:
    holders = defaultdict(list)
    for paper in papers:
        holders[paper.questions].append(paper.student.id)
    groups = [ids for ids in holders.values() if len(ids) > 1]
    if not groups:
        return []
    examples = "; ".join(_some(ids) for ids in groups[:3]) + ("; ..." if len(groups) > 3 else "")
    who = "versions" if papers[0].version else "students"
    return [
        f"{sum(map(len, groups))} {who} have the same paper as another ({examples}). "
        "Pin fewer values, widen the ranges or add a question."
    ]


def gathered(warned: Iterable[tuple[str, str]]) -> list[str]:
    """A few lines from many (student, warning). Warnings that differ only in their values count as one."""
    kinds: dict[str, tuple[str, dict[str, None]]] = {}
    for student_id, warning in warned:
        subject, _, text = warning.rpartition("): ")
        kind = subject + re.sub(r"-?\d[\d.e-]*", "", text)
        kinds.setdefault(kind, (warning, {}))[1][student_id] = None
    lines = [
        f"{warning} (Student{'s' if len(ids) > 1 else ''} {_some(list(ids))}.)"
        for warning, ids in kinds.values()
    ]
    if len(lines) > _MOST_WARNINGS + 1:
        others = {id: None for _, ids in list(kinds.values())[_MOST_WARNINGS:] for id in ids}
        lines[_MOST_WARNINGS:] = [f"{len(lines) - _MOST_WARNINGS} more warnings, for {_some(list(others))}."]
    return lines


def _some(items: Sequence[str]) -> str:
    return in_words(items if len(items) <= 4 else [*items[:3], f"{len(items) - 3} more"])
