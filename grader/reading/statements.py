"""An answer as a whole: its label, any working, and the same value said in two ways."""

import re
from itertools import product

from workings.generator.units import Unit
from workings.grader.reading.measures import ARITHMETIC, SEVERAL, read_value
from workings.grader.reading.model import Candidate, DecimalMark, Reading, Unreadable

_MONTHS = (
    "jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec|mär|mrz|mai|okt|dez|fév|févr|avr|juin|juil|août|déc|ene|abr|"
    "ago|dic|gen|mag|giu|lug|set|ott|out|fev|mrt|mei|янв|фев|мар|апр|май|июн|июл|авг|сен|окт|ноя|дек"
)
_MONTH = rf"(?:{_MONTHS})(?:uary|ruary|ch|il|e|y|ust|t|tember|ober|ember|v|s)?\.?"
_TIME = r"\d{1,2}:\d\d(?::\d\d(?:\.\d+)?)?(?: ?[ap]m)?"
_DAY = (
    rf"\d{{1,2}}[-./ ]+{_MONTH}(?:[-./ ]+\d{{2,4}})?|{_MONTH}[-./ ]+\d{{1,4}}(?:,? \d{{4}})?|"
    r"\d{4}([-/.])\d\d?\1\d\d?|\d\d?([-/.])\d\d?\2(?:\d\d){1,2}"
)
_DATE = re.compile(rf"(?:{_DAY})(?:[ T]{_TIME})?|(?!1:[1-9]\d$){_TIME}", re.IGNORECASE)
_SPREADSHEET_ERROR = re.compile(r"#+|#[^\W\d][\w/]*[!?]?|Err:\d+")
_PART_LABEL = re.compile(r"^(?:\(?\d{0,2}[a-z]\)|\d{0,2} ?\([a-z]\) |\d{1,2}[a-z]:) ?(?=\S)")
_EQUALS = re.compile(
    r"=>|->|[=~]+|(?<!\d):|:(?= )|\b(?:is|are|equals?)\b(?! needed| required)|"
    r"\bi\.e\.?|(?:, )?\b(?:say|so|hence|therefore)\b",
    re.IGNORECASE,
)
_ALSO = re.compile(r"[ ,]+or |; ?| \((?=(?:or |= ?|i\.e\.? )?-?[\d.][^()]*\)\.?$)", re.IGNORECASE)
_LEAD_IN = re.compile(
    r"(?:(?:ans(?:wer)?|approx(?:imately)?|about|around|roughly|nearly|circa|ca|thus|or|to|∴)"
    r"(?![^\W\d])[., ]*)*",
    re.IGNORECASE,
)
_SYMBOL = re.compile(r"[^\W\d](?:_\w+)? (?=-?[\d.])")
_CALCULATION = re.compile(r"[\d)] ?[-+*/x^·] ?[-\d(a-zπ√]|\d ?\(", re.IGNORECASE)
_NOT_WORKING = re.compile(r"\d[^\d]*, |\b(?:and|not|never|but)\b|n't|!$", re.IGNORECASE)
_CONVERSION_SLACK = 0.002
"""Two forms of a value may differ by this much, as when pi is taken as 3.14."""


def read_statement(text: str, box: Unit, decimal_mark: DecimalMark | None) -> Reading:
    """For cleaned text that is not blank. Raises `Unreadable`."""
    if _DATE.fullmatch(text):
        raise Unreadable("A spreadsheet seems to have made a date or a time of this answer.")
    if _SPREADSHEET_ERROR.fullmatch(text):
        raise Unreadable("This is a spreadsheet's error value, not a number.")
    if re.search(r"[<≤≥≠]|(?<![-=])>", text):
        raise Unreadable("It is an inequality: give a single value.")
    text = _PART_LABEL.sub("", _unwrapped(text))
    forms = _ALSO.split(text)
    if len(forms) > 1:
        try:
            return _chain(text, box, decimal_mark, whole=True)  # The bracket may be a remark: (3 s.f.)
        except Unreadable:
            forms = [
                form.rstrip(".").removesuffix(")") if form.count(")") > form.count("(") else form
                for form in forms
            ]
    readings = [_chain(form, box, decimal_mark) for form in forms if form.strip()]
    if not readings:
        raise Unreadable("It holds no number.")
    return _one_value(readings, alternatives=True)


