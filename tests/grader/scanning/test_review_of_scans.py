"""The way from a check to a person, and what that person settles."""

import shutil
from pathlib import Path

import pytest

from support.classes import fill_in, marks_of, review, write_rows
from support.exams import contents, read_rows
from support.scans import page_states, readings, save
from workings import grade, scan

pytestmark = pytest.mark.slow


@pytest.fixture
def scanned(sat, tmp_path):
    return sat.scan(tmp_path, sat.page("0041", [sat.right("0041")[0], "1.234e-3", "777"]))


def graded(sat, answers, **options):
    return grade(sat.built, answers, out=answers.parent.parent / "marks", **options)


def retype(path, student, **cells):
    rows = [row | cells if row["student"] == student else row for row in read_rows(path)]
    write_rows(path, rows[0], *(row.values() for row in rows))


def test_each_check_goes_to_review_with_its_picture(sat, scanned):
    marks = graded(sat, scanned.out / "answers.csv")
    lines = review(marks)
    assert [(line["part"], line["issue"], line["state"]) for line in lines] == [
        ("1b", "scan", "open"),
        ("2a", "scan", "open"),
    ]
    page = (marks.out / "review.html").read_text(encoding="utf-8")
    for line, image in zip(lines, readings(scanned, "0041", "image")[1:], strict=True):
        assert Path(line["scan_image"]).samefile(scanned.out / image)
        assert f'src="../scan/{image}"' in page
    assert (marks_of(marks, "0041")["status"], marks.warnings) == ("review", ())


def test_a_copy_of_the_answers_alone_still_goes_to_review(sat, scanned, tmp_path):
    (tmp_path / "elsewhere").mkdir()
    copy = Path(shutil.copy(scanned.out / "answers.csv", tmp_path / "elsewhere"))
    lines = review(graded(sat, copy))
    assert [line["part"] for line in lines] == ["1b", "2a"]
    assert "page 1 of scans.tif" in lines[0]["reason"]


@pytest.mark.parametrize("spell", [str.upper, lambda name: name.replace("_", " ").title()])
def test_a_tidied_header_loses_no_check_and_no_edit(sat, scanned, tmp_path, spell):
    answers = scanned.out / "answers.csv"
    (row,) = read_rows(answers)
    write_rows(answers, ["Class test"], map(spell, row), (row | {"2a": sat.right("0041")[2]}).values())
    assert [line["part"] for line in review(graded(sat, answers))] == ["1b"]
    sat.scan(tmp_path, sat.page("0042"), name="more.png")
    marks = graded(sat, answers)
    assert ([line["part"] for line in review(marks)], marks_of(marks, "0041")["total"]) == (["1b"], "5")
    assert answers.read_text(encoding="utf-8-sig").startswith("Class test\nstudent,")


def test_deleting_the_column_of_checks_settles_none(sat, scanned):
    (row,) = read_rows(answers := scanned.out / "answers.csv")
    del row["scan_checks"]
    write_rows(answers, row, row.values())
    assert [line["part"] for line in review(graded(sat, answers))] == ["1b", "2a"]


def test_a_sheet_with_nothing_legible_is_not_absent(sat, tmp_path):
    scanned = sat.scan(tmp_path, sat.page("0041", grey=243))
    marks = graded(sat, scanned.out / "answers.csv")
    assert (marks_of(marks, "0041")["status"], marks.to_review) == ("review", 3)


def test_retyping_settles_a_check_but_a_spreadsheets_rounding_does_not(sat, scanned):
    retype(scanned.out / "answers.csv", "0041", **{"1b": "1.23E-03", "2a": sat.right("0041")[2]})
    marks = graded(sat, scanned.out / "answers.csv")
    assert [line["part"] for line in review(marks)] == ["1b"]
    assert marks_of(marks, "0041")["total"] == "5"


def test_a_second_run_keeps_what_people_have_settled(sat, scanned, tmp_path):
    answers = scanned.out / "answers.csv"
    overrides = fill_in(graded(sat, answers), {"part": "1b"}, marks="1")
    retype(answers, "0041", **{"2a": sat.right("0041")[2], "note": "seen"})
    with answers.open("a") as file:
        file.write("0044,,,1,2,3\n")
    retype(scanned.out / "readings.csv", "0041", state="accepted")

    again = sat.scan(tmp_path, sat.page("0042"), name="more.png")
    rows = {row["student"]: row for row in read_rows(answers)}
    assert (list(rows), rows["0041"]["note"], rows["0044"]["1b"]) == (["0041", "0042", "0044"], "seen", "2")
    assert any("readings-edited-1.csv" in warning for warning in again.warnings)
    marks = graded(sat, answers, overrides=overrides)
    assert [marks_of(marks, student)["total"] for student in ("0041", "0042")] == ["6", "6"]
    assert marks.to_review == 0


def test_a_run_that_is_killed_goes_on_where_it_stopped(sat, tmp_path):
    file, out = save(tmp_path / "pile.tif", sat.page("0041"), sat.page("0042")), tmp_path / "scan"

    def kill(done, total):
        raise KeyboardInterrupt

    with pytest.raises(KeyboardInterrupt):
        scan(sat.built, file, out=out, progress=kill)
    with (out / ".scan/pages.jsonl").open("a") as journal:
        journal.write('\n{"file": "cut sh')
    steps = []
    scanned = scan(sat.built, file, out=out, progress=lambda *step: steps.append(step))
    assert (steps, page_states(scanned)) == ([(1, 1)], [("0041", "read"), ("0042", "read")])
    before = contents(out)
    scan(sat.built, file, out=out)
    assert contents(out) == before
