"""Try a template as a class would: its examples, many variants, and their pages."""

import math
import re
from collections import Counter
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from decimal import Decimal
from pathlib import Path

import numpy as np

from generator.base import limits
from generator.base.errors import TorsorError, did_you_mean
from generator.base.formula.tree import Constant, names_in, walk
from generator.base.messages import LANGUAGES
from generator.base.schema import Place, Text, find_all
from generator.base.units import NUMBER, parse_quantity
from generator.present.model import Picture
from generator.present.problem import present_problem
from generator.present.solution import present_solution
from generator.present.values import scope_of
from generator.solver.batch import Batch, in_si, run, select
from generator.solver.draw import no_fair_variant
from generator.solver.fairness import applies, judge
from generator.solver.rounding import offset
from generator.solver.setting import complete, read_settings, unfairness
from generator.solver.streams import candidates
from generator.solver.variant import Variant, solve_all, step_values
from generator.template.library import find
from generator.template.model import OPTION_LETTERS, Template
from generator.template.parameters import read_value
from generator.template.schema import ExampleSpec

VARIANTS = 2000
SOLVED = 500  # fair variants whose answers and tolerances make up the spread
PRESENTED = 24  # variants, besides those at the ends of each range, whose texts and figures are made
MOST_SHARED = 0.25
FEW_VARIANTS = 100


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


def check_template(template: Template, variants: int = VARIANTS) -> Check:
    """Check a template that has loaded."""
    if not 1 <= variants <= limits.CHECK_VARIANTS:
        raise TorsorError(f"cannot check {variants} variants", f"ask for 1 to {limits.CHECK_VARIANTS}")
    faults, warnings = list[str](), list(_style_warnings(template))
    for index, example in enumerate(template.spec.examples):
        _run_example(template, index, example, faults, warnings)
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
    faults += _page_faults(template, solved[:PRESENTED] + _variants_at(template, fair, sorted(ends)))
    return Check(template.id, variants, judgement.rejected, distinct, spreads, tuple(faults), tuple(warnings))


def _at(template: Template, place: Place, text: str) -> str:
    return f"{template.document.file}:{template.document.line(place)}: {text}"


def _variants_at(template: Template, batch: Batch, positions: list[int]) -> list[Variant]:
    return solve_all(template, [{name: float(column[at]) for name, column in batch.items()} for at in positions])


def _run_example(template: Template, index: int, example: ExampleSpec, faults: list[str], warnings: list[str]) -> None:
    try:
        with template.document.at(("examples", index, "given")):
            fixed = read_settings(template, example.given)
            drawn = [name for draw in template.draws if draw.size > 1 for name in draw.values(np.zeros(1, dtype=int))]
            used = {name for step in template.steps for name in names_in(step.expr)}
            if absent := [name for name in drawn if name in used and name not in fixed]:
                raise TorsorError(f"{absent[0]} is missing", "give every parameter that varies")
        parameters = complete(template, fixed, "example")
        values = step_values(template, parameters)
        for name, written in example.answers.items():
            with template.document.at(("examples", index, "answers", name), f"example {index + 1}"):
                _compare(template, name, written, values)
    except TorsorError as error:
        faults.append(str(error))
        return
    if rule := unfairness(template, parameters):
        warnings.append(_at(template, ("examples", index), f"example {index + 1} would not be issued, because {rule}"))


def _compare(template: Template, name: str, written: str, values: Mapping[str, float]) -> None:
    """Refuse an example's answer that is off by more than its own last digit or a part in a thousand allows."""
    if name not in values:
        raise TorsorError(f"{name} is not a step", did_you_mean(name, values, "name a step or a choice"))
    value, unit, cure = values[name], template.units[name], "mend the steps or the example"
    part = next((part for part in template.parts if part.answer == name), None)
    if part and part.kind == "choice":
        if (letter := OPTION_LETTERS[int(value)] if math.isfinite(value) else "no option") != written.upper():
            raise TorsorError(f"{name} comes out as {letter}, not {written}", cure)
        return
    expected, quantity = read_value(written, unit), parse_quantity(written)
    digits = re.match(NUMBER, written.strip().replace("−", "-"))
    half = (
        0.5
        * 10.0 ** int(Decimal(digits[0] if digits else 0).as_tuple().exponent)
        * (quantity.unit.factor / unit.factor if quantity.unit.spelling else 1)
    )
    # An example to two figures or fewer, such as 4 or 0, is not a licence to be far off.
    allowed = max(min(half, 0.01 * abs(expected)), 0.001 * abs(expected), 0 if expected else 1e-9)
    if not abs(offset(part, value, expected) if part else value - expected) <= allowed:
        raise TorsorError(f"{name} comes out as {value:.6g} {unit.spelling}".rstrip() + f", not {written}", cure)


