"""A plan that goes wrong somewhere, and what it then gives for one unknown."""

import math
from collections.abc import Container, Iterable, Mapping
from dataclasses import dataclass
from functools import cached_property

from workings.generator.acceptance.derivations import Derivation, chained, preferred_root
from workings.generator.acceptance.trials import is_smooth, trial_points
from workings.generator.algebra.expression import Expr
from workings.generator.algebra.program import SECOND, THIRD, VALUES, Program, Programs, Slot, Written
from workings.generator.model.template import Plan, Quantity, Step, Template
from workings.generator.model.variant import Variant
from workings.generator.solver.evaluating import run_plan

_NO_ANSWERS: Mapping[str, float] = {}


@dataclass(frozen=True, eq=False)
class Detour:
    template: Template
    symbol: str
    steps: Plan
    """All that the symbol needs."""
    changed: Plan
    """Those whose results differ from the right plan's."""

    @staticmethod
    def of(template: Template, plan: Plan, symbol: str, answered: Container[str] = ()) -> "Detour | None":
        """None if the fault in `plan` does not touch the symbol, or only through what is `answered`."""
        needed, steps = _needed(plan, symbol, answered)
        if all(step in template.plan for step in steps):
            return None
        moved, changed = {name for name in needed if name in answered}, []
        for step in steps:
            if step not in template.plan or not moved.isdisjoint(step.inputs):
                moved.update(step.targets)
                changed.append(step)
        return Detour(template, symbol, tuple(steps), tuple(changed))

    def value(self, variant: Variant, answers: Mapping[str, float] = _NO_ANSWERS) -> float:
        """In working units; NaN where there is no real one. `answers` stand in for the right values."""
        if not answers and self._factor is not None:
            return self._factor * variant.values[self.symbol]
        return self.values(variant, answers)[self.symbol]

    def values(self, variant: Variant, answers: Mapping[str, float] = _NO_ANSWERS) -> dict[str, float]:
        """The variant's values, with this detour's in their place."""
        values = {**variant.values, **answers}
        for step, twin in self._with_twins:
            symbol, index = step.targets[0], 0
            if len(step.roots) != 1:
                index = -1 if twin is None else self._root_like(variant, twin, step, values)
            if index >= 0:
                values[symbol] = step.roots[index].formula.evaluate(values)
            # Of a faulty quadratic, the sensible root may be the other one.
            if index < 0 or (step.kind == "quadratic" and values[symbol] * variant.values[symbol] < 0):
                values |= self._solved(step, values)
        return values

    def noted(self, program: Program, roots: tuple[int, ...], has_answers: bool) -> Slot:
        """`value`, for variants that kept these `roots`. The program takes the values, variant and answers."""
        if not has_answers and self._factor is not None:
            return program.times(self._factor, program.item(VALUES, self.symbol))
        formulas = [self._sure_formula(step, twin, roots) for step, twin in self._with_twins]
        if not all(formulas):
            return program.call(self.value, SECOND, THIRD)
        found: dict[str, Slot] = {}
        for step, formula in zip(self.changed, filter(None, formulas), strict=True):
            found[step.targets[0]] = program.value(formula, found)
        return found.get(self.symbol) or program.item(VALUES, self.symbol)

    def _sure_formula(self, step: Step, twin: int | None, roots: tuple[int, ...]) -> Expr | None:
        """None where the values decide how the step is worked."""
        if step.kind == "quadratic":
            return None
        if len(step.roots) == 1:
            return step.roots[0].formula
        is_sure = twin is not None and not self.template.plan[twin].roots[-1].spare
        return step.roots[roots[twin or 0]].formula if is_sure else None

    @cached_property
    def derivation(self) -> Derivation:
        return chained(self.steps)[self.symbol]

    def _root_like(self, variant: Variant, twin: int, step: Step, values: Mapping[str, float]) -> int:
        """The root that the right plan kept, unless an angle has moved to another quadrant."""
        kept, right = variant.roots[twin], self.template.plan[twin]
        if right.roots[-1].spare and kept == preferred_root(right.roots, variant.values):
            return preferred_root(step.roots, values)
        return kept

    def _solved(self, step: Step, values: Mapping[str, float]) -> dict[str, float]:
        known = {name: values[name] for name in (*self.template.knowns, *step.inputs)}
        solved = None if math.isnan(sum(known.values())) else run_plan(self.template, (step,), known)
        return {target: solved[target] if solved else math.nan for target in step.targets}

    @cached_property
    def _with_twins(self) -> list[tuple[Step, int | None]]:
        """Each changed step, with the index of the right plan's step of the same form, if there is one."""
        forms = {_form(step): index for index, step in enumerate(self.template.plan) if step.roots}
        return [(step, forms.get(_form(step))) for step in self.changed]

    @cached_property
    def _factor(self) -> float | None:
        """Most faults multiply the answer by the same number in every variant, and then need no working."""
        twins = [twin for _, twin in self._with_twins if twin is not None]
        right = [self.template.plan[twin] for twin in sorted(twins)]
        if len(twins) < len(self.changed) or not all(map(_is_plain, (*right, *self.changed))):
            return None
        return self._constant_ratio(tuple(right))

    def _constant_ratio(self, right: Plan) -> float | None:
        ratios = []
        for point in trial_points(tuple(self.template.quantities)):
            wrong, exact = (_worked(steps, point)[self.symbol] for steps in (self.changed, right))
            if exact and not math.isnan(wrong + exact):
                ratios.append(wrong / exact)
        is_constant = len(ratios) > 1 and all(math.isclose(r, ratios[0], rel_tol=1e-12) for r in ratios)
        return ratios[0] if is_constant else None


class Detours:
    """Several to one unknown, which are wanted together, and often share steps."""

    def __init__(self, detours: Iterable[Detour], quantity: Quantity) -> None:
        self.each, self._quantity = list(detours), quantity
        self._programs = Programs(self._program)

    def shown(self, variant: Variant, answers: Mapping[str, float] = _NO_ANSWERS) -> list[float]:
        """The `value` of each, in the shown unit."""
        if not self.each:
            return []
        if written := self._programs.get((variant.roots, bool(answers))):
            values = written({**variant.values, **answers} if answers else variant.values, variant, answers)
        else:
            values = [detour.value(variant, answers) for detour in self.each]
        return self._quantity.all_shown(values)

    def _program(self, key: tuple[tuple[int, ...], bool]) -> Written:
        program = Program()
        return program.returning([detour.noted(program, *key) for detour in self.each])


def _needed(plan: Plan, symbol: str, answered: Container[str]) -> tuple[set[str], list[Step]]:
    """The symbols that this one is found from, and in order, the steps for those that are not `answered`."""
    needed, steps = {symbol}, []
    for step in reversed(plan):
        if any(target in needed and target not in answered for target in step.targets):
            needed.update(step.inputs)
            steps.append(step)
    return needed, steps[::-1]


def _form(step: Step) -> tuple[object, ...]:
    return step.targets, step.kind, tuple(root.spare for root in step.roots)


def _is_plain(step: Step) -> bool:
    """Whether its first root tells how any of them scales."""
    has_one_size = step.kind == "formula" and len(step.roots) <= 2 and not step.roots[-1].spare
    return has_one_size and all(map(is_smooth, step.equations))


def _worked(steps: Plan, point: Mapping[str, float]) -> dict[str, float]:
    values = dict(point)
    for step in steps:
        values[step.targets[0]] = step.roots[0].formula.evaluate(values)
    return values
