"""Which slips fit an answer, and whether chance could have done as well."""

import math
from collections.abc import Iterable, Sequence

from workings.generator.acceptance.spans import third_figure
from workings.grader.marking.slips.model import COSTING_ONCE, FUNCTION, POWER, RADIUS, TERM, TERM_SIGN, Slip
from workings.grader.parsing.model import Candidate

_CHANCE = 0.025
"""The most often that a number picked blindly, of about the answer's size, may fit some slip as closely."""
_RARITY = {
    **dict.fromkeys((TERM, *COSTING_ONCE), 0),
    **dict.fromkeys((RADIUS, TERM_SIGN, POWER, FUNCTION), 1),
}
"""A slip is weighed among those that are at least as common, so that a crowd of rare ones does not hide it."""
_FURTHEST = 0.01
_MOST_PADDING = 0.0051
"""Half a unit of the third figure is never a greater share of a number."""
_DRIFT = 0.003
"""What rounding along the way usually does to a value."""
_CAREFUL = 0.001
_NEAR, _FAR = math.log(1.25), math.log(4)
_ALIKE = 0.002
_OUTLANDISH = 100

SlipValue = tuple[float, Slip]
"""What a slip gives, in the unit shown."""


def any_may_fit(values: Iterable[float], typed: Candidate, answer: float) -> bool:
    """False for most answers, and then `fitting` would find none."""
    reach = abs(typed.last_place) / 2 + (_FURTHEST + _MOST_PADDING) * abs(answer)
    low, high = answer - reach, answer + reach
    return bool([value for value in values if low <= value <= high])


def fitting(results: Sequence[SlipValue], typed: Candidate, answer: float, key: float) -> list[SlipValue]:
    """The nearest to the answer first, and then each that rounding cannot tell from it."""
    if not answer:
        return []
    blur = _blur(typed, answer)
    reach = blur + _FURTHEST * abs(answer)
    # Where a slip changes little, an answer that is merely a little out must not be put down to it.
    near = [
        each
        for each in results
        if -reach <= answer - each[0] <= reach and abs(answer - each[0]) <= abs(each[0] - key) / 3
    ]
    if not near:
        return []
    near.sort(key=lambda each: abs(answer - each[0]))
    return [
        each
        for each in near
        if abs(answer - each[0]) <= max(blur + _DRIFT * abs(answer), 2 * abs(answer - near[0][0]))
    ]


def is_beyond_chance(
    fits: Sequence[SlipValue], results: Sequence[SlipValue], typed: Candidate, answer: float
) -> bool:
    """A match counts for more the closer it is, the more figures were typed, and the fewer slips lie about it."""
    miss = max(abs(answer - fits[0][0]), _blur(typed, answer)) / abs(answer)
    rarity = min(map(_rarity, fits))
    return 2 * miss * _density([each for each in results if _rarity(each) <= rarity], answer) <= _CHANCE


def is_close(value: float, typed: Candidate, answer: float) -> bool:
    """Whether the answer is the value to the figures typed, give or take careful rounding."""
    return not answer or abs(answer - value) <= _blur(typed, answer) + _CAREFUL * abs(answer)


def is_outlandish(answer: float, key: float) -> bool:
    """Blind answers are spread so thinly this far from the key that even a loose match is not chance."""
    return bool(answer and key) and not 1 / _OUTLANDISH < abs(answer / key) < _OUTLANDISH


def _rarity(result: SlipValue) -> int:
    return _RARITY.get(result[1].misstep.cause, 2)


def _density(results: Sequence[SlipValue], answer: float) -> float:
    """Distinct values to a unit of the logarithm: the mean of that close by and that further round."""
    places = {
        round(math.log(value / answer) / _ALIKE) for value, _ in results if 0 < value / answer < math.inf
    }
    counts = ((sum(abs(place) * _ALIKE <= span for place in places), span) for span in (_NEAR, _FAR))
    return sum(count / (2 * span) for count, span in counts) / 2


def _blur(typed: Candidate, answer: float) -> float:
    """Half a unit of the last figure. The zeros of 25100 are not taken for figures."""
    third = third_figure(answer)
    is_padded = typed.last_place and math.isclose(answer / third, round(answer / third), abs_tol=1e-9)
    return max(typed.last_place, third if is_padded else 0) / 2
