"""From files to each student's submissions."""

import csv
from collections.abc import Sequence
from pathlib import Path

from generator.grader.submissions.model import Course, Inbox, PartKey, Response, Submission


def read_submissions(paths: Sequence[Path], course: Course) -> Inbox:
    """The answers in clean CSV files."""
    found: dict[str, dict[PartKey, Response]] = {}
    for path in paths:
        for row in csv.DictReader(path.read_text(encoding="utf-8-sig").splitlines()):
            answers = found.setdefault(row.pop("student_id"), {})
            if "answer" in row:
                answers[int(row["problem"]), row["part"]] = Response(row["answer"], row.get("unit", ""))
            else:
                answers |= {(int(key[:-1]), key[-1]): Response(text) for key, text in row.items()}
    return Inbox({who: (Submission(who, answers),) for who, answers in found.items()}, (), len(paths))
