"""The fixed text of pages, from one catalogue a language."""

from functools import cache
from pathlib import Path
from typing import Any, Literal, get_args

import yaml

Language = Literal["en", "pt"]
LANGUAGES: tuple[Language, ...] = get_args(Language)
FOLDER = Path(__file__).parent / "locales"


@cache
def catalogue(language: str) -> dict[str, Any]:
    """Every message of a language, by section and name."""
    source = (FOLDER / f"{language}.yaml").read_text(encoding="utf-8")
    return dict(yaml.load(source, getattr(yaml, "CBaseLoader", yaml.BaseLoader)))


def message(language: str, key: str, /, **fields: object) -> str:
    """The message `section.name`, with its `{fields}` filled in."""
    section, name = key.split(".")
    return str(catalogue(language)[section][name]).format(**fields)
