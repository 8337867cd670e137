"""Read a typed number and its unit."""

from dataclasses import dataclass

from generator.base.errors import TorsorError
from generator.base.units import Unit
from generator.grader.typed.outcome import Unreadable


@dataclass(frozen=True)
class Reading:
    """One thing that a typed quantity can mean."""

    value: float
    mark: str
    has_unit: bool
    figures: tuple[int, int] | None


def read_quantity(text: str, unit: Unit, language: str, unit_text: str = "") -> tuple[Reading, ...]:
    """Every reading of a typed quantity, in the part's unit."""
    try:
        return (Reading(float(text.replace(",", ".")), "", False, None),)
    except (ValueError, TorsorError):
        raise Unreadable from None
