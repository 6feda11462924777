"""Typst sets each call once for all numbers of the same length: with zeros, whose glyphs are then swapped."""

import re
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from typst import TypstError

from workings.generator.documents.fonts import BEYOND_BUNDLED, compile_typst
from workings.generator.documents.piecing.model import NeedsTypst, PagePiece
from workings.generator.documents.piecing.proofs import BORDER, Proof, read_proofs
from workings.generator.notation.typst import typst_string

_MARK = "\ufdd4"
"""On both sides of each number in a call that is to be filled in. No font has it."""
_MARKED = re.compile(f"{_MARK}([0-9.]+){_MARK}")
_ZEROS = str.maketrans("123456789", "000000000")
_MOST_KEPT = 8000
_MOST_SLOTS = 255
_CREST = "crest("
"""The one call that may have a picture. Others have labels, and so a copy of it for each student."""


class TypstCall(NamedTuple):
    shape: str
    """With zeros for the digits of its marked numbers."""
    numbers: Sequence[str] = ()


def marked(number: str) -> str:
    """`number` has only digits and a point."""
    return f"{_MARK}{number}{_MARK}"


def call_of(source: str) -> TypstCall:
    if _MARK not in source:
        return TypstCall(source)
    parts = _MARKED.split(source)
    numbers = parts[1::2]
    parts[1::2] = [number.translate(_ZEROS) for number in numbers]
    return TypstCall(_MARK.join(parts), numbers)


def _can_be_piece(shape: str) -> bool:
    return not (
        ("image(" in shape and not shape.startswith(_CREST))
        or shape.count(_MARK) > 2 * _MOST_SLOTS
        or BEYOND_BUNDLED.search(_MARKED.sub("", shape))
    )


class Setter:
    """Keeps the pieces of one layout. A piece is the same whatever was set with it or before it."""

    def __init__(self, layout: str) -> None:
        self._layout = layout
        self._sets: dict[str, Proof | None] = {}
        figures = marked("0123456789")
        (ruler,) = self._typeset([f"maths(0,false,$ {figures}^({figures}^({figures})) $)"])
        rows = [[ruler.piece.ink.glyphs[place] for place in slot] for slot in ruler.slots] if ruler else []
        self._digits = {row[0]: dict(zip("0123456789", row, strict=True)) for row in rows}
        """For the zero of each size of maths, the digits of that size."""

    def prepare(self, documents: Iterable[Sequence[TypstCall]]) -> None:
        """Sets what is new in one run, which costs far less than a run for each."""
        wanted: dict[str, None] = {}
        for calls in documents:
            new = [call.shape for call in calls if call.shape not in self._sets]
            if all(map(_can_be_piece, new)):
                wanted |= dict.fromkeys(new)
        for shape, found in zip(wanted, self._typeset(list(wanted)) if wanted else (), strict=True):
            # One that fails is tried alone: where two characters share a glyph, the later is written another way.
            self._sets[shape] = found or self._typeset([shape])[0]

    def forget_if_full(self) -> None:
        if len(self._sets) > _MOST_KEPT:
            self._sets.clear()

    def piece(self, call: TypstCall) -> PagePiece:
        found = self._sets.get(call.shape)
        if found is None:
            raise NeedsTypst
        if not (call.numbers or found.slots):
            return found.piece
        filled = list(found.piece.ink.glyphs)
        try:
            for places, number in zip(found.slots, call.numbers, strict=True):
                for place, character in zip(places, number, strict=True):
                    if character != ".":
                        filled[place] = self._digits[filled[place]][character]
        except (KeyError, ValueError):  # Its glyphs are not just the zeros that were asked for.
            raise NeedsTypst from None
        return found.piece._replace(ink=found.piece.ink._replace(glyphs=filled))

    def _typeset(self, shapes: Sequence[str]) -> list[Proof | None]:
        calls = typst_string("\n\n".join(map(_with_slots, shapes)))
        try:
            content = compile_typst(f"{self._layout}\n#pieces({BORDER}pt,{calls})")
            return read_proofs(content, may_copy=len(shapes) == 1 and shapes[0].startswith(_CREST))
        except (TypstError, LookupError, ValueError):  # Typst reports a real fault when it sets the whole.
            return [None] * len(shapes)


def _with_slots(shape: str) -> str:
    parts = _MARKED.split(shape)
    parts[1::2] = [f"slot(#{index},{number})" for index, number in enumerate(parts[1::2], 1)]
    return "".join(parts)
