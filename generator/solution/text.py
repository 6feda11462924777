"""Fills an author's text with a variant's values, and sets its maths."""

import re
from collections.abc import Sequence
from functools import lru_cache, partial

from workings.generator.acceptance.tolerance import tolerated
from workings.generator.algebra.expression import Expr
from workings.generator.common.errors import WorkingsError
from workings.generator.common.numerals import exactly, round_to_figures, to_figures
from workings.generator.model.template import Range, Template
from workings.generator.model.texts import BARE_PLACEHOLDER, compiled, is_bare, placeholders, split_maths
from workings.generator.model.variant import Variant
from workings.generator.notation.complex_numbers import both_forms, complex_math, figures_within, in_form
from workings.generator.notation.layout import lay_out, measure_math, number_math, unit_math
from workings.generator.notation.money import figures_for, written_out
from workings.generator.notation.nodes import Math, Rich
from workings.generator.notation.shows import Shows, showing
from workings.generator.notation.slashes import slashed
from workings.generator.solution.markdown import markdown_blocks, markdown_line
from workings.generator.solution.tracing import Blind, NeedsValues, a_choice, a_number
from workings.generator.solution.views import Inset
from workings.generator.units import Measure, Unit
from workings.generator.units.money import is_amount, is_money

FIGURES = 4
_ALL_FIGURES = 12
# Values pass through Jinja as markers, in characters that no text uses, and are set as maths afterwards.
_MARKER = re.compile("\ufdd0(\\w+) (\\w+)\ufdd1")
_PARAGRAPH_BREAK = re.compile(r"\n\s*\n|(?<=[.?!:])[ \t]*\n")


class _Value(float):
    """What a symbol is inside a placeholder. It compares as its number in the shown unit."""

    symbol: str

    @staticmethod
    def of(symbol: str, number: str) -> "_Value":
        value = _Value(number)
        value.symbol = symbol
        return value

    def __str__(self) -> str:
        return _marker(self.symbol, "whole")

    def __getattr__(self, form: str) -> str:
        if form.startswith("_"):
            raise AttributeError(form)
        return _marker(self.symbol, form)


def rich_text(text: str, variant: Variant | None = None) -> Rich:
    if variant and variant.template.markup == "markdown":
        return markdown_line(_filled(text, variant), partial(_set, variant=variant))
    return _set(_filled(text, variant), variant)


def paragraphs(text: str, variant: Variant) -> tuple[Rich | Inset, ...]:
    """A paragraph ends at a blank line, or where a line ends with a sentence."""
    if variant.template.markup == "markdown":
        return markdown_blocks(_filled(text, variant), partial(_set, variant=variant))
    return tuple(
        filter(None, (_set(each, variant) for each in _PARAGRAPH_BREAK.split(_filled(text, variant))))
    )


def printed_measure(variant: Variant, symbol: str) -> Measure:
    """A given as it was drawn or typed; an unknown to its `answer_figures`."""
    if symbol in variant.givens:
        return variant.givens[symbol]
    return Measure(found_number(variant, symbol), variant.template.quantities[symbol].unit)


@a_number
def found_number(variant: Variant, symbol: str) -> str:
    quantity = variant.template.quantities[symbol]
    value = quantity.shown(variant.values[symbol])
    if quantity.count or (quantity.table and not _is_asked(variant.template, symbol)):
        return exactly(value)  # A cell prints as the table has it.
    return to_figures(value, answer_figures(variant, symbol))


def _is_asked(template: Template, symbol: str) -> bool:
    return any(part.symbol == symbol for part in template.parts)


def words_for(variant: Variant, symbol: str) -> str:
    """What the statement prints for a choice or a row, if it has words."""
    span = variant.template.quantities[symbol].range
    return _words_of(variant, symbol, span) if span and span.words else ""


@a_choice
def _words_of(variant: Variant, symbol: str, span: Range) -> str:
    value, pairs = exactly(variant.shown(symbol)), zip(span.choices, span.words, strict=False)
    return next((words for choice, words in pairs if words and exactly(float(choice)) == value), "")


def row_name(variant: Variant, symbol: str) -> str:
    given = variant.givens.get(symbol)
    return variant.template.quantities[symbol].row_named(given) if given else ""


def printed_complex(variant: Variant, symbol: str) -> Math:
    unit = variant.template.quantities[symbol].unit
    return both_forms(variant.shown_complex(symbol), unit, answer_figures(variant, symbol))


def answer_figures(variant: Variant, symbol: str) -> int:
    """Four, or for money to the cent; or as many more as it takes to be marked correct."""
    if never_needs_more(variant.template, symbol):
        return FIGURES
    quantity, value = variant.template.quantities[symbol], variant.shown(symbol)
    usual = figures_for(value, quantity.unit, FIGURES)
    for part in variant.template.parts:
        if part.symbol == symbol and not part.traits.is_formula and not quantity.count:
            low, high = tolerated(value, quantity, part.policy.tolerance)
            if quantity.complex:
                return figures_within(variant.shown_complex(symbol), min(high - value, value - low), usual)
            enough = (n for n in range(usual, _ALL_FIGURES) if low <= round_to_figures(value, n) <= high)
            return next(enough, _ALL_FIGURES)
    return usual


