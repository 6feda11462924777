"""What counts as equal to a value, before any allowance for rounding along the way."""

from workings.generator.acceptance.spans import Span, nearest, third_figure
from workings.generator.model.template import Quantity, Tolerance

BAND = 0.002
"""The allowance round a result that honest rounding reaches."""
EDGE = 1e-9
"""An answer on the very edge is inside, whatever floating point makes of it."""
_ZERO_SHARE = 0.001


def is_zero(value: float, quantity: Quantity) -> bool:
    return abs(value) <= EDGE * abs(quantity.typical)


def tolerated(value: float, quantity: Quantity, tolerance: Tolerance) -> Span:
    """The answers that agree with `value`. All are in the shown unit."""
    low = high = value
    if quantity.count:
        margin = EDGE * abs(value)
    elif tolerance.kind == "absolute":
        margin = tolerance.amount + EDGE * abs(value)
    elif (size := abs(value)) <= EDGE * abs(quantity.typical):
        margin = _ZERO_SHARE * abs(quantity.typical)
    elif tolerance.kind == "relative":
        margin = (tolerance.amount + EDGE) * size
    else:
        place = third_figure(value) * 10 ** (3 - tolerance.amount)
        low, high = sorted((value, nearest(value, place)))
        margin = place / 2
    margin *= 1 + EDGE
    return low - margin, high + margin


def band(tolerance: Tolerance) -> float:
    return tolerance.amount if tolerance.amount < BAND and tolerance.kind == "relative" else BAND
