"""Tell the instructor what an LMS cannot hold, and what was done about it."""

from collections.abc import Callable, Iterable, Iterator

from generator.export.bank import Bank, Pool, grouped
from generator.export.keys import TURNS
from generator.template.model import Part, Template, needed_for

MOST_NAMED = 8


def listed(pools: Iterable[Pool]) -> str:
    """The ids of some templates, or of the first few."""
    names = list(dict.fromkeys(pool.template.id for pool in pools))
    return ", ".join(names[:MOST_NAMED]) + (f" and {len(names) - MOST_NAMED} more" if names[MOST_NAMED:] else "")


def _parts(bank: Bank, test: Callable[[Part], object]) -> str:
    found = (f"{pool.template.id} ({part.label})" for pool in bank.pools for part in pool.template.parts if test(part))
    return ", ".join(dict.fromkeys(found))


def _follows_through(template: Template) -> bool:
    return any(
        earlier.kind == "number" and any(s.name == earlier.answer for s in needed_for(template.steps, [part.answer]))
        for at, part in enumerate(template.parts)
        for earlier in template.parts[:at]
        if part.kind != "expression"
    )


def losses(bank: Bank) -> Iterator[str]:
    """What no format holds."""
    settings, policy = bank.settings, bank.settings.grading
    if parts := _parts(bank, lambda part: part.kind == "expression"):
        yield f"an LMS cannot mark an expression, so these parts ask for its value with trial numbers: {parts}"
    if policy.follow_through and (pools := [pool for pool in bank.pools if _follows_through(pool.template)]):
        yield f"an LMS gives no follow-through marks, so each part of {listed(pools)} is marked against the key alone"
    if _parts(bank, lambda part: part.unit.spelling):
        rule = ", and units: required does not apply" if policy.units == "required" else ""
        yield f"an LMS does not read typed units, so each part names its unit and takes a bare number{rule}"
    if parts := _parts(bank, lambda part: part.spec.period):
        yield f"an LMS knows no period, so these parts accept the key and {max(TURNS)} periods either way: {parts}"
    if policy.figures:
        yield "an LMS does not count significant figures, so that rule does not apply"
    dropped = {"due date": settings.due, "late penalty": policy.late, "instructions": settings.instructions}
    if names := [name for name, value in dropped.items() if value]:
        yield f"a bank does not hold the assignment's {' or '.join(names)}; see to that in the quiz's settings"


def dealt_alternatives(bank: Bank) -> Iterator[str]:
    """For a format that can pick only single questions."""
    for entry, pools in grouped(bank.pools, lambda pool: pool.entry).items():
        if 1 < pools[0].pick < len(pools):
            hands = grouped(pools, lambda pool: pool.problem).values()
            dealt = "; ".join(" or ".join(pool.template.id for pool in hand) for hand in hands)
            yield (
                f"entry {entry} of problems: drawing {pools[0].pick} questions could give a student one problem twice, "
                f"so each student gets one from each of these instead: {dealt}"
            )
