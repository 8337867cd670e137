"""torsor demo."""

from pathlib import Path
from typing import Annotated

import typer

from generator.cli.terminal import Engine, Language, NoPdf, next_step, print_columns, progress_bar


def demo(
    out: Annotated[Path, typer.Option(metavar="DIR", help="Where it goes.")] = Path("output", "demo"),
    language: Annotated[Language, typer.Option(help="The language of its pages.")] = Language.en,
    no_pdf: NoPdf = False,
    engine: Annotated[Engine, typer.Option(help="What makes the PDF files.")] = Engine.weasyprint,
) -> None:
    """Build, grade and export for a made-up class.

    Example: torsor demo --language pt --out demo-pt
    """
    from generator.workflow import demo as job

    with progress_bar() as progress:
        made = job.demo(out, language.value, not no_pdf, engine.value, progress)
    verdicts = ", ".join(f"{count} {verdict}" for verdict, count in made.grading.verdicts.items() if count)
    print(
        f"A made-up class of {len(made.grading.points)} got their sheets, and their answers were marked:\n  {verdicts}"
    )
    print("Open these:")
    print_columns([(str(path), what) for path, what in made.files.items()], "  ")
    next_step("start your own assignment with torsor new")
