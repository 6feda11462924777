"""What is on a canvas, ready to have its labels placed and its frame fitted round it."""

from collections.abc import Callable, Iterable, Sequence
from functools import cached_property, lru_cache, partial
from itertools import accumulate, chain
from typing import NamedTuple

from workings.generator.figures.lettering import ASCENT, DESCENT
from workings.generator.figures.placing import MARGIN, Note, place, size_of
from workings.generator.figures.shapes import THIN, Drawing, Label, Point, Polygons, Stroke
from workings.generator.notation.nodes import Math, Rich, Word
from workings.generator.notation.terminal import plain_text

_MOST_LAYOUTS, _MOST_PLACINGS = 8, 32
_Placings = dict[tuple[Point, ...], Drawing]
"""Labels of the same sizes go to the same places, whatever they say."""


class Shapes(NamedTuple):
    strokes: tuple[Stroke, ...]
    solids: Polygons
    shaded: Polygons


class Blank(Word):
    """Stands in a note for the value that it names, so that one sketch serves many variants."""


class UnwordedSketch:
    def __init__(
        self, shapes: Shapes, notes: Sequence[Note], title: str, account: str, footnote: str, *, keep: bool
    ):
        self._shapes, self._notes = shapes, notes
        self._words, self._footnote = (title, account, footnote), footnote
        self._placings: _Placings = {}
        earlier = _sketched_with(shapes)
        self.comes_again = keep or bool(earlier)
        """Whether it is to be kept, or these lines were drawn before. If not, it can be finished only once."""
        if not self.comes_again:
            earlier[None] = {}
            return
        # Only lines that come again repay the listing of every spot.
        self._notes = [Note(lines, tuple(spots), tuple(targets)) for lines, spots, targets in notes]
        key = footnote, *((repr(lines), *places) for lines, *places in self._notes)
        if len(earlier) < _MOST_LAYOUTS or key in earlier:
            self._placings = earlier.setdefault(key, {})

    def finished(self, value_of: Callable[[str], Math] = Word) -> Drawing:
        """`value_of` fills each blank."""

        def worded(line: Rich) -> Rich:
            return tuple([value_of(piece.text) if type(piece) is Blank else piece for piece in line])

        if not self.comes_again:
            return self._framed(worded)
        wordings = [(start, list(map(worded, lines))) for start, lines in self._with_blanks]
        sizes = tuple([size_of(lines) for _, lines in wordings])
        like = self._placings.get(sizes)
        if like is None:
            like = self._framed(worded)
            if len(self._placings) < _MOST_PLACINGS:
                self._placings[sizes] = like
        labels = list(like.labels)
        for start, lines in wordings:
            for index, text in enumerate(lines, start):
                x, y, anchor, _ = labels[index]
                labels[index] = Label(x, y, anchor, text)
        return self._drawing(like.width, like.height, Shapes(like.strokes, like.solids, like.shaded), labels)

    @cached_property
    def _with_blanks(self) -> list[tuple[int, Sequence[Rich]]]:
        """The lines of each note that has any, after the index of its first label."""
        starts = accumulate([len(note.lines) for note in self._notes], initial=0)
        return [
            (start, note.lines)
            for start, note in zip(starts, self._notes, strict=False)
            if Blank in map(type, chain.from_iterable(note.lines))
        ]

    def _framed(self, worded: Callable[[Rich], Rich]) -> Drawing:
        strokes, solids, shaded = self._shapes
        notes = [Note(list(map(worded, lines)), spots, targets) for lines, spots, targets in self._notes]
        labels, leaders, (left, bottom, right, top) = place(notes, [each.points for each in strokes], solids)
        strokes += tuple([Stroke(leader, THIN) for leader in leaders])
        if self._footnote:
            labels.append(Label((left + right) / 2, bottom - 3 - ASCENT, "middle", (self._footnote,)))
            bottom -= 3 + ASCENT + DESCENT
        across, up = MARGIN - left, MARGIN - bottom

        def moved(points: Iterable[Point]) -> tuple[Point, ...]:
            return tuple([(x + across, y + up) for x, y in points])

        strokes = tuple([Stroke(moved(points), pen) for points, pen in strokes])
        return self._drawing(
            right + across + MARGIN,
            top + up + MARGIN,
            Shapes(strokes, tuple(map(moved, solids)), tuple(map(moved, shaded))),
            [Label(x + across, y + up, anchor, text) for x, y, anchor, text in labels],
        )

    def _drawing(self, width: float, height: float, shapes: Shapes, labels: list[Label]) -> Drawing:
        describe = partial(_description, labels[:-1] if self._footnote else labels, *self._words)
        return Drawing(
            width, height, None, shapes.shaded, shapes.strokes, shapes.solids, tuple(labels), describe
        )


@lru_cache(maxsize=64)
def _sketched_with(_shapes: Shapes) -> dict[object, _Placings]:
    """By what their notes say, and where they may go."""
    return {}


def _description(labels: Sequence[Label], *lead: str) -> str:
    words = "; ".join(plain_text(label.text) for label in labels)
    return " ".join(f"{part}." for part in (*lead, f"Labels: {words}") if part)
