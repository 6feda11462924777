"""Documents from stencils as PDFs, several times faster than Typst sets them whole.

They are as Typst would set them with a zero for each digit of a stencil's numbers. No other digit's room
differs from a zero's by over a quarter of a point, which now and then moves a break or resizes a bracket.
"""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import replace
from functools import cache
from itertools import chain

import typst

from workings.generator.documents.arranging import arranged
from workings.generator.documents.blocks import Document, Filled, Item, PageBreak
from workings.generator.documents.layouts import FOOTER_DESCENT, MARGINS, PAPER_SIZES
from workings.generator.documents.pdf import Pdf, typst_pdf
from workings.generator.documents.piecing.flowing import flowed
from workings.generator.documents.piecing.model import NeedsTypst, PagePiece, Placed
from workings.generator.documents.piecing.pictures import PiecedFigure, drawn, drawn_piece
from workings.generator.documents.piecing.setting import Setter, TypstCall, call_of, marked
from workings.generator.documents.piecing.writing import pdf_of_pages
from workings.generator.documents.text import printable
from workings.generator.documents.typst import typst_calls, typst_layout
from workings.generator.notation.typst import typst_string

_KNOWN_TYPST = "0.15."
"""Another release may break pages by other rules. The tests compare the pieces with it before it is named here."""
_POINTS_A_MM = 72 / 25.4
_SIDE, _TOP, _BOTTOM = (MARGINS[name] * _POINTS_A_MM for name in ("side", "top", "bottom"))
_setter = cache(Setter)


def pieced_pdfs(documents: Sequence[Document]) -> Iterator[Pdf]:
    """Pass those of several students. Typst sets whole any that gains nothing, or that pieces cannot do."""
    runs = {index: _runs(each) for index, each in enumerate(documents) if _is_worth_piecing(each)}
    wanted: dict[Setter, list[list[TypstCall]]] = defaultdict(list)
    for index, own in runs.items():
        wanted[_setter_of(documents[index])].append(_calls(documents[index], own))
    for setter, calls_of_each in wanted.items():
        setter.forget_if_full()
        setter.prepare(calls_of_each)
    for index, document in enumerate(documents):
        pdf = None
        with suppress(NeedsTypst):
            pdf = Pdf(_pieced(document, runs[index])) if index in runs else None
        yield pdf or typst_pdf(document)


def _is_worth_piecing(document: Document) -> bool:
    """If about half of its questions come from stencils."""
    page = arranged(document)
    own = sum(isinstance(block, Item) for block in page)
    shared = sum(
        isinstance(each, Item) for block in page if isinstance(block, Filled) for each in block.blocks
    )
    return shared >= max(own, 1) and getattr(typst, "__version__", "").startswith(_KNOWN_TYPST)


def _setter_of(document: Document) -> Setter:
    return _setter(typst_layout(document.paper_size, document.style, False))


def _runs(document: Document) -> list[list[TypstCall | PiecedFigure]]:
    """Between its forced page breaks."""
    room = _size(document)[0] - 2 * _SIDE
    runs: list[list[TypstCall | PiecedFigure]] = [[]]
    for block in arranged(document):
        if isinstance(block, Filled):
            block = replace(block, numbers=list(map(marked, block.numbers)))
        if isinstance(block, PageBreak):
            runs.append([])
        elif not document.style.large and (figure := drawn(block, room)):
            runs[-1].append(figure)
        else:
            runs[-1] += map(call_of, typst_calls(block))
    return runs


def _calls(document: Document, runs: Sequence[Sequence[TypstCall | PiecedFigure]]) -> list[TypstCall]:
    calls = [_words(document)]
    for each in chain.from_iterable(runs):
        calls += each.calls if isinstance(each, PiecedFigure) else [each]
    return calls


def _size(document: Document) -> tuple[float, float]:
    width, height = PAPER_SIZES[document.paper_size]
    return width * _POINTS_A_MM, height * _POINTS_A_MM


def _words(document: Document) -> TypstCall:
    return TypstCall(f"foot({typst_string(printable(document.footer))},hide(numbered(0,0)))")


def _pieced(document: Document, runs: Sequence[Sequence[TypstCall | PiecedFigure]]) -> bytes:
    setter, (width, height) = _setter_of(document), _size(document)

    def piece(each: TypstCall | PiecedFigure) -> PagePiece:
        return (
            drawn_piece(each, setter, width - 2 * _SIDE, _SIDE)
            if isinstance(each, PiecedFigure)
            else setter.piece(each)
        )

    pages = [page for run in runs for page in flowed(list(map(piece, run)), _TOP, height - _BOTTOM)]
    numbers = [
        TypstCall(f"foot(none,numbered({number},{len(pages)}))") for number in range(1, len(pages) + 1)
    ]
    setter.prepare([numbers])
    words, depth = setter.piece(_words(document)), height - (1 - FOOTER_DESCENT) * _BOTTOM
    for page, number in zip(pages, numbers, strict=True):
        page += [Placed(words.ink, depth), Placed(setter.piece(number).ink, depth)]
    return pdf_of_pages(printable(document.title), (width, height), pages)
