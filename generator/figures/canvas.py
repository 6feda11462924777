"""A draughtsman's tools: lines, arrows, dimensions, angles and hatching, and labels that place themselves."""

import math
from collections.abc import Iterable, Iterator, Sequence
from functools import lru_cache
from itertools import chain

from workings.generator.figures.placing import Note, Spot
from workings.generator.figures.shapes import BOLD, PLAIN, THIN, Drawing, Pen, Point, Stroke
from workings.generator.figures.sketches import Shapes, UnwordedSketch
from workings.generator.notation.nodes import Rich

LEFT, RIGHT, UP, DOWN = (-1.0, 0.0), (1.0, 0.0), (0.0, 1.0), (0.0, -1.0)
UP_RIGHT, DOWN_LEFT, DOWN_RIGHT = (0.71, 0.71), (-0.71, -0.71), (0.71, -0.71)
MIDDLE_FIRST = (0.5, 0.4, 0.6, 0.3, 0.7, 0.2, 0.8)
_SMALL_HEAD = 4.5


def between(start: Point, end: Point, share: float = 0.5) -> Point:
    return start[0] + (end[0] - start[0]) * share, start[1] + (end[1] - start[1]) * share


def polar(centre: Point, radius: float, angle: float) -> Point:
    return centre[0] + radius * math.cos(angle), centre[1] + radius * math.sin(angle)


def bearing(start: Point, end: Point) -> float:
    return math.atan2(end[1] - start[1], end[0] - start[0])


def arc(centre: Point, radius: float, start: float, end: float) -> list[Point]:
    return list(_arc(centre, radius, start, end))


@lru_cache(maxsize=256)
def _arc(centre: Point, radius: float, start: float, end: float) -> list[Point]:
    # Short enough pieces stay within a tenth of a point of the circle.
    pieces = max(2, math.ceil(abs(end - start) * math.sqrt(radius / 0.8)))
    return [polar(centre, radius, start + (end - start) * step / pieces) for step in range(pieces + 1)]


@lru_cache(maxsize=64)
def _hatching(start: Point, end: Point) -> list[Stroke]:
    count = max(1, round(math.dist(start, end) / 6))
    slant = bearing(start, end) - 0.75 * math.pi
    feet = (between(start, end, step / count) for step in range(1, count + 1))
    return [Stroke((foot, polar(foot, 5, slant)), THIN) for foot in feet]


def rectangle(left: float, bottom: float, right: float, top: float) -> list[Point]:
    return [(left, bottom), (right, bottom), (right, top), (left, top), (left, bottom)]


def beside(start: Point, end: Point, side: int, shares: Sequence[float] = MIDDLE_FIRST) -> Iterator[Spot]:
    """Spots along a line: on its left for a `side` of 1, on its right for -1."""
    towards = polar((0, 0), side, bearing(start, end) + math.pi / 2)
    for share in shares:
        point = between(start, end, share)
        # The second clears an arrowhead or the end of an extension line.
        yield Spot(point, towards)
        yield Spot(point, towards, 5)


def around(point: Point, *directions: Point) -> Iterator[Spot]:
    """Spots next to a dot, nearest first."""
    return (Spot(point, towards, gap) for gap in (4, 7.5) for towards in directions)


