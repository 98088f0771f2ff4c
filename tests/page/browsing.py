"""Opens a page as a buyer does: alone in a folder, from disk, with no network."""

import shutil
from contextlib import contextmanager
from pathlib import Path

from support import ROOT, program, succeed

PAGE = ROOT / "dist" / "mtbflint.html"
LAPTOP = {"width": 1366, "height": 768}
PATIENCE_MS = 60_000
OVERHANG = "document.documentElement.scrollWidth - document.documentElement.clientWidth"


def built_page():
    """The page, brought up to date. Without Node the test is skipped, but in CI it fails."""
    program("npm")
    succeed(program("make"), "page", cwd=ROOT)
    return PAGE


@contextmanager
def opened(browser, file, folder, before=None, **options):
    """A tab that must end with no request made and nothing logged.

    `before` is given the tab while it is still blank, and `options` go to `new_context`.
    """
    Path(folder).mkdir(parents=True, exist_ok=True)
    address = Path(shutil.copy(file, folder)).resolve().as_uri()
    requests, complaints = [], []
    options = {"offline": True, "accept_downloads": True, "viewport": LAPTOP, **options}
    with browser.new_context(**options) as context:
        context.set_default_timeout(PATIENCE_MS)
        context.on("request", lambda request: requests.append(request.url))
        tab = context.new_page()
        tab.on("console", lambda message: complaints.append(f"{message.type}: {message.text}"))
        tab.on("pageerror", lambda error: complaints.append(f"uncaught: {error}"))
        tab.on("crash", lambda _: complaints.append("the tab crashed"))
        if before:
            before(tab)
        tab.goto(address)
        yield tab
    assert [url for url in requests if not url.startswith((address, "blob:", "data:"))] == []
    assert complaints == []


def downloaded(tab, action):
    """The name and content of the file that `action()` makes the page offer."""
    with tab.expect_download() as offer:
        action()
    return offer.value.suggested_filename, Path(offer.value.path()).read_bytes()
