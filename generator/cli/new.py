"""torsor new."""


def new() -> None:
    """Not written yet."""
    raise NotImplementedError
