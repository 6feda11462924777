"""The numbers that a working prints.

Each is computed from the printed numbers before it, so that keying a line in gives its result. Each has
four figures, and gains more only while an answer would otherwise differ from the key in its last.
An answer on the edge of rounding the other way takes a fifth figure, so that what leads to it needs no sixth.
"""

import math
from collections.abc import Callable, Collection, Mapping
from copy import copy
from dataclasses import dataclass
from functools import lru_cache
from operator import itemgetter
from typing import NamedTuple, cast

from workings.generator.algebra.expression import Call, Expr, Neg, Num, Product, Sum, Sym
from workings.generator.algebra.lookups import Lookup
from workings.generator.algebra.parser import parse
from workings.generator.algebra.program import USES_BEFORE_WRITING, as_function
from workings.generator.algebra.rearrange import quadratic_roots
from workings.generator.algebra.statistics import spelt_out, statistics_in, with_statistics
from workings.generator.common.identity import cached_by_identity
from workings.generator.common.numerals import NOISE, exactly, round_to_figures, rounded_digits, to_figures
from workings.generator.model.template import Plan, Quantity, Step, Template
from workings.generator.model.variant import Variant
from workings.generator.notation.money import figures_for, written_out
from workings.generator.solution.columns import TOTAL_FIGURES, exact_figures, to_place
from workings.generator.solution.text import FIGURES, answer_figures, list_in, never_needs_more
from workings.generator.solver.evaluating import step_roots
from workings.generator.units import Measure, Unit, convert
from workings.generator.units.money import is_money

READ_FIGURES = 5
"""Of a value that is read from a table in the course of a step."""
_MAX_FIGURES = 10
_MAX_ROUNDS = 100
_EXACT_CONVERSION_FIGURES = 6


@dataclass(slots=True)
class _Number:
    compute: Callable[[Mapping[str, float]], float]
    inputs: tuple[str, ...]
    exact: float
    unit: Unit
    scale: float = 1.0
    """From the value in equations to the number that is printed: 180/pi for degrees."""
    figures: int = FIGURES
    answer_figures: int = 0
    """For an answer, the figures at which it must round to the key."""
    unrounded: float = 0.0
    digits: str = ""
    """As it was last rounded. Empty where the exact value stands in."""
    formula: Expr | None = None
    """What `compute` evaluates, if it is as simple as that."""
    is_given: bool = False


class _Pattern(NamedTuple):
    """How a number is made for another variant."""

    key: str
    symbol: str
    convert_first: Callable[[float], float] | None
    """From the symbol's value to this number's, where they differ."""
    like: _Number


