"""The side view of shafts leaves room for what stands on them."""

import pytest

from tests.figures.kit import drawn


@pytest.mark.parametrize("places", [(0, 0.05), (0.5, 0.55), (0.95, 1)])
def test_the_labels_of_close_torques_stand_side_by_side(places):
    torques = ", ".join(f"{{kind: torque, at: {at}, label: 1500 N·m}}" for at in places)
    drawing = drawn(f"{{kind: shaft, width: 95, segments: [{{length: 1}}], elements: [{torques}]}}")
    first, second = (label.rect for label in drawing.panels[0].labels)
    assert first.centre.imag == pytest.approx(second.centre.imag)
    assert second.left - first.right > 6
