from zipfile import ZipFile

import pytest
from python_calamine import CalamineWorkbook
from xlsxwriter import Workbook

from workings.grader.cohort.results import Standing
from workings.grader.reports.marks import mark_columns, mark_row
from workings.grader.reports.workbook import write_workbook

NAMES = ["", " Ann ", "O'Neil & <Sons>", "=1+1", "<r>x</r> ", '李 "Lee"', "a\x01b\r\nc", "_x0041_", "007"]


def cells_of(path):
    with CalamineWorkbook.from_path(path) as book:
        return book.get_sheet_by_name("Marks").to_python()


@pytest.mark.parametrize("names", [NAMES, []])
def test_the_rows_are_those_that_the_library_would_write(tmp_path, names):
    labels = [f"{number}a" for number in range(1, 30)]
    marks = (None, 1 / 3, *[2.0] * 27)
    standings = [Standing(str(at), name, "ABC", marks, at or None, 58.0) for at, name in enumerate(names)]
    write_workbook(tmp_path / "ours.xlsx", labels, standings)
    with Workbook(tmp_path / "theirs.xlsx", {"constant_memory": True}) as book:
        sheet = book.add_worksheet("Marks")
        for row, cells in enumerate([mark_columns(labels), *map(mark_row, standings)]):
            for column, cell in enumerate(cells):
                (sheet.write_string if isinstance(cell, str) else sheet.write)(row, column, cell)
    assert cells_of(tmp_path / "ours.xlsx") == cells_of(tmp_path / "theirs.xlsx")
    with ZipFile(tmp_path / "ours.xlsx") as ours:
        assert f'<dimension ref="A1:AJ{len(names) + 1}"' in ours.read("xl/worksheets/sheet1.xml").decode()
