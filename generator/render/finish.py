"""The last step of both engines: paint the art, frame the working space and make the answer boxes fillable.

An engine marks a place on a page with a link to `torsor:field/1a`, `torsor:working`, `torsor:end` (of the document) or
`torsor:foot` (of the page's text). The links themselves are taken out.
"""

import io
from collections import defaultdict
from functools import cache, partial

import pikepdf
from pikepdf import Array, Dictionary, Name, Rectangle

from generator.render.documents import Document, Handout
from generator.render.embedding import REGULAR, embed
from generator.render.stencils import Stencils

SCHEME, FIELD = "torsor:", "field/"
APPEARANCE = f"/{REGULAR} 10 Tf 0 g"
PRINTED, HIDDEN = 4, 2  # flags of an annotation
READ_ONLY, NO_SPELL_CHECK = 1, 1 << 22  # flags of a field
SLACK = 3.0  # points

Marks = dict[str, list[Rectangle]]


def finish(draft: bytes, document: Document, stencils: Stencils) -> bytes:
    """The finished PDF of an engine's draft."""
    with pikepdf.open(io.BytesIO(draft)) as pdf:
        font = cache(partial(embed, pdf))
        stencils.fill(pdf, font)
        if isinstance(document, Handout) and document.kind == "sheet":
            _add_form(pdf, document.student_id, font(REGULAR))
        file = io.BytesIO()
        pdf.save(file, deterministic_id=True, fix_metadata_version=False)
    return file.getvalue()


def _add_form(pdf: pikepdf.Pdf, student_id: str, font: pikepdf.Object) -> None:
    fields: dict[str, pikepdf.Object] = {}
    for page in pdf.pages:
        marks = _take_marks(page)
        _frame_working(page, marks)
        for mark, (place, *_) in marks.items():
            if mark.startswith(FIELD) and (name := mark.removeprefix(FIELD)) not in fields:
                inside = Rectangle(place.llx + 1, place.lly + 1, place.urx - 1, place.ury - 1)
                fields[name] = _add_field(pdf, page, name, inside)
    owner = _add_field(pdf, pdf.pages[0], "student_id", Rectangle(0, 0, 0, 0))
    owner.V = owner.DV = student_id
    owner.F, owner.Ff = HIDDEN, READ_ONLY
    pdf.Root.AcroForm = Dictionary(
        Fields=[owner, *fields.values()], DA=APPEARANCE, DR={"/Font": {f"/{REGULAR}": font}}, NeedAppearances=True
    )


def _take_marks(page: pikepdf.Page) -> Marks:
    marks: Marks = defaultdict(list)
    others = []
    for annotation in page.obj.get("/Annots", Array()):
        target = str(annotation.A.get("/URI", "")) if "/A" in annotation else ""
        if target.startswith(SCHEME):
            left, first, right, second = map(float, annotation.Rect)
            marks[target.removeprefix(SCHEME)].append(Rectangle(left, min(first, second), right, max(first, second)))
        else:
            others.append(annotation)
    page.obj.Annots = Array(others)
    return marks


def _frame_working(page: pikepdf.Page, marks: Marks) -> None:
    """Frame each working space. One that nothing follows on its page reaches down to the foot."""
    feet = [foot.lly for foot in marks.pop("foot", ())]
    tops, frames = [place.ury for places in marks.values() for place in places], []
    for space in marks.get("working", ()):
        bottom = space.lly if any(top < space.lly - SLACK for top in tops) else min([space.lly, *feet])
        frames.append(f"{space.llx:.2f} {bottom:.2f} {space.width:.2f} {space.ury - bottom:.2f} re")
    if frames:
        page.contents_add(f"q 0.67 G 0.4 w {' '.join(frames)} S Q\n".encode("ascii"), prepend=True)


def _add_field(pdf: pikepdf.Pdf, page: pikepdf.Page, name: str, place: Rectangle) -> pikepdf.Object:
    """A text field with no border: its box is part of the page, and so it is printed with or without the field."""
    widget = Dictionary(Type=Name.Annot, Subtype=Name.Widget, Rect=place.as_array(), F=PRINTED, P=page.obj)
    field = pdf.make_indirect(widget)
    field.FT, field.T, field.V, field.DA, field.Ff = Name.Tx, name, "", APPEARANCE, NO_SPELL_CHECK
    page.obj.Annots.append(field)
    return field
