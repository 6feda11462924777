"""What is kept of a class once its details are written: a few numbers for each answer."""

import math
from array import array
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from workings.generator.exam.record import Paper
from workings.generator.model.exam import Member
from workings.generator.model.template import Part
from workings.grader.cohort.scripts import Marked, PartOutcome
from workings.grader.marking.scheme import Scheme
from workings.grader.method.marks import MarkedWorking
from workings.grader.working.model import JudgedLine

_LEAST_MARGIN = 0.0015


@dataclass(eq=False)
class Problem:
    """One template as the exam sets it: a question, or a member of a pool."""

    member: Member
    places: Sequence[int]
    """Where it may stand on a paper, counted from 0."""
    in_pool: bool
    items: list["PartResults"] = field(default_factory=list)
    sitters: list[tuple[int, str]] = field(default_factory=list)
    """Each student who was graded on it, with the numbers that they were given."""
    uncounted: set[int] = field(default_factory=set)
    """Those of them to whose total it adds nothing."""
    worked: int = 0
    """How many of them typed any working."""
    first_wrong: Counter[str] = field(default_factory=Counter)
    """By the symbol of its quantity, how often a step was the first to go wrong."""
    examples: dict[str, JudgedLine] = field(default_factory=dict)
    """One such line for each."""

    def count_working(self, working: MarkedWorking) -> None:
        self.worked += 1
        if line := working.first_wrong:
            self.first_wrong[line.quantity] += 1
            self.examples.setdefault(line.quantity, line)

    def rest(self, student: int, marks: float, standings: Sequence["Standing"]) -> float:
        """The student's total, less `marks` that they got here."""
        return (standings[student].total or 0.0) - (0.0 if student in self.uncounted else marks)

    @property
    def label(self) -> str:
        return "/".join(str(place + 1) for place in self.places)


@dataclass(eq=False)
class PartResults:
    """One part of a problem, across the class."""

    problem: Problem
    part: Part
    label: str
    keys: "array[float]" = field(default_factory=lambda: array("d"))
    holders: "array[int]" = field(default_factory=lambda: array("l"))
    """Whose paper each key is of, absent or not."""
    marks: "array[float]" = field(default_factory=lambda: array("d"))
    students: "array[int]" = field(default_factory=lambda: array("l"))
    """Whose each of the marks is. An answer that awaits a marker is left out."""
    verdicts: Counter[str] = field(default_factory=Counter)
    causes: Counter[str] = field(default_factory=Counter)

    def count(self, student: int, outcome: PartOutcome) -> None:
        verdict, marks = outcome.verdict, outcome.marks
        if outcome.is_overridden and verdict in ("manual", "unreadable"):
            verdict = "by hand"
        self.verdicts[verdict] += 1
        if marks is not None and verdict != "manual":
            self.marks.append(marks)
            self.students.append(student)
        if verdict != "correct" and outcome.cause:
            self.causes[outcome.cause] += 1


class WrongAnswer(NamedTuple):
    item: PartResults
    label: str
    value: float


@dataclass(slots=True)
class Standing:
    """One student's line of `marks.csv`."""

    student: str
    name: str
    code: str
    marks: tuple[float | None, ...]
    total: float | None
    out_of: float
    in_review: bool = False
    version: str = ""

    @property
    def percent(self) -> float | None:
        return None if self.total is None or not self.out_of else round(100 * self.total / self.out_of, 2)

    @property
    def status(self) -> str:
        return "absent" if self.total is None else "review" if self.in_review else "graded"


class Results:
    """Students are named by their index in the record, and must be added in that order."""

    def __init__(self, scheme: Scheme) -> None:
        self.scheme = scheme
        self.standings: list[Standing] = []
        self.wrong_answers: dict[int, list[WrongAnswer]] = {}
        self.problems: list[Problem] = []
        self._at_place: list[list[Problem]] = []
        self._out_of: dict[tuple[int, ...], float] = {}
        self._starts = [scheme.parts.index[labels[0]] for labels in scheme.parts.questions.values()]
        for question in scheme.exam.questions:
            places = range(len(self._at_place), len(self._at_place) + question.pick)
            problems = [Problem(member, places, len(question.members) > 1) for member in question.members]
            for problem in problems:
                for at, part in enumerate(problem.member.template.parts):
                    label = "/".join(scheme.labels[self._starts[place] + at] for place in places)
                    problem.items.append(PartResults(problem, part, label))
            self.problems += problems
            self._at_place += [problems] * question.pick

    @property
    def items(self) -> list[PartResults]:
        return [item for problem in self.problems for item in problem.items]

    def add(self, student_id: str, name: str, paper: Paper, marked: Marked) -> Standing:
        student, outcomes = len(self.standings), marked.outcomes
        for place, (drawn, start) in enumerate(zip(paper.questions, self._starts, strict=True)):
            problem, is_sat = self._at_place[place][drawn.member], outcomes and place not in marked.unchosen
            if is_sat:
                problem.sitters.append((student, drawn.numbers))
            if start in marked.uncounted:
                problem.uncounted.add(student)
            self._add_parts(student, problem, start, marked if is_sat else Marked((), marked.keys))
        for number, working in marked.working.items():
            self._at_place[number - 1][paper.questions[number - 1].member].count_working(working)
        members = tuple([drawn.member for drawn in paper.questions])
        if members not in self._out_of:
            self._out_of[members] = self.scheme.out_of(paper)
        total = marked.total if outcomes else None
        out_of = marked.out_of if marked.uncounted else self._out_of[members]
        standing = Standing(student_id, name, paper.code, marked.marks, total, out_of, version=paper.version)
        self.standings.append(standing)
        return standing

    def _add_parts(self, student: int, problem: Problem, start: int, marked: Marked) -> None:
        outcomes, keys = marked.outcomes, marked.keys
        for index, item in enumerate(problem.items, start):
            outcome, key = outcomes[index] if outcomes else None, keys[index]
            if outcome is not None:
                item.count(student, outcome)
            if key is None:
                continue
            if outcome is not None and (value := outcome.value) is not None:
                if outcome.verdict != "correct":
                    wrong = WrongAnswer(item, self.scheme.labels[index], value)
                    self.wrong_answers.setdefault(student, []).append(wrong)
                elif _LEAST_MARGIN * abs(value) < abs(value - key) > rounding_margin(value):
                    # Honest rounding can take a right answer far from the key, and it is what gets copied.
                    key = value
            item.keys.append(key)
            item.holders.append(student)


def rounding_margin(value: float) -> float:
    """How far from `value` a number may lie and still be the same to three figures."""
    half_unit = 0.00501 * 10.0 ** math.floor(math.log10(abs(value))) if 0 < abs(value) < math.inf else 0.0
    return max(half_unit, _LEAST_MARGIN * abs(value))
