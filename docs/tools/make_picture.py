"""Make the README's picture of a sheet and its key: python docs/tools/make_picture.py"""

import tempfile
from pathlib import Path

import pypdfium2
from PIL import Image, ImageOps

import generator

TARGET = Path(__file__).parents[1] / "sheet-and-key.png"
ASSIGNMENT = """
format: 1
title: "Homework 3: torsion"
course: Mechanics of Materials
due: 2030-03-15
seed: picture
roster: roster.csv
problems: [power-shaft-sizing, stadium-tube]
"""
GAP = 14


def first_page(path: Path) -> Image.Image:
    with pypdfium2.PdfDocument(path) as pdf:
        return ImageOps.expand(pdf[0].render(scale=1.7).to_pil().convert("L"), 1, fill=170)


def main() -> None:
    with tempfile.TemporaryDirectory() as scratch:
        Path(scratch, "roster.csv").write_text("student_id,name\n1001,Made-up Student\n", encoding="utf-8")
        Path(scratch, "homework.yaml").write_text(ASSIGNMENT, encoding="utf-8")
        out = generator.build(Path(scratch, "homework.yaml"), Path(scratch, "out")).folder
        sheet, key = first_page(out / "students" / "1001.pdf"), first_page(out / "instructor" / "keys" / "1001.pdf")
    picture = Image.new("L", (2 * sheet.width + GAP, sheet.height), 255)
    picture.paste(sheet, (0, 0))
    picture.paste(key, (sheet.width + GAP, 0))
    picture.quantize(16).save(TARGET, optimize=True)


if __name__ == "__main__":
    main()
