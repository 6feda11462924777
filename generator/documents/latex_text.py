"""A user's text as LaTeX that prints it as typed.

pdflatex needs a font encoding for each script, so runs of text are wrapped in `\\Vietnamese`, `\\Cyrillic`
or `\\Greek`. What it cannot set at all is wrapped in `\\Foreign`, for `latex.py` to give a system font.
"""

import re
import unicodedata
from functools import lru_cache

from workings.generator.documents.text import BREAK, printable
from workings.generator.notation.latex import SYMBOLS

_ESCAPES = {
    **{mark: "\\" + mark for mark in "%&#$_{}"},
    "\\": r"\textbackslash{}",
    "~": r"\textasciitilde{}",
    "^": r"\textasciicircum{}",
    "'": r"\textquotesingle{}",
    '"': r"\textquotedbl{}",
    "`": r"\textasciigrave{}",
    "<": r"\textless{}",
    ">": r"\textgreater{}",
    "\xa0": "~",
    "\u2009": r"\,",
    "\u202f": r"\,",
    **dict.fromkeys("\u2002\u2003\u2004\u2005\u2006\u2007\u2008\u200a\u3000", " "),
    **dict.fromkeys("\u200c\u200d", ""),
    "\u2010": "-{}",
    "\u2011": r"\mbox{-}",
    "ʻ": "‘",
    "ʼ": "’",
    BREAK: r"\allowbreak{}",
    **{mark: rf"\textsuperscript{{{plain}}}" for mark, plain in zip("⁰⁴⁵⁶⁷⁸⁹⁺ⁿ", "0456789+n", strict=True)},
    **{mark: rf"\textsubscript{{{digit}}}" for digit, mark in enumerate("₀₁₂₃₄₅₆₇₈₉")},
    "⁻": r"\textsuperscript{\textminus}",
}
_ACCENTS = dict(
    zip(
        "\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u030a\u030b\u030c\u0323\u0327\u0331",
        "`'^~=u.\"rHvdcb",
        strict=True,
    )
)
_NATIVE = re.compile("[ -~¡-ÿĂ-ćČ-ďđĘ-ěĞğİıĹĺĽľŁ-ńŇňŊŋŐ-ŕŘ-śŞ-ťŮ-űŸ-ž–—‘-‚“-„†-•…‰‹›€№™℃]")
"""What LaTeX's own encodings, T1 and TS1, have a glyph for."""
_COMPOSED = re.compile("[Ā-ĥĨ-ķĹ-ľŁ-ňŊ-ťŨ-žȘ-ț]")
"""What LaTeX builds from a letter and an accent. `\\Composed` lets a reader search the PDF for it."""
_VIETNAMESE = "ƠơƯưẠ-ỹ"
_VIETNAMESE_WORD = f"A-Za-zÀ-ÃÈ-ÊÌÍÒ-ÕÙÚÝà-ãè-êìíò-õùúýĂăĐđĨĩŨũ{_VIETNAMESE}"
_CYRILLIC = "Ё-ЌЎ-яё-ќўџҐ-ғҖ-ҝҠ-ҥҪҫҮ-ҳҶ-һӀӔӕӘәӨө"
_GREEK = "ΆΈ-ΊΌΎ-ΡΣ-ώ"
_RUNS = re.compile(
    f"(?P<Vietnamese>[{_VIETNAMESE_WORD}]*[{_VIETNAMESE}][{_VIETNAMESE_WORD}]*)"
    f"|(?P<Cyrillic>[{_CYRILLIC}]+)"
    f"|(?P<Greek>[{_GREEK}]{{2,}}|[ΆΈ-ΐΪ-ΰϊ-ώ])"
    "|(?P<ligature>-(?=-)|,(?=,)|[–‘’](?=[-‘’])|[!?](?=‘))"
    "|[^ !(-;=?-Za-z]"
)


@lru_cache(maxsize=4096)
def latex_text(text: str) -> str:
    pieces: list[str] = []
    text, position, foreign_until = printable(text), 0, -1
    for match in _RUNS.finditer(text):
        between, piece = text[position : match.start()], _run(match)
        position = match.end()
        if piece is not None:
            pieces += [between, piece]
            continue
        # Letters that join, and words that read from the right, must stay in one run.
        gap = text[foreign_until : match.start()]
        if foreign_until >= 0 and not gap.strip(" \u200c\u200d"):
            while not pieces[-1].startswith(r"\Foreign{"):
                pieces.pop()
            pieces[-1] = f"{pieces[-1][:-1]}{gap}{match[0]}}}"
        else:
            pieces += [between, rf"\Foreign{{{match[0]}}}"]
        foreign_until = position
    return "".join(pieces) + text[position:]


def _run(match: re.Match[str]) -> str | None:
    """None for a character that pdflatex cannot set."""
    found = match[0]
    if match.lastgroup == "ligature":
        return found + "{}"
    if match.lastgroup:
        return rf"\{match.lastgroup}{{{found}}}"
    if found in _ESCAPES:
        return _ESCAPES[found]
    if _NATIVE.match(found):
        return found
    if found in SYMBOLS:
        return rf"\ensuremath{{{SYMBOLS[found].strip()}}}"
    if _COMPOSED.match(found):
        return rf"\Composed{{{ord(found):04X}}}{{{found}}}"
    apart = unicodedata.normalize("NFD", found)
    if apart[0].isascii() and apart[1:] in _ACCENTS:
        return rf"\Composed{{{ord(found):04X}}}{{\{_ACCENTS[apart[1:]]}{{{apart[0]}}}}}"
    return None
