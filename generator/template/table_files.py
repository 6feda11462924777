"""Reads the rows of a template's table from a CSV file or a workbook."""

import logging
import math
import re
from collections.abc import Sequence
from pathlib import Path

from workings.generator.common.errors import WorkingsError, in_words, suggest
from workings.generator.sheets.model import SheetRow, SheetTable
from workings.generator.sheets.reader import read_table
from workings.generator.template.table_cells import BLANKS, Units, table_cell
from workings.generator.units import Unit, parse_unit

_HEADING = re.compile(r"(.*?)\s*(?:[(（](.*)[)）]|\[(.*)\]|[/,]\s*(.*))?", re.DOTALL)
_BARE_POWER = re.compile(r"(?<=[^\W\d])(-?[1-4])\b")
_FIGURES = re.compile(r"([-−+]?[.,]?\d(?:[\d.,]|[\s'’]\d)*(?:[eE][-+]?\d+)?)\s*(.*)")
_SPACED = re.compile(r"[-−+]?[1-9]\d{0,2}(?:[\s'’]\d{3})+(?:[.,]\d*)?")
_GROUPED = {
    mark: re.compile(rf"[-−+]?[1-9]\d{{0,2}}(?:[{mark}]\d{{3}})+(?:[^{mark}\w]\d*)?") for mark in ".,"
}
_TOTAL = re.compile(r"\b(?:totals?|sum)\b|[Σ∑]", re.IGNORECASE)

_Places = dict[str, int]


def file_rows(path: Path, units: Units) -> list[list[str]]:
    def is_header(row: SheetRow) -> bool:
        return all(_place(row, name) is not None for name in units)

    sheet = read_table(path, is_header=is_header)
    for warning in sheet.warnings:
        _warn(warning)
    if (start := sheet.find_header(is_header)) is None:
        return _read_rows(sheet, sheet.rows, _places_in_order(sheet, units), units)
    header, *rows = sheet.rows[start:]
    places = {name: _place(header, name) or 0 for name in units}
    numeric = {places[name]: unit for name, unit in units.items() if unit}
    below = rows.pop(0) if rows and _holds_units(rows[0], numeric) else SheetRow(0, ())
    for place, unit in numeric.items():
        _check_unit(sheet, header, place, _heading(header.cell(place))[1], unit)
        _check_unit(sheet, below, place, _unbracketed(below.cell(place)), unit)
    while rows and numeric and _is_note(rows[-1]):
        message = f"Passed over '{rows[-1].cells[0]:.40}', which has no numbers."
        _warn(sheet.fault(message, line=rows.pop().line))
    _check_widths(sheet, rows, len(header.cells))
    return _read_rows(sheet, rows, places, units)


def _warn(warning: object) -> None:
    logging.getLogger("workings").warning("Warning: %s", warning)


def _heading(cell: str) -> tuple[str, str]:
    """The name and the unit of `T (degC)`, `T [degC]` or `T/degC`."""
    match = _HEADING.fullmatch(cell)
    assert match
    return match[1], match[2] or match[3] or match[4] or ""


def _place(row: SheetRow, name: str) -> int | None:
    """`d` and `D` may be two columns, so another case will do only where there is no doubt."""
    names = [_heading(cell)[0] for cell in row.cells]
    if name in names:
        return names.index(name) if names.count(name) == 1 else None
    folded = [each.casefold() for each in names]
    return folded.index(name.casefold()) if len(name) > 2 and folded.count(name.casefold()) == 1 else None


def _unbracketed(text: str) -> str:
    return text[1:-1] if text[:1] + text[-1:] in ("()", "[]") else text


def _unit(text: str) -> Unit | None:
    """A spreadsheet's `kg/m3` will do. None for what is no unit."""
    for spelling in (text, _BARE_POWER.sub(r"^\1", text)):
        try:
            return parse_unit(spelling)
        except WorkingsError:
            continue
    return None


def _is_same(one: Unit | None, other: Unit) -> bool:
    if one is None or (one.dimension, one.level) != (other.dimension, other.level):
        return False
    return math.isclose(one.factor, other.factor) and math.isclose(one.offset, other.offset)


def _holds_units(row: SheetRow, numeric: dict[int, Unit]) -> bool:
    """A second line of the header."""
    cells = [(_unbracketed(row.cell(at)), unit) for at, unit in numeric.items() if row.cell(at) not in BLANKS]
    if any(re.fullmatch(r"[-−+\d.,]+", text) for text, _ in cells):
        return False
    return any((named := _unit(text)) and named.dimension == unit.dimension for text, unit in cells)


def _check_unit(sheet: SheetTable, row: SheetRow, place: int, text: str, unit: Unit) -> None:
    if text in BLANKS or _is_same(named := _unit(text), unit):
        return
    message = f"It is headed '{row.cell(place)}', but `columns` gives it {unit.text or 'no unit'}."
    if named or re.search(r"\d", text):  # A figure may be a scale, as in 10^-3 Pa s.
        raise WorkingsError.of([sheet.fault(message, "Make them agree.", row.line, place)])
    _warn(sheet.fault(message, "It was read as `columns` says.", row.line, place))


