"""Takes the README's picture of the page, with a sample data sheet open to be confirmed."""

import io
import shutil
from pathlib import Path

from PIL import Image
from playwright.sync_api import sync_playwright

_COLOURS = 128  # enough for text on flat ground, at a third of the size


def main() -> None:
    chromium = shutil.which("chromium") or shutil.which("chromium-browser")
    if not chromium:
        raise SystemExit("Chromium is not on PATH. Install it, and try again.")
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=chromium, args=["--disable-lcd-text"])
        tab = browser.new_page(
            viewport={"width": 1280, "height": 760}, color_scheme="light", reduced_motion="reduce"
        )
        tab.goto(Path("dist/mtbflint.html").resolve().as_uri())
        tab.get_by_role("button", name="sample data sheets").click()
        tab.wait_for_selector(".page:not([data-busy]) table")
        tab.get_by_role("button", name="Check and confirm").first.click()
        tab.wait_for_selector("dialog mark")
        tab.mouse.move(0, 0)
        picture = Image.open(io.BytesIO(tab.screenshot()))
    few = picture.convert("RGB").quantize(_COLOURS, Image.Quantize.MAXCOVERAGE)
    few.save("docs/page.png", optimize=True)


if __name__ == "__main__":
    main()
