"""Sets an expression as a person would write it: where the brackets, the fraction bars and the signs go."""

import re
from collections.abc import Sequence
from functools import lru_cache, reduce

from workings.generator.algebra.complex_numbers import MAKERS, owner_of
from workings.generator.algebra.expression import (
    ONE,
    ZERO,
    Call,
    Compare,
    Expr,
    Logic,
    Neg,
    Num,
    Pi,
    Power,
    Product,
    Sum,
    Sym,
)
from workings.generator.algebra.functions import UNDEFINED
from workings.generator.algebra.lookups import NEXT_DOWN, NEXT_UP, Lookup
from workings.generator.algebra.piecewise import Piecewise
from workings.generator.notation.calculus import is_operator, operator_math
from workings.generator.notation.money import grouped, written_out
from workings.generator.notation.nodes import (
    Accent,
    Fence,
    Fraction,
    Gap,
    Letter,
    Math,
    Number,
    Radical,
    Row,
    Script,
    Sign,
    Word,
)
from workings.generator.notation.shows import as_shown, unmarked, unsquared
from workings.generator.notation.slashes import slashed
from workings.generator.units import Unit, unit_factors
from workings.generator.units.money import SIGNS, is_amount, is_money

_GREEK_NAMES = (
    "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi rho sigma tau upsilon phi chi "
    "psi omega Gamma Delta Theta Lambda Xi Pi Sigma Phi Psi Omega"
)
_GREEK = dict(zip(_GREEK_NAMES.split(), "αβγδεζηθικλμνξρστυφχψωΓΔΘΛΞΠΣΦΨΩ", strict=True))
_SIGNS = {"<=": "≤", ">=": "≥", "!=": "≠"}
_MINUS = Sign("−", prefix=True)
_J, _STAR = Letter("j"), Sign("∗", prefix=True)
_SCRIPTED_NAME = re.compile(r"(.+?)(?:_(\d+))?(?:\^(-?\d+))?$")
_UNIT_SIGNS = {
    "deg": "°",
    "degree": "°",
    "degrees": "°",
    "degC": "°C",
    "degF": "°F",
    "degR": "°R",
    "delta_degC": "°C",
    "delta_degF": "°F",
    "percent": "%",
    "radian": "rad",
    "metric_horsepower": "metric hp",
    "horsepower": "hp",
}


def lay_out(expression: Expr) -> Math:
    match expression:
        case Num() | Pi() | Sym():
            return _leaf(expression)
        case Neg(operand):
            return row(_MINUS, _bracketed(operand, Sum, Neg))
        case Sum(terms):
            return _sum(terms)
        case Product(top, bottom):
            return Fraction(_level(top), _level(bottom)) if bottom else _factors(top)
        case Power(base, exponent):
            return _power(base, exponent)
        case Piecewise() | Lookup():
            return _chosen(expression)
        case Call("rect" | "polar" | "conj"):
            return _complex(expression)
        case Call():
            return operator_math(expression, lay_out) if is_operator(expression) else _call(expression)
    return _test(expression)


def _leaf(node: Num | Pi | Sym) -> Math:
    if isinstance(node, Num):
        return row(number_math(node.text), Word("°")) if node.degrees else number_math(node.text)
    return symbol_math(node.name) if isinstance(node, Sym) else Word("π")


def _test(test: Expr) -> Math:
    match test:
        case Compare(sides, signs):
            items = [lay_out(sides[0])]
            for sign, side in zip(signs, sides[1:], strict=True):
                items += [sign_math(sign), lay_out(side)]
            return row(*items)
        case Logic(word, tests):
            return joined([_bracketed(each, Logic) for each in tests], Gap(True), Word(word), Gap(True))
    raise TypeError(test)


def symbol_math(name: str) -> Math:
    """`eta_man`, `V_w2`, `R1`, `Delta_p`, `power_ratio`, `dot(m)`."""
    if owner_of(name) != name:
        return row(Word("arg", is_function=True), Fence(symbol_math(owner_of(name))))
    return _accented(as_shown(name))


@lru_cache(maxsize=4096)
def _accented(show: str) -> Math:
    """An accent stands on the letter, and not on its subscript."""
    if unsquared(show) != show:
        return _raised(_accented(unsquared(show)), Number("2"))
    name, marks = unmarked(show)
    plain = _name_math(name)
    if not marks:
        return plain
    letter, sub = (plain.base, plain.sub) if isinstance(plain, Script) else (plain, None)
    accented = reduce(Accent, marks, letter)
    return Script(accented, sub=sub) if sub else accented


