"""Text, maths and figures as HTML for a page that has our fonts."""

from collections.abc import Iterable
from functools import lru_cache

from markupsafe import Markup, escape

from generator.base.maths.breaking import set_lines
from generator.base.maths.layout import Box, gap_between, set_maths
from generator.base.maths.svg import FONT_FAMILY, svg_elements
from generator.base.maths.tree import Fenced, Node, Row, Scripts, Space, Token, items_of, plain_text
from generator.base.text.rich import Block, Equation, Line, Listing, Maths, Paragraph, Table, Words
from generator.present.model import Picture

TEXT_SIZE = 10.5  # points
EQUATION_WIDTH = 440.0
INLINE_WIDTH = 200.0  # wider maths within a line is set as an equation, which can break
BESIDE_WIDTH = 235.0  # a figure up to this wide stands beside the text


def _svg(box: Box, label: str, inline: bool = False) -> str:
    margin = 0.6
    width, height = box.width + margin, box.ascent + box.descent + 2 * margin
    style = f' style="vertical-align:{-box.descent - margin:.2f}pt"' if inline else ""
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" role="img" aria-label="{escape(label)}"{style} width="{width:.2f}pt" '
        f'height="{height:.2f}pt" viewBox="0 0 {width:.2f} {height:.2f}" font-family="{FONT_FAMILY}">'
        f"{svg_elements(box, 0.0, box.ascent + margin)}</svg>"
    )


def equation(node: Node, width: float = EQUATION_WIDTH) -> Markup:
    """Maths on lines of its own."""
    labels = iter([plain_text(node)])
    lines = (_svg(box, next(labels, "")) for box in set_lines(node, TEXT_SIZE, width))
    return Markup(f'<div class="equation">{"".join(lines)}</div>')


def _as_text(node: Node, tight: bool = False) -> str | None:
    """Maths as ordinary HTML text, if it is simple enough."""
    match node:
        case Token(text, kind):
            return f"<i>{escape(text)}</i>" if kind == "variable" else str(escape(text))
        case Space(ems):
            return "" if ems < 0.1 else "\u202f" if ems < 0.25 else "\u00a0"
        case Fenced(body, left, right) if (inner := _as_text(body, tight)) is not None:
            return f"{escape(left)}{inner}{escape(right)}"
        case Scripts(base, sub, sup) if not (sub and sup):
            tag, parts = "sub" if sub else "sup", (_as_text(base, tight), _as_text(sub or sup or base, True))
            return None if None in parts else f"{parts[0]}<{tag}>{parts[1]}</{tag}>"
        case Row(items):
            pieces = []
            for index, item in enumerate(items):
                if (piece := _as_text(item, tight)) is None:
                    return None
                pieces.append(
                    piece if tight or not index else f"{_as_text(Space(gap_between(items[index - 1], item)))}{piece}"
                )
            return "".join(pieces)
    return None


@lru_cache(maxsize=4096)
def maths(node: Node) -> Markup:
    """Maths within a line."""
    box = set_maths(node, TEXT_SIZE, False)
    if box.width > INLINE_WIDTH:
        lines = set_lines(node, TEXT_SIZE, INLINE_WIDTH * 1.6)
        return Markup(" ".join(_svg(line, plain_text(node), inline=True) for line in lines))
    if (text := _as_text(node)) is None:
        return Markup(_svg(box, plain_text(node), inline=True))
    return Markup(f'<span class="maths">{text}</span>' if len(items_of(node)) > 1 else text)


def _words(words: Words) -> str:
    html = str(escape(words.text)).replace("\n", "<br>")
    for tag, is_set in (("code", words.code), ("em", words.italic), ("strong", words.bold)):
        html = f"<{tag}>{html}</{tag}>" if is_set else html
    return html


def line(items: Line) -> Markup:
    """A line of text."""
    return Markup("".join(maths(item.node) if isinstance(item, Maths) else _words(item) for item in items))


def blocks(items: Iterable[Block]) -> Markup:
    """Paragraphs, equations, lists and tables."""
    return Markup("".join(map(_block, items)))


def _block(block: Block) -> str:
    match block:
        case Paragraph():
            return f"<p>{line(block.line)}</p>"
        case Equation():
            return equation(block.node)
        case Listing():
            tag = "ol" if block.numbered else "ul"
            return f"<{tag}>{''.join(f'<li>{blocks(item)}</li>' for item in block.items)}</{tag}>"
        case Table():
            head, *body = block.rows
            rows = [_row(head, "th"), *(_row(cells, "td") for cells in body)]
            return f'<table class="data">{"".join(rows)}</table>'


def _row(cells: Iterable[Line], tag: str) -> str:
    return f"<tr>{''.join(f'<{tag}>{line(cell)}</{tag}>' for cell in cells)}</tr>"


def figure(picture: Picture, kind: str = "") -> Markup:
    """A figure and its caption."""
    caption = f"<figcaption>{line(picture.caption)}</figcaption>" if picture.caption else ""
    opening = f'<figure class="{kind}" role="img" aria-label="{escape(picture.alt)}"'
    width = f' style="width:{picture.drawing.width:.1f}pt"' if kind == "beside" else ""
    return Markup(f"{opening}{width}>{picture.drawing.svg()}{caption}</figure>")
