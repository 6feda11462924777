"""The readings in a scan's `answers.csv` that a person must check.

The file itself lists them, so that no copy of it is graded without them. Their pictures are found beside it.
"""

import math
from collections.abc import Mapping, Sequence
from functools import cached_property
from pathlib import Path
from typing import NamedTuple

from workings.generator.sheets.headers import header_key
from workings.generator.sheets.model import SheetRow
from workings.generator.sheets.reader import read_table

CHECKS_COLUMN, PAGE_COLUMN = "scan_checks", "scan_page"
READINGS = "readings.csv"
NO_ID = "no id"
"""Starts the id cell of a sheet whose bubbles give none."""
READING_COLUMNS = ("student", "part", "read", "confidence", "state", "image")
DOUBTS = ".scan/doubts.csv"
"""Each check's page, part, reading, doubt and picture. Unlike `READINGS`, nobody opens it and saves it again."""
_THREE_FIGURES = 0.005


class ScanCheck(NamedTuple):
    reason: str
    image: str = ""


class ScanChecks:
    def __init__(self, file: str, header: SheetRow, labels: Sequence[str]) -> None:
        self._folder, self._labels = Path(file).resolve().parent, labels
        self._checks, self._page = column_of(header, CHECKS_COLUMN), column_of(header, PAGE_COLUMN)

    def of(self, row: SheetRow, answers: Sequence[str | None]) -> Mapping[int, ScanCheck] | None:
        """By the index of the part. An answer that a person has retyped needs no check."""
        if not (listed := self._listed(row)):
            return None
        checks = (
            (index, self._check(row.cell(self._page), label, answers[index] or ""))
            for index, label in enumerate(self._labels)
            if label in listed
        )
        return {index: check for index, check in checks if check}

    def _listed(self, row: SheetRow) -> list[str]:
        if self._checks is None and (page := row.cell(self._page)):  # Deleting the column settles nothing.
            is_known = (self._folder / DOUBTS).exists()
            return [label for label in self._labels if not is_known or (page, label) in self._doubts]
        return row.cell(self._checks).split()

    def _check(self, page: str, label: str, answer: str) -> ScanCheck | None:
        if (page, label) not in self._doubts:
            return ScanCheck(f"It was read from a scan ({page}). Its picture is not beside this file.")
        read, doubt, image = self._doubts[page, label]
        # A spreadsheet saves 1.234e-3 as 1.23E-03, and that is no person's doing.
        if not is_same_reading(answer, read, _THREE_FIGURES):
            return None
        return ScanCheck(doubt or "The scan may have misread it.", image and str(self._folder / image))

    @cached_property
    def _doubts(self) -> dict[tuple[str, str], tuple[str, str, str]]:
        rows = read_table(self._folder / DOUBTS).rows[1:] if (self._folder / DOUBTS).exists() else ()
        return {(row.cell(0), row.cell(1)): (row.cell(2), row.cell(3), row.cell(4)) for row in rows}


def column_of(header: SheetRow, name: str) -> int | None:
    """In any case, and with any spacing or punctuation."""
    return next((at for at, cell in enumerate(header.cells) if header_key(cell) == header_key(name)), None)


def is_same_reading(one: str, other: str, tolerance: float = 0.0) -> bool:
    one, other = (text.strip().replace(",", ".") for text in (one, other))
    try:
        return math.isclose(float(one), float(other), rel_tol=tolerance)
    except ValueError:
        return one == other