class Canvas:
    """Draw anywhere, in points with y upwards. The frame is fitted round it all at the end."""

    def __init__(self) -> None:
        self._strokes: list[Stroke] = []
        self._solids: list[tuple[Point, ...]] = []
        self._shaded: list[tuple[Point, ...]] = []
        self._notes: list[Note] = []

    def line(self, points: Iterable[Point], pen: Pen = PLAIN) -> None:
        self._strokes.append(Stroke(tuple(points), pen))

    def solid(self, points: Iterable[Point]) -> None:
        self._solids.append(tuple(points))

    def shade(self, points: Iterable[Point]) -> None:
        self._shaded.append(tuple(points))

    def circle(self, centre: Point, radius: float, pen: Pen = PLAIN) -> None:
        points = arc(centre, radius, 0, math.tau)
        self.line([*points[:-1], points[0]], pen)

    def dot(self, centre: Point, radius: float = 2.2) -> None:
        self.solid(arc(centre, radius, 0, math.tau))

    def head(self, tip: Point, angle: float, length: float = 7.0) -> None:
        self.solid([tip, polar(tip, -length, angle + 0.3), polar(tip, -length, angle - 0.3), tip])

    def arrow(self, start: Point, end: Point, pen: Pen = BOLD) -> None:
        length, angle = math.dist(start, end), bearing(start, end)
        if length > 0.5:
            head = min(4.5 + 2.8 * pen.width, 0.7 * length)
            self.line([start, polar(end, -0.8 * head, angle)], pen)
            self.head(end, angle, head)

    def hatch(self, start: Point, end: Point) -> None:
        """Short slanting strokes on the right of a line, as for the ground."""
        self._strokes += _hatching(start, end)

    def note(self, lines: Sequence[Rich], spots: Iterable[Spot], *targets: Point) -> None:
        """A label at the first clear spot, or else on a leader from a target. Earlier notes choose first."""
        if lines:
            self._notes.append(Note(lines, spots, targets))

    def name_line(self, text: Rich, start: Point, end: Point, *sides: int) -> None:
        spots = chain.from_iterable(beside(start, end, side) for side in sides)
        self.note([text], spots, *(between(start, end, share) for share in (0.5, 0.3, 0.7)))

    def dimension(self, text: Rich, start: Point, end: Point, *sides: int) -> None:
        self.dimension_line(start, end)
        self.name_line(text, start, end, *sides)

    def dimension_line(self, start: Point, end: Point) -> None:
        """A measured length. Where it is too short for arrowheads, it ends in strokes across it."""
        angle = bearing(start, end)
        self.line([start, end], THIN)
        for tip, outwards in ((start, angle + math.pi), (end, angle)):
            if math.dist(start, end) > 2.4 * _SMALL_HEAD:
                self.head(tip, outwards, _SMALL_HEAD)
            else:
                self.line([polar(tip, 1.8, angle + 0.8), polar(tip, -1.8, angle + 0.8)], PLAIN)

    def angle(self, text: Rich, corner: Point, one: Point, other: Point, outside: Point) -> None:
        """The angle at `corner`. Its label goes between the arms, or else on the `outside` of the corner."""
        start, end = sorted((bearing(corner, one), bearing(corner, other)))
        first, second = math.dist(corner, one), math.dist(corner, other)
        radius = min(max(15.0, 9 / max(end - start, 0.2)), 0.6 * min(first, second))
        if end - start > math.pi / 2:
            to_far_side = first * abs(math.sin(bearing(one, corner) - bearing(one, other)))
            radius = min(radius, 0.6 * to_far_side)
        middle = (start + end) / 2
        if math.isclose(end - start, math.pi / 2):
            side = min(7.0, radius)
            corners = (side, start), (side * math.sqrt(2), middle), (side, end)
            self.line([polar(corner, *place) for place in corners], THIN)
        else:
            self.line(arc(corner, radius, start, end), THIN)
        level = (math.copysign(1, math.cos(middle)), 0.0)
        # How far the bisector runs before it leaves the triangle.
        depth = 2 * first * second * math.cos((end - start) / 2) / (first + second)
        inside = (
            Spot(polar(corner, radius + 1 + further, middle), towards)
            for further in (0, 4, 9, 15, 22)
            if radius + 1 + further < depth
            for towards in (level, polar((0, 0), 1, middle))
        )
        self.note([text], chain(inside, around(corner, outside)), polar(corner, radius, middle))

    def sketch(
        self, title: str, footnote: str = "", account: str = "", *, keep: bool = False
    ) -> UnwordedSketch:
        shapes = Shapes(tuple(self._strokes), tuple(self._solids), tuple(self._shaded))
        return UnwordedSketch(shapes, self._notes, title, account, footnote, keep=keep)

    def finish(self, title: str, footnote: str = "", account: str = "") -> Drawing:
        return self.sketch(title, footnote, account).finished()
