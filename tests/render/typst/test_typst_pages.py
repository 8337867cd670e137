"""What only the Typst engine has to get right. The tests of both engines are in the folder above."""

import io
import re
import tempfile
from bisect import bisect_left
from dataclasses import replace

import pikepdf
import pypdfium2
import pytest

from generator.messages.errors import TorsorError
from generator.record.model import Look
from generator.render.engines import start_engine
from generator.render.typst.data import DocumentWriter
from generator.render.typst.folder import Folder
from tests.render import samples
from tests.render.samples import MM, ink, pictures, squeezed

LINES = [f"Line{n}." for n in range(90)]
TALL = {
    "paragraphs": "\n\n".join(LINES),
    "one paragraph": " ".join(line + " and so on" * 9 for line in LINES),
    "list": "\n".join(f"- {line}" for line in LINES),
    "table": "| Heading |\n|---|\n" + "\n".join(f"| {line} |" for line in LINES),
}


@pytest.fixture(scope="module")
def typst():
    return start_engine("typst", Look())


def stating(text):
    indented = "".join(f"  {line}\n" for line in text.splitlines())
    return samples.SHAFT.replace("statement: ", f"statement: |\n{indented}\n  ")


def spoken_formulas(pdf):
    with pikepdf.open(io.BytesIO(pdf)) as opened:
        return [str(o.Alt) for o in opened.objects if isinstance(o, pikepdf.Dictionary) and o.get("/S") == "/Formula"]


def claims_pdf_ua(pdf):
    with pikepdf.open(io.BytesIO(pdf)) as opened:
        assert opened.Root.MarkInfo.Marked
        return opened.open_metadata().get("pdfuaid:part") == "1"


def assert_nothing_lost(pdf):
    assert re.findall(r"Line\d+\.", squeezed(pdf)) == LINES
    assert not any(LINES[0] in text and LINES[-1] in text for text in samples.page_texts(pdf))
    for page in pictures(pdf):  # the strip between the text and the footer
        assert ink(page.crop((0, page.height - 14 * MM, page.width, page.height - 11 * MM))) is None


@pytest.mark.parametrize("shape", TALL)
def test_a_later_problem_that_no_page_can_hold_is_split(typst, shape):
    pdf = typst.pdf(samples.key("plate", stating(TALL[shape])))
    assert_nothing_lost(pdf)
    assert claims_pdf_ua(pdf)


def test_an_equation_that_no_page_can_hold_is_split(typst):
    terms = " + ".join(rf"\text{{{line}{' and so on' * 6}}}" for line in LINES)
    assert_nothing_lost(typst.pdf(samples.key("plate", stating(f"$$s = {terms}$$"))))


def test_a_problem_that_is_split_does_not_start_under_a_working_space(typst):
    """That space's frame may grow down to the foot of its page."""
    sheet = replace(samples.sheet("shaft", stating(TALL["paragraphs"])), large_print=True)
    (page,) = (text for text in samples.page_texts(typst.pdf(sheet)) if "Problem 2" in text)
    assert page.startswith("Problem 2")


def test_a_formula_in_several_pieces_is_spoken_once(typst):
    sums = [alt for alt in spoken_formulas(typst.pdf(samples.sheet("plate"))) if "29" in alt]
    assert len(sums) == 2  # the plate has the long sum in a line, and apart
    assert all(alt.count("plus") == 29 for alt in sums)


def test_a_power_in_plain_text_is_spoken(typst):
    pdf = typst.pdf(samples.sheet(stating("Take 3×10⁵\u00a0N, as given.")))
    assert [alt for alt in spoken_formulas(pdf) if re.fullmatch("3 times 10 to the power 5 newtons", alt)]
    assert "Take3×10⁵N,asgiven." in squeezed(pdf)


def test_a_character_that_no_font_has_costs_only_the_claim_to_pdf_ua(typst):
    pdf = typst.pdf(samples.sheet("shaft", students=[("1", "Ana \U000e0fff\U0010fffd Sá")]))
    assert "3.75kW" in squeezed(pdf)
    assert not claims_pdf_ua(pdf)


def test_a_spoken_power_stays_on_its_line(typst):
    with pypdfium2.PdfDocument(typst.pdf(samples.key("plate"))) as pdf:
        text = pdf[0].get_textpage()
        heights = [text.get_charbox(text.search(words).get_next()[0])[1] for words in ("Accepted", "3862", "3940")]
    assert max(heights) - min(heights) < 1


