"""A document as the plain data that layout/pages.typ reads."""

import math
import re
from collections.abc import Iterable, Iterator
from dataclasses import replace
from functools import partial
from typing import Any

from generator.base.errors import shorten
from generator.base.messages import message
from generator.base.text.rich import Block, Equation, Line, Listing, Maths, Paragraph, Table, Words
from generator.figures.drawing import Drawing
from generator.present.model import Answer, Picture, Question, WorkedStep
from generator.render import arrange, art
from generator.render.bands import bands_of
from generator.render.compose import points_text
from generator.render.documents import AnswerTable, Document, Handout, Remark, Section
from generator.render.images import as_svg
from generator.render.stencils import Stencils, pixels_of
from generator.template.model import OPTION_LETTERS

Data = dict[str, Any]

SURELY_FITS = 680.0  # points. Measuring is slow, so Typst is spared it when even our guess fits a page
LEADING = 14.0
NARROW = 200.0  # the least room that a prompt or a title has
_LONG_WORD = re.compile(r"([!-~\u00a1-\u052f]{26,})")  # Typst would let it run off the page
_WIDE = re.compile("[A-Z\u0530-\U0010ffff]")
_WORDS = {"sheet": ("problem", "name", "id", "working"), "key": ("solution", "yours")}


class Writer:
    """Writes one document. `height` grows by a generous guess at the height of all that is written."""

    def __init__(self, document: Document, stencils: Stencils) -> None:
        self.document, self.stencils, self.height = document, stencils, 0.0
        self.say = partial(message, document.heading.language)

    def data(self) -> Data:
        """The whole document."""
        document, heading = self.document, self.document.heading
        return {
            "language": heading.language,
            "paper": "us-letter" if heading.paper == "letter" else heading.paper,
            "say": {name: self.say(f"{area}.{name}") for area, names in _WORDS.items() for name in names},
            "name": " — ".join(filter(None, (heading.title, document.banner))),
            "course": self._text(heading.course.upper()),
            "title": self._text(heading.title),
            "banner": document.banner,
            "facts": self._text("\n".join(filter(None, (heading.instructor, heading.due)))),
            **(self._handout(document) if isinstance(document, Handout) else self._table(document)),
        }

    def _table(self, table: AnswerTable) -> Data:
        groups = [{"title": self._text(g.title), "bands": list(map(self._art, bands_of(g)))} for g in table.groups]
        return {"kind": "table", "footer": shorten(table.heading.title, 40), "groups": groups}

    def _handout(self, handout: Handout) -> Data:
        return {
            "kind": handout.kind,
            "footer": f"{shorten(handout.heading.title, 40)} · {shorten(handout.student_id, 30)}",
            "student": self._text(handout.name),
            "id": self._text(handout.student_id),
            "id-width": arrange.id_width(self.say("sheet.id"), handout.student_id),
            "score": handout.score,
            "notices": self._blocks(handout.notices),
            "rules": handout.rules,
            "sections": [self._section(section, handout) for section in handout.sections],
        }

    def _section(self, section: Section, handout: Handout) -> Data:
        problem, solution, start = section.problem, section.solution, self.height
        kind = "key" if handout.kind == "key" else "sheet"
        beside = arrange.stands_beside(problem, kind)
        room = arrange.BESIDE_WIDTH if beside else art.TEXT_WIDTH
        questions = {question.label: self._question(question, handout) for question in problem.questions}
        data = {
            "number": str(section.number),
            "score": section.score,
            "title": self._line(problem.title),
            "statement": self._blocks(problem.statement, arrange.statement_width(problem, kind)),
            "beside": beside,
            "figures": [self._figure(picture, room) for picture in problem.pictures],
            "questions": list(questions.values()),
            "columns": arrange.part_columns(problem),
            "space": arrange.working_height(problem),
            "fits": self._fits(start),
            "remarks": [self._remark(remark, questions.get(remark.label)) for remark in section.remarks],
        }
        steps = (WorkedStep(solution.approach, None, (), ()), *solution.steps) if solution else ()
        return {**data, "steps": [self._step(step) for step in steps if step != WorkedStep((), None, (), ())]}

    def _fits(self, start: float) -> bool:
        return self.height - start < SURELY_FITS

    def _question(self, question: Question, handout: Handout) -> Data:
        is_asked = handout.kind == "sheet"
        lead = (Maths(arrange.lead_of(question)),) if question.symbol else (Words(self.say("sheet.letter")),)
        self.height += 30 if question.kind == "expression" else 5
        options = zip(OPTION_LETTERS, question.options, strict=False)
        return {
            "label": question.label,
            "kind": question.kind,
            "prompt": self._line(question.prompt),
            "worth": f" [{points_text(question.points, handout.heading.language)}]".replace(" ", art.NO_BREAK),
            "options": [(letter, self._line(option)) for letter, option in options],
            "hint": self._line(question.hint if is_asked else ()),
            "lead": [self._art(x) if isinstance(x, art.Art) else x.text for x in art.pieces(lead if is_asked else ())],
            "unit": question.unit.printed if handout.prints_units else "",
        }

    def _remark(self, remark: Remark, question: Data | None) -> Data:
        return {
            "label": remark.label,
            "question": question,
            "response": self._text(remark.response),
            "why": self._line(remark.why),
            "mark": arrange.mark_of(remark),
            "verdict": remark.verdict,
            "score": remark.score,
        }

    def _step(self, step: WorkedStep) -> Data:
        start = self.height
        return {
            "note": self._blocks(step.note),
            "figures": [self._figure(step.picture, art.TEXT_WIDTH)] if step.picture else [],
            "equations": self._blocks(map(Equation, step.equations)),
            "answers": list(map(self._answer, step.answers)),
            "fits": self._fits(start),
        }

    def _answer(self, answer: Answer) -> Data:
        result, accepted = self._line(answer.result), self._line(answer.accepted)
        return {"label": answer.label, "note": self._blocks(answer.note), "result": result, "accepted": accepted}

    def _figure(self, picture: Picture, room: float) -> Data:
        item = art.figure_art(picture, room)
        width = max(item.width, art.CAPTION_WIDTH) if picture.caption else item.width
        drawing, scale = picture.drawing, item.width / max(picture.drawing.width, 1.0)
        marks = replace(drawing, panels=tuple(replace(panel, pictures=()) for panel in drawing.panels))
        return {
            "images": list(_images(drawing, scale)),
            "art": self._apart(replace(item, source=marks)),
            "caption": self._line(picture.caption),
            "width": width,
        }

    def _blocks(self, blocks: Iterable[Block], width: float = art.EQUATION_WIDTH) -> list[Data]:
        return [self._block(block, width) for block in blocks]

    def _block(self, block: Block, width: float) -> Data:
        match block:
            case Paragraph(line):
                return {"paragraph": self._line(line, width, min(width, art.INLINE_WIDTH))}
            case Equation(node):
                return {"equation": list(map(self._apart, art.equation_art(node, width)))}
            case Listing(items, numbered):
                return {"items": [self._blocks(item, art.item_width(width)) for item in items], "numbered": numbered}
            case Table(rows):
                room = art.cell_width(width, len(rows[0]))
                return {"rows": [[self._line(cell, room, room) for cell in cells] for cells in rows]}

    def _text(self, text: str) -> list[str | Data]:
        return self._line((Words(text),) if text else ())

    def _line(self, line: Line, room: float = NARROW, width: float = art.INLINE_WIDTH) -> list[str | Data]:
        """A line for a column as wide as `room`, with maths up to `width`. A piece is a string, words or art."""
        found = list(art.pieces(line, width))
        self.height += _height(found, room)
        return [piece for item in found for piece in (_words(item) if isinstance(item, Words) else [self._art(item)])]

    def _apart(self, item: art.Art) -> Data:
        """Art on a line of its own."""
        self.height += item.height + 8
        return self._art(item)

    def _art(self, item: art.Art) -> Data:
        size = [round(length, 2) for length in (item.width, item.height, item.depth)]
        if (number := self.stencils.add(item)) is None:
            return {"svg": item.svg(), "size": size}
        return {"pixels": list(pixels_of(number)), "size": size}


