"""A variant's worked solution, part by part, with what each mark is for."""

from collections.abc import Iterator
from functools import lru_cache, partial

from workings.generator.algebra.complex_numbers import as_parts
from workings.generator.algebra.expression import Call, Compare, Expr, Sym
from workings.generator.common.errors import in_words
from workings.generator.common.numerals import exactly, round_to_figures, to_figures
from workings.generator.model.formulas import behind
from workings.generator.model.template import Part, Plan, Point, Template, option_letter, part_letter
from workings.generator.model.texts import placeholders
from workings.generator.model.variant import Variant
from workings.generator.notation.layout import joined, lay_out, measure_math, row, sign_math, symbol_math
from workings.generator.notation.nodes import Math, Rich, Sign, Word
from workings.generator.notation.shows import showing
from workings.generator.notation.slashes import slashed
from workings.generator.solution.calculus import CalculusWriter, formula_part
from workings.generator.solution.cases import CaseWriter, tested_in
from workings.generator.solution.lookups import with_readings
from workings.generator.solution.method import method_award
from workings.generator.solution.printed import Printed
from workings.generator.solution.question import knowns_used, named, symbols_behind
from workings.generator.solution.reasons import explained
from workings.generator.solution.steps import StepWriter
from workings.generator.solution.text import (
    answer_figures,
    found_number,
    listed,
    printed_complex,
    printed_measure,
    rich_text,
    row_name,
)
from workings.generator.solution.tracing import Blind, a_choice, a_number
from workings.generator.solution.views import Award, Line, WorkedPart, WorkedStep, Working
from workings.generator.solver.cases import in_its_cases
from workings.generator.solver.complex_steps import found_by
from workings.generator.solver.planning import steps_for

_OPPOSITES = {"<": ">", "<=": ">", ">": "<", ">=": "<", "=": "!=", "!=": "="}


def worked_solution(variant: Variant) -> Working:
    with showing(variant.template.shows):
        return _working(variant)


@lru_cache(maxsize=2)
def _printed(variant: Variant) -> Printed:
    if isinstance(variant, Blind):
        return _printed(variant.trace.facts.variant).blinded(variant, partial(_printed_number, variant))
    template, variant = variant.template, in_its_cases(variant)
    units = [(symbol, measure.unit.text) for symbol, measure in variant.givens.items()]
    first = _first_printed(variant.template, variant.roots, tuple(units))
    if first and (printed := first[0].for_another(variant)):
        return printed
    steps = tuple([step for share in _steps_by_part(variant.template) for step in share])
    first[:] = [printed := Printed(variant, knowns_used(template), steps, _shown(variant.template))]
    return printed


@lru_cache(maxsize=512)
def _first_printed(*_form: object) -> list[Printed]:
    """Holds one, once a variant of this form has been worked."""
    return []


@a_number
def _printed_number(variant: Variant, key: str) -> str:
    return _printed(variant).text(key)


@a_number
def _answer_number(variant: Variant, symbol: str) -> str:
    return _answer_in(_printed(variant), symbol)


def _answer_in(printed: Printed, symbol: str) -> str:
    found, worked = found_number(printed.variant, symbol), printed.as_shown(symbol)
    if found == worked:
        return found
    # 49.9946 is worked as 49.995, after which 49.99 would look like a slip.
    rounded = round_to_figures(float(worked), answer_figures(printed.variant, symbol))
    return found if rounded == float(found) else worked


def _working(variant: Variant) -> Working:
    knowns, printed = knowns_used(variant.template), _printed(variant)
    variant, template = printed.variant, printed.variant.template
    shares = _steps_by_part(template)
    steps = tuple(step for share in shares for step in share)
    in_radians = _needed_in_radians(printed, steps)
    writer = CalculusWriter(StepWriter(printed, in_radians))
    cases = CaseWriter(template, partial(_comparisons, printed))
    parts = []
    for index, (part, share) in enumerate(zip(template.parts, shares, strict=True)):
        written = tuple(cases.around(share, lambda step: with_readings(printed, step, writer.write(step))))
        whole = (*_looked_up(variant, shares, index), *written, *writer.formula(part))
        parts.append(_worked_part(printed, index, part, whole))
    givens = (_given(printed, symbol, symbol in in_radians) for symbol in knowns)
    return Working(tuple(givens), tuple(parts))


def _looked_up(variant: Variant, shares: tuple[Plan, ...], index: int) -> Iterator[WorkedStep]:
    """The hidden constants that this part is the first to need."""
    *before, own = ([name for step in share for name in step.inputs] for share in shares[: index + 1])
    for symbol in filter(variant.withholds, dict.fromkeys(own)):
        if not any(symbol in inputs for inputs in before):
            name, value = named(variant.template.quantities[symbol]), variant.givens[symbol]
            stated = row(symbol_math(symbol), Sign("="), measure_math(value.number, value.unit))
            yield WorkedStep(("You need to know ", *name, ", or look it up: ", stated, "."))


