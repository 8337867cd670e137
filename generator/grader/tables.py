"""The three CSV files of a grading."""

from collections.abc import Iterator, Sequence

from generator.base.text.rich import plain_line
from generator.grader.results import Result
from generator.grader.review import Review

Row = tuple[str | float | None, ...]
DECIMALS = 4


def grade_rows(results: Sequence[Result], problems: int) -> Iterator[Row]:
    """grades.csv. A missing student's points are empty."""
    numbers = range(1, problems + 1)
    yield "student_id", "name", "points", "max_points", "percent", *(f"problem_{n}" for n in numbers), "status"
    for result in results:
        student, most = result.sheet.student, round(result.max_points, DECIMALS)
        if result.submission is None:
            yield student.id, student.name, None, most, None, *(None for _ in numbers), "missing"
            continue
        by_problem = (round(sum(mark.points for mark in result.marks if mark.problem == n), DECIMALS) for n in numbers)
        percent = round(100 * result.points / result.max_points, 2)
        yield student.id, student.name, round(result.points, DECIMALS), most, percent, *by_problem, "submitted"


def detail_rows(results: Sequence[Result]) -> Iterator[Row]:
    """details.csv."""
    yield "student_id", "problem", "part", "response", "verdict", "points", "max_points", "feedback"
    for result in (result for result in results if result.submission):
        for mark in result.marks:
            points, most = round(mark.points, DECIMALS), round(mark.max_points, DECIMALS)
            place = (result.sheet.student.id, mark.problem, mark.part)
            yield *place, mark.response, mark.verdict, points, most, plain_line(mark.feedback)


def review_rows(reviews: Sequence[Review]) -> Iterator[Row]:
    """review.csv."""
    yield "student_id", "problem", "part", "reason"
    yield from ((review.student_id, review.problem, review.part, review.reason) for review in reviews)