class Printed:
    """Numbers are filed under their symbol as they stand in equations, and under `symbol unit` in any other."""

    def __init__(
        self, variant: Variant, knowns: Collection[str], steps: Plan, asked: Collection[str]
    ) -> None:
        self.variant = variant
        self.values = {symbol: variant.values[symbol] for symbol in knowns}
        self._quantities = variant.template.quantities
        self.angles = _angles_of(variant.template)
        self._blank: Callable[[str], str] | None = None
        self._numbers: dict[str, _Number] = {}
        self._chains: dict[str, list[str]] = {}
        self.statistics: dict[tuple[str, ...], list[Call]] = {}
        """By a step's targets, those that it is the first to need. Each is filed under its own text."""
        self.spelt_out: dict[Call, Expr] = {}
        """The formula from which a statistic is worked."""
        self._named: dict[Expr, Expr] = {}
        self._restated: dict[tuple[str, ...], Expr] = {}
        self._shown_keys: dict[str, str] = {}
        self._texts: dict[str, str] = {}
        for symbol in knowns:
            self._add_given(self._quantities[symbol])
        for step in steps:
            self._add_step(step, asked)
        self._given_keys = [(key, key.partition(" ")[0]) for key in self.values]
        self._pattern = self._as_pattern() if self._suits_others(steps) else None
        self._uses = 0
        self._settle()

    def __copy__(self) -> "Printed":
        """Several times as quick as the usual way."""
        other = object.__new__(Printed)
        other.__dict__ = self.__dict__.copy()
        return other

    def for_another(self, variant: Variant) -> "Printed | None":
        """For a variant with the same template, roots and units. None where the values shape the working."""
        if self._pattern is None:
            return None
        self._uses += 1
        if self._uses == USES_BEFORE_WRITING:
            for *_, like in self._pattern:
                like.compute = as_function(like.formula) if like.formula else like.compute
        other, values = copy(self), variant.values
        other.variant, other._texts, other._numbers = variant, {}, {}
        other.values = {key: values[symbol] for key, symbol in self._given_keys}
        for key, symbol, convert_first, like in self._pattern:
            exact = convert_first(values[symbol]) if convert_first else values[symbol]
            other._numbers[key] = (
                _converted_given(exact, like.unit, like.scale)
                if like.is_given
                else _Number(
                    like.compute, like.inputs, exact, like.unit, like.scale, like.figures, like.answer_figures
                )
            )
        other._settle()
        return other

    def _suits_others(self, steps: Plan) -> bool:
        """Whether each number has a formula, and figures to start from, that no value bears on."""
        template = self.variant.template
        return (
            not self.statistics
            and all(step.kind == "formula" and step.roots and not step.coefficients for step in steps)
            and not any(is_money(number.unit) for number in self._numbers.values())
            and all(
                never_needs_more(template, symbol)
                for symbol, key in self._shown_keys.items()
                if self._numbers[key].answer_figures
            )
        )

    def _as_pattern(self) -> list[_Pattern]:
        """The numbers as they are before they are settled."""
        pattern = []
        for key, number in self._numbers.items():
            symbol, _, form = key.partition(" ")
            convert_first = self._quantities[symbol].shown if form == "shown" else None
            pattern.append(_Pattern(key, symbol, convert_first, copy(number)))
        return pattern

    def chain(self, symbol: str, in_radians: bool = False) -> list[Measure]:
        """The value as found or given, then in each unit that it is converted to."""
        given = [self.variant.givens[symbol]] if symbol in self.variant.givens else []
        if (quantity := self._quantities[symbol]).is_list:
            converted = Measure(",".join(list_in(given[0], quantity.works_in)), quantity.works_in)
            return given if _is_alike(given[0].unit, converted.unit) else [*given, converted]
        keys = self._chains[symbol]
        if symbol in self.angles and keys[-1:] == [symbol] and not in_radians:
            keys = keys[:-1]
        return given + [Measure(self.text(key), self._numbers[key].unit) for key in keys]

    def blinded(self, variant: Variant, text: Callable[[str], str]) -> "Printed":
        """For a blind variant, whose `text` for each worked number is a blank."""
        other = copy(self)
        other.variant, other.values, other._blank = variant, cast(dict[str, float], variant.values), text
        return other

    def as_shown(self, symbol: str) -> str:
        """An unknown's number in its shown unit."""
        return self.text(self._shown_keys[symbol])

    def text(self, key: str) -> str:
        number = self._numbers.get(key)
        if number is None:
            given = self.variant.givens[key.partition(" ")[0]]
            return written_out(given.number, given.unit)
        if self._blank:
            return self._blank(key)
        text = self._texts.get(key)
        if text is None:
            text = self._texts[key] = _spelt(number, self.values[key] * number.scale)
        return text

    def filled(self, expression: Expr, degrees: bool = False, but: Collection[str] = ()) -> Expr:
        """With printed numbers for its symbols. An angle stays in degrees wherever a calculator takes it so."""
        if isinstance(expression, Call) and expression.is_statistic:
            return self._filled_statistic(expression, but)
        if isinstance(expression, Sym) and expression.name not in but:
            degrees = degrees and expression.name in self.angles
            text = self.text(f"{expression.name} deg" if degrees else expression.name)
            return Neg(Num(text[1:], degrees)) if text[0] == "-" else Num(text, degrees)
        if isinstance(expression, Lookup) and set(but).isdisjoint(expression.symbols):
            text = to_figures(self.read(expression), READ_FIGURES)
            return Neg(Num(text[1:])) if text[0] == "-" else Num(text)
        if isinstance(expression, Call):
            degrees = expression.definition.takes_angle and self.is_angle(expression.arguments[0])
        return expression.mapped(lambda child: self.filled(child, degrees, but))

    def key_of(self, lookup: Lookup) -> float:
        """What is sought in a table: from the printed numbers, unless their rounding takes it past an end."""
        key = lookup.arguments[0].evaluate(self.values)
        return key if lookup.rows(key) else lookup.arguments[0].evaluate(self.variant.values)

    def read(self, lookup: Lookup) -> float:
        return lookup.at(self.key_of(lookup))

    def _filled_statistic(self, statistic: Call, but: Collection[str]) -> Expr:
        """Its number; or itself with numbers for all but its lists, while it holds what is sought."""
        if any(name in but for name in statistic.symbols if not self._quantities[name].is_list):
            lists = [name for name in statistic.symbols if self._quantities[name].is_list]
            return statistic.mapped(lambda child: self.filled(child, but=[*but, *lists]))
        key = str(statistic)
        return parse(
            self.text(key)
            if key in self._numbers
            else to_figures(statistic.evaluate(self.variant.values), FIGURES)
        )

    def entries(self, total: Call) -> list[float]:
        """The column that adds up to a sum's printed number."""
        number = self._numbers[str(total)]
        return to_place(total.columns(self.values)[0], number.exact, number.figures)

    def is_angle(self, expression: Expr) -> bool:
        """Whether it can be worked in degrees throughout."""
        return _is_angle(expression, self.angles)

    def formula(self, step: Step) -> Expr:
        """The closed form that gave the value. That of a quadratic is in its `coefficient_names`."""
        if step.targets in self._restated:
            return self._restated[step.targets]
        if len(step.roots) == 1 and not step.coefficients:
            return step.roots[0].formula
        kept = self.variant.roots[position_of(step, self.variant.template)]
        roots = quadratic_roots(*map(Sym, coefficient_names(step))) if step.coefficients else step.roots
        return roots[kept].formula

    def yields_degrees(self, step: Step) -> bool:
        return step.targets[0] in self.angles and (not step.roots or self.is_angle(self.formula(step)))

    def _add_given(self, quantity: Quantity) -> None:
        symbol, given = quantity.symbol, self.variant.givens[quantity.symbol]
        exact = self.variant.values[symbol]
        keys = self._chains[symbol] = []
        if quantity.is_list:
            return
        forms = [(f"{symbol} deg", quantity.unit, math.degrees(1))] if symbol in self.angles else []
        for key, unit, scale in [*forms, (symbol, quantity.works_in, 1.0)]:
            self.values[key] = exact
            if not _is_alike(unit, given.unit):
                self._numbers[key] = _converted_given(exact, unit, scale)
                keys.append(key)

    def _add_step(self, step: Step, asked: Collection[str]) -> None:
        exact = self.variant.values
        self._add_statistics(step)
        for name, coefficient in zip(coefficient_names(step), step.coefficients, strict=False):
            self._numbers[name] = self._formula_number(coefficient, coefficient.evaluate(exact), Unit())
        for position, symbol in enumerate(step.targets):
            quantity = self._quantities[symbol]
            if step.roots:
                number = self._formula_number(
                    self.formula(step), exact[symbol], quantity.works_in, self.yields_degrees(step)
                )
            elif step.kind == "plane":
                number = _Number(itemgetter(f"{symbol} exact"), (), exact[symbol], quantity.works_in)
                self.values[f"{symbol} exact"] = exact[symbol]
            else:
                number = _Number(
                    self._nearest_root(step, position), step.inputs, exact[symbol], quantity.works_in
                )
            usual = figures_for(exact[symbol], quantity.works_in, FIGURES)
            number.figures = _MAX_FIGURES if quantity.count else usual
            self._file(
                quantity,
                number,
                symbol in asked,
                in_degrees=symbol in self.angles and self.yields_degrees(step),
            )

    def _add_statistics(self, step: Step) -> None:
        """A step that only takes a statistic shows its formula, and later ones know it by the step's symbol."""
        forms: list[Expr] = [*step.equations, *step.coefficients]
        if not any(call.is_statistic for form in forms for call in form.calls):
            return
        if step.kind == "formula":
            formula = self.formula(step)
            is_whole = isinstance(formula, Call) and formula.is_statistic
            shown = self._with_names(
                (is_whole and isinstance(formula, Call) and spelt_out(formula)) or formula
            )
            self._restated[step.targets] = shown
            forms = [shown, *(forms if step.substitutions else ())]
            if is_whole:
                self._named[formula] = Sym(step.targets[0])
        new = self.statistics[step.targets] = []
        for form in forms:
            self._add_statistics_in(form, new)

    def _with_names(self, formula: Expr) -> Expr:
        def named(call: Call) -> Expr:
            return self._named.get(call) or call.mapped(self._with_names)

        return with_statistics(formula, named)

    def _add_statistics_in(self, form: Expr, new: list[Call]) -> None:
        for statistic in statistics_in(form):
            is_known = all(name in self.values or name in self._numbers for name in statistic.symbols)
            if is_known and str(statistic) not in self._numbers:
                if formula := spelt_out(statistic):
                    self.spelt_out[statistic] = formula = self._with_names(formula)
                for inner in [formula] if formula else statistic.arguments:
                    self._add_statistics_in(inner, new)
                self._numbers[str(statistic)] = self._statistic_number(statistic)
                new.append(statistic)

    def _statistic_number(self, statistic: Call) -> _Number:
        exact = statistic.evaluate(self.variant.values)
        inputs = tuple(name for each in statistic.inner[0] for name in each.symbols)
        if statistic in self.spelt_out:
            number = self._formula_number(self.spelt_out[statistic], exact, Unit())
        elif statistic.function == "sum":
            number = _Number(lambda _: math.fsum(self.entries(statistic)), inputs, exact, Unit())
            units = (self._quantities[name].works_in for name in statistic.symbols)
            number.figures = max(TOTAL_FIGURES, *(figures_for(exact, unit, 0) for unit in units))
        else:
            number = _Number(statistic.evaluate, inputs, exact, Unit())
        number.figures = exact_figures(exact, number.figures)
        return number

    def _formula_number(self, formula: Expr, exact: float, unit: Unit, degrees: bool = False) -> _Number:
        keyed = _keyed(formula, self.angles, degrees)
        return _Number(keyed.evaluate, keyed.symbols, exact, unit, formula=keyed)

    def _nearest_root(self, step: Step, position: int) -> Callable[[Mapping[str, float]], float]:
        exact = [self.variant.values[symbol] for symbol in step.targets]

        def compute(values: Mapping[str, float]) -> float:
            roots = step_roots(step, values, self.variant.template.require)
            return min(roots, key=lambda root: math.dist(root, exact))[position] if roots else math.nan

        return compute

    def _file(self, quantity: Quantity, number: _Number, is_asked: bool, in_degrees: bool) -> None:
        """Files an unknown as it is found, and then as it is converted."""
        symbol, exact = quantity.symbol, number.exact
        if symbol in self.angles:
            first, second = (f"{symbol} deg", symbol) if in_degrees else (symbol, f"{symbol} deg")
            converted = _Number(lambda values: values[first], (first,), exact, quantity.works_in)
            self._numbers |= {first: number, second: converted}
            shown = self._numbers[f"{symbol} deg"]
            shown.unit, shown.scale = quantity.unit, math.degrees(1)
            self._chains[symbol] = [first, second]
        elif quantity.unit == quantity.works_in:
            shown = self._numbers[symbol] = number
            self._chains[symbol] = [symbol]
        else:
            source, target = quantity.works_in, quantity.unit
            shown = _Number(
                lambda values: convert(values[symbol], source, target),
                (symbol,),
                quantity.shown(exact),
                target,
            )
            self._numbers |= {symbol: number, f"{symbol} shown": shown}
            self._chains[symbol] = [symbol, f"{symbol} shown"]
        self._shown_keys[symbol] = next(key for key in self._chains[symbol] if self._numbers[key] is shown)
        if is_asked:
            shown.answer_figures = answer_figures(self.variant, symbol)
            shown.figures = max(shown.figures, shown.answer_figures)

    def _settle(self) -> None:
        numbers, values = list(self._numbers.items()), self.values
        position, rounds = 0, 0
        while position < len(numbers):
            key, number = numbers[position]
            position += 1
            if number.is_given and number.digits:  # Only another figure would change it.
                values[key] = float(number.digits) / number.scale
                continue
            unrounded = number.unrounded = number.compute(values)
            number.digits = rounded_digits(unrounded * number.scale, number.figures)
            value = values[key] = float(number.digits) / number.scale
            # The last place is more than this share of any number, which spares most of them a closer look.
            if (
                not number.answer_figures
                and abs(value - number.exact) < abs(number.exact) * 1.49 * 0.1**number.figures
            ):
                continue
            if not number.exact or math.isnan(value):
                values[key], number.digits = number.exact, ""
            if number.exact and not _close_enough(number, value) and rounds < _MAX_ROUNDS:
                rounds += 1
                if culprit := self._to_lengthen(key):
                    self._numbers[culprit].figures += 1
                    self._numbers[culprit].digits = ""
                    position = list(self._numbers).index(culprit)

    def _to_lengthen(self, key: str) -> str | None:
        """The number that gains a figure, since this one is out. None gains a sixth only to settle a rounding."""
        number = self._numbers[key]
        culprit = key if _is_near_a_tie(number) else self._culprit(key, own=False)
        if culprit and self._numbers[culprit].figures > FIGURES and _is_good_to_four_figures(number):
            return key if number.figures == number.answer_figures else None
        return culprit

    def _culprit(self, key: str, own: bool) -> str | None:
        """The number whose rounding does most to put this one out; with `own`, perhaps this one itself."""
        number = self._numbers[key]
        inherited = abs(number.unrounded - number.exact)
        if own and number.figures < _MAX_FIGURES and not abs(self.values[key] - number.unrounded) < inherited:
            return key

        def harm(name: str) -> tuple[float, float]:
            exact = self._numbers[name].exact
            left = abs(number.compute(self.values | {name: exact}) - number.exact)
            return -math.inf if math.isnan(left) else -left, abs(self.values[name] / exact - 1)

        inexact = [
            name
            for name in number.inputs
            if name in self._numbers
            and not math.isclose(self.values[name], self._numbers[name].exact, rel_tol=1e-10)
        ]
        if not inexact:
            return key if own and number.figures < _MAX_FIGURES else None
        return self._culprit(max(inexact, key=harm) if len(inexact) > 1 else inexact[0], own=True)


