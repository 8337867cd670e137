"""The rules that a variant must pass before it is issued."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from generator.base.formula.evaluate import evaluate
from generator.solver.batch import Batch, has_figures, in_si, run, select, size_of
from generator.solver.rounding import Reach, offset, reaches
from generator.solver.tolerance import tolerance_of, within
from generator.template.model import Mistake, Part, Template

MOST_TOLERANCE = 0.05
TYPABLE_FIGURES = 7  # an exact answer has no more
# Rounding is worked out for a mistake only where it lands this near to the key, as a share of the larger of the two.
NEAR = 0.4
CHUNK = 2048  # variants at a time, which keeps the arrays in the processor's cache


@dataclass(frozen=True)
class Judgement:
    """For each variant, whether it is `fair`; and for each rule, in words, how many it was the first to reject."""

    fair: Any
    rejected: dict[str, int]


def judge(template: Template, parameters: Batch) -> Judgement:
    """Apply the rules in turn: the constraints, finite values, rounding, and then the mistakes."""
    fair = np.ones(size_of(parameters), dtype=bool)
    rejected: dict[str, int] = {}

    def reject(rule: str, positions: Any) -> None:
        rejected[rule] = rejected.get(rule, 0) + int(np.count_nonzero(fair[positions]))
        fair[positions] = False

    values = run(template.steps, in_si(template, parameters))
    for rule, broken in _plain_rules(template, values):
        reject(rule, np.broadcast_to(broken, fair.shape))
    left = np.flatnonzero(fair)
    for start in range(0, len(left), CHUNK):
        chunk = left[start : start + CHUNK]
        for rule, broken in _rounding_rules(template, select(values, chunk)):
            reject(rule, chunk[broken])
    return Judgement(fair, {rule: count for rule, count in rejected.items() if count})


def _plain_rules(template: Template, values: Batch) -> Iterator[tuple[str, Any]]:
    unknown = np.False_
    for constraint in template.spec.constraints:
        holds = evaluate(constraint.expr, values)
        unknown = unknown | np.isnan(holds)
        yield f"the constraint {constraint.source} is broken", holds == 0
    for step in template.steps:
        rule = f"step {step.name} is not finite" if step.spec else f"no option of {step.name} is right"
        yield rule, ~np.isfinite(values[step.name])
    yield "a constraint has a value that is not finite", unknown


def _rounding_rules(template: Template, values: Batch) -> Iterator[tuple[str, Any]]:
    given = {name: values[name] for name in template.parameters}
    keys = reaches(template.steps, template.parts, given)
    tolerances = [tolerance_of(template, part, key) for part, key in zip(template.parts, keys, strict=True)]
    for part, key, tolerance in zip(template.parts, keys, tolerances, strict=True):
        name = f"part {part.label} ({part.answer})"
        if part.is_exact:
            steady = within(part, key.low, key.value, 0.0) & within(part, key.high, key.value, 0.0)
            yield f"rounding could tip {name}", ~(steady & has_figures(key.value, TYPABLE_FIGURES))
        elif part.kind == "number" and part.spec.tolerance is None:
            is_tight = (tolerance <= MOST_TOLERANCE * np.abs(key.value)) | ((key.value == 0) & np.isfinite(tolerance))
            yield f"the tolerance of {name} is over {MOST_TOLERANCE:.0%}", ~is_tight
    for mistake in template.mistakes:
        rule = f"mistake {mistake.number} ({', '.join(mistake.spec.replace)}) could earn full marks"
        yield rule, applies(mistake, values) & _could_pass(template, mistake, given, keys, tolerances)


def applies(mistake: Mistake, values: Batch) -> Any:
    """Whether a mistake can be made in each variant, from the right values in SI."""
    holds = evaluate(mistake.spec.when.expr, values) if mistake.spec.when else 1.0
    return np.broadcast_to(np.nan_to_num(holds) != 0, size_of(values))


def _could_pass(
    template: Template, mistake: Mistake, given: Batch, keys: Sequence[Reach], tolerances: Sequence[Any]
) -> Any:
    """Whether a mistake could go unseen: in all the parts at once, or in one whose answer it moves first.

    A later part may well come out right, since follow-through would pay for it anyway.
    """
    wrong = run(mistake.steps, given)
    everywhere, somewhere = np.ones(size_of(wrong), dtype=bool), np.zeros(size_of(wrong), dtype=bool)
    for part, key, tolerance in zip(template.parts, keys, tolerances, strict=True):
        if part.label not in mistake.shows_in or not part.spec.points:
            continue
        value = part.unit.from_si(wrong[part.answer])
        is_unmoved = within(part, value, key.value, 0.0)
        passes = is_unmoved | _rounds_to_key(mistake, part, given, value, key.value, tolerance, ~is_unmoved)
        everywhere &= passes
        somewhere |= passes & ~is_unmoved
    return everywhere | somewhere


def _rounds_to_key(mistake: Mistake, part: Part, given: Batch, value: Any, key: Any, tolerance: Any, among: Any) -> Any:
    passes = np.zeros(len(value), dtype=bool)
    if part.kind == "expression":  # it is compared as a formula, without rounding
        return passes
    gap = np.abs(offset(part, value, key))
    near = among & ((gap <= tolerance + NEAR * np.maximum(np.abs(value), np.abs(key))) | part.is_exact)
    if near.any():
        [reach] = reaches(mistake.steps, [part], select(given, near))
        middle, half = (reach.low + reach.high) / 2, (reach.high - reach.low) / 2
        passes[near] = within(part, middle, key[near], tolerance[near] + half) | ~np.isfinite(half)
    return passes & np.isfinite(value)
