"""Settles which column of a table holds which part, and stops where that is not certain."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, field
from pathlib import Path

from workings.generator.errors import Fault, WorkingsError, in_words
from workings.generator.exam.codes import has_valid_check, normalise_code
from workings.generator.tables.headers import header_key
from workings.generator.tables.model import TITLE_ROWS, Row, Table, column_letter
from workings.grader.submissions.cells import cloze_gaps, from_html
from workings.grader.submissions.choices import ColumnChoices, Target, map_flag
from workings.grader.submissions.layouts import ID_KINDS, Layout, is_response, recognise, role_of
from workings.grader.submissions.titles import Parts

_MOST_QUESTION_TEXTS = 500
_SAMPLE_ROWS = 500
_SHOWN_ROLES = {
    "id": "student",
    "login": "student",
    "email": "student",
    "lms_id": "student",
    "paper": "paper",
}


@dataclass
class Sheet:
    """A table of submissions, with its columns understood."""

    table: Table
    header: Row
    rows: Sequence[Row]
    layout: Layout
    answers: dict[int, tuple[str, ...]] = field(default_factory=dict)
    """The parts in each column. Columns that share a part are joined: a number, then its unit."""
    unknown: list[int] = field(default_factory=list)
    """Columns that hold something and were given no meaning."""
    chosen: set[int] = field(default_factory=set)
    """Columns that the marker mapped."""

    @property
    def name(self) -> str:
        return Path(self.table.file).name + (f" [{self.table.sheet}]" if self.table.sheet else "")

    @property
    def is_long(self) -> bool:
        """One row an answer."""
        return bool(self.layout.columns("part") and self.layout.columns("answer")) and not self.answers

    @property
    def labels(self) -> set[str]:
        return {label for labels in self.answers.values() for label in labels}

    def description(self) -> str:
        shown = {c: _SHOWN_ROLES[role] for c, role in self.layout.roles.items() if role in _SHOWN_ROLES}
        shown |= {column: ", ".join(labels) for column, labels in self.answers.items()}
        if self.is_long:
            shown |= {c: self.layout.roles[c] for c in self.layout.columns("part", "answer", "unit")}
        plain = [target for c, target in sorted(shown.items()) if self.header.cell(c) == target]
        lines = [f"{self.name}: {self.layout.name}, one row {'an answer' if self.is_long else 'a student'}"]
        lines += [f"  as headed: {', '.join(plain)}"] * bool(plain)
        lines += [
            f"  {self.title(c)} -> {to}" for c, to in sorted(shown.items()) if self.header.cell(c) != to
        ]
        lines += [f"  not used: {', '.join(map(self.title, self.unknown))}"] * bool(self.unknown)
        return "\n".join(lines)

    def title(self, column: int) -> str:
        header = " ".join(self.header.cell(column).split())
        return f"{header[:47]}..." if len(header) > 50 else header or f"column {column_letter(column)}"

    def flag(self, column: int, target: str) -> str:
        header = self.header.cell(column)
        alike = [cell for cell in self.header.cells if cell[:20].casefold() == header[:20].casefold()]
        in_file = next(row for row in self.table.rows if row.line == self.header.line)
        by_letter = column < len(in_file.cells) and (len(alike) > 1 or not header)
        return map_flag(header, target, column if by_letter else None)

    def width(self, column: int) -> int:
        """How many answers a cell holds: more than one for a Cloze question."""
        cells = (cell for row in self.rows[:_SAMPLE_ROWS] if (cell := self.layout.clean(row.cell(column))))
        widths = Counter(len(cloze_gaps(cell) or [cell]) for cell in cells)
        return max(widths) if widths and 2 * widths[1] <= widths.total() else 1

    def fault(self, message: str, cure: str) -> Fault:
        return self.table.fault(message, cure, self.header.line)


def read_sheet(table: Table, parts: Parts, choices: ColumnChoices) -> Sheet:
    at = max(
        range(min(len(table.rows), TITLE_ROWS)), key=lambda i: _header_score(table.rows[i], parts, choices)
    )
    header, rows = table.rows[at], table.rows[at + 1 :]
    sheet = Sheet(table, header, rows, recognise(header, rows))
    _gather_by_question_text(sheet, parts, choices)
    layout = sheet.layout
    for column, cell in enumerate(sheet.header.cells):
        if target := choices.get(cell, layout.titles.get(column, cell), column=column):
            _assign(sheet, column, target)
            sheet.chosen.add(column)
    for column, title in list(layout.titles.items()):
        labels = () if column in layout.positional else parts.named(title)
        if not any(layout.clean(row.cell(column)) for row in rows):
            if len(labels) == 1:
                _assign(sheet, column, labels)
        elif not labels and not layout.columns("paper") and _holds_codes(sheet, column):
            _assign(sheet, column, "paper")
        elif labels and sheet.width(column) == len(labels):
            _assign(sheet, column, labels)
    _assign_by_position(sheet, parts)
    sheet.unknown = [c for c in layout.titles if any(layout.clean(row.cell(c)) for row in rows)]
    if not sheet.is_long:
        sheet.unknown = sorted(sheet.unknown + layout.columns("part", "answer", "unit"))
    return sheet


def doubts(sheet: Sheet, parts: Parts, missing: Sequence[str]) -> list[Fault]:
    """Why the sheet cannot be marked as it is understood. `missing` are the parts that it should have."""
    if not sheet.layout.columns(*ID_KINDS, "paper"):
        first = next(iter(sheet.unknown), 0)
        cure = f"Head one 'student' or 'paper', or name it: {sheet.flag(first, 'student')}."
        return [sheet.fault("No column says whose answers these are.", cure)]
    if {"total", "outof", "percent"} <= set(map(header_key, sheet.header.cells)):
        return [sheet.fault("This sheet holds marks, not answers.", "Give the file with the answers.")]
    if sheet.is_long:
        return []
    faults = _repeats(sheet)
    like_parts = [c for c in sheet.unknown if parts.spelt(sheet.layout.titles.get(c, ""))]
    if sheet.unknown and (missing or like_parts):
        unsettled = sheet.unknown if missing else like_parts
        lack = f"No column is certainly for {in_words(missing, 'or')}, and it" if missing else "It"
        names = in_words(f"'{sheet.title(column)}'" for column in unsettled)
        cure = f"Check this guess, change what is wrong, and add it: {_guess(sheet, unsettled, missing)}"
        faults.append(sheet.fault(f"{lack} is not clear what is under {names}.", cure))
    elif not sheet.answers:
        cure = f"Head the columns {', '.join(parts.labels)}, or use --map."
        faults.append(sheet.fault("No column holds answers.", cure))
    return faults


def _header_score(row: Row, parts: Parts, choices: ColumnChoices) -> int:
    cells = {cell for cell in row.cells if cell}
    roles = sum(bool(role_of(cell) or is_response(cell) or choices.get(cell)) for cell in cells)
    labels = sum(parts.spelt(cell) in parts.index and cell[-1:].isalpha() for cell in cells)
    return 2 * (roles + labels) + (len(cells) > 1)


def _assign(sheet: Sheet, column: int, target: Target) -> None:
    sheet.layout.titles.pop(column, None)
    sheet.layout.roles.pop(column, None)
    if isinstance(target, tuple):
        sheet.answers[column] = target
    else:
        sheet.layout.roles[column] = target


def _holds_codes(sheet: Sheet, column: int) -> bool:
    cells = [cell for row in sheet.rows[:_SAMPLE_ROWS] if (cell := sheet.layout.clean(row.cell(column)))]
    codes = sum(has_valid_check(normalise_code(cell)) and sum(map(str.isalpha, cell)) > 3 for cell in cells)
    return bool(codes) and 3 * codes >= len(cells)


def _assign_by_position(sheet: Sheet, parts: Parts) -> None:
    """Numbered responses are the parts in order, if there is exactly one for each."""
    columns = [column for column in sheet.layout.titles if column in sheet.layout.positional]
    left = [label for label in parts.labels if label not in sheet.labels]
    widths = [sheet.width(column) for column in columns]
    is_empty = bool(columns) and not any(sheet.layout.clean(row.cell(columns[0])) for row in sheet.rows)
    if is_empty and sum(widths) == len(left) + 1 and not sheet.layout.columns("paper"):
        _assign(sheet, columns.pop(0), "paper")
        del widths[0]
    if sum(widths) != len(left):
        return
    remaining = iter(left)
    shares = [tuple(next(remaining) for _ in range(width)) for width in widths]
    whole_questions = list(parts.questions.values())
    # Cloze questions that straddle the paper's are more likely to be in another order than cut anew.
    if len(shares) == len(whole_questions) > 1 and shares != whole_questions:
        return
    for column, labels in zip(columns, shares, strict=True):
        _assign(sheet, column, labels)


def _gather_by_question_text(sheet: Sheet, parts: Parts, choices: ColumnChoices) -> None:
    """Give each question's text a column, since in a shuffled quiz its place differs from row to row."""
    layout = sheet.layout
    moved: dict[int, int] = {}
    titles: dict[str, str] = {}
    for column, text_column in layout.texts.items():
        texts = {text: from_html(text) for text in dict.fromkeys(row.cell(text_column) for row in sheet.rows)}
        texts = {text: title for text, title in texts.items() if title not in ("", "-")}
        understood = sheet.width(column) == 1 and all(parts.one(t) or role_of(t) for t in texts.values())
        if choices.get(sheet.header.cell(column), column=column) is None and (
            column not in layout.titles or (texts and understood)
        ):
            moved[column] = text_column
            titles |= texts
    if not moved:
        return
    # Texts that differ only after their label, as when each student's has other numbers, share a column.
    groups = {text: parts.one(title) or choices.get(title) or title for text, title in titles.items()}
    firsts = {group: text for text, group in reversed(groups.items())}
    kept = list(dict.fromkeys(groups.values()))
    if len(kept) > _MOST_QUESTION_TEXTS:
        example = map_flag(next(t for t in titles.values() if not parts.one(t))[:20] + "*", parts.labels[0])
        cure = f"Say which part each is by the words that it starts with: {example}"
        raise WorkingsError.of([sheet.fault("The questions' texts do not name their parts.", cure)])
    places = {text: kept.index(group) for text, group in groups.items()}
    start = len(sheet.header.cells)
    sheet.rows = [_with_gathered(row, start, len(kept), moved, places) for row in sheet.rows]
    headers = [titles[firsts[group]] for group in kept]
    sheet.header = Row(sheet.header.line, (*sheet.header.cells, *headers))
    for column in moved:
        layout.titles.pop(column, None)
    for column, title in enumerate(headers, start):
        if role := role_of(title):
            layout.roles[column] = role
        else:
            layout.titles[column] = title