def _converted_given(exact: float, unit: Unit, scale: float) -> _Number:
    figures, digits = _conversion(exact * scale)
    return _Number(lambda _: exact, (), exact, unit, scale, figures, 0, exact, digits, is_given=True)


@lru_cache(maxsize=4096)
def _conversion(value: float) -> tuple[int, str]:
    """The figures and the digits of a given in another unit."""
    count = len(exactly(value).partition("e")[0].replace(".", "").strip("-0"))
    figures = max(count, FIGURES) if count <= _EXACT_CONVERSION_FIGURES else FIGURES
    return figures, rounded_digits(value, figures) if value else ""


def _spelt(number: _Number, value: float) -> str:
    """Zeros at the end stay, unless the number is exact without them."""
    text = number.digits
    if not (text and 1e-4 <= abs(value) < 999_999) or "e" in text or is_money(number.unit):
        return written_out(to_figures(value, number.figures, keep_zeros=not _is_short(number)), number.unit)
    return (text.rstrip("0") if text[-1] == "0" and _is_short(number) else text).removesuffix(".")


def _is_short(number: _Number) -> bool:
    exact = number.exact * number.scale
    return math.isclose(round_to_figures(exact, number.figures), exact, rel_tol=NOISE)


@lru_cache(maxsize=256)
def _angles_of(template: Template) -> frozenset[str]:
    """The quantities that are shown in degrees and worked in radians."""
    quantities = template.quantities.values()
    return frozenset(
        each.symbol for each in quantities if _is_degree(each.unit) and each.works_in.factor == 1
    )


