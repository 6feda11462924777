"""A drawing as a TikZ picture. Paths are in PGF's own commands, which TeX runs far faster than \\draw."""

import re
from collections.abc import Callable, Sequence
from functools import cache, lru_cache
from itertools import chain
from typing import Any, TypeVar, cast

from workings.generator.common.identity import cached_by_identity
from workings.generator.figures.shapes import (
    FONT_SIZE,
    TINT,
    Anchor,
    Drawing,
    Label,
    Pen,
    Point,
    Polygons,
    Stroke,
    by_pen,
)
from workings.generator.model.image import Image
from workings.generator.notation.latex import to_latex
from workings.generator.notation.nodes import Word

F = TypeVar("F", bound=Callable[..., Any])
_BEGIN = (
    rf"\begin{{tikzpicture}}\fontsize{{{FONT_SIZE:g}}}{{11}}\selectfont"
    "\n\\useasboundingbox (0,0) rectangle (%.1fbp,%.1fbp);"
)
_ANCHORS = {"start": "base,left", "middle": "base", "end": "base,right"}
_MOVE, _LINE = r"\pgfpathqmoveto{%.1fbp}{%.1fbp}", r"\pgfpathqlineto{%.1fbp}{%.1fbp}"
_HARMLESS = re.compile(r"[A-Za-z0-9 ,.()]*")


def to_tikz(drawing: Drawing) -> str:
    commands = [
        _BEGIN % (drawing.width, drawing.height),
        *_backdrop(drawing),
        _shading(drawing.shaded),
        *_stroking(drawing.strokes),
        *_inking(drawing.solids),
    ]
    return "\n".join([*commands, *map(_text, drawing.labels), r"\end{tikzpicture}"])


def _remembered(printer: F) -> F:
    """Variants that share a sketch have the very same shapes, which cost much to hash."""
    return cached_by_identity(cast(F, lru_cache(maxsize=128)(printer)), 256)


@_remembered
def _shading(areas: Polygons) -> str:
    tint = rf"\pgfsetroundjoin\pgfsetfillcolor{{black!{100 * TINT:g}}}"
    return "\n".join([tint, *(_path([area], "fill") for area in areas), r"\pgfsetfillcolor{black}"])


@_remembered
def _stroking(strokes: tuple[Stroke, ...]) -> list[str]:
    return [f"{_pen(pen)}\n{_path(lines, 'stroke')}" for pen, lines in by_pen(strokes).items()]


@_remembered
def _inking(solids: Polygons) -> list[str]:
    return [_path(solids, "fill")] if solids else []


@cache
def _pen(pen: Pen) -> str:
    dashes = "".join(f"{{{length}bp}}" for length in pen.dashes)
    return rf"\pgfsetlinewidth{{{pen.width}bp}}\pgfsetdash{{{dashes}}}{{0bp}}"


def image_file(image: Image) -> str:
    """The document's preamble writes it."""
    return f"picture-{image.digest[:16]}.pdf"


def _backdrop(drawing: Drawing) -> list[str]:
    if drawing.backdrop is None:
        return []
    x, y, width, height, image = drawing.backdrop
    picture = rf"\includegraphics[width={width:.2f}bp,height={height:.2f}bp]{{{image_file(image)}}}"
    return [rf"\pgftext[left,bottom,at=\pgfqpoint{{{x:.1f}bp}}{{{y:.1f}bp}}]{{{picture}}}"]


def _path(lines: Sequence[Sequence[Point]], paint: str) -> str:
    moves = "\n".join([_MOVE + _LINE * (len(line) - 1) for line in lines])
    return moves % tuple(chain.from_iterable(chain.from_iterable(lines))) + f"\n\\pgfusepathq{paint}"


def _text(label: Label) -> str:
    x, y, anchor, text = label
    pieces = [_words(piece) if isinstance(piece, str) else f"${to_latex(piece)}$" for piece in text]
    return f"{_placed(x, y, anchor)}{{{''.join(pieces)}}}"


@lru_cache(maxsize=4096)
def _placed(x: float, y: float, anchor: Anchor) -> str:
    return rf"\pgftext[{_ANCHORS[anchor]},at=\pgfqpoint{{{x:.1f}bp}}{{{y:.1f}bp}}]"


@lru_cache(maxsize=1024)
def _words(text: str) -> str:
    return text if _HARMLESS.fullmatch(text) else f"${to_latex(Word(text))}$"
