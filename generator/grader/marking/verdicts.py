"""The verdicts on numbers and choices, for all the students who had one template at once.

The rules come in the order of the marking policy: correct, follow-through, a named mistake, and wrong.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from generator.solver.batch import Batch, in_si, run, select, stack
from generator.solver.fairness import applies
from generator.solver.rounding import offset, reaches
from generator.solver.tolerance import tolerance_of, within
from generator.solver.variant import Variant
from generator.template.model import Mistake, Part, Step, Template, needed_for

NEAR_FACTOR = 10.0  # a wrong answer within this factor of the key still carries
WIDEST = 0.15  # of a carried or mistaken result; near a pole, rounding alone would accept any number
LARGEST_SLIP = 15  # powers of ten


@dataclass(frozen=True)
class Findings:
    """What each student's answer to one part turns out to be; arrays with an entry a student.

    `mistake` is the number of a named mistake or 0. `sign` and `power` say that the answer is right but for those.
    """

    correct: Any
    follows: Any
    mistake: Any
    sign: Any
    power: Any

    @property
    def is_explained(self) -> Any:
        return self.correct | self.follows | (self.mistake > 0) | self.sign | self.power


class Cohort:
    """The students who had one template. Parts are judged in order, and each answer is then offered to later ones."""

    def __init__(self, template: Template, variants: Sequence[Variant]) -> None:
        self.template = template
        self.keys = np.array([variant.answers for variant in variants]).T
        self.tolerances = np.array([variant.tolerances for variant in variants]).T
        given = in_si(template, stack([variant.parameters for variant in variants]))
        self.given = given or {"": np.zeros(len(variants))}  # without parameters, this alone gives the batch its size
        self.right = run(template.steps, self.given)
        # Earlier answers in SI, NaN where they do not carry: the explained ones, and those with the near ones too.
        self.explained: dict[str, Any] = {}
        self.near: dict[str, Any] = {}

    def judge(self, index: int, values: Any) -> Findings:
        """Judge one value a student, in the part's unit and NaN for none."""
        part, key, tolerance = self.template.parts[index], self.keys[index], self.tolerances[index]
        correct = within(part, values, key, tolerance)
        open_ = np.isfinite(values) & ~correct
        carried = self._carried(part, values)
        has_carried = np.any([np.isfinite(column) for column in carried.values()], axis=0) & open_
        own, own_tolerance, follows = self._match(self.template.steps, part, values, has_carried, carried)
        follows &= (own != 0) | (part.kind == "choice")  # like numbers typed twice cancel, whatever they are
        open_ &= ~follows
        mistake = self._mistakes(index, values, open_, own, carried)
        sign, power = _slips(part, values, key, tolerance)
        own_sign, own_power = _slips(part, values, own, own_tolerance)
        is_slip, open_ = sign | power, open_ & (mistake == 0) & (part.kind == "number")
        sign, power = np.where(is_slip, sign, own_sign) & open_, np.where(is_slip, power, own_power) & open_
        return Findings(correct, follows, mistake, sign, power)

    def is_near(self, index: int, values: Any) -> Any:
        """Whether each value's size is within a factor of ten of the key's."""
        with np.errstate(all="ignore"):
            return np.abs(np.log(np.abs(values / self.keys[index]))) <= np.log(NEAR_FACTOR) + 1e-9

    def carry(self, index: int, values: Any, is_explained: Any) -> None:
        """Offer the answers to a part, as they were finally read, to the parts after it."""
        part = self.template.parts[index]
        if part.kind == "choice":
            return
        si, names = np.where(values == 0, np.nan, part.unit.to_si(values)), [part.answer]
        if part.kind == "expression":  # it also stands for a later part that asks for this very formula's value
            later = (
                each
                for each in self.template.parts[index:]
                if each.kind == "number" and each.unit.dimension == part.unit.dimension
            )
            names += [p.answer for p in later if np.allclose(self.right[p.answer], self.right[part.answer], 1e-9, 0)]
        for name in names:
            if part.kind == "number" or name not in self.near:
                self.explained[name] = np.where(is_explained, si, np.nan)
                self.near[name] = np.where(is_explained | self.is_near(index, values), si, np.nan)

    def _carried(self, part: Part, values: Any) -> dict[str, Any]:
        """The earlier answers that this part can follow from."""
        carried = {}
        for step in needed_for(self.template.steps, [part.answer]):
            if step.name in self.near:
                # The same number typed again is a copy too, wherever the formula happens to leave it nearly unchanged.
                is_repeat = np.isclose(step.unit.from_si(self.near[step.name]), values, 1e-9, 0)
                is_alike = step.name != part.answer and step.unit.dimension == part.unit.dimension
                is_copy = (is_repeat & is_alike) | (step.name in part.copies)
                carried[step.name] = np.where(is_copy, self.explained[step.name], self.near[step.name])
        return carried

    def _match(
        self, steps: Sequence[Step], part: Part, values: Any, among: Any, carried: Batch
    ) -> tuple[Any, Any, Any]:
        """What some steps give, the tolerance around that, and whether each value is within it."""
        result, tolerance = np.full_like(values, np.nan), np.full_like(values, np.nan)
        matches = np.zeros(len(values), dtype=bool)
        if among.any():
            [reach] = reaches(steps, [part], select(self.given, among), select(carried, among))
            result[among], tolerance[among] = reach.value, tolerance_of(self.template, part, reach)
            if part.spec.tolerance is None:
                tolerance = np.where(result == 0, tolerance, np.fmin(tolerance, WIDEST * np.abs(result)))
            matches[among] = within(part, values[among], reach.value, tolerance[among])
            for edge in (reach.low, reach.high) if part.is_exact else ():
                matches[among] |= within(part, values[among], edge, 0.0)
        return result, tolerance, matches

    def _mistakes(self, index: int, values: Any, among: Any, own_result: Any, carried: Batch) -> Any:
        """The mistake that comes closest to each value, made on the key's numbers or on the student's own."""
        part, key = self.template.parts[index], self.keys[index]
        found, closest = np.zeros(len(values), dtype=int), np.full_like(values, np.inf)
        mistakes: list[Mistake] = [each for each in self.template.mistakes if part.label in each.reaches]
        for mistake in sorted(mistakes, key=lambda each: -each.spec.credit):
            possible = among & applies(mistake, self.right)
            trials: list[tuple[Any, Batch]] = [(possible, {})]
            if part.label in mistake.shows_in:
                trials.append((possible & ~np.isnan(own_result), carried))
            for which, own in trials:
                result, _, matches = self._match(mistake.steps, part, values, which, own)
                gap = np.abs(offset(part, values, result))
                # Where a mistake cancels out, its wider tolerance must not pay for a near miss.
                is_unmoved = within(part, result, own_result if own else key, 0.0)
                better = matches & ~is_unmoved & (gap < closest * (1 - 1e-6))
                found[better], closest[better] = mistake.number, gap[better]
        return found


def _slips(part: Part, values: Any, reference: Any, tolerance: Any) -> tuple[Any, Any]:
    """Whether each value is the reference but for its sign, and but for a power of ten."""
    with np.errstate(all="ignore"):
        power = np.round(np.log10(np.abs(values / reference)))
        sign = np.sign(values * reference)
        is_slip = (np.abs(power) <= LARGEST_SLIP) & within(part, sign * values / 10**power, reference, tolerance)
        return is_slip & (sign < 0), is_slip & (power != 0)
