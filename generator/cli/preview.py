"""torsor preview."""


def preview() -> None:
    """Not written yet."""
    raise NotImplementedError
