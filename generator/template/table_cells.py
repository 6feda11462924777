"""One cell of a template's table, as its column keeps it."""

import math
import re

from workings.generator.common.errors import WorkingsError
from workings.generator.units import Unit

BLANKS = ("", "-", "–", "—", "~")
_MAX_CELL = 60
_NUMBER = re.compile(r"-?(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][-+]?[0-9]{1,3})?")

Units = dict[str, Unit | None]
"""By the column's name. A column of text has none."""


def table_cell(text: str, column: str, unit: Unit | None) -> str:
    text = " ".join(text.split())
    if len(text) > _MAX_CELL:
        raise WorkingsError(f"A cell of {column} is over {_MAX_CELL} characters long.", "Shorten it.")
    if unit is None:
        return text
    if text in BLANKS:
        return ""
    number = text.replace("−", "-").removeprefix("+")
    if not _NUMBER.fullmatch(number) or not math.isfinite(float(number) * unit.factor):
        cure = f"Write a plain number with no unit, or declare the column as `{column}: text`."
        raise WorkingsError(f"'{text}' in the column {column} is not a number.", cure)
    return number.lower()
