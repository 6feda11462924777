"""Turns the gradebook that an LMS gave into a file of marks that the same LMS will import."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Literal, NamedTuple

from workings.generator.errors import WorkingsError, in_words
from workings.generator.numerals import plain_number
from workings.generator.tables.headers import header_key, person_column
from workings.generator.tables.model import Dialect, Row
from workings.generator.tables.reader import read_table
from workings.generator.tables.writer import write_csv
from workings.grader.results import Standing
from workings.grader.submissions.register import Register, names_clash

_CANVAS_COLUMN = re.compile(r"(.*) \(\d+\)", re.DOTALL)
_CANVAS_LEADS = ("id", "sisuserid", "sisloginid", "integrationid", "rootaccount", "section")
_CANVAS_SKIPS = re.compile(r"(Current|Final|Override) (Score|Points|Grade)")
_BLACKBOARD_COLUMN = re.compile(r"(.*?)\s*(?:\[[^\]:]*:\D*([\d.,]+)[^\]]*\])?\s*\|\d+", re.DOTALL)
_MOODLE_COLUMN = re.compile(r"(?:[^:]+: )?(.*) \(Real\)", re.DOTALL | re.IGNORECASE)
_IDS = ("id", "login", "email", "lms_id")


class _Column(NamedTuple):
    header: str
    title: str
    place: int | None = None
    """None for a column that the gradebook does not have yet."""
    maximum: float | None = None


@dataclass(frozen=True)
class Gradebook:
    system: Literal["Moodle", "Canvas", "Blackboard"]
    header: Row
    rows: Sequence[Row]
    keep: Sequence[int]
    """The columns that the import needs, to tell whose each row is."""
    column: _Column
    points: Row | None = None


def read_gradebook(
    path: Path, wanted: str | None, title: str, encoding: str | None, warnings: list[str]
) -> Gradebook:
    """The marks go to the column `wanted`, else to the one with the exam's `title`, else to a new one."""
    table = read_table(path, encoding=encoding, is_header=_id_columns)
    at = table.find_header(_id_columns)
    if at is None:
        cure = "Give the gradebook as Moodle, Canvas or Blackboard exported it."
        raise WorkingsError("No column holds students' ids, logins or e-mail addresses.", cure, str(path))
    warnings += table.warnings
    header, rows = table.rows[at], table.rows[at + 1 :]
    book, columns = _canvas(header, rows) or _blackboard(header, rows) or _moodle(header, rows)
    name = wanted or title
    fits = [c for c in columns if c.header == name] or [
        c for c in columns if header_key(c.title) == header_key(name)
    ]
    if len(fits) > 1:
        cure = (
            f"Give one whole header to --gradebook-column: {in_words((repr(c.header) for c in fits), 'or')}."
        )
        raise WorkingsError(f"Several columns are called '{name}'.", cure, str(path))
    if not fits:
        others = in_words((f"'{column.title}'" for column in columns), "or")
        advice = f" To fill {others} instead, name it with --gradebook-column." if columns else ""
        warnings.append(f"{path.name} has no column '{name}', so the import will make one.{advice}")
        fits = [_Column(_CANVAS_SKIPS.sub(r"\1-\2", name) if book.system == "Canvas" else name, name)]
    return replace(book, column=fits[0])


def write_gradebook(
    path: Path,
    book: Gradebook,
    register: Register,
    standings: Sequence[Standing],
    known_as: Mapping[str, int],
) -> list[str]:
    """Returns warnings. `known_as` has the ids under which students handed in, in lower case.

    An absent student is left out, since an empty cell would wipe a mark.
    """
    column, warnings = book.column, []
    graded = {at: standing for at, standing in enumerate(standings) if standing.total is not None}
    maximum = column.maximum or max((standing.out_of for standing in graded.values()), default=0.0)
    lines: list[list[str | float]] = []
    if book.points:
        most = plain_number(maximum) if column.place is None else book.points.cell(column.place)
        lines.append(["    Points Possible", *[""] * (len(book.keep) - 1), most])
    placed, excused = set(), []
    ids = _id_columns(book.header)
    for row in book.rows:
        student = _owner(row, book, ids, register, known_as)
        if student not in graded or student is None:
            continue
        placed.add(student)
        standing = graded[student]
        if row.cell(column.place).upper() == "EX":
            excused.append(standing.student)
            continue
        mark = (standing.total or 0.0) * maximum / standing.out_of if standing.out_of else 0.0
        lines.append([*map(row.cell, book.keep), min(round(mark, 2), maximum)])
    # Canvas finds its first header by position, and Blackboard wants every field quoted.
    dialect = Dialect(bom=book.system == "Moodle", quote_all=book.system == "Blackboard")
    write_csv(path, [*map(book.header.cell, book.keep), column.header], lines, dialect=dialect)
    if any(standing.out_of != maximum for standing in graded.values()):
        warnings.append(f"In the gradebook, marks are scaled to be out of {plain_number(maximum)}.")
    elif column.maximum is None and not book.points:
        warnings.append(f"In {book.system}, give '{column.title}' a maximum of {plain_number(maximum)}.")
    lost = [standing.student for at, standing in graded.items() if at not in placed]
    unsettled = [graded[at].student for at in sorted(placed) if graded[at].in_review]
    unsettled = [student for student in unsettled if student not in excused]
    for students, what in (
        (lost, "Not in the gradebook, so left out of it"),
        (excused, "Excused in the gradebook, so left as they are"),
        (unsettled, "In the gradebook with marks that review may change"),
    ):
        if students:
            more = [f"{len(students) - 5} more"] * (len(students) > 5)
            warnings.append(f"{what}: {in_words(students[:5] + more)}.")
    return warnings


