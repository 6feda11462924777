import io

import pikepdf
import pytest

from support import needs
from support.pages import ENGINES, compiled, page_texts
from workings.generator.common.errors import WorkingsError
from workings.generator.documents.blocks import Document, PageBreak, Paragraph
from workings.generator.documents.merging import merge_for_printing, merge_single_sided

pytestmark = needs("pdftotext")


def papers(folder, engine, *lengths):
    documents = [
        Document("1 0 R", [Paragraph("Text."), PageBreak()] * length, f"Paper{number}", "letter")
        for number, length in enumerate(lengths)
    ]
    paths = [folder / f"{number}.pdf" for number in range(len(lengths))]
    for path, pdf in zip(paths, compiled(engine, *documents), strict=True):
        path.write_bytes(pdf.content)
    return paths


@pytest.mark.slow
@pytest.mark.parametrize("engine", ENGINES)
def test_each_paper_starts_on_a_new_sheet(engine, tmp_path):
    target = tmp_path / "print.pdf"
    merge_for_printing(iter(papers(tmp_path, engine, 1, 2, 3)), target)
    assert [page.removeprefix("Text. ") for page in page_texts(target.read_bytes())] == [
        *("Paper0 Page 1 of 1", ""),
        *("Paper1 Page 1 of 2", "Paper1 Page 2 of 2"),
        *("Paper2 Page 1 of 3", "Paper2 Page 2 of 3", "Paper2 Page 3 of 3", ""),
    ]
    with pikepdf.open(target, attempt_recovery=False) as merged:
        assert {tuple(map(float, page.mediabox)) for page in merged.pages} == {(0, 0, 612, 792)}
        assert merged.get_warnings() == []


def test_a_single_sided_file_has_no_blank_pages(tmp_path):
    target = tmp_path / "sheets.pdf"
    merge_single_sided((path.read_bytes() for path in papers(tmp_path, "typst", 1, 2)), target)
    assert page_texts(target.read_bytes()) == [
        "Text. Paper0 Page 1 of 1",
        *("Text. Paper1 Page 1 of 2", "Text. Paper1 Page 2 of 2"),
    ]
    with pikepdf.open(target, attempt_recovery=False) as merged:
        assert merged.Root.ViewerPreferences.Duplex == "/Simplex"


@pytest.mark.parametrize(
    "options", [{"object_stream_mode": pikepdf.ObjectStreamMode.generate}, {"linearize": True}, {"qdf": True}]
)
def test_a_paper_that_another_program_saved_again_is_merged(options, tmp_path):
    (path,) = papers(tmp_path, "typst", 1)
    with pikepdf.open(io.BytesIO(path.read_bytes())) as pdf:
        pdf.save(path, **options)
    merge_for_printing([path], tmp_path / "print.pdf")
    assert page_texts((tmp_path / "print.pdf").read_bytes()) == ["Text. Paper0 Page 1 of 1", ""]


@pytest.mark.parametrize("kept", [0, 300])
def test_a_damaged_paper_is_named_and_the_old_file_stays(kept, tmp_path):
    paths = papers(tmp_path, "typst", 1, 1)
    paths[1].write_bytes(paths[1].read_bytes()[:kept])
    (target := tmp_path / "print.pdf").write_bytes(b"old")
    with pytest.raises(WorkingsError, match=r"1\.pdf: It is damaged"):
        merge_for_printing(paths, target)
    assert target.read_bytes() == b"old"


def test_a_font_that_papers_share_is_written_once(tmp_path):
    (path,) = papers(tmp_path, "typst", 2)
    merge_for_printing([path] * 3, tmp_path / "print.pdf")
    assert path.read_bytes().count(b"/CIDFontType0C") == 1
    assert (tmp_path / "print.pdf").read_bytes().count(b"/CIDFontType0C") == 1
    assert page_texts((tmp_path / "print.pdf").read_bytes()) == page_texts(path.read_bytes()) * 3


@pytest.mark.slow
@needs("xelatex")
def test_papers_from_pdflatex_and_xelatex_are_merged(tmp_path):
    paths = [tmp_path / "a.pdf", tmp_path / "b.pdf"]
    documents = [Document("Test", [Paragraph(name)], paper_size="letter") for name in ("Ann", "Bo 王")]
    for path, pdf in zip(paths, compiled("latex", *documents), strict=True):
        path.write_bytes(pdf.content)
    merge_for_printing(paths, target := tmp_path / "print.pdf")
    assert [page[:2] for page in page_texts(target.read_bytes())] == ["An", "", "Bo", ""]
    with pikepdf.open(target) as merged:
        assert {tuple(map(float, page.mediabox)) for page in merged.pages} == {(0, 0, 612, 792)}
