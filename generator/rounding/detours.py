"""A plan that goes wrong somewhere, and what it then gives for one unknown."""

import math
from collections.abc import Container, Mapping
from dataclasses import dataclass
from functools import cached_property

from workings.generator.rounding.derivations import Derivation, Method, chained
from workings.generator.solver import run_plan
from workings.generator.template.model import Plan, Step, Template


@dataclass(frozen=True, eq=False)
class Detour:
    template: Template
    symbol: str
    steps: Plan
    """All that the symbol needs."""
    changed: tuple[tuple[Step, Method | None], ...]
    """Those whose results differ from the right plan's; with a method, if the step itself is right."""

    @staticmethod
    def of(template: Template, plan: Plan, symbol: str, answered: Container[str] = ()) -> "Detour | None":
        """None if the fault in `plan` does not touch the symbol, or only through what is `answered`."""
        needed, steps = {symbol}, []
        for step in reversed(plan):
            if any(target in needed and target not in answered for target in step.targets):
                needed.update(step.inputs)
                steps.append(step)
        steps.reverse()
        if all(step in template.plan for step in steps):
            return None
        moved, changed = {name for name in needed if name in answered}, []
        for step in steps:
            if step not in template.plan or not moved.isdisjoint(step.inputs):
                moved.update(step.targets)
                changed.append((step, Method.of(step, step.targets[0]) if step in template.plan else None))
        return Detour(template, symbol, tuple(steps), tuple(changed))

    def run(self, right: Mapping[str, float], answers: Mapping[str, float] | None = None) -> dict[str, float]:
        """The `right` values with this detour's in their place. NaN stands where there is no real one."""
        values = {**right, **answers} if answers else dict(right)
        for step, planned in self.changed:
            if len(step.roots) == 1:
                values[step.targets[0]] = step.roots[0].formula.evaluate(values)
            elif planned and (formula := planned.formula(right, values)):
                values[planned.symbol] = formula.evaluate(values)
            else:
                known = {name: values[name] for name in (*self.template.knowns, *step.inputs)}
                solved = None if math.isnan(sum(known.values())) else run_plan(self.template, (step,), known)
                values |= {target: solved[target] if solved else math.nan for target in step.targets}
        return values

    @cached_property
    def derivation(self) -> Derivation:
        return chained(self.steps)[self.symbol]
