"""Runs a plan on numbers, and keeps the root that is real and meets `require`."""

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import lru_cache
from types import MappingProxyType

from workings.generator.algebra.arithmetic import WITHIN, satisfies
from workings.generator.algebra.complex_numbers import balances, gathered, involves_complex
from workings.generator.algebra.expression import Compare, Expr, Logic, Sym
from workings.generator.algebra.numeric import roots_between, system_roots
from workings.generator.algebra.program import Program, Programs, Slot, Written
from workings.generator.common.errors import WorkingsError, in_words
from workings.generator.model.template import Plan, Step, Template
from workings.generator.model.variant import Variant
from workings.generator.solver.complex_steps import complex_roots
from workings.generator.units import Measure

_MAX_BRANCHES = 200


@dataclass(slots=True)
class Outcome:
    values: dict[str, float]
    roots: tuple[int, ...]
    broken: tuple[Expr, ...] = ()
    """The conditions of `require` that the values do not meet."""
    ambiguous: tuple[str, ...] = ()
    """Unknowns for which another root would do as well."""
    stuck: tuple[str, ...] = ()
    """Unknowns with no real value. Where there are any, `values` is incomplete."""

    @property
    def is_sound(self) -> bool:
        return not self.stuck and not self.broken

    def beats(self, other: "Outcome") -> bool:
        return not self.stuck and (bool(other.stuck) or len(self.broken) < len(other.broken))


def solve_variant(
    template: Template,
    givens: Mapping[str, Measure],
    orders: Mapping[str, tuple[int, ...]] = MappingProxyType({}),
) -> Variant:
    """The variant with these givens, as they were printed."""
    return solve_from(template, givens, working_values(template, givens), orders)


def solve_from(
    template: Template,
    givens: Mapping[str, Measure],
    values: dict[str, float],
    orders: Mapping[str, tuple[int, ...]],
) -> Variant:
    """`solve_variant`, for a caller that has the givens' `working_values`. The variant may keep that dict."""
    if roots := _went_straight(template, values):
        return Variant(template, givens, values, roots, dict(orders))
    outcome = follow(template, template.plan, values)
    if outcome.stuck:
        raise no_solution(template, outcome, givens)
    return Variant(template, givens, outcome.values, outcome.roots, dict(orders))


def follow_whole_plan(template: Template, values: dict[str, float]) -> Outcome:
    """The outcome may keep that dict."""
    if roots := _went_straight(template, values):
        return Outcome(values, roots, _broken(template, values))
    return follow(template, template.plan, values)


def _went_straight(template: Template, values: dict[str, float]) -> tuple[int, ...] | None:
    """Adds the unknowns to `values` and gives the roots, where there is a quick way to."""
    programs, targets, first_roots = _straight(template)
    if (straight := programs.get(template)) and (found := straight(values)):
        values.update(zip(targets, found, strict=True))
        return first_roots
    return None


@lru_cache(maxsize=512)
def _straight(template: Template) -> tuple[Programs[Template], list[str], tuple[int, ...]]:
    return Programs(_straight_through), [step.targets[0] for step in template.plan], (0,) * len(template.plan)


def _straight_through(template: Template) -> Written | None:
    """`_onward` as one function. It gives up wherever there would be roots to weigh, or a fault to report."""
    program, found = Program(), dict[str, Slot]()
    for step in template.plan:
        is_sure = len(step.roots) == 1 or _has_one_candidate(template, step)
        if not (is_sure or _wants_positive(template, step)):
            return None
        value = found[step.targets[0]] = program.value(step.roots[0].formula, found)
        (program.give_up_unless_real if is_sure else program.give_up_unless_positive)(value)
        if not step.is_direct:
            solved = step.equations[0]
            left, right = (program.value(side, found) for side in (solved.left, solved.right))
            program.give_up_unless_near(left, right, WITHIN)
    return program.returning(found.values())


def working_values(template: Template, givens: Mapping[str, Measure]) -> dict[str, float]:
    return {symbol: measure.to(template.quantities[symbol].works_in) for symbol, measure in givens.items()}


