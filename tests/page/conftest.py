from contextlib import ExitStack

import pytest

from browsing import PATIENCE_MS, built_page, opened
from support import library, program


@pytest.fixture(scope="session")
def page_file():
    return built_page()


# Not for the whole session, as only one Playwright can run at a time and other folders start one.
@pytest.fixture(scope="module")
def browser():
    path = program("chromium", "chromium-browser", "google-chrome")
    api = library("playwright.sync_api")
    api.expect.set_options(timeout=PATIENCE_MS / 2)
    with api.sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=path)


@pytest.fixture
def open_tab(page_file, browser, tmp_path_factory):
    """Opens the page with other options: `open_tab(color_scheme="dark")`."""
    with ExitStack() as tabs:

        def open_one(file=page_file, **options):
            folder = tmp_path_factory.mktemp("mail")
            return tabs.enter_context(opened(browser, file, folder, **options))

        yield open_one


@pytest.fixture
def tab(open_tab):
    return open_tab()
