"""The page layouts: one Jinja template for each engine, with the same measurements."""

from functools import cache
from pathlib import Path

from jinja2 import Environment, FileSystemLoader, StrictUndefined

MARGINS = {"side": 21, "top": 20, "bottom": 24}
_MILLIMETRES = {
    **MARGINS,
    "indent": 8,
    "aside": 22,
    "box_width": 46,
    "box_height": 10,
    "unit_width": 20,
    "ruling": 8.5,
}


def render_layout(name: str, **settings: object) -> str:
    mm = {key: f"{length}mm" for key, length in _MILLIMETRES.items()}
    return _environment().get_template(name).render(mm=mm, **settings)


@cache
def _environment() -> Environment:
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
