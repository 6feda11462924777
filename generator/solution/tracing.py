"""Writes a question out once for all the variants that differ only in their digits.

The usual code is run on a blind variant, which has no values. All that it learns of the real one comes through
functions marked `a_number` or `a_choice`. A number comes back as a blank; a choice comes back as it is. The
result serves every variant that makes the same choices. Code that reads a value in any other way raises
`NeedsValues`, and the question is then written out for each variant as usual.
"""

import re
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cache, wraps
from itertools import count
from operator import itemgetter
from typing import Any, Generic, TypeVar, cast

from workings.generator.common.errors import WorkingsError
from workings.generator.model.variant import Variant
from workings.generator.notation.shows import showing, shows_in_force
from workings.generator.notation.stencil import blank
from workings.generator.units import Measure

T = TypeVar("T")
F = TypeVar("F", bound=Callable[..., Any])
_MOST_RESULTS = 200
_MOST_SIZES = 2048
_SCIENTIFIC = re.compile(r"(-?)(\d+(?:\.\d+)?)(e-?\d+)?")
_ALL_PLAIN = re.compile(r"\d+(?:\.\d+)?(?: \d+(?:\.\d+)?)*")
_PLAIN = ("", "")


class NeedsValues(Exception):
    pass


class Facts:
    """One real variant, and the numbers that have been asked of it."""

    def __init__(self, variant: Variant) -> None:
        self.variant = variant
        self.numbers: list[str] = []
        """The digits for each blank."""

    def frames_of(self, numbers: list[str]) -> Sequence[tuple[str, str] | str]:
        if _ALL_PLAIN.fullmatch(" ".join(numbers)):
            self.numbers += numbers
            return [_PLAIN] * len(numbers)
        return [self.frame_of(number) for number in numbers]

    def frame_of(self, number: str) -> tuple[str, str] | str:
        """Files its digits. Its sign and power of ten bear on the brackets, so they count as a choice."""
        if number.replace(".", "", 1).isdigit() and number[0] != "." != number[-1]:
            self.numbers.append(number)
            return _PLAIN
        found = _SCIENTIFIC.fullmatch(number)
        if found is None or found[2] == "1":
            return number
        self.numbers.append(found[2])
        return found[1], found[3] or ""


Query = Callable[[Facts], Any]


class Transcript:
    """What was asked of one variant, in order, and the answers."""

    def __init__(self, variant: Variant) -> None:
        self.facts = Facts(variant)
        self.asked: list[tuple[Query, object]] = []
        self._blanks: dict[object, str] = {}

    def choice(self, query: Callable[[Facts], T]) -> T:
        answer = query(self.facts)
        self.asked.append((query, answer))
        return answer

    def number(self, find: Callable[[Variant, str], str], symbol: str) -> str:
        if (key := (find, symbol)) not in self._blanks:
            frame = self.choice(lambda facts: facts.frame_of(find(facts.variant, symbol)))
            last = len(self.facts.numbers) - 1
            self._blanks[key] = frame if isinstance(frame, str) else blank(last).join(frame)
        return self._blanks[key]


class Hidden(Mapping[str, float]):
    def __getitem__(self, symbol: str) -> float:
        raise NeedsValues

    def __iter__(self) -> Iterator[str]:
        raise NeedsValues

    def __len__(self) -> int:
        raise NeedsValues


@dataclass(frozen=True, eq=False)
class Blind(Variant):
    trace: Transcript = field(kw_only=True)

    def case(self, verdict: str, values: Mapping[str, float] | None = None) -> int:
        return self.trace.choice(lambda facts: facts.variant.case(verdict, values))


def _blind(variant: Variant, trace: Transcript) -> Blind:
    givens, quantities = dict(variant.givens), variant.template.quantities
    drawn = [symbol for symbol, measure in givens.items() if measure != quantities[symbol].value]
    places = count(len(trace.facts.numbers))
    frames = trace.choice(lambda facts: facts.frames_of([facts.variant.givens[s].number for s in drawn]))
    for symbol, frame in zip(drawn, frames, strict=True):
        number = frame if isinstance(frame, str) else blank(next(places)).join(frame)
        givens[symbol] = Measure(number, givens[symbol].unit)
    return Blind(
        variant.template, givens, Hidden(), variant.roots, variant.orders, (), variant.wording, trace=trace
    )