def _is_note(row: SheetRow) -> bool:
    """Words alone, such as a table's source."""
    return not any(row.cells[1:]) and not _FIGURES.match(row.cells[0])


def _places_in_order(sheet: SheetTable, units: Units) -> _Places:
    """For a file with no header. One with other headings is refused, since its order may be another."""
    first = sheet.rows[0]
    numbers = [first.cell(place) for place, unit in enumerate(units.values()) if unit]
    if not numbers or not all(re.fullmatch(r"[-−+\d.,eE]*\d", each) for each in numbers):
        missing = next(name for name in units if _place(first, name) is None)
        cure = suggest(missing, first.cells, f"Head the file's columns {in_words(units)}, once each.")
        raise WorkingsError.of([sheet.fault(f"No one column is headed '{missing}'.", cure, first.line)])
    _check_widths(sheet, sheet.rows, len(units))
    return {name: place for place, name in enumerate(units)}


def _check_widths(sheet: SheetTable, rows: Sequence[SheetRow], width: int) -> None:
    for row in rows:
        if any(row.cells[width:]):
            cure = "Remove what is left over. With decimal commas, part the cells by semicolons."
            raise WorkingsError.of([sheet.fault(f"This row has over {width} cells.", cure, row.line)])


def _read_rows(sheet: SheetTable, rows: Sequence[SheetRow], places: _Places, units: Units) -> list[list[str]]:
    rows = [row for row in rows if any(row.cell(place) not in BLANKS for place in places.values())]
    numbers = [_bare(row.cell(places[name]), unit) for row in rows for name, unit in units.items() if unit]
    mark = _decimal_mark(sheet, numbers)

    def cell(row: SheetRow, name: str) -> str:
        text, unit = row.cell(places[name]), units[name]
        try:
            return table_cell(_with_point(_bare(text, unit), mark) if unit else text, name, unit)
        except WorkingsError as error:
            fault = error.faults[0]
            raise WorkingsError.of([sheet.fault(fault.message, fault.cure, row.line, places[name])]) from None

    read = [[cell(row, name) for name in units] for row in rows]
    if len(read) > 2:
        _check_total(sheet, rows[-1], read, units)
    return read


def _check_total(sheet: SheetTable, last: SheetRow, read: Sequence[Sequence[str]], units: Units) -> None:
    """Rows may add up by chance, as 1, 2 and 3 do, so only one that is called a total is refused."""
    columns = [cells for cells, unit in zip(zip(*read, strict=True), units.values(), strict=True) if unit]
    sums = sum(
        math.isclose(float(total), sum(float(cell or 0) for cell in cells), rel_tol=0.005)
        for *cells, total in columns
        if total and sum(bool(float(cell or 0)) for cell in cells) > 1
    )
    message = "This row adds up those above it, and would count as one of them."
    if sums and any(map(_TOTAL.search, last.cells)):
        raise WorkingsError.of([sheet.fault(message, "Remove it.", last.line)])
    if sums > 1 and any(cell[:1].isalpha() for cell in last.cells):
        _warn(sheet.fault(message, "If it is a total, remove it.", last.line))


def _bare(text: str, unit: Unit) -> str:
    """Without the column's own unit, which a cell's format may add, or spaces between thousands."""
    match = _FIGURES.fullmatch(text)
    if not match or (match[2] and not _is_same(_unit(match[2]), unit)):
        return text
    return re.sub(r"[\s'’]", "", match[1]) if _SPACED.fullmatch(match[1]) else match[1]


def _decimal_mark(sheet: SheetTable, numbers: Sequence[str]) -> str:
    """Empty where the file leaves it open whether 1,228 or 1.228 is more than a thousand."""
    point, comma = (
        any(mark in each and not _GROUPED[mark].fullmatch(each) for each in numbers) for mark in ".,"
    )
    is_continental = sheet.dialect is not None and sheet.dialect.delimiter == ";"
    if point:
        return "" if comma or (is_continental and any("," in each for each in numbers)) else "."
    if not any("." in each for each in numbers):
        return "," if comma or is_continental else ""
    if any(re.search(r"\..*,", each) for each in numbers):
        return ","
    return "" if comma or is_continental else "."


def _with_point(text: str, mark: str) -> str:
    if not mark and re.search(r"[.,]", text) and _FIGURES.match(text):
        cure = "Use one decimal mark throughout and none for thousands: 1.2280 or 1228."
        raise WorkingsError(f"The {'comma' if ',' in text else 'point'} in '{text:.20}' is unclear.", cure)
    return text.replace(".", "").replace(",", ".") if mark == "," else text.replace(",", "")
