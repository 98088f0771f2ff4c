"""Takes the README's picture: the first printed page of the UPS tender's report."""

import shutil
from datetime import date

from playwright.sync_api import sync_playwright

import mtbflint
from mtbflint.render import render

_A4_WIDTH = 794  # in CSS pixels


def main() -> None:
    chromium = shutil.which("chromium") or shutil.which("chromium-browser")
    if not chromium:
        raise SystemExit("Chromium is not on PATH. Install it, and try again.")
    # A fixed date, so that the picture changes only when the report does.
    report = mtbflint.check("samples/ups-tender", today=date(2026, 12, 21))
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=chromium)
        page = browser.new_page(
            viewport={"width": _A4_WIDTH, "height": 1123}, device_scale_factor=1.5
        )
        page.emulate_media(media="print")
        page.set_content(render(report, "html"))
        page.add_style_tag(content=".first { padding: 12mm 14mm; background: white; }")
        page.locator(".first").screenshot(path="docs/first-page.png")


if __name__ == "__main__":
    main()
