"""A table's file, as people and spreadsheets save it."""

import pytest

from workings import WorkingsError
from workings.generator.template.table_files import file_rows
from workings.generator.units import parse_unit

UNITS = {"T": parse_unit("degC"), "rho": parse_unit("kg/m^3")}


@pytest.fixture
def read(tmp_path):
    def rows(text):
        (tmp_path / "oil.csv").write_text(text, encoding="utf-8")
        return [[float(cell) for cell in row] for row in file_rows(tmp_path / "oil.csv", UNITS)]

    return rows


@pytest.mark.parametrize(
    "text",
    [
        "T (°C),rho (kg/m3)\n10,1228.5\n20,1200\n",
        "T（degC）,rho [-]\n10,1228.5\n20,1200\n",
        "T,rho\n°C,[kg/m³]\n10,1228.5\n20,1200\n",
        "T,rho\n-,-\n10,1228.5\n20,1200\n",
        "T,rho\n10 °C,1228.5 kg/m3\n20°C,1200\n",
        'T,rho\n10,"1,228.5"\n20,"1,200"\n',
        "T;rho\n10;1.228,5\n20;1.200\n",
        "T;rho\n10;1\u202f228,5\n20;1 200\n",
        "T;rho\n10;1'228.5\n20;1'200\n",
    ],
)
def test_an_ordinary_file_gives_the_same_numbers(read, caplog, text):
    assert read(text) == [[10, 1228.5], [20, 1200]]
    assert not caplog.text


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("T (K),rho\n283,1228\n", r":1: column A: It is headed 'T \(K\)', but `columns` gives it degC"),
        ("T,rho\nK,kg/m^3\n283,1228\n", ":2: column A: It is headed 'K'"),
        ("T,rho (g/cm3)\n10,1.228\n", "gives it kg/m"),
        ("T,rho (10^3 kg/m^3)\n10,1.228\n", "gives it kg/m"),
        ("T,rho\n283 K,1228\n", "'283 K' in the column T is not a number"),
        ("T,rho\n10,12 28\n", "'12 28' in the column rho is not a number"),
        ("T;rho\n10;1.228\n20;998\n", ":2: column B: The point in '1.228' is unclear"),
        ("T;rho\n10;1,228\n20.5;998\n", "The comma in '1,228' is unclear"),
        ('T,rho\n10,"1,228"\n', "The comma in '1,228' is unclear"),
        ("oil,T,rho\na,10,900\nb,20,800\nTotal,,1700\n", ":4: This row adds up"),
    ],
)
def test_what_could_be_misread_is_refused(read, text, words):
    with pytest.raises(WorkingsError, match=words):
        read(text)


@pytest.mark.parametrize(
    ("text", "count", "words"),
    [
        ("T,rho\n10,900\nSource: a handbook of 1990,\n", 1, ":3: Passed over 'Source"),
        ("T,rho (lb per cubic foot)\n10,900\n", 1, "read as `columns` says"),
        ("oil,T,rho\na,10,900\nb,20,800\nGesamt,30,1700\n", 3, "If it is a total"),
    ],
)
def test_what_is_in_doubt_draws_a_warning(read, caplog, text, count, words):
    rows = read(text)
    assert (rows[0], len(rows)) == ([10, 900], count)
    assert words in caplog.text
