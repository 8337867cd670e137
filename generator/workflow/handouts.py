"""Write the files that a record's sheets are handed out as, with their keys."""

from dataclasses import dataclass
from pathlib import Path

from generator.base.errors import shorten
from generator.record.delivery import Parcel, delivery_paths, withdraw, write_delivery
from generator.record.issue import Warn
from generator.record.model import Record, Sheet
from generator.record.tables import answers_csv, blank_csv
from generator.render.compose import answer_table, key_of, sheet_from
from generator.render.documents import AnswerTable, Document
from generator.render.merge import merge_for_print
from generator.workflow.ledger import SET_ASIDE, Ledger, fingerprint
from generator.workflow.printing import Printer

PRINT_FILE = Path("print.pdf")
DELIVERY = Path("instructor", "sheets")


def sheet_path(sheet: Sheet, suffix: str = ".pdf") -> Path:
    """Where a sheet lies in a build's folder."""
    return Path("practice" if sheet.kind == "practice" else "students", sheet.stem + suffix)


@dataclass(frozen=True)
class _SheetJob:
    sheet: Sheet

    @property
    def paths(self) -> tuple[Path, ...]:
        return sheet_path(self.sheet), Path("instructor", "keys", f"{self.sheet.stem}.pdf")

    def documents(self, record: Record) -> tuple[Document, ...]:
        key = key_of(record, self.sheet)
        return sheet_from(key, record.settings), key


@dataclass(frozen=True)
class _TableJob:
    table: AnswerTable
    paths: tuple[Path, ...] = (Path("instructor", "answers.pdf"),)

    def documents(self, record: Record) -> tuple[Document, ...]:
        return (self.table,)


def write_handouts(record: Record, folder: Path, printer: Printer | None, warn: Warn) -> int:
    """Bring a folder's files into line with its record; without a printer, all but the PDFs.

    Returns how many sheets had to be rendered.
    """
    ledger, jobs, rendered = Ledger(folder), [_SheetJob(sheet) for sheet in record.sheets], 0
    ledger.write(Path("instructor", "answers.csv"), answers_csv(record))
    for sheet in record.sheets:
        ledger.write(sheet_path(sheet, ".csv"), blank_csv(record, sheet))
    if printer:
        printed = printer.print(record, folder, [_TableJob(answer_table(record)), *jobs], "Sheets and keys", ledger)
        rendered = sum(isinstance(job, _SheetJob) for job in printed)
        _write_print_file(record, ledger)
        parcels = [Parcel(s, {"sheet": sheet_path(s), "answer_file": sheet_path(s, ".csv")}) for s in record.sheets]
        for warning in write_delivery(folder, DELIVERY, parcels):
            warn(warning)
    elif stale := Printer(None).outdated(record, ledger, [job for job in jobs if (folder / job.paths[0]).exists()]):
        withdraw(folder / path for path in delivery_paths(DELIVERY))
        names = shorten(", ".join(job.paths[0].name for job, _ in stale))
        warn(f"out of date until you build without --no-pdf: {PRINT_FILE}, {names}")
    if ledger.set_aside:
        warn(f"{len(ledger.set_aside)} file(s) in students had been changed; they are kept in {folder / SET_ASIDE}")
    return rendered


def _write_print_file(record: Record, ledger: Ledger) -> None:
    paths = [sheet_path(sheet) for sheet in [s for s in record.sheets if s.kind != "practice"] or record.sheets]
    inputs, target = fingerprint([ledger.inputs_of(path) for path in paths]), ledger.folder / PRINT_FILE
    if ledger.inputs_of(PRINT_FILE) != inputs:
        merge_for_print([ledger.folder / path for path in paths], target)
        ledger.note(PRINT_FILE, target.read_bytes(), inputs)
