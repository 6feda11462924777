"""A text file's bytes as text, with the encoding that it was in."""

import codecs
import re
import unicodedata
from typing import NamedTuple

from workings.generator.errors import WorkingsError
from workings.generator.tables.code_pages import guess_code_page

_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32-le",
    codecs.BOM_UTF32_BE: "utf-32-be",
    codecs.BOM_UTF16_LE: "utf-16-le",
    codecs.BOM_UTF16_BE: "utf-16-be",
    codecs.BOM_UTF8: "utf-8",
}
_CURE = "save the file as CSV UTF-8, or name its encoding with --encoding"


class Decoded(NamedTuple):
    text: str
    encoding: str
    bom: bool = False
    warning: str = ""


def decode_table(content: bytes, encoding: str | None) -> Decoded:
    """`encoding` stands in for the guess only, so that one setting can serve several files."""
    named = _codec(encoding) if encoding else None
    marked = next((mark for mark in _MARKS if content.startswith(mark)), b"")
    content = content.removeprefix(marked)
    known = _MARKS.get(marked) or _wide_encoding(content[:2000])
    if known and known != "utf-8":
        return Decoded(_strictly(content, known), known, bool(marked))
    if re.search(rb"[\x00-\x08\x0e-\x19]", content[:2000].rstrip(b"\0")):
        raise WorkingsError("It is not a table.", "Save it as CSV, XLSX, XLS or ODS.")
    try:
        return Decoded(content.decode("utf-8"), "utf-8", bool(marked))
    except UnicodeDecodeError:
        pass
    # Lines that were added in an old editor to a UTF-8 file are the only ones in a code page.
    lines = content.splitlines(keepends=True)
    legacy = [line for line in lines if not _is_utf8(line)]
    mixed = bool(marked) or sum(not line.isascii() for line in lines) >= 2 * len(legacy)
    page = named or guess_code_page(b"".join(legacy))
    if mixed and not page.startswith("utf"):
        text = "".join(line.decode() if _is_utf8(line) else _strictly(line, page) for line in lines)
    else:
        text = _strictly(content, page)
    warning = "" if named else _warning(page, b"".join(legacy[:50]).decode(page, "replace"))
    # Vietnamese letters, once composed, cannot be written in their code page again.
    if mixed or page == "cp1258":
        return Decoded(text, "utf-8", True, warning)
    return Decoded(text, page, False, warning)


def _codec(name: str) -> str:
    try:
        b"a".decode(name, "replace")
        return codecs.lookup(name).name
    except (LookupError, ValueError):
        raise WorkingsError(
            f"Unknown encoding '{name:.40}'.", "Use a name such as cp1252 or cp1251."
        ) from None


def _wide_encoding(start: bytes) -> str | None:
    """UTF-16 without its mark has a zero beside each comma, digit and line end."""
    even, odd = start[::2].count(0), start[1::2].count(0)
    if max(even, odd) > len(start) / 20 + 10 * min(even, odd):
        return "utf-16-le" if odd > even else "utf-16-be"
    return None


def _is_utf8(line: bytes) -> bool:
    return line.decode("utf-8", "ignore").encode() == line


def _strictly(content: bytes, encoding: str) -> str:
    try:
        return content.decode(encoding)
    except UnicodeError as error:
        line = content[: getattr(error, "start", 0)].count(b"\n") + 1
        raise WorkingsError(
            f"It is not valid {encoding} text.", f"{_CURE[0].upper()}{_CURE[1:]}.", line=line
        ) from None


def _warning(page: str, text: str) -> str:
    words = re.findall(r"[^\s,;\"|]+", unicodedata.normalize("NFC", text))
    examples = list(dict.fromkeys(f"'{word:.30}'" for word in words if not word.isascii()))[:3]
    guess = f"It is not Unicode, and was read as {page}, which gives {', '.join(examples)}."
    return f"{guess} If that is wrong, {_CURE}."
