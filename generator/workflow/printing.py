"""Turn a record's documents into PDF files: on all cores, and only those that changed."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from functools import partial
from pathlib import Path
from typing import Protocol

from generator.base.memory import collecting
from generator.record.model import Record
from generator.render.documents import Document
from generator.render.engines import start_engine
from generator.workflow.ledger import Ledger, code_fingerprint, fingerprint
from generator.workflow.parallel import in_parallel

Progress = Callable[[str, int, int], None]  # what is being done, how much of it is, and of how much
# A worker takes about two seconds to start, so it pays only with this many jobs.
LEAST_JOBS = {"weasyprint": 3, "typst": 20}


class Job(Protocol):
    """Some documents to print. A job is a small frozen dataclass: with the record, it decides all that they hold.

    Its repr is its fingerprint, and must hold the id of each template that it prints from.
    """

    @property
    def paths(self) -> tuple[Path, ...]:
        """Where the documents go, from the build's folder."""

    def documents(self, record: Record) -> tuple[Document, ...]:
        """One document for each path. It reads the record's settings, templates and points, but not its sheets."""


@dataclass(frozen=True)
class Printer:
    """How to print: with which engine (None for the folder's last), in how many processes (None for all cores), and
    whom to tell."""

    engine: str | None = "weasyprint"
    jobs: int | None = None
    progress: Progress | None = None

    def outdated(self, record: Record, ledger: Ledger, jobs: Sequence[Job]) -> list[tuple[Job, str]]:
        """The jobs whose files are missing or were made from something else, each with its inputs' fingerprint."""
        settings = record.settings.model_dump(exclude={"seed"})
        shared = fingerprint(code_fingerprint(), self.engine or ledger.engine, settings, record.look, record.points)
        templates = {repr(name): fingerprint(each.source, each.files) for name, each in record.templates.items()}
        stamped = []
        for job in jobs:
            text = repr(job)
            stamped.append(
                (job, fingerprint(shared, text, [stamp for name, stamp in templates.items() if name in text]))
            )
        return [(job, stamp) for job, stamp in stamped if any(ledger.inputs_of(path) != stamp for path in job.paths)]

    def print(
        self, record: Record, folder: Path, jobs: Sequence[Job], title: str, ledger: Ledger | None = None
    ) -> list[Job]:
        """Write the PDFs of some jobs. Returns the jobs that had to be rendered."""
        ledger = ledger or Ledger(folder)
        engine, todo = self.engine or ledger.engine, self.outdated(record, ledger, jobs)
        prepare = partial(_renderer, engine, replace(record, sheets=(), repairs=()))
        printed = [job for job, _ in todo]
        rendered = in_parallel(prepare, printed, self.jobs, LEAST_JOBS.get(engine, 1))
        for done, (files, (job, stamp)) in enumerate(zip(rendered, todo, strict=True), 1):
            for path, data in zip(job.paths, files, strict=True):
                ledger.write(path, data, stamp, engine)
            if self.progress:
                self.progress(title, done, len(todo))
        return printed


def _renderer(name: str, record: Record) -> Callable[[Job], list[bytes]]:
    engine = start_engine(name, record.look)

    @collecting(False)  # one collection afterwards does for the whole job
    def render(job: Job) -> list[bytes]:
        return [engine.pdf(document) for document in job.documents(record)]

    return render
