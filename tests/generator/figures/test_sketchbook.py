"""A figure that is taken from a sketchbook must be just what is drawn afresh."""

import pytest

from workings.generator.figures import sketches
from workings.generator.figures.catalogue import figure_kinds
from workings.generator.figures.scene import CannotScaleError, Scene
from workings.generator.figures.sketchbook import Sketchbook
from workings.generator.template.library import load_template, template_ids
from workings.generator.variants.draws import draw_variant

pytestmark = pytest.mark.slow


def drawn(book, *arguments, solution):
    try:
        drawing, problems = book.drawn(Scene(*arguments, solution=solution, to_scale=solution))
    except CannotScaleError:
        return None
    return drawing, drawing.description, problems


@pytest.mark.parametrize("name", template_ids())
def test_every_figure_of_the_course_is_the_same(name):
    template = load_template(name)
    for use in (use for use in template.figures if not use.image and not use.plot):
        kind = figure_kinds()[use.name]
        variants = [draw_variant(template, str(seed), for_marking=False) for seed in range(8)]
        for solution in (False, True):
            afresh = []
            for variant in variants:
                sketches._sketched_with.cache_clear()
                afresh.append(drawn(Sketchbook(kind), kind, use, variant, solution=solution))
            book = Sketchbook(kind)
            assert [drawn(book, kind, use, each, solution=solution) for each in variants * 3] == afresh * 3
