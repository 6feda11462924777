"""`exam.json`: the seed, the compiled exam and what each student was given. Grading needs nothing else.

The format is kept for ever: a new field needs a default, and any other change a new `FORMAT`.
"""

import json
import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from functools import cached_property
from pathlib import Path
from typing import Any, NamedTuple

from workings.generator.common.errors import WorkingsError
from workings.generator.common.files import read_bytes
from workings.generator.common.garbage import uncollected
from workings.generator.model.exam import Exam, Issued, Member, Student
from workings.generator.model.plain import from_plain, to_plain
from workings.generator.model.variant import Variant
from workings.generator.solver.evaluating import solve_from, working_values
from workings.generator.units import Measure

FORMAT = 1
RECORD_NAME = "exam.json"
_SIZE_LIMIT = 2**30
_MOST_REMEMBERED = 4096
_NUMBER = r"[-+]?(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d{1,3})?"
_LIST = rf"{_NUMBER}(?:,{_NUMBER})+"
_RESTORE = "Restore it from a copy, or build into a new folder with the same exam, roster and seed."
_to_json = json.JSONEncoder(ensure_ascii=False, separators=(",", ":")).encode


class Drawn(NamedTuple):
    """What chance decided for one question of one paper. Equal ones, at one place, are the same variant."""

    member: int
    """Its index among the question's members."""
    numbers: str
    """`D=220 L=500`: the drawn givens, as printed, each in its shown unit."""
    orders: tuple[tuple[str, tuple[int, ...]], ...] = ()
    wording: int = 0

    @staticmethod
    def of(index: int, member: Member, variant: Variant) -> "Drawn":
        numbers = " ".join(f"{symbol}={variant.givens[symbol].number}" for symbol in _drawn_symbols(member))
        return Drawn(index, numbers, tuple(sorted(variant.orders.items())), variant.wording)


class Paper(NamedTuple):
    student: Student
    code: str
    questions: tuple[Drawn, ...]
    version: str = ""
    """The letter of the version, whose code and questions it has."""

    @property
    def is_master(self) -> bool:
        """Whether it is a version itself, and nobody's copy."""
        return bool(self.version) and self.student.anonymous


@dataclass(frozen=True)
class Record:
    exam: Exam
    seed: str
    papers: tuple[Paper, ...] = ()
    """In the order of issue. The methods take any paper, so a worker needs only a record without these."""
    versions: tuple[Paper, ...] = ()
    """From A. With no roster, they are also the `papers`."""

    @property
    def takes_any_id(self) -> bool:
        """Whether it has versions and no roster."""
        return bool(self.versions) and all(paper.is_master for paper in self.papers)

    def member(self, paper: Paper, place: int) -> Member:
        """What the paper sets as its question `place`, counted from 0."""
        return self._members[place][paper.questions[place].member]

    def givens(self, paper: Paper, place: int) -> dict[str, Measure]:
        """The givens and constants of a question, as printed."""
        drawn = paper.questions[place]
        return self._givens[place][drawn.member].of(drawn.numbers)[0]

    def variant(self, paper: Paper, place: int) -> Variant:
        member, numbers, orders, wording = paper.questions[place]
        givens = self._givens[place][member]
        variant = solve_from(givens.template, *givens.of(numbers), dict(orders))
        return replace(variant, wording=wording) if wording else variant

    def issued(self, paper: Paper) -> Issued:
        variants = tuple(self.variant(paper, place) for place in range(len(paper.questions)))
        return Issued(paper.student, paper.code, variants, paper.version)

    @cached_property
    def _members(self) -> tuple[tuple[Member, ...], ...]:
        return tuple(question.members for question in self.exam.places)

    @cached_property
    def _givens(self) -> list[list["_Givens"]]:
        return [list(map(_Givens, members)) for members in self._members]


class _Givens:
    """Those of one member. A class shares a few values of each, so each is converted once."""

    def __init__(self, member: Member) -> None:
        self.template = template = member.template
        fixed = {s: member.pinned.get(s) or template.quantities[s].value for s in template.knowns}
        # Those that are drawn only hold their places.
        self._printed = {symbol: measure or Measure("0") for symbol, measure in fixed.items()}
        self._values = dict.fromkeys(fixed, 0.0)
        self._values |= working_values(template, {s: measure for s, measure in fixed.items() if measure})
        self._drawn = {symbol for symbol, measure in fixed.items() if not measure}
        self._seen: dict[str, tuple[str, Measure, float]] = {}

    def of(self, numbers: str) -> tuple[dict[str, Measure], dict[str, float]]:
        """As printed, and in working units."""
        printed, values = self._printed.copy(), self._values.copy()
        for pair in numbers.split():
            if read := self._seen.get(pair) or self._read(pair):
                symbol, printed[symbol], values[symbol] = read
        return printed, values

    def _read(self, pair: str) -> tuple[str, Measure, float] | None:
        symbol, number = pair.split("=")
        if symbol not in self._drawn:  # A corrected template may do without it.
            return None
        read = symbol, *self.template.quantities[symbol].given_as(number)
        if len(self._seen) < _MOST_REMEMBERED:
            self._seen[pair] = read
        return read


def record_bytes(record: Record) -> bytes:
    """JSON with a line for each paper."""
    head = (
        f'{{"format":{FORMAT},\n"seed":{json.dumps(record.seed)},\n"exam":{_to_json(to_plain(record.exam))},'
    )
    lists = {"versions": record.versions} if record.versions else {}
    body = ",\n".join(
        f'"{name}":[\n' + ",\n".join(_to_json(_plain_paper(paper)) for paper in papers) + "\n]"
        for name, papers in (lists | {"papers": record.papers}).items()
    )
    return f"{head}\n{body}}}\n".encode()


