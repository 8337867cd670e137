"""Art as PDF drawing operators."""

from functools import cache

from PIL import ImageColor

from generator.base.maths.layout import Box
from generator.figures.drawing import Drawing, Shape, Style
from generator.figures.geometry import Control
from generator.render.art import Art
from generator.render.embedding import spans_of


class Unpaintable(Exception):
    """The art holds an image, or a character that our fonts lack."""


def paint(art: Art) -> tuple[str, set[str]]:
    """Operators that draw art within the unit square, and the faces that they use."""
    source, faces = art.source, set[str]()
    if isinstance(source, Box):
        width, height, body = art.width, art.height, _box(source, 0.0, art.depth, faces)
    else:
        width, height, body = max(source.width, 1.0), max(source.height, 1.0), _drawing(source, faces)
    return f"{1 / width:.8f} 0 0 {1 / height:.8f} 0 0 cm\n{body}", faces


def _box(box: Box, x: float, y: float, faces: set[str]) -> str:
    parts, font = ["BT"], None
    for run in box.runs:
        if (spans := spans_of(run.text, run.italic)) is None:
            raise Unpaintable
        parts.append(f"1 0 0 1 {x + run.x:.2f} {y - run.y:.2f} Tm")
        for face, codes in spans:
            if font != (face, run.size):
                font = face, run.size
                faces.add(face)
                parts.append(f"/{face} {run.size:.2f} Tf")
            parts.append(f"<{codes}>Tj")
    parts.append("ET")
    for shape in box.shapes:
        first, *rest = (f"{x + a:.2f} {y - b:.2f}" for a, b in shape)
        parts.append(f"{first} m {' l '.join(rest)} l f")
    return " ".join(parts) + "\n"


def _drawing(drawing: Drawing, faces: set[str]) -> str:
    parts = []
    for panel in drawing.panels:
        if panel.pictures:
            raise Unpaintable
        shift, style = panel.shift - complex(drawing.frame.left, drawing.frame.bottom), None
        parts.append(f"q 1 0 0 1 {shift.real:.2f} {shift.imag:.2f} cm 1 j 0 J\n")
        for shape in panel.shapes:
            if shape.style.width or shape.style.fill:
                parts += [_style(shape.style) if shape.style != style else "", _shape(shape)]
                style = shape.style
        parts.append("0 g\n")
        parts += [_box(label.box, label.origin.real, label.origin.imag, faces) for label in panel.labels]
        parts.append("Q\n")
    return "".join(parts)


def _shape(shape: Shape) -> str:
    parts = []
    for outline in shape.outlines:
        operator = "m"
        for point in outline:
            if type(point) is Control:
                parts.append(f"{point.real:.2f} {point.imag:.2f}")
                operator = "c"
            else:
                parts.append(f"{point.real:.2f} {point.imag:.2f} {operator}")
                operator = "l"
        if shape.closed and outline:
            parts.append("h")
    ending = "S" if not shape.style.fill else "B*" if shape.style.width else "f*"
    return f"{' '.join(parts)} {ending}\n" if parts else ""


@cache
def _colour(name: str) -> str:
    return " ".join(f"{part / 255:.3f}" for part in ImageColor.getrgb(name)[:3])


def _style(style: Style) -> str:
    fill = f"{_colour(style.fill)} rg " if style.fill else ""
    return f"{fill}{_colour(style.ink)} RG {style.width:.2f} w [{style.dash.replace(',', ' ')}] 0 d\n"
