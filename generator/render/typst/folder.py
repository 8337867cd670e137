"""The private, temporary folder in which Typst finds its layouts and a document's data.

Typst takes a tenth longer with files in memory, since it parses each of them as source.
"""

import shutil
import tempfile
import weakref
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from generator.files.disk import reason_of
from generator.messages.errors import TorsorError
from generator.messages.terminal import tr

LAYOUTS = Path(__file__).parent / "layout"


class Folder:
    """It is deleted with this object."""

    def __init__(self) -> None:
        with _explaining():
            self.path = Path(tempfile.mkdtemp(prefix="torsor-"))
            weakref.finalize(self, shutil.rmtree, self.path, ignore_errors=True)
            (self.path / "layout").mkdir()
            for layout in LAYOUTS.glob("*.typ"):
                shutil.copyfile(layout, self.path / "layout" / layout.name)

    @contextmanager
    def file(self, name: str, content: bytes) -> Iterator[Path]:
        """A file that lasts as long as the block."""
        path = self.path / name
        try:
            with _explaining(path):
                path.write_bytes(content)
            yield path
        finally:
            with suppress(OSError):
                path.unlink()


@contextmanager
def _explaining(path: Path | None = None) -> Iterator[None]:
    try:
        yield
    except OSError as error:
        raise TorsorError(
            tr("cannot write a temporary file ({reason})", reason=reason_of(error)),
            tr("free some space, or name another folder in the variable TMPDIR, and run this again"),
            str(path or error.filename or ""),
        ) from None
