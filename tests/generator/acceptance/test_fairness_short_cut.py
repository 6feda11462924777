"""The span that rules mistakes out at a glance must hold every value that passes."""

import pytest

from workings.generator.acceptance.fairness import _THIRD_FIGURE, _near_enough
from workings.generator.acceptance.mistakes import passes
from workings.generator.acceptance.replay import Replay
from workings.generator.template.library import load_template, template_ids
from workings.generator.variants.draws import draw_variant


@pytest.mark.slow
@pytest.mark.parametrize("name", template_ids("cavitation"))
def test_nothing_just_beyond_it_passes(name):
    variant = draw_variant(load_template(name), "seed")
    replay = Replay(variant.template, variant.values)
    for part in (part for part in variant.template.parts if part.traits.has_number):
        low, high = _near_enough(replay, part)
        assert low <= variant.shown(part.symbol) <= high
        for beyond in (low - _THIRD_FIGURE * abs(low), high + _THIRD_FIGURE * abs(high)):
            assert not passes(replay, part, beyond)
