"""Turn a sheet's answer boxes into form fields, which take the place of their links in the structure tree too."""

import pikepdf
from pikepdf import Array, Dictionary, Name, NumberTree, Rectangle

from generator.record import stamp
from generator.render.arrange import measure_of
from generator.render.documents import Handout
from generator.render.pdf.anchors import FIELD, anchor_links, place_of
from generator.render.pdf.fonts import REGULAR, font_for_typing

TYPED_SIZE = 10
PRINTED, HIDDEN = 4, 2  # flags of an annotation
READ_ONLY, NO_SPELL_CHECK = 1, 1 << 22  # flags of a field
_WRAPPERS = Name.NonStruct, Name.Div, Name.Span, Name.P


def add_form(pdf: pikepdf.Pdf, sheet: Handout) -> None:
    """Make a field of each answer box, take out the other anchors, and hide the student's id and the stamp."""
    labels, parents = {box.name: box.label for box in sheet.boxes}, NumberTree(pdf.Root.StructTreeRoot.ParentTree)
    appearance = f"/{REGULAR} {TYPED_SIZE * measure_of(sheet).scale:.0f} Tf 0 g"
    fields: dict[str, pikepdf.Object] = {}
    emptied: list[pikepdf.Object] = []
    for page in pdf.pages:
        unwanted = set()
        for anchor, link in list(anchor_links(page)):
            name, key = anchor.removeprefix(FIELD), link.get("/StructParent")
            element = None if key is None else parents[int(key)]
            if anchor.startswith(FIELD) and name not in fields:
                at = place_of(link)
                inside = Rectangle(at.llx + 1, at.lly + 1, at.urx - 1, at.ury - 1)
                fields[name] = _make_field(link, page, name, labels.get(name, name), inside, appearance)
                if element is not None:
                    _tag_as_form(pdf, element, link, parents)
            else:
                unwanted.add(link.objgen)
                if key is not None and element is not None:
                    element.S = Name.NonStruct
                    element.K = Array(kid for kid in _kids(element) if not _refers_to(kid, link))
                    emptied.append(element)
                    del parents[int(key)]
        page.obj.Annots = Array(each for each in page.obj.get("/Annots", Array()) if each.objgen not in unwanted)
    _prune(emptied)
    first, hidden = pdf.pages[0], []
    for name, value in ("student_id", sheet.student_id), (stamp.FIELD, sheet.stamp):
        if value:
            field = _make_field(pdf.make_indirect(Dictionary()), first, name, name, Rectangle(0, 0, 1, 1), appearance)
            field.V = field.DV = value
            field.F, field.Ff = HIDDEN, READ_ONLY
            first.obj.Annots.append(field)
            hidden.append(field)
    resources = {"/Font": {f"/{REGULAR}": font_for_typing(pdf)}}
    pdf.Root.AcroForm = Dictionary(
        Fields=[*hidden, *fields.values()], DA=appearance, DR=resources, NeedAppearances=True
    )


def _make_field(
    widget: pikepdf.Object, page: pikepdf.Page, name: str, label: str, place: Rectangle, appearance: str
) -> pikepdf.Object:
    """A text field with no border: its box is part of the page, and so it is printed with or without the field."""
    for key in set(widget.keys()) - {"/StructParent"}:
        del widget[key]
    widget.Type, widget.Subtype, widget.F, widget.P = Name.Annot, Name.Widget, PRINTED, page.obj
    widget.FT, widget.T, widget.TU, widget.V = Name.Tx, name, label, ""
    widget.Rect, widget.DA, widget.Ff = place.as_array(), appearance, NO_SPELL_CHECK
    return widget


def _kids(element: pikepdf.Object) -> list[pikepdf.Object]:
    kids = element.get("/K", Array())
    return list(kids.as_list()) if isinstance(kids, Array) else [kids]


def _refers_to(kid: object, annotation: pikepdf.Object) -> bool:
    return isinstance(kid, Dictionary) and "/Obj" in kid and kid.Obj.objgen == annotation.objgen


def _tag_as_form(pdf: pikepdf.Pdf, element: pikepdf.Object, widget: pikepdf.Object, parents: NumberTree) -> None:
    """A Form element may hold its widget and nothing else, so a link with more in it becomes the Form's parent."""
    kids = _kids(element)
    if len(kids) > 1:
        reference = next(kid for kid in kids if _refers_to(kid, widget))
        form = pdf.make_indirect(Dictionary(Type=Name.StructElem, P=element, Pg=widget.P, K=[reference]))
        element.S, element.K = Name.NonStruct, Array(form if kid is reference else kid for kid in kids)
        parents[int(widget.StructParent)] = element = form
    element.S, element.Alt = Name.Form, widget.TU


def _prune(elements: list[pikepdf.Object]) -> None:
    """Take those that are now empty out of the structure tree, with the elements that held nothing else."""
    while empty := {e.objgen: e for e in elements if e.get("/S") in _WRAPPERS and not _kids(e)}:
        elements = list({element.P.objgen: element.P for element in empty.values()}.values())
        for parent in elements:
            parent.K = Array(kid for kid in _kids(parent) if not (isinstance(kid, Dictionary) and kid.objgen in empty))
