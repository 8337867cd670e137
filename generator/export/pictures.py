"""Figures as files. A name comes from the content alone, so it is unique, is plain ASCII and tells nothing."""

import hashlib
import re

from generator.present.model import Picture

PNG_SCALE = 2.25  # pixels to a point: half as many again as a page shows
_GLYPH = re.compile(r'<path (transform="[^"]*") d="([^"]*)"/>')


def file_name(svg: bytes, suffix: str) -> str:
    """The name of a figure's file."""
    return f"f{hashlib.sha256(svg).hexdigest()[:20]}{suffix}"


def compact_svg(picture: Picture) -> bytes:
    """An SVG that needs no font, and holds the outline of each character once."""
    glyphs: dict[str, int] = {}
    svg = _GLYPH.sub(
        lambda found: f'<use href="#g{glyphs.setdefault(found[2], len(glyphs))}" {found[1]}/>',
        picture.drawing.svg(outlines=True),
    )
    definitions = "".join(f'<path id="g{number}" d="{outline}"/>' for outline, number in glyphs.items())
    return svg.replace(">", f"><defs>{definitions}</defs>", 1).encode()


class Album:
    """The PNG files of a package, by path. A figure that several questions share is painted once."""

    def __init__(self) -> None:
        self.files: dict[str, bytes] = {}

    def add(self, picture: Picture) -> str:
        """Keep a picture, and give its path."""
        path = "images/" + file_name(picture.drawing.svg().encode(), ".png")
        if path not in self.files:
            self.files[path] = picture.drawing.png(PNG_SCALE)
        return path
