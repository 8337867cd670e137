"""Read a typed quantity: a number, or plain arithmetic, and perhaps a unit."""

import math
import re
from contextlib import suppress
from dataclasses import dataclass

from generator.base import limits
from generator.base.units import Unit
from generator.grader.typed.arithmetic import read_number
from generator.grader.typed.characters import tidy, unwrap
from generator.grader.typed.conversion import Conversion, conversion, look_up
from generator.grader.typed.digits import Number, read_digits
from generator.grader.typed.outcome import Unreadable, WrongUnit, is_blank
from generator.grader.typed.sides import lists_answers, split_sides

AGREEMENT = 0.02  # between two statements of one value, each rounded
# Nearly every answer: digits with one mark, perhaps an exponent, perhaps a unit.
_PLAIN = re.compile(r" *(-?)([0-9]+(?:[.,][0-9]+)?)(?:[eE]([-+]?[0-9]+))?[ \u00a0]*([A-Za-z°%µ][^=≈~]*)?")
_RESTATED = re.compile(r"(.*[^\d\s^*/×·+(-]) ?\([=≈]? ?([-+]?[.,]?\d[\d.,]*(?![\d.,]| ?/).*[^\d\s.,].*)\)")
_SIXTIETHS = re.compile(r"([-+]?)(\d+) ?° ?(\d+(?:[.,]\d+)?) ?'(?: ?(\d+(?:[.,]\d+)?) ?(?:\"|''))?")
_FEET_AND_INCHES = re.compile(r"(\d+) ?(?:'|ft)[ -]?(\d+(?:[.,]\d+)?) ?(?:\"|''|in)")
_NO_UNIT = re.compile(r"[(\[] ?-? ?[)\]]")


@dataclass(frozen=True, slots=True)
class Reading:
    """One thing that a typed quantity can mean.

    `value` is in the part's unit. `mark` is the decimal mark that this reading takes the student to use, or "" when
    the text shows none. `figures` holds the least and most significant figures that the digits can mean; arithmetic
    and zero have none.
    """

    value: float
    mark: str
    has_unit: bool
    figures: tuple[int, int] | None


def read_quantity(text: str, unit: Unit, language: str, unit_text: str = "") -> tuple[Reading, ...]:
    """Every reading of a typed quantity: one, or two when a mark may be for thousands (first) or for decimals.

    `unit_text` is the unit column of an answer file. It counts only when the answer itself has no unit.
    """
    plain = _PLAIN.fullmatch(text) if len(text) <= limits.ANSWER_LENGTH else None
    if plain and (not plain[4] or isinstance(look_up(plain[4], unit.spelling), Conversion)):
        numbers = read_digits(plain[2], language, plain[3] or "")
        return _readings(numbers, plain[4] or unit_text, unit, -1 if plain[1] else 1)
    *earlier, last = split_sides(tidy(text))
    if restated := _RESTATED.fullmatch(last):
        earlier, last = [*earlier, restated[2]], restated[1]
    readings = _read_side(last, unit, language, unit_text)
    for side in earlier:
        _require_agreement(side, readings, unit, language, must_read=bool(restated) and side == restated[2])
    return readings


def _read_side(text: str, unit: Unit, language: str, unit_text: str) -> tuple[Reading, ...]:
    numbers, rest = read_number(_as_arithmetic(text), language)
    if _NO_UNIT.fullmatch(rest) or (rest == ":1" and not unit.spelling):
        rest = ""
    if rest.startswith(("-", "+")) or (rest and not unwrap(rest) and rest != "''"):
        raise Unreadable("a sign follows the number")
    return _readings(numbers, rest or unit_text, unit)


def _as_arithmetic(text: str) -> str:
    """Spell out 4°52'12", 5' 3" and the word zero."""
    if angle := _SIXTIETHS.fullmatch(text):
        return f"{angle[1]}({angle[2]}+{angle[3]}/60+{angle[4] or 0}/3600)°"
    if length := _FEET_AND_INCHES.fullmatch(text):
        return f"({length[1]}*12+{length[2]}) in"
    return re.sub(r"(?i)^zero\b", "0", text)


def _readings(numbers: tuple[Number, ...], unit_text: str, unit: Unit, sign: int = 1) -> tuple[Reading, ...]:
    convert = conversion(unit_text, unit) if unit_text and not is_blank(unit_text) else None
    readings = []
    for value, mark, figures in numbers:
        if convert and len(numbers) > 1 and abs(value) > convert.largest and value > numbers[-1].value:
            continue
        value = convert.apply(sign * value) if convert else sign * value
        if not math.isfinite(value):
            raise Unreadable("the number is too large")
        readings.append(Reading(value + 0.0, mark, convert is not None, figures))
    return tuple(readings)


def _require_agreement(side: str, readings: tuple[Reading, ...], unit: Unit, language: str, must_read: bool) -> None:
    """Refuse a second value, as in `1250 N·m = 1300 N·m`. A name or a formula may lead up to the answer."""
    others: tuple[Reading, ...] = ()
    with suppress(Unreadable, WrongUnit):
        others = _read_side(side, unit, language, "")
    if not others:
        if must_read or lists_answers(side):
            raise Unreadable("more than one answer")
        return
    is_working = not others[0].has_unit and others[0].figures is None  # it may be in other units than its result
    agrees = any(math.isclose(one.value, other.value, rel_tol=AGREEMENT) for one in readings for other in others)
    if not (agrees or is_working):
        raise Unreadable("two different values")