def _is_angle(expression: Expr, angles: frozenset[str]) -> bool:
    match expression:
        case Sym(name):
            return name in angles
        case Num(_, degrees):
            return degrees
        case Call():
            return expression.definition.gives_angle
        case Neg() | Sum():
            return all(_is_angle(child, angles) for child in expression.children)
        case Product(top):
            others = [
                factor for factor in expression.children if not isinstance(factor, Num) or factor.degrees
            ]
            return len(others) == 1 and others[0] in top and _is_angle(others[0], angles)
    return False


@cached_by_identity
def _keyed(formula: Expr, angles: frozenset[str], degrees: bool) -> Expr:
    """With each angle and statistic renamed to the number that `filled` prints for it."""

    def renamed(node: Expr, degrees: bool) -> Expr:
        if isinstance(node, Sym):
            return Sym(f"{node.name} deg") if degrees and node.name in angles else node
        if isinstance(node, Call):
            degrees = node.definition.takes_angle and _is_angle(node.arguments[0], angles)
        return node.mapped(lambda child: renamed(child, degrees))

    return renamed(with_statistics(formula, lambda statistic: Sym(str(statistic))), degrees)


@cached_by_identity
def position_of(step: Step, template: Template) -> int:
    return template.plan.index(step)


def coefficient_names(step: Step) -> tuple[str, ...]:
    symbol = step.targets[0]
    return f"{symbol} a", f"{symbol} b", f"{symbol} c"


