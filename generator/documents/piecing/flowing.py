"""Pieces down pages, by Typst's own rules for blocks."""

from collections.abc import Iterator, Sequence

from workings.generator.documents.piecing.model import NeedsTypst, PagePiece, Placed

_TALLEST_UNBROKEN = 40
"""In points. A paragraph this low has under four lines, and Typst leaves no line alone on a page."""
_SLACK = 1e-4


def flowed(pieces: Sequence[PagePiece], top: float, bottom: float) -> Iterator[list[Placed]]:
    """The pages of a run that has no forced break. Their text lies between these depths."""
    while pieces:
        page = _page(pieces, top, bottom)
        yield page
        pieces = pieces[len(page) :]


def _page(pieces: Sequence[PagePiece], depth: float, bottom: float) -> list[Placed]:
    page: list[Placed] = []
    last: PagePiece | None = None
    free = 0
    """How many stay if the next does not fit: those up to the last that is not kept with its follower."""
    for piece in pieces:
        if piece.kind == "place":
            page.append(Placed(piece.ink, depth))
            continue
        depth += max(last.below, piece.above).length if last else 0
        if depth + piece.height > bottom + _SLACK:
            if not last or (piece.is_breakable and piece.height > _TALLEST_UNBROKEN):
                raise NeedsTypst
            return page[:free] or page
        page.append(Placed(piece.ink, depth))
        depth, last = depth + piece.height, piece
        free = free if piece.is_sticky else len(page)
    return page
