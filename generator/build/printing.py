"""Each student's paper and solution as files, and their rows of the key."""

from collections.abc import Callable, Iterator, Sequence
from contextlib import closing
from dataclasses import replace
from typing import NamedTuple

from workings.generator.build import lists as sheets
from workings.generator.build.folder import ACCESSIBLE, SCHEME_PDF, SCHEME_TEX, Folder
from workings.generator.common.files import write_whole
from workings.generator.common.workers import map_in_workers
from workings.generator.documents.blocks import Document
from workings.generator.documents.latex import latex_source
from workings.generator.documents.papers import paper_document, solution_document
from workings.generator.documents.pdf import Pdf, latex_pdfs, typst_pdf
from workings.generator.documents.scheme import scheme_document
from workings.generator.exam.issuing import gathered
from workings.generator.exam.record import Paper, Record
from workings.generator.model.exam import Exam, Issued
from workings.generator.sheets.writer import Cells, csv_writer

# Fixed, not by the number of cores, because the bytes of a PDF from TeX depend on what shares its run.
_STUDENTS_A_RUN = {"latex": 25, "typst": 10, ACCESSIBLE: 1, "": 15}
_SECONDS_A_QUESTION = {"rows": 0.0001, "tex": 0.001, "pdfs": 0.01}
_COMPOSERS = {"papers": paper_document, "solutions": solution_document}


class Job(NamedTuple):
    paper: Paper
    stem: str
    needs_tex: tuple[str, ...]
    needs_pdfs: tuple[str, ...]
    """The kinds of document to make."""
    is_listed: bool = True
    """Whether the key has its rows. A version has none where its students have."""


class _Done(NamedTuple):
    key: list[Cells]
    givens: list[Cells]
    warnings: list[tuple[str, str]]


def write_class(
    folder: Folder, record: Record, jobs: Sequence[Job], engine: str, progress: Callable[[int, int], None]
) -> list[str]:
    """Write the files that the jobs need, and the key and givens of all. Returns warnings."""
    size = _STUDENTS_A_RUN[engine]
    batches = [jobs[start : start + size] for start in range(0, len(jobs), size)]
    costs = (_SECONDS_A_QUESTION["pdfs" if j.needs_pdfs else "tex" if j.needs_tex else "rows"] for j in jobs)
    seconds = sum(costs) * len(record.exam.places) / len(batches)
    shared = (folder, replace(record, papers=()), engine)
    warned: list[tuple[str, str]] = []
    with (
        csv_writer(folder.path / sheets.KEY_NAME, sheets.KEY_HEADER) as write_key,
        csv_writer(folder.path / sheets.GIVENS_NAME, sheets.GIVENS_HEADER) as write_given,
        closing(map_in_workers(_write_batch, shared, batches, seconds_each=seconds)) as results,
    ):
        for number, done in enumerate(results, 1):
            for row in done.key:
                write_key(row)
            for row in done.givens:
                write_given(row)
            warned += done.warnings
            progress(min(number * size, len(jobs)), len(jobs))
    return gathered(warned)


def write_scheme(folder: Folder, record: Record, engine: str) -> list[str]:
    """Returns warnings."""
    document = scheme_document(record.exam, [record.issued(paper) for paper in record.versions])
    write_whole(folder.path / SCHEME_TEX, latex_source(document))
    if not engine:
        return []
    (pdf,) = _pdfs([document], engine)
    write_whole(folder.path / SCHEME_PDF, pdf.content)
    return list(pdf.warnings)


def documents_of(exam: Exam, issued: Issued) -> tuple[Document, Document]:
    """One for each of `KINDS`."""
    return paper_document(exam, issued), solution_document(exam, issued)


def _write_batch(shared: tuple[Folder, Record, str], jobs: Sequence[Job]) -> _Done:
    folder, record, engine = shared
    done = _Done([], [], [])
    # Each stage is done for the whole batch before the next, which suits the processor's caches.
    papers = [(job, record.issued(job.paper)) for job in jobs]
    for job, issued in papers:
        if job.is_listed:
            done.key.extend(sheets.key_rows(issued))
            done.givens.extend(sheets.givens_rows(issued))
    documents = {
        (job.stem, kind): _COMPOSERS[kind](record.exam, issued, stencils=engine != ACCESSIBLE)
        for job, issued in papers
        for kind in {*job.needs_tex, *job.needs_pdfs}
    }
    wanted = [(job.stem, kind) for job in jobs for kind in job.needs_tex]
    for (stem, kind), source in [(each, latex_source(documents[each])) for each in wanted]:
        write_whole(folder.tex(kind, stem), source)
    to_compile = [documents[job.stem, kind] for job in jobs for kind in job.needs_pdfs]
    if to_compile:
        done.warnings.extend(_compile(folder, [job for job in jobs if job.needs_pdfs], to_compile, engine))
    return done


def _pdfs(documents: list[Document], engine: str) -> Iterator[Pdf]:
    if engine == "latex":
        return iter(latex_pdfs(documents))
    if engine == ACCESSIBLE:
        return (typst_pdf(document, accessible=True) for document in documents)
    from workings.generator.documents.piecing.documents import pieced_pdfs

    return pieced_pdfs(documents)


def _compile(
    folder: Folder, jobs: list[Job], documents: list[Document], engine: str
) -> list[tuple[str, str]]:
    """Returns each warning with its student."""
    pdfs = _pdfs(documents, engine)
    warned = []
    for job in jobs:
        warnings = _write_pdfs(folder, job.stem, {kind: next(pdfs) for kind in job.needs_pdfs})
        warned += [(job.paper.student.id, warning) for warning in warnings]
    return warned


def _write_pdfs(folder: Folder, stem: str, pdfs: dict[str, Pdf]) -> list[str]:
    """Returns warnings. The marker of a flaw is there for as long as a flawed PDF may be."""
    warnings = list(dict.fromkeys(warning for pdf in pdfs.values() for warning in pdf.warnings))
    if warnings:
        write_whole(folder.flaw_marker(stem), b"")
    for kind, pdf in pdfs.items():
        write_whole(folder.pdf(kind, stem), pdf.content)
    if not warnings:
        folder.flaw_marker(stem).unlink(missing_ok=True)
    return warnings