@lru_cache(maxsize=256)
def _shown(template: Template) -> frozenset[str]:
    """What a figure labels must agree with the working, as an answer must."""
    inputs = [each.symbols for figure in template.figures for each in figure.inputs.values()]
    labels = [placeholders(label.text) for figure in template.figures for label in figure.labels]
    return frozenset().union(*inputs, *labels, (part.symbol for part in template.parts))


def _given(printed: Printed, symbol: str, in_radians: bool) -> Math:
    if name := row_name(printed.variant, symbol):
        return row(symbol_math(symbol), Sign("="), Word(name))
    measures = (measure_math(each.number, each.unit) for each in printed.chain(symbol, in_radians))
    return joined([symbol_math(symbol), *measures], Sign("="))


def _worked_part(printed: Printed, index: int, part: Part, steps: tuple[WorkedStep, ...]) -> WorkedPart:
    match part.kind:
        case "number" | "complex":
            return _number(printed, index, steps)
        case "formula":
            return formula_part(
                printed.variant, index, steps, _follow_through(printed.variant.template, index)
            )
        case "verdict":
            return _verdict(printed, index, steps)
        case "choice" | "selection":
            return _choice(printed.variant, index)
        case "written" | "derivation":
            return _prose(printed.variant, index)


@lru_cache(maxsize=256)
def _steps_by_part(template: Template) -> tuple[Plan, ...]:
    done: set[str] = set()
    shares = []
    for part in template.parts:
        own = symbols_behind(template, part)
        tested = tested_in(template, steps_for(template.plan, own, done))
        shares.append(steps_for(template.plan, [*own, *tested], done))
        done.update(target for step in shares[-1] for target in step.targets)
    return tuple(shares)


def _needed_in_radians(printed: Printed, steps: Plan) -> set[str]:
    """The symbols that some line uses other than as an angle in degrees."""
    if not printed.angles:
        return set()
    return {
        name
        for form in _forms(printed, steps)
        if any(printed.is_angle(Sym(each)) for each in form.symbols)
        for name in _outside_degrees(printed, form)
    }


def _forms(printed: Printed, steps: Plan) -> list[Expr]:
    return [
        form
        for step in steps
        for form in step.coefficients or ([printed.formula(step)] if step.roots else step.equations)
        if step.kind != "plane" and not (step.roots and printed.yields_degrees(step))
    ]


def _outside_degrees(printed: Printed, node: Expr) -> Iterator[str]:
    if isinstance(node, Sym):
        yield node.name
    elif not (isinstance(node, Call) and node.definition.takes_angle and printed.is_angle(node.arguments[0])):
        for child in node.children:
            yield from _outside_degrees(printed, child)


def _answer(printed: Printed, part: Part) -> Math:
    if part.traits.is_complex:
        return printed_complex(printed.variant, part.symbol)
    variant, symbol = printed.variant, part.symbol
    if given := variant.givens.get(symbol):
        return measure_math(given.number, given.unit)
    number = _answer_number(variant, symbol) if isinstance(variant, Blind) else _answer_in(printed, symbol)
    return measure_math(number, variant.template.quantities[symbol].unit)


def _number(printed: Printed, index: int, steps: tuple[WorkedStep, ...]) -> WorkedPart:
    template = printed.variant.template
    part = template.parts[index]
    answer = row(symbol_math(part.symbol), Sign("="), _answer(printed, part))
    if not steps:
        shares = _steps_by_part(template)
        home = next(
            number
            for number, share in enumerate(shares)
            if any(part.symbol in step.targets for step in share)
        )
        steps = (WorkedStep((f"This was found in the working for ({part_letter(home)}).",)),)
    return WorkedPart(part_letter(index), steps, (answer,), (_number_award(template, index),))


@lru_cache(maxsize=1024)
def _number_award(template: Template, index: int) -> Award:
    """It promises method marks only where the grader gives them."""
    part = template.parts[index]
    own = _steps_by_part(template)[index]
    reason = named(template.quantities[part.symbol])
    if way := [(symbol_math(name),) for step in own for name in found_by(step) if name != part.symbol]:
        reason += (", by way of ", *listed(way))
    reason += (*_follow_through(template, index), *_part_marks(template, part, own))
    reason += tuple(method_award(template, part))
    return Award(part.marks, tuple(piece for piece in reason if piece != ""))


def _follow_through(template: Template, index: int) -> Rich:
    part = template.parts[index]
    inputs = behind(template, part.symbol)
    earlier: list[Rich] = [
        (f"({part_letter(number)})",)
        for number, other in enumerate(template.parts[:index])
        if other.symbol in inputs
    ]
    share = part.policy.follow_through
    if not earlier or not share:
        return ()
    worth = "" if share == 1 else f" for {exactly(part.marks * share)}"
    return ("; follow through from ", *listed(earlier, "or"), worth)


