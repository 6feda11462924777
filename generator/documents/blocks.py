"""What a page can hold. A document is composed once from these, and each engine renders them.

All text is plain Unicode. Lengths are in millimetres.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING, Literal

from workings.generator.notation.nodes import Math, Rich

if TYPE_CHECKING:
    from workings.generator.figures.catalogue import Figure

Text = str | Rich
PaperSize = Literal["a4", "letter"]


@dataclass(slots=True)
class Title:
    """Centred, with a smaller line above and below."""

    text: str
    above: str = ""
    below: str = ""


@dataclass(slots=True)
class Field:
    """With no value, a line to write on."""

    label: str
    value: str = ""
    width: int = 1
    """Its share of the row."""


@dataclass(slots=True)
class Fields:
    """A framed row, such as name, id and paper code."""

    fields: Sequence[Field]


@dataclass(slots=True)
class Heading:
    """Never the last thing on a page. `aside` stands at the right margin."""

    text: Text
    aside: str = ""
    minor: bool = False


@dataclass(slots=True)
class Paragraph:
    text: Text
    style: Literal["plain", "small"] = "plain"
    lead: str = ""
    """Opening words, in bold."""
    keep_with_next: bool = False


@dataclass(slots=True)
class Item:
    """A paragraph with a hanging label such as `(a)`, and a body indented under it. Items do not nest."""

    label: str
    text: Text
    aside: str = ""
    body: Sequence["Block"] = ()


@dataclass(slots=True)
class Equations:
    """Rows aligned where `left` meets `right`, kept on one page. `arranging.equations` makes them."""

    rows: Sequence[tuple[Math | None, Math]]
    may_overflow: bool = False
    """The engine should measure it, and shrink it if it is too wide."""
    keep_with_next: bool = False


@dataclass(slots=True)
class Columns:
    """Short entries, row by row. `arranging.columns` chooses how many fit."""

    entries: Sequence[Text]
    count: int


@dataclass(slots=True)
class Column:
    title: str = ""
    width: int = 1
    """Its share of the page's width."""
    align: Literal["left", "center", "right"] = "left"


@dataclass(slots=True)
class Table:
    """Its cells wrap, and it breaks between rows. With no titles it has no header."""

    columns: Sequence[Column]
    rows: Sequence[Sequence[Text]]


@dataclass(slots=True)
class Callout:
    """A shaded paragraph that stands out: an answer, or a marker's comment."""

    lead: str
    text: Text
    keep_with_next: bool = False


@dataclass(slots=True)
class AnswerBox:
    """Room to work, then `symbol = [box] unit` at the right."""

    symbol: Math | None = None
    unit: Math | None = None
    room: float = 0


@dataclass(slots=True)
class Options:
    """Tick boxes, lettered from A, after any room to work."""

    options: Sequence[Text]
    ticked: int | None = None
    room: float = 0


@dataclass(slots=True)
class Ruled:
    lines: int


@dataclass(slots=True)
class Picture:
    figure: "Figure"


@dataclass(slots=True)
class Closing:
    """A few centred words that take no room, so that they never need a page of their own."""

    text: str


@dataclass(slots=True)
class PageBreak:
    pass


Block = (
    Title
    | Fields
    | Heading
    | Paragraph
    | Item
    | Equations
    | Columns
    | Table
    | Callout
    | AnswerBox
    | Options
    | Ruled
    | Picture
    | Closing
    | PageBreak
)


@dataclass(slots=True)
class Document:
    title: str
    """For the PDF's properties."""
    blocks: Sequence[Block]
    footer: str = ""
    """At the foot of every page, opposite "Page n of m"."""
    paper_size: PaperSize = "a4"