def _name_math(name: str) -> Math:
    head, *tails = name.split("_")
    if head == "Delta" and tails:
        return Row((Word("Δ"), _name_math("_".join(tails))))
    if match := re.fullmatch(r"([A-Za-z]+)(\d+)", head):
        head, tails = match[1], [match[2], *tails]
    base = _letters(head)
    if not tails:
        return base
    if isinstance(base, Word) and len(head) > 2 and all(len(tail) > 3 for tail in tails):
        return joined([*map(Word, (head, *tails))], Gap(True))
    pieces = [row(*map(_letters, re.findall(r"\d+|\D+", tail))) for tail in tails]
    return Script(base, sub=joined(pieces, Sign(",", prefix=True)))


def sign_math(sign: str) -> Sign:
    return Sign(_SIGNS.get(sign, sign))


@lru_cache(maxsize=4096)
def number_math(text: str) -> Math:
    """`-1.5e-5` as −1.5 × 10⁻⁵."""
    if text[0] == "-":
        return row(_MINUS, number_math(text[1:]))
    digits, _, exponent = text.lower().partition("e")
    number = Number(("0" if digits[0] == "." else "") + digits.removesuffix("."))
    if not exponent:
        return number
    scale = Script(Number("10"), sup=number_math(str(int(exponent))))
    return scale if digits == "1" else Row((number, Sign("×"), scale))


@lru_cache(maxsize=1024)
def unit_math(unit: Unit) -> Math:
    factors = unit_factors(unit.text)
    top = [_unit_power(name, power) for name, power in factors if power > 0]
    bottom = [_unit_power(name, -power) for name, power in factors if power < 0]
    dot = Sign("·", prefix=True)
    if not top or not bottom:
        return joined([_unit_power(name, power) for name, power in factors], dot)
    below = bottom[0] if len(bottom) == 1 else Fence(joined(bottom, dot))
    return row(joined(top, dot), Sign("/"), below)


@lru_cache(maxsize=4096)
def measure_math(number: str, unit: Unit) -> Math:
    if "," in number:
        return _list_math(number.split(","), unit)
    if not unit.text:
        return number_math(number)
    if not is_money(unit):
        digits = number_math(number)
        return Row((*(digits.items if type(digits) is Row else (digits,)), *_after_a_number(unit)))
    sign, number = unit_math(unit), grouped(written_out(number, unit), unit)
    if is_amount(unit) and unit.text[-1] in SIGNS:
        return row(*[_MINUS] if number[0] == "-" else [], sign, number_math(number.removeprefix("-")))
    return row(number_math(number), *_after_a_number(unit))


@lru_cache(maxsize=1024)
def _after_a_number(unit: Unit) -> tuple[Math, ...]:
    sign = unit_math(unit)
    return (sign,) if sign == Word("°") else (Gap(), *(sign.items if isinstance(sign, Row) else (sign,)))


def _list_math(numbers: list[str], unit: Unit) -> Math:
    """Maths does not wrap, so a long list is cut short. A text or a table gives it in full."""
    first = [measure_math(number, unit if is_amount(unit) else Unit()) for number in numbers[:-1]]
    items = first if len(first) < 4 or len("".join(numbers)) <= 20 else [*first[:2], Word("…")]
    return joined([*items, measure_math(numbers[-1], unit)], Sign(","))


def row(*items: Math) -> Math:
    """One flat row, or the item itself if there is only one."""
    flat: list[Math] = []
    for item in items:
        if isinstance(item, Row):
            flat += item.items
        else:
            flat.append(item)
    return flat[0] if len(flat) == 1 else Row(tuple(flat))


def joined(items: Sequence[Math], *between: Math) -> Math:
    return row(*[piece for item in items for piece in (*between, item)][len(between) :])


def _letters(text: str) -> Math:
    if text.isdigit():
        return Number(text)
    letter = _GREEK.get(text, text)
    return Letter(letter) if len(letter) == 1 else Word(letter)


def _unit_power(name: str, power: float) -> Math:
    sign = re.sub(r"^([kMGm]?)ohms?$", r"\1Ω", _UNIT_SIGNS.get(name, name))
    word = Word(re.sub(r"^u(?=[mAVFHsCTWLgΩ]$)", "µ", sign).replace("_", " "), unit=name)
    return word if power == 1 else Script(word, sup=number_math(f"{power:g}"))


