import csv
import io
import unicodedata

import pytest
from hypothesis import given
from hypothesis import strategies as st

from workings.generator.common.errors import WorkingsError
from workings.generator.sheets.model import Dialect
from workings.generator.sheets.reader import read_table
from workings.generator.sheets.writer import write_csv


def test_formulas_stay_text_and_numbers_stay_numbers(tmp_path):
    row = ["=1+1", "@SUM(A1)", "-5.3 %", "\t+x", "-5.3", "-1e-3", "-", -2.5, 0.1 + 0.2, 7, None, "Zoë, J"]
    write_csv(tmp_path / "a.csv", ["=a"], [row])
    expected = "\ufeff'=a\r\n'=1+1,'@SUM(A1),'-5.3 %,'\t+x,-5.3,-1e-3,-,-2.5,0.3,7,,\"Zoë, J\"\r\n"
    assert (tmp_path / "a.csv").read_bytes() == expected.encode()


def test_another_dialect_without_the_guard(tmp_path):
    dialect = Dialect("\t", "utf-16-le", bom=True, newline="\n", quote_all=True)
    write_csv(tmp_path / "a.csv", ["a", "b"], [["=é", 1.5]], dialect=dialect, guard=False)
    assert (tmp_path / "a.csv").read_bytes().decode("utf-16") == '"a"\t"b"\n"=é"\t"1.5"\n'


def test_a_failure_leaves_the_old_file_whole(tmp_path):
    path = tmp_path / "a.csv"
    path.write_text("old")
    with pytest.raises(WorkingsError, match="cp1252 has no 'Ж'"):
        write_csv(path, ["name"], [["Al"], ["Жанна"]], dialect=Dialect(encoding="cp1252"))
    assert (path.read_text(), list(tmp_path.iterdir())) == ("old", [path])


texts = st.text("'=+-@\",;\t\r\n 1.aé|", max_size=8) | st.text(
    st.characters(categories=["L", "N", "P", "S"]), max_size=8
)


@pytest.mark.slow
@given(st.lists(st.tuples(texts, texts), max_size=5))
def test_what_is_written_reads_back(tmp_path_factory, pairs):
    path = tmp_path_factory.getbasetemp() / "round-trip.csv"
    rows = [("7", *(unicodedata.normalize("NFC", cell).strip() for cell in pair)) for pair in pairs]
    write_csv(path, ["student", "1a", "1b"], rows)
    assert [row.cells for row in read_table(path).rows[1:]] == rows


@pytest.mark.parametrize(
    "dialect", [Dialect(), Dialect(delimiter="\t"), Dialect(delimiter=";", quote_all=True)]
)
def test_cells_are_quoted_as_the_csv_module_would(tmp_path, dialect):
    rows = [
        ["a,b", 'say "x"', "c;d", "e\tf", "g\nh", "i\rj", " k ", "", None, 7, 10**12],
        [""],
        [None],
        [],
    ] * 2
    write_csv(tmp_path / "ours.csv", ["head"], rows, dialect=dialect, guard=False)
    theirs, quoting = io.StringIO(), csv.QUOTE_ALL if dialect.quote_all else csv.QUOTE_MINIMAL
    csv.writer(theirs, delimiter=dialect.delimiter, quoting=quoting).writerows([["head"], *rows])
    assert (tmp_path / "ours.csv").read_bytes().decode("utf-8-sig") == theirs.getvalue()
