"""Every slip that can show in one unknown. They are prepared once for a template, when first needed."""

from collections.abc import Iterable, Iterator
from functools import lru_cache
from operator import attrgetter

from workings.generator.acceptance.derivations import chained
from workings.generator.acceptance.detours import Detour, Detours
from workings.generator.model.template import Quantity, Template
from workings.generator.model.variant import Variant
from workings.generator.units import Unit
from workings.grader.marking.slips.formulas import miswritings
from workings.grader.marking.slips.givens import misreadings
from workings.grader.marking.slips.model import COSTING_ONCE, TERM, Slip
from workings.grader.marking.slips.terms import lost_terms

_Printed = tuple[tuple[str, Unit], ...]
"""The unit in which each given is printed."""
_unit_of = attrgetter("unit")


class Slips:
    """Some that show in one unknown."""

    def __init__(self, slips: Iterable[Slip | None], quantity: Quantity) -> None:
        self.each = list(filter(None, slips))
        self.detours = Detours((slip.detour for slip in self.each), quantity)


class Catalogue:
    def __init__(self, template: Template, symbol: str, printed: _Printed) -> None:
        self._template, self._symbol = template, symbol
        self.sources = frozenset(chained(template.plan)[symbol].sources)
        """The unknowns on the way to it."""
        self._all = list(self._slips(printed))
        self._quantity = template.quantities[symbol]
        self.costing_once = Slips((s for s in self._all if s.misstep.cause in COSTING_ONCE), self._quantity)
        self._unrefuted: dict[frozenset[str], Slips] = {}
        self._after: dict[frozenset[str], Slips] = {}

    def _slips(self, printed: _Printed) -> Iterator[Slip]:
        template = self._template
        plan = tuple(step for step in template.plan if not self.sources.isdisjoint(step.targets))
        inputs = {name for step in plan for name in step.inputs}
        used = {name: unit for name, unit in printed if name in inputs}
        for each in (*misreadings(template, plan, used), *miswritings(template, plan), *lost_terms(template)):
            detour = Detour.of(template, each.plan, self._symbol)
            if detour and _is_cheap(each.cause, detour):
                yield Slip(each, detour)

    def unrefuted(self, answered: frozenset[str]) -> Slips:
        """A slip that would have shown in what is `answered` can only have been made after that."""
        if answered not in self._unrefuted:
            slips = (self._after_them(s, answered) if _alters(s, answered) else s for s in self._all)
            # People do go back to the givens, and these may bear on a later part's mark.
            anew = (slip for slip in self.costing_once.each if _alters(slip, answered))
            self._unrefuted[answered] = Slips([*slips, *anew], self._quantity)
        return self._unrefuted[answered]

    def after(self, answered: frozenset[str]) -> Slips:
        """Those that can be made in going on from the student's own values for what is `answered`."""
        if answered not in self._after:
            self._after[answered] = Slips((self._after_them(s, answered) for s in self._all), self._quantity)
        return self._after[answered]

    def _after_them(self, slip: Slip, answered: frozenset[str]) -> Slip | None:
        detour = Detour.of(self._template, slip.detour.steps, self._symbol, answered)
        return Slip(slip.misstep, detour) if detour else None


def _alters(slip: Slip, symbols: frozenset[str]) -> bool:
    return any(not symbols.isdisjoint(step.targets) for step in slip.detour.changed)


def catalogue_for(variant: Variant, symbol: str) -> Catalogue:
    printed = tuple(zip(variant.givens, map(_unit_of, variant.givens.values()), strict=True))
    # A class has its givens in the same units, and comparing those is far quicker than hashing them.
    last = _last_used(variant.template, symbol)
    if not last or (found := last[0])[0] != printed:
        found = printed, _catalogue_of(variant.template, symbol, printed)
        last[:] = [found]
    return found[1]


@lru_cache(maxsize=4096)
def _last_used(template: Template, symbol: str) -> list[tuple[_Printed, Catalogue]]:
    return []


_catalogue_of = lru_cache(maxsize=4096)(Catalogue)


def _is_cheap(cause: str, detour: Detour) -> bool:
    """A root that is found by trial costs as much as a hundred formulas, so only the commonest get one."""
    return cause == TERM or cause in COSTING_ONCE or all(step.roots for step in detour.changed)
