import re

import pytest

from generator.record.filenames import file_stem


@pytest.mark.parametrize("student_id", ["2024001", "ana.sá+1@uni.br", "学生", "Ana Sá", "spare-1", "CONRAD"])
def test_safe_ids_are_kept(student_id):
    assert file_stem(student_id, set()) == student_id


@pytest.mark.parametrize(
    "student_id", ["../x", "CON", "nul.txt", "a.", ".a", "a:b", "<b>", "", "x" * 300, "a\nb", "e\u0301", "-rf"]
)
def test_other_ids_get_a_short_plain_name(student_id):
    assert re.fullmatch(r"\w{1,40}-[0-9a-f]{6}", file_stem(student_id, set()))


def test_stems_differ_by_more_than_case():
    taken = set()
    for student_id in ["ana", "Ana", "ANA", "a/b", "a:b", "a/b"]:
        taken.add(file_stem(student_id, taken).casefold())
    assert len(taken) == 6
