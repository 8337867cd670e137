import re

import pytest

from generator import TorsorError
from tests.workflow.grading_kit import LATE, Class

PICK = "[{pick: 1, from: [rod.yaml, bar.yaml]}]"
MANY = "student_id,name\n" + "".join(f"{number},Student\n" for number in range(10, 18))


@pytest.mark.parametrize(
    ("entry", "points", "problem_1", "adjustment"),
    [
        ("student: 1, problem: 1, part: C, points: 1.5", 2.25, "2.5", "0"),
        ("student: ana@example.edu, problem: 1, points: 3", 2.7, "3", "0"),
        ("student: 001, points: 5", 5, "1", "4.1"),
    ],
)
def test_a_changed_mark(tmp_path, entry, points, problem_1, adjustment):
    group = Class(tmp_path, LATE)
    group.override(f"marks: [{{{entry}, reason: Seen on paper.}}]")
    assert group.grade(group.answers("001", "1a", "2027-03-06 09:00")).points["001"] == points
    assert (group.row("001")["problem_1"], group.row("001")["adjustment"]) == (problem_1, adjustment)


def test_a_changed_mark_settles_its_review_and_survives_a_rebuild(tmp_path):
    group = Class(tmp_path)
    assert group.grade(group.answers("001", a1="see my paper")).reviews == 1
    group.override("marks: [{student: 001, problem: 1, part: a, points: 1, reason: Seen on paper.}]")
    group.roster += "004,Duda,duda@example.edu\n"
    group.build()
    graded = group.grade()
    assert (graded.points["001"], graded.reviews) == (8, 0)
    assert group.table("details.csv")[0]["feedback"].endswith("from 0 to 1: Seen on paper.")


def test_a_student_who_sent_nothing_can_be_given_a_mark(tmp_path):
    group = Class(tmp_path)
    group.override(
        "marks: [{student: 2, points: 6, reason: Paper.}, {student: 3, problem: 2, points: 4, reason: Oral.}]"
    )
    assert group.grade(group.answers("001")).points == {"001": 8, "002": 6, "003": 4}
    assert [row["student_id"] for row in group.table("review.csv")] == ["003"]


def test_extensions(tmp_path):
    group = Class(tmp_path, LATE)
    group.override("extensions: [{student: 001, until: 2027-03-08}, {student: 002, days: 2}]")
    graded = group.grade(*(group.answers(student, time="2027-03-08 23:30") for student in group.sheets))
    assert graded.points == {"001": 8, "002": 6.4, "003": 4.8}


@pytest.mark.parametrize(
    ("entry", "most"), [("problem: 2, part: c", 6), ("template: bar, part: c", 6), ("problem: 2", 4)]
)
def test_a_dropped_part_counts_for_nobody(tmp_path, entry, most):
    group = Class(tmp_path)
    group.override(f"drop: [{{{entry}}}]")
    graded = group.grade(group.answers("001"), group.answers("002", c2="?!"))
    assert (graded.points, graded.max_points, graded.reviews) == ({"001": most, "002": most, "003": None}, most, 0)
    assert group.row("003")["max_points"] == str(most)


def test_alternatives_stay_equal_when_one_loses_a_part(tmp_path):
    group = Class(tmp_path, problems=PICK, roster=MANY)
    rod, bar = (next(s for s in group.sheets if group.sheets[s].problems[0].template == t) for t in ("rod", "bar"))
    mark = f"{{student: {rod}, problem: 1, part: b, points: 0.5, reason: Half.}}"
    group.override(f"drop: [{{template: rod, part: c}}]\nmarks: [{mark}]")
    graded = group.grade(group.answers(rod, "1a 1c"), group.answers(bar, "1a 1c"))
    assert (graded.points[rod], graded.points[bar]) == (2 + 1, 1 + 2)
    assert {row["max_points"] for row in group.table("grades.csv")} == {"4"}


def test_gradebooks_scale_when_a_whole_alternative_is_dropped(tmp_path):
    group = Class(tmp_path, problems=PICK[:-1] + ", cog.yaml]", roster=MANY)
    group.override("drop: [{template: rod}]")
    group.grade(*map(group.answers, group.sheets))
    assert {row["max_points"] for row in group.table("grades.csv")} == {"4", "8"}
    assert {row["Sheet 1"] for name in ("moodle.csv", "canvas.csv") for row in group.table(name)} == {"8"}


@pytest.mark.parametrize(
    ("problems", "cause"), [(PICK, "bar on some sheets and rod on others"), ("[rod.yaml, rod.yaml]", "also problem 2")]
)
def test_a_number_that_is_not_one_template_cannot_be_dropped(tmp_path, problems, cause):
    group = Class(tmp_path, problems=problems, roster=MANY)
    group.override("drop: [{problem: 1, part: a}]")
    with pytest.raises(TorsorError, match=cause):
        group.grade(group.answers("10"))


