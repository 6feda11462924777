"""Finds students whose wrong answers are the right ones for one particular classmate's paper.

A classmate's numbers are drawn independently of all that an honest student does, question by question. So the
chance of a match is a product over questions: the share of variants whose keys lie as near to the same
answers. Within a question the parts depend on each other, so that share is counted, never multiplied out.
"""

import math
from bisect import bisect_left, bisect_right
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from workings.generator.drawing import draw_variant
from workings.generator.errors import WorkingsError
from workings.grader.results import Item, Problem, Results, WrongAnswer

NEARNESS = 0.006
"""A match is within this share of the key: a little more than rounding to three figures moves it."""
LISTED_BELOW = 0.01
"""The chance of so good a match anywhere in an honest class."""
_SLICES = 512
_RAREST = 0.002
_EXTRA_DRAWS = (250, 1000, 4000)
_MOST_RIVALS = 3


@dataclass(frozen=True)
class Likeness:
    student: int
    classmate: int
    matches: tuple[tuple[WrongAnswer, float], ...]
    """Each wrong answer that matches, with the classmate's key."""
    wrong: int
    """How many wrong numbers the student gave in all."""
    chance: float


def find_likenesses(results: Results) -> list[Likeness]:
    """The least likely first."""
    search = _Search(results)
    found = (search.best_for(student, wrong) for student, wrong in results.wrong_answers.items())
    return sorted(filter(None, found), key=lambda likeness: likeness.chance)


def _band(value: float) -> tuple[float, float]:
    margin = abs(value) * NEARNESS
    return value - margin, value + margin


