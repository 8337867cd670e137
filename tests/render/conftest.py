"""Both engines, and documents that strain them."""

from functools import cache

import pytest

from generator.record.model import Look
from generator.render.engines import start_engine


@cache
def _started(name):
    return start_engine(name, Look())


@pytest.fixture(params=["weasyprint", "typst"], scope="session")
def engine_name(request):
    return request.param


@pytest.fixture(scope="session")
def engine(engine_name):
    return _started(engine_name)
