"""The last step of both engines: paint the art, frame the working space and make the answer boxes fillable."""

import io
from collections.abc import Callable, Sequence
from functools import cache, partial

import pikepdf
from pikepdf import Dictionary, Name, ObjectStreamMode, Rectangle

from generator.base.maths.layout import set_maths
from generator.base.maths.tree import Token
from generator.base.memory import collecting
from generator.base.messages import message
from generator.render.documents import Document, Handout
from generator.render.embedding import REGULAR, embed
from generator.render.marks import FIELD, Marks, frame_working, share_room, take_marks
from generator.render.stencils import Stencils

APPEARANCE = f"/{REGULAR} 10 Tf 0 g"
SIDE_MARGIN, FOOTER_BASELINE, FOOTER_SIZE = 56.69, 24.76, 8.5  # points, as in layout/pages.typ
PRINTED, HIDDEN = 4, 2  # flags of an annotation
READ_ONLY, NO_SPELL_CHECK = 1, 1 << 22  # flags of a field

Draft = Callable[[Document, Stencils], bytes]  # an engine's PDF, with stand-ins for art and links for marks


@collecting(False)  # a layout's many boxes all live until its end
def finished(document: Document, draft: Draft, *, numbers_pages: bool = False, may_share: bool = True) -> bytes:
    """A document's PDF, by way of an engine's draft."""
    stencils, file = Stencils(), io.BytesIO()
    with pikepdf.open(io.BytesIO(draft(document, stencils))) as pdf:
        font = cache(partial(embed, pdf))
        if isinstance(document, Handout) and document.kind == "sheet":
            pages = [take_marks(page) for page in pdf.pages]
            if may_share and (roomier := share_room(document, pages)):
                return finished(roomier, draft, numbers_pages=numbers_pages, may_share=False)
            _add_form(pdf, pages, document.student_id, font(REGULAR))
        if numbers_pages:
            _number_pages(pdf, document.heading.language, font(REGULAR))
        stencils.fill(pdf, font)
        pdf.save(file, deterministic_id=True, object_stream_mode=ObjectStreamMode.generate, fix_metadata_version=False)
    return file.getvalue()


def _number_pages(pdf: pikepdf.Pdf, language: str, font: pikepdf.Object) -> None:
    """Write "Page 1 of 2" at the right end of each footer."""
    for number, page in enumerate(pdf.pages, 1):
        text = f"{message(language, 'sheet.page')} {number} {message(language, 'sheet.of')} {len(pdf.pages)}"
        x = float(page.mediabox[2]) - SIDE_MARGIN - set_maths(Token(text), FOOTER_SIZE).width
        name = page.add_resource(font, Name.Font, Name(f"/{REGULAR}"))
        shown = f"{name} {FOOTER_SIZE} Tf {x:.2f} {FOOTER_BASELINE} Td <{text.encode('utf-16-be').hex()}>Tj"
        page.contents_add(b"q\n", prepend=True)
        page.contents_add(f"\nQ 0.333 g BT {shown} ET".encode("ascii"))


def _add_form(pdf: pikepdf.Pdf, pages: Sequence[Marks], student_id: str, font: pikepdf.Object) -> None:
    fields: dict[str, pikepdf.Object] = {}
    for page, marks in zip(pdf.pages, pages, strict=True):
        frame_working(page, marks)
        for mark, place in marks.items():
            if mark.startswith(FIELD) and (name := mark.removeprefix(FIELD)) not in fields:
                inside = Rectangle(place.llx + 1, place.lly + 1, place.urx - 1, place.ury - 1)
                fields[name] = _add_field(pdf, page, name, inside)
    owner = _add_field(pdf, pdf.pages[0], "student_id", Rectangle(0, 0, 1, 1))
    owner.V = owner.DV = student_id
    owner.F, owner.Ff = HIDDEN, READ_ONLY
    pdf.Root.AcroForm = Dictionary(
        Fields=[owner, *fields.values()], DA=APPEARANCE, DR={"/Font": {f"/{REGULAR}": font}}, NeedAppearances=True
    )


def _add_field(pdf: pikepdf.Pdf, page: pikepdf.Page, name: str, place: Rectangle) -> pikepdf.Object:
    """A text field with no border: its box is part of the page, and so it is printed with or without the field."""
    widget = Dictionary(Type=Name.Annot, Subtype=Name.Widget, Rect=place.as_array(), F=PRINTED, P=page.obj)
    field = pdf.make_indirect(widget)
    field.FT, field.T, field.V, field.DA, field.Ff = Name.Tx, name, "", APPEARANCE, NO_SPELL_CHECK
    page.obj.Annots.append(field)
    return field
