"""XLSX workbooks.

calamine reads the values, but it drops error cells and number formats, and it fills in the whole rectangle
around a sheet's cells. So each sheet is surveyed first.
"""

import io
import re
from collections.abc import Iterator
from functools import cache
from zipfile import ZipFile

from python_calamine import CalamineWorkbook

from workings.generator.errors import WorkingsError
from workings.generator.tables.archive import Attributes, scan
from workings.generator.tables.cells import Tidied, cell_text, changes_meaning, formatted
from workings.generator.tables.limits import MOST_CELLS, check_size, check_unpacked
from workings.generator.tables.model import Row, Sheet, column_letter

_PERCENT_FORMATS = {"9": "0%", "10": "0.00%"}
_UNCALCULATED = "#FORMULA!"


def read_xlsx(archive: ZipFile, content: bytes) -> Iterator[Sheet]:
    members = {name.lower().replace("\\", "/"): name for name in archive.namelist()}
    formats = _formats(archive, members["xl/styles.xml"]) if "xl/styles.xml" in members else {}
    shared = members.get("xl/sharedstrings.xml")
    lengths = _string_lengths(archive, shared) if shared else []
    targets = {
        link["Id"]: link["Target"].lower().removeprefix("/").removeprefix("xl/")
        for link in _tags(archive, members["xl/_rels/workbook.xml.rels"], "Relationship")
    }
    sheets = []
    cells = characters = 0
    for sheet in _tags(archive, members["xl/workbook.xml"], "sheet"):
        link = next(value for key, value in sheet.items() if key.endswith(":id"))
        survey = _Survey(sheet["name"], formats, lengths)
        scan(archive, members["xl/" + targets[link]], survey.start, survey.end, survey.text)
        cells, characters = cells + survey.height * survey.width, characters + survey.characters
        check_size(cells=cells)
        check_unpacked(characters)
        if survey.height:
            sheets.append((survey, sheet.get("state", "visible") != "visible"))
    with CalamineWorkbook.from_filelike(io.BytesIO(content)) as workbook:
        for survey, hidden in sheets:
            values = workbook.get_sheet_by_name(survey.name).to_python(skip_empty_area=False)
            yield Sheet(survey.name, survey.rows(values), hidden)  # type: ignore[arg-type]


class _Survey:
    """A sheet's extent, and the cells that calamine would misread."""

    def __init__(self, name: str, formats: dict[str, str], lengths: list[int]):
        self.name, self.formats, self.lengths = name, formats, lengths
        self.height = self.width = self.characters = 0
        self.special: dict[tuple[int, int], str] = {}
        self.row = self.column = 0
        self.cell: Attributes = {}
        self.value = ""
        self.inside = ""
        self.has_formula = self.has_value = False

    def start(self, tag: str, attributes: Attributes) -> None:
        self.inside = tag = _local(tag)
        if tag == "c":
            self.cell, self.value, self.has_formula, self.has_value = attributes, "", False, False
            if place := attributes.get("r"):
                letters = place.rstrip("0123456789")
                self.row, self.column = int(place[len(letters) :]), _column_number(letters)
            else:
                self.column += 1
        elif tag == "row":
            self.row, self.column = int(attributes.get("r", self.row + 1)), 0
        elif tag == "f":
            self.has_formula = True
        elif tag in ("v", "is"):
            self.has_value = True

    def text(self, text: str) -> None:
        if self.inside == "v":
            self.value += text[:100]

    def end(self, tag: str) -> None:
        self.inside = ""
        if not (self.has_value or self.has_formula) or _local(tag) != "c":
            return
        if self.row > self.height or self.column > self.width:
            self.grow()
        kind = self.cell.get("t", "n")
        if kind == "s" and self.value:
            self.characters += self.lengths[int(self.value)]
        elif kind == "e":
            self.special[self.row, self.column] = self.value or _UNCALCULATED
        elif kind == "n" and not self.value:
            if self.has_formula:
                self.special[self.row, self.column] = _UNCALCULATED
        elif kind == "n" and (number_format := self.formats.get(self.cell.get("s", "0"))):
            self.special[self.row, self.column] = formatted(float(self.value), number_format)

    def grow(self) -> None:
        self.height, self.width = max(self.height, self.row), max(self.width, self.column)
        check_size(rows=self.height, columns=self.width)
        if self.height * self.width > MOST_CELLS:
            corner = f"{column_letter(self.width - 1)}{self.height}"
            message = (
                f"Sheet '{self.name}' reaches to {corner}, which is over the limit of {MOST_CELLS:,} cells."
            )
            raise WorkingsError(message, "Delete any stray cells far from the table.")

    def rows(self, values: list[list[object]]) -> list[Row]:
        for (row, column), text in self.special.items():
            values += [[] for _ in range(row - len(values))]
            cells = values[row - 1]
            cells += [""] * (column - len(cells))
            cells[column - 1] = text
        tidy = Tidied().__getitem__
        texts = (tuple(map(tidy, map(cell_text, cells))) for cells in values)
        return [Row(line, cells) for line, cells in enumerate(texts, 1) if any(cells)]


def _tags(archive: ZipFile, member: str, wanted: str) -> list[Attributes]:
    found: list[Attributes] = []
    scan(archive, member, lambda tag, attributes: found.append(attributes) if _local(tag) == wanted else None)
    return found


def _formats(archive: ZipFile, member: str) -> dict[str, str]:
    """The number formats that matter, by the index of the cell style."""
    codes = dict(_PERCENT_FORMATS)
    styles: list[str] = []
    section = ""

    def start(tag: str, attributes: Attributes) -> None:
        nonlocal section
        tag = _local(tag)
        if tag in ("numFmts", "cellXfs", "cellStyleXfs", "dxfs"):
            section = tag
        elif (section, tag) == ("numFmts", "numFmt"):
            codes[attributes["numFmtId"]] = attributes.get("formatCode", "")
        elif (section, tag) == ("cellXfs", "xf"):
            styles.append(attributes.get("numFmtId", "0"))

    scan(archive, member, start)
    return {str(index): codes[key] for index, key in enumerate(styles) if changes_meaning(codes.get(key, ""))}


def _string_lengths(archive: ZipFile, member: str) -> list[int]:
    """One long string, shared by many cells, is copied for each."""
    lengths: list[int] = []

    def start(tag: str, _: Attributes) -> None:
        if _local(tag) == "si":
            lengths.append(0)
            if len(lengths) > MOST_CELLS:
                check_size(cells=len(lengths))

    def text(run: str) -> None:
        if lengths:
            lengths[-1] += len(run)

    scan(archive, member, start, text=text)
    return lengths


def _local(tag: str) -> str:
    return tag.rpartition(":")[2] if ":" in tag else tag


@cache
def _column_number(letters: str) -> int:
    if not re.fullmatch("[A-Za-z]{1,3}", letters):
        raise ValueError(f"no column {letters:.10}")
    return sum(
        (ord(letter) - ord("A") + 1) * 26**place for place, letter in enumerate(reversed(letters.upper()))
    )
