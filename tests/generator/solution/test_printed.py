"""Numbers that follow another variant's pattern must be those that are worked out from the start."""

import pytest

from workings.generator.solution import printed, working
from workings.generator.template.library import load_template, template_ids
from workings.generator.variants.draws import draw_variant

pytestmark = pytest.mark.slow


@pytest.mark.parametrize("name", template_ids())
def test_a_working_does_not_depend_on_the_variant_before_it(name, monkeypatch):
    monkeypatch.setattr(printed, "USES_BEFORE_WRITING", 3)
    variants = [draw_variant(load_template(name), str(seed), for_marking=False) for seed in range(6)]
    afresh = []
    for variant in variants:
        working._first_printed.cache_clear()
        afresh.append(working.worked_solution(variant))
    assert [working.worked_solution(variant) for variant in variants] == afresh
