"""Facility and discrimination of each part, and whether the luck of the draw changed anyone's marks."""

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import groupby, pairwise
from statistics import NormalDist, StatisticsError, correlation, fmean, linear_regression

from workings.grader.cohort.results import PartResults, Problem, Results, Standing

FEWEST_TO_COMPARE = 10
BY_VERSION = "the version"
_FALSE_ALARMS = 0.05
"""The chance that any group at all is called harder, when none is."""
_SMALLEST_GAP = 0.03
_MOST_VALUES = 6


@dataclass(frozen=True)
class ComparedGroup:
    name: str
    students: int
    facility: float
    gap: float
    """How much more of the marks they got than their marks on the other questions predict."""
    error: float
    """The standard error of `gap`."""


@dataclass(frozen=True)
class Comparison:
    """Groups of students who had different versions of a question."""

    problem: Problem
    given: str
    """The symbol by which variants are grouped; empty for the members of a pool; or `BY_VERSION`."""
    groups: tuple[ComparedGroup, ...]
    differs: bool = False


def facility(item: PartResults) -> float | None:
    """The mean share of the part's marks that students got."""
    return fmean(item.marks) / item.part.marks if item.marks and item.part.marks else None


def discrimination(item: PartResults, standings: Sequence[Standing]) -> float | None:
    """The correlation between marks on the part and marks on the rest of the paper."""
    pairs = zip(item.students, item.marks, strict=True)
    rest = [item.problem.rest(student, marks, standings) for student, marks in pairs]
    if len(rest) < 3 or max(rest) - min(rest) < 1e-5 or min(item.marks) == max(item.marks):
        return None
    return correlation(item.marks, rest)


def comparisons(results: Results) -> list[Comparison]:
    """Each pool by its members, and each problem by each of its drawn givens, or else by its versions."""
    found = [entry for entry in _groupings(results) if len(entry[2]) > 1]
    tests = sum(len(groups) for _, _, groups in found)
    limit = NormalDist().inv_cdf(1 - _FALSE_ALARMS / (2 * max(tests, 1)))
    return [
        Comparison(problem, given, groups, any(_stands_out(group, limit) for group in groups))
        for problem, given, groups in found
    ]


def _groupings(results: Results) -> Iterator[tuple[Problem, str, tuple[ComparedGroup, ...]]]:
    for _, members in groupby(results.problems, key=lambda problem: problem.places):
        shares = {problem: _shares(problem) for problem in members}
        first = next(iter(shares))
        # With `pick` above one, a student is in several groups.
        gaps = dict(zip(shares, _gaps(shares, results.standings), strict=True))
        earned = {p: {student: got / most for student, (got, most) in shares[p].items()} for p in shares}
        if first.in_pool:
            named = [(p.member.template.title, list(shares[p]), gaps[p], earned[p]) for p in shares]
            yield first, "", _groups(named)
        for problem, own in shares.items():
            has_versions = results.scheme.record.versions
            for symbol, bands in _versions(own, results.standings) if has_versions else _bands(problem, own):
                named = [(name, students, gaps[problem], earned[problem]) for name, students in bands]
                yield problem, symbol, _groups(named)


def _stands_out(group: ComparedGroup, limit: float) -> bool:
    return group.students >= FEWEST_TO_COMPARE and abs(group.gap) > max(limit * group.error, _SMALLEST_GAP)


def _shares(problem: Problem) -> dict[int, tuple[float, float]]:
    """For each student, the marks that they got on the problem and the marks that it had."""
    sums: dict[int, tuple[float, float]] = {}
    for item in problem.items:
        if out_of := item.part.marks:
            for student, marks in zip(item.students, item.marks, strict=True):
                got, most = sums.get(student, (0.0, 0.0))
                sums[student] = got + marks, most + out_of
    return sums


def _gaps(
    by_problem: Mapping[Problem, Mapping[int, tuple[float, float]]], standings: Sequence[Standing]
) -> list[dict[int, float]]:
    """Each student's share of a question's marks, less what a line through the rest of the paper predicts."""
    members = by_problem.values()
    rest = [p.rest(s, got, standings) for p, shares in by_problem.items() for s, (got, _) in shares.items()]
    share = [got / most for shares in members for got, most in shares.values()]
    if not share:
        return [{} for _ in members]
    try:
        slope, intercept = linear_regression([round(marks, 6) for marks in rest], share)
    except StatisticsError:
        slope, intercept = 0.0, fmean(share)
    gaps = (y - slope * x - intercept for x, y in zip(rest, share, strict=True))
    return [{student: next(gaps) for student in shares} for shares in members]


def _versions(
    graded: Mapping[int, object], standings: Sequence[Standing]
) -> Iterator[tuple[str, list[tuple[str, list[int]]]]]:
    """A version's givens go together, so none can be blamed alone."""
    students: dict[str, list[int]] = {}
    for student in graded:
        students.setdefault(standings[student].version, []).append(student)
    yield BY_VERSION, sorted(students.items())


def _bands(
    problem: Problem, graded: Mapping[int, object]
) -> Iterator[tuple[str, list[tuple[str, list[int]]]]]:
    """For each drawn given, the students by its value, or by thirds of its range if it has many."""
    by_pair: dict[str, list[int]] = {}
    for student, numbers in problem.sitters:
        if student in graded:
            for pair in numbers.split():
                by_pair.setdefault(pair, []).append(student)
    by_symbol: dict[str, list[tuple[str, list[int]]]] = {}
    for pair, students in by_pair.items():
        symbol, _, number = pair.partition("=")
        if "," not in number:  # A list has no one value to compare by.
            by_symbol.setdefault(symbol, []).append((number, students))
    for symbol, values in by_symbol.items():
        values.sort(key=lambda value: float(value[0]))
        if len(values) > _MOST_VALUES:
            values = _in_thirds(values)
        yield symbol, values


def _groups(
    named: Sequence[tuple[str, list[int], Mapping[int, float], Mapping[int, float]]],
) -> tuple[ComparedGroup, ...]:
    present = [
        (name, list(map(gaps.__getitem__, students)), students, shares)
        for name, students, gaps, shares in named
        if students
    ]
    count = sum(len(gaps) for _, gaps, _, _ in present)
    if len(present) < 2:
        return ()
    mean = sum(sum(gaps) for _, gaps, _, _ in present) / count
    variance = max(sum(math.hypot(*gaps) ** 2 for _, gaps, _, _ in present) / count - mean**2, 0.0)
    return tuple(
        ComparedGroup(
            name,
            len(gaps),
            fmean(list(map(shares.__getitem__, students))),
            fmean(gaps) - mean,
            math.sqrt(variance * (1 / len(gaps) - 1 / count)),
        )
        for name, gaps, students, shares in present
    )


def _in_thirds(values: list[tuple[str, list[int]]]) -> list[tuple[str, list[int]]]:
    cuts = [len(values) * third // 3 for third in range(4)]
    thirds = [values[start:end] for start, end in pairwise(cuts)]
    return [(f"{t[0][0]} to {t[-1][0]}", [s for _, students in t for s in students]) for t in thirds]