@pytest.fixture(scope="module")
def graded(tmp_path_factory):
    group = Class(tmp_path_factory.mktemp("class"), LATE)
    group.grade(group.answers("001"))
    return group


@pytest.mark.parametrize(
    ("section", "entry", "cause"),
    [
        ("marks", "student: 009, points: 1, reason: x", "no sheet has the id 009"),
        ("marks", "student: 2, points: 9, reason: x", "the sheet is worth 8"),
        ("marks", "student: 2, points: -1, reason: x", "below zero"),
        ("marks", "student: 2, points: true, reason: x", "number"),
        ("marks", "student: 2, points: 1", "reason is missing"),
        ("marks", "student: 2, points: 1, reason: ' '", "reason is empty"),
        ("marks", "student: 2, pionts: 1, reason: x", "did you mean points"),
        ("marks", "student: 2, part: a, points: 1, reason: x", "needs its problem"),
        ("marks", "student: 2, problem: 3, points: 1, reason: x", "no problem 3"),
        ("marks", "student: 2, problem: 1, part: d, points: 1, reason: x", "no part d"),
        ("marks", "student: 2, problem: 1, part: a, points: 2, reason: x", "1a is worth 1"),
        ("marks", "student: 1, problem: 1, points: 2, reason: x", "line 3 already sets this"),
        ("extensions", "student: 2", "either until or days"),
        ("extensions", "student: 2, until: 08/03/2027", "cannot read the date"),
        ("extensions", "student: 2, until: 2026-03-08", "before the due time"),
        ("extensions", "student: 001, days: 3", "line 3 already sets this"),
        ("drop", "template: barr", "did you mean bar"),
        ("drop", "part: a", "either template or problem"),
        ("drop", "problem: 2", "nothing to be marked on"),
    ],
)
def test_an_error_names_its_line_and_changes_nothing(graded, section, entry, cause):
    first = {"marks": "student: 1, problem: 1, part: b, points: 0, reason: x", "extensions": "student: 1, days: 1"}
    graded.override(f"{section}:\n  - {{{first.get(section, 'problem: 1')}}}\n  - {{{entry}}}")
    before = graded.files()
    with pytest.raises(TorsorError, match=rf"overrides\.yaml:4: .*{cause}"):
        graded.grade()
    assert graded.files() == before


def test_an_override_goes_to_review_when_its_problem_is_drawn_again(tmp_path):
    group = Class(tmp_path)
    text = (
        "marks:\n  - {student: 1, problem: 1, points: 1, reason: x}\n  - {student: 1, problem: 2, points: 1, reason: x}"
    )
    group.override(text)
    group.build(redraw=["001:2"])
    assert group.grade(group.answers("001")).points["001"] == 2
    [review] = group.table("review.csv")
    assert review["problem"] == "2"
    assert re.match(r'overrides\.yaml, line 4: .*"redrawn: 1"', review["reason"])
    group.override(text.replace("problem: 2", "problem: 2, redrawn: 1"))
    assert group.grade().reviews == 0


def test_an_override_of_a_dropped_part_goes_to_review(tmp_path):
    group = Class(tmp_path)
    group.override("marks: [{student: 1, problem: 1, part: a, points: 1, reason: x}]\ndrop: [{problem: 1, part: a}]")
    assert group.grade(group.answers("001", "2c")).points["001"] == 2
    assert "has no effect" in group.table("review.csv")[0]["reason"]


def test_a_named_file_is_remembered_beside_the_folders_own(tmp_path):
    group = Class(tmp_path)
    text = "format: 1\nmarks: [{student: 1, points: 5, reason: x}]"
    group.override("marks: [{student: 1, points: 1, reason: x}, {student: 2, points: 2, reason: x}]")
    named = group.write("mine.yaml", text)
    assert group.grade(group.answers("001"), overrides=named).points == {"001": 5, "002": 2, "003": None}
    group.write("mine.yaml", text.replace("5", "6"))
    assert group.grade().points["001"] == 6
    named.unlink()
    graded = group.grade()
    assert (graded.points["001"], "mine.yaml is gone" in graded.warnings[0]) == (6, True)
    group.grade(overrides=group.out / "instructor" / "overrides.yaml")
    assert group.grade().points["001"] == 1


@pytest.mark.parametrize("language", ["en", "pt"])
def test_the_starter_files_examples_work_and_are_never_overwritten(tmp_path, language):
    group = Class(tmp_path, f"{LATE}language: {language}", roster="student_id,name\n1042,Ana\n")
    assert group.grade(group.answers("1042", time="2028-01-01 10:00")).points["1042"] == 4
    starter = group.out / "instructor" / "overrides.yaml"
    edited = starter.read_text(encoding="utf-8").replace("\n#  ", "\n  ")
    starter.write_text(edited, encoding="utf-8")
    assert group.grade().points["1042"] == 0.5 + 2 + 4
    assert starter.read_text(encoding="utf-8") == edited
