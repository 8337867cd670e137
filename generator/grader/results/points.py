"""What each part is worth once some are dropped, in numbers that add up exactly as they are printed."""

from collections.abc import Collection, Sequence
from itertools import accumulate, pairwise

from generator.record.model import Record

DECIMALS = 4
TemplatePart = tuple[str, str]  # a template's id and a part's letter
Worths = dict[tuple[int, str], tuple[float, ...]]  # by problem number and template: the points of each part


def share_out(total: float, weights: Sequence[float]) -> tuple[float, ...]:
    """Rounded shares that add up to `total`: thirds of 4 are 1.3333, 1.3334 and 1.3333."""
    whole = sum(weights) or 1.0
    edges = (round(total * so_far / whole, DECIMALS) for so_far in accumulate(weights, initial=0.0))
    return tuple(round(high - low, DECIMALS) for low, high in pairwise(edges))


def worths_of(record: Record, dropped: Collection[TemplatePart] = ()) -> Worths:
    """A dropped part lowers its problem's points, except in a pick, whose alternatives must stay equal."""
    worths: Worths = {}
    slots = (slot for slot in record.slots for _ in range(slot.count))
    for number, (slot, points) in enumerate(zip(slots, record.points, strict=True), 1):
        for name in slot.templates:
            template = record.templates[name]
            weights = [0.0 if (name, part.label) in dropped else part.spec.points for part in template.parts]
            is_picked = len(slot.templates) > slot.count
            worths[number, name] = share_out(points if is_picked else points * sum(weights) / template.points, weights)
    return worths
