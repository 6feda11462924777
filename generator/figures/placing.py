"""Finds each label a clear place: beside what it names if there is room, or else at the end of a leader."""

import math
from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from workings.generator.figures.collisions import SHARE_BEFORE_ANCHOR, Box, Obstacles, line_meets
from workings.generator.figures.lettering import ASCENT, LINE_HEIGHT, text_width
from workings.generator.figures.shapes import Anchor, Label, Point
from workings.generator.notation.nodes import Rich

GAP = 2.5
"""Between a label and what it names."""
_CLEARANCE = 1.2
_LEADER_LENGTHS = (12, 20, 30, 42, 56, 74, 96, 125, 160)
_LEADER_DIRECTIONS = [
    (math.cos(math.radians(angle)), math.sin(math.radians(angle)))
    for angle in (45, 135, -45, -135, 70, 110, -70, -110, 20, 160, -20, -160)
]
_COST_OF_CROSSING = 12
_COST_OF_TANGLE = 50
"""In points of length: for a leader that crosses a line, and more if that is another leader."""


class Spot(NamedTuple):
    """A label may stand next to `point`, on the side that the unit vector `towards` points to."""

    point: Point
    towards: Point
    gap: float = GAP


class Note(NamedTuple):
    """Lines of text that stay together."""

    lines: Sequence[Rich]
    spots: Iterable[Spot]
    """The best first."""
    targets: Sequence[Point]
    """Where a leader may start."""


def place(notes: Sequence[Note], obstacles: Obstacles) -> tuple[list[Label], list[tuple[Point, Point]]]:
    """The labels, in the order of their notes, and the leaders that they need."""
    sizes = [(max(map(text_width, note.lines)), LINE_HEIGHT * len(note.lines)) for note in notes]
    placed: dict[int, tuple[Box, Anchor]] = {}
    for index, note in enumerate(notes):
        for spot in note.spots:
            box = _box_at(spot, sizes[index])
            if (
                _is_clear(box, obstacles)
                and _is_next_to(spot, box, obstacles)
                and not _hides(box, note, notes)
            ):
                placed[index] = box, _anchor(spot)
                obstacles.boxes.append(box)
                break
    leaders: list[tuple[Point, Point]] = []
    for index, note in enumerate(notes):
        if index not in placed:
            waiting = [other for number, other in enumerate(notes) if number not in placed]
            _, start, spot = min(_leaders(note, sizes[index], obstacles, waiting, Obstacles(leaders)))
            box = _box_at(spot, sizes[index], led=True)
            placed[index] = box, _anchor(spot)
            obstacles.boxes.append(box)
            obstacles.add_line((start, spot.point))
            leaders.append((start, spot.point))
    return [label for index, note in enumerate(notes) for label in _labels(note, *placed[index])], leaders


def _leaders(
    note: Note, size: Point, obstacles: Obstacles, waiting: Sequence[Note], earlier: Obstacles
) -> Iterator[tuple[float, Point, Spot]]:
    """Possible leaders with their costs, until no longer one could be cheaper."""
    cheapest = math.inf
    labels = [(left - 1, bottom - 1, right + 1, top + 1) for left, bottom, right, top in obstacles.boxes]
    for length in _LEADER_LENGTHS:
        for start in note.targets:
            for towards in _LEADER_DIRECTIONS:
                if length >= cheapest:
                    return
                spot = Spot((start[0] + length * towards[0], start[1] + length * towards[1]), towards)
                box = _box_at(spot, size, led=True)
                if not _is_clear(box, obstacles) or _hides(box, note, waiting):
                    continue
                if any(line_meets((start, spot.point), other) for other in labels):
                    continue
                clear_of_start = start[0] + 1.5 * towards[0], start[1] + 1.5 * towards[1]
                cost = length + _COST_OF_CROSSING * obstacles.crossings(clear_of_start, spot.point)
                cost += _COST_OF_TANGLE * earlier.crossings(clear_of_start, spot.point)
                cheapest = min(cheapest, cost)
                yield cost, start, spot
    # With no clear place at all, the label is still drawn, and `overlaps` reports it.
    yield math.inf, note.targets[0], Spot(note.targets[0], _LEADER_DIRECTIONS[0])


def _is_clear(box: Box, obstacles: Obstacles) -> bool:
    left, bottom, right, top = box
    if obstacles.label_in((left - 4, bottom - 0.5, right + 4, top + 0.5)):
        return False
    return not obstacles.line_in(
        (left - _CLEARANCE, bottom - _CLEARANCE, right + _CLEARANCE, top + _CLEARANCE)
    )


def _is_next_to(spot: Spot, box: Box, obstacles: Obstacles) -> bool:
    """With another line in between, the label would seem to name that one."""
    (x, y), (across, up), _ = spot
    middle = (box[0] + box[2]) / 2, (box[1] + box[3]) / 2
    return not obstacles.crossings((x + 0.5 * across, y + 0.5 * up), middle)


def _hides(box: Box, own: Note, notes: Sequence[Note]) -> bool:
    """Whether it covers the point where another note's leader would start."""
    left, bottom, right, top = box
    return any(
        left < note.targets[0][0] < right and bottom < note.targets[0][1] < top
        for note in notes
        if note is not own
    )


def _box_at(spot: Spot, size: Point, led: bool = False) -> Box:
    (x, y), (across, up), gap = spot
    width, height = size
    if led:
        # A leader points at the nearer end of the text.
        x += math.copysign(width / 2 + 1.5, across)
        y += up * height / 2
    else:
        # Just clear of a line through the point, square to `towards`.
        reach = gap + abs(across) * width / 2 + abs(up) * height / 2
        if min(abs(across), abs(up)) > 0.3:
            x += math.copysign(width / 2, across) + gap * across
            y += math.copysign(height / 2, up) + gap * up
        else:
            x, y = x + reach * across, y + reach * up
    return x - width / 2, y - height / 2, x + width / 2, y + height / 2


def _anchor(spot: Spot) -> Anchor:
    """The text is narrower than its box, so it is set against the side that faces what it names."""
    across = spot.towards[0]
    return "start" if across > 0.3 else "end" if across < -0.3 else "middle"


def _labels(note: Note, box: Box, anchor: Anchor) -> Iterator[Label]:
    left, _, right, top = box
    x = left + (right - left) * SHARE_BEFORE_ANCHOR[anchor]
    for number, line in enumerate(note.lines):
        yield Label(x, top - ASCENT - number * LINE_HEIGHT, anchor, line)
