"""Our fonts as PDF objects. They are small, so each goes in whole, and a character's code is its Unicode number."""

import io
import re
import zlib
from collections.abc import Callable
from dataclasses import dataclass
from functools import cache, lru_cache, partial
from itertools import groupby

import pikepdf
from fontTools.ttLib import TTFont

from generator.base import fonts

REGULAR, ITALIC, EXTRA = "TorsorSerif-Regular", "TorsorSerif-Italic", "TorsorExtra-Regular"

Fonts = Callable[[str], pikepdf.Object]  # gives a face of ours, as an object of one PDF

_CMAP = """/CIDInit /ProcSet findresource begin 12 dict begin begincmap
/CIDSystemInfo << /Registry (Adobe) /Ordering (UCS) /Supplement 0 >> def
/CMapName /Adobe-Identity-UCS def /CMapType 2 def
1 begincodespacerange <0000> <ffff> endcodespacerange
{}
endcmap CMapName currentdict /CMap defineresource pop end end"""


@dataclass(frozen=True)
class Face:
    """What a PDF needs of one font file. The streams are compressed already."""

    glyphs: dict[int, int]  # by Unicode number
    dictionary: bytes
    length: int
    program: bytes
    glyph_map: bytes
    unicode_map: bytes


@cache
def face_of(name: str) -> Face:
    """Read one of our font files."""
    data = (fonts.FOLDER / f"{name}.ttf").read_bytes()
    font = TTFont(io.BytesIO(data))
    names = dict(sorted(font.getBestCmap().items()))
    glyphs = {code: font.getGlyphID(glyph) for code, glyph in names.items()}
    # A range of a ToUnicode map may vary in its last byte only, and a block may hold 100 ranges.
    runs = [[code for _, code in run] for _, run in groupby(enumerate(names), lambda at: (at[1] - at[0], at[1] >> 8))]
    ranges = [f"<{run[0]:04x}> <{run[-1]:04x}> <{run[0]:04x}>\n" for run in runs]
    blocks = (ranges[at : at + 100] for at in range(0, len(ranges), 100))
    cmap = _CMAP.format("".join(f"{len(block)} beginbfrange\n{''.join(block)}endbfrange\n" for block in blocks))
    widths = " ".join(f"{run[0]} [{' '.join(str(font['hmtx'][names[code]][0]) for code in run)}]" for run in runs)
    head, angle = font["head"], font["post"].italicAngle
    dictionary = f"""<< /Type /Font /Subtype /Type0 /BaseFont /{name} /Encoding /Identity-H /DescendantFonts [<<
        /Type /Font /Subtype /CIDFontType2 /BaseFont /{name} /W [{widths}]
        /CIDSystemInfo << /Registry (Adobe) /Ordering (Identity) /Supplement 0 >>
        /FontDescriptor << /Type /FontDescriptor /FontName /{name} /Flags {70 if angle else 6} /ItalicAngle {angle}
            /FontBBox [{head.xMin} {head.yMin} {head.xMax} {head.yMax}] /StemV 80
            /Ascent {font["hhea"].ascent} /Descent {font["hhea"].descent} /CapHeight {font["OS/2"].sCapHeight} >>
    >>] >>"""
    streams = map(zlib.compress, (data, glyph_table(glyphs), cmap.encode()))
    return Face(glyphs, dictionary.encode(), len(data), *streams)


def glyph_table(glyphs: dict[int, int]) -> bytes:
    """The data of a CIDToGIDMap."""
    return b"".join(glyphs.get(code, 0).to_bytes(2) for code in range(max(glyphs, default=0) + 1))


