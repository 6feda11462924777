"""Glyphs out of Typst's PDFs, and into a font for one document.

Typst embeds a CFF subset that ends with its outlines, each complete in itself. So another subset is the same
head with other outlines. fontTools takes longer to write one than all the rest of a document takes.
"""

import re
import struct
import zlib
from collections.abc import Sequence
from functools import cache, lru_cache
from hashlib import sha256
from itertools import accumulate, pairwise
from typing import Any, NamedTuple

from workings.generator.documents.piecing.model import Face, Glyph, NeedsTypst

_PLACES = re.compile(rb"\x1d(....)\x0f\x1d(....)\x11.{14}\x1d(....)\x0c%", re.DOTALL)
"""In the top dictionary: where the charset, the outlines and the selector of private dictionaries are."""
_CHARSET, _SELECTOR = b"\2\0\1", b"\3\0\1\0\0\0"
"""How each begins if it has one range of glyphs. The end of that range follows."""
_NO_OUTLINE = b"\x0e"
_METRICS = ("Flags", "ItalicAngle", "Ascent", "Descent", "CapHeight", "StemV")
_MAPPED = re.compile(rb"<([0-9A-F]{4})> <([0-9A-F]+)>")
_MOST_IN_A_MAPPING = 100
_IDENTITY = b"/CIDSystemInfo<</Registry(Adobe)/Ordering(Identity)/Supplement 0>>"
_TO_UNICODE = (
    b"/CIDInit/ProcSet findresource begin 12 dict begin begincmap\n%s def\n/CMapName/Custom def/CMapType 2 def\n"
    b"1 begincodespacerange\n<0000> <FFFF>\nendcodespacerange\n%s"
    b"endcmap CMapName currentdict/CMap defineresource pop end end"
)
_glyph = cache(Glyph)


class Font(NamedTuple):
    """The parts of an embedded font. The streams are compressed."""

    name: bytes
    descendant: bytes
    descriptor: bytes
    program: bytes
    to_unicode: bytes


def glyphs_of(font: Any) -> list[Glyph]:
    """By their codes in this font of a PDF that pikepdf has open."""
    descendant = font.DescendantFonts[0]
    descriptor = descendant.FontDescriptor
    if "/FontFile3" not in descriptor:
        raise NeedsTypst
    program = descriptor.FontFile3.read_bytes()
    start = _places(program)[1]
    outlines = _unpacked(program[start:])
    metrics = "".join(f"/{key} {descriptor['/' + key]}" for key in _METRICS)
    metrics += f"/FontBBox[0 {descriptor.Descent} 1000 {descriptor.Ascent}]"
    name = str(descriptor.FontName).rpartition("+")[2]
    face = Face(name.encode(), _counting(program[:start], 2), metrics.encode())
    runs = list(descendant.W)
    widths = {
        code: str(width).encode()
        for first, last, width in zip(runs[::3], runs[1::3], runs[2::3], strict=True)
        for code in range(first, last + 1)
    }
    mappings = font.ToUnicode.read_bytes().partition(b"endcodespacerange")[2]
    texts = {int(code, 16): text for code, text in _MAPPED.findall(mappings)}
    return [_glyph(face, each, widths[code], texts.get(code, b"")) for code, each in enumerate(outlines)]


@lru_cache(maxsize=64)
def font_of(glyphs: tuple[Glyph, ...]) -> Font:
    """The glyphs are of one face, and get the codes from 1 up."""
    face = glyphs[0].face
    outlines = [_NO_OUTLINE, *(glyph.outline for glyph in glyphs)]
    program = _counting(face.head, len(outlines)) + _packed(outlines)
    tag = bytes(ord("A") + byte % 26 for byte in sha256(program).digest()[:6])
    widths = b" ".join([glyph.width for glyph in glyphs])
    lines = [b"<%04X> <%s>\n" % (code, glyph.text) for code, glyph in enumerate(glyphs, 1) if glyph.text]
    groups = (lines[start : start + _MOST_IN_A_MAPPING] for start in range(0, len(lines), _MOST_IN_A_MAPPING))
    mappings = b"".join(b"%d beginbfchar\n%sendbfchar\n" % (len(each), b"".join(each)) for each in groups)
    return Font(
        b"%s+%s" % (tag, face.name),
        b"%s/DW 0/W[1[%s]]" % (_IDENTITY, widths),
        face.metrics,
        zlib.compress(program, 3),
        zlib.compress(_TO_UNICODE % (_IDENTITY, mappings)),
    )


def _places(program: bytes) -> list[int]:
    found = _PLACES.search(program)
    if found is None:
        raise NeedsTypst
    return [int.from_bytes(place) for place in found.groups()]


def _counting(head: bytes, count: int) -> bytes:
    """The head of a font with this many glyphs."""
    charset, _, selector = _places(head)
    for place, beginning, end in ((charset, _CHARSET, count - 2), (selector, _SELECTOR, count)):
        if not head.startswith(beginning, place):
            raise NeedsTypst
        place += len(beginning)
        head = head[:place] + end.to_bytes(2) + head[place + 2 :]
    return head


def _unpacked(index: bytes) -> list[bytes]:
    count, size = struct.unpack_from(">HB", index)
    data = 3 + (count + 1) * size
    offsets = [data - 1 + int.from_bytes(index[place : place + size]) for place in range(3, data, size)]
    return [index[start:end] for start, end in pairwise(offsets)]


def _packed(items: Sequence[bytes]) -> bytes:
    offsets = accumulate(map(len, items), initial=1)
    return struct.pack(f">HB{len(items) + 1}I", len(items), 4, *offsets) + b"".join(items)
