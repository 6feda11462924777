"""A drawing's areas and lines as PDF operators."""

from collections.abc import Sequence
from functools import lru_cache

from workings.generator.figures.shapes import TINT, Point, Polygons, Stroke, by_pen


@lru_cache(maxsize=128)
def to_pdf_shapes(shaded: Polygons, strokes: tuple[Stroke, ...], solids: Polygons) -> bytes:
    items = [f"{1 - TINT:g} g {_path([area])}f" for area in shaded]
    for pen, lines in by_pen(strokes).items():
        items.append(f"0 G {pen.width} w 1 j[{' '.join(map(str, pen.dashes))}]0 d {_path(lines)}S")
    if solids:
        items.append(f"0 g {_path(solids)}f")
    return "\n".join(items).encode()


def _path(lines: Sequence[Sequence[Point]]) -> str:
    moves = "".join(["%.1f %.1f m " + "%.1f %.1f l " * (len(line) - 1) for line in lines])
    return moves % tuple([length for line in lines for point in line for length in point])
