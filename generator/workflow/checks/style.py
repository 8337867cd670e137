"""Find slips that load without error."""

import re
from collections.abc import Iterator

from generator.base.formula.tree import Constant, names_in, walk
from generator.base.schema import Text, find_all
from generator.template.model import Template

_MATHS = re.compile(r"(?<![\\$R])\$([^$]+)\$(?!\$)")


def style_warnings(template: Template) -> Iterator[str]:
    """A warning for each rpm that is converted twice, and each piece of LaTeX that will print as it is written."""
    for step in template.steps:
        has_rpm = any(template.units[name].spelling in ("rpm", "rev/min") for name in names_in(step.expr))
        if has_rpm and {Constant(60.0), Constant(30.0)} & set(walk(step.expr)):
            text = f"step {step.name} seems to convert rpm, but formulas already see it in rad/s; use it as it is"
            yield template.document.locate(("steps", step.name), text)
    for place, found in find_all(template.spec, Text):
        sources = (re.sub(r"\$\$.*?\$\$", " ", source, flags=re.DOTALL) for _, source in found.versions)
        if any(maths != maths.strip() for source in sources for maths in _MATHS.findall(source)):
            yield template.document.locate(place, r"a space just inside $ keeps maths from being set; a dollar is \$")
