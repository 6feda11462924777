"""Every chain of steps that leads to an unknown, from the givens and from a student's own earlier answers."""

import math
from collections import Counter
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cache, lru_cache

from workings.generator.algebra.expression import Call, Expr, Root
from workings.generator.model.template import Plan, Step, Template

_MAX_DERIVATIONS = 24
_MAX_DEPARTURES = 4
"""How many steps of one chain may differ from the plan's."""
_MAX_SHORTCUTS = 1
"""One shortcut on top of another is a detour, which only adds rounding."""
_MAX_CARRIED = 6
"""How many wrong answers, the nearest to a part, are tried for it."""
_NONE: frozenset[str] = frozenset()
SAME_ROOT = 1e-6
"""A formula that comes this near to the right value is the root that was kept."""


@dataclass(frozen=True, eq=False)
class Method:
    """One step towards one unknown: by its `roots`, or with none by solving `step` numerically."""

    symbol: str
    inputs: tuple[str, ...]
    roots: tuple[Root, ...]
    step: Step | None = None
    """None off the plan."""
    is_shortcut: bool = False
    """It joins several relations."""
    is_backwards: bool = False
    """It finds the symbol from one that the plan finds from it."""
    forwards: "Derivation | None" = None
    """Where no formula leads back: the plan from the symbol to an answer, which a trial value must give."""
    outwards: int = 0
    """Whether that value is sought among larger (1) or smaller (-1) ones than the right one."""
    is_turned: bool = False
    """It adds half a turn to an arc tangent that an earlier error has made negative."""

    @staticmethod
    def of(step: Step, symbol: str) -> "Method":
        return Method(symbol, step.inputs, step.roots, step)

    @property
    def written(self) -> tuple[Expr, ...]:
        return self.step.coefficients if self.step else ()

    @property
    def is_arc_tangent(self) -> bool:
        usual = self.roots[0].formula if len(self.roots) == 2 else None
        return isinstance(usual, Call) and usual.function == "atan" and self.roots[1].spare

    def formula(self, right: Mapping[str, float], at: Mapping[str, float]) -> Expr | None:
        """The root that gives the `right` value; for an angle, the one in the quadrant that `at` gives."""
        if self.is_turned:
            usual, turned = (root.formula for root in self.roots)
            return turned if usual.evaluate(at) < 0 < right[self.symbol] else None
        if self.step and len(self.roots) == 1:
            return self.roots[0].formula
        for index, root in enumerate(self.roots):
            if math.isclose(
                root.formula.evaluate(right), right[self.symbol], rel_tol=SAME_ROOT, abs_tol=1e-14
            ):
                follows_quadrant = at is not right and index == preferred_root(self.roots, right)
                return self.roots[preferred_root(self.roots, at) if follows_quadrant else index].formula
        return None


def preferred_root(roots: Sequence[Root], at: Mapping[str, float]) -> int:
    for index, root in enumerate(roots):
        if root.preferred_when and root.preferred_when.holds(at):
            return index
    return 0


class Derivation:
    """A method applied to the derivations of its unknown inputs; with no method, the student's own answer."""

    __slots__ = (
        "carried",
        "departures",
        "inferred_from",
        "inputs",
        "method",
        "shortcuts",
        "sources",
        "symbol",
    )

    def __init__(self, symbol: str, method: Method | None = None, inputs: tuple["Derivation", ...] = ()):
        self.symbol, self.method, self.inputs = symbol, method, inputs
        self.sources: dict[str, Derivation] = {symbol: self}
        for each in inputs:
            self.sources.update(each.sources)
        self.carried: tuple[str, ...] = tuple(name for name, each in self.sources.items() if not each.method)
        self.departures, self.shortcuts = _departures_and_shortcuts(self.sources.values())
        self.inferred_from: frozenset[str] = frozenset(
            self.carried if method and method.is_backwards else (s for d in inputs for s in d.inferred_from)
        )
        """The student's answers from which a step that they did not show is worked backwards."""

    def shared(self) -> "Derivation | None":
        """The last value on the way that goes into more than one step."""
        uses = Counter(each for source in self.sources.values() for each in source.inputs)
        twice = [each for each, count in uses.items() if count > 1]
        return max(twice, key=lambda each: len(each.sources), default=None)

    def alone(self) -> "Derivation":
        """The same value, as one that is simply known: it fits in any route, whatever it came from."""
        known = Derivation(self.symbol, self.method, self.inputs)
        known.sources = {self.symbol: known}
        return known


