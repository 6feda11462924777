"""The rows of marks, and how they differ from those of an earlier run."""

from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import NamedTuple

from workings.generator.common.errors import WorkingsError
from workings.generator.sheets.reader import read_table
from workings.generator.sheets.writer import Cells
from workings.grader.cohort.results import Standing
from workings.grader.submissions.register import Register

Marks = Sequence[float | None]
"""One for each label, then the total."""
CHANGE_COLUMNS = ("student", "name", "part", "before", "after")


class Change(NamedTuple):
    student: str
    name: str
    part: str
    before: float | None
    after: float | None


def mark_columns(labels: Sequence[str]) -> list[str]:
    return ["student", "name", "paper", *labels, "total", "out_of", "percent", "status"]


def mark_row(standing: Standing) -> Cells:
    who = (standing.student, standing.name, standing.code)
    return (*who, *standing.marks, standing.total, standing.out_of, standing.percent, standing.status)


def read_marks(
    path: Path, labels: Sequence[str], register: Register, warnings: list[str]
) -> dict[int, Marks] | None:
    """The marks of an earlier run, by student; None if there was none."""
    if not path.exists():
        return None
    try:
        header, *rows = read_table(path).rows
        columns = [header.cells.index(label) for label in (*labels, "total")]
        if rows and all(register.find_paper(row.cell(2)) is None for row in rows):
            raise ValueError
        return {
            student: [_mark(row.cell(c)) for c in columns]
            for row in rows
            if (student := register.find(row.cell(0))) is not None
        }
    except (WorkingsError, ValueError):
        warnings.append(
            f"{path} did not hold marks for this exam, so the new marks are not compared with it."
        )
        return None


def _mark(cell: str) -> float | None:
    return float(cell.replace(",", ".")) if cell else None


def changes(
    before: dict[int, Marks], standings: Sequence[Standing], labels: Sequence[str]
) -> Iterator[Change]:
    """Each mark that differs, and after a student's parts, their total."""
    names = (*labels, "total")
    for student, standing in enumerate(standings):
        old = before.get(student) or [None] * len(names)
        for name, was, now in zip(names, old, (*standing.marks, standing.total), strict=True):
            if was != now and (was is None or now is None or abs(was - now) > 1e-6):
                yield Change(standing.student, standing.name, name, was, now)
