"""Pages of pieces as a PDF."""

import io
import zlib
from collections import defaultdict
from collections.abc import Sequence
from itertools import chain

from workings.generator.documents.pdf_objects import PAGES, Objects, ObjectWriter, renumbered
from workings.generator.documents.piecing.faces import Font, font_of
from workings.generator.documents.piecing.model import Glyph, NeedsTypst, Placed

_COMPRESSION = 1


def pdf_of_pages(title: str, size: tuple[float, float], pages: Sequence[Sequence[Placed]]) -> bytes:
    writer = ObjectWriter(file := io.BytesIO())
    faces: dict[bytes, list[Glyph]] = defaultdict(list)
    for glyph in set(chain.from_iterable(each.ink.glyphs for page in pages for each in page)):
        faces[glyph.face.name].append(glyph)
    codes: dict[Glyph, bytes] = {}
    fonts = b""
    for name, glyphs in sorted(faces.items()):
        glyphs.sort(key=lambda glyph: (glyph.text, glyph.outline))
        codes |= {glyph: b"%04X" % code for code, glyph in enumerate(glyphs, 1)}
        fonts += b"/%s %d 0 R" % (name, _embed(writer, font_of(tuple(glyphs))))
    forms = [b"/Form %d 0 R" % _copy(writer, ink.form) for page in pages for ink, _ in page if ink.form]
    if forms[1:]:
        raise NeedsTypst
    resources = writer.append(b"<</Font<<%s>>/XObject<<%s>>>>" % (fonts, b"".join(forms)))
    shared = b"/Parent %d 0 R/Resources %d 0 R" % (PAGES, resources)
    kids = []
    for page in pages:
        operators = b"".join([ink.moved(0, size[1] - depth) for ink, depth in page])
        content = operators % tuple(
            map(codes.__getitem__, chain.from_iterable(ink.glyphs for ink, _ in page))
        )
        stream = _stream(writer, zlib.compress(content, _COMPRESSION))
        kids.append(
            writer.append(
                b"<</Type/Page%s/MediaBox[0 0 %.4f %.4f]/Contents %d 0 R>>" % (shared, *size, stream)
            )
        )
    info = writer.append(b"<</Title<FEFF%s>>>" % title.encode("utf-16-be").hex().encode())
    writer.finish(kids, len(kids), b"/Lang(en)", info)
    return file.getvalue()


def _copy(writer: ObjectWriter, objects: Objects) -> int:
    """Returns the number of the first."""
    numbers = {old: new for new, old in enumerate(objects, writer.next_number)}
    return min(writer.append(renumbered(head, numbers) + stream) for head, stream in objects.values())


def _embed(writer: ObjectWriter, font: Font) -> int:
    program = _stream(writer, font.program, b"/Subtype/CIDFontType0C")
    descriptor = writer.append(
        b"<</Type/FontDescriptor/FontName/%s%s/FontFile3 %d 0 R>>" % (font.name, font.descriptor, program)
    )
    descendant = writer.append(
        b"<</Type/Font/Subtype/CIDFontType0/BaseFont/%s%s/FontDescriptor %d 0 R>>"
        % (font.name, font.descendant, descriptor)
    )
    return writer.append(
        b"<</Type/Font/Subtype/Type0/BaseFont/%s-Identity-H/Encoding/Identity-H"
        b"/DescendantFonts[%d 0 R]/ToUnicode %d 0 R>>"
        % (font.name, descendant, _stream(writer, font.to_unicode))
    )


def _stream(writer: ObjectWriter, compressed: bytes, entries: bytes = b"") -> int:
    return writer.append(
        b"<</Length %d/Filter/FlateDecode%s>>\nstream\n%s\nendstream" % (len(compressed), entries, compressed)
    )
