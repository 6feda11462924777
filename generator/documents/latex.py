"""Documents as LaTeX files that compile as they are, in one run."""

import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import cache

from workings.generator.common.cache import recall, store
from workings.generator.documents.arranging import arranged
from workings.generator.documents.blocks import (
    USUAL_STYLE,
    Block,
    Crest,
    Document,
    Item,
    PageStyle,
    PaperSize,
    PartBlock,
    Picture,
)
from workings.generator.documents.latex_blocks import latex_blocks
from workings.generator.documents.latex_fonts import with_system_fonts
from workings.generator.documents.latex_images import embedded_image
from workings.generator.documents.latex_text import latex_text
from workings.generator.documents.layouts import MARGINS, layout_text, render_layout
from workings.generator.model.image import Image

_ENCODINGS = {"T5": r"\Vietnamese{", "T2A": r"\Cyrillic{", "LGR": r"\Greek{"}
_IN_MATHS = re.compile(r"(?:\\text\{[^\0-\x7f]\})+")
_ASCII = re.compile(r"[\0-\x7f]")
_BODY = "% The pages go here."
_PREAMBLE = "preamble.tex.jinja"


@dataclass(frozen=True)
class LatexPages:
    """One document's share of a file."""

    text: str
    paper_size: PaperSize
    foreign: str = ""
    """The characters that pdflatex cannot set."""
    missing: str = ""
    """The characters that XeLaTeX has no font for either."""
    images: tuple[Image, ...] = ()
    style: PageStyle = USUAL_STYLE


def latex_source(document: Document) -> str:
    return latex_file([latex_pages(document)])


def latex_pages(document: Document) -> LatexPages:
    body = latex_blocks(arranged(document))
    text = f"\\begin{{Pages}}{{{latex_text(document.footer)}}}\n{body}\n\\end{{Pages}}"
    if r"\text{" in text:
        text = _IN_MATHS.sub(lambda run: rf"\text{{{latex_text(_ASCII.sub('', run[0]))}}}", text)
    images = tuple(_images(document.blocks))
    if r"\Foreign{" not in text:
        return LatexPages(text, document.paper_size, images=images, style=document.style)
    text, foreign, missing = with_system_fonts(text)
    return LatexPages(text, document.paper_size, foreign, missing, images, document.style)


def _images(body: Iterable[Block]) -> Iterator[Image]:
    for block in body:
        if isinstance(block, Picture) and block.figure.drawing.backdrop:
            yield block.figure.drawing.backdrop.image
        elif isinstance(block, Crest) and block.logo:
            yield block.logo
        elif isinstance(block, (PartBlock, Item)):
            yield from _images(block.body)


def latex_file(parts: Sequence[LatexPages]) -> str:
    """The parts, which share a paper size and a style, in turn. Only the packages that they use are loaded."""
    body = "\n\n".join(part.text for part in parts)
    encodings = tuple(name for name, command in _ENCODINGS.items() if command in body)
    system_fonts = any(part.foreign for part in parts)
    head, tail = _frame(
        parts[0].paper_size, parts[0].style, encodings, r"\begin{tikzpicture}" in body, system_fonts
    )
    files = "".join(map(embedded_image, dict.fromkeys(image for part in parts for image in part.images)))
    return f"% !TeX program = {'xelatex' if system_fonts else 'pdflatex'}\n{files}{head}{body}{tail}\n"


@cache
def _frame(
    paper_size: PaperSize, style: PageStyle, encodings: tuple[str, ...], figures: bool, system_fonts: bool
) -> tuple[str, str]:
    """What stands before and after the pages. It is kept on disk, since its libraries are slow to load."""
    key = f"frame {paper_size} {style} {encodings} {figures} {system_fonts} {layout_text(_PREAMBLE)}"
    if (frame := recall(key)) is None:
        store(key, frame := _new_frame(paper_size, style, encodings, figures, system_fonts))
    head, _, tail = frame.partition(_BODY)
    return head, tail


def _new_frame(
    paper_size: PaperSize, style: PageStyle, encodings: tuple[str, ...], figures: bool, system_fonts: bool
) -> str:
    import pylatex

    frame = pylatex.Document(
        documentclass="article",
        document_options=["11pt", f"{paper_size}paper"],
        geometry_options={
            "hmargin": f"{MARGINS['side']}mm",
            "top": f"{MARGINS['top']}mm",
            "bottom": f"{MARGINS['bottom']}mm",
        },
        fontenc=None,
        inputenc=None,
        lmodern=False,
        textcomp=False,
        page_numbers=None,
        indent=None,
    )
    for name in ("iftex", "amsmath", "graphicx", "tikz" if figures else "color"):
        frame.packages.append(pylatex.Package(name))
    commands = render_layout(_PREAMBLE, style, encodings=encodings, system_fonts=system_fonts)
    frame.preamble.append(pylatex.NoEscape(commands))
    frame.append(pylatex.NoEscape(_BODY))
    return str(frame.dumps())
