"""What a question, a solution or a page can hold. Each is composed once from these.

Every format prints `Content`; only Typst and LaTeX print the rest. All text is plain Unicode. Lengths are in
millimetres.
"""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from functools import lru_cache
from typing import TYPE_CHECKING, Literal

from workings.generator.model.image import Image
from workings.generator.notation.nodes import Math, Rich
from workings.generator.notation.stencil import BLANK
from workings.generator.solution.views import Award, Line, PartView
from workings.generator.solution.views import Column as Column
from workings.generator.solution.views import Listing as Listing
from workings.generator.solution.views import Table as Table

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
class Crest:
    """Centred, above a title. It has a logo, a name or both."""

    name: str
    logo: Image | None = None

    @property
    def size(self) -> tuple[float, float]:
        """Of the logo, in points."""
        return self.logo.fitted(200, 56) if self.logo else (0, 0)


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
class Division:
    """The centred heading of one of an exam's sections, with its rubric. Never the last thing on a page."""

    title: str
    rubric: Text = ""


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
    body: Sequence["PageBlock"] = ()
    keep_with_next: bool = False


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
    widths: int = 1
    """How many times as wide as the box for a number."""


@dataclass(slots=True)
class Options:
    """Tick boxes, lettered from A, after any room to work."""

    options: Sequence[Text]
    ticked: Sequence[int] = ()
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


@dataclass(slots=True)
class Kept:
    """On one page with what follows. `arranging.paged` makes them."""

    block: Table | Picture | Columns | Options


@dataclass(slots=True)
class Filled:
    """Blocks with blanks, and one variant's numbers for them. `stencils.stencilled` makes them."""

    blocks: Sequence["PageBlock"]
    first: "Block"
    """As it was before it was paged, for the block before it to know what follows."""
    numbers: Sequence[str]
    sources: dict[str, tuple[list[str], list[int]]]
    """For each engine, the source cut at its blanks, and their indexes. All variants share it."""

    def source(self, engine: str, printer: Callable[[Sequence["PageBlock"]], str]) -> str:
        if engine not in self.sources:
            cut = BLANK.split(printer(self.blocks))
            self.sources[engine] = cut, [int(index) for index in cut[1::2]]
        cut, blanks = self.sources[engine]
        pieces, numbers = cut.copy(), self.numbers
        pieces[1::2] = [numbers[index] for index in blanks]
        return "".join(pieces)


@dataclass(slots=True)
class Givens:
    givens: Sequence[Math]


@dataclass(slots=True)
class Lines:
    """Lines of working, which each format fits to its own width."""

    lines: Sequence[Line]


@dataclass(slots=True)
class Conclusion:
    """How a part's working ends. A written part has no answer but its awards."""

    answer: Rich
    awards: Sequence[Award]


@dataclass(slots=True)
class PartBlock:
    """A part's prompt, and what stands under it."""

    view: PartView
    body: Sequence["Content"] = ()
    on_paper: Sequence["Block"] = ()
    """Before the body, and only on a page: a place to answer, or a marker's note."""
    keep_with_next: bool = False


Content = Paragraph | Listing | Table | Picture | Givens | Lines | Conclusion | PartBlock
Frame = Crest | Title | Fields | Division | Heading | Closing | PageBreak
Blank = AnswerBox | Options | Ruled
Matter = Paragraph | Listing | Callout | Item | Equations | Columns | Table | Picture
PageBlock = Frame | Blank | Matter | Kept | Filled
"""What `arranging.paged` leaves for a PDF engine."""
Block = Content | PageBlock


@lru_cache(maxsize=256)
def marks_text(marks: float) -> str:
    amount = f"{round(marks, 2):g}"
    return "1 mark" if amount == "1" else f"{amount} marks"


@dataclass(frozen=True)
class PageStyle:
    compact: bool = False
    """Set closer, and with no boxes to tick: the answers go elsewhere."""
    large: bool = False
    """Nothing is smaller than 18 points."""

    @property
    def scale(self) -> float:
        """Of the body type."""
        return 18 / 11 if self.large else 1.0


USUAL_STYLE = PageStyle()


@dataclass(slots=True)
class Document:
    title: str
    """For the PDF's properties."""
    blocks: Sequence[Block]
    footer: str = ""
    """At the foot of every page, opposite "Page n of m"."""
    paper_size: PaperSize = "a4"
    style: PageStyle = USUAL_STYLE
    page: Sequence[PageBlock] | None = field(default=None, init=False, compare=False, repr=False)
    """Kept by `arranging.arranged`."""
