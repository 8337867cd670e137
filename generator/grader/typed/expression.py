"""Read a typed formula."""

from collections.abc import Mapping

from generator.base.errors import TorsorError
from generator.base.formula.parse import parse
from generator.base.formula.tree import Expr, names_in
from generator.base.maths.tree import Node
from generator.grader.typed.outcome import Unreadable


def read_expressions(text: str, symbols: Mapping[str, Node], language: str) -> tuple[Expr, ...]:
    """Every plausible reading of a typed formula, likeliest first."""
    try:
        expr = parse(text)
    except TorsorError:
        raise Unreadable from None
    if not set(names_in(expr)) <= set(symbols):
        raise Unreadable
    return (expr,)
