"""When an attempt was handed in, from the many ways in which tools write a time."""

import re
import unicodedata
from collections.abc import Iterable
from datetime import UTC, datetime, timedelta

# How each month starts in English, German, French, Spanish, Portuguese, Italian and Dutch.
_MONTHS = (
    "jan|ene|gen",
    "fe[bv]",
    "mar|maa|mrz",
    "a[pbv]r",
    "ma[yig]|mei",
    "jun|juin|giu",
    "jul|juil|lug",
    "aug|aou|ago",
    "se[pt]",
    "o[cktu]t",
    "nov",
    "d[ei][cz]",
)
_MONTH = re.compile("|".join(rf"\b({starts})" for starts in _MONTHS))
_CLOCK = re.compile(
    r"(\d{1,2}):(\d\d)(?::(\d\d)(?:\.\d+)?)?\s*(?:([ap])\.?\s?m\b\.?)?"
    r"\s*(?:(?:gmt|utc)?([-+])(\d{1,2}):?(\d\d)?)?"
)
_NUMERIC_DATE = re.compile(r"(\d{1,4})[-/.] ?(\d{1,2})[-/.] ?(\d{1,4})")
# A spreadsheet's date that has lost its format is a count of days.
_SERIAL = re.compile(r"[3-6]\d{4}(?:[.,]\d+)?", re.ASCII)
_SERIAL_ZERO = datetime(1899, 12, 30, tzinfo=UTC)


def read_time(text: str, day_first: bool) -> datetime | None:
    """`day_first` settles a date such as 3/4/2026. A time with no offset is taken as UTC."""
    if _SERIAL.fullmatch(text):
        return _SERIAL_ZERO + timedelta(days=float(text.replace(",", ".")))
    text = "".join(c for c in unicodedata.normalize("NFKD", text.lower()) if not unicodedata.combining(c))
    clock = _CLOCK.search(text)
    date = _read_date(text[: clock.start()] + " " + text[clock.end() :] if clock else text, day_first)
    if date is None or clock is None:
        return date
    hour, minute, second, half, sign, offset_hours, offset_minutes = clock.groups()
    hours = int(hour) % 12 + 12 * (half == "p") if half else int(hour)
    offset = timedelta(hours=int(offset_hours or 0), minutes=int(offset_minutes or 0))
    since_midnight = timedelta(hours=hours, minutes=int(minute), seconds=int(second or 0))
    return date + since_midnight + (offset if sign == "-" else -offset)


def day_orders(texts: Iterable[str]) -> tuple[bool, bool]:
    """The values of `day_first` that a file's dates allow: one twice over, or both."""
    for text in texts:
        if (date := _NUMERIC_DATE.match(text)) and len(date[1]) <= 2:
            if int(date[1]) > 12 or "." in date[0]:
                return True, True
            if int(date[2]) > 12:
                return False, False
    return True, False


def _read_date(text: str, day_first: bool) -> datetime | None:
    if numeric := _NUMERIC_DATE.search(text):
        first, second, third = map(int, numeric.groups())
        day, month = (first, second) if day_first else (second, first)
        year, month, day = (first, second, third) if len(numeric[1]) == 4 else (third, month, day)
    else:
        # The last name, since a weekday (mardi, martes) comes before the month.
        names, numbers = list(_MONTH.finditer(text)), re.findall(r"\d{1,4}", text)
        if not names or len(numbers) < 2:
            return None
        month, day, year = names[-1].lastindex or 0, int(numbers[0]), int(numbers[1])
    year += 2000 * (year < 100)
    try:
        return datetime(year, month, day, tzinfo=UTC) if 1900 < year < 3000 else None
    except ValueError:
        return None
