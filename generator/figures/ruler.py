"""Positions along a shaft, beam or diagram."""

from bisect import bisect_right
from collections.abc import Iterable
from dataclasses import dataclass
from itertools import pairwise

from generator.figures.geometry import clamp, ratio

LEAST_GAP = 30.0  # points between stations, where the width allows
MOST_EVEN = 0.8  # short of 1, so that a longer length always looks longer


@dataclass(frozen=True)
class Ruler:
    """Stations and their places on paper; what lies between them is in proportion."""

    stations: tuple[float, ...]
    places: tuple[float, ...]

    def __call__(self, x: float) -> float:
        index = int(clamp(bisect_right(self.stations, x), 1, len(self.stations) - 1))
        (a, b), (p, q) = self.stations[index - 1 : index + 1], self.places[index - 1 : index + 1]
        return round(p + (q - p) * ratio(x - a, b - a), 3)


def make_ruler(positions: Iterable[float], width: float, needs: Iterable[tuple[float, float, float]] = ()) -> Ruler:
    """A ruler as true to scale as it can be while each (from, to, points) in `needs` has its room."""
    ordered = sorted(positions)
    total = ordered[-1] - ordered[0]
    stations = ordered[:1] + [b for a, b in pairwise(ordered) if b - a > 1e-9 * total]
    if len(stations) < 2 or total < 1e-100:
        return Ruler((ordered[0], ordered[0] + max(1.0, abs(ordered[0]))), (0.0, width))
    true = Ruler(tuple(stations), tuple(width * (x - stations[0]) / total for x in stations))
    even = Ruler(true.stations, tuple(width * index / (len(stations) - 1) for index in range(len(stations))))
    blend = 0.0
    for a, b, room in (*needs, *((a, b, LEAST_GAP) for a, b in pairwise(stations))):
        has, could_have = abs(true(b) - true(a)), abs(even(b) - even(a))
        if has < min(room, could_have):
            blend = max(blend, min(MOST_EVEN, (room - has) / (could_have - has)))
    return Ruler(true.stations, tuple(p + blend * (q - p) for p, q in zip(true.places, even.places, strict=True)))
