"""Stand-ins for art, as WeasyPrint is given them.

WeasyPrint is slow at SVG, and lays out its text a letter at a time. So it is given an image of two
pixels, which spell a number, stretched to the size of the art. In the finished PDF the art takes that image's place, as
lines and searchable text, in reading order.
"""

import io
from typing import cast

import pikepdf
from PIL import Image

from generator.render.art import Art
from generator.render.embedding import Fonts
from generator.render.paint import Painting, Unpaintable, paint

SIGNATURE = b"Tor"  # the first pixel; the second is the number
FORM = b"<< /Type /XObject /Subtype /Form /BBox [-1 -1 2 2] >>"  # art fills the unit square, and its ink may stray


def _pixels_of(number: int) -> bytes:
    """A stand-in as two RGB pixels."""
    return SIGNATURE + number.to_bytes(3)


def png_of(number: int) -> bytes:
    """A stand-in as a PNG file."""
    file = io.BytesIO()
    Image.frombytes("RGB", (2, 1), _pixels_of(number)).save(file, "PNG")
    return file.getvalue()


class Stencils:
    """The art of one document."""

    def __init__(self) -> None:
        self._numbers: dict[Painting, int] = {}  # so that a repeated symbol is stored once
        self._faces: set[str] = set()

    def add(self, art: Art) -> int | None:
        """The number of the art's stand-in; None for art that the engine has to draw from its SVG."""
        try:
            painting = paint(art)
        except Unpaintable:
            return None
        self._faces |= painting.faces
        return self._numbers.setdefault(painting, len(self._numbers))

    def fill(self, pdf: pikepdf.Pdf, font: Fonts) -> None:
        """Turn every stand-in of a PDF into its art."""
        wanted = {_pixels_of(number): painting for painting, number in self._numbers.items()}
        fonts = pikepdf.Dictionary({f"/{face}": font(face) for face in sorted(self._faces)})
        resources = pdf.make_indirect(pikepdf.Dictionary(Font=fonts))
        for image in [item for item in pdf.objects if isinstance(item, pikepdf.Stream) and _is_two_pixels(item)]:
            if (painting := wanted.get(image.read_bytes())) is not None:
                image.stream_dict = cast(pikepdf.Dictionary, pikepdf.Object.parse(FORM))
                image.Resources = resources
                scales = 1 / painting.width, 1 / painting.height
                image.write(b"%.8f 0 0 %.8f 0 0 cm 0 g %s" % (*scales, painting.operators))


def _is_two_pixels(stream: pikepdf.Stream) -> bool:
    entries = stream.stream_dict
    is_small = "/Width" in entries and int(entries.Width) * int(entries.Height) == 2
    return is_small and entries.get("/Filter") != "/DCTDecode"