@lru_cache(maxsize=4096)
def never_needs_more(template: Template, symbol: str) -> bool:
    """Whether it is a plain number with a tolerance that four figures always meet."""
    quantity = template.quantities[symbol]
    tolerances = (part.policy.tolerance for part in template.parts if part.symbol == symbol)
    is_lenient = all(each.kind == "relative" and each.amount >= 10 ** (1 - FIGURES) for each in tolerances)
    return is_lenient and not quantity.complex and not is_money(quantity.unit)


def listed(items: Sequence[Rich], conjunction: str = "and") -> Rich:
    """a, b and c."""
    pieces: list[str | Math] = []
    for index, item in enumerate(items):
        if index:
            pieces.append(", " if index < len(items) - 1 else f" {conjunction} ")
        pieces += item
    return tuple(pieces)


def _filled(text: str, variant: Variant | None) -> str:
    if variant is None or "{" not in text:
        return text
    return _marked(text) or _rendered(variant, text)


@lru_cache(maxsize=1024)
def _marked(text: str) -> str | None:
    """None unless it only names values, and so reads the same for every variant."""
    if not is_bare(text):
        return None
    return BARE_PLACEHOLDER.sub(lambda found: _marker(found[1], found[2] or "whole"), text.removesuffix("\n"))


def _marker(symbol: str, form: str) -> str:
    return f"\ufdd0{symbol} {form}\ufdd1"


@a_choice
def _rendered(variant: Variant, text: str) -> str:
    values = {symbol: _Value.of(symbol, exactly(variant.shown(symbol))) for symbol in placeholders(text)}
    try:
        return compiled(text).render(values)
    except TypeError:
        cure = "Compare a value with a number, as in {% if n == 2 %}."
        raise WorkingsError(f"Cannot fill in '{text:.40}...'.", cure, variant.template.id) from None


def _set(text: str, variant: Variant | None) -> Rich:
    shows = variant.template.shows if variant else ()
    if variant is None or "\ufdd0" not in text:
        return _static(text, shows)
    if "$" in text:
        text = _MARKER.sub(lambda found: _number_in_maths(found, variant), text)
    pieces: list[str | Math] = []
    for piece in _static(text, shows):
        if isinstance(piece, str):
            split = _MARKER.split(piece)
            pieces.append(split[0])
            for symbol, form, after in zip(split[1::3], split[2::3], split[3::3], strict=True):
                pieces += [*_values(variant, symbol, form), after]
        else:
            pieces.append(piece)
    return tuple(piece for piece in pieces if piece != "")


@lru_cache(maxsize=4096)
def _static(text: str, shows: Shows) -> Rich:
    pieces = split_maths(re.sub(r"[ \t\r\n]+", " ", text).strip())
    with showing(shows):
        return tuple(
            slashed(lay_out(each)) if isinstance(each, Expr) else each for each in pieces if each != ""
        )


def _number_in_maths(found: re.Match[str], variant: Variant) -> str:
    if found.string[: found.start()].replace("\\$", "").count("$") % 2 == 0:
        return found[0]
    if isinstance(variant, Blind):
        raise NeedsValues  # It is about to be parsed.
    return f"({_shown_number(variant, found[1])})"


def _shown_number(variant: Variant, symbol: str) -> str:
    """In the template's unit even where it was pinned in another, since the text around it assumes so."""
    if variant.template.quantities[symbol].complex:
        return str(in_form(variant.shown_complex(symbol), "rect", FIGURES))
    measure = printed_measure(variant, symbol)
    same = measure.unit == variant.template.quantities[symbol].unit
    return written_out(measure.number if same else to_figures(variant.shown(symbol), 6), measure.unit)


def _values(variant: Variant, symbol: str, form: str) -> Rich:
    quantity = variant.template.quantities[symbol]
    if not quantity.is_list or form in ("name", "unit"):
        return (_value(variant, symbol, form),)
    measure = variant.givens[symbol]
    if form == "number":
        return listed([(number_math(each),) for each in list_in(measure, quantity.unit)])
    return listed([(each,) for each in in_full(measure)])


def in_full(measure: Measure) -> list[Math]:
    """Each of its values. A list has its unit once, at the end; but money has its sign on each amount."""
    *others, last = measure.items
    unit = measure.unit if is_amount(measure.unit) else Unit()
    return [*(measure_math(each, unit) for each in others), measure_math(last, measure.unit)]


def list_in(measure: Measure, unit: Unit) -> list[str]:
    """A list's numbers: as they were printed, or converted to another unit."""
    same = (measure.unit.factor, measure.unit.offset) == (unit.factor, unit.offset)
    converted = (
        each if same else to_figures(Measure(each, measure.unit).to(unit), 6) for each in measure.items
    )
    return [written_out(each, unit) for each in converted]


def _value(variant: Variant, symbol: str, form: str) -> str | Math:
    quantity = variant.template.quantities[symbol]
    if form == "name":
        return quantity.name
    if form == "unit":
        return unit_math(quantity.unit) if quantity.unit.text else ""
    if quantity.complex:
        unit = Unit() if form == "number" else quantity.unit
        return complex_math(variant.shown_complex(symbol), unit, "rect", FIGURES)
    if form == "number":
        return number_math(_shown_number(variant, symbol))
    if words := words_for(variant, symbol) if form == "whole" else row_name(variant, symbol):
        return words
    measure = printed_measure(variant, symbol)
    return measure_math(measure.number, measure.unit)
