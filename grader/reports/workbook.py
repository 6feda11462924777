"""`marks.xlsx`. XlsxWriter makes the workbook, but is slow at a big class's rows, so those are set into it."""

import re
from collections.abc import Iterator, Sequence
from datetime import datetime
from html import escape
from io import BytesIO
from pathlib import Path
from typing import Any
from zipfile import ZIP_DEFLATED, ZipFile

from xlsxwriter import Workbook
from xlsxwriter.utility import xl_col_to_name

from workings.grader.cohort.results import Standing
from workings.grader.reports.marks import mark_columns, mark_row

_SHEET = "xl/worksheets/sheet1.xml"
_STYLED_COLUMNS = re.compile(r'<col min="(\d+)" max="(\d+)"[^>]*? style="(\d+)"')
_NOT_FOR_XML = re.compile(r"[\x00-\x08\x0b-\x1f\ufffe\uffff]|_(?=x[0-9a-fA-F]{4}_)")
"""Excel spells such a character `_x0001_`, so text that looks like that has its own `_` spelt so."""
_LONGEST_TEXT = 32_767


def write_workbook(path: Path, labels: Sequence[str], standings: Sequence[Standing]) -> None:
    with ZipFile(_without_rows(labels, standings)) as empty, ZipFile(path, "w", ZIP_DEFLATED) as book:
        for member in empty.infolist():
            content = empty.read(member)
            if member.filename != _SHEET:
                book.writestr(member, content)
                continue
            with book.open(member, "w") as sheet:
                for piece in _with_rows(content.decode(), len(mark_columns(labels)), standings):
                    sheet.write(piece.encode())


def _without_rows(labels: Sequence[str], standings: Sequence[Standing]) -> BytesIO:
    content, columns = BytesIO(), mark_columns(labels)
    with Workbook(content, {"in_memory": True}) as book:
        # A fixed date, so that the same marks give the same file.
        book.set_properties({"created": datetime(2000, 1, 1)})
        sheet, first = book.add_worksheet("Marks"), columns.index(labels[0])
        _head(book, sheet, columns, first)
        sheet.autofilter(0, 0, len(standings), len(columns) - 1)
        rows = list(map(mark_row, standings))
        for column in range(first):
            longest = max((len(str(row[column])) for row in rows), default=0)
            sheet.set_column(column, column, min(max(longest + 2, 10), 40))
    return content


def _head(book: Any, sheet: Any, columns: list[str], first: int) -> None:
    """The header and each column's look. Marks start at `first`."""
    total, percent = columns.index("total"), columns.index("percent")
    left, right = (book.add_format({"bold": True, "bottom": 1, "align": side}) for side in ("left", "right"))
    sheet.freeze_panes(1, 2)
    for column, title in enumerate(columns):
        if column >= first:
            style = {"bold": column == total, "num_format": "0.0" if column == percent else "General"}
            sheet.set_column(column, column, 6 if column < total else 10, book.add_format(style))
        sheet.write_string(0, column, title, right if first <= column <= percent else left)


def _with_rows(sheet: str, width: int, standings: Sequence[Standing]) -> Iterator[str]:
    head, end, tail = sheet.partition("</sheetData>")
    letters, styles = list(map(xl_col_to_name, range(width))), [""] * width
    # A cell does not take its column's look unless it names it.
    for first, last, style in _STYLED_COLUMNS.findall(head):
        for column in range(int(first) - 1, int(last)):
            styles[column] = f' s="{style}"'
    yield re.sub('(?<=<dimension ref=")[^"]*', f"A1:{letters[-1]}{len(standings) + 1}", head, count=1)
    for row, standing in zip(map(str, range(2, len(standings) + 2)), standings, strict=True):
        cells = [
            f'<c r="{letter}{row}"{style} t="inlineStr"><is><t xml:space="preserve">{_text(cell)}</t></is></c>'
            if isinstance(cell, str)
            else f'<c r="{letter}{row}"{style}><v>{cell:.16G}</v></c>'
            for letter, style, cell in zip(letters, styles, mark_row(standing), strict=True)
            if cell is not None
        ]
        yield f'<row r="{row}">{"".join(cells)}</row>'
    yield end + tail


def _text(cell: str) -> str:
    if cell.isalnum():
        return cell[:_LONGEST_TEXT]
    return escape(
        _NOT_FOR_XML.sub(lambda found: f"_x{ord(found[0]):04X}_", cell[:_LONGEST_TEXT]), quote=False
    )
