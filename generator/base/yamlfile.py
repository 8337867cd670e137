"""Read users' YAML strictly, remembering the line of every value.

PyYAML's own constructors keep the last of two equal keys, read 1e6 as text, 010 as 8 and `no` as false, so only its
parser is used here.
"""

import re
import unicodedata
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, TypeVar, get_args

import yaml
from pydantic import BaseModel, ValidationError
from pydantic_core import ErrorDetails

from generator.base import limits
from generator.base.errors import TorsorError, did_you_mean, shorten
from generator.base.files import decode_unicode, read_bytes
from generator.base.schema import Place
from generator.base.units import NUMBER

Model = TypeVar("Model", bound=BaseModel)
_WORDS = {"true": True, "false": False, "null": None, "~": None, "": None}
_CONTROL = re.compile("[\x00-\x08\x0b-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]")


class _Integer(int):
    written: str


class _Decimal(float):
    written: str


@dataclass(frozen=True)
class Document:
    """A YAML file's data and where each value stands."""

    file: str
    data: Any
    lines: dict[Place, int] = field(repr=False)

    def line(self, place: Place) -> int:
        """The line of a value, or of its nearest parent. Parts of `place` that are not in the file are skipped."""
        found: Place = ()
        for key in place:
            found = (*found, key) if (*found, key) in self.lines else found
        return self.lines.get(found, 1)

    def locate(self, place: Place, text: str) -> str:
        """A remark with the file and line of `place` ahead of it."""
        return f"{self.file}:{self.line(place)}: {text}"

    @contextmanager
    def at(self, place: Place, subject: str = "") -> Iterator[None]:
        """Give errors that are raised inside the file, line and subject of `place`."""
        try:
            yield
        except TorsorError as error:
            if error.file == self.file:
                raise
            if error.file and not error.line:  # about a file that this one names
                error = TorsorError(f"{error.file}: {error.cause}", error.cure)
            raise (error if error.file else error.at(self.file, self.line(place), subject or describe(place))) from None

    def validate(self, model: type[Model], version: int) -> Model:
        """Check the data against a schema whose `format` is at most `version`."""
        if not isinstance(self.data, dict):
            raise TorsorError("the file holds no fields", f"start it with format: {version}", self.file, 1)
        if isinstance(found := self.data.get("format"), int) and found > version:
            cause = f"format {found} is newer than this Torsor reads"
            raise TorsorError(cause, "upgrade Torsor", self.file, self.line(("format",)))
        try:
            return model.model_validate(self.data)
        except ValidationError as error:
            # A mistyped field also makes the right one go missing, and is the better thing to report.
            # So is a bad entry, which also leaves its list too short.
            rank = {"extra_forbidden": 0, "too_short": 2}
            first = min(error.errors(), key=lambda e: (rank.get(e["type"], 1), self.line(e["loc"])))
            raise self._explain(first, model) from None

    def _explain(self, error: ErrorDetails, model: type[BaseModel]) -> TorsorError:
        place, last = error["loc"], str(error["loc"][-1]) if error["loc"] else ""
        match error["type"]:
            case "torsor":
                cause, cure = error["ctx"]["cause"], error["ctx"]["cure"]
            case "extra_forbidden":
                known = _fields_at(model, place[:-1])
                cause, cure = f"unknown field {last}", did_you_mean(last, known, f"the fields are {', '.join(known)}")
                if error["input"] is None:
                    cure = "a comma ends a value inside { }, so put the value before it in quotes"
            case "union_tag_invalid" | "literal_error":
                is_tag = error["type"] == "union_tag_invalid"
                word = shorten(str(error["ctx"]["tag"] if is_tag else error["input"]))
                choices = error["ctx"]["expected_tags" if is_tag else "expected"]
                cause = f"unknown {_tag_field(error)} {word}" if is_tag else f"{word!r} does not fit here"
                cure = did_you_mean(word, re.findall("'([^']*)'", choices), f"it should be {choices}")
            case "union_tag_not_found":
                tag = _tag_field(error)
                mistyped = [key for key in error["input"] if did_you_mean(str(key), [tag])]
                cause = f"unknown field {mistyped[0]}" if mistyped else f"the field {tag} is missing"
                cure = f"did you mean {tag}?" if mistyped else "add it"
            case "missing":
                cause, cure = f"the field {last} is missing", "add it"
            case "model_type" | "dict_type" | "model_attributes_type":
                cause, cure = f"{shorten(str(error['input']))!r} does not fit here", "write it as {field: value, …}"
            case "tuple_type" | "list_type":
                cause, cure = f"{shorten(str(error['input']))!r} is not a list", "write [a, b], or a - before each item"
            case "too_short" | "too_long":
                bound = error["ctx"].get("min_length") or error["ctx"]["max_length"]
                cause = f"it has {'too few' if error['type'] == 'too_short' else 'too many'} entries"
                cure = f"give at {'least' if error['type'] == 'too_short' else 'most'} {bound}"
            case _:
                cause = f"{shorten(str(error['input']))!r} does not fit here"
                cure = error["msg"].replace("Input", "it").replace("String", "it")
        subject = place[:-1] if error["type"] in ("extra_forbidden", "missing") else place
        return TorsorError(cause, cure).at(self.file, self.line(place), describe(subject))


