"""A figure as a piece. Its lines differ for each student, so only its labels and its caption come from Typst."""

from typing import NamedTuple

from workings.generator.documents.blocks import Kept, PageBlock, Picture
from workings.generator.documents.piecing.model import Ink, PagePiece
from workings.generator.documents.piecing.setting import Setter, TypstCall, call_of, marked
from workings.generator.documents.typst import picture_call
from workings.generator.figures.pdf import to_pdf_shapes
from workings.generator.figures.shapes import Anchor, Drawing, Label
from workings.generator.figures.typst import to_typst_figure
from workings.generator.notation.nodes import Math, Number, Rich, Row


class PiecedFigure(NamedTuple):
    drawing: Drawing
    calls: list[TypstCall]
    """The picture with nothing in it but its caption, and then each label."""


def drawn(block: PageBlock, room: float) -> PiecedFigure | None:
    """None unless the block is a figure of plain lines that fits the width."""
    picture = block.block if isinstance(block, Kept) else block
    if not isinstance(picture, Picture):
        return None
    drawing = picture.figure.drawing
    if drawing.backdrop or drawing.width > room:
        return None
    frame = picture_call("none", "#box()", picture.figure.caption)
    labels = [_label(label.anchor, label.text) for label in drawing.labels]
    return PiecedFigure(drawing, [TypstCall(frame if picture is block else f"kept({frame})"), *labels])


def drawn_piece(figure: PiecedFigure, setter: Setter, room: float, margin: float) -> PagePiece:
    """The drawing's bottom is at the height zero."""
    drawing = figure.drawing
    frame, *labels = map(setter.piece, figure.calls)
    left, height = (room - round(drawing.width, 1)) / 2, round(drawing.height, 1)
    shapes = to_pdf_shapes(drawing.shaded, drawing.strokes, drawing.solids)
    operators = [
        Ink(shapes, (), 0).moved(margin + left, 0),
        *(piece.ink.moved(left + at.x, at.y) for at, piece in zip(drawing.labels, labels, strict=True)),
        frame.ink.moved(0, 0),
    ]
    glyphs = [glyph for piece in (*labels, frame) for glyph in piece.ink.glyphs]
    return frame._replace(height=frame.height + height, ink=Ink(b"".join(operators), glyphs, height))


def _label(anchor: Anchor, text: Rich) -> TypstCall:
    label = Label(0, 0, anchor, tuple([each if isinstance(each, str) else _marked(each) for each in text]))
    return call_of(f"place([{to_typst_figure(Drawing(0, 0, labels=(label,)))}])")


def _marked(math: Math) -> Math:
    if type(math) is Row:
        return Row(tuple([_marked(item) for item in math.items]))
    if type(math) is Number and math.text.replace(".", "", 1).isdecimal():
        return Number(marked(math.text))
    return math
