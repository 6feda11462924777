"""A document as Typst source: calls to the functions of `layouts/page.typ.jinja`."""

from collections.abc import Iterable
from contextvars import ContextVar
from functools import cache, lru_cache
from typing import assert_never

from workings.generator.documents import blocks
from workings.generator.documents.arranging import arranged
from workings.generator.documents.blocks import Document, PageBlock, PageStyle, Text
from workings.generator.documents.layouts import FOOTER_DESCENT, PAPER_SIZES, render_layout
from workings.generator.documents.text import printable
from workings.generator.notation.nodes import Emphasised, Math, Row, Sign, Strong
from workings.generator.notation.speech import to_speech
from workings.generator.notation.typst import to_typst, typst_string

_PARAGRAPHS = {"plain": "para", "small": "small"}
_BETWEEN_CALLS = "\n\n"
_LONGEST_KEPT = 2500
"""In characters. A paragraph that is kept with the next cannot break, so it must fit on a page."""
_is_spoken = ContextVar("is_spoken", default=False)


def typst_source(document: Document, *, accessible: bool = False) -> str:
    """If `accessible`, it has the headings and the alternative text that PDF/UA asks for."""
    token = _is_spoken.set(accessible)
    try:
        calls = _blocks(arranged(document), 0)
    finally:
        _is_spoken.reset(token)
    return (
        f"{typst_layout(document.paper_size, document.style, accessible)}\n"
        f"#set document(title: {_string(document.title)}, date: none)\n"
        f"#metadata({_string(document.footer)})<footer>\n"
        f"#typeset({typst_string(calls)})\n"
    )


@cache
def typst_layout(paper_size: str, style: PageStyle, accessible: bool) -> str:
    return render_layout(
        "page.typ.jinja", style, paper=PAPER_SIZES[paper_size], descent=FOOTER_DESCENT, accessible=accessible
    )


def typst_calls(block: PageBlock) -> list[str]:
    """Each gives one block of Typst's."""
    return [call for call in _block(block, 0).split(_BETWEEN_CALLS) if call]


def _blocks(body: Iterable[PageBlock], depth: int) -> str:
    return _BETWEEN_CALLS.join([_block(block, depth) for block in body])


def _block(block: PageBlock, depth: int) -> str:
    if isinstance(block, blocks.Filled):
        return block.source("typst", lambda body: _blocks(body, depth))
    if isinstance(block, blocks.Kept):
        calls = _block(block.block, depth).split(_BETWEEN_CALLS)
        return _BETWEEN_CALLS.join([f"kept({call})" for call in calls])
    if isinstance(block, blocks.Matter):
        return _matter(block, depth)
    return _blank(block, depth) if isinstance(block, blocks.Blank) else _frame(block, depth)


def _matter(block: blocks.Matter, depth: int) -> str:
    match block:
        case blocks.Paragraph():
            return _paragraph(block, depth)
        case blocks.Equations():
            return _equations(block, depth)
        case blocks.Item():
            head = _list(_text(block.label), _text(block.text), _text(block.aside))
            return (
                f"item({_bool(bool(block.body) or block.keep_with_next)},{head})\n\n{_blocks(block.body, 1)}"
            )
        case blocks.Callout():
            return f"callout({depth},{_bool(block.keep_with_next)},{_led(block.lead, block.text)})"
        case blocks.Columns():
            return _columns(block, depth)
        case blocks.Listing():
            return _listing(block, depth)
        case blocks.Table():
            return _table(block, depth)
        case blocks.Picture():
            from workings.generator.figures.typst import to_typst_figure

            words = _string(block.figure.description or "A figure") if _is_spoken.get() else "none"
            return picture_call(words, to_typst_figure(block.figure.drawing), block.figure.caption)
        case _:
            assert_never(block)


def picture_call(words: str, drawing: str, caption: Text) -> str:
    return f"picture({words},[{drawing}],{_text(caption)})"


def _blank(block: blocks.Blank, depth: int) -> str:
    match block:
        case blocks.AnswerBox():
            symbol = block.symbol and Row((block.symbol, Sign("=")))
            return f"answer({block.room:g}mm,{_maths(symbol)},{_maths(block.unit)},{block.widths})"
        case blocks.Options():
            ticked = f"({_list(*map(str, block.ticked))})"
            return f"options({depth},{block.room:g}mm,{ticked},{_list(*map(_text, block.options))})"
        case blocks.Ruled():
            # Neither the first two lines nor the last two are parted.
            kept = (line < min(2, block.lines - 1) or line == block.lines - 2 for line in range(block.lines))
            return _BETWEEN_CALLS.join([f"ruled({depth},{_bool(is_kept)})" for is_kept in kept])
        case _:
            assert_never(block)


