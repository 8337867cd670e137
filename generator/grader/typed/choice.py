"""Read which option a student chose."""

from collections.abc import Sequence

from generator.grader.typed.outcome import Unreadable


def read_choice(text: str, options: Sequence[str], language: str) -> int:
    """The index of the option that the text names."""
    for index, option in enumerate(options):
        if text.strip(" ().").casefold() in (chr(ord("a") + index), option.casefold()):
            return index
    raise Unreadable
