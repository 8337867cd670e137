"""QTI 2.1, scored by pyslet, an engine that knows nothing of Torsor."""

import pytest
from lxml import etree
from pyslet.qtiv2 import variables, xml

from tests.export.kit import ANGLE, CHOICE, RANGES, exported, mistake, one_number, read_zip
from tests.support import source_of, write_class

pytestmark = pytest.mark.filterwarnings("ignore::DeprecationWarning:pyslet")
MATHML = "{http://www.w3.org/1998/Math/MathML}"


def first_item(folder, source, **options):
    files = read_zip(exported(folder, source, "qti21", **options)[0])
    resource = etree.fromstring(files["imsmanifest.xml"]).find(".//{*}resource[@type='imsqti_item_xmlv2p1']")
    return files[resource.get("href")]


def attempt(item, **responses):
    """The score, and the text of the feedback that is shown."""
    document = xml.QTIDocument()
    document.read(src=item)
    document.root.ItemBody = None  # pyslet cannot render a text entry
    session = variables.ItemSessionState(document.root)
    session.begin_session()
    session.begin_attempt()
    for label, response in responses.items():
        session[f"RESPONSE_{label}"].set_value(str(response))
    session.end_attempt()
    feedback = etree.fromstring(item).iterfind("{*}modalFeedback")
    shown = (each for each in feedback if session[each.get("outcomeIdentifier")].value == each.get("identifier"))
    return session["SCORE"].value, " ".join("".join(each.itertext()) for each in shown)


@pytest.mark.parametrize(("key", "tolerance", "right", "wrong"), RANGES)
def test_right_just_inside_just_outside_and_blank(tmp_path, key, tolerance, right, wrong):
    item = first_item(tmp_path, one_number(key, tolerance), language="pt")
    own = etree.fromstring(item).findtext(".//{*}correctResponse/{*}value")
    scores = [attempt(item, a=number)[0] for number in (own, key, *right, *wrong)]
    assert scores == [1] * (2 + len(right)) + [0] * len(wrong)
    assert attempt(item)[0] == 0


def test_parts_add_up_with_fractional_points_and_mistakes(tmp_path):
    parts = [{"answer": "y", "points": 1.5}, {"answer": "z", "points": 0.25}]
    source = source_of(
        {"x": "10"}, {"y": "x", "z": "3 * y"}, parts, mistakes=[mistake("2 * x", 0.5, "Twice & <more>.")]
    )
    item = first_item(tmp_path, source)
    assert [attempt(item, **given)[0] for given in ({"a": 10, "b": 30}, {"b": 30}, {"a": 10, "b": 7})] == [
        1.75,
        0.25,
        1.5,
    ]
    score, feedback = attempt(item, a=20, b=30)
    assert score == 1 and feedback.startswith("(a) Twice & <more>. Solution")
    assert "Twice" not in attempt(item, a=10)[1]


def test_choices_and_periods(tmp_path):
    item = first_item(tmp_path, CHOICE)
    assert [attempt(item, a=letter)[0] for letter in "ABC"] + [attempt(item)[0]] == [0, 2, 1, 0]
    assert "Not that." in attempt(item, a="A")[1]
    item = first_item(tmp_path, ANGLE)
    assert [attempt(item, a=angle)[0] for angle in (30, -150, 120, 60)] == [1, 1, 0.5, 0]


def test_the_body_keeps_to_what_the_schema_allows(tmp_path):
    statement = "Text $x^2$\n\n| a | b |\n|---|---|\n| 1 | 2 |\n\n- one\n- two\n\n$$\\frac{a}{b}$$"
    figure = {"alt": "A circle.", "views": [{"kind": "round", "diameter": "x"}]}
    root = etree.fromstring(first_item(tmp_path, one_number(1, statement=statement, figures=[figure])))
    body = root.find("{*}itemBody")
    assert not (body.text or any(child.tail for child in body))
    assert {etree.QName(child).localname for child in body} == {"p", "table", "ul"}
    assert body.find("{*}table/{*}tbody/{*}tr") is not None and body.find(f".//{MATHML}mfrac") is not None
    assert body.find(".//{*}img").get("alt") == "A circle."
    assert not root.xpath("//@style | //*[local-name() = 'svg' or local-name() = 'figure' or local-name() = 'equal']")


def test_the_test_picks_among_alternatives_and_then_variants(tmp_path):
    problems = ["stadium-tube", {"pick": 2, "from": ["shaft.yaml", "a.yaml", "b.yaml"]}]
    for name in "ab":
        (tmp_path / f"{name}.yaml").write_text(one_number(1, id=name), encoding="utf-8")
    files = read_zip(exported(tmp_path, write_class(tmp_path, [], problems), "qti21", 2)[0])
    manifest = etree.fromstring(files.pop("imsmanifest.xml"))
    assert {file.get("href") for file in manifest.iter("{*}file")} == set(files)
    test = etree.fromstring(files[manifest.find(".//{*}resource[@type='imsqti_test_xmlv2p1']").get("href")])

    def outline(section):
        if section.get("href"):
            item = etree.fromstring(files[section.get("href")])
            assert all(image.get("src") in files for image in item.iter("{*}img"))
            return item.findtext("{*}outcomeDeclaration[@identifier='MAXSCORE']//{*}value")
        return section[0].get("select"), [outline(child) for child in section[1:]]

    tube, pick = map(outline, test.find("{*}testPart/{*}assessmentSection"))
    assert (tube[0], len(tube[1])) == ("1", 2)
    assert pick == ("2", [("1", ["4", "4"])] * 3)
