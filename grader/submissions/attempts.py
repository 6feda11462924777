"""Reads files of submissions as attempts: what one person handed in at one time."""

from collections import Counter
from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from datetime import datetime
from functools import cached_property
from hashlib import sha256
from pathlib import Path

from workings.generator.errors import Fault, WorkingsError, in_words
from workings.generator.garbage import uncollected
from workings.generator.tables.headers import header_key
from workings.generator.tables.model import Row
from workings.generator.tables.reader import read_tables
from workings.grader.submissions.cells import from_html, split_answers
from workings.grader.submissions.choices import ColumnChoices, map_flag
from workings.grader.submissions.doubts import doubts
from workings.grader.submissions.layouts import ID_KINDS, IdKind
from workings.grader.submissions.mapping import read_sheet
from workings.grader.submissions.sheets import Sheet
from workings.grader.submissions.times import day_orders, read_time
from workings.grader.submissions.titles import Parts

_UNFINISHED = {"inprogress", "overdue", "neversubmitted", "notstarted", "abandoned"}
_FINISHED = {"finished", "submitted"}


@dataclass(eq=False)
class Source:
    """The sheet that attempts came from."""

    name: str
    id_kinds: tuple[IdKind, ...]
    from_tool: bool
    is_long: bool
    attempts: list["Attempt"] = field(default_factory=list)
    spare_rows: int = 0
    """Rows that belong to no attempt and hold no answer."""

    @cached_property
    def day_orders(self) -> tuple[bool, bool]:
        return day_orders(attempt.time for attempt in self.attempts)


@dataclass(slots=True, eq=False)
class Attempt:
    source: Source
    line: int
    ids: tuple[str, ...]
    """One for each of the source's `id_kinds`."""
    name: str
    code: str
    answers: Sequence[str | None]
    """One for each part of the exam; None where the file has no cell for it."""
    finished: bool = True
    time: str = ""
    number: int | None = None
    problem: str = ""
    """Why a person should look at its row."""

    @property
    def place(self) -> str:
        return f"{self.source.name}, line {self.line}"

    @property
    def rows(self) -> int:
        if not self.source.is_long:
            return 1
        return sum(answer is not None for answer in self.answers) or int(bool(self.problem))

    @property
    def ref(self) -> str:
        """The same wherever a later download puts the row. No spreadsheet takes it for a number."""
        content = (self.ids, self.code, self.time, self.number, tuple(self.answers), self.problem)
        return "r" + sha256(ascii(content).encode()).hexdigest()[:10]

    def moments(self) -> tuple[datetime | None, ...]:
        """When it was handed in, under each reading of the file's dates."""
        return tuple(read_time(self.time, day_first) for day_first in self.source.day_orders)


@dataclass
class Submissions:
    sources: list[Source] = field(default_factory=list)
    rows: int = 0
    layouts: list[str] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)


@uncollected()
def read_submissions(
    paths: Sequence[Path],
    parts: Parts,
    optional: Collection[str],
    columns: Mapping[str, str],
    encoding: str | None,
) -> Submissions:
    """`optional` are the parts that need no column: written ones, which may be marked from paper."""
    choices, found = ColumnChoices(columns, parts), Submissions()
    sheets = [sheet for path in paths for sheet in _sheets_in(path, parts, choices, encoding, found.warnings)]
    faults: list[Fault] = []
    for sheet in sheets:
        # A class may answer different questions in different files.
        elsewhere = {label for other in sheets if not other.labels & sheet.labels for label in other.labels}
        missing = [label for label in parts.labels if label not in sheet.labels | elsewhere]
        needed = [label for label in missing if label not in optional]
        if unsure := doubts(sheet, parts, missing):
            faults += unsure
            continue
        if needed and not sheet.is_long:
            found.warnings.append(f"{sheet.name} has no column for {in_words(needed, 'or')}.")
        reader = _RowReader(sheet, parts)
        reader.source.attempts += (
            reader.long(choices, faults) if sheet.is_long else map(reader.wide, sheet.rows)
        )
        found.sources.append(reader.source)
        found.layouts.append(sheet.description())
        found.rows += len(sheet.rows)
    faults[:0] = choices.unused([cell for sheet in sheets for cell in sheet.header.cells])
    if faults:
        raise WorkingsError.of(faults)
    return found


def _sheets_in(
    path: Path, parts: Parts, choices: ColumnChoices, encoding: str | None, warnings: list[str]
) -> list[Sheet]:
    tables = read_tables(path, encoding=encoding)
    warnings += dict.fromkeys(warning for table in tables for warning in table.warnings)
    sheets = [read_sheet(table, parts, choices) for table in tables]
    kept = [sheet for sheet in sheets if sheet.answers or sheet.is_long or sheet.layout.from_tool] or sheets[
        :1
    ]
    warnings += [f"{sheet.name} has no answers, and was left out." for sheet in sheets if sheet not in kept]
    return kept


