"""What Typst has set, in a form that can go on any page. Lengths are in points."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal, NamedTuple

from workings.generator.documents.pdf_objects import Objects


class NeedsTypst(Exception):
    """The document has something that pieces cannot do, so Typst must set the whole of it."""


class Face(NamedTuple):
    name: bytes
    head: bytes
    """Its CFF program as far as the outlines, with no count of them."""
    metrics: bytes
    """Entries for its PDF descriptor."""


@dataclass(frozen=True, eq=False, slots=True)
class Glyph:
    """`faces.glyphs_of` makes one object for each, whichever PDF it came from."""

    face: Face
    outline: bytes
    width: bytes
    text: bytes
    """UTF-16 in hex."""


class Ink(NamedTuple):
    operators: bytes
    """With `%s` for the code of each glyph."""
    glyphs: Sequence[Glyph]
    top: float
    """The height at which the operators have the top of the piece."""
    form: Objects | None = None
    """What the operators call `/Form`, first, and all that it needs."""

    def moved(self, right: float, top: float) -> bytes:
        """Its operators, with the top of the piece at that height."""
        return b"q 1 0 0 1 %.3f %.3f cm\n%s\nQ\n" % (right, top - self.top, self.operators)


class Space(NamedTuple):
    """Where two meet, the greater stands. So one that is asked for goes before the usual one."""

    is_asked_for: bool
    length: float


class PagePiece(NamedTuple):
    """One call of `page.typ.jinja`."""

    kind: Literal["block", "place"]
    above: Space
    below: Space
    is_sticky: bool
    is_breakable: bool
    height: float
    ink: Ink


class Placed(NamedTuple):
    ink: Ink
    depth: float
    """From the top of the page."""
