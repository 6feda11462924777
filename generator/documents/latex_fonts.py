"""System fonts for the scripts that pdflatex cannot set, with something visible where there is none."""

import re
import unicodedata
from itertools import groupby
from typing import NamedTuple

from workings.generator.documents.fonts import font_with
from workings.generator.documents.text import stand_in

_BEYOND_LATIN = re.compile(r"\\(Foreign|Cyrillic|Greek)\{([^{}]*)\}")
_SAFE_FONT_NAME = re.compile(r"[A-Za-z0-9.-]+")
_SHAPELESS = " \u200c\u200d"


class _Stretch(NamedTuple):
    font: str | None
    letters: str


def with_system_fonts(text: str) -> tuple[str, str, str]:
    """The text for XeLaTeX, the characters that need XeLaTeX, and those for which it has no font either.

    Its own font has only Latin letters, so Cyrillic and Greek need one of the system's too.
    """
    foreign, missing = list[str](), list[str]()

    def set_run(match: re.Match[str]) -> str:
        script, run = match.groups()
        stretches = _stretches(run)
        foreign.append(run if script == "Foreign" else "")
        missing.extend(letters for font, letters in stretches if font is None)
        pieces = []
        for from_the_right, group in groupby(stretches, _reads_from_the_right):
            words = "".join(_set(stretch, script) for stretch in group)
            pieces.append(rf"\RightToLeft{{{words}}}" if from_the_right else words)
        return "".join(pieces)

    text = _BEYOND_LATIN.sub(set_run, text)
    return text, distinct_shapes("".join(foreign)), distinct_shapes("".join(missing))


def distinct_shapes(text: str) -> str:
    return "".join(character for character in dict.fromkeys(text) if character not in _SHAPELESS)


def _stretches(run: str) -> list[_Stretch]:
    stretches: list[_Stretch] = []
    for character in run:
        goes_with_the_last = stretches and unicodedata.category(character) in ("Zs", "Cf", "Mn", "Mc")
        font = stretches[-1].font if goes_with_the_last else font_with(character, "system")
        font = font if font and _SAFE_FONT_NAME.fullmatch(font) else None
        if stretches and font == stretches[-1].font:
            character = stretches.pop().letters + character
        stretches.append(_Stretch(font, character))
    return stretches


def _reads_from_the_right(stretch: _Stretch) -> bool:
    return stretch.font is not None and unicodedata.bidirectional(stretch.letters[0]) in ("R", "AL")


def _set(stretch: _Stretch, script: str) -> str:
    font, letters = stretch
    codes = r"\allowbreak{}".join(" " if letter in _SHAPELESS else stand_in(letter) for letter in letters)
    otherwise = codes if script == "Foreign" else rf"\ifXeTeX{codes}\else\{script}{{{letters}}}\fi"
    return rf"\SystemFont{{{font}}}{{{letters}}}{{{otherwise}}}" if font else f"{{{otherwise}}}"
