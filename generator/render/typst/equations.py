"""A line of an equation as text and shapes, which Typst sets in about half the time that it takes over an SVG.

Each item is set off from the end of the one before, so all of a line is one line of text to Typst.
"""

from typing import Any

from generator.render.art import NO_BREAK, Art
from generator.typesetting import fonts
from generator.typesetting.maths.layout import Box, leaves

NEAR = 0.02  # ems by which a gap may differ from a space, and yet be set as one


def displayed(line: Art) -> dict[str, Any] | None:
    """The data of layout/text.typ's `displayed`; None if our fonts lack a character, whose width is then unknown."""
    assert isinstance(line.source, Box)
    placed, pen = leaves(line.source), 0.0
    shapes: list[tuple[float, Any]] = []
    for x, y, leaf in placed:
        for points in leaf.shapes:
            if len(points) == 4:  # a rule, from its top left corner
                (left, top), _, (right, bottom), _ = points
                shapes.append((x + left - pen, {"width": right - left, "height": bottom - top, "foot": y + bottom}))
                pen = x + right
            else:
                shapes.append((x - pen, [(across, y + down) for across, down in points]))
                pen = x
    runs: list[list[Any]] = []
    before, space = None, fonts.advance(NO_BREAK)
    for x, y, leaf in placed:
        for across, down, size, text, italic in leaf.runs:
            gap, style = x + across - pen, (y + down, size, italic)
            if style == before and abs(gap) < 0.01:
                runs[-1][1] += text
            elif style == before and not italic and abs(gap / size - space) < NEAR:
                runs[-1][1] += NO_BREAK + text
                pen += space * size
            else:
                runs.append([gap, text, *style])
                pen += gap
            before, pen = style, pen + fonts.advance(text, italic) * size
    if fonts.missing("".join(run[1] for run in runs)):
        return None
    return {"height": line.height, "ascent": line.height - line.depth, "shapes": shapes, "runs": runs}