def no_solution(template: Template, outcome: Outcome, givens: Mapping[str, Measure]) -> WorkingsError:
    listed = ", ".join(f"{symbol} = {measure}" for symbol, measure in givens.items())
    message = f"{in_words(outcome.stuck)} has no real value with {listed}."
    return WorkingsError(message, "Check these values and their units.", template.id)


def run_plan(template: Template, plan: Plan, values: Mapping[str, float]) -> dict[str, float] | None:
    """`values` with all that the plan finds, or None where it has no real solution. `require` only picks roots."""
    outcome = follow(template, plan, values)
    return None if outcome.stuck else outcome.values


def follow(template: Template, plan: Plan, values: Mapping[str, float]) -> Outcome:
    """The solution that breaks the fewest conditions."""
    return _onward(template, plan, dict(values), [], iter(range(_MAX_BRANCHES)))


def step_roots(step: Step, values: Mapping[str, float], require: Sequence[Expr]) -> list[tuple[float, ...]]:
    """The targets' values at each root. A closed form that is not real, or not a true root, gives NaN."""
    if step.kind == "plane":
        return complex_roots(step, values, bounds(step.targets[0], require, values))
    if step.kind == "system":
        return system_roots(step.equations, step.targets, values)
    (solved,), (symbol,) = step.equations, step.targets
    if step.kind == "numeric":
        within = roots_between(solved, symbol, values, *bounds(symbol, require, values))
        return [(root,) for root in within or roots_between(solved, symbol, values, -math.inf, math.inf)]
    roots = [root.formula.evaluate(values) for root in step.roots]
    if step.is_direct:
        return [(roots[0],)]
    return [(root if satisfies(solved, {**values, symbol: root}) else math.nan,) for root in roots]


def relation_holds(template: Template, relation: Compare, values: Mapping[str, float]) -> bool:
    if involves_complex(relation, template.complex_unknowns):
        return balances(relation, gathered(values))
    return satisfies(relation, values)


def bounds(symbol: str, require: Sequence[Expr], values: Mapping[str, float]) -> tuple[float, float]:
    """The range that `require` leaves for an unknown, as far as the values known so far tell."""
    lows, highs = [-math.inf], [math.inf]
    for test in require:
        if isinstance(test, Logic):
            own_lows, own_highs = zip(*(bounds(symbol, [each], values) for each in test.tests), strict=True)
            lows.append(max(own_lows) if test.word == "and" else min(own_lows))
            highs.append(min(own_highs) if test.word == "and" else max(own_highs))
        elif isinstance(test, Compare):
            for is_high, limit in _limits(symbol, test, values):
                (highs if is_high else lows).append(limit)
    return max(lows), min(highs)


def _limits(symbol: str, test: Compare, values: Mapping[str, float]) -> Iterator[tuple[bool, float]]:
    """Each limit on the symbol, and whether it is an upper one."""
    for left, sign, right in zip(test.sides, test.signs, test.sides[1:], strict=False):
        for own, other, upper in ((left, right, "<"), (right, left, ">")):
            known = symbol not in other.symbols and all(name in values for name in other.symbols)
            if own == Sym(symbol) and sign[0] in "<>" and known:
                yield sign[0] == upper, other.evaluate(values)


def _onward(
    template: Template, plan: Plan, values: dict[str, float], kept: list[int], budget: Iterator[int]
) -> Outcome:
    for step in plan[len(kept) :]:
        if len(step.roots) == 1 or _has_one_candidate(template, step):
            value = values[step.targets[0]] = step.roots[0].formula.evaluate(values)
            if math.isnan(value) or not (step.is_direct or satisfies(step.equations[0], values)):
                return Outcome(values, (), stuck=step.targets)
        elif root := _plainly_positive(template, step, values, budget):
            values[step.targets[0]] = root
        else:
            return _best_branch(template, plan, values, kept, budget)
        kept.append(0)
    return Outcome(values, tuple(kept), _broken(template, values))


def _broken(template: Template, values: dict[str, float]) -> tuple[Expr, ...]:
    decided = template.require
    if len(values) != len(template.quantities):
        decided = tuple(test for test in decided if all(name in values for name in test.symbols))
    return tuple([test for test in decided if test.evaluate(values) != 1])