def _part_marks(template: Template, part: Part, steps: Plan) -> Iterator[str | Math]:
    used = {relation for step in steps for relation in step.relations}
    for mistake in template.mistakes:
        if mistake.credit and mistake.relation in used:
            yield f"; part marks ({round(part.marks * mistake.credit, 2):g}) for using "
            yield slashed(lay_out(mistake.equation))


def _verdict(printed: Printed, index: int, steps: tuple[WorkedStep, ...]) -> WorkedPart:
    variant = printed.variant
    part = variant.template.parts[index]
    cases = variant.template.verdicts[part.symbol].cases
    held = variant.case(part.symbol)
    # The case before bounds this one from the other side; for the last case, it is all that there is.
    tests = [case.when for case in cases[max(held - 1, 0) : held + 1] if case.when is not None]
    lines = tuple(line for test in tests for line in _comparisons(printed, test))
    step = WorkedStep(("Compare:",), lines, rich_text(cases[held].why, variant), part.symbol)
    award = Award(part.marks, ("the conclusion that follows from the comparison",))
    return WorkedPart(part_letter(index), (*steps, step), _chosen(variant, part), (award,))


def _comparisons(printed: Printed, test: Expr) -> Iterator[Line]:
    """Each comparison in the test, with the sign that is true."""
    for node in test.walk():
        if isinstance(node, Compare):
            for left, sign, right in zip(node.sides, node.signs, node.sides[1:], strict=False):
                true = _true_sign(printed.variant, left, sign, right)
                shown = (
                    _limit(printed, a, b) or lay_out(as_parts(a)) for a, b in ((left, right), (right, left))
                )
                yield Line("relation", next(shown), next(shown), sign_math(true).text)
                yield Line(
                    "numbers", _side(printed, left, right), _side(printed, right, left), sign_math(true).text
                )


@a_choice
def _true_sign(variant: Variant, left: Expr, sign: str, right: Expr) -> str:
    signs = (sign, _OPPOSITES[sign], "=")
    return next(each for each in signs if Compare((left, right), (each,)).holds(variant.values))


def _limit(printed: Printed, side: Expr, other: Expr) -> Math | None:
    """A bare number that a quantity is compared with, in that quantity's unit."""
    if side.symbols or not isinstance(other, Sym):
        return None
    quantity = printed.variant.template.quantities[other.name]
    limit = quantity.shown(side.evaluate({}))
    return measure_math(to_figures(limit, 6), quantity.unit) if limit and quantity.unit.text else None


def _side(printed: Printed, side: Expr, other: Expr) -> Math:
    """With its unit, where the other side is in the same one or is a bare number."""
    if limit := _limit(printed, side, other):
        return limit
    quantities = printed.variant.template.quantities
    if isinstance(side, Sym) and (
        not other.symbols
        or (isinstance(other, Sym) and quantities[side.name].unit == quantities[other.name].unit)
    ):
        measure = printed_measure(printed.variant, side.name)
        return measure_math(measure.number, measure.unit)
    return lay_out(printed.filled(side, printed.is_angle(side) and printed.is_angle(other)))


def _chosen(variant: Variant, part: Part) -> Rich:
    right = variant.right_options(part)
    if len(right) > 1:
        return (in_words(map(option_letter, right)),)
    return (f"{option_letter(right[0])}. ", *rich_text(variant.options(part)[right[0]].text, variant))


def _choice(variant: Variant, index: int) -> WorkedPart:
    part = variant.template.parts[index]
    steps = explained(part.answer, variant)
    for number, option in enumerate(variant.options(part)):
        letter, says = option_letter(number), rich_text(option.says, variant)
        if says and not option.correct:
            steps.append(WorkedStep((f"Not {letter}. ", *says)))
        elif says and (part.traits.takes_many or not part.answer):
            steps.append(WorkedStep((f"{letter} is right. " if part.traits.takes_many else "", *says)))
    return WorkedPart(part_letter(index), tuple(steps), _chosen(variant, part), (_choice_award(part),))


def _choice_award(part: Part) -> Award:
    if not part.traits.takes_many:
        return Award(part.marks, ("the right option",))
    each = round(part.marks / sum(option.correct for option in part.options), 2)
    return Award(
        part.marks, (f"the right options: {each:g} each, less {each:g} for each wrong tick, down to 0",)
    )


def _prose(variant: Variant, index: int) -> WorkedPart:
    """A written answer or a derivation."""
    part = variant.template.parts[index]
    steps = explained(part.answer, variant)
    for point in part.points:
        if point.equation:
            line = Line("relation", lay_out(point.equation.left), lay_out(point.equation.right))
            steps.append(WorkedStep(rich_text(point.text, variant), (line,)))

    def award(point: Point) -> Award:
        if point.equation is None:
            return Award(point.marks, rich_text(point.text, variant))
        return Award(
            point.marks, ("stating " if point.premise else "reaching ", slashed(lay_out(point.equation)))
        )

    return WorkedPart(
        part_letter(index), tuple(steps), (), tuple(award(point) for point in part.points if point.marks)
    )
