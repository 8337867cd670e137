"""Join the sheets into one file for the printer."""

import io
from collections.abc import Iterable
from pathlib import Path

import pikepdf

from generator.base.files import writing


def merge_for_print(sheets: Iterable[Path], target: Path) -> None:
    """Write every sheet, each padded to an even number of pages so that it starts on a fresh leaf."""
    merged = pikepdf.new()
    for path in sheets:
        with pikepdf.open(io.BytesIO(path.read_bytes())) as sheet:
            for page in sheet.pages:
                if "/Annots" in page.obj:  # fields of one name on many sheets would fill each other in
                    del page.obj["/Annots"]
            merged.pages.extend(sheet.pages)
            if len(sheet.pages) % 2:
                _, _, width, height = map(float, sheet.pages[-1].mediabox)
                merged.add_blank_page(page_size=(width, height))
    with writing(target) as partial:
        merged.save(partial, deterministic_id=True)
