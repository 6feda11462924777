"""Setting documents with either engine, and reading the PDFs back with poppler."""

import html
import re
import subprocess
import unicodedata
from typing import NamedTuple

import pytest

from support import needs
from workings.generator.documents.pdf import latex_pdfs, typst_pdf

ENGINES = ["typst", pytest.param("latex", marks=needs("pdflatex"))]
POINTS_PER_MM = 72 / 25.4


class PlacedWord(NamedTuple):
    left: float
    top: float
    right: float
    bottom: float
    text: str


def compiled(engine, *documents):
    return latex_pdfs(documents) if engine == "latex" else [typst_pdf(document) for document in documents]


def page_texts(content):
    """Each page's text, with single spaces."""
    pages = _poppler(content, "-layout").split("\f")[:-1]
    return [" ".join(unicodedata.normalize("NFC", page).split()) for page in pages]


def squeezed(text):
    """Without spaces, and with maths italics as plain letters: the engines differ in both."""
    return "".join(unicodedata.normalize("NFKC", text).split())


def placed_words(content):
    found = re.findall(
        r'<word xMin="(.*?)" yMin="(.*?)" xMax="(.*?)" yMax="(.*?)">(.*?)</word>', _poppler(content, "-bbox")
    )
    return [PlacedWord(*map(float, edges), html.unescape(text)) for *edges, text in found]


def _poppler(content, mode):
    command = ["pdftotext", mode, "-enc", "UTF-8", "-", "-"]
    return subprocess.run(command, input=content, capture_output=True, check=True).stdout.decode()
