"""Recognises the tool that wrote a table, and so what each of its columns holds."""

import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from typing import Literal

from workings.generator.tables.headers import header_key, person_column
from workings.generator.tables.model import Row
from workings.grader.submissions.cells import from_html, from_moodle

IdKind = Literal["id", "login", "email", "lms_id"]
Role = Literal[
    IdKind, "name", "first", "last", "paper", "time", "attempt", "state", "part", "answer", "unit", "ignore"
]
ID_KINDS: tuple[IdKind, ...] = ("id", "login", "email", "lms_id")

_HEADERS: dict[Role, str] = {
    "paper": "paper papercode code examcode papernumber paperno paperid version variant",
    "time": "timestamp time date submitted submittedat submissiontime completed completiontime finished"
    " horodateur zeitstempel marcatemporal tijdstempel carimbodedatahora heuredefin fertigstellungszeit",
    "attempt": "attempt attemptnumber attemptno try",
    "part": "part question questionpart label item",
    "answer": "answer response typed value",
    "unit": "unit units",
    "ignore": "section group groups class institution department score totalscore total grade mark marks"
    " comment comments note notes status state starttime started lastmodifiedtime totalpoints quizfeedback"
    " gradepostedtime heurededebut startzeit scoretotal questionid possiblepoints autoscore manualscore",
}
_ROLES = {key: role for role, keys in _HEADERS.items() for key in keys.split()}
# A form's questions are sentences: "What is your student number?"
_ASKS_FOR_PAPER = re.compile(r"paper(?:s)?code|code(?:printed)?(?:on|of|from)(?:your|the)paper")
_ASKS_FOR_ID = re.compile(r"(?:student|candidate|matriculation|registration|roll)(?:id|number|no$)")
_RESPONSE = re.compile(r"(?:response|réponse|antwort|respuesta|resposta|risposta|antwoord) (\S.{0,15})", re.I)
_QUESTION_WORDS = ("question", "frage", "pregunta", "questão", "domanda", "vraag")
_MOODLE_GRADE = re.compile(r"[^/\d]+/\d+(?:[.,]\d+)?")
_CANVAS_QUESTION = re.compile(r"\d+: (.*)", re.DOTALL)
_POINTS = re.compile(r"\d+(?:[.,]\d+)?")
_START_TIMES = ("starttime", "heurededebut", "startzeit")
_FORM_STARTS = ("timestamp", "horodateur", "zeitstempel", "marcatemporal", "tijdstempel", "carimbodedatahora")


@dataclass
class Layout:
    name: str
    roles: dict[int, Role] = field(default_factory=dict)
    titles: dict[int, str] = field(default_factory=dict)
    """The columns that may hold answers, each with what it says of its question."""
    texts: dict[int, int] = field(default_factory=dict)
    """For a column of answers, the column that holds its question's text, row by row."""
    positional: dict[int, int] = field(default_factory=dict)
    """Columns whose header gives only their number in the quiz, with that number."""
    clean: Callable[[str], str] = str
    from_tool: bool = True
    """A row exists only because a student made an attempt, so one with no answers is not an absence."""

    def columns(self, *roles: Role) -> list[int]:
        return sorted(column for column, role in self.roles.items() if role in roles)

    def column(self, role: Role) -> int | None:
        return next(iter(self.columns(role)), None)


def role_of(title: str) -> Role | None:
    """What a header stands for, other than a part."""
    key = header_key(title)
    if role := _ROLES.get(key) or person_column(title):
        return role
    if title[:1].isdigit() and not title.lstrip("0123456789").startswith(". "):
        return None
    return "paper" if _ASKS_FOR_PAPER.search(key) else "id" if _ASKS_FOR_ID.search(key) else None


def is_response(header: str) -> bool:
    return bool(_RESPONSE.fullmatch(header))


def recognise(header: Row, rows: Sequence[Row]) -> Layout:
    headers = [" ".join(cell.split()) for cell in header.cells]
    keys = [header_key(cell) for cell in headers]
    tools = (_blackboard, _moodle, _canvas_new, _canvas_classic, _microsoft_forms, _google_forms)
    layout = next(filter(None, (tool(headers, keys) for tool in tools)), None) or _sheet(headers, keys)
    if not layout.columns(*ID_KINDS):
        layout.roles.update({column: "email" for column in range(len(headers)) if _holds_email(rows, column)})
    for column, title in list(layout.titles.items()):
        if role := layout.roles.get(column) or role_of(title):
            layout.roles[column] = role
            del layout.titles[column]
    return layout


