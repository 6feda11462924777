"""Documents as PDF. The same documents give the same bytes."""

from collections.abc import Sequence
from dataclasses import dataclass

from workings.generator.documents.blocks import Document
from workings.generator.documents.fonts import BEYOND_BUNDLED, FontSet, compiler, font_with
from workings.generator.documents.tex_runs import compile_together, require_tex
from workings.generator.documents.text import stand_in, unprintable_warning
from workings.generator.documents.typst import typst_source

__all__ = ["Pdf", "compile_typst", "latex_pdfs", "require_tex", "typst_pdf"]


@dataclass(frozen=True)
class Pdf:
    content: bytes
    warnings: tuple[str, ...] = ()


def typst_pdf(document: Document) -> Pdf:
    source = typst_source(document)
    unusual = dict.fromkeys(BEYOND_BUNDLED.findall(source))
    if not unusual:
        return Pdf(compile_typst(source))
    missing = "".join(character for character in unusual if font_with(character, "all") is None)
    if not missing:
        return Pdf(compile_typst(source, "all"))
    # Such characters stand only inside string literals, so they can be swapped in the source.
    source = source.translate({ord(character): stand_in(character) for character in missing})
    warning = unprintable_warning(missing, "No font here has", "Install one that does, such as Noto.")
    return Pdf(compile_typst(source, "all"), (warning,))


def compile_typst(source: str, fonts: FontSet = "bundled") -> bytes:
    content = compiler(fonts).compile(source.encode(), format="pdf", pdf_tags=False)
    assert isinstance(content, bytes)
    return content


def latex_pdfs(documents: Sequence[Document]) -> list[Pdf]:
    """Starting TeX costs more than a document does, so pass many. They share their font subsets."""
    require_tex()
    return [Pdf(content, warnings) for content, warnings in compile_together(documents)]
