"""Every chain of steps that leads to an unknown, from the givens and from a student's own earlier answers."""

import math
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from functools import lru_cache

from workings.generator.algebra.expression import Expr
from workings.generator.template.model import Plan, Root, Step, Template

_MAX_DERIVATIONS = 24
_MAX_DEPARTURES = 4
"""How many steps of one chain may differ from the plan's."""
_NONE: frozenset[str] = frozenset()


@dataclass(frozen=True, eq=False)
class Method:
    """One step towards one unknown: by its `roots`, or with none by solving `step` numerically."""

    symbol: str
    inputs: tuple[str, ...]
    roots: tuple[Root, ...]
    step: Step | None = None
    """None off the plan."""

    @staticmethod
    def of(step: Step, symbol: str) -> "Method":
        return Method(symbol, step.inputs, step.roots, step)

    @property
    def written(self) -> tuple[Expr, ...]:
        return self.step.coefficients if self.step else ()

    def formula(self, right: Mapping[str, float], at: Mapping[str, float]) -> Expr | None:
        """The root that gives the `right` value; for an angle, the one in the quadrant that `at` gives."""
        if self.step and len(self.roots) == 1:
            return self.roots[0].formula
        for root in self.roots:
            if math.isclose(root.formula.evaluate(right), right[self.symbol], rel_tol=1e-6, abs_tol=1e-14):
                follows_quadrant = at is not right and root is self._preferred(right)
                return (self._preferred(at) if follows_quadrant else root).formula
        return None

    def _preferred(self, at: Mapping[str, float]) -> Root:
        preferred = (root for root in self.roots if root.preferred_when and root.preferred_when.holds(at))
        return next(preferred, self.roots[0])


class Derivation:
    """A method applied to the derivations of its unknown inputs; with no method, the student's own answer."""

    __slots__ = ("carried", "departures", "inputs", "method", "sources", "symbol")

    def __init__(self, symbol: str, method: Method | None = None, inputs: tuple["Derivation", ...] = ()):
        self.symbol, self.method, self.inputs = symbol, method, inputs
        self.sources: dict[str, Derivation] = {symbol: self}
        for each in inputs:
            self.sources.update(each.sources)
        methods = {name: source.method for name, source in self.sources.items()}
        self.carried: tuple[str, ...] = tuple(name for name, used in methods.items() if used is None)
        self.departures: int = sum(used is not None and used.step is None for used in methods.values())


def chained(plan: Plan) -> dict[str, Derivation]:
    """The derivation of each unknown by one plan alone."""
    found: dict[str, Derivation] = {}
    for step in plan:
        inputs = tuple(found[name] for name in step.inputs if name in found)
        found |= {symbol: Derivation(symbol, Method.of(step, symbol), inputs) for symbol in step.targets}
    return found


class Derivations:
    """Those of one template. Equal derivations are one object, so that their values are worked out once."""

    def __init__(self, template: Template) -> None:
        self._unknowns = frozenset(template.unknowns)
        self._methods: dict[str, list[Method]] = {
            symbol: [Method.of(step, symbol)] for step in template.plan for symbol in step.targets
        }
        for way in template.ways:
            inputs = dict.fromkeys(name for root in way.roots for name in root.formula.symbols)
            self._methods[way.target].append(Method(way.target, tuple(inputs), way.roots))
        self._planned = chained(template.plan)
        self._made: dict[tuple[object, ...], Derivation] = {}
        self._found: dict[tuple[object, ...], tuple[tuple[Derivation, ...], ...]] = {}

    def honest(self, symbols: tuple[str, ...]) -> tuple[tuple[Derivation, ...], ...]:
        """The routes from the givens alone, the plan's first. Each derives all the unknowns named."""
        if symbols not in self._found:
            self._found[symbols] = tuple(self._together(symbols, _Search(self, _NONE, _NONE)))
        return self._found[symbols]

    def carrying(
        self, symbols: tuple[str, ...], carried: frozenset[str], answered: frozenset[str]
    ) -> tuple[tuple[Derivation, ...], ...]:
        """The routes that use some of the `carried` answers. No `answered` symbol is worked out backwards."""
        key = symbols, carried, answered
        if key not in self._found:
            routes = self._together(symbols, _Search(self, carried, answered))
            self._found[key] = tuple(route for route in routes if any(each.carried for each in route))
        return self._found[key]

    def _together(self, symbols: tuple[str, ...], search: "_Search") -> list[tuple[Derivation, ...]]:
        return _combined(search.options(s, _NONE, _MAX_DEPARTURES) for s in symbols if s in self._unknowns)

    def methods(self, symbol: str, *, forwards_only: bool) -> list[Method]:
        def is_forwards(method: Method) -> bool:
            return not any(symbol in self._planned[name].sources for name in self.unknowns_in(method))

        return [method for method in self._methods[symbol] if not forwards_only or is_forwards(method)]

    def unknowns_in(self, method: Method) -> list[str]:
        return [name for name in method.inputs if name in self._unknowns]

    def made(
        self, symbol: str, method: Method | None = None, inputs: tuple[Derivation, ...] = ()
    ) -> Derivation:
        key = symbol, method, inputs
        return self._made.get(key) or self._made.setdefault(key, Derivation(symbol, method, inputs))


@lru_cache(maxsize=512)
def derivations_of(template: Template) -> Derivations:
    return Derivations(template)


class _Search:
    def __init__(self, owner: Derivations, carried: frozenset[str], answered: frozenset[str]) -> None:
        self._owner, self._carried, self._answered = owner, carried, answered
        self._options: dict[tuple[str, frozenset[str], int], list[Derivation]] = {}

    def options(self, symbol: str, waiting: frozenset[str], departures: int) -> list[Derivation]:
        """The derivations of `symbol` that need none of the symbols `waiting` for it."""
        key = symbol, waiting, departures
        if key not in self._options:
            found = [self._owner.made(symbol)] if symbol in self._carried else []
            for method in self._owner.methods(symbol, forwards_only=symbol in self._answered):
                left = departures - (method.step is None)
                needs = self._owner.unknowns_in(method)
                if left >= 0 and waiting.isdisjoint(needs):
                    choices = (self.options(name, waiting | {symbol}, left) for name in needs)
                    found += [self._owner.made(symbol, method, inputs) for inputs in _combined(choices)]
            self._options[key] = sorted(found, key=lambda each: _effort((each,)))[:_MAX_DERIVATIONS]
        return self._options[key]


def _combined(choices: Iterable[Sequence[Derivation]]) -> list[tuple[Derivation, ...]]:
    """One from each list, such that no symbol is found in two different ways."""
    partial: list[tuple[Derivation, ...]] = [()]
    for options in choices:
        grown = [
            (*chosen, option)
            for chosen in partial
            for option in options
            if all(_agree(option.sources, other.sources) for other in chosen)
        ]
        if not grown:
            return []
        partial = sorted(grown, key=_effort)[: 2 * _MAX_DERIVATIONS]
    return partial


def _agree(left: Mapping[str, Derivation], right: Mapping[str, Derivation]) -> bool:
    return all(right.get(symbol, source) is source for symbol, source in left.items())


def _effort(route: tuple[Derivation, ...]) -> tuple[int, int]:
    """People keep to the plan, and reuse what they have found."""
    return sum(each.departures for each in route), sum(len(each.sources) for each in route)
