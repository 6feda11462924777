"""The operators of a page that Typst wrote, freed from its fonts and colour spaces.

Only plain grey text and lines are understood. Anything else raises `NeedsTypst`.
"""

import re
import struct
from collections import defaultdict
from collections.abc import Callable, Iterable, Sequence
from functools import lru_cache, partial
from itertools import groupby

from workings.generator.documents.piecing.model import Glyph, NeedsTypst

Slots = list[list[int]]
"""For each number that is to be filled in, the places of its characters among the glyphs."""

# A code has two bytes, and the first is small. Brackets that balance are not escaped.
_STRING = rb"\((?:\\00[0-7](?:\\[0-7]{3}|\\.|[^\\]))*\)|<[0-9A-F]*>"
_TEXT = (
    rb"q (?P<matrix>[-\d. ]+) cm/c\d+ cs (?:0 0 (?P<slot>[\d.]+)|(?P<grey>[\d.]+)) scn\n"
    rb"BT 0 Tr(?P<font>/f\d+) (?P<size>[\d.]+) Tf 1 0 0 -1 0 0 Tm\[?(?P<shown>(?:%s|[-\d. ])+)\]?T[Jj]\nET\nQ\s*"
) % _STRING
_SHAPE = rb"q [^qQ(<%]*Q\s*"
_ITEM = re.compile(rb"%s|%s" % (_TEXT, _SHAPE), re.DOTALL)
_STRINGS = re.compile(_STRING, re.DOTALL)
_ESCAPE = re.compile(rb"\\(?:([()])|.)")
_GREY = re.compile(rb"/c\d+ (?:(cs)|CS) ([\d.]+) (?:scn|SCN)")


def read_operators(
    content: bytes, font: Callable[[str], Sequence[Glyph]]
) -> tuple[bytes, list[Glyph], Slots]:
    """The operators and glyphs of an `Ink`. Blue text is a slot, whose number is its share of blue."""
    items = list(_ITEM.finditer(content))
    if sum([item.end() - item.start() for item in items]) != len(content):
        raise NeedsTypst
    text = _Text(font)
    operators = [
        text.operators(run) if is_text else b"".join([_shape(item[0]) for item in run])
        for is_text, run in groupby(items, lambda item: item.lastgroup is not None)
    ]
    slots = [text.slots[number] for number in range(1, max(text.slots, default=0) + 1)]
    return b"".join(operators), text.glyphs, slots


class _Text:
    """Typst places each glyph of maths afresh. Steps from one to the next take a quarter of the bytes."""

    def __init__(self, font: Callable[[str], Sequence[Glyph]]) -> None:
        self._font = font
        self.glyphs: list[Glyph] = []
        self.slots: dict[int, list[int]] = defaultdict(list)

    def operators(self, items: Iterable[re.Match[bytes]]) -> bytes:
        operators, last_style = [b"BT"], None
        last: tuple[float, float] | None = (0, 0)
        for item in items:
            matrix, slot, grey, name, size, shown = item.groups()
            font, before = self._font(name.decode()), len(self.glyphs)
            if (style := (grey or b"0", font[0].face.name, size)) != last_style:
                operators.append(b"%s g/%s %s Tf" % style)
            a, b, c, d, x, y = matrix.split()
            place = (round(float(x), 3), round(float(y), 3))
            # Typst draws downwards, and turns each run of text over again.
            is_plain = matrix.startswith(b"1 0 0 -1 ")
            if is_plain and last:
                move = b"%.3f %.3f Td" % (place[0] - last[0], place[1] - last[1])
            else:
                move = b"%s %s %f %f %.3f %.3f Tm" % (a, b, -float(c), -float(d), *place)
            operators.append(b"%s[%s]TJ" % (move, _STRINGS.sub(partial(self._blanked, font), shown)))
            last, last_style = place if is_plain else None, style
            if slot:
                self.slots[round(255 * float(slot))] += range(before, len(self.glyphs))
        return b"\n".join([*operators, b"ET\n"])

    def _blanked(self, font: Sequence[Glyph], string: re.Match[bytes]) -> bytes:
        codes = _codes(string[0])
        self.glyphs += [font[code] for code in codes]
        return b"<%s>" % (b"%s" * len(codes))


@lru_cache(maxsize=4096)
def _codes(string: bytes) -> tuple[int, ...]:
    if string.startswith(b"<"):
        plain = bytes.fromhex(string[1:-1].decode())
    else:  # Apart from brackets, PDF's escapes are Python's.
        escaped = _ESCAPE.sub(lambda match: match[1] or match[0], string[1:-1])
        plain = escaped.decode("unicode_escape").encode("latin-1")
    return struct.unpack(f">{len(plain) // 2}H", plain)


def _shape(item: bytes) -> bytes:
    plain = _GREY.sub(lambda match: b" %s %s" % (match[2], b"g" if match[1] else b"G"), item)
    if b"/" in plain:
        raise NeedsTypst
    return plain.strip() + b"\n"
