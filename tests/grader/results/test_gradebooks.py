"""The expected files follow the importers of Moodle (grade/import/csv) and Canvas (lib/gradebook_importer.rb)."""

import pytest

from generator.grader.results.gradebooks import canvas_rows
from tests.workflow.grading_kit import Class

CANVAS = """\
Student,ID,SIS User ID,SIS Login ID,Section
"Sá, Ana",101,0024001,ana,T1
"Li, Bo",102,,1.234.567,T2
"""


def lines(group, name):
    return (group.grades / name).read_bytes().decode().splitlines()


def test_files_have_decimal_points_and_only_students_with_a_mark(tmp_path):
    group = Class(tmp_path, "language: pt\nspares: 1")
    mistaken = group.answers("001", c1=str(5 * group.x("001")))
    assert group.grade(mistaken, group.answers("002", "", a1="1"), group.answers("spare-1")).points["spare-1"] == 8
    assert lines(group, "moodle.csv") == [
        "Email address,ID number,Full name,Sheet 1,Sheet 1 (%)",
        "ana@example.edu,001,Ana Sá,6.5,81.25",
        "bo@example.edu,002,Bo Li,0,0",
    ]
    assert lines(group, "canvas.csv") == [
        "Student,ID,SIS User ID,SIS Login ID,Section,Sheet 1",
        "    Points Possible,,,,,8",
        "Ana Sá,,001,ana@example.edu,,6.5",
        "Bo Li,,002,bo@example.edu,,0",
    ]


def test_canvas_gets_its_own_ids_back_less_those_that_it_would_rewrite(tmp_path):
    group = Class(tmp_path, roster=CANVAS)
    group.grade(*map(group.answers, group.sheets))
    assert [list(row.values())[1:] for row in group.table("canvas.csv")[1:]] == [
        ["101", "0024001", "ana", "T1", "8"],
        ["102", "", "", "T2", "8"],
    ]


@pytest.mark.parametrize(
    ("title", "header"),
    [
        ("Mock Final Score", "Mock Final score"),
        ("Sheet (2027)", "Sheet (2027) (Torsor)"),
        ("Section", "Section (Torsor)"),
        ("1.2.3", "1.2.3 (Torsor)"),
        ("Two\nlines", "Two lines"),
    ],
)
def test_a_title_that_canvas_would_misread(title, header):
    assert next(canvas_rows([], title))[-1] == header


def test_moodles_first_column_is_one_that_everybody_has(tmp_path):
    group = Class(tmp_path, roster="student_id,name,email\n1,Ana,ana@example.edu\n2,Bo,\n")
    assert group.grade(*map(group.answers, group.sheets)).warnings == ()
    assert lines(group, "moodle.csv")[0].startswith("ID number,Email address,")


def test_an_address_that_stands_in_for_an_id_is_no_id_number(tmp_path):
    group = Class(tmp_path, roster="Full name,ID number,Email address\nAna,007,\nBo,,bo@example.edu\n")
    graded = group.grade(*map(group.answers, group.sheets))
    assert [row["ID number"] for row in group.table("moodle.csv")] == ["007", ""]
    assert "Moodle will refuse moodle.csv until the Email address of 007" in graded.warnings[0]


def test_no_mark_is_rounded_over_the_maximum(tmp_path):
    group = Class(tmp_path, problems="[{template: rod.yaml, points: 0.1}, {template: bar.yaml, points: 0.2}]")
    group.grade(group.answers("001"))
    assert [row["Sheet 1"] for name in ("moodle.csv", "canvas.csv") for row in group.table(name)] == ["0.3"] * 3
