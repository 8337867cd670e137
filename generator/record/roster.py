"""The list of students."""

import csv
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path


@dataclass(frozen=True)
class Student:
    """One line of the roster."""

    id: str
    name: str = ""
    email: str = ""
    lms: tuple[tuple[str, str], ...] = ()


@dataclass(frozen=True)
class Roster:
    """The students in the file's order."""

    students: tuple[Student, ...]
    warnings: tuple[str, ...] = ()


def read_roster(path: Path, columns: Mapping[str, str] | None = None) -> Roster:
    """The students of a clean CSV file."""
    rows = csv.DictReader(path.read_text(encoding="utf-8-sig").splitlines())
    return Roster(tuple(Student(row["student_id"], row.get("name", ""), row.get("email", "")) for row in rows))