def _chosen(node: Piecewise | Lookup) -> Math:
    """A column is written as a function of what is looked up in it."""
    if isinstance(node, Piecewise):
        pairs = zip(map(lay_out, node.branches), map(lay_out, node.tests), strict=True)
        return Fence(joined([joined(pair, Gap(True), Word("if"), Gap(True)) for pair in pairs], Sign(",")))
    words = {NEXT_UP: "next size up", NEXT_DOWN: "next size down"}.get(node.function, "").split()
    key = Fence(lay_out(node.arguments[0]))
    if words:
        return row(joined([Word(word) for word in words], Gap(True)), key)
    return Row((symbol_math(node.results.name), Row(()), key))


def _bracketed(node: Expr, *kinds: type[Expr]) -> Math:
    is_loose = isinstance(node, kinds) or (Sum in kinds and _has_two_parts(node))
    return Fence(lay_out(node)) if is_loose else lay_out(node)


def _has_two_parts(node: Expr) -> bool:
    """A complex number other than a plain jX."""
    if not isinstance(node, Call) or node.function not in MAKERS:
        return False
    return node.arguments[0] != ZERO or isinstance(node.arguments[1], Neg)


def _complex(call: Call) -> Math:
    """R + jX, V∠θ or I*."""
    first, last = call.arguments[0], call.arguments[-1]
    if call.function == "conj":
        return _raised(Fence(lay_out(first)) if first.children else lay_out(first), _STAR)
    size = last.operand if isinstance(last, Neg) else last
    if call.function == "polar":
        angle = (
            row(_MINUS, _bracketed(size, Sum, Product))
            if size is not last
            else _bracketed(last, Sum, Product)
        )
        return row(_bracketed(first, Sum, Neg), Sign("∠", prefix=True), angle)
    return _rectangular(first, size, is_negative=size is not last)


def _rectangular(real: Expr, size: Expr, is_negative: bool) -> Math:
    imaginary = _J if size == ONE else row(_J, _bracketed(size, Sum, Neg))
    if real == ZERO:
        return row(_MINUS, imaginary) if is_negative else imaginary
    return row(_bracketed(real, Sum), Sign("−" if is_negative else "+"), imaginary)


def _sum(terms: tuple[Expr, ...]) -> Math:
    items = [_bracketed(terms[0], Sum)]
    for term in terms[1:]:
        if isinstance(term, Neg):
            items += [Sign("−"), _bracketed(term.operand, Sum, Neg)]
        else:
            items += [Sign("+"), _bracketed(term, Sum)]
    return row(*items)


def _level(factors: tuple[Expr, ...]) -> Math:
    """One side of a fraction bar."""
    math = _factors(factors)
    return slashed(math) if any(factor.children for factor in factors) else math


def _factors(grouped: tuple[Expr, ...]) -> Math:
    factors = _ungrouped(grouped)
    if len(factors) == 1:
        return lay_out(factors[0])
    only_numbers = not any(factor.symbols for factor in factors) and [*map(_base, factors[1:])] != [Pi()]
    items: list[Math] = []
    for before, factor, after in zip([None, *factors], factors, [*factors[1:], None], strict=False):
        if before is not None:
            items += [Sign("×")] if only_numbers else _between(before, factor)
        items.append(_factor(factor, before is None, None if only_numbers else after))
    return row(*items)


def _factor(factor: Expr, is_first: bool, touching: Expr | None) -> Math:
    """`touching` is the next factor, where no sign stands between them."""
    if (
        _is_function(factor)
        and isinstance(factor, Call)
        and not is_operator(factor)
        and touching is not None
        and not _is_function(touching)
    ):
        return _call(factor, brackets=True)
    if not is_first and isinstance(factor, Num) and isinstance(number_math(factor.text), Row):
        return Fence(lay_out(factor))  # 3 × (2 × 10¹¹)
    return _bracketed(factor, Sum, Neg)


def _ungrouped(factors: tuple[Expr, ...]) -> list[Expr]:
    flat: list[Expr] = []
    for factor in factors:
        flat += _ungrouped(factor.top) if isinstance(factor, Product) and not factor.bottom else [factor]
    return flat


