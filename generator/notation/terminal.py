"""Maths as one line of Unicode text."""

from itertools import pairwise

from workings.generator.notation.layout import unit_math
from workings.generator.notation.nodes import (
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
from workings.generator.units import Unit

_RAISED = str.maketrans("0123456789−", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻")
_LOWERED = str.maketrans("0123456789", "₀₁₂₃₄₅₆₇₈₉")
_FUNCTIONS = frozenset({"sin", "cos", "tan", "sinh", "cosh", "tanh", "ln", "log", "min", "max", "atan2"})


def to_terminal(math: Math) -> str:
    match math:
        case Letter(text) | Word(text) | Number(text):
            return text
        case Sign(text, prefix):
            return text if prefix or text == "/" else ", " if text == "," else f" {text} "
        case Gap():
            return " "
        case Row(items):
            return _row(items)
        case Fraction(top, bottom):
            above = f"({to_terminal(top)})" if _has_loose_end(top) else to_terminal(top)
            return f"{above}/{_whole(bottom)}"
        case Script(base, sub, sup):
            return to_terminal(base) + (_subscript(sub) if sub else "") + (_superscript(sup) if sup else "")
        case Radical(body):
            return "√" + _whole(body)
        case Fence(body, pair):
            return pair[0] + to_terminal(body) + pair[1]


def plain_text(rich: Rich) -> str:
    return "".join(piece if isinstance(piece, str) else to_terminal(piece) for piece in rich)


def unit_text(unit: Unit) -> str:
    """`m³/s` for `m^3/s`."""
    return to_terminal(unit_math(unit))


def _row(items: tuple[Math, ...]) -> str:
    text = ""
    for before, item, after in zip((None, *items), items, (*items[1:], None), strict=False):
        if before is not None and _needs_space(before, item):
            text += " "
        multiplied = isinstance(item, Fraction) and (_multiplies(before) or _multiplies(after))
        text += f"({to_terminal(item)})" if multiplied else to_terminal(item)
    return text


def _multiplies(neighbour: Math | None) -> bool:
    return neighbour is not None and (not isinstance(neighbour, Sign) or neighbour.text == "×")


def _needs_space(left: Math, right: Math) -> bool:
    if (
        isinstance(left, Sign | Gap)
        or isinstance(right, Sign | Gap)
        or Word("°") == right
        or Word("Δ") == left
    ):
        return False
    name = left.base if isinstance(left, Script) else left
    return not (isinstance(name, Word) and name.text in _FUNCTIONS)


def _has_loose_end(math: Math) -> bool:
    """Whether a slash after it would seem to divide only its last term."""
    if isinstance(math, Row):
        return any(isinstance(item, Sign) and item.text in "+−±" for _, item in pairwise(math.items))
    return isinstance(math, Fraction)


def _whole(math: Math) -> str:
    match math:
        case Row((Word(name), Gap(), _) | (Word(name), Gap(), Number(), Word("°"))) if name in _FUNCTIONS:
            return to_terminal(math)
    return f"({to_terminal(math)})" if isinstance(math, Row | Fraction) else to_terminal(math)


def _subscript(math: Math) -> str:
    text = to_terminal(math).replace(" ", "")
    return text.translate(_LOWERED) if text.isdigit() else f"_{text}"


def _superscript(math: Math) -> str:
    text = to_terminal(math)
    return text.translate(_RAISED) if text.removeprefix("−").isdigit() else "^" + _whole(math)
