"""What the printers print: boxes in rows, with every choice of bracket and sign already made.

All text in a node is plain Unicode, and each printer escapes it for its own notation.
"""

from dataclasses import dataclass, field


class Node:
    """Never changed once made. Most are shared by every paper, so each keeps what the printers made of it."""

    latex: str | None = None
    typst: str | None = None
    terminal: str | None = None
    width: float | None = None
    run_widths: tuple[float, ...] | None = None
    blanks: tuple[int, ...] | None = None


@dataclass
class Letter(Node):
    """One Latin or Greek letter, in italics."""

    text: str


@dataclass
class Word(Node):
    """Upright: a function, a unit, a subscript such as `max`, a name such as `NPSH`, or π, ° and %."""

    text: str
    is_function: bool = field(default=False, compare=False, repr=False)
    unit: str = field(default="", compare=False, repr=False)
    """The name of the unit that it stands for, if it stands for one."""


@dataclass
class Number(Node):
    """Digits, a decimal point, and in money the commas between thousands."""

    text: str


@dataclass
class Sign(Node):
    """One of + − × · ± = ≠ < ≤ > ≥ ≈ / and the comma. A `prefix` sign sits tight on what follows it."""

    text: str
    prefix: bool = False


@dataclass
class Gap(Node):
    """A thin space, or with `wide` a word space."""

    wide: bool = False


@dataclass
class Row(Node):
    """Items that stand side by side with no sign between them are multiplied."""

    items: tuple["Math", ...]


@dataclass
class Fraction(Node):
    top: "Math"
    bottom: "Math"


@dataclass
class Script(Node):
    base: "Math"
    sub: "Math | None" = None
    sup: "Math | None" = None


@dataclass
class Radical(Node):
    """A square root."""

    body: "Math"


@dataclass
class Fence(Node):
    """Brackets that grow with their body: `()`, `[]`, `||`, `⌈⌉` or `⌊⌋`."""

    body: "Math"
    pair: str = "()"


@dataclass
class Accent(Node):
    """A letter with one of `shows.ACCENTS`, or anything under the long bar of a `mean`."""

    body: "Math"
    mark: str


Math = Accent | Letter | Word | Number | Sign | Gap | Row | Fraction | Script | Radical | Fence
Rich = tuple[str | Math, ...]
"""A run of text with maths in it."""


class Emphasised(str):
    """Words in italics, and to a printer that has none, plain words."""


class Strong(str):
    """Words in bold."""


class StronglyEmphasised(Strong, Emphasised):
    pass
