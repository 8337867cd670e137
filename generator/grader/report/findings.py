"""All that the class's answers show when they are taken together."""

from collections.abc import Sequence
from dataclasses import dataclass

from generator.grader.report.statistics import Item, Spread, items_of, spread_of
from generator.grader.results import Result
from generator.grader.review import Review
from generator.record.model import Record


@dataclass(frozen=True)
class Findings:
    """`warnings` are in English, for the terminal; `reviews` are in the assignment's language."""

    spread: Spread | None
    items: tuple[Item, ...]
    warnings: tuple[str, ...] = ()
    reviews: tuple[Review, ...] = ()


def analyse(record: Record, results: Sequence[Result]) -> Findings:
    """Study the class's results. No mark changes."""
    return Findings(spread_of(results), tuple(items_of(record, results)))
