"""Keep the garbage collector from searching in vain."""

import atexit
import gc
from collections.abc import Iterator
from contextlib import contextmanager


@contextmanager
def collecting(is_wanted: bool) -> Iterator[None]:
    """Where many objects are made and all stay alive, searching them for cycles can take a third of the time."""
    was_enabled = gc.isenabled()
    (gc.enable if is_wanted else gc.disable)()
    try:
        yield
    finally:
        (gc.enable if was_enabled else gc.disable)()


def collect_rarely() -> None:
    """For a process of our own, whose libraries and caches make many long-lived objects and few cycles."""
    gc.set_threshold(50_000, 20, 20)
    atexit.register(gc.freeze)  # or the last searches would hold up its end by a second