def final_forms(text: str) -> list[str]:
    """The pieces of cleaned text that may start with a number."""
    return [_bare(piece) for piece in _EQUALS.split(text)]


def _chain(text: str, box: Unit, decimal_mark: DecimalMark | None, whole: bool = False) -> Reading:
    """`Q = A*v = 0.019 m3/s = 19 L/s`: what is not a value must be a label or working."""
    *earlier, last = _EQUALS.split(text)
    if whole and any(_ALSO.search(piece) for piece in earlier):
        raise Unreadable(SEVERAL)
    final = read_value(_bare(last), box, decimal_mark)
    if final is None:
        if not re.search(r"\d", last):
            raise Unreadable(
                "It does not end with a number." if re.search(r"\d", text) else "It holds no number."
            )
        if _CALCULATION.search(last) or re.search(r"sqrt|√|\bpi\b|π", last):
            raise Unreadable(ARITHMETIC)
        raise Unreadable(f"It starts with '{_bare(last).split()[0]}', which is not a number.")
    readings = []
    for piece in map(_bare, earlier):
        if _NOT_WORKING.search(piece):
            raise Unreadable("It says more than one thing: give a single value.")
        try:
            reading = read_value(piece, box, decimal_mark)
        except Unreadable:
            if not _CALCULATION.search(re.sub(r"(?<=[^\W\d])\^?-?\d", "", piece)):
                raise
        else:
            # A fraction on the way is working, and may be in any unit.
            readings += [reading] if reading and reading.candidates[0].last_place else []
    return _one_value([*readings, final], alternatives=False)


def _bare(piece: str) -> str:
    piece = _unwrapped(piece.strip())
    for pattern in (_LEAD_IN, _SYMBOL):
        if start := pattern.match(piece):
            piece = piece[start.end() :]
    return re.sub(r"^\(([^()]+)\)(?= ?[^\W\d]| ?[%°])", r"\1", piece)


def _unwrapped(text: str) -> str:
    if wrapped := re.fullmatch(r"""\(([^()]*)\)\.?|\[([^\[\]]*)\]|"(.*)"|'([^']*)'?""", text):
        return (wrapped[wrapped.lastindex or 0]).strip()
    return text


def _one_value(readings: list[Reading], alternatives: bool) -> Reading:
    """Forms of one value must agree, so that nobody gains by giving two answers."""
    fitting = [reading for reading in readings if reading.candidates[0].value is not None] or readings[-1:]
    result = fitting[0]
    for following in fitting[1:]:
        pairs = (
            pair
            for pair in product(result.candidates, following.candidates)
            if not all(one.guess for one in pair)
        )
        kept = next((kept for first, second in pairs if (kept := _agreed(first, second, alternatives))), None)
        if kept is None:
            raise Unreadable("It gives two different answers.")
        result = Reading("read", kept, "", result.ambiguity and following.ambiguity)
    return result


def _agreed(first: Candidate, second: Candidate, alternatives: bool) -> tuple[Candidate, ...]:
    """What stands of two forms; nothing if they disagree."""
    assert first.value is not None and second.value is not None
    gap = abs(first.value - second.value)
    same_unit = first.value * second.number == second.value * first.number
    if gap <= 1e-12 * abs(second.value):
        return (min(second, first, key=lambda form: (bool(form.guess), form.last_place)),)
    slack = 0 if same_unit else _CONVERSION_SLACK * abs(second.value)
    rounds = gap <= max(first.last_place, second.last_place) * 0.500001 + slack
    finer = first if first.last_place < second.last_place else second
    if alternatives:
        return (finer,) if rounds and not same_unit else ()
    if rounds:
        return (second, first) if finer is first else (second,)
    # A count is rounded up, and some cut their figures; a bare number on the way may be in SI.
    cut = same_unit and finer is first and gap < second.last_place
    in_si = not first.unit and abs(first.number / first.box.factor - second.value) <= second.last_place
    return (second,) if cut or (in_si and second.unit) else ()
