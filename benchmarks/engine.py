"""Print the CPU seconds a student that WeasyPrint itself takes: engine.py BUILD_FOLDER STUDENTS [--no-harfbuzz-subset]

With the flag, WeasyPrint is kept from loading that library, as on a machine that lacks it.
"""

import sys
import time
from pathlib import Path
from typing import Any

import cffi

from generator.record.store import load_record
from generator.render.compose import key_of, sheet_from
from generator.render.weasy import WeasyEngine, import_weasyprint


def hide_harfbuzz_subset() -> None:
    load = cffi.FFI.dlopen

    def load_others(ffi: Any, name: str, flags: int = 0) -> Any:
        if "harfbuzz-subset" in str(name):
            raise OSError(name)
        return load(ffi, name, flags)

    cffi.FFI.dlopen = load_others


def main(folder: str, students: str, *flags: str) -> None:
    if flags:
        hide_harfbuzz_subset()
    weasyprint, spent = import_weasyprint(), [0.0]
    if bool(flags) == bool(weasyprint.text.ffi.harfbuzz_subset):
        sys.exit("this comparison needs a machine that has harfbuzz-subset")

    def timed(method: Any) -> Any:
        def run(*arguments: Any, **options: Any) -> Any:
            start = time.process_time()
            result = method(*arguments, **options)
            spent[0] += time.process_time() - start
            return result

        return run

    weasyprint.HTML.__init__, weasyprint.HTML.write_pdf = (
        timed(weasyprint.HTML.__init__),
        timed(weasyprint.HTML.write_pdf),
    )
    record = load_record(Path(folder))
    engine = WeasyEngine(record.look)
    for sheet in record.sheets[: int(students)]:
        key = key_of(record, sheet)
        engine.pdf(sheet_from(key, record.settings))
        engine.pdf(key)
    print(spent[0] / int(students))


if __name__ == "__main__":
    main(*sys.argv[1:])
