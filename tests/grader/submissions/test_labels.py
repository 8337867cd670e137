import pytest

from generator.grader.submissions.labels import read_label, read_pair


@pytest.mark.parametrize(
    "text",
    [
        "1a",
        "1A",
        "1 (a)",
        "1.a",
        "1_a",
        "1-a",
        "1 a",
        "(1a)",
        "Q1a",
        "Questão 1a",
        "Problem 1, part a",
        "Problema 1 - item (a)",
        "1a) Find the torque",
        "1a Find it",
        "1. a) Find",
        "1.1",
        "Find the torque (1a)",
        "481516: 1a) Find",
        "answer_1a",
        "01a",
    ],
)
def test_labels(text):
    assert read_label(text) == (1, "a")


@pytest.mark.parametrize("text", ["1", "Response 1", "1. A motor turns", "1) A tensão", "1ª questão"])
def test_an_article_is_no_part(text):
    assert read_label(text) == (1, "")


@pytest.mark.parametrize("text", ["Torque", "2026", "1st try", ""])
def test_other_text(text):
    assert read_label(text) is None


@pytest.mark.parametrize(
    ("problem", "part", "key"),
    [
        ("2", "B", (2, "b")),
        ("2.0", "(b)", (2, "b")),
        ("Q2", "2", (2, "b")),
        ("2b", "", (2, "b")),
        ("", "2b", (2, "b")),
        ("2", "2b", (2, "b")),
        ("1", "2b", None),
        ("x", "b", None),
    ],
)
def test_pairs(problem, part, key):
    assert read_pair(problem, part) == key