def _needs_sign(left: Expr, right: Expr) -> bool:
    # 2 followed by a half must not read as two and a half.
    mixed_number = isinstance(right, Product) and not left.symbols and not right.top[0].symbols
    after_word = _is_word(left) and bool(right.symbols)
    return isinstance(_base(right), Num) or mixed_number or _is_word(right) or after_word


def _between(left: Expr, right: Expr) -> list[Math]:
    if _needs_sign(left, right):
        return [Sign("×")]
    spaced = isinstance(left, Product | Call) or isinstance(right, Product) or _is_function(right)
    return [Gap()] if spaced or (isinstance(left, Num) and "e" in left.text.lower()) else []


def _base(node: Expr) -> Expr:
    return node.base if isinstance(node, Power) else node


def _is_function(node: Expr) -> bool:
    base = _base(node)
    is_named = isinstance(base, Call) and base.function not in (*MAKERS, "conj")
    return is_named and isinstance(base, Call) and base.definition.form not in ("radical", "fence")


def _is_word(node: Expr) -> bool:
    base = _base(node)
    return isinstance(base, Sym) and len(head := re.split(r"[_\d]", base.name)[0]) > 1 and head not in _GREEK


def _is_plain(node: Expr) -> bool:
    return isinstance(node, Sym | Pi) or (isinstance(node, Num) and "e" not in node.text.lower())


def _power(base: Expr, exponent: Expr) -> Math:
    raised = slashed(lay_out(exponent))
    if isinstance(base, Call) and base.definition.takes_angle and isinstance(exponent, Num):
        return _call(base, name=Script(_name(base), sup=raised))
    below = lay_out(base)
    if not _is_plain(base) or isinstance(below, Row):
        return Script(
            below if isinstance(base, Call) and isinstance(below, Fence) else Fence(below), sup=raised
        )
    return _raised(below, raised)


def _raised(base: Math, sup: Math) -> Math:
    if not isinstance(base, Script):
        return Script(base, sup=sup)
    return Script(Fence(base), sup=sup) if base.sup else Script(base.base, base.sub, sup)


def _call(call: Call, name: Math | None = None, brackets: bool = False) -> Math:
    form, first = call.definition.form, call.arguments[0]
    inside = joined([lay_out(argument) for argument in call.arguments], Sign(","))
    if form == "exponent":
        return Script(Word("e"), sup=slashed(inside))
    if form == "radical":
        return Radical(inside)
    if form == "fence":
        return Fence(inside, call.definition.shown)
    if form == "prefix":
        return row(Word(call.definition.shown), _summand(first))
    if form == "suffix":
        return row(inside if _is_plain(first) else Fence(inside), Word(call.definition.shown))
    if form == "barred":
        return Accent(slashed(inside), "mean")
    if form in ("indexed", "cumulative"):
        return _indexed(call, inside) if form == "indexed" else _cumulative(call)
    if call.function == "log" and isinstance(first, Call) and first.function == "abs":
        return row(name or _name(call), inside)
    if form == "bare" and _is_plain(first) and not brackets:
        return row(name or _name(call), Gap(), inside)
    return row(name or _name(call), Fence(inside))


def _summand(term: Expr) -> Math:
    """Σx, Σx² and Σ(x − m)², but Σ(xy)."""
    return Fence(lay_out(term)) if isinstance(term, Sum | Neg | Product) else lay_out(term)


def _indexed(call: Call, inside: Math) -> Math:
    """sₓ for a list alone, and else s(y − x)."""
    letter = Letter(call.definition.shown)
    if call.function == "count" and len(call.symbols) == 1:
        return Script(letter, sub=symbol_math(call.symbols[0]))
    return (
        Script(letter, sub=inside) if isinstance(call.arguments[0], Sym) else row(_name(call), Fence(inside))
    )


def _cumulative(call: Call) -> Math:
    """P(X ≤ k; n, p)."""
    most, *parameters = map(lay_out, call.arguments)
    event = row(
        Letter("X"), Sign("≤"), most, Sign(";", prefix=True), Gap(True), joined(parameters, Sign(","))
    )
    return row(Word("P", is_function=True), Fence(event))


def _name(call: Call) -> Math:
    if call.definition is UNDEFINED:
        return _letters(call.function)
    ((text, sub, sup),) = _SCRIPTED_NAME.findall(call.definition.shown or call.function)
    word = Word(text, is_function=True)
    if not (sub or sup):
        return word
    return Script(word, number_math(sub) if sub else None, number_math(sup) if sup else None)
