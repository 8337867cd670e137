"""The code and the corner marks by which a scanned page is known and straightened.

A code reads KQZMTB-1-XRDFH-2-7QA: the sheet's stamp, the page, and a digest of where that page's boxes lie. So paper
that was printed before the sheet was laid out anew still leads to its own boxes.
"""

import hashlib
import io
import re
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache
from itertools import groupby
from string import ascii_uppercase, digits

import pikepdf
import segno
from pydantic import TypeAdapter

from generator.render.documents import Handout
from generator.render.pdf.anchors import DRAWING, FIELD, FOOT, Anchors, anchors_of, place_of

MM = 72 / 25.4
# The code stands in the bottom left corner. Its own outermost square is the fourth mark.
INSET = 8.5 * MM  # from each edge of the paper to a mark's centre
CODE_SIDE = 11.5 * MM
MARGIN = 19.5 * MM  # that the code needs to its right

Place = tuple[float, float, float, float]  # left, top, right and bottom, in points from the page's top left corner
_CODE = re.compile(r"([A-Z]+-[0-9]{1,6}-[A-Z]+)-([1-9][0-9]{0,2})-[0-9A-Z]{3}")
_END = b"% the end of the page as issued\n"
_LAYOUTS = "/TorsorPages"
_RINGS = ((0, 1.9 * MM), (1, 1.4 * MM), (0, 0.65 * MM))  # the grey and the radius of a mark's discs


@dataclass(frozen=True)
class PageLayout:
    """One page as it was printed: page `number` of `pages`. `boxes` and `drawings` go by names such as 1a."""

    code: str
    student_id: str
    number: int
    pages: int
    size: tuple[float, float]
    boxes: dict[str, Place]
    drawings: dict[str, Place]


_ADAPTER = TypeAdapter(list[PageLayout])


def read_code(text: str) -> tuple[str, int] | None:
    """The stamp and the page's number in a code, or None if it is not one of ours."""
    found = _CODE.fullmatch(text)
    return (found[1], int(found[2])) if found else None


def layouts_in(sheet: bytes) -> list[PageLayout]:
    """The layouts that `add_page_codes` noted in a sheet's PDF."""
    with pikepdf.open(io.BytesIO(sheet), inherit_page_attributes=False) as pdf:
        return _ADAPTER.validate_json(bytes(pdf.Root.get(_LAYOUTS, pikepdf.String("[]"))))


def ends_as_issued(page: pikepdf.Page) -> bool:
    """Whether nothing has been drawn on a page since its code."""
    streams = page.obj.get("/Contents")
    last = streams[-1] if isinstance(streams, pikepdf.Array) and len(streams) else None
    return isinstance(last, pikepdf.Stream) and int(last.get("/Length", 0)) < 100 and last.read_bytes() == _END


def add_page_codes(pdf: pikepdf.Pdf, sheet: Handout, anchors: Sequence[Anchors]) -> None:
    """Draw each page's code and marks, while its anchors are still links."""
    layouts, count = [], len(pdf.pages)
    for number, (page, own) in enumerate(zip(pdf.pages, anchors, strict=True), 1):
        width, height = float(page.mediabox[2]), float(page.mediabox[3])
        shrink = "" if sheet.large_print else _make_room(page, own.get(FOOT), width, height)
        places = {
            name: (round(at.llx, 1), round(height - at.ury, 1), round(at.urx, 1), round(height - at.lly, 1))
            for name, at in (anchors_of(page) if shrink else own).items()
        }
        boxes, drawings = (
            {name.removeprefix(kind): place for name, place in places.items() if name.startswith(kind)}
            for kind in (FIELD, DRAWING)
        )
        size = round(width, 1), round(height, 1)
        # The id tells apart two sheets of a large class that happen to share a stamp.
        code = f"{sheet.stamp}-{number}-{_digest(sheet.student_id, count, size, boxes, drawings)}"
        layouts.append(PageLayout(code, sheet.student_id, number, count, size, boxes, drawings))
        page.contents_add(f"q {shrink}\n".encode(), prepend=True)
        page.contents_add(f"\nQ /Artifact BMC q {_marks(width, height)} {_symbol(code)} Q EMC\n".encode())
        page.contents_add(_END)
    pdf.Root[_LAYOUTS] = pikepdf.String(_ADAPTER.dump_json(layouts))


def _digest(*content: object) -> str:
    number, letters = int.from_bytes(hashlib.sha256(repr(content).encode()).digest()), digits + ascii_uppercase
    return "".join(letters[number // len(letters) ** place % len(letters)] for place in range(3))


def _make_room(page: pikepdf.Page, foot: pikepdf.Rectangle | None, width: float, height: float) -> str:
    """Shrink a page on which an instructor's style sheet leaves no margin for the code. Returns the operator."""
    if foot is None or foot.llx >= MARGIN:
        return ""
    scale = (width / 2 - MARGIN) / (width / 2 - foot.llx)
    matrix = pikepdf.Matrix(scale, 0, 0, scale, (1 - scale) * width / 2, (1 - scale) * height / 2)
    for link in page.obj.Annots:
        link.Rect = matrix.transform(place_of(link)).as_array()
    return f"{matrix.encode().decode()} cm"


@cache  # they are the same on every page
def _marks(width: float, height: float) -> str:
    centres = (INSET, height - INSET), (width - INSET, height - INSET), (width - INSET, INSET)
    return " ".join(f"{grey} g {' '.join(_disc(x, y, radius) for x, y in centres)} f" for grey, radius in _RINGS)


def _disc(x: float, y: float, radius: float) -> str:
    pull, curves = 0.5523 * radius, []  # of the Bézier curve nearest to a quarter circle
    for cos, sin in (1, 0), (0, 1), (-1, 0), (0, -1):
        points = (radius, pull), (pull, radius), (0.0, radius)
        curves += [f"{x + cos * u - sin * v:.2f} {y + sin * u + cos * v:.2f}" for u, v in points] + ["c"]
    return f"{x + radius:.2f} {y:.2f} m {' '.join(curves)}"


def _symbol(code: str) -> str:
    """A QR code as one path, so that no viewer shows seams between its squares."""
    # Choosing among the masks would take a tenth of a sheet's time in Typst, and letters at random read alike with any.
    rows: Sequence[Sequence[int]] = segno.make_qr(code, error="m", mask=3).matrix
    module, bars = CODE_SIDE / len(rows), []
    for y, row in enumerate(reversed(rows)):
        x = 0
        for is_dark, run in groupby(row):
            length = len(list(run))
            bars += [f"{x} {y} {length} 1 re"] if is_dark else []
            x += length
    corner = INSET - 3.5 * module
    return f"{module:.4f} 0 0 {module:.4f} {corner:.2f} {corner:.2f} cm {' '.join(bars)} f"
