"""Break maths that is too long for its line."""

from collections.abc import Iterator
from itertools import pairwise

from generator.base.maths.layout import Box, combine, set_maths
from generator.base.maths.tree import Fenced, Fraction, Node, Root, Row, Scripts, Token, items_of, row

INDENT = 1.6  # ems


def set_lines(node: Node, size: float, width: float) -> list[Box]:
    """Set an equation as lines no wider than `width`.

    It breaks before an equals sign where that is enough, and then before an operator. A fraction, root or bracket that
    is too wide by itself is opened out onto the line.
    """
    if (whole := set_maths(node, size)).width <= width:
        return [whole]
    sides = _split(items_of(node), ("relation",))
    lead = set_maths(row(*sides[0]), size).width + 0.28 * size
    indent = lead if len(sides) > 1 and lead < width / 5 else INDENT * size
    if indent == lead:
        sides[:2] = [sides[0] + sides[1]]
    room = width - indent - INDENT * size
    lines: list[tuple[float, tuple[Node, ...]]] = []

    def fits(start: float, items: tuple[Node, ...]) -> bool:
        return start + set_maths(row(*items), size).width <= width

    for side in sides:
        start = indent if lines else 0.0
        if lines and fits(lines[-1][0], lines[-1][1] + side):
            lines[-1] = (lines[-1][0], lines[-1][1] + side)
        elif fits(start, side):
            lines.append((start, side))
        else:
            lines.append((start, ()))
            for piece in _pieces(tuple(_open_out(side, size, room)), size, room):
                if not lines[-1][1] or fits(lines[-1][0], lines[-1][1] + piece):
                    lines[-1] = (lines[-1][0], lines[-1][1] + piece)
                else:
                    lines.append((indent + INDENT * size, piece))
    return [_place(start, row(*items), size, width) for start, items in lines]


def _place(start: float, node: Node, size: float, width: float) -> Box:
    box = set_maths(node, size)
    if start + box.width > width:  # one unbreakable thing, such as a very long word
        box = set_maths(node, size * (width - start) / box.width)
    return combine(start + box.width, (start, 0.0, box))


def _split(items: tuple[Node, ...], kinds: tuple[str, ...]) -> list[tuple[Node, ...]]:
    """Cut a row before each token of the given kinds."""
    cuts = [at for at, item in enumerate(items) if at and isinstance(item, Token) and item.kind in kinds]
    return [items[start:end] for start, end in pairwise([0, *cuts, len(items)])]


def _pieces(items: tuple[Node, ...], size: float, room: float) -> Iterator[tuple[Node, ...]]:
    """Terms; or single factors, where a term is too wide."""
    for term in _split(items, ("relation", "operator")):
        if set_maths(row(*term), size).width <= room:
            yield term
        else:
            yield from ((item,) for item in term)


def _open_out(items: tuple[Node, ...], size: float, room: float) -> Iterator[Node]:
    for item in items:
        linear = _linear(item) if set_maths(item, size).width > room - 1.5 * size else None
        yield from (item,) if linear is None else _open_out(linear, size, room)


def _linear(node: Node) -> tuple[Node, ...] | None:
    """A node's contents as items that a line can break between."""
    match node:
        case Row(items):
            return items
        case Fenced(body, left, right):
            left, right = ("[", "]") if left == "(" else (left, right)
            return Token(left), *items_of(body), Token(right)
        case Fraction(above, below):
            return Token("{"), Fenced(above, "[", "]"), Token("/", "operator"), Fenced(below, "[", "]"), Token("}")
        case Root(body, index):
            power = row(Token("1", "number"), Token("/"), index or Token("2", "number"))
            return Token("["), *items_of(body), Scripts(Token("]"), sup=power)
        case Scripts(base, sub, sup) if (inner := _linear(base)) is not None:
            return *inner[:-1], Scripts(inner[-1], sub, sup)
    return None
