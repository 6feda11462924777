"""A cell as text that reads as its author saw it."""

import datetime
import re
import unicodedata

from workings.generator.tables.guard import unguarded

_INVISIBLE = "\ufeff\u200b\u200e\u200f\u202a\u202c\u2060\x00\x1a"
_REMEMBERED = 200_000
_LITERAL = re.compile(r'"[^"]*"|\\.|\[[^\]]*\]|[_*].')


class Tidied(dict[str, str]):
    """Maps a cell to its trimmed text. Cells repeat a great deal, so this saves both time and memory."""

    def __missing__(self, cell: str) -> str:
        text = cell.strip()
        if not (text.isascii() and text.isprintable()):
            text = unicodedata.normalize("NFC", text.strip(_INVISIBLE).strip())
        if text.startswith(("'", "=")):
            text = unguarded(text)
        if len(self) > _REMEMBERED:
            self.clear()
        self[cell] = text
        return text


def cell_text(value: object) -> str:
    if isinstance(value, str):
        return value
    if isinstance(value, bool):
        return str(value).upper()
    if isinstance(value, float):
        # Fifteen figures are all that a spreadsheet shows, and leave out floating-point noise.
        return f"{value + 0.0:.15g}"
    if isinstance(value, datetime.datetime | datetime.time):
        return value.isoformat(timespec="seconds").replace("T", " ")
    if isinstance(value, datetime.timedelta):
        minutes, seconds = divmod(round(value.total_seconds()), 60)
        return f"{minutes // 60:02}:{minutes % 60:02}:{seconds:02}"
    return str(value)


def changes_meaning(number_format: str) -> bool:
    """Whether a format shows a percentage, or the zeros in front of an id."""
    return "%" in _LITERAL.sub("", number_format) or bool(re.fullmatch("0{2,30}", number_format))


def formatted(value: float, number_format: str) -> str:
    """For a format that `changes_meaning`."""
    if "%" in number_format:
        return cell_text(value * 100) + "%"
    text = cell_text(value)
    return text.zfill(len(number_format)) if text.isdigit() else text