def _images(drawing: Drawing, scale: float) -> Iterator[Data]:
    """The author's own images, which go beneath the rest of a drawing."""
    for panel in drawing.panels:
        for uri, rect in panel.pictures:
            left, bottom, right, top = rect.moved(panel.shift - complex(drawing.frame.left, drawing.frame.top))
            width, height = (round(scale * side, 2) for side in (right - left, top - bottom))
            yield {"svg": as_svg(uri, width, height), "size": [width, height, 0], "at": [scale * left, -scale * top]}


def _height(pieces: list[Words | art.Art], room: float) -> float:
    """More than the height of a paragraph. Capitals and the letters of other scripts count as wide."""
    length = extra = 0.0
    for piece in pieces:
        if isinstance(piece, Words):
            length += 5.6 * len(piece.text) + 6 * len(_WIDE.findall(piece.text)) + room * piece.text.count("\n")
        else:
            length, extra = length + 1.5 * piece.width, extra + max(piece.height - LEADING, 0.0)
    return LEADING * math.ceil(length / room) + extra + (4 if pieces else 0)


def _words(words: Words) -> Iterator[str | Data]:
    """Words, with any very long one in chunks between which the line may break."""
    styles = [name for name in ("bold", "italic", "code") if getattr(words, name)]
    for at, text in enumerate(_LONG_WORD.split(words.text)):
        chunks = re.findall(r".{1,6}[\u0300-\u036f]*", text) if at % 2 else [text]
        if text:
            yield {"chunks": chunks, "styles": styles} if styles or at % 2 else text