def describe(place: Place) -> str:
    """A place in words: ("steps", "tau", "unit") is "step tau, unit"."""
    words: list[str] = []
    for key in place:
        if words and words[-1].endswith("s") and " " not in words[-1] and (len(words) == 1 or isinstance(key, int)):
            name = key if isinstance(key, str) else chr(ord("a") + key) if words[-1] == "parts" else key + 1
            words[-1] = f"{words[-1][:-1]} {name}"
        elif key != "[key]":
            words.append(key if isinstance(key, str) else f"item {key + 1}")
    return ", ".join(words)


def _tag_field(error: ErrorDetails) -> str:
    """The field that tells the members of a union apart."""
    return str(error["ctx"]["discriminator"]).split("'")[1]


def _models_in(annotation: Any) -> Iterator[type[BaseModel]]:
    if isinstance(annotation, type) and issubclass(annotation, BaseModel):
        yield annotation
    for argument in get_args(annotation):
        yield from _models_in(argument)


def _fields_at(model: type[BaseModel], place: Place) -> list[str]:
    """The fields that the schema allows at a place."""
    models = [model]
    for key in place:
        # In a union, the member's tag is part of the place.
        tagged = [
            m for m in models if any(key in get_args(f.annotation) for f in m.model_fields.values() if f.is_required())
        ]
        if len(models) > 1 and tagged:
            models = tagged
            continue
        inner = [f for m in models for name, f in m.model_fields.items() if (f.alias or name) == key]
        models = [m for f in inner for m in _models_in(f.annotation)] or models
    return list(dict.fromkeys(f.alias or name for m in models for name, f in m.model_fields.items()))


def read_source(path: Path) -> str:
    """The text of a YAML file."""
    data = read_bytes(path, limits.YAML_BYTES)
    try:
        text = decode_unicode(data)
    except UnicodeDecodeError as error:
        line = data.count(b"\n", 0, error.start) + 1
        raise TorsorError("the file is not in UTF-8", "save it with the encoding UTF-8", str(path), line) from None
    return unicodedata.normalize("NFC", text.replace("\r\n", "\n").replace("\r", "\n").rstrip("\x1a"))


def parse_yaml(source: str, file: str) -> Document:
    """Parse one YAML document."""
    builder = _Builder(yaml.parse(source, getattr(yaml, "CBaseLoader", yaml.BaseLoader)))
    try:
        return Document(file, builder.document(), builder.lines)
    except TorsorError as error:
        raise error.at(file, builder.line) from None
    except yaml.MarkedYAMLError as error:
        marks = [mark for mark in (error.problem_mark, error.context_mark) if mark]
        line = marks[-1].line + 1 if "expected ','" in str(error.problem) else marks[0].line + 1
        raise TorsorError(f"not valid YAML ({error.problem})", _cure(source, line, error), file, line) from None
    except (yaml.YAMLError, UnicodeError):
        control = _CONTROL.search(source)
        line = source.count("\n", 0, control.start()) + 1 if control else 1
        raise TorsorError("the file holds a control character", "save it as plain text", file, line) from None