FILLERS = {
    "prose": "Shafts twist, and beams bend. ",
    "half lines": "W" * 13 + " ",  # two of these are just too wide for a line beside a figure
    "tall maths": r"$\frac{\frac{a^2}{b}}{\frac{c}{d_n}}$ and ",
    "equations": "\n\n$$\\frac{a}{b}$$\n\n",
    "paragraphs": "So.\n\n",
}
SMALL_FIGURE = """
figures: [{alt: A bar., views: [{kind: sketch, width: 84, elements: [{kind: line, points: [[0, 0], [9, 1]]}]}]}]
"""


@pytest.mark.parametrize("large_print", [[], ["007"]])
@pytest.mark.parametrize("filler", FILLERS)
def test_the_tallest_problem_that_is_not_measured_does_fit(typst, filler, large_print):
    def sheet(count):
        template = stating(FILLERS[filler] * count) + SMALL_FIGURE
        return samples.sheet("shaft", template.replace("id: ", "id: tall-"), paper="letter", large_print=large_print)

    most = bisect_left(range(1, 128), True, key=lambda n: not DocumentWriter(sheet(n)).data()["sections"][1]["fits"])
    assert 0 < most < 127
    pdf = typst.pdf(sheet(most))
    (text,) = (text for text in samples.page_texts(pdf) if "Problem 2" in text)
    assert "(c)" in text.partition("Problem 2")[2]
    with pikepdf.open(io.BytesIO(pdf)) as opened:
        assert min(field.Rect[1] for field in opened.Root.AcroForm.Fields if field.T == "2c") > 15 * MM


def places(pdf, letters):
    """The box of each letter where it first stands, from the corner of the first letter."""
    with pypdfium2.PdfDocument(pdf) as document:
        text = document[0].get_textpage()
        found = {text.get_text_range(at, 1): text.get_charbox(at) for at in reversed(range(text.count_chars()))}
    return [side - found[letters[0]][at % 2] for each in letters for at, side in enumerate(found[each])]


@pytest.mark.parametrize(
    "maths", [r"$$Q = 2 \, \frac{Z_W + 5}{\sqrt{X \, Y}} - \left(\frac{J}{V}\right) U$$", "$Q_{ZW}$"]
)
def test_maths_stands_as_the_other_engine_paints_it(typst, maths):
    sheet, letters = samples.sheet(stating(maths)), re.findall("[JQU-Z]", maths)
    painted = places(start_engine("weasyprint", Look()).pdf(sheet), letters)
    assert places(typst.pdf(sheet), letters) == pytest.approx(painted, abs=0.35)


@pytest.mark.parametrize("words", ["אב", "a\u2004b"])
def test_a_character_that_our_fonts_lack_moves_nothing_else_in_an_equation(typst, words):
    sheet = samples.sheet(stating(rf"$$Q = \frac{{\text{{{words}}}}}{{\text{{{words}}}}} + Z$$"))
    painted = places(start_engine("weasyprint", Look()).pdf(sheet), "QZ")
    assert places(typst.pdf(sheet), "QZ") == pytest.approx(painted, abs=0.35)


def test_a_symbol_is_not_broken_at_the_end_of_a_line(typst):
    statement = "".join("i" * (n % 9 + 1) + r" $Q_\text{in,shaft}$ $Q_\text{in/shaft}$ " for n in range(60))
    text = "".join(samples.page_texts(typst.pdf(samples.key(stating(statement)))))
    assert len(re.findall("Q *in[,/]shaft", text)) == 120


def test_data_that_was_not_read_again_stops_the_document(monkeypatch):
    """A release of Typst's binding once kept the files of its first document."""
    engine, write, first = start_engine("typst", Look()), Folder.file, {}
    monkeypatch.setattr(Folder, "file", lambda self, name, data: write(self, name, first.setdefault(name, data)))
    assert "AnaSá" in squeezed(engine.pdf(samples.key("shaft")))
    with pytest.raises(TorsorError, match="the data was not read again"):
        engine.pdf(samples.key("shaft", students=[("8", "Bia")]))


def test_no_answer_stays_in_the_temporary_folder(monkeypatch, tmp_path):
    monkeypatch.setattr(tempfile, "tempdir", str(tmp_path))
    engine = start_engine("typst", Look())
    for document in samples.sheet("shaft"), samples.key("shaft"):
        engine.pdf(document)
    assert {path.suffix for path in tmp_path.rglob("*") if path.is_file()} == {".typ"}
    del engine
    assert not list(tmp_path.iterdir())


def test_a_temporary_folder_that_cannot_be_made_is_named(monkeypatch, tmp_path):
    monkeypatch.setattr(tempfile, "tempdir", str(tmp_path / "gone"))
    with pytest.raises(TorsorError, match=r"gone.*TMPDIR"):
        start_engine("typst", Look())
