"""What is on a canvas, ready to have its labels placed and its frame fitted round it."""

from collections.abc import Callable, Iterable, Sequence
from functools import lru_cache, partial
from typing import NamedTuple

from workings.generator.figures.lettering import ASCENT, DESCENT
from workings.generator.figures.placing import MARGIN, Note, place, size_of
from workings.generator.figures.shapes import THIN, Drawing, Label, Point, Polygons, Stroke
from workings.generator.notation.nodes import Rich
from workings.generator.notation.terminal import plain_text

_MOST_LAYOUTS, _MOST_PLACINGS = 8, 32
_Placings = dict[tuple[Point, ...], Drawing]
"""Labels of the same sizes go to the same places, whatever they say."""


class Shapes(NamedTuple):
    strokes: tuple[Stroke, ...]
    solids: Polygons
    shaded: Polygons


class Sketch:
    def __init__(self, shapes: Shapes, notes: Sequence[Note], title: str, account: str, footnote: str):
        self._shapes, self._notes = shapes, notes
        self._words, self._footnote = (title, account, footnote), footnote
        self._placings: _Placings = {}
        earlier = _sketched_with(shapes)
        self.comes_again = bool(earlier)
        """Whether these lines were drawn before. If not, it can be finished only once."""
        if earlier:
            # Only lines that come again repay the listing of every spot.
            self._notes = [Note(lines, tuple(spots), tuple(targets)) for lines, spots, targets in notes]
            key = footnote, *(note[1:] for note in self._notes)
            if len(earlier) < _MOST_LAYOUTS or key in earlier:
                self._placings = earlier.setdefault(key, {})
        else:
            earlier[None] = {}

    def finished(self, worded: Callable[[Rich], Rich] = tuple) -> Drawing:
        """With each line of each note as `worded` gives it."""
        wordings = [[worded(line) for line in note.lines] for note in self._notes]
        sizes = tuple(map(size_of, wordings))
        like = self._placings.get(sizes)
        if like is None:
            notes = [Note(lines, *note[1:]) for lines, note in zip(wordings, self._notes, strict=True)]
            like = _framed(self._shapes, notes, self._footnote)
            if len(self._placings) < _MOST_PLACINGS:
                self._placings[sizes] = like
        texts = [line for lines in wordings for line in lines]
        labels = [
            at if at.text is text else Label(at.x, at.y, at.anchor, text)
            for at, text in zip(like.labels, texts, strict=False)
        ]
        return Drawing(
            like.width,
            like.height,
            None,
            like.shaded,
            like.strokes,
            like.solids,
            (*labels, *like.labels[len(texts) :]),
            partial(_description, texts, *self._words),
        )


@lru_cache(maxsize=64)
def _sketched_with(_shapes: Shapes) -> dict[object, _Placings]:
    """By where their notes may go."""
    return {}


def _description(labels: Sequence[Rich], *lead: str) -> str:
    return " ".join(f"{part}." for part in (*lead, f"Labels: {'; '.join(map(plain_text, labels))}") if part)


def _framed(shapes: Shapes, notes: Sequence[Note], footnote: str) -> Drawing:
    lines = [stroke.points for stroke in shapes.strokes]
    labels, leaders, (left, bottom, right, top) = place(notes, lines, shapes.solids)
    strokes = [*shapes.strokes, *(Stroke(leader, THIN) for leader in leaders)]
    if footnote:
        labels.append(Label((left + right) / 2, bottom - 3 - ASCENT, "middle", (footnote,)))
        bottom -= 3 + ASCENT + DESCENT
    across, up = MARGIN - left, MARGIN - bottom

    def moved(points: Iterable[Point]) -> tuple[Point, ...]:
        return tuple([(x + across, y + up) for x, y in points])

    return Drawing(
        width=right + across + MARGIN,
        height=top + up + MARGIN,
        shaded=tuple(map(moved, shapes.shaded)),
        strokes=tuple([Stroke(moved(points), pen) for points, pen in strokes]),
        solids=tuple(map(moved, shapes.solids)),
        labels=tuple([Label(x + across, y + up, anchor, text) for x, y, anchor, text in labels]),
    )