def _with_gathered(row: Row, start: int, count: int, moved: dict[int, int], places: dict[str, int]) -> Row:
    gathered = [""] * count
    for column, text_column in moved.items():
        if (place := places.get(row.cell(text_column))) is not None:
            gathered[place] = f"{gathered[place]} {row.cell(column)}".strip()
    return Row(row.line, (*map(row.cell, range(start)), *gathered, *row.cells[start:]))


def _repeats(sheet: Sheet) -> list[Fault]:
    """Two columns for one part, unless the second is its unit or no student has both."""
    faults = []
    first_for: dict[str, int] = {}
    for column, labels in sheet.answers.items():
        for label in labels:
            first = first_for.setdefault(label, column)
            is_unit = header_key(sheet.header.cell(column)).endswith(("unit", "units"))
            if first == column or is_unit or {first, column} <= sheet.chosen:
                continue
            if any(row.cell(first) and row.cell(column) for row in sheet.rows):
                message = f"Both '{sheet.title(first)}' and '{sheet.title(column)}' seem to be for {label}."
                faults.append(sheet.fault(message, f"Leave one out: {sheet.flag(column, 'ignore')}"))
    return faults


def _guess(sheet: Sheet, columns: list[int], missing: Sequence[str]) -> str:
    """Sends the columns to the missing parts in order; where there are too many, those without numbers go."""
    spare = sum(map(sheet.width, columns)) - len(missing)
    left, flags = list(missing), []
    for column in columns:
        cells = [cell for row in sheet.rows[:_SAMPLE_ROWS] if (cell := sheet.layout.clean(row.cell(column)))]
        numeric = 2 * sum(cell.lstrip("+-−.")[:1].isdigit() for cell in cells) >= len(cells)
        width = sheet.width(column)
        if spare > 0 and width == 1 and not numeric:
            spare, width = spare - 1, 0
        share, left = left[:width], left[width:]
        flags.append(sheet.flag(column, ",".join(share) or "ignore"))
    return " ".join(flags)
