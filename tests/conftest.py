"""Fixtures that several stages' tests share."""

import os
import shutil
import subprocess
import sys

import pytest
from hypothesis import HealthCheck, settings

settings.register_profile(
    "seeded", derandomize=True, deadline=None, database=None, suppress_health_check=[HealthCheck.too_slow]
)
settings.load_profile("seeded")

BROWSERS = ("chromium", "chromium-browser", "google-chrome", "chrome", "msedge")


@pytest.fixture(scope="session")
def browser():
    """Headless Chromium, from TORSOR_BROWSER or the PATH. Without one the test is skipped, except in CI."""
    from playwright.sync_api import sync_playwright

    path = os.environ.get("TORSOR_BROWSER") or next(filter(None, map(shutil.which, BROWSERS)), None)
    if path is None:
        (pytest.fail if os.environ.get("CI") else pytest.skip)("no Chromium on the PATH; set TORSOR_BROWSER")
    with sync_playwright() as playwright:
        running = playwright.chromium.launch(executable_path=path, args=["--disable-gpu", "--disable-quic"])
        yield running
        running.close()


@pytest.fixture
def page(browser):
    """A fresh browser tab."""
    context = browser.new_context()
    yield context.new_page()
    context.close()


@pytest.fixture
def torsor(tmp_path):
    """Runs the command in an empty folder, and fails on a traceback or an unexpected exit status."""

    def run(*arguments, status=0, **options):
        command = [sys.executable, "-m", "generator", *map(str, arguments)]
        done = subprocess.run(command, cwd=tmp_path, capture_output=True, encoding="utf-8", timeout=300, **options)
        assert "Traceback" not in done.stderr, done.stderr
        assert done.returncode == status, done.stderr
        return done

    return run
