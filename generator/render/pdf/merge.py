"""Join the sheets into one file for the printer.

pikepdf reads each sheet, and its objects are written out at once, each distinct one only the first time. So the class
shares one copy of every font, logo and symbol, and memory holds one sheet at a time. The file is for
paper, so it has neither the sheets' form fields nor their structure trees.
"""

import hashlib
import re
import zlib
from collections.abc import Iterable
from pathlib import Path
from typing import BinaryIO

import pikepdf

from generator.files.disk import spooling
from generator.messages.errors import TorsorError
from generator.messages.terminal import tr
from generator.render.pdf.fonts import subsets_in

_STRING_OR_REFERENCE = re.compile(rb"\((?:\\.|[^\\)])*\)|(?<![^\s\[])(\d+) (\d+) R", re.DOTALL)
_LENGTH = re.compile(rb"/Length \d+ (?:\d+ R )?")  # a stream that was made in memory has none
_CATALOGUE, _PAGE_TREE = 1, 2
# Without /Annots: fields of one name on many sheets would fill each other in, and the boxes are on the page anyway.
_PAGE_ENTRIES = ("/MediaBox", "/CropBox", "/TrimBox", "/BleedBox", "/Rotate", "/Group", "/Resources", "/Contents")


def merge_for_print(sheets: Iterable[Path], target: Path) -> None:
    """Write every sheet, each padded to an even number of pages so that it starts on a fresh leaf."""
    with spooling(target) as file:
        merged = _Merged(file)
        for path in sheets:
            try:
                sheet = pikepdf.open(path)
            except (OSError, pikepdf.PdfError, pikepdf.PasswordError):
                raise TorsorError(tr("cannot read this sheet"), tr("delete it and build again"), str(path)) from None
            with sheet:
                merged.add(sheet)
        merged.close()


class _Merged:
    """A PDF that is written as it grows."""

    def __init__(self, file: BinaryIO) -> None:
        self.file, self.offsets, self.pages = file, [0, 0], list[int]()
        self.written: dict[bytes, int] = {}  # the number of each object, by its digest
        self.copied: dict[tuple[int, int], int | None] = {}  # those of the current sheet; None while under way
        file.write(b"%PDF-1.7\n%\xe2\xe3\xcf\xd3\n")

    def add(self, sheet: pikepdf.Pdf) -> None:
        self.copied = {}
        self._use_whole_fonts(sheet)
        for page in sheet.pages:
            entries = pikepdf.Dictionary({key: page.obj[key] for key in _PAGE_ENTRIES if key in page.obj})
            self._add_page(self._renumbered(entries.unparse(), sheet)[2:-2])
        if len(sheet.pages) % 2:
            self._add_page(b"/Resources << >> /MediaBox " + sheet.pages[-1].mediabox.unparse(resolved=True))

    def close(self) -> None:
        kids = b" ".join(b"%d 0 R" % number for number in self.pages)
        self._write(b"<< /Type /Pages /Count %d /Kids [%s] >>" % (len(self.pages), kids), _PAGE_TREE)
        self._write(b"<< /Type /Catalog /Pages %d 0 R >>" % _PAGE_TREE, _CATALOGUE)
        start, size = self.file.tell(), len(self.offsets) + 1
        self.file.write(b"xref\n0 %d\n0000000000 65535 f \n" % size)
        self.file.writelines(b"%010d 00000 n \n" % offset for offset in self.offsets)
        self.file.write(b"trailer\n<< /Size %d /Root %d 0 R >>\nstartxref\n%d\n%%%%EOF\n" % (size, _CATALOGUE, start))

    def _use_whole_fonts(self, sheet: pikepdf.Pdf) -> None:
        """Swap subsets of our faces, which differ from sheet to sheet, for the whole files, which do not."""
        for font, face, glyph_map in subsets_in(sheet):
            descriptor = font.FontDescriptor
            if not (font.is_indirect and "/FontFile2" in descriptor):
                continue
            self.copied[descriptor.FontFile2.objgen] = self._add_stream(face.program, b"/Length1 %d" % face.length)
            for holder, key in (font, "/CIDToGIDMap"), (descriptor, "/CIDSet"):
                if key in holder:
                    del holder[key]
            entries = self._renumbered(font.unparse(resolved=True), sheet)[2:]
            table = self._add_stream(zlib.compress(glyph_map))
            self.copied[font.objgen] = self._write_once(b"<< /CIDToGIDMap %d 0 R%s" % (table, entries))

    def _add_stream(self, packed: bytes, entries: bytes = b"") -> int:
        return self._write_once(_stream(b"<< /Filter /FlateDecode %s >>" % entries, packed))

    def _add_page(self, entries: bytes) -> None:
        self.pages.append(self._write(b"<< /Type /Page /Parent %d 0 R %s >>" % (_PAGE_TREE, entries)))

    def _reserve(self) -> int:
        self.offsets.append(0)
        return len(self.offsets)

    def _write(self, body: bytes, number: int | None = None) -> int:
        number = number or self._reserve()
        self.offsets[number - 1] = self.file.tell()
        self.file.write(b"%d 0 obj\n%s\nendobj\n" % (number, body))
        return number

    def _write_once(self, body: bytes, number: int | None = None) -> int:
        """Write an object unless its like is written already, or else under the `number` that it was promised."""
        digest = hashlib.sha256(body).digest()
        if number or digest not in self.written:
            self.written[digest] = self._write(body, number)
        return self.written[digest]

    def _renumbered(self, syntax: bytes, sheet: pikepdf.Pdf) -> bytes:
        """An object's syntax, once all that it refers to has been copied."""

        def renumber(match: re.Match[bytes]) -> bytes:
            return b"%d 0 R" % self._copy((int(match[1]), int(match[2])), sheet) if match[1] else match[0]

        return _STRING_OR_REFERENCE.sub(renumber, syntax) if b" R" in syntax else syntax

    def _copy(self, key: tuple[int, int], sheet: pikepdf.Pdf) -> int:
        if key in self.copied:  # an object that leads back to itself needs its number before it is written
            number = self.copied[key] = self.copied[key] or self._reserve()
            return number
        self.copied[key] = None
        item = sheet.get_object(key)
        if isinstance(item, pikepdf.Stream):
            data, entries = item.read_raw_bytes(), _LENGTH.sub(b"", item.stream_dict.unparse(resolved=True))
            body = _stream(self._renumbered(entries, sheet), data)
        else:
            body = self._renumbered(_syntax(item), sheet)
        number = self.copied[key] = self._write_once(body, self.copied[key])
        return number


def _stream(dictionary: bytes, data: bytes) -> bytes:
    """A stream as PDF writes it, from a dictionary that lacks its length."""
    return b"<< /Length %d%s\nstream\n%s\nendstream" % (len(data), dictionary[2:], data)


def _syntax(item: object) -> bytes:
    """An object as PDF writes it. pikepdf hands over numbers and the like as Python's own."""
    return item.unparse(resolved=True) if isinstance(item, pikepdf.Object) else pikepdf.Array([item]).unparse()[1:-1]
