"""What both PDF engines do to a user's text before they escape it."""

import re
import unicodedata
from functools import lru_cache

BREAK = "\u200b"
"""Where a line may break, with no hyphen."""

_SPACES = re.compile("[ \t\n\r\v\f\x85\u2028\u2029]+")
_LONG_WORD = re.compile(r"[!-~À-ɏͰ-ӿ]{24,}")
_JOINERS = "\u200c\u200d"


def printable(text: str) -> str:
    """Composed accents, single spaces, no control characters, and no word too long to wrap."""
    text = _SPACES.sub(" ", text)
    if not (text.isascii() and text.isprintable()):
        text = unicodedata.normalize("NFC", "".join(map(_visible, text)))
    return _LONG_WORD.sub(lambda word: BREAK.join(word[0]), text)


def stand_in(character: str) -> str:
    """What is printed for a character that no font has."""
    return f"[U+{ord(character):04X}]"


def unprintable_warning(characters: str, reason: str, cure: str) -> str:
    shown = ", ".join(f"'{character}'" for character in characters[:8]) + (", ..." if characters[8:] else "")
    return f"{reason} {shown}, so its number is printed instead, as in {stand_in(characters[0])}. {cure}"


@lru_cache(maxsize=4096)
def _visible(character: str) -> str:
    kind = unicodedata.category(character)
    if kind in ("Cc", "Cs"):
        return "\ufffd"
    # Direction marks, soft hyphens and variation selectors have no shape of their own.
    shapeless = (kind == "Cf" and character not in _JOINERS) or "\ufe00" <= character <= "\ufe0f"
    return "" if shapeless else character
