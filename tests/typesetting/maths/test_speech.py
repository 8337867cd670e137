import pytest

from generator.quantities.numbers import format_quantity
from generator.quantities.units import parse_unit
from generator.typesetting.maths.latex import read_latex
from generator.typesetting.maths.speech import spoken, spoken_line
from generator.typesetting.maths.tree import quantity
from generator.typesetting.text.rich import Maths, Words


@pytest.mark.parametrize(
    ("latex", "language", "words"),
    [
        ("10^5", "en", "10 to the power 5"),
        ("10^5", "pt", "10 elevado a 5"),
        (r"\tau_{max} = \frac{T}{J}", "en", "tau sub max equals T over J"),
        (r"\frac{a + b}{2} - c", "en", "the fraction a plus b, over 2, end of fraction, minus c"),
        (r"\sqrt{a^2 + 1} + 2", "en", "the square root of a squared plus 1, end of root, plus 2"),
        (
            r"\sqrt{\frac{a + b}{2}} c",
            "en",
            "the square root of the fraction a plus b, over 2, end of fraction, end of root, times c",
        ),
        (r"\sqrt[3]{\theta}", "pt", "raiz cúbica de teta"),
        ("2(a - b)", "en", "2 times open bracket a minus b close bracket"),
        (
            r"|T_{AB}| \le e^{x+1}",
            "en",
            "the absolute value of T sub A B, is at most e to the power x plus 1, end of power",
        ),
    ],
)
def test_a_formula_is_read_aloud(latex, language, words):
    assert spoken(read_latex(latex), language) == words


@pytest.mark.parametrize(
    ("value", "unit", "language", "words"),
    [
        (-2.5, "kN*m", "en", "minus 2.5 kilonewton metres"),
        (2.5, "kN*m", "pt", "2,5 quilonewtons metro"),
        (4e6, "mm^4", "en", "4 times 10 to the power 6 millimetres to the power 4"),
        (1, "in", "en", "1 inch"),
        (30, "deg", "pt", "30 graus"),
        (12e-6, "1/degC", "en", "12 times 10 to the power minus 6 per degree Celsius"),
        (8, "W/(m^2*K)", "en", "8 watts per square metre kelvin"),
        (3, "furlong", "en", "3 furlong"),
    ],
)
def test_a_quantity_reads_alike_in_maths_and_in_text(value, unit, language, words):
    node, text = quantity(value, parse_unit(unit), language), format_quantity(value, parse_unit(unit), language)
    line = (Words(f"({text}), "), Maths(node))
    assert spoken_line(line, language) == f"({words}), {words}"
