"""PDF through Typst."""

import json
from functools import cache
from pathlib import Path
from typing import Any

from generator.base import fonts
from generator.base.errors import TorsorError
from generator.figures.images import data_uri
from generator.record.model import Look
from generator.render.documents import Document
from generator.render.finish import finished
from generator.render.images import as_svg, logo_size
from generator.render.stencils import Stencils
from generator.render.typst_data import Writer

LAYOUT = Path(__file__).parent / "layout" / "pages.typ"


class TypstEngine:
    """Renders one assignment's documents. They reach Typst as JSON, so no text is ever read as markup."""

    def __init__(self, look: Look) -> None:
        if theirs := [name for name, value in (("css", look.css), ("layout", look.layouts)) if value]:
            cure = f"use --engine weasyprint, or take {' and '.join(theirs)} out of the assignment"
            raise TorsorError(f"the typst engine cannot use the assignment's {' and '.join(theirs)}", cure)
        try:
            import typst
        except ImportError:
            cure = "install the extra torsor[fast], or just: pip install typst; or use --engine weasyprint"
            raise TorsorError("the typst engine needs the Python package typst, which was not found", cure) from None
        self.typst, self.logo = typst, _logo(look) if look.logo else None

    def pdf(self, document: Document) -> bytes:
        """One document's PDF."""
        return finished(document, self._draft, numbers_pages=True)

    def _draft(self, document: Document, stencils: Stencils) -> bytes:
        data = json.dumps({**Writer(document, stencils).data(), "logo": self.logo}, ensure_ascii=False)
        # An author's SVG may hold text in any font.
        compiler = _compiler(system_fonts=bool(fonts.missing("".join(set(data)))) or "<text" in data)
        try:
            return bytes(compiler.compile(sys_inputs={"data": data}, format="pdf", pdf_tags=False))
        except self.typst.TypstError as error:
            cure = "save any SVG of yours as a PNG, or use --engine weasyprint"
            raise TorsorError(f"Typst cannot set this document: {error}", cure) from None


@cache
def _compiler(system_fonts: bool) -> Any:
    """A compiler with our fonts. Finding the system's is slow, and so it waits for a document that needs them."""
    import typst

    found = typst.Fonts(include_system_fonts=system_fonts, include_embedded_fonts=False, font_paths=[fonts.FOLDER])
    return typst.Compiler(LAYOUT, root=LAYOUT.parent, font_paths=found)


def _logo(look: Look) -> dict[str, Any]:
    """The logo as art."""
    size = logo_size(look)
    return {"svg": as_svg(data_uri(look.logo_name, look.logo), *size), "size": [*size, 0]}
