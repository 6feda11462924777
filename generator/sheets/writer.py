"""CSV files that open properly in Excel."""

import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path

from workings.generator.common.errors import WorkingsError
from workings.generator.common.files import replacing
from workings.generator.common.numerals import plain_number
from workings.generator.sheets.guard import RISKY_STARTS, guarded
from workings.generator.sheets.model import Dialect

Cells = Sequence[str | float | None]
EXCEL = Dialect()
_REMEMBERED = 2**15


class _Spellings(dict[str | float | None, str]):
    """Each cell as the file has it. Most are met again and again, so this is far quicker than `csv.writer`."""

    def __init__(self, dialect: Dialect, guard: bool) -> None:
        self._risky = RISKY_STARTS if guard else frozenset()
        self._needs_quotes = re.compile(
            "" if dialect.quote_all else f'["\r\n{re.escape(dialect.delimiter)}]'
        ).search

    def __missing__(self, cell: str | float | None) -> str:
        if isinstance(cell, str):
            text = guarded(cell) if cell[:1] in self._risky else cell
        else:
            text = "" if cell is None else plain_number(cell) if isinstance(cell, float) else str(cell)
        if self._needs_quotes(text):
            text = '"' + text.replace('"', '""') + '"'
        if len(self) >= _REMEMBERED:
            self.clear()
        # A long whole number is spelt otherwise than the float that equals it.
        if isinstance(cell, str) or abs(cell or 0) < 1e10:
            self[cell] = text
        return text


@contextmanager
def csv_writer(
    path: str | Path, header: Sequence[str], *, dialect: Dialect = EXCEL, guard: bool = True
) -> Iterator[Callable[[Cells], None]]:
    """Yield a function that writes a row. The file appears only if the block finishes.

    Turn `guard` off only for a file that goes to another program, not to a spreadsheet.
    """
    with replacing(Path(path)) as scratch, scratch.open("w", encoding=dialect.encoding, newline="") as file:
        if dialect.bom and dialect.encoding.startswith("utf"):
            file.write("\ufeff")
        spelt = _Spellings(dialect, guard).__getitem__

        def write_row(cells: Cells) -> None:
            # A lone empty cell is quoted, or the row would be taken for a blank line.
            line = dialect.delimiter.join(map(spelt, cells)) or ('""' if cells else "")
            try:
                file.write(line + dialect.newline)
            except UnicodeEncodeError as error:
                message = f"The encoding {dialect.encoding} has no {error.object[error.start]!r}."
                raise WorkingsError(
                    message, "Save the file that it comes from as UTF-8.", str(path)
                ) from None

        write_row(header)
        yield write_row


def write_csv(
    path: str | Path,
    header: Sequence[str],
    rows: Iterable[Cells],
    *,
    dialect: Dialect = EXCEL,
    guard: bool = True,
) -> None:
    with csv_writer(path, header, dialect=dialect, guard=guard) as write_row:
        for row in rows:
            write_row(row)
