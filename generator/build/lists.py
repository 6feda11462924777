"""`key.csv`, `givens.csv` and the answer sheet."""

from collections.abc import Iterator
from functools import lru_cache
from itertools import count
from pathlib import Path

from workings.generator.common.files import move_over
from workings.generator.common.value_list import ValueList
from workings.generator.exam.record import Record
from workings.generator.model.exam import Issued
from workings.generator.model.template import Part, Template, part_letter
from workings.generator.sheets.writer import Cells, write_csv

KEY_NAME, GIVENS_NAME, ANSWERS_NAME = "key.csv", "givens.csv", "answers.csv"
VERSIONS_NAME = "versions.csv"
KEY_HEADER = ("student", "paper", "question", "part", "template", "symbol", "value", "unit", "marks")
GIVENS_HEADER = ("student", "paper", "question", "template", "symbol", "value", "unit")


def key_rows(issued: Issued) -> Iterator[Cells]:
    student, code = issued.student.id, issued.code
    for number, variant in enumerate(issued.variants, 1):
        name = variant.template.id
        for part, label, unit, marks in _key_columns(variant.template, number):
            yield student, code, number, label, name, part.symbol, variant.key(part), unit, marks


@lru_cache(maxsize=1024)
def _key_columns(template: Template, number: int) -> list[tuple[Part, str, str, float]]:
    """Each part, with its label, its unit and its marks."""
    columns = []
    for index, part in enumerate(template.parts):
        unit = template.quantities[part.symbol].unit.text if part.traits.has_tolerance else ""
        unit = template.declared[part.symbol].works_in.text if part.traits.is_formula else unit
        columns.append((part, f"{number}{part_letter(index)}", unit, float(part.marks)))
    return columns


def givens_rows(issued: Issued) -> Iterator[Cells]:
    """A list takes a row for each value: x[1], x[2] and so on."""
    student, code = issued.student.id, issued.code
    for number, variant in enumerate(issued.variants, 1):
        template = variant.template
        for symbol in template.knowns:
            quantity, given = template.quantities[symbol], variant.givens[symbol]
            value = (quantity.table and quantity.row_named(given)) or given.to(quantity.unit)
            if isinstance(value, ValueList):
                for place, item in enumerate(value.items, 1):
                    yield student, code, number, template.id, f"{symbol}[{place}]", item, quantity.unit.text
            else:
                yield student, code, number, template.id, symbol, value, quantity.unit.text


def write_versions(folder: Path, record: Record) -> None:
    """Who sits which version, for the invigilator."""
    rows = (
        (student.id, student.name, paper.version, paper.code, "yes" if student.large_print else "")
        for paper in record.papers
        for student in [paper.student]
    )
    write_csv(folder / VERSIONS_NAME, ("student", "name", "version", "paper", "large_print"), rows)


def write_answer_sheet(folder: Path, record: Record, before: Record | None, scratch: Path) -> list[str]:
    """Write the blank sheet, but never over one that someone has touched. Returns warnings."""
    old = before and _blank_sheet(before, scratch)
    new = _blank_sheet(record, scratch)
    first = folder / ANSWERS_NAME
    if old == new and first.exists():
        return []
    paths = (first if number == 1 else first.with_stem(f"{first.stem}-{number}") for number in count(1))
    path = next(path for path in paths if not path.exists() or path.read_bytes() in (old, new))
    move_over(scratch, path)
    if path == first:
        return []
    return [f"{first} has been edited, so it is left as it is. The new blank sheet is {path.name}."]


def _blank_sheet(record: Record, scratch: Path) -> bytes:
    labels = (*record.exam.labels, *(f"{number} working" for number in record.exam.with_method))
    blanks = [""] * len(labels)
    rows = ((paper.student.id, paper.student.name, paper.code, *blanks) for paper in record.papers)
    if record.takes_any_id:
        write_csv(scratch, ("student", "name", "version", *labels), ())
    else:
        write_csv(scratch, ("student", "name", "paper", *labels), rows)
    return scratch.read_bytes()