def _is_alike(one: Unit, other: Unit) -> bool:
    return (one.factor, one.offset, one.angle) == (other.factor, other.offset, other.angle)


def _is_degree(unit: Unit) -> bool:
    return unit.angle == 1 and not any(unit.dimension) and math.isclose(unit.factor, math.radians(1))


def _close_enough(number: _Number, value: float) -> bool:
    """Out by at most about one in its last place; and an answer rounds to the key."""
    exact, value = number.exact * number.scale, value * number.scale
    error, figures = abs(value - exact), number.answer_figures
    if not error <= 1.5 * _last_place(exact, number.figures):
        return False
    if not figures:
        return True
    gap = abs(value - round_to_figures(exact, figures))
    return not gap or gap <= 0.500001 * _last_place(exact, figures)


def _is_near_a_tie(number: _Number) -> bool:
    """An answer such as 0.899352 would need many figures before it, to round up for sure. It takes a fifth."""
    error = abs(number.unrounded - number.exact) * number.scale
    figures = number.answer_figures or FIGURES
    return number.figures == figures and error < 0.1 * _last_place(number.exact * number.scale, figures)


def _is_good_to_four_figures(number: _Number) -> bool:
    """Where four are all that is asked of it. After a small difference it is not."""
    error = abs(number.unrounded - number.exact) * number.scale
    is_plain = number.figures <= FIGURES + 1 and number.answer_figures in (0, FIGURES)
    return is_plain and error < 0.5 * _last_place(number.exact * number.scale, FIGURES)


def _last_place(value: float, figures: int) -> float:
    return math.pow(10, math.floor(math.log10(abs(value))) - figures + 1)