def _cure(source: str, line: int, error: yaml.MarkedYAMLError) -> str:
    if "\t" in "".join(source.split("\n")[line - 1 : line]):
        return "indent with spaces, not tabs"
    if "escape" in str(error.problem) or "hexdecimal" in str(error.problem):
        return "put text with LaTeX in 'single quotes'"
    return "check the indentation and the brackets, and put text that holds : # { or [ in 'single quotes'"


class _Builder:
    """Builds plain data from the parser's events, within the limits on depth and size."""

    def __init__(self, events: Iterator[Any]) -> None:
        self.events, self.line, self.size = events, 1, 0
        self.lines: dict[Place, int] = {}
        self.anchors: dict[str, tuple[Any, int]] = {}

    def next(self) -> Any:
        event = next(self.events)
        self.line = event.start_mark.line + 1
        return event

    def document(self) -> Any:
        self.next()
        if isinstance(self.next(), yaml.StreamEndEvent):
            return None
        data = self.value(self.next(), ())
        self.next()
        if not isinstance(self.next(), yaml.StreamEndEvent):
            raise TorsorError("the file holds a second document", "remove the --- or move the rest to its own file")
        return data

    def value(self, event: Any, place: Place) -> Any:
        self.lines.setdefault(place, self.line)
        start = self.size
        self.size += 1 + len(getattr(event, "value", "")) // 100
        if len(place) > limits.YAML_DEPTH:
            raise TorsorError(f"the file is nested over {limits.YAML_DEPTH} deep", "flatten it")
        if isinstance(event, yaml.AliasEvent):
            if event.anchor not in self.anchors:
                raise TorsorError(
                    f"*{event.anchor} refers to nothing before it", "put text that starts with * in quotes"
                )
            value, size = self.anchors[str(event.anchor)]
            self.size += size
        elif event.tag:
            raise TorsorError(f"the tag {shorten(event.tag)} is not allowed", "remove it, or put the text in quotes")
        elif isinstance(event, yaml.ScalarEvent):
            value = _scalar(event)
        else:
            value = self.sequence(place) if isinstance(event, yaml.SequenceStartEvent) else self.mapping(place)
        if self.size > limits.YAML_NODES:
            raise TorsorError(f"the file has over {limits.YAML_NODES} values, aliases written out", "use fewer")
        if event.anchor and not isinstance(event, yaml.AliasEvent):
            self.anchors[event.anchor] = (value, self.size - start)
        return value

    def sequence(self, place: Place) -> list[Any]:
        items: list[Any] = []
        while not isinstance(event := self.next(), yaml.SequenceEndEvent):
            items.append(self.value(event, (*place, len(items))))
        return items

    def mapping(self, place: Place) -> dict[str, Any]:
        items: dict[str, Any] = {}
        while not isinstance(event := self.next(), yaml.MappingEndEvent):
            if not isinstance(event, yaml.ScalarEvent):
                raise TorsorError("a field's name must be a word", "put text that starts with {{ in quotes")
            if (key := event.value) in items:
                raise TorsorError(f"{key} is repeated", f"it is also on line {self.lines[*place, key]}; keep one")
            self.lines[*place, key] = self.line
            items[key] = self.value(self.next(), (*place, key))
        merged = items.pop("<<", {})
        if not isinstance(merged, dict):
            raise TorsorError("<< merges one map", "give it a single alias")
        return merged | items


def _scalar(event: yaml.ScalarEvent) -> Any:
    text = event.value
    if _CONTROL.search(text) or (event.style == '"' and re.search("\t[a-z]", text)):
        raise TorsorError('in "double quotes" a backslash starts a control character', "use 'single quotes' for LaTeX")
    if event.style:
        return text
    if text.lower() in _WORDS:
        return _WORDS[text.lower()]
    if len(text) > 100 or not re.fullmatch(NUMBER, text, re.ASCII):
        return text
    number = _Integer(text) if text.lstrip("+-").isdigit() else _Decimal(text)
    number.written = text
    return number
