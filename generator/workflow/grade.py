"""From submitted answers to marks."""

from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path

from generator.base.files import write_bytes
from generator.base.tables.write import csv_bytes
from generator.grader.results import course_of, results_of, reviews_of
from generator.grader.submissions.read import read_submissions
from generator.grader.tables import detail_rows, grade_rows, review_rows
from generator.record.store import load_record
from generator.workflow.printing import Progress


@dataclass(frozen=True)
class Grading:
    """What a grading found. `points` goes by student id, and is None for a student who sent nothing."""

    folder: Path
    points: Mapping[str, float | None]
    max_points: float
    verdicts: Mapping[str, int]
    reviews: int
    warnings: tuple[str, ...]


def grade(
    folder: str | Path,
    submissions: str | Path | Sequence[str | Path],
    *,
    pdf: bool = True,
    jobs: int | None = None,
    engine: str | None = None,
    columns: Mapping[str, str] | None = None,
    progress: Progress | None = None,
) -> Grading:
    """Mark submissions against the record in a build's folder, and write the results to its `grades` folder."""
    record, out = load_record(Path(folder)), Path(folder, "grades")
    paths = [Path(path) for path in ([submissions] if isinstance(submissions, str | Path) else submissions)]
    inbox = read_submissions(paths, course_of(record, columns or {}))
    results = results_of(record, inbox)
    reviews = reviews_of(results, inbox)
    write_bytes(out / "grades.csv", csv_bytes(grade_rows(results, len(record.points))))
    write_bytes(out / "details.csv", csv_bytes(detail_rows(results)))
    write_bytes(out / "review.csv", csv_bytes(review_rows(reviews)))
    points = {result.sheet.student.id: result.points if result.submission else None for result in results}
    verdicts = Counter[str](mark.verdict for result in results if result.submission for mark in result.marks)
    return Grading(out, points, sum(record.points), verdicts, len(reviews), ())
