"""Try a template as a class would: its examples, many variants, and their pages."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import partial
from pathlib import Path

import numpy as np

from generator.base import limits
from generator.base.errors import TorsorError
from generator.solver.batch import Batch, in_si, run, select
from generator.solver.draw import no_fair_variant
from generator.solver.fairness import applies, judge
from generator.solver.streams import candidates
from generator.solver.variant import Variant, solve_all
from generator.template.library import find
from generator.template.model import Template
from generator.workflow.checks.examples import run_example
from generator.workflow.checks.pages import page_faults
from generator.workflow.checks.style import style_warnings
from generator.workflow.parallel import in_parallel

VARIANTS = 2000
SOLVED = 500  # fair variants whose answers and tolerances make up the spread
PRESENTED = 24  # variants, besides those at the ends of each range, whose texts and figures are made
MOST_SHARED = 0.25
FEW_VARIANTS = 100
LEAST_TEMPLATES = 3  # that make up for a worker's start


@dataclass(frozen=True)
class Spread:
    """A part's answers over some fair variants; for a choice, the position of the right option.

    `shared` is the largest share of students whom one and the same answer would serve.
    """

    label: str
    answer: str
    kind: str
    unit: str
    values: tuple[float, ...]
    shared: float


@dataclass(frozen=True)
class Check:
    """What a check found. Of the `tried` variants, each rule `rejected` some; `distinct` counts the fair ones."""

    id: str
    tried: int
    rejected: Mapping[str, int]
    distinct: int
    spreads: tuple[Spread, ...]
    faults: tuple[str, ...]
    warnings: tuple[str, ...]


def check(template: str | Path, *, variants: int = VARIANTS) -> Check:
    """Check a template, by built-in id or path. One that does not load raises TorsorError."""
    return check_template(find(template), variants)


def check_each(templates: Sequence[str], variants: int) -> Iterator[Check | TorsorError]:
    """Check many templates on all cores. One that does not load gives its error, and stops no other."""
    return in_parallel(partial(_checker, variants), templates, None, LEAST_TEMPLATES)


def _checker(variants: int) -> Callable[[str], Check | TorsorError]:
    def check_one(template: str) -> Check | TorsorError:
        try:
            return check(template, variants=variants)
        except TorsorError as error:
            return error

    return check_one


def check_template(template: Template, variants: int = VARIANTS) -> Check:
    """Check a template that has loaded."""
    if not 1 <= variants <= limits.CHECK_VARIANTS:
        raise TorsorError(f"cannot check {variants} variants", f"ask for 1 to {limits.CHECK_VARIANTS}")
    faults, warnings = list[str](), list(style_warnings(template))
    for index, example in enumerate(template.spec.examples):
        run_example(template, index, example, faults, warnings)
    batch = candidates(template, ["check"], 0, variants)
    judgement = judge(template, batch)
    if not judgement.fair.any() and variants < VARIANTS:  # too few to tell
        return check_template(template)
    if not judgement.fair.any():
        faults.append(str(no_fair_variant(template, judgement.rejected, variants)))
        return Check(template.id, variants, judgement.rejected, 0, (), tuple(faults), tuple(warnings))
    fair = select(batch, judgement.fair)
    distinct = len(set(zip(*(column.tolist() for column in fair.values()), strict=True))) or 1
    solved = _variants_at(template, fair, list(range(min(SOLVED, int(judgement.fair.sum())))))
    spreads = tuple(_spread(template, index, solved) for index in range(len(template.parts)))
    if variants >= VARIANTS / 2:
        warnings += _sample_warnings(template, fair, distinct, spreads)
    ends = {int(pick(column)) for column in fair.values() for pick in (np.argmin, np.argmax)}
    faults += page_faults(template, solved[:PRESENTED] + _variants_at(template, fair, sorted(ends)))
    return Check(template.id, variants, judgement.rejected, distinct, spreads, tuple(faults), tuple(warnings))


def _variants_at(template: Template, batch: Batch, positions: list[int]) -> list[Variant]:
    return solve_all(template, [{name: float(column[at]) for name, column in batch.items()} for at in positions])


def _spread(template: Template, index: int, variants: list[Variant]) -> Spread:
    part = template.parts[index]
    values = np.array([variant.answers[index] for variant in variants])
    tolerances = np.array([variant.tolerances[index] for variant in variants]) + 1e-9 * np.abs(values)
    lows, highs = np.sort(values - tolerances), np.sort(values + tolerances)
    served = np.searchsorted(lows, lows, side="right") - np.searchsorted(highs, lows, side="left")
    return Spread(
        part.label, part.answer, part.kind, part.unit.spelling, tuple(values.tolist()), served.max() / len(values)
    )


def _sample_warnings(template: Template, fair: Batch, distinct: int, spreads: tuple[Spread, ...]) -> Iterator[str]:
    if distinct < FEW_VARIANTS:
        yield template.document.locate(
            ("parameters",), f"only {distinct} distinct fair variants were found; widen the ranges"
        )
    for index, (part, spread) in enumerate(zip(template.parts, spreads, strict=True)):
        name = f"part {part.label} ({part.answer})"
        if part.spec.constant and spread.shared < 1 and part.kind != "expression":
            yield template.document.locate(("parts", index), f"{name} is marked constant, but it varies")
        elif not part.spec.constant and part.kind == "number" and spread.shared > MOST_SHARED:
            cure = "widen the ranges, or mark it constant: true"
            yield template.document.locate(
                ("parts", index), f"one answer to {name} serves {spread.shared:.0%} of students; {cure}"
            )
        elif not part.spec.constant and part.kind == "choice" and spread.shared == 1:
            yield template.document.locate(
                ("parts", index), f"{name} is the same for all; change the ranges, or mark it constant: true"
            )
    values = run(template.steps, in_si(template, fair))
    for mistake in template.mistakes:
        if not applies(mistake, values).any():
            yield template.document.locate(
                ("mistakes", mistake.number - 1), f"mistake {mistake.number} never applies; check its when"
            )
