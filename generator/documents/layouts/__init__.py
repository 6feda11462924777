"""The page layouts: one Jinja template for each engine, with the same measurements."""

from functools import cache
from pathlib import Path
from typing import TYPE_CHECKING

from workings.generator.documents.blocks import PageStyle

if TYPE_CHECKING:
    from jinja2 import Environment

PAPER_SIZES = {"a4": (210, 297), "letter": (215.9, 279.4)}
FOOTER_DESCENT = 0.3
"""The share of the bottom margin that lies above the footer."""
MARGINS = {"side": 21, "top": 20, "bottom": 24}
_MILLIMETRES = {
    **MARGINS,
    "indent": 8,
    "aside": 22,
    "box_width": 46,
    "box_height": 10,
    "unit_width": 20,
    "ruling": 8.5,
    "closing": 3.5,
}
_POINTS = {
    "tiny": (9, 18),
    "small": (10, 18),
    "body": (11, 18),
    "large": (12, 20),
    "division": (14, 22),
    "title": (17, 26),
}
"""Each size of type, as usual and in large print."""
_LARGE_MILLIMETRES = {
    "indent": 12,
    "aside": 38,
    "box_width": 52,
    "box_height": 15,
    "unit_width": 30,
    "ruling": 13,
    "closing": 5,
}


def render_layout(name: str, style: PageStyle, **settings: object) -> str:
    lengths = _MILLIMETRES | _LARGE_MILLIMETRES if style.large else _MILLIMETRES
    mm = {key: f"{length}mm" for key, length in lengths.items()}
    pt = {key: f"{large if style.large else usual}pt" for key, (usual, large) in _POINTS.items()}
    return _environment().get_template(name).render(mm=mm, pt=pt, style=style, **settings)


def layout_text(name: str) -> str:
    return Path(__file__).with_name(name).read_text(encoding="utf-8")


@cache
def _environment() -> "Environment":
    from jinja2 import Environment, FileSystemLoader, StrictUndefined

    # Jinja's usual braces and hashes are TeX's and Typst's own syntax.
    return Environment(
        loader=FileSystemLoader(Path(__file__).parent),
        undefined=StrictUndefined,
        variable_start_string="<<",
        variable_end_string=">>",
        block_start_string="<%",
        block_end_string="%>",
        comment_start_string="<%#",
        comment_end_string="#%>",
        trim_blocks=True,
        keep_trailing_newline=True,
    )
