"""Interval arithmetic. Each function gives a span that holds every result, or raises if none does."""

import math
from itertools import pairwise, product

from workings.generator.algebra.functions import FUNCTIONS

Span = tuple[float, float]
UNBOUNDED = (ArithmeticError, ValueError)
"""What these functions raise."""

_SLACK = 1e-9
"""Keeps 0.29999999999999993 from being cut to 0.299."""
_SMALLEST = 1e-300


def third_figure(value: float) -> float:
    """One unit in the third significant figure."""
    return 10.0 ** (math.floor(math.log10(abs(value)) + _SLACK) - 2) if value else 0.0


def cut(value: float, place: float) -> float:
    return math.copysign(int(abs(value) / place + _SLACK) * place, value) if place else value


def nearest(value: float, place: float) -> float:
    return math.copysign(int(abs(value) / place + 0.5 + _SLACK) * place, value) if place else value


def roundings(span: Span) -> tuple[float, ...]:
    """What the span's ends round or cut to, at three and four figures, where that may lie outside it."""
    low, high = span
    below = third_figure(low)
    above = below if high == low else third_figure(high)
    if _SMALLEST < low <= high:
        # The common case, written out.
        under, over = below / 10, above / 10
        cuts = int(low / below + _SLACK) * below, int(low / under + _SLACK) * under
        return *cuts, int(high / above + 0.5 + _SLACK) * above, int(high / over + 0.5 + _SLACK) * over
    down, up = cut if low > 0 else nearest, nearest if high > 0 else cut
    return down(low, below), down(low, below / 10), up(high, above), up(high, above / 10)


def rounded(span: Span) -> Span:
    """The span stretched over its `roundings`."""
    low, high = span
    if not low > 0:
        ends = (*span, *roundings(span))
        return min(ends), max(ends)
    # The common case, written out: marking spends more time here than anywhere else.
    place = 10.0 ** (math.floor(math.log10(low) + _SLACK) - 2)
    below = int(low / place + _SLACK) * place
    if high > 1000 * place:
        place = third_figure(high)
    steps = high / place + _SLACK
    third, fourth = int(steps + 0.5) * place, int(steps * 10 + 0.5) * place / 10
    above = third if third > fourth else fourth
    return below if below < low else low, above if above > high else high


def whole(span: Span) -> Span:
    return float(round(span[0])), float(round(span[1]))


def widened(span: Span, share: float) -> Span:
    return span[0] - share * abs(span[0]), span[1] + share * abs(span[1])


def scaled(span: Span, factor: float, offset: float = 0.0) -> Span:
    low, high = span[0] * factor + offset, span[1] * factor + offset
    return (low, high) if factor >= 0 else (high, low)


def negate(span: Span) -> Span:
    return -span[1], -span[0]


def add(left: Span, right: Span) -> Span:
    return left[0] + right[0], left[1] + right[1]


def multiply(left: Span, right: Span) -> Span:
    (a, b), (c, d) = left, right
    if a >= 0 and c >= 0:
        return a * c, b * d
    corners = a * c, a * d, b * c, b * d
    return min(corners), max(corners)


def divide(top: Span, bottom: Span) -> Span:
    if top[0] >= 0 and 0 < bottom[0] <= bottom[1]:
        return top[0] * (1 / bottom[1]), top[1] * (1 / bottom[0])
    if bottom[0] <= 0 <= bottom[1]:
        raise ZeroDivisionError
    return multiply(top, (1 / bottom[1], 1 / bottom[0]))


def power(base: Span, exponent: Span) -> Span:
    low, high = base
    if low > 0 and exponent[0] == exponent[1] > 0:
        return low ** exponent[0], high ** exponent[0]
    if low < 0 <= high and (exponent[0] != exponent[1] or exponent[0] % 1):
        low = 0.0
    bases = (low, 0.0, high) if low < 0 < high else (low, high)
    results = [math.pow(x, y) for x in bases for y in exponent]
    return min(results), max(results)


def call(name: str, *arguments: Span) -> Span:
    function = FUNCTIONS[name]
    if len(arguments) == 1:
        results = list(map(function.value, function.extremes(*arguments[0])))
        return min(results), max(results)
    results = [function.value(*point) for point in product(*(function.extremes(*span) for span in arguments))]
    return min(results), max(results)


def merged(spans: list[Span], limit: int | None = None) -> list[Span]:
    """Sorted and disjoint. Past `limit` spans the smallest gaps are closed, so that no value is lost."""
    if len(spans) < 2:
        return spans
    spans = sorted(spans)
    lows, highs = [spans[0][0]], []
    reach = spans[0][1]
    for low, high in spans:
        if low - reach > 1e-12 * abs(low):
            lows.append(low)
            highs.append(reach)
        if high > reach:
            reach = high
    if limit is None or len(lows) <= limit:
        return list(zip(lows, [*highs, reach], strict=True))
    widest = sorted(range(len(highs)), key=lambda gap: highs[gap] - lows[gap + 1])[: limit - 1]
    widest.sort()
    starts = [lows[0], *(lows[gap + 1] for gap in widest)]
    return list(zip(starts, [*(highs[gap] for gap in widest), reach], strict=True))


def divided(span: Span, count: int) -> list[Span]:
    low, high = span
    return list(pairwise(low + (high - low) * index / count for index in range(count + 1)))


def clipped(spans: list[Span], bound: Span) -> list[Span]:
    return [(max(span[0], bound[0]), min(span[1], bound[1])) for span in spans if overlap(span, bound)]


def overlap(left: Span, right: Span) -> bool:
    return left[0] <= right[1] and right[0] <= left[1]
