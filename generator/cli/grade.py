"""torsor grade."""

from pathlib import Path
from typing import Annotated

import typer

from generator.cli.terminal import Columns, Engine, Jobs, NoPdf, next_step, pairs, progress_bar, warn


def grade(
    folder: Annotated[Path, typer.Argument(metavar="DIR", help="The folder that torsor build wrote.")],
    submissions: Annotated[list[Path], typer.Argument(metavar="SUBMISSION...", help="Files, folders or zips.")],
    no_pdf: NoPdf = False,
    jobs: Jobs = None,
    engine: Annotated[Engine | None, typer.Option(help="What makes the PDF files.  [default: as the build]")] = None,
    column: Columns = None,
) -> None:
    """Mark the submitted answers.

    Example: torsor grade output/homework answers.csv late/
    """
    from generator.workflow import grade as job

    with progress_bar() as progress:
        columns, name = pairs("--column", column, "student_id=RA"), engine.value if engine else None
        graded = job.grade(
            folder, submissions, pdf=not no_pdf, jobs=jobs, engine=name, columns=columns, progress=progress
        )
    warn(graded.warnings)
    points = [each for each in graded.points.values() if each is not None]
    print(f"{len(points)} submitted, {len(graded.points) - len(points)} missing")
    print(", ".join(f"{count} {verdict}" for verdict, count in graded.verdicts.items()))
    next_step(f"look at the {graded.reviews} item(s) in {graded.folder / 'review.csv'}")