def _departures_and_shortcuts(sources: Iterable[Derivation]) -> tuple[int, int]:
    methods = [each.method for each in sources if each.method]
    return sum(each.step is None for each in methods), sum(each.is_shortcut for each in methods)


def chained(plan: Plan) -> dict[str, Derivation]:
    """The derivation of each unknown by one plan alone."""
    found: dict[str, Derivation] = {}
    for step in plan:
        inputs = tuple(found[name] for name in step.inputs if name in found)
        found |= {symbol: Derivation(symbol, Method.of(step, symbol), inputs) for symbol in step.targets}
    return found


def works_backwards(planned: Mapping[str, Derivation], target: str, inputs: Iterable[str]) -> bool:
    """Whether the plan finds any of the inputs from the target."""
    return any(target in planned[name].sources for name in inputs if name in planned)


Route = tuple[Derivation, ...]
"""A derivation of each of some unknowns, such that no symbol is found in two different ways."""
_Options = Callable[[str, int], list[Derivation]]
"""The derivations of a symbol that have at most so many departures."""


class Derivations:
    """Those of one template. Equal derivations are one object, so that their values are worked out once."""

    def __init__(self, template: Template) -> None:
        self._planned = chained(template.plan)
        self._methods: dict[str, list[Method]] = {
            symbol: [Method.of(step, symbol)] for step in template.plan for symbol in step.targets
        }
        for way in template.ways:
            inputs = dict.fromkeys(name for root in way.roots for name in root.formula.symbols)
            is_backwards = works_backwards(self._planned, way.target, inputs)
            method = Method(way.target, tuple(inputs), way.roots, None, len(way.relations) > 1, is_backwards)
            self._methods[way.target].append(method)
        self._made = cache(Derivation)
        self._fits = lru_cache(maxsize=4096)(self._fits_of)
        self._settled = {symbol: derivation.alone() for symbol, derivation in self._planned.items()}
        self._from_givens = self._search(_NONE, _NONE)
        self.honest = cache(self._honest)
        self.carrying = lru_cache(maxsize=4096)(self._carrying)

    def _honest(self, symbols: tuple[str, ...]) -> list[Route]:
        """The routes from the givens alone, the plan's first."""
        return _combined(self._from_givens(symbol, _MAX_DEPARTURES) for symbol in symbols)

    def _carrying(
        self, symbols: tuple[str, ...], carried: frozenset[str], right: frozenset[str]
    ) -> list[Route]:
        """The routes that use some of the `carried` answers. Those that the student got `right` stay right."""
        nearest = frozenset([name for name in self._by_distance(symbols) if name in carried][:_MAX_CARRIED])
        settled = right | (carried - nearest)
        options = self._search(nearest, settled)
        routes = _combined(options(symbol, _MAX_DEPARTURES) for symbol in symbols)
        routes = [route for route in routes if any(each.carried for each in route)]
        for fit in self._fits(nearest, settled):
            routes += self._onwards(symbols, fit, self._search(nearest, settled, fit))
        return routes + _turned(routes)

    @staticmethod
    def _onwards(symbols: tuple[str, ...], fit: Derivation, options: _Options) -> list[Route]:
        """The routes that go on from a fitted step, by the plan."""
        routes = _combined(options(symbol, 0) for symbol in symbols)
        return [route for route in routes if any(fit.symbol in each.sources for each in route)]

    def _fits_of(self, carried: frozenset[str], settled: frozenset[str]) -> list[Derivation]:
        """Each step that was not answered, found by trial from a carried answer where no formula leads back."""
        fits = []
        for answer in filter(carried.__contains__, self._planned):
            for hidden in self._planned[answer].sources:
                if hidden in carried or hidden in settled:
                    continue
                forwards = self._forwards(answer, (carried - {answer}) | {hidden}, settled)
                if hidden in forwards.carried and not self._is_reversible(forwards, hidden):
                    fits += [self._fit(hidden, forwards, outwards) for outwards in (1, -1)]
        return fits

    def _fit(self, hidden: str, forwards: Derivation, outwards: int) -> Derivation:
        answers = (forwards.symbol, *(name for name in forwards.carried if name != hidden))
        method = Method(hidden, answers, (), is_backwards=True, forwards=forwards, outwards=outwards)
        return Derivation(hidden, method, tuple(map(self._made, answers)))

    def _forwards(self, symbol: str, held: frozenset[str], settled: frozenset[str]) -> Derivation:
        """The plan's way to the symbol, from the values that the student `held`."""
        if symbol in held:
            return self._made(symbol)
        if symbol in settled:
            return self._settled[symbol]
        method = self._methods[symbol][0]
        inputs = tuple(self._forwards(name, held, settled) for name in self._needs(method))
        return self._made(symbol, method, inputs)

    def _is_reversible(self, forwards: Derivation, hidden: str) -> bool:
        """Whether one path leads here from the hidden step, and each relation on it can be turned round."""
        if forwards.symbol == hidden:
            return True
        first, *others = [each for each in forwards.inputs if hidden in each.carried]
        leads_back = any(forwards.symbol in method.inputs for method in self._methods[first.symbol])
        return leads_back and not others and self._is_reversible(first, hidden)

    def _search(
        self, carried: frozenset[str], settled: frozenset[str], fit: Derivation | None = None
    ) -> _Options:
        @cache
        def options(symbol: str, departures: int) -> list[Derivation]:
            # This ends: a step of the plan leads to earlier ones, and any other uses up a departure.
            if symbol in settled:
                return [self._settled[symbol]]
            if fit and symbol == fit.symbol:
                return [fit]
            found = [self._made(symbol)] if symbol in carried else []
            for method in self._methods[symbol]:
                # Nobody works backwards to a value that they have already written down.
                if not (method.is_backwards and symbol in carried):
                    found += self._applied(method, options, departures - (method.step is None))
            return _likeliest(found)

        return options

    def _applied(self, method: Method, options: _Options, departures: int) -> list[Derivation]:
        """The method on each choice of inputs, which may have so many `departures`."""
        if departures < 0:
            return []
        symbol = method.symbol
        usable = (
            [d for d in options(name, departures) if symbol not in d.sources] for name in self._needs(method)
        )
        return [self._made(symbol, method, inputs) for inputs in _combined(usable)]

    def _needs(self, method: Method) -> list[str]:
        return [name for name in method.inputs if name in self._methods]

    def _by_distance(self, symbols: tuple[str, ...]) -> list[str]:
        """The unknowns that are connected with these, the nearest first."""
        reached = list(symbols)
        for symbol in reached:
            for method in self._methods[symbol]:
                reached += [name for name in self._needs(method) if name not in reached]
        # Those from which no formula leads back can still be fitted by trial.
        beyond = (name for name, each in self._planned.items() if not each.sources.keys().isdisjoint(reached))
        return reached + [name for name in beyond if name not in reached]


@lru_cache(maxsize=512)
def derivations_of(template: Template) -> Derivations:
    return Derivations(template)


def _likeliest(found: list[Derivation]) -> list[Derivation]:
    likely = (each for each in found if each.shortcuts <= _MAX_SHORTCUTS)
    return sorted(likely, key=lambda each: _effort((each,)))[:_MAX_DERIVATIONS]


def _combined(choices: Iterable[Sequence[Derivation]]) -> list[Route]:
    """One from each list, wherever they agree."""
    partial: list[Route] = [()]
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


def _turned(routes: list[Route]) -> list[Route]:
    """A tangent that has gone negative is met by a negative angle and by an obtuse one, and people give either."""
    return [
        (Derivation(last.symbol, replace(last.method, is_turned=True), last.inputs),)
        for last, *others in routes
        if not others and last.method and last.method.is_arc_tangent
    ]


def _agree(left: Mapping[str, Derivation], right: Mapping[str, Derivation]) -> bool:
    return all(right.get(symbol, source) is source for symbol, source in left.items())


def _effort(route: Route) -> tuple[int, int]:
    """People keep to the plan, and reuse what they have found."""
    return sum(each.departures for each in route), sum(len(each.sources) for each in route)
