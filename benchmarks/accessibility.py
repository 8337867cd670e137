"""Check the whole library's PDFs against PDF/UA-1 with veraPDF, whose `verapdf` must be on the PATH.

Each engine makes, in each language, a sheet, key and feedback in ordinary and in large print, and the answer table.
"""

import argparse
import csv
import shutil
import subprocess
import sys
import tempfile
from itertools import product
from pathlib import Path

import yaml

import generator

ROSTER = "student_id,name\n1,Made-up Student\n2,Made-up Reader of Large Print\n"
SETTINGS = {"en": {"unit_system": "us", "paper": "letter"}, "pt": {"unit_system": "si", "paper": "A4"}}


def hand_in(out: Path) -> Path:
    """A file of answers that are in turn right, wrong, unreadable and blank. Each sketch is given a mark."""
    with (out / "instructor" / "answers.csv").open(encoding="utf-8-sig", newline="") as file:
        rows = list(csv.DictReader(file))
    with (target := out.with_name("typed.csv")).open("w", encoding="utf-8", newline="") as file:
        writer = csv.writer(file)
        writer.writerow(["student_id", "problem", "part", "answer"])
        for at, row in enumerate(row for row in rows if row["answer"]):
            typed = (row["answer"], "12.3", "no idea", "")[at % 4]
            writer.writerow([row["student_id"], row["problem"], row["part"], typed])
    marks = [
        {"student": row["student_id"], "problem": int(row["problem"]), "part": row["part"], "points": 0, "reason": "-"}
        for row in rows
        if not row["answer"]
    ]
    (out / "instructor" / "overrides.yaml").write_text(yaml.safe_dump({"format": 1, "marks": marks}), encoding="utf-8")
    return target


def documents(folder: Path, engine: str, language: str) -> list[Path]:
    """Every tagged PDF of one build and its grading."""
    folder.mkdir()
    (folder / "roster.csv").write_text(ROSTER, encoding="utf-8")
    fields = {"format": 1, "title": "The library", "seed": "accessibility", "roster": "roster.csv"}
    fields |= {"language": language, "large_print": ["2"], "by_hand": True, **SETTINGS[language]}
    fields |= {"problems": [each.id for each in generator.list_templates()]}
    (folder / "all.yaml").write_text(yaml.safe_dump(fields), encoding="utf-8")
    out = generator.build(folder / "all.yaml", folder / "out", engine=engine).folder
    if pending := generator.grade(out, hand_in(out), engine=engine).pending:
        sys.exit(f"there is no feedback to check for the pending students {pending}")
    return [path for path in sorted(out.rglob("*.pdf")) if path.name != "print.pdf"]


def main() -> None:
    argparse.ArgumentParser(description=__doc__).parse_args()
    if not (checker := shutil.which("verapdf")):
        sys.exit("verapdf is not on the PATH; install it from verapdf.org or conda-forge")
    with tempfile.TemporaryDirectory() as scratch:
        runs = product(("weasyprint", "typst"), SETTINGS)
        files = [path for run in runs for path in documents(Path(scratch, "-".join(run)), *run)]
        sys.exit(subprocess.run([checker, "--flavour", "ua1", "--format", "text", "--verbose", *files]).returncode)


if __name__ == "__main__":
    main()
