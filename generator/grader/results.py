"""Each student's result: which submission counts, and its marks."""

from collections.abc import Mapping
from dataclasses import dataclass

from generator.grader.marking import mark_attempts
from generator.grader.marks import Mark
from generator.grader.review import Review
from generator.grader.submissions.model import Course, Inbox, Submission
from generator.record.model import Record, Sheet


@dataclass(frozen=True)
class Result:
    """One student's marks. With no `submission` the student is missing, which is not a zero."""

    sheet: Sheet
    submission: Submission | None
    marks: tuple[Mark, ...]

    @property
    def points(self) -> float:
        return sum(mark.points for mark in self.marks)

    @property
    def max_points(self) -> float:
        return sum(mark.max_points for mark in self.marks)


def course_of(record: Record, columns: Mapping[str, str]) -> Course:
    """What the readers of submissions need to know. Practice sheets are never graded."""
    sheets = [sheet for sheet in record.sheets if sheet.kind != "practice"]
    layouts = {sheet.student.id: tuple(issued.template for issued in sheet.problems) for sheet in sheets}
    parts = {
        names: tuple((n, part.label) for n, name in enumerate(names, 1) for part in record.templates[name].parts)
        for names in set(layouts.values())
    }
    return Course(
        [sheet.student for sheet in sheets],
        {student_id: parts[names] for student_id, names in layouts.items()},
        {sheet.student.id: sheet.stem for sheet in sheets},
        record.settings.language,
        record.settings.zone,
        columns,
    )


def results_of(record: Record, inbox: Inbox) -> list[Result]:
    """A result for everybody on the roster, and for each spare sheet that was handed in."""
    sheets = [sheet for sheet in record.sheets if sheet.kind == "student" or sheet.student.id in inbox.submissions]
    latest = [inbox.submissions.get(sheet.student.id, (None,))[-1] for sheet in sheets]
    marks = mark_attempts(
        record, [(sheet, each.answers if each else {}) for sheet, each in zip(sheets, latest, strict=True)]
    )
    return [Result(*fields) for fields in zip(sheets, latest, marks, strict=True)]


def reviews_of(results: list[Result], inbox: Inbox) -> list[Review]:
    """All that a person should look at."""
    marks = ((result.sheet.student.id, mark) for result in results for mark in result.marks if mark.review)
    return [*inbox.reviews, *(Review(mark.review, name, str(mark.problem), mark.part) for name, mark in marks)]