def _id_columns(header: Row) -> dict[int, str]:
    return {
        at: kind for at, cell in enumerate(header.cells) if (kind := person_column(cell)) in _IDS and kind
    }


def _canvas(header: Row, rows: Sequence[Row]) -> tuple[Gradebook, list[_Column]] | None:
    place = {header_key(cell): at for at, cell in reversed(list(enumerate(header.cells)))}
    names = [place[key] for key in ("student", "lastname", "firstname") if key in place]
    if not names or not {"id", "section"} <= place.keys():
        return None
    points = next((row for row in rows[:3] if "pointspossible" in map(header_key, row.cells)), Row(0, ()))
    columns = [
        _Column(cell, match[1], at, _number(points.cell(at)))
        for at, cell in enumerate(header.cells)
        if (match := _CANVAS_COLUMN.fullmatch(cell))
    ]

    def named(row: Row, name: str) -> Row:
        return Row(row.line, (*row.cells[: names[0]], name, *row.cells[names[0] + 1 :]))

    people = [named(row, ", ".join(map(row.cell, names))) for row in rows if row.cell(place["id"])]
    people = [row for row in people if row.cell(names[0]) != "Student, Test"]
    keep = [names[0], *(place[key] for key in _CANVAS_LEADS if key in place)]
    return Gradebook("Canvas", named(header, "Student"), people, keep, _Column("", ""), points), columns


def _blackboard(header: Row, rows: Sequence[Row]) -> tuple[Gradebook, list[_Column]] | None:
    keys = [header_key(cell) for cell in header.cells]
    columns = [
        _Column(cell, match[1], at, _number(match[2] or ""))
        for at, cell in enumerate(header.cells)
        if (match := _BLACKBOARD_COLUMN.fullmatch(cell))
    ]
    logins = [at for at, kind in _id_columns(header).items() if kind == "login"]
    if not logins or not (columns or "availability" in keys or "lastaccess" in keys):
        return None
    return Gradebook("Blackboard", header, rows, logins[:1], _Column("", "")), columns


def _moodle(header: Row, rows: Sequence[Row]) -> tuple[Gradebook, list[_Column]]:
    columns = [
        _Column(cell, match[1], at)
        for at, cell in enumerate(header.cells)
        if (match := _MOODLE_COLUMN.fullmatch(cell)) and not match[1].endswith("total")
    ]
    # One empty or repeated id cancels the whole import, so offer only columns that have none.
    ids = _id_columns(header)
    whole = [at for at in ids if len({row.cell(at).casefold() for row in rows} - {""}) == len(rows)]
    return Gradebook("Moodle", header, rows, whole or list(ids), _Column("", "")), columns


def _owner(
    row: Row, book: Gradebook, ids: Mapping[int, str], register: Register, known_as: Mapping[str, int]
) -> int | None:
    """None unless all the ids that match anyone match the same student."""
    is_canvas = book.system == "Canvas"
    typed = {at: row.cell(at) for at in ids if row.cell(at) and not (is_canvas and at == book.keep[0])}
    weak = [typed.pop(at) for at in list(typed) if is_canvas and ids[at] == "lms_id"]
    owners = set() if register.anonymous else {register.find(cell) for cell in typed.values()} - {None}
    owners = owners or {known_as.get(cell.casefold()) for cell in typed.values()} - {None}
    for cell in weak if not owners else ():
        found = known_as.get(f"lms {cell}", None if register.anonymous else register.find(cell))
        if found is not None and not names_clash(row.cell(book.keep[0]), register.papers[found].student.name):
            owners.add(found)
    return owners.pop() if len(owners) == 1 else None


def _number(text: str) -> float | None:
    """As Canvas reads one: the last point or comma is the decimal mark, unless three digits follow it."""
    match = re.fullmatch(r"([\d.,]*?\d)(?:[.,](\d{1,2}))?", text, re.ASCII)
    return float(f"{re.sub('[.,]', '', match[1])}.{match[2] or 0}") if match else None
