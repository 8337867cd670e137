"""Round sections stay readable, whatever their proportions."""

import pytest

from tests.figures.kit import drawn


def shapes(fields):
    return drawn(f"{{kind: round, diameter: 1, {fields}}}").panels[0].shapes


def test_the_core_inside_a_ring_is_as_dark_as_any_solid_section():
    def fills(fields):
        return {shape.style.fill for shape in shapes(fields)}

    assert fills("bore: 0") <= fills("ring: 0.6")


@pytest.mark.parametrize("sign", [1, -1])
@pytest.mark.parametrize("bore", [0.3, 0.6, 0.85])
def test_the_leader_of_the_bore_stress_crosses_no_stress_arrow(bore, sign):
    fields = f"bore: {bore}, torque: {sign}, stress_label: a"
    before = [shape.outlines for shape in shapes(fields)]
    [[(start, end)]] = [s.outlines for s in shapes(f"{fields}, bore_stress_label: b") if s.outlines not in before]
    # The arrows' tips lie on a straight line through the centre, and the leader starts on it.
    assert sign * start.imag > 0
    assert sign * end.imag / end.real > sign * start.imag / start.real
    assert abs(end) > abs(start)
