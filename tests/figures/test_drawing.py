import io

import pytest
from PIL import Image

from tests.figures.kit import drawn

LINE = "{kind: line, points: [[0, 0], [1, 0]]}"


def sketch(*elements, width=60):
    return drawn(f"{{kind: sketch, width: {width}, elements: [{', '.join(elements)}]}}")


def pinned(text, at, side="centre"):
    return f"{{kind: label, at: {at}, text: {text}, side: {side}}}"


def test_overlapping_labels_are_a_fault():
    faults = sketch(LINE, pinned("one", 0.5, "above"), pinned("two", 0.51, "above")).faults()
    assert faults == ["the labels 'one' and 'two' overlap"]


def test_a_line_through_a_label_is_a_fault():
    assert sketch(LINE, pinned("one", 0.5)).faults() == ["a line crosses the label 'one'"]


def test_a_slanting_line_counts_only_where_it_passes():
    slant = "{kind: line, points: [[0, 0], [1, 1]]}"
    assert sketch(slant, pinned("one", [0.2, 0.8])).faults() == []
    assert sketch(slant, pinned("one", [0.5, 0.5])).faults() != []


@pytest.mark.parametrize(("fill", "count"), [("hatch", 1), ("dark", 1), ("light", 0)])
def test_a_label_can_stand_only_on_a_quiet_fill(fill, count):
    disc = f"{{kind: circle, at: 0, radius: 1, fill: {fill}}}"
    assert len(sketch(disc, pinned("one", 0)).faults()) == count


def test_a_label_past_the_pages_edge_is_clipped():
    faults = sketch(LINE, pinned("far away", 1, "right"), width=168).faults()
    assert faults[0] == "the label 'far away' is clipped"
    assert "too large for the page" in faults[1]


def test_a_crowd_of_labels_at_one_point_sorts_itself_out():
    drawing = sketch(LINE, *(f"{{kind: label, at: 0.5, text: label {n}}}" for n in range(6)))
    assert len(drawing.panels[0].labels) == 6
    assert drawing.faults() == []


def test_a_labels_text_stays_text():
    assert "a &lt;b&gt; &amp; c" in sketch(LINE, pinned("'a <b> & c'", 0, "above")).svg()


def test_png_has_the_drawings_size_on_white():
    drawing = drawn("{kind: round, diameter: 1, diameter_label: $d$}")
    image = Image.open(io.BytesIO(drawing.png(3))).convert("RGBA")
    assert image.size == pytest.approx((3 * drawing.width, 3 * drawing.height), abs=2)
    assert image.getpixel((0, 0)) == (255, 255, 255, 255)
    assert image.convert("L").getextrema()[0] < 30