def spans_of(text: str, italic: bool) -> tuple[tuple[str, str], ...] | None:
    """Text as spans of a face and its codes in hexadecimal; None if our fonts lack a character."""
    main = ITALIC if italic else REGULAR
    known, spans, text = face_of(main).glyphs, [], text.replace("\u00a0", " ")
    if text and all(map(known.__contains__, map(ord, text))):
        return ((main, text.encode("utf-16-be").hex()),)
    for is_main, run in groupby(text, lambda character: ord(character) in known):
        span = "".join(run)
        if not is_main and any(ord(character) not in face_of(EXTRA).glyphs for character in span):
            return None
        spans.append((main if is_main else EXTRA, span.encode("utf-16-be").hex()))
    return tuple(spans)


def _packed(pdf: pikepdf.Pdf, data: bytes) -> pikepdf.Object:
    return pdf.make_stream(data, Filter=pikepdf.Name.FlateDecode)


def program_of(pdf: pikepdf.Pdf, name: str) -> pikepdf.Object:
    """Add a face's whole font file to a PDF."""
    stream = _packed(pdf, face_of(name).program)
    stream.Length1 = face_of(name).length
    return stream


def fonts_of(pdf: pikepdf.Pdf) -> Fonts:
    """Our faces for a PDF. Each is added to it when it is first asked for."""
    return cache(partial(_embed, pdf))


def _embed(pdf: pikepdf.Pdf, name: str) -> pikepdf.Object:
    face = face_of(name)
    font = pdf.make_indirect(pikepdf.Object.parse(face.dictionary))
    font.ToUnicode = _packed(pdf, face.unicode_map)
    inner = font.DescendantFonts[0] = pdf.make_indirect(font.DescendantFonts[0])
    inner.CIDToGIDMap = _packed(pdf, face.glyph_map)
    inner.FontDescriptor = pdf.make_indirect(inner.FontDescriptor)
    inner.FontDescriptor.FontFile2 = program_of(pdf, name)
    return font


def use_whole_fonts(pdf: pikepdf.Pdf) -> None:
    """Swap an engine's subsets of our faces, which differ from sheet to sheet, for the whole files, which do not."""
    fonts_used = (font for page in pdf.pages for _, font in page.resources.get("/Font", pikepdf.Dictionary()).items())
    for font in {font.objgen: font for font in fonts_used}.values():
        name = _our_name(str(font.get("/BaseFont")))
        if name and "/ToUnicode" in font and (glyphs := _glyphs_by_code(font, face_of(name))):
            inner = font.DescendantFonts[0]
            inner.CIDToGIDMap = _packed(pdf, zlib.compress(glyph_table(glyphs)))
            inner.FontDescriptor.FontFile2 = program_of(pdf, name)
            if "/CIDSet" in inner.FontDescriptor:
                del inner.FontDescriptor.CIDSet


@lru_cache(maxsize=64)
def _our_name(base_font: str) -> str | None:
    """Which of our faces a font is. The engines spell their names in different ways."""
    if not (match := re.search(r"\+Torsor-?(Serif|Extra)", base_font)):
        return None
    name = f"Torsor{match[1]}-{''.join(re.findall('Bold|Italic', base_font)) or 'Regular'}"
    return name if (fonts.FOLDER / f"{name}.ttf").exists() else None


def _glyphs_by_code(font: pikepdf.Object, face: Face) -> dict[int, int] | None:
    """Our glyph for each code of a subset; None unless every code plainly stands for one character of the face."""
    table = font.ToUnicode.read_bytes().decode("latin-1").partition("endcodespacerange")[2]
    pairs = re.findall(r"<(\w+)> *<(\w+)>", table)
    glyphs = {int(code, 16): face.glyphs.get(int(text, 16), 0) for code, text in pairs}
    return glyphs if all(glyphs.values()) and _codes(font) - {0} <= glyphs.keys() and "bfrange" not in table else None


def _codes(font: pikepdf.Object) -> set[int]:
    """The codes that a font has widths for: `first [widths]` or `first last width`."""
    codes, items = set[int](), iter(font.DescendantFonts[0].W)
    for first in map(int, items):
        if isinstance(second := next(items), pikepdf.Array):
            codes.update(range(first, first + len(second)))
        else:
            codes.update(range(first, int(second) + 1))
            next(items)
    return codes
