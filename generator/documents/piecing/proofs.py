"""Reads the PDF in which Typst has set a piece on each page."""

import io
import json
from collections.abc import Iterator
from functools import cache
from typing import Any, NamedTuple

import pikepdf

from workings.generator.documents.pdf_objects import Objects, reached_from
from workings.generator.documents.piecing.faces import glyphs_of
from workings.generator.documents.piecing.model import Ink, NeedsTypst, PagePiece, Space
from workings.generator.documents.piecing.operators import Slots, read_operators

BORDER = 100
"""Points above and below a piece on its page, which cannot have no height."""


class Proof(NamedTuple):
    piece: PagePiece
    slots: Slots


def read_proofs(content: bytes, *, may_copy: bool) -> list[Proof | None]:
    """A page that is not understood gives None, or if `may_copy` a form."""
    with pikepdf.open(io.BytesIO(content)) as pdf:
        return list(_proofs(pdf, may_copy))


def _proofs(pdf: Any, may_copy: bool) -> Iterator[Proof | None]:
    font = cache(lambda number: glyphs_of(pdf.get_object(number)))
    for page, traits in zip(pdf.pages, json.loads(str(pdf.docinfo.Subject)), strict=True):
        kind, above, below, is_sticky, is_breakable = traits
        top = float(page.MediaBox[3]) - BORDER
        try:
            ink, slots = _ink_on(page.obj, top, font)
        except NeedsTypst:
            if not may_copy:
                yield None
                continue
            ink, slots = Ink(b"/Form Do", (), top, _as_form(pdf, page.obj)), []
        yield Proof(
            PagePiece(kind, Space(*above), Space(*below), is_sticky, is_breakable, top - BORDER, ink), slots
        )


def _ink_on(page: Any, top: float, font: Any) -> tuple[Ink, Slots]:
    own_font = cache(lambda name: font(page.Resources.Font[name].objgen))
    operators, glyphs, slots = read_operators(page.Contents.read_bytes(), own_font)
    return Ink(operators, glyphs, top), slots


def _as_form(pdf: Any, page: Any) -> Objects:
    """The page as it is, with its own fonts, colours and pictures."""

    def body(number: int) -> tuple[bytes, bytes]:
        found = pdf.get_object(number, 0)
        if isinstance(found, pikepdf.Stream):
            return found.stream_dict.unparse(), b"\nstream\n%s\nendstream" % found.read_raw_bytes()
        return found.unparse(resolved=True), b""

    form = page.Contents
    form.Subtype, form.BBox, form.Resources = pikepdf.Name.Form, page.MediaBox, page.Resources
    return reached_from(form.objgen[0], body)
