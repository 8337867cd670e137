"""PDF through WeasyPrint."""

import contextlib
import io
import sys
from typing import Any

from generator.base import fonts
from generator.base.errors import TorsorError
from generator.record.model import Look
from generator.render.documents import Document, Handout
from generator.render.html import Layouts, style_sheet

PANGO_CURES = {
    "darwin": "install it with: brew install pango",
    "win32": "install MSYS2 from msys2.org and run there: pacman -S mingw-w64-x86_64-pango",
    "linux": "install it with: sudo apt install libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0 "
    "(Fedora: sudo dnf install pango; Arch: sudo pacman -S pango; Alpine: apk add pango)",
}


def import_weasyprint() -> Any:
    """The weasyprint module, or an error that says how to get the system library that it needs."""
    try:
        with contextlib.redirect_stdout(io.StringIO()), contextlib.redirect_stderr(io.StringIO()):
            import weasyprint
    except (OSError, ImportError):
        cure = f"{PANGO_CURES.get(sys.platform, PANGO_CURES['linux'])}; or use --engine typst, or --no-pdf"
        raise TorsorError("PDFs need the system library Pango, which was not found", cure) from None
    return weasyprint


class WeasyEngine:
    """Renders one assignment's documents, with fonts and CSS loaded once."""

    def __init__(self, look: Look) -> None:
        self.weasyprint = weasyprint = import_weasyprint()
        self.layouts = Layouts(look)
        self.fonts = weasyprint.text.fonts.FontConfiguration()
        # Only our own style sheet may read files, for its fonts. A page reaches nothing but the data within it.
        self.fetcher = weasyprint.URLFetcher(allowed_protocols=["data"])
        ours = weasyprint.URLFetcher(allowed_protocols=["file"])
        self.styles = [
            weasyprint.CSS(string=style_sheet(fonts.FOLDER.as_uri()), font_config=self.fonts, url_fetcher=ours)
        ]
        if look.css:
            self.styles.append(weasyprint.CSS(string=look.css, font_config=self.fonts, url_fetcher=self.fetcher))

    def pdf(self, document: Document) -> bytes:
        """One document's PDF. A sheet's answer boxes are form fields."""
        page = self.weasyprint.HTML(string=self.layouts.html(document), url_fetcher=self.fetcher)
        has_fields = isinstance(document, Handout) and document.kind == "sheet"
        return bytes(page.write_pdf(stylesheets=self.styles, font_config=self.fonts, pdf_forms=has_fields))