def _blackboard(headers: list[str], keys: list[str]) -> Layout | None:
    if "questionid1" not in keys or "answer1" not in keys:
        return None
    layout = Layout("Blackboard test results", _roles(headers[: keys.index("questionid1")]), clean=from_html)
    for column, key in enumerate(keys):
        if re.fullmatch(r"answer\d+", key) and keys[column - 1] == key.replace("answer", "question"):
            layout.texts[column] = column - 1
    return layout


def _moodle(headers: list[str], keys: list[str]) -> Layout | None:
    responses = {
        column: match[1] for column, cell in enumerate(headers) if (match := _RESPONSE.fullmatch(cell))
    }
    if not responses:
        return None
    layout = Layout("Moodle quiz responses", _roles(headers), clean=from_moodle)
    grade = next((c for c, cell in enumerate(headers[: min(responses)]) if _MOODLE_GRADE.fullmatch(cell)), 0)
    if grade >= 6 and "completed" not in keys:
        # In every language, state, start, finish and duration stand in that order before the grade.
        layout.roles.update({grade - 4: "state", grade - 3: "ignore", grade - 2: "time"})
    elif layout.columns("time"):
        layout.roles.update({c: "state" for c, key in enumerate(keys) if key in ("state", "status")})
    for column, number in responses.items():
        layout.titles[column] = number
        if number.isdecimal():
            layout.positional[column] = int(number)
        if headers[column - 1].lower() in [f"{word} {number}".lower() for word in _QUESTION_WORDS]:
            layout.texts[column] = column - 1
    return layout


def _canvas_new(headers: list[str], keys: list[str]) -> Layout | None:
    starts = [column for column, key in enumerate(keys[:-2]) if key == "itemid"]
    if not starts:
        return None
    titles = {start + 2: from_html(headers[start + 2]) for start in starts}
    return Layout(
        "Canvas New Quizzes student analysis", _roles(headers[: starts[0]]), titles, clean=from_html
    )


def _canvas_classic(headers: list[str], keys: list[str]) -> Layout | None:
    titles = {
        column: match[1]
        for column, cell in enumerate(headers[:-1])
        if (match := _CANVAS_QUESTION.fullmatch(cell)) and _POINTS.fullmatch(headers[column + 1])
    }
    return Layout("Canvas student analysis", _roles(headers[: min(titles)]), titles) if titles else None


def _microsoft_forms(headers: list[str], keys: list[str]) -> Layout | None:
    start = next((column for column, key in enumerate(keys) if key in _START_TIMES), None)
    if start is None or len(keys) < 5 or "id" not in keys[max(start - 1, 0) : start + 2]:
        return None
    # Its ID counts responses, and is nobody's student number.
    roles: dict[int, Role] = {keys.index("id", max(start - 1, 0)): "ignore", start: "ignore"}
    if keys[start - 1] == "id":
        # In every language these follow, unless the marker has deleted one.
        usual: tuple[Role, ...] = ("time", "email", "name")
        for column, role in zip(range(start + 1, len(keys)), usual, strict=False):
            if role_of(headers[column]) not in (None, role) or any(map(str.isdigit, headers[column])):
                break
            roles[column] = role
    known = set(headers) - {""}
    titles = {
        column: cell
        for column, cell in enumerate(headers)
        if column not in roles and cell.partition(" - ")[2] not in known
    }
    return Layout("Microsoft Forms responses", roles, titles)


def _google_forms(headers: list[str], keys: list[str]) -> Layout | None:
    known = set(headers) - {""}
    titles = {
        column: cell
        for column, cell in enumerate(headers)
        if not (cell.endswith("]") and cell.rpartition(" [")[0] in known)
    }
    # A quiz is known by its columns of scores too, wherever its time stamps have gone.
    is_quiz = any(f"{cell} [Score]" in known for cell in known)
    if next(filter(None, keys), "") not in _FORM_STARTS and not is_quiz:
        return None
    return Layout("Google Forms responses", titles=titles)


def _sheet(headers: list[str], keys: list[str]) -> Layout:
    if "questionid" in keys and "answer" in keys:
        return Layout("Blackboard test results", _roles(headers), clean=from_html)
    layout = Layout("answer sheet", titles=dict(enumerate(headers)), from_tool=False)
    # Alone in a sheet of one's own, a bare ID is the student's id.
    if "id" in keys and not any(role_of(cell) == "id" for cell in headers):
        layout.roles[keys.index("id")] = "id"
    return layout


def _roles(headers: list[str]) -> dict[int, Role]:
    return {column: role for column, cell in enumerate(headers) if (role := role_of(cell))}


def _holds_email(rows: Sequence[Row], column: int) -> bool:
    cells = [cell for row in rows[:50] if (cell := row.cell(column))]
    return 2 * sum(bool(re.fullmatch(r"[^@\s]+@[^@\s]+\.\w+", cell)) for cell in cells) > len(cells)