class _Keys:
    """One part's keys in order. A set of students is the bits of an int, so a class is one operation."""

    def __init__(self, item: Item, papers: int) -> None:
        self._item = item
        order = sorted(range(len(item.keys)), key=item.keys.__getitem__)
        self._sorted = [item.keys[at] for at in order]
        self._step = len(order) // _SLICES + 1
        self._up_to = [0]
        bits = bytearray(papers // 8 + 1)
        for start in range(0, len(order), self._step):
            for at in order[start : start + self._step]:
                byte, bit = divmod(item.holders[at], 8)
                bits[byte] |= 1 << bit
            self._up_to.append(int.from_bytes(bits, "little"))

    def span(self, value: float) -> tuple[int, int]:
        low, high = _band(value)
        return bisect_left(self._sorted, low), bisect_right(self._sorted, high)

    def holders(self, first: int, last: int) -> int:
        """Those in a span, and in a big class a few on either side."""
        return self._up_to[-(-last // self._step)] ^ self._up_to[first // self._step]

    def key_of(self, student: int) -> float:
        return self._item.keys[bisect_left(self._item.holders, student)]


class _Search:
    def __init__(self, results: Results) -> None:
        self._papers = len(results.standings)
        self._pairs = max(self._papers - 1, 1) * sum(
            len(wrong) > 1 for wrong in results.wrong_answers.values()
        )
        self._keys = {item: _Keys(item, self._papers) for item in results.items if item.keys}
        self._drawn: dict[Problem, list[dict[str, float]]] = {}

    def best_for(self, student: int, wrong: Sequence[WrongAnswer]) -> Likeness | None:
        spans = [(answer, *self._keys[answer.item].span(answer.value)) for answer in wrong]
        spans = [(answer, first, last) for answer, first, last in spans if last > first]
        # At best the parts are independent. That bound rules out nearly everyone at no cost.
        rarity = {answer: max((last - first - 1) / self._papers, _RAREST) for answer, first, last in spans}
        if len(spans) < 2 or self._pairs * math.prod(rarity.values()) > LISTED_BELOW:
            return None
        holders = {answer: self._keys[answer.item].holders(first, last) for answer, first, last in spans}
        found = []
        for classmate in _most_often_in(list(holders.values()), student):
            keyed = [
                (a, self._keys[a.item].key_of(classmate))
                for a, bits in holders.items()
                if bits >> classmate & 1
            ]
            matches = tuple((a, key) for a, key in keyed if abs(key - a.value) <= NEARNESS * abs(a.value))
            matched = [answer for answer, _ in matches]
            trials = self._pairs * _ways_to_match(wrong, matched)
            if len(matches) > 1 and trials * math.prod(map(rarity.__getitem__, matched)) < LISTED_BELOW:
                chance = self._chance(matched, holders, trials)
                found.append(Likeness(student, classmate, matches, len(wrong), chance))
        return min(
            (one for one in found if one.chance < LISTED_BELOW), key=lambda one: one.chance, default=None
        )

    def _chance(self, matched: list[WrongAnswer], holders: dict[WrongAnswer, int], trials: int) -> float:
        """A class is a small sample of a question's variants, so where it cannot tell, more are drawn."""
        counts = []
        for problem, answers in _by_problem(matched).items():
            common = -1
            for answer in answers:
                common &= holders[answer]
            counts.append((problem, answers, common.bit_count(), len(answers[0].item.keys)))
        chance = trials * math.prod(hits / self._papers for _, _, hits, _ in counts)
        for extra in _EXTRA_DRAWS:
            at_best = trials * math.prod(
                self._share(hits, held, _EXTRA_DRAWS[-1]) for _, _, hits, held in counts
            )
            if chance < LISTED_BELOW or at_best > LISTED_BELOW:
                break
            more = [
                (self._hits_among(extra, problem, answers), hits, held)
                for problem, answers, hits, held in counts
            ]
            chance = trials * math.prod(
                self._share(hits + new, held, drawn) for (new, drawn), hits, held in more
            )
            hopeful = (self._share(hits + new, held, _EXTRA_DRAWS[-1]) for (new, _), hits, held in more)
            if trials * math.prod(hopeful) > LISTED_BELOW:
                break
        return chance

    def _share(self, hits: int, held: int, drawn: int) -> float:
        """Of all papers, where `held` have the problem and `drawn` more variants of it were tried."""
        return hits / (held + drawn) * held / self._papers

    def _hits_among(self, count: int, problem: Problem, answers: list[WrongAnswer]) -> tuple[int, int]:
        """How many of `count` fresh variants match, and how many could be drawn."""
        drawn, member = self._drawn.setdefault(problem, []), problem.member
        symbols = [item.part.symbol for item in problem.items if item.keys]
        try:
            while len(drawn) < count:
                variant = draw_variant(member.template, f"chance {len(drawn)}", member.pinned)
                drawn.append({symbol: variant.shown(symbol) for symbol in symbols})
        except WorkingsError:
            pass  # A corrected template need not be able to draw.
        bands = [(answer.item.part.symbol, *_band(answer.value)) for answer in answers]
        sample = drawn[:count]
        return sum(all(low <= keys[s] <= high for s, low, high in bands) for keys in sample), len(sample)


def _most_often_in(sets: list[int], but: int) -> Iterator[int]:
    """A few of the members that most of the sets share, counted in binary for all members at once."""
    digits: list[int] = []
    for carry in sets:
        for place, digit in enumerate(digits):
            digits[place], carry = digit ^ carry, digit & carry
        if carry:
            digits.append(carry)
    best = ~(1 << but)
    for digit in reversed(digits):
        best = best & digit or best
    for _ in range(_MOST_RIVALS):
        if best > 0:
            member = best.bit_length() - 1
            best ^= 1 << member
            yield member


def _by_problem(answers: Sequence[WrongAnswer]) -> dict[Problem, list[WrongAnswer]]:
    grouped: dict[Problem, list[WrongAnswer]] = {}
    for answer in answers:
        grouped.setdefault(answer.item.problem, []).append(answer)
    return grouped


def _ways_to_match(wrong: Sequence[WrongAnswer], matched: Sequence[WrongAnswer]) -> int:
    """How many other choices among the wrong answers would have looked as striking."""
    offered, taken = _by_problem(wrong), _by_problem(matched)
    within = math.prod(math.comb(len(offered[problem]), len(answers)) for problem, answers in taken.items())
    return math.comb(len(offered), len(taken)) * within
