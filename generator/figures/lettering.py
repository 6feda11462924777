"""A label as runs of type on one line, and the most room that it can take in any back end."""

from functools import lru_cache
from typing import NamedTuple

from workings.generator.figures.shapes import FONT_SIZE
from workings.generator.notation.nodes import (
    Accent,
    Fence,
    Fraction,
    Gap,
    Letter,
    Math,
    Number,
    Radical,
    Rich,
    Row,
    Script,
    Sign,
    Word,
)
from workings.generator.notation.terminal import to_terminal

ASCENT = 8.0
DESCENT = 3.5
LINE_HEIGHT = ASCENT + DESCENT
SCRIPT_SCALE = 0.75

# In ems: the wider of Computer Modern and Times, rounded up.
_WIDTHS = {
    character: width
    for characters, width in [
        (" .,:;ijl'|", 0.34),
        ("ftr()[]I", 0.42),
        ("0123456789/acegosvxyz°", 0.53),
        ("bdhknpqu", 0.58),
        ("w", 0.76),
        ("m%", 0.88),
        ("MW", 1.08),
    ]
    for character in characters
}
_OTHER_WIDTH = 0.82
_ITALIC_EXTRA = 0.1


class Run(NamedTuple):
    text: str
    italic: bool = False
    level: int = 0
    """-1 in a subscript, 1 in a superscript."""


def runs(text: Rich) -> list[Run]:
    found: list[Run] = []
    for piece in text:
        if isinstance(piece, str):
            found.append(Run(piece))
        else:
            _flatten(piece, 0, found)
    return found


def text_width(text: Rich) -> float:
    ems = 0.0
    for piece in text:
        for width in (_run_width(piece, False, 0),) if isinstance(piece, str) else _run_widths(piece):
            ems += width
    return ems * FONT_SIZE


def _run_widths(math: Math) -> tuple[float, ...]:
    widths = math.run_widths
    if widths is None:
        if type(math) is Row:
            widths = ()
            for item in math.items:
                widths += item.run_widths or _run_widths(item)
        elif type(math) is Number:
            widths = (_run_width(math.text, False, 0),)
        else:
            widths = tuple([_run_width(*run) for run in runs((math,))])
        math.run_widths = widths
    return widths


@lru_cache(maxsize=1024)
def _run_width(characters: str, italic: bool, level: int) -> float:
    width = _ITALIC_EXTRA * italic
    for character in characters:
        width += _WIDTHS.get(character, _OTHER_WIDTH)
    # Type for scripts is cut wider than its size suggests.
    return width * 0.85 if level else width


def _flatten(node: Math, level: int, found: list[Run]) -> None:
    match node:
        case Row():
            for item in node.items:
                _flatten(item, level, found)
        case Letter() | Accent():
            found.append(Run(to_terminal(node), True, level))
        case Word() | Number():
            found.append(Run(node.text, False, level))
        case Sign():
            tight = node.prefix or level or node.text == "/"
            found.append(Run(node.text if tight else f" {node.text} ", False, level))
        case Gap():
            found.append(Run(" ", False, level))
        case Script():
            _flatten(node.base, level, found)
            for script, own_level in ((node.sub, -1), (node.sup, 1)):
                if script is not None:
                    _flatten(script, level or own_level, found)
        case Fence():
            _flatten(Row((Word(node.pair[0]), node.body, Word(node.pair[1]))), level, found)
        case Fraction():
            _flatten(Row((Fence(node.top), Sign("/"), Fence(node.bottom))), level, found)
        case Radical():
            _flatten(Row((Word("√"), Fence(node.body))), level, found)
