"""torsor preview."""

from contextlib import suppress
from typing import Annotated

import typer

from generator.cli.terminal import complete_template, next_step


def preview(
    template: Annotated[
        str | None,
        typer.Argument(help="A built-in id or a path.  [default: a gallery]", autocompletion=complete_template),
    ] = None,
    port: Annotated[
        int | None, typer.Option(min=0, max=65535, metavar="N", help="The port to serve on.  [default: a free one]")
    ] = None,
    no_browser: Annotated[bool, typer.Option("--no-browser", help="Only print the address.")] = False,
) -> None:
    """Browse the problems, or watch one as you write it.

    The page is served to this computer alone, and follows each save of the template.

    Example: torsor preview my-problem.yaml
    """
    with suppress(KeyboardInterrupt):
        from generator.preview.app import create_app
        from generator.preview.server import address_of, listening, open_browser

        with listening(create_app(template), port or 0) as server:
            print(address_of(server), flush=True)
            next_step("see the address above in your browser; press Ctrl-C here when you are done")
            if not no_browser:
                open_browser(address_of(server))
            server.serve_forever()