def _frame(block: blocks.Frame, depth: int) -> str:
    match block:
        case blocks.Heading():
            opening = f"subsection({depth}," if block.minor else "section("
            return f"{opening}{_text(block.text)},{_text(block.aside)})"
        case blocks.Division():
            return f"division({_text(block.title)},{_text(block.rubric)})"
        case blocks.Crest():
            return _crest(block)
        case blocks.Title():
            return f"title-block({_text(block.above)},{_text(block.text)},{_text(block.below)})"
        case blocks.Fields():
            widths = _list(*(f"{field.width}fr" for field in block.fields))
            cells = _list(*(f"field({_text(field.label)},{_text(field.value)})" for field in block.fields))
            return f"fields(({widths}),{cells})"
        case blocks.Closing():
            return f"closing({_string(block.text)})"
        case blocks.PageBreak():
            return "pagebreak(weak: true)"
        case _:
            assert_never(block)


def _crest(block: blocks.Crest) -> str:
    from workings.generator.figures.typst import typst_image

    logo = typst_image(block.logo, *block.size) if block.logo else "none"
    return f"crest({_string(f'Logo of {block.name}' if block.name else 'Logo')},{logo},{_text(block.name)})"


def _paragraph(block: blocks.Paragraph, depth: int) -> str:
    text = _led(block.lead, block.text)
    keep = block.keep_with_next and len(text) < _LONGEST_KEPT
    return f"{_PARAGRAPHS[block.style]}({depth},{_bool(keep)},{text})"


def _equations(block: blocks.Equations, depth: int) -> str:
    rows = r" \ ".join(
        [f"{'' if left is None else to_typst(left)} & {to_typst(right)}" for left, right in block.rows]
    )
    maths = f"shrunk($ {rows} $)" if block.may_overflow else f"$ {rows} $"
    if _is_spoken.get():
        lines = (to_speech(right if left is None else Row((left, right))) for left, right in block.rows)
        maths = f"say({_string('; '.join(lines))},{maths})"
    return f"maths({depth},{_bool(block.keep_with_next)},{maths})"


def _columns(block: blocks.Columns, depth: int) -> str:
    """A call for each row."""
    count, entries = block.count, [_text(entry) for entry in block.entries]
    return _BETWEEN_CALLS.join(
        f"spread({depth},{count},{_bool(not start)},{_bool(start + count >= len(entries))},"
        f"{_list(*entries[start : start + count])})"
        for start in range(0, len(entries), count)
    )


def _listing(listing: blocks.Listing, depth: int) -> str:
    items = (
        f"grid(columns:({1.5 * (item.depth + 1):g}em,1fr),column-gutter:0.5em,align:(right,left),"
        f"{_text(item.label)},{_text(item.text)})"
        for item in listing.items
    )
    return f"para({depth},false,stack(spacing:0.75em,{_list(*items)}))"


def _table(table: blocks.Table, depth: int) -> str:
    widths = _list(*(f"{column.width}fr" for column in table.columns))
    aligns = _list(*(column.align for column in table.columns))
    titles = [column.title for column in table.columns]
    header = _list(*(_text(title) if title else '""' for title in titles)) if any(titles) else ""
    cells = _list(*(_text(cell) for row in table.rows for cell in row))
    fit = (
        f"share:{table.share:.1%},whole:{_bool(table.is_whole)}," if table.is_whole or table.share < 1 else ""
    )
    return f"rows({fit}{depth},({widths}),({aligns}),({header}),{cells})"


def _led(lead: str, text: Text) -> str:
    return f"strong({_string(lead + ' ')})+{_text(text)}" if lead else _text(text)


def _text(text: Text) -> str:
    """An expression. Words stand in string literals, where nothing is markup."""
    if not text:
        return "none"
    if isinstance(text, str):
        return _string(text)
    pieces = [f"#{_words(piece)}" if isinstance(piece, str) else _inline(piece) for piece in text]
    return f"[{''.join(pieces)}]"


@lru_cache(maxsize=4096, typed=True)
def _words(text: str) -> str:
    words = f"emph({_string(text)})" if isinstance(text, Emphasised) else _string(text)
    return f"strong({words})" if isinstance(text, Strong) else words


@lru_cache(maxsize=4096)
def _string(text: str) -> str:
    return typst_string(printable(text))


def _inline(math: Math) -> str:
    return f"#{_maths(math)};" if _is_spoken.get() else _maths(math)


def _maths(math: Math | None) -> str:
    if math is None:
        return "none"
    source = f"${to_typst(math)}$"
    return f"say({_string(to_speech(math) or 'space')},{source})" if _is_spoken.get() else source


def _list(*items: str) -> str:
    # The last comma makes a list of one item a list.
    return "".join([f"{item}," for item in items])


def _bool(value: bool) -> str:
    return "true" if value else "false"
