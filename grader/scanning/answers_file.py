"""Writes `answers.csv` afresh, with all that a person has typed into the last one."""

import json
from collections.abc import Mapping, Sequence
from pathlib import Path

from workings.generator.common.errors import WorkingsError
from workings.generator.common.files import write_whole
from workings.generator.sheets.reader import read_table
from workings.generator.sheets.writer import write_csv
from workings.grader.scanning.journal import PRIVATE
from workings.grader.submissions.scans import CHECKS_COLUMN, PAGE_COLUMN, column_of, is_same_reading

ANSWERS = "answers.csv"
AnswerRow = dict[str, str]
_History = dict[str, dict[str, list[str]]]
"""By row and column, all that a scan has ever written there. Anything else is a person's."""


def write_answers(out: Path, header: Sequence[str], rows: Sequence[AnswerRow]) -> list[AnswerRow]:
    """Returns each of `rows` as it was written."""
    history_path = out / PRIVATE / "written.json"
    history: _History = json.loads(history_path.read_bytes()) if history_path.exists() else {}
    titles, old = _read_rows(out / ANSWERS, header)
    merged = []
    for row in rows:
        written = history.setdefault(row[PAGE_COLUMN], {})
        merged.append(row | _edits(_take_match(old, row), written))
        for column, cell in row.items():
            written[column] = list(dict.fromkeys([*written.get(column, ()), cell]))
    # The history goes first: after a kill between the two, the old file still reads as unedited.
    write_whole(history_path, json.dumps(history))
    everything = [*merged, *old]
    columns = list(dict.fromkeys([*header, *(column for row in everything for column in row)]))
    lines = [*titles, columns, *([row.get(column, "") for column in columns] for row in everything)]
    write_csv(out / ANSWERS, lines[0], lines[1:])
    return merged


def _read_rows(path: Path, columns: Sequence[str]) -> tuple[list[Sequence[str]], list[AnswerRow]]:
    """The titles above the header, and the rows under it."""
    if not path.exists():
        return [], []
    table = read_table(path)
    if (start := table.find_header(lambda row: column_of(row, PAGE_COLUMN) is not None)) is None:
        message = f"It may hold someone's work, and has lost its column {PAGE_COLUMN}."
        raise WorkingsError(message, "Restore its header, or move it away.", str(path))
    header, *rows = table.rows[start:]
    own = {column_of(header, name): name for name in columns}
    width = max(len(row.cells) for row in (header, *rows))
    names = [own.get(at) or header.cell(at) or f"column {at + 1}" for at in range(width)]
    titles: list[Sequence[str]] = [row.cells for row in table.rows[:start]]
    return titles, [dict(zip(names, row.cells, strict=False)) for row in rows]


def _take_match(old: list[AnswerRow], row: AnswerRow) -> AnswerRow:
    """Removes the row that was written for the same sheet, or typed in while that sheet was missing."""
    for at, other in enumerate(old):
        page = other.get(PAGE_COLUMN)
        if page == row[PAGE_COLUMN] or (
            not page and row["student"] and other.get("student") == row["student"]
        ):
            return old.pop(at)
    return {}


def _edits(old: AnswerRow, written: Mapping[str, list[str]]) -> AnswerRow:
    return {
        column: cell
        for column, cell in old.items()
        if column not in (CHECKS_COLUMN, PAGE_COLUMN)
        and not any(is_same_reading(cell, before) for before in written.get(column, [""]))
    }
