"""Numbers as people write them: to significant figures, with halves rounded away from zero."""

from decimal import ROUND_HALF_UP, Context, Decimal
from functools import cache, lru_cache

NOISE = 1e-11
"""Relative differences below this come from floating point, not from the problem."""
_NUDGE = 1 + 1e-13
"""Sends an exact half away from zero, whichever side of it the float lies."""
_FORMS = [f"%#.{figures}g" for figures in range(11)]


def to_figures(value: float, figures: int, *, keep_zeros: bool = False) -> str:
    """`0.01901`, `2797`, `1.500e-5`. Zeros at the end stay unless the value is exact without them."""
    if value == 0:
        return "0"
    is_plain = 1e-4 <= abs(value) < 999_999
    if is_plain and (clear := _clear_of_a_half(value, figures)) and (keep_zeros or clear[-1] != "0"):
        return clear
    text = f"{value:.12g}"
    if is_plain and not keep_zeros and (rounded_text := _plainly(text, figures)):
        return rounded_text
    full = Decimal(text)
    rounded = _context(figures).plus(full)
    if keep_zeros:
        return _spell(rounded.quantize(Decimal(1).scaleb(rounded.adjusted() - figures + 1)))
    return _spell(rounded.normalize() if rounded == full else rounded)


def round_to_figures(value: float, figures: int) -> float:
    return float("%.*g" % (figures, value * _NUDGE))  # noqa: UP031 (twice as quick)


def rounded_digits(value: float, figures: int) -> str:
    """What `round_to_figures` gives, with a point and all its zeros, in Python's own spelling."""
    return "%#.*g" % (figures, value * _NUDGE)  # noqa: UP031


@lru_cache(maxsize=4096)
def exactly(value: float) -> str:
    """The value without its floating-point noise: `0.3` for 0.1 + 0.2."""
    return to_figures(value, 12)


def plain_number(value: float) -> str:
    """For files that programs read: ten figures, in a form that any spreadsheet takes."""
    return f"{value + 0.0:.10g}"


def _clear_of_a_half(value: float, figures: int) -> str:
    """With its zeros. Empty where noise could tip the rounding, or the figures stop before the point."""
    form = _FORMS[figures] if figures < len(_FORMS) else ""
    text = form and form % (value * (1 + NOISE))
    return "" if not text or "e" in text or text != form % (value * (1 - NOISE)) else text.removesuffix(".")


def _plainly(text: str, figures: int) -> str:
    """Most numbers need no `Decimal`. Empty for a half, or where the figures stop before the point."""
    digits = text.replace(".", "").lstrip("-0")
    if len(digits) <= figures:
        return text
    if digits[figures:].rstrip("0") == "5":
        return ""
    rounded = f"{float(text):#.{figures}g}"
    return "" if "e" in rounded else rounded.removesuffix(".")


@cache
def _context(figures: int) -> Context:
    return Context(prec=figures, rounding=ROUND_HALF_UP)


def _spell(number: Decimal) -> str:
    if -4 <= number.adjusted() < 6:
        return f"{number:f}"
    return f"{number:e}".replace("e+", "e")
