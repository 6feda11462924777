"""A cached exam must never outlive a change to any file that it rests on."""

import pytest

from workings import WorkingsError
from workings.generator.exam import loading
from workings.generator.exam.remembering import remembered_exam
from workings.generator.model.plain import to_plain

FILES = {
    "exam.yaml": "format: 1\ntitle: Test\nquestions: [{pick: 1, from: bank.yaml}]\n",
    "bank.yaml": "format: 1\ntitle: Bank\nquestions: [square]\n",
    "square.yml": """\
format: 1
title: Square
statement: Take {{ a }}.
given:
  a: {choose: [3, 4]}
find:
  x: {}
relations:
  - include: squaring.yaml
ask: [{find: x}]
""",
    "squaring.yaml": "format: 1\ntitle: Squaring\nequation: x = a^2\nsymbols: {x: square, a: side}\n",
}


@pytest.fixture
def exam(tmp_path):
    for name, text in FILES.items():
        (tmp_path / name).write_text(text)
    loading.load_exam(tmp_path / "exam.yaml")  # So that the template comes from its own cache.
    remembered_exam(tmp_path / "exam.yaml")
    return tmp_path / "exam.yaml"


def test_an_unchanged_exam_is_not_read_again(exam, monkeypatch):
    read = to_plain(loading.load_exam(exam))
    monkeypatch.delattr(loading, "load_exam")
    assert to_plain(remembered_exam(exam)) == read


@pytest.mark.parametrize(
    ("name", "old", "new"),
    [
        ("exam.yaml", "Test", "Resit"),
        ("bank.yaml", "[square]", "[{template: square, marks: 7}]"),
        ("square.yml", "[3, 4]", "[3, 5]"),
        ("squaring.yaml", "a^2", "a^3"),
    ],
)
def test_an_edit_to_any_of_its_files_shows(exam, name, old, new):
    before = to_plain(remembered_exam(exam))
    exam.with_name(name).write_text(FILES[name].replace(old, new))
    assert to_plain(remembered_exam(exam)) == to_plain(loading.load_exam(exam)) != before


def test_a_new_file_that_takes_over_a_name_shows(exam):
    exam.with_name("square.yaml").write_text(FILES["square.yml"].replace("title: Square", "title: Other"))
    assert remembered_exam(exam).questions[0].members[0].template.title == "Other"


def test_a_file_that_has_gone_is_reported(exam):
    exam.with_name("square.yml").unlink()
    with pytest.raises(WorkingsError, match="square"):
        remembered_exam(exam)


def test_the_same_name_in_another_folder_is_another_exam(exam, monkeypatch):
    (other := exam.parent / "other").mkdir()
    for name, text in FILES.items():
        (other / name).write_text(text.replace("Test", "Resit"))
    for folder, title in ((exam.parent, "Test"), (other, "Resit")):
        monkeypatch.chdir(folder)
        assert remembered_exam("exam").title == title
