"""A big class is marked by functions that are written for it. They must change nothing."""

import math
import random
from dataclasses import replace

import pytest

from support.marking import IMPELLER, IMPLICIT, PISTON, QUADRATIC, SAVING, STAGES, SWING, template_of
from workings.generator.acceptance.derivations import derivations_of
from workings.generator.acceptance.mistakes import mistake_values
from workings.generator.acceptance.reach import HULL
from workings.generator.acceptance.replay import Replay
from workings.generator.algebra import program
from workings.generator.solver.evaluating import solve_variant
from workings.generator.variants.draws import draw_variant
from workings.grader.marking.numbers import NumberMarker
from workings.grader.marking.question import mark_question


def marked_class(template, papers):
    # A copy, since what is written is kept for each template.
    own, dice, found = replace(template), random.Random(1), []
    for givens in papers:
        variant = solve_variant(own, givens)
        found.append((variant.values, variant.roots))
        for _ in range(12):
            found += mark_question(variant, [answer(variant, part, dice) for part in own.parts])
    return found


def answer(variant, part, dice):
    if part.kind != "number":
        return variant.key(part)
    key = variant.key(part)
    slipped = [key * factor for factor in (-1, 2, 0.25, 60, 1000, dice.uniform(0.5, 1.5))]
    value = dice.choice([key] * 5 + slipped + [value for _, value in mistake_values(variant, part)])
    return f"{value * dice.choice([1, 1, dice.uniform(0.97, 1.03)]):.3g}"


@pytest.mark.slow
@pytest.mark.parametrize("text", [IMPELLER, IMPLICIT, PISTON, QUADRATIC, SAVING, STAGES, SWING], ids=range(7))
def test_marks_are_the_same_with_every_short_cut_as_with_none(text, monkeypatch):
    template = template_of(text)
    papers = [draw_variant(template, str(seed), for_marking=False).givens for seed in range(3)]
    monkeypatch.setattr(program, "USES_BEFORE_WRITING", 0)
    quick = marked_class(template, papers)
    monkeypatch.setattr(program, "USES_BEFORE_WRITING", math.inf)
    monkeypatch.setattr(NumberMarker, "accepts", lambda *_: False)
    assert quick == marked_class(template, papers)


@pytest.mark.parametrize("text", [IMPELLER, PISTON, STAGES], ids=range(3))
def test_a_written_hull_is_the_layers_own(text, monkeypatch):
    monkeypatch.setattr(program, "USES_BEFORE_WRITING", 0)
    template = replace(template_of(text))
    replay = Replay(template, draw_variant(template, "1", for_marking=False).values)
    hulls = [
        ([hull], replay.layer(HULL).ends(derivation, part.policy))
        for part in template.parts
        if part.kind == "number"
        for (derivation,) in derivations_of(template).honest((part.symbol,))
        if (hull := replay.hull(derivation, part.policy))
    ]
    assert hulls and all(written == plain for written, plain in hulls)
