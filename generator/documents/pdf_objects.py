"""A PDF that is written straight out, object by object, with one plain table."""

import re
from array import array
from collections.abc import Callable, Iterable, Mapping
from typing import BinaryIO

_CATALOG, PAGES = 1, 2
REFERENCE = re.compile(rb"(?<![\d.])(\d++) 0 R\b")
Objects = dict[int, tuple[bytes, bytes]]
"""By number: the part that holds references, and any stream after it."""


def reached_from(first: int, body: Callable[[int], tuple[bytes, bytes]]) -> Objects:
    objects: Objects = {}
    waiting = [first]
    while waiting:
        if (number := waiting.pop()) not in objects:
            objects[number] = body(number)
            waiting += map(int, REFERENCE.findall(objects[number][0]))
    return objects


def renumbered(text: bytes, numbers: Mapping[int, int]) -> bytes:
    return REFERENCE.sub(lambda match: b"%d 0 R" % numbers[int(match[1])], text)


class ObjectWriter:
    def __init__(self, file: BinaryIO) -> None:
        self._file = file
        self._position = file.write(b"%PDF-1.7\n%\xe2\xe3\xcf\xd3\n")
        self._offsets = array("Q", [0] * (PAGES + 1))

    @property
    def next_number(self) -> int:
        return len(self._offsets)

    def append(self, body: bytes) -> int:
        """Returns its number."""
        self._offsets.append(0)
        self._write(self.next_number - 1, body)
        return self.next_number - 1

    def finish(self, kids: Iterable[int], pages: int, catalog: bytes, info: int = 0) -> None:
        """`kids` have `PAGES` as their parent. `catalog` is further entries for that."""
        references = b"\n".join(b"%d 0 R" % kid for kid in kids)
        self._write(PAGES, b"<</Type/Pages/Count %d/Kids[%s]>>" % (pages, references))
        self._write(_CATALOG, b"<</Type/Catalog/Pages %d 0 R%s>>" % (PAGES, catalog))
        self._file.write(b"xref\n0 %d\n0000000000 65535 f \n" % self.next_number)
        self._file.writelines(b"%010d 00000 n \n" % offset for offset in self._offsets[1:])
        trailer = b"trailer\n<</Size %d/Root %d 0 R%s>>\nstartxref\n%d\n%%%%EOF\n"
        about = b"/Info %d 0 R" % info if info else b""
        self._file.write(trailer % (self.next_number, _CATALOG, about, self._position))

    def _write(self, number: int, body: bytes) -> None:
        self._offsets[number] = self._position
        self._position += self._file.write(b"%d 0 obj\n%s\nendobj\n" % (number, body))