def _likeness(variant: Variant) -> tuple[object, ...]:
    """All that a blind variant shows of the real one."""
    quantities = variant.template.quantities
    givens = [
        (fixed := quantities[symbol].value) is measure or (fixed and fixed == measure) or measure.unit.text
        for symbol, measure in variant.givens.items()
    ]
    return variant.roots, tuple(variant.orders.items()), variant.wording, givens


def a_choice(function: F) -> F:
    """For a function of a variant whose result is the same for many."""

    @wraps(function)
    def asked(variant: Variant, *arguments: object) -> Any:
        if isinstance(variant, Blind):
            return variant.trace.choice(lambda facts: function(facts.variant, *arguments))
        return function(variant, *arguments)

    return cast(F, asked)


def a_number(function: Callable[[Variant, str], str]) -> Callable[[Variant, str], str]:
    """For a function of a variant and a symbol that gives a number, which is only to be printed."""

    @wraps(function)
    def asked(variant: Variant, symbol: str) -> str:
        if isinstance(variant, Blind):
            return variant.trace.number(function, symbol)
        return function(variant, symbol)

    return asked


def by_size(blanks: Sequence[int], measure: Callable[[Sequence[str]], T]) -> Callable[[Sequence[str]], T]:
    """`measure` must depend only on how long the numbers of these blanks are, and on which have a point.

    As they grow, it must never come back to a result that it has left.
    """
    own = itemgetter(*blanks or [0], *blanks[:1])  # Of one index it would give no tuple.
    enough = max(blanks, default=0) + 1
    between: dict[tuple[int, int], list[T]] = {}
    known: dict[tuple[int, ...], T] = {}

    @cache
    def with_all(number: str) -> T:
        return measure([number] * enough)

    def measured(numbers: Sequence[str]) -> T:
        texts = own(numbers) if blanks else ("0",)
        lengths = sorted(map(len, texts))
        least, most = ends = lengths[0], lengths[-1]
        if ends not in between:
            narrow, wide = with_all("0" * least), with_all("0.".ljust(most, "0"))
            between[ends] = [narrow] if narrow == wide else []
        if certain := between[ends]:
            return certain[0]
        sizes = (*map(len, texts), *map(str.isdigit, texts))
        if sizes not in known:
            if len(known) >= _MOST_SIZES:
                known.clear()
            known[sizes] = measure(numbers)
        return known[sizes]

    return measured


@dataclass(slots=True)
class _Fork:
    query: Query
    ways: list[tuple[object, Any]] = field(default_factory=list)
    """Each answer, and the next fork or the result."""


class Traced(Generic[T]):
    """The results of `write` for one template, filed by the choices that led to each."""

    def __init__(self, write: Callable[[Variant], T]) -> None:
        self._write = write
        self._start = _Fork(lambda facts: _likeness(facts.variant))
        self._count = 0

    def __call__(self, variant: Variant) -> tuple[T | None, list[str]]:
        """What was written, and the digits for its blanks. None where it must be written as usual."""
        if variant.template.shows == shows_in_force():
            return self._followed(variant)
        with showing(variant.template.shows):
            return self._followed(variant)

    def _followed(self, variant: Variant) -> tuple[T | None, list[str]]:
        facts = Facts(variant)
        at: Any = self._start
        while type(at) is _Fork:
            answer = at.query(facts)
            for expected, onward in at.ways:
                if answer == expected:
                    at = onward
                    break
            else:
                return self._traced(variant) if self._count < _MOST_RESULTS else (None, [])
        return at, facts.numbers

    def _traced(self, variant: Variant) -> tuple[T | None, list[str]]:
        trace = Transcript(variant)
        trace.choice(self._start.query)
        result: T | None
        try:
            result = self._write(_blind(variant, trace))
        except (
            NeedsValues,
            ValueError,
            ArithmeticError,
            WorkingsError,
        ):  # A blank does not read as a number.
            result = None
        self._count += 1
        self._file(trace.asked, result)
        return result, trace.facts.numbers

    def _file(self, asked: list[tuple[Query, object]], result: T | None) -> None:
        """The same answers lead to the same next query, so a trace follows known forks until it leaves them."""
        fork, shared = self._start, 0
        while known := [onward for expected, onward in fork.ways if expected == asked[shared][1]]:
            if type(known[0]) is not _Fork:
                return
            fork, shared = known[0], shared + 1
        onward: Any = result
        for query, answer in reversed(asked[shared + 1 :]):
            onward = _Fork(query, [(answer, onward)])
        fork.ways.append((asked[shared][1], onward))