def _best_branch(
    template: Template, plan: Plan, values: dict[str, float], kept: list[int], budget: Iterator[int]
) -> Outcome:
    """Follows each root of the next step to the end of the plan."""
    step = plan[len(kept)]
    roots = step_roots(step, values, template.require)
    best, best_rank = Outcome(values, (), stuck=step.targets), None
    for (rank, _), index in _ranked(template, step, roots, values):
        if (best.is_sound and rank != best_rank) or next(budget, None) is None:
            break
        found = values | dict(zip(step.targets, roots[index], strict=True))
        outcome = _onward(template, plan, found, [*kept, index], budget)
        if best_rank is None or outcome.beats(best):
            best, best_rank = outcome, rank
        elif best.is_sound and outcome.is_sound and _differ(step, found, best.values):
            best = replace(best, ambiguous=step.targets)
    return best


def _has_one_candidate(template: Template, step: Step) -> bool:
    """Whether it is a square root whose negative nothing asks for."""
    symbol = step.targets[0]
    return step.is_square_root and not template.quantities[symbol].any_root and symbol not in template.bounded


def _wants_positive(template: Template, step: Step) -> bool:
    symbol = step.targets[0]
    return (
        step.is_plus_or_minus and not template.quantities[symbol].any_root and symbol not in template.bounded
    )


def _plainly_positive(
    template: Template, step: Step, values: dict[str, float], budget: Iterator[int]
) -> float | None:
    """Of the roots ±x, the first, if it is positive and true and nothing asks for the other."""
    if not _wants_positive(template, step):
        return None
    root = step.roots[0].formula.evaluate(values)
    is_true = root > 0 and satisfies(step.equations[0], {**values, step.targets[0]: root})
    return root if is_true and next(budget, None) is not None else None


def _ranked(
    template: Template, step: Step, roots: list[tuple[float, ...]], values: Mapping[str, float]
) -> list[tuple[tuple[int, float], int]]:
    """The roots worth trying, with their indexes.

    A limit such as `N <= 3000` is there to reject a draw, and must not be met by a negative speed. So a root
    of an unusual kind counts only where the template has no other, or `require` marks out its place.
    """
    ranked = sorted(
        (_rank(template, step, i, root, values), i) for i, root in enumerate(roots) if not math.isnan(root[0])
    )
    if len(ranked) < 2 or any(template.quantities[name].any_root for name in step.targets):
        return ranked
    usual, (low, high) = ranked[0][0][0], _marked_out(template, step.targets[0], values)
    return [(rank, i) for rank, i in ranked if rank[0] == usual or low <= roots[i][0] <= high]


def _marked_out(template: Template, symbol: str, values: Mapping[str, float]) -> tuple[float, float]:
    """The place that `require` gives a root of an unusual kind, which may be empty."""
    # Only a plain comparison marks out a place: one with `and` must go on rejecting the same draws.
    plain = [test for test in template.require if isinstance(test, Compare)]
    low, high = bounds(symbol, plain if symbol in template.bounded else (), values)
    return (low, high) if high <= 0 or math.isfinite(high - low) else (math.inf, -math.inf)


def _rank(
    template: Template, step: Step, index: int, root: tuple[float, ...], values: Mapping[str, float]
) -> tuple[int, float]:
    """Which roots to try first. Two that share the first number, and both meet `require`, are ambiguous."""
    if any(each.spare for each in step.roots):
        own = step.roots[index]
        if own.preferred_when is not None and own.preferred_when.holds(values):
            return -1, index
        if own.spare:
            return 10 + index, 0
    quantity = template.quantities[step.targets[0]]
    distance = abs(math.log((abs(quantity.shown(root[0])) or 1e-300) / quantity.typical))
    return sum(2 if value < 0 else value == 0 for value in root), distance


def _differ(step: Step, one: Mapping[str, float], other: Mapping[str, float]) -> bool:
    return not all(math.isclose(one[name], other[name], rel_tol=1e-6) for name in step.targets)
