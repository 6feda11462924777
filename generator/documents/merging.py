"""Joining papers into one file for the printer.

PDF libraries hold the whole result in memory until they save it, which thousands of papers do not allow.
So each paper's objects are renumbered and written straight out, with its page tree as a branch of the whole.
"""

import io
import re
from array import array
from collections.abc import Iterable
from hashlib import sha256
from pathlib import Path
from typing import BinaryIO, NamedTuple

from workings.generator.common.errors import WorkingsError
from workings.generator.common.files import read_bytes, replacing
from workings.generator.documents.pdf_objects import (
    PAGES,
    REFERENCE,
    Objects,
    ObjectWriter,
    reached_from,
    renumbered,
)

_LARGEST_PAPER = 200 * 2**20
_MOST_REMEMBERED = 10_000
_STREAM = re.compile(rb">>\s*stream\r?\n")
_PAGE_SIZE = re.compile(rb"/MediaBox\s*(\[[-\d.\s]*\]|\d+ 0 R)")
_TABLE = re.compile(rb"xref\s+0 \d+\s+([\d\snf]+)trailer(.*?)startxref", re.DOTALL)


class _Paper(NamedTuple):
    objects: Objects
    """Those that the pages need."""
    tree: int
    pages: int
    size: bytes


def merge_for_printing(papers: Iterable[Path], target: Path) -> None:
    """A paper with an odd number of pages gets a blank one, so that the next starts on a new sheet."""
    _merge(map(_read, papers), target, both_sides=True)


def merge_single_sided(pdfs: Iterable[bytes], target: Path) -> None:
    """`pdfs` are as an engine wrote them."""
    _merge(map(_parse, pdfs), target, both_sides=False)


def _merge(papers: Iterable[_Paper], target: Path, *, both_sides: bool) -> None:
    with replacing(target) as scratch, scratch.open("wb") as file:
        writer = _Writer(file, both_sides)
        for paper in papers:
            writer.add(paper)
        writer.finish()


class _Writer:
    def __init__(self, file: BinaryIO, both_sides: bool) -> None:
        self._objects, self._both_sides = ObjectWriter(file), both_sides
        self._branches = array("Q")
        self._recent: dict[bytes, int] = {}
        self._pages = 0

    def add(self, paper: _Paper) -> None:
        numbers = {
            old: self._shared(head + stream)
            for old, (head, stream) in paper.objects.items()
            if stream and not REFERENCE.search(head)
        }
        own = [old for old in paper.objects if old not in numbers]
        numbers |= {old: new for new, old in enumerate(own, self._objects.next_number)}
        for old in own:
            head, stream = paper.objects[old]
            head = renumbered(head, numbers)
            if old == paper.tree:
                head = head.replace(b"<<", b"<</Parent %d 0 R" % PAGES, 1)
            self._objects.append(head + stream)
        self._branches.append(numbers[paper.tree])
        self._pages += paper.pages
        if self._both_sides and paper.pages % 2:
            blank = b"<</Type/Page/Parent %d 0 R/Resources<<>>/MediaBox %s>>" % (
                PAGES,
                renumbered(paper.size, numbers),
            )
            self._branches.append(self._objects.append(blank))
            self._pages += 1

    def finish(self) -> None:
        sides = b"DuplexFlipLongEdge" if self._both_sides else b"Simplex"
        self._objects.finish(self._branches, self._pages, b"/ViewerPreferences<</Duplex/%s>>" % sides)

    def _shared(self, body: bytes) -> int:
        """The number of a stream that recent papers may have had too, such as a font."""
        digest = sha256(body).digest()
        if digest not in self._recent:
            if len(self._recent) >= _MOST_REMEMBERED:
                self._recent.clear()
            self._recent[digest] = self._objects.append(body)
        return self._recent[digest]


def _read(path: Path) -> _Paper:
    content = read_bytes(path, _LARGEST_PAPER)
    try:
        return _parse(content)
    except (ValueError, LookupError):
        pass
    # Another program has saved it again, in a form that only a whole PDF library reads.
    import pikepdf

    try:
        with pikepdf.open(io.BytesIO(content)) as pdf:
            pdf.save(plain := io.BytesIO(), object_stream_mode=pikepdf.ObjectStreamMode.disable)
        return _parse(plain.getvalue())
    except (ValueError, LookupError, pikepdf.PdfError, pikepdf.PasswordError):
        raise WorkingsError("It is damaged, or not a PDF.", "Delete it and build again.", str(path)) from None


def _parse(content: bytes) -> _Paper:
    """Reads a file with one plain table of objects, as both engines write it."""
    start = _number(rb"startxref\s+(\d+)\s+%%EOF\s*$", content[-64:])
    table = _TABLE.match(content, start)
    if table is None or b"/Prev" in table[2] or b"/Encrypt" in table[2]:
        raise ValueError("not a plain table")
    entries = table[1].split()
    offsets = {number: int(entries[3 * number]) for number, use in enumerate(entries[2::3]) if use == b"n"}
    ordered = sorted(offsets.values())
    ends = dict(zip(ordered, [*ordered[1:], start], strict=True))

    def body(number: int) -> tuple[bytes, bytes]:
        label, _, text = content[offsets[number] : ends[offsets[number]]].partition(b" 0 obj")
        if int(label) != number:
            raise ValueError("a wrong offset")
        text = text[: text.rindex(b"endobj")].strip()
        stream = _STREAM.search(text)
        return (text[: stream.end()], text[stream.end() :]) if stream else (text, b"")

    catalog, _ = body(_number(rb"/Root (\d+) 0 R", table[2]))
    tree = _number(rb"/Pages (\d+) 0 R", catalog)
    objects = reached_from(tree, body)
    size = _PAGE_SIZE.findall(b"".join(head for head, _ in objects.values()))[0]
    return _Paper(objects, tree, _number(rb"/Count (\d+)", objects[tree][0]), size)


def _number(pattern: bytes, text: bytes) -> int:
    return int(re.findall(pattern, text)[0])
