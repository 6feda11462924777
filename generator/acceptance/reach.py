"""Three ways to follow the values that a calculation can reach, behind one set of operations."""

import math
from collections.abc import Callable, Iterable, Sequence
from functools import partial
from itertools import product, starmap
from typing import Generic, TypeVar

from workings.generator.acceptance import spans
from workings.generator.acceptance.spans import Span

T = TypeVar("T")
Unary = Callable[[Span], Span]
Binary = Callable[[Span, Span], Span]

_MAX_SPANS = 16


class Reach(Generic[T]):
    """`T` holds the values. Operations on spans are lifted to it."""

    def of(self, parts: Sequence[Span]) -> T:
        raise NotImplementedError

    def point(self, value: float) -> T:
        raise NotImplementedError

    def parts(self, values: T) -> list[Span]:
        raise NotImplementedError

    def unary(self, operation: Unary) -> Callable[[T], T]:
        raise NotImplementedError

    def binary(self, operation: Binary) -> Callable[[T, T], T]:
        raise NotImplementedError

    def rounded(self, values: T, /) -> T:
        """The values, and what they round or cut to at three and four figures."""
        raise NotImplementedError

    def either(self, exact: float, *approximations: float) -> T:
        return self.of([(value, value) for value in (exact, *approximations)])

    def rounded_in(self, values: T, factor: float, offset: float = 0.0) -> T:
        """As `rounded`, and also in another unit, whose numbers are `value * factor + offset`."""
        there = self.unary(partial(spans.scaled, factor=factor, offset=offset))
        back = self.unary(partial(spans.scaled, factor=1 / factor, offset=-offset / factor))
        return self.of(self.parts(self.rounded(values)) + self.parts(back(self.rounded(there(values)))))


class _Hull(Reach[Span]):
    """One span round them all: quick, and enough to rule most answers out. Raises where there is no bound."""

    def of(self, parts: Sequence[Span]) -> Span:
        lows, highs = zip(*parts, strict=True)
        return min(lows), max(highs)

    def point(self, value: float) -> Span:
        return value, value

    def parts(self, values: Span) -> list[Span]:
        return [values]

    def unary(self, operation: Unary) -> Unary:
        return operation

    def binary(self, operation: Binary) -> Binary:
        return operation

    rounded = staticmethod(spans.rounded)

    def rounded_in(self, values: Span, factor: float, offset: float = 0.0) -> Span:
        low, high = self.rounded(values)
        there = self.rounded(spans.scaled(values, factor, offset))
        below, above = spans.scaled(there, 1 / factor, -offset / factor)
        return below if below < low else low, above if above > high else high


class _Unrounded(_Hull):
    """For strict marking: nothing is rounded, but an earlier answer still stands for what rounds to it."""

    def rounded(self, values: Span, /) -> Span:
        return values

    def either(self, exact: float, *approximations: float) -> Span:
        return exact, exact


class _Sets(Reach[list[Span]]):
    """A few disjoint spans, most of them points. A combination that has no result is left out."""

    def of(self, parts: Sequence[Span]) -> list[Span]:
        return spans.merged(list(parts), _MAX_SPANS)

    def point(self, value: float) -> list[Span]:
        return [] if math.isnan(value) else [(value, value)]

    def parts(self, values: list[Span]) -> list[Span]:
        return values

    def unary(self, operation: Unary) -> Callable[[list[Span]], list[Span]]:
        return lambda values: self._results(operation, zip(values))

    def binary(self, operation: Binary) -> Callable[[list[Span], list[Span]], list[Span]]:
        return lambda left, right: self._results(operation, product(left, right))

    def rounded(self, values: list[Span]) -> list[Span]:
        points = {point for span in values for point in spans.roundings(span)}
        return spans.merged([*values, *zip(points, points, strict=True)], _MAX_SPANS)

    def _results(self, operation: Callable[..., Span], operands: Iterable[tuple[Span, ...]]) -> list[Span]:
        results, remaining = list[Span](), starmap(operation, operands)
        while True:
            try:
                # After one that has no result, this goes on with the next.
                results.extend(remaining)
            except spans.UNBOUNDED:
                continue
            return spans.merged([each for each in results if math.isfinite(each[1] - each[0])], _MAX_SPANS)


HULL: Reach[Span] = _Hull()
UNROUNDED: Reach[Span] = _Unrounded()
SETS: Reach[list[Span]] = _Sets()
