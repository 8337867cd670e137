"""Turn a record's documents into PDF files."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Protocol

from generator.base.files import write_bytes
from generator.record.model import Record
from generator.render.documents import Document
from generator.render.engines import start_engine

Progress = Callable[[str, int, int], None]  # what is being done, how much of it is, and of how much


class Job(Protocol):
    """Some documents to print. A job is a small frozen dataclass: with the record, it decides all that they hold."""

    @property
    def paths(self) -> tuple[Path, ...]:
        """Where the documents go, from the build's folder."""

    def documents(self, record: Record) -> tuple[Document, ...]:
        """One document for each path. It reads the record's settings, templates and points, but not its sheets."""


@dataclass(frozen=True)
class Printer:
    """How to print: with which engine, in how many processes (None for all cores), and whom to tell."""

    engine: str = "weasyprint"
    jobs: int | None = None
    progress: Progress | None = None

    def print(self, record: Record, folder: Path, jobs: Sequence[Job], title: str) -> int:
        """Write the PDFs of some jobs. Returns how many jobs had to be rendered."""
        engine = start_engine(self.engine, record.look)
        for done, job in enumerate(jobs, 1):
            for path, document in zip(job.paths, job.documents(record), strict=True):
                write_bytes(folder / path, engine.pdf(document))
            if self.progress:
                self.progress(title, done, len(jobs))
        return len(jobs)
