"""Draw a figure's views and set them side by side."""

from collections.abc import Mapping
from dataclasses import replace

from generator.base.text.scope import Scope
from generator.figures import schema
from generator.figures.canvas import Canvas
from generator.figures.drawing import PAGE, Drawing, Panel
from generator.figures.geometry import Rect, union
from generator.figures.plain import draw_image, draw_sketch

ACROSS, DOWNWARD, MARGIN = 18.0, 7.0, 1.5  # points between views, between rows, and round the whole


def draw(figure: schema.Figure, scope: Scope, files: Mapping[str, bytes]) -> Drawing:
    """Draw a figure for one variant. `files` holds the images that it names."""
    views = [view for view in figure.views if Canvas(scope).shows(view.when)]
    rows: list[list[Panel]] = []
    for view in views:
        canvas = Canvas(scope)
        match view:
            case schema.Sketch():
                draw_sketch(canvas, view)
            case schema.Image():
                draw_image(canvas, view, files)
        rows.append([canvas.finish(view.title)])
    panels = tuple(panel for row in rows for panel in row)
    return Drawing(panels, union(p.rect for p in panels).grown(MARGIN))