def _spread(template: Template, index: int, variants: list[Variant]) -> Spread:
    part = template.parts[index]
    values = np.array([variant.answers[index] for variant in variants])
    tolerances = np.array([variant.tolerances[index] for variant in variants]) + 1e-9 * np.abs(values)
    lows, highs = np.sort(values - tolerances), np.sort(values + tolerances)
    served = np.searchsorted(lows, lows, side="right") - np.searchsorted(highs, lows, side="left")
    return Spread(
        part.label, part.answer, part.kind, part.unit.spelling, tuple(values.tolist()), served.max() / len(values)
    )


def _style_warnings(template: Template) -> Iterator[str]:
    """Slips that load without error."""
    for step in template.steps:
        has_rpm = any(template.units[name].spelling in ("rpm", "rev/min") for name in names_in(step.expr))
        if has_rpm and {Constant(60.0), Constant(30.0)} & set(walk(step.expr)):
            text = f"step {step.name} seems to convert rpm, but formulas already see it in rad/s; use it as it is"
            yield _at(template, ("steps", step.name), text)
    for place, text in find_all(template.spec, Text):
        if any(
            re.search(r"(^|\s)\$ [^$]*\\[a-z][^$]*\$|\$[^$]*\\[a-z][^$]* \$(\s|$)", s) and s.count("$") == 2
            for _, s in text.versions
        ):
            yield _at(template, place, "a space just inside $ keeps maths from being set; remove it")


def _sample_warnings(template: Template, fair: Batch, distinct: int, spreads: tuple[Spread, ...]) -> Iterator[str]:
    if distinct < FEW_VARIANTS:
        yield _at(template, ("parameters",), f"only {distinct} distinct fair variants were found; widen the ranges")
    for index, (part, spread) in enumerate(zip(template.parts, spreads, strict=True)):
        name = f"part {part.label} ({part.answer})"
        if part.spec.constant and spread.shared < 1 and part.kind != "expression":
            yield _at(template, ("parts", index), f"{name} is marked constant, but it varies")
        elif not part.spec.constant and part.kind == "number" and spread.shared > MOST_SHARED:
            cure = "widen the ranges, or mark it constant: true"
            yield _at(
                template, ("parts", index), f"one answer to {name} serves {spread.shared:.0%} of students; {cure}"
            )
        elif not part.spec.constant and part.kind == "choice" and spread.shared == 1:
            yield _at(
                template, ("parts", index), f"{name} is the same for all; change the ranges, or mark it constant: true"
            )
    values = run(template.steps, in_si(template, fair))
    for mistake in template.mistakes:
        if not applies(mistake, values).any():
            yield _at(
                template, ("mistakes", mistake.number - 1), f"mistake {mistake.number} never applies; check its when"
            )


def _page_faults(template: Template, variants: list[Variant]) -> list[str]:
    """Texts that cannot be filled in, and labels that overlap or are clipped, in both languages."""
    found, examples = Counter[tuple[Place, str]](), dict[tuple[Place, str], str]()
    for variant in variants:
        for language in LANGUAGES:
            try:
                scope = scope_of(template, variant, language)
                problem, solution = present_problem(template, scope), present_solution(template, variant, scope)
            except TorsorError as error:
                return [f"{error} (with {_settings(variant)})"]
            shown = [step.name for step in template.steps if not (step.spec and step.spec.hidden)]
            pictures: list[tuple[Place, Picture | None]] = [(("figures",), picture) for picture in problem.pictures]
            pictures += [
                (("steps", name, "figure"), step.picture) for name, step in zip(shown, solution.steps, strict=True)
            ]
            for place, picture in pictures:
                for fault in picture.drawing.faults()[:1] if picture else ():
                    found[place, language] += 1
                    examples.setdefault((place, language), f"{fault}, with {_settings(variant)}")
    return [
        _at(
            template,
            place,
            f"a figure is at fault in {count} of {len(variants)} variants ({language}): {examples[place, language]}",
        )
        for (place, language), count in found.items()
    ]


def _settings(variant: Variant) -> str:
    return " ".join(f"{name}={value:g}" for name, value in variant.parameters.items())
