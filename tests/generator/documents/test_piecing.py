"""A PDF from pieces must be the one that Typst makes of the whole document."""

import ctypes
import io
import re
from dataclasses import replace
from functools import partial

import pikepdf
import pypdfium2 as pdfium
import pytest
from PIL import ImageChops, ImageFilter

from workings.generator.documents.blocks import (
    Closing,
    Crest,
    Document,
    Field,
    Fields,
    Filled,
    PageBreak,
    PageStyle,
    Paragraph,
    Ruled,
)
from workings.generator.documents.pdf import typst_pdf
from workings.generator.documents.piecing import documents as piecing
from workings.generator.documents.piecing.documents import pieced_pdfs
from workings.generator.documents.questions import compact_blocks, question_blocks
from workings.generator.documents.solutions import solution_blocks
from workings.generator.documents.stencils import stencilled
from workings.generator.model.image import Image
from workings.generator.template.library import load_template, template_ids
from workings.generator.variants.draws import draw_variant

FOOTER = "Paper BCDFGH \xa0·\xa0 (100 %)"
COMPOSERS = (question_blocks, solution_blocks, partial(compact_blocks, whole=True))


def document(name="reciprocating/slip", seed=0, before=(), after=(), **settings):
    """The question in each of its forms. The ruled lines move every page break, by the seed."""
    variant = draw_variant(load_template(name), str(seed), for_marking=False)
    scale = settings.get("style", PageStyle()).scale
    blocks = [*before, Ruled(1 + 7 * seed % 23)]
    for compose in COMPOSERS:
        blocks += stencilled(compose, variant, 2, scale=scale, solution=compose is solution_blocks)
    return Document("Épreuve (1)", [*blocks, Closing("The end"), *after], FOOTER, **settings)


def with_zeros(whole):
    def zeroed(block):
        return replace(block, numbers=[re.sub(r"\d", "0", number) for number in block.numbers])

    return replace(
        whole, blocks=[zeroed(each) if isinstance(each, Filled) else each for each in whole.blocks]
    )


def is_pieced(pdf):
    with pikepdf.open(io.BytesIO(pdf.content), attempt_recovery=False) as opened:
        assert opened.get_warnings() == []
        return "/Creator" not in opened.docinfo


def characters(pdf):
    """Each with its page, size and place, as PDFium reads them."""
    found, x, y = [], ctypes.c_double(), ctypes.c_double()
    with pdfium.PdfDocument(pdf.content) as opened:
        for number, page in enumerate(opened):
            text = page.get_textpage()
            for index in range(text.count_chars()):
                code = pdfium.raw.FPDFText_GetUnicode(text, index)
                if not chr(code).isspace():
                    pdfium.raw.FPDFText_GetCharOrigin(text, index, x, y)
                    size = pdfium.raw.FPDFText_GetFontSize(text, index)
                    found.append((chr(code), number, size, x.value, y.value))
    return found


def body_text(found):
    return "".join(character for character, *_, y in found if y > 60)


def largest_difference(one, other):
    """In levels of grey, between pictures of the pages that are blurred by a pixel."""
    with pdfium.PdfDocument(one.content) as ours, pdfium.PdfDocument(other.content) as theirs:
        pairs = (
            [page.render(1.5).to_pil().convert("L").filter(ImageFilter.BoxBlur(2)) for page in pair]
            for pair in zip(ours, theirs, strict=True)
        )
        return max(ImageChops.difference(*pair).getextrema()[1] for pair in pairs)


def assert_as_typst_sets_it(whole, pdf):
    ours = characters(pdf)
    assert body_text(ours) == body_text(characters(typst_pdf(whole)))
    zeroed = characters(typst_pdf(with_zeros(whole)))
    for (_, page, size, x, y), (_, *place) in zip(ours, zeroed, strict=True):
        # A figure's labels, in 9 points, have kept their digits. Its places are rounded to a tenth of a point.
        slack = 0.6 if size < 9.5 else 0.01
        assert place == [page, size, pytest.approx(x, abs=slack), pytest.approx(y, abs=min(slack, 0.11))]


@pytest.mark.slow
@pytest.mark.parametrize("name", template_ids())
def test_every_template_has_each_character_where_typst_puts_it(name):
    whole = document(name, len(name))
    (pdf,) = pieced_pdfs([whole])
    if is_pieced(pdf):
        assert_as_typst_sets_it(whole, pdf)
    else:
        assert pdf == typst_pdf(whole)


@pytest.mark.slow
@pytest.mark.parametrize(
    "settings",
    [{}, {"paper_size": "letter"}, {"style": PageStyle(compact=True)}, {"style": PageStyle(large=True)}],
)
def test_each_layout_breaks_its_pages_where_typst_does(settings):
    after = [PageBreak(), PageBreak(), Paragraph("Formulas")]
    documents = [document("cavitation/npsh", seed, after=after, **settings) for seed in range(8)]
    pieced = [pair for pair in zip(documents, pieced_pdfs(documents), strict=True) if is_pieced(pair[1])]
    assert len(pieced) >= 4
    for whole, pdf in pieced:
        assert_as_typst_sets_it(whole, pdf)


@pytest.mark.slow
@pytest.mark.parametrize(
    "name", ["cavitation/npsh", "multistage/head-and-power", "reciprocating/separation-speed"]
)
def test_outlines_lines_and_shading_look_as_typst_draws_them(name):
    whole = with_zeros(document(name))
    (pdf,) = pieced_pdfs([whole])
    assert is_pieced(pdf)
    assert largest_difference(pdf, typst_pdf(whole)) < 60


def test_a_logo_keeps_its_colours_and_its_place():
    shape = '<path d="M0 0h4v2z" fill="red" opacity=".7"/>'
    svg = f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 4 2">{shape}</svg>'
    whole = with_zeros(document(before=[Crest("Institute", Image("", "svg", svg, 4, 2))]))
    (pdf,) = pieced_pdfs([whole])
    assert is_pieced(pdf)
    assert largest_difference(pdf, typst_pdf(whole)) < 60
    assert_as_typst_sets_it(whole, pdf)


def test_the_bytes_do_not_depend_on_what_was_set_before_or_beside():
    def named(name, seed):
        return document(seed=seed, before=[Fields([Field("Name", name)])])

    # The two hyphens, and the two letters mu, may each share a glyph.
    documents = [named("Zoë µ-Ng", 1), named("Ψ μ\xadÅ", 2), named("Ана (Иванова", 3)]
    together = [pdf.content for pdf in pieced_pdfs(documents)]
    for whole, content in reversed(list(zip(documents, together, strict=True))):
        piecing._setter.cache_clear()
        (alone,) = pieced_pdfs([whole])
        assert is_pieced(alone)
        assert alone.content == content
        assert_as_typst_sets_it(whole, alone)
    with pikepdf.open(io.BytesIO(together[0])) as opened:
        assert opened.docinfo.Title == "Épreuve (1)"


@pytest.mark.parametrize(
    "text",
    ["Long words. " * 900, "\U0010fffd has no font", "\ufdd412\ufdd4 is marked like a number", "\ufdd4"],
    ids=["over a page", "no font", "marks", "one mark"],
)
def test_typst_sets_the_whole_of_what_pieces_cannot_do(text):
    odd, plain = document(before=[Paragraph(text)]), document()
    first, second = pieced_pdfs([odd, plain])
    assert first == typst_pdf(odd)
    assert is_pieced(second)


def test_an_unknown_release_of_typst_sets_every_document_whole(monkeypatch):
    monkeypatch.setattr("typst.__version__", "1.0.0")
    assert list(pieced_pdfs([document()])) == [typst_pdf(document())]
