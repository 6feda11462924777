"""Writes `sheets.pdf` and `sheets.json`. Typst sets the sheets whichever engine sets the papers."""

from collections.abc import Iterator, Sequence
from contextlib import closing
from dataclasses import replace
from hashlib import file_digest
from pathlib import Path

from workings.generator.answer_sheets.drawing import sheets_source
from workings.generator.answer_sheets.layout import sheet_sides
from workings.generator.answer_sheets.model import SHEETS_JSON, SHEETS_PDF, sheets_json
from workings.generator.common.files import replacing
from workings.generator.common.workers import map_in_workers
from workings.generator.documents.merging import merge_single_sided
from workings.generator.documents.pdf import Pdf, pdf_of_typst
from workings.generator.exam.record import Paper, Record

_PAPERS_A_BATCH = 20


def write_sheets(folder: Path, record: Record, *, pdf: bool = True, id_digits: int = 0) -> list[str]:
    """A sheet for each of the record's papers. Returns warnings.

    With `id_digits`, up to 12, the sheets name nobody: many students sit each paper, and bubble their id.
    """
    pages = (side.page for paper in record.papers for side in sheet_sides(record, paper, id_digits))
    places = folder / SHEETS_JSON
    with replacing(places) as scratch:
        with scratch.open("wb") as file:
            file.writelines(sheets_json(pages))
        if not (places.exists() and _digest(places) == _digest(scratch)):
            # The old sheets go first, so that none can be printed that the new places do not fit.
            (folder / SHEETS_PDF).unlink(missing_ok=True)
    return _write_pdf(folder / SHEETS_PDF, record, id_digits) if pdf else []


def _digest(path: Path) -> bytes:
    with path.open("rb") as file:
        return file_digest(file, "sha256").digest()


def _write_pdf(path: Path, record: Record, id_digits: int) -> list[str]:
    papers, warnings = record.papers, dict[str, None]()
    batches = [papers[start : start + _PAPERS_A_BATCH] for start in range(0, len(papers), _PAPERS_A_BATCH)]
    pdfs = map_in_workers(_typeset, (replace(record, papers=()), id_digits), batches, seconds_each=0.5)

    def contents() -> Iterator[bytes]:
        for each in pdfs:
            warnings.update(dict.fromkeys(each.warnings))
            yield each.content

    with closing(pdfs):
        merge_single_sided(contents(), path)
    return list(warnings)


def _typeset(shared: tuple[Record, int], papers: Sequence[Paper]) -> Pdf:
    record, id_digits = shared
    sides = [side for paper in papers for side in sheet_sides(record, paper, id_digits)]
    return pdf_of_typst(sheets_source(record.exam, sides))