@uncollected()
def read_record(folder_or_file: str | Path) -> Record:
    path = Path(folder_or_file)
    if path.is_dir():
        if not (path / RECORD_NAME).exists():
            cure = "Name the folder that `workings build` wrote."
            raise WorkingsError(f"There is no {RECORD_NAME} here.", cure, str(path))
        path /= RECORD_NAME
    content = read_bytes(path, _SIZE_LIMIT)
    try:
        data = json.loads(content)
    except (ValueError, RecursionError) as error:
        line = getattr(error, "lineno", None)
        raise WorkingsError(
            "The record is damaged: it is not whole JSON.", _RESTORE, str(path), line
        ) from None
    version = data.get("format") if isinstance(data, dict) else None
    if not isinstance(version, int) or version < 1:
        cure = f"Name the folder that `workings build` wrote, or the {RECORD_NAME} in it."
        raise WorkingsError("This is not the record of an exam.", cure, str(path))
    if version > FORMAT:
        message = f"The record has format {version}, and this version of Workings reads up to {FORMAT}."
        raise WorkingsError(message, "Upgrade Workings.", str(path))
    try:
        exam = from_plain(Exam, data["exam"])
        papers, versions = (
            tuple(_read_papers(exam, each)) for each in (data["papers"], data.get("versions", []))
        )
        _check_versions(papers, versions)
        return Record(exam, from_plain(str, data["seed"]), papers, versions)
    except KeyError as error:
        raise WorkingsError(f"The record is damaged: {error} is missing.", _RESTORE, str(path)) from None
    except (ValueError, TypeError, WorkingsError) as error:
        message = f"The record is damaged: {str(error).rstrip('.')}."
        raise WorkingsError(message, _RESTORE, str(path)) from None


def _drawn_symbols(member: Member) -> list[str]:
    quantities = member.template.quantities
    return sorted(s for s in member.template.knowns if quantities[s].value is None and s not in member.pinned)


def _plain_paper(paper: Paper) -> dict[str, Any]:
    student = paper.student
    optional = {
        "name": student.name,
        "email": student.email,
        "aliases": student.aliases,
        "anonymous": student.anonymous,
        "large_print": student.large_print,
        "version": paper.version,
    }
    return {
        "student": student.id,
        **{key: value for key, value in optional.items() if value},
        "paper": paper.code,
        "questions": list(map(_plain_drawn, paper.questions)),
    }


def _plain_drawn(drawn: Drawn) -> tuple[Any, ...]:
    """Without the defaults at its end."""
    whole = drawn.member, drawn.numbers, dict(drawn.orders), drawn.wording
    return whole if drawn.wording else whole[: 3 if drawn.orders else 2]


class _MemberReader:
    """Checks that what is stored for a question fits its template."""

    def __init__(self, member: Member) -> None:
        quantities = member.template.quantities
        shapes = {s: _LIST if quantities[s].is_list else _NUMBER for s in _drawn_symbols(member)}
        self._numbers = re.compile(" ".join(f"{re.escape(s)}={shape}" for s, shape in shapes.items()))
        self._wordings = range(len(member.template.wordings))
        choices = (part for part in member.template.parts if part.traits.is_shuffled)
        self._options = {part.symbol: list(range(len(part.options))) for part in choices}

    def read(
        self, index: int, numbers: str, orders: Mapping[str, list[int]] | None = None, wording: int = 0
    ) -> Drawn:
        if not self._numbers.fullmatch(numbers) or type(wording) is not int or wording not in self._wordings:
            raise ValueError
        if not orders and not self._options:
            return Drawn(index, numbers, (), wording)
        if not orders or {symbol: sorted(order) for symbol, order in orders.items()} != self._options:
            raise ValueError
        return Drawn(
            index, numbers, tuple(sorted((symbol, tuple(order)) for symbol, order in orders.items())), wording
        )


def _read_papers(exam: Exam, entries: list[Any]) -> Iterator[Paper]:
    readers = [dict(enumerate(map(_MemberReader, question.members))) for question in exam.places]
    ids: set[str] = set()
    codes: set[str] = set()
    for number, entry in enumerate(entries, 1):
        try:
            student_id, code, aliases = entry["student"], entry["paper"], tuple(entry.get("aliases", ()))
            name, email = entry.get("name", ""), entry.get("email", "")
            is_anonymous, is_large = (entry.get(key) is True for key in ("anonymous", "large_print"))
            student, version = (
                Student(student_id, name, email, aliases, is_anonymous, is_large),
                entry.get("version", ""),
            )
            if not all(isinstance(text, str) for text in (student_id, name, email, code, version, *aliases)):
                raise ValueError
            stored = zip(readers, entry["questions"], strict=True)
            questions = tuple([members[drawn[0]].read(*drawn) for members, drawn in stored])
        except (ValueError, TypeError, LookupError, AttributeError):
            raise ValueError(f"paper {number} does not fit the exam") from None
        if student_id in ids or (code in codes and not version):
            raise ValueError(f"paper {number} repeats the id or the code of another")
        ids.add(student_id)
        codes.add(code)
        yield Paper(student, code, questions, version)


def _check_versions(papers: tuple[Paper, ...], versions: tuple[Paper, ...]) -> None:
    masters = {master.version: master for master in versions}
    for number, paper in enumerate(papers, 1):
        master = masters.get(paper.version)
        if (versions or paper.version) and (master and master._replace(student=paper.student)) != paper:
            raise ValueError(f"paper {number} is none of the versions")
