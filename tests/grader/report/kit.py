"""Small made-up classes whose right and wrong answers are plain to see."""

from functools import cache

from benchmarks.borrowing import make_record, results_for
from generator.grader.submissions.model import Response

PLATE = {
    "format": 1,
    "id": "plate",
    "title": {"en": "A plate", "pt": "Uma placa"},
    "parameters": {
        "b": {"range": [20, 60], "step": 0.5, "unit": "mm"},
        "h": {"range": [70, 300], "step": 0.5, "unit": "mm"},
    },
    "steps": {"A": {"formula": "b * h", "unit": "mm^2"}, "p": {"formula": "2 * (b + h)", "unit": "mm"}},
    "statement": "A plate is {{ b }} by {{ h }}.",
    "parts": [
        {"answer": "A", "prompt": "Find the area $A$."},
        {"answer": "p", "prompt": "Find the perimeter."},
        {
            "answer": "longer",
            "prompt": "Which side is longer?",
            "options": [
                {"text": "the base", "feedback": "Compare them again."},
                {"text": "the height", "when": "h > b"},
            ],
        },
        {"answer": "A_any", "prompt": "Write the area.", "symbols": ["b", "h"]},
    ],
    "mistakes": [{"replace": {"p": "b + h"}, "credit": 0.5, "feedback": "That is only half way round."}],
}
PLATE["steps"]["A_any"] = {"formula": "b * h", "unit": "mm^2"}
TILE = PLATE | {"id": "tile", "title": "A tile"}


@cache
def plates(students, language="en"):
    return make_record([PLATE], students, language=language)


def answered(record, **parts):
    """Results with every part right, but for those given as a function of (student, b, h); None there means right."""
    sheets = []
    for student, sheet in enumerate(record.sheets):
        answers = {}
        for number, issued in enumerate(sheet.problems, 1):
            b, h = (issued.variant.parameters[name] for name in "bh")
            for label, right in zip("abcd", (b * h, 2 * (b + h), "B", "b*h"), strict=True):
                given = parts[label](student, b, h) if label in parts else None
                text = right if given is None else given
                answers[number, label] = Response(text if isinstance(text, str) else f"{text:.3e}")
        sheets.append(answers)
    return results_for(record, sheets)
