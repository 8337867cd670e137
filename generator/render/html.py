"""A document as HTML, through Jinja layouts that an instructor can override."""

import traceback
from functools import partial
from pathlib import Path

from jinja2 import ChoiceLoader, DictLoader, FileSystemLoader, PrefixLoader, StrictUndefined, TemplateSyntaxError
from jinja2.sandbox import ImmutableSandboxedEnvironment

from generator.base import fonts
from generator.base.errors import TorsorError, did_you_mean
from generator.base.messages import message
from generator.figures.images import data_uri
from generator.record.model import Look
from generator.render import markup
from generator.render.compose import points_text
from generator.render.documents import Document, Handout
from generator.template.model import OPTION_LETTERS

LAYOUTS = Path(__file__).parent / "layout"


def style_sheet(fonts_url: str) -> str:
    """Torsor's CSS, with the fonts fetched from `fonts_url`."""
    faces = (
        f'@font-face {{ font-family: "{fonts.EXTRA_FAMILY if "Extra" in file.name else fonts.FAMILY}"; '
        f"font-weight: {700 if 'Bold' in file.name else 400}; font-style: {'italic' if 'Italic' in file.name else 'normal'}; "
        f'src: url("{fonts_url}/{file.name}") }}\n'
        for file in sorted(fonts.FOLDER.glob("*.ttf"))
    )
    return "".join(faces) + (LAYOUTS / "style.css").read_text(encoding="utf-8")


class Layouts:
    """The layouts of one assignment. An instructor's file can extend ours as `torsor/NAME`."""

    def __init__(self, look: Look) -> None:
        known = [file.name for file in sorted(LAYOUTS.glob("*.html"))]
        for name in look.layouts:
            if name not in known:
                cure = did_you_mean(name, known, f"the layouts are {', '.join(known)}")
                raise TorsorError(f"the layout folder holds {name}, which Torsor has no use for", cure)
        ours = FileSystemLoader(LAYOUTS)
        self.look = look
        self.environment = ImmutableSandboxedEnvironment(
            loader=ChoiceLoader([DictLoader(look.layouts), ours, PrefixLoader({"torsor": ours})]),
            autoescape=True,
            undefined=StrictUndefined,
            trim_blocks=True,
            lstrip_blocks=True,
            auto_reload=False,
        )
        self.environment.filters |= {
            name: getattr(markup, name) for name in ("line", "blocks", "maths", "equation", "figure")
        }
        logo = data_uri(look.logo_name, look.logo) if look.logo else ""
        self.environment.globals |= {"logo": logo, "letters": OPTION_LETTERS, "beside_width": markup.BESIDE_WIDTH}

    def html(self, document: Document) -> str:
        """A whole page, without its style sheet."""
        name, language = document.kind if isinstance(document, Handout) else "table", document.heading.language
        say, points = partial(message, language), partial(points_text, language=language)
        try:
            return self.environment.get_template(f"{name}.html").render(document=document, say=say, points=points)
        except Exception as error:
            if not self.look.layouts or isinstance(error, TorsorError):
                raise
            frames = [f for f in traceback.extract_tb(error.__traceback__) if f.filename == "<template>"]
            file = error.name if isinstance(error, TemplateSyntaxError) else " or ".join(self.look.layouts)
            cure = "mend the file in the assignment's layout folder"
            raise TorsorError(f"the layout fails: {error}", cure, file, frames[-1].lineno if frames else None) from None
