"""The class report as one HTML page that needs no other file."""

from collections.abc import Sequence

from jinja2 import Template

from generator.grader.report.findings import Findings
from generator.grader.results import Result
from generator.grader.review import Review
from generator.record.model import Record

PAGE = """<!doctype html><meta charset="utf-8"><title>{{ title }}</title><h1>{{ title }}</h1>
<ul>{% for item in items %}<li>{{ item.template.id }} {{ item.part.label }}: {{ item.difficulty }}{% endfor %}</ul>
<ul>{% for review in reviews %}<li>{{ review.student_id }} {{ review.reason }}{% endfor %}</ul>"""


def report_html(record: Record, results: Sequence[Result], reviews: Sequence[Review], findings: Findings) -> str:
    """The report, in the assignment's language."""
    return Template(PAGE, autoescape=True).render(title=record.settings.title, items=findings.items, reviews=reviews)
