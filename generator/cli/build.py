"""torsor build."""

from pathlib import Path
from typing import Annotated

import typer

from generator.cli.terminal import Columns, Engine, Jobs, NoPdf, next_step, pairs, progress_bar, quoted, tell, warn


def build(
    assignment: Annotated[Path, typer.Argument(help="The assignment's YAML file.")],
    roster: Annotated[
        Path | None, typer.Option(metavar="FILE", help="The class list, in place of the assignment's.")
    ] = None,
    out: Annotated[
        Path | None, typer.Option(metavar="DIR", help="Where it goes.  [default: output/ASSIGNMENT]")
    ] = None,
    no_pdf: NoPdf = False,
    jobs: Jobs = None,
    engine: Annotated[Engine, typer.Option(help="What makes the PDF files.")] = Engine.weasyprint,
    spares: Annotated[int | None, typer.Option(min=0, max=10_000, metavar="N", help="Sheets without a name.")] = None,
    practice: Annotated[
        int | None, typer.Option(min=0, max=10_000, metavar="N", help="Sheets that are never graded.")
    ] = None,
    column: Columns = None,
    correct: Annotated[
        list[str] | None,
        typer.Option(metavar="TEMPLATE", help="Take up a mended template, keeping the issued numbers."),
    ] = None,
    redraw: Annotated[
        list[str] | None, typer.Option(metavar="ID:PROBLEM", help="Give one student new numbers for one problem.")
    ] = None,
) -> None:
    """Make every student's sheet and key.

    Building again into the same folder keeps what was issued, and adds late students.

    Example: torsor build homework.yaml --roster class.xlsx --out week3
    """
    from generator.workflow import build as job

    with progress_bar() as progress:
        built = job.build(
            assignment,
            out,
            roster=roster,
            pdf=not no_pdf,
            jobs=jobs,
            engine=engine.value,
            spares=spares,
            practice=practice,
            columns=pairs("--column", column, "student_id=RA"),
            correct=correct or (),
            redraw=redraw or (),
            progress=progress,
        )
    warn(built.warnings)
    folder = built.folder
    tell(f"{folder} holds {built.sheets} sheet(s): {built.new_sheets} new, {built.rendered} rendered.")
    tell(f"The keys and the record are in {folder / 'instructor'}; keep that to yourself, and keep it safe.")
    if correct or redraw:
        tell("The record keeps what was replaced. Send new sheets to those whose problems changed, and grade again.")
    first = (
        "build again without --no-pdf for the sheets"
        if no_pdf
        else f"hand out {folder / 'students'} or {folder / 'print.pdf'}"
    )
    next_step(f"{first}; then mark the answers with torsor grade {quoted(folder)} ANSWERS")