class _RowReader:
    def __init__(self, sheet: Sheet, parts: Parts) -> None:
        layout = sheet.layout
        self._sheet, self._parts, self._clean = sheet, parts, layout.clean
        self._ids = layout.columns(*ID_KINDS)
        self._names = layout.columns("name")[:1] or layout.columns("first") + layout.columns("last")
        self._codes, self._times = layout.columns("paper"), layout.columns("time")
        self._state, self._attempt = layout.column("state"), layout.column("attempt")
        self._answers = [(c, [parts.index[label] for label in ls]) for c, ls in sorted(sheet.answers.items())]
        kinds = tuple(kind for column in self._ids for kind in ID_KINDS if layout.roles[column] == kind)
        self.source = Source(sheet.name, kinds, layout.from_tool, sheet.is_long)

    def wide(self, row: Row) -> Attempt:
        answers: list[str | None] = [None] * len(self._parts.labels)
        attempt = self._start(row, answers)
        for column, indexes in self._answers:
            cell = self._clean(row.cell(column))
            pieces = [cell] if len(indexes) == 1 else split_answers(cell, len(indexes))
            if pieces is None:
                attempt.problem = f"'{cell:.200}' does not split into {len(indexes)} answers."
                pieces = [""] * len(indexes)
            for index, piece in zip(indexes, pieces, strict=True):
                answers[index] = f"{answers[index]} {piece}".strip() if answers[index] else piece
        return attempt

    def long(self, choices: ColumnChoices, faults: list[Fault]) -> Iterator[Attempt]:
        """A student's rows make one attempt, and a part that they answer again starts another."""
        layout = self._sheet.layout
        part_columns, answer_columns = (
            layout.columns("part"),
            layout.columns("answer") + layout.columns("unit"),
        )
        targets: dict[tuple[str, ...], object] = {}
        strays: Counter[str] = Counter()
        layers: dict[object, list[Attempt]] = {}
        whose = [*self._ids, *self._codes, self._attempt]
        for row in self._sheet.rows:
            names = tuple(map(row.cell, part_columns))
            if names not in targets:
                targets[names] = self._target(names, choices)
            target = targets[names]
            typed = " ".join(filter(None, (self._clean(row.cell(column)) for column in answer_columns)))
            if not isinstance(target, int):
                stray = self._start(row, [None] * len(self._parts.labels))
                if target == "paper":
                    for attempt in layers.setdefault(tuple(map(row.cell, whose)), [stray]):
                        attempt.code = typed
                elif target != "ignore" and typed:
                    strays[" ".join(names)] += 1
                    stray.problem = (
                        f"The exam has no part '{' '.join(names):.60}'. The answer was '{typed:.200}'."
                    )
                    yield stray
                    continue
                self.source.spare_rows += 1
                continue
            own = layers.setdefault(tuple(map(row.cell, whose)), [])
            layer = next((layer for layer in own if layer.answers[target] is None), None)
            if layer is None or len(row.cells) > len(self._sheet.header.cells):
                fresh = self._start(row, [None] * len(self._parts.labels))
                if layer is None:
                    own.append(layer := fresh)
                    layer.code = layer.code or own[0].code
                layer.problem = layer.problem or fresh.problem
            assert isinstance(layer.answers, list)
            layer.answers[target] = typed
        if 2 * strays.total() > len(self._sheet.rows):
            guesses = zip(strays, self._parts.labels, strict=False)
            cure = "Check this guess, and add it: " + " ".join(
                map_flag(name, label) for name, label in guesses
            )
            faults.append(self._sheet.fault("Most rows name a part that the exam does not have.", cure))
        yield from (layer for own in layers.values() for layer in own)

    def _target(self, names: tuple[str, ...], choices: ColumnChoices) -> object:
        """The index of the part that a row names, or the role of its answer."""
        titles = [from_html(title) for title in (" ".join(names), *reversed(names))]
        for title in titles:
            chosen = choices.get(title) or ("paper" if "papercode" in header_key(title) else None)
            label = chosen[0] if isinstance(chosen, tuple) else None if chosen else self._parts.one(title)
            if label or chosen:
                return self._parts.index[label] if label else chosen
        return None

    def _start(self, row: Row, answers: list[str | None]) -> Attempt:
        clean = self._clean
        time = next(filter(None, (clean(row.cell(column)) for column in self._times)), "")
        number = row.cell(self._attempt)
        attempt = Attempt(
            self.source,
            row.line,
            tuple([_identifier(clean(row.cell(column))) for column in self._ids]),
            " ".join(filter(None, map(row.cell, self._names))),
            next(filter(None, (clean(row.cell(column)) for column in self._codes)), ""),
            answers,
            time=time,
            number=int(number) if number.isdecimal() and len(number) < 9 else None,
        )
        if self._state is not None:
            state = header_key(row.cell(self._state))
            attempt.finished = state in _FINISHED or (state not in _UNFINISHED and bool(time))
        if any(row.cells[len(self._sheet.header.cells) :]):
            attempt.problem = (
                f"Line {row.line} has more cells than the header: an answer may be cut at a comma."
            )
        return attempt


def _identifier(cell: str) -> str:
    return "" if cell == "anonymous" else cell
