"""Draws a figure once for all the variants that give it the same lines."""

from workings.generator.figures.canvas import Canvas
from workings.generator.figures.scene import FigureKind, Question, Scene
from workings.generator.figures.shapes import Drawing
from workings.generator.figures.sketches import UnwordedSketch

_MOST_SKETCHES = 128


class Sketchbook:
    """For one use of a figure. A drawing knows only what it asks its scene, so like answers give like lines."""

    def __init__(self, kind: FigureKind) -> None:
        self._kind = kind
        self._pages: tuple[
            tuple[Question, ...], dict[tuple[object, ...], tuple[UnwordedSketch, list[str]]]
        ] = (), {}
        """All that was ever asked, and what was drawn for each set of answers."""

    def drawn(self, scene: Scene) -> tuple[Drawing, list[str]]:
        """With its problems."""
        questions, pages = self._pages
        page = pages.get(_answers(scene, questions)) if pages else None
        sketch, problems = page or self._sketched(scene)
        return sketch.finished(scene.stated), list(problems)

    def _sketched(self, scene: Scene) -> tuple[UnwordedSketch, list[str]]:
        canvas = Canvas()
        self._kind.draw(scene, canvas)
        questions, pages = self._pages
        # Once some lines have come again, the others are likely to.
        keep = 0 < len(pages) < _MOST_SKETCHES
        sketch = canvas.sketch(self._kind.title, scene.footnote, scene.account, keep=keep)
        if sketch.comes_again:
            if not scene.asked.issubset(questions):
                questions, pages = self._pages = tuple(scene.asked.union(questions)), {}
            if len(pages) < _MOST_SKETCHES:
                pages[_answers(scene, questions)] = sketch, scene.problems
        return sketch, scene.problems


def _answers(scene: Scene, questions: tuple[Question, ...]) -> tuple[object, ...]:
    return tuple([ask(scene, name) for ask, name in questions])
