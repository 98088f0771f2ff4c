"""Times `mtbflint import` on a long PDF, on six short ones, and on documents that grow tenfold."""

import random
import sys
import tempfile
import zipfile
from collections.abc import Callable, Container
from pathlib import Path

from reportlab.pdfgen.canvas import Canvas

from benchmarks.timing import BIN, hold_to, race
from mtbflint.reading.claims import read_claim_file

PAGES, SHEET_PAGES = 50, 8
Target = tuple[str, float, float]
_BARE = """import sys, pypdfium2
for path in sys.argv[1:]:
    for page in pypdfium2.PdfDocument(path):
        page.get_textpage().get_text_range()
"""
_LABELS = ("Output voltage", "Ripple and noise", "Hold-up time", "Inrush current", "Efficiency")
_PROSE = "the supply is mounted on a rail with free air above and below it at rated load"


def write_manual(path: Path, naming_mtbf: Container[int], pages: int = PAGES) -> None:
    """Each page has 40 lines of prose and 30 of a table: about 6,500 letters."""
    rng, canvas = random.Random(1), Canvas(str(path), invariant=1)
    for page in range(1, pages + 1):
        rows = [[" ".join(rng.choices(_PROSE.split(), k=28)).capitalize() + "."] for _ in range(40)]
        rows += [
            [rng.choice(_LABELS), *(f"{rng.randrange(400)} V at 25 °C" for _ in range(3))]
            for _ in range(30)
        ]
        if page in naming_mtbf:
            rows[20] = ["The MTBF is stated in the chapter on reliability."]
        if page == pages // 2:
            rows[55] = ["MTBF", "700,000 h", "Telcordia SR-332, 25 °C"]
        canvas.setFont("Helvetica", 8)
        for line, row in enumerate(rows):
            for column, text in enumerate(row):
                canvas.drawString(40 + 130 * column, 800 - 11 * line, text)
        canvas.showPage()
    canvas.save()


def _paragraphs(size: int) -> list[tuple[str, str]]:
    """Each text with its raised mark: `size` figures, and 200 numbered notes after each."""
    notes = [(f"{number % 9 + 1} {_PROSE.capitalize()}.", "") for number in range(200)]
    figures = ((f"MTBF: 700,000 h at {at} °C", str(at % 9 + 1)) for at in range(size))
    return [paragraph for figure in figures for paragraph in (figure, *notes)]


def write_page(path: Path, size: int) -> None:
    body = "".join(f"<p>{text}<sup>{mark}</sup></p>" for text, mark in _paragraphs(size))
    path.write_text(f"<!doctype html><style>p {{color: gray}}</style>{body}", "utf-8")


def write_word(path: Path, size: int) -> None:
    raised = '<rPr><vertAlign val="superscript"/></rPr>'
    body = "".join(
        f"<p><r><t>{text}</t></r><r>{raised}<t>{mark}</t></r></p>"
        for text, mark in _paragraphs(size)
    )
    with zipfile.ZipFile(path, "w") as archive:
        archive.writestr("word/document.xml", f"<document><body>{body}</body></document>")


def _importing(*files: str) -> list[str | Path]:
    return [BIN / "mtbflint", "import", *files, "-o", "claims/", "--force"]


def _require_figures(folder: Path, *files: str) -> None:
    for file in files:
        (claim,) = read_claim_file(str(folder / "claims" / f"{Path(file).stem}.yaml")).claims
        if claim.mtbf != 700_000:
            raise SystemExit(f"The figure in {file} was not found.")


def long_manual(folder: Path) -> list[Target]:
    cases = {"one": range(0), "every": range(1, PAGES + 1)}
    for name, pages in cases.items():
        write_manual(folder / f"{name}.pdf", pages)
    costs = race({f"MTBF on {name} page": _importing(f"{name}.pdf") for name in cases}, folder, 3)
    _require_figures(folder, *cases)
    print(f"| import, {PAGES} pages | CPU | Wall | Memory |\n|---|---|---|---|")
    for name, cost in costs.items():
        print(f"| {name} | {cost.cpu:.2f} s | {cost.wall:.2f} s | {cost.megabytes:.0f} MB |")
    return [(f"{name}, seconds", cost.wall, 3) for name, cost in costs.items()]


def six_sheets(folder: Path) -> list[Target]:
    files = [f"sheet-{number}.pdf" for number in range(6)]
    for file in files:
        write_manual(folder / file, (), SHEET_PAGES)
    extracting: list[str | Path] = [sys.executable, "-c", _BARE, *files]
    commands = {"import": _importing(*files), "bare": extracting}
    own, bare = race(commands, folder, 9).values()
    _require_figures(folder, *files)
    print(f"\nSix PDFs take {own.cpu:.2f} s of CPU, and their bare text takes {bare.cpu:.2f} s.")
    return [("Six PDFs, × their bare text", own.cpu / bare.cpu, 3.5)]


def tenfold(folder: Path) -> list[Target]:
    writers: dict[str, Callable[[Path, int], None]] = {
        "html": write_page,
        "docx": write_word,
        "pdf": lambda path, size: write_manual(path, range(size + 1), size),
    }
    targets: list[Target] = []
    print("\n| Kind | CPU | Ten times the input |\n|---|---|---|")
    for kind, write in writers.items():
        sizes = {f"{kind}-{size}.{kind}": size for size in (9, 90)}
        for file, size in sizes.items():
            write(folder / file, size)
        small, large = race({file: _importing(file) for file in sizes}, folder, 3).values()
        _require_figures(folder, *sizes)
        print(f"| {kind} | {small.cpu:.2f} s | {large.cpu:.2f} s |")
        targets.append((f"Ten times the {kind}, × the CPU", large.cpu / small.cpu, 12))
    return targets


def main() -> None:
    with tempfile.TemporaryDirectory() as scratch:
        folder = Path(scratch)
        hold_to([*long_manual(folder), *six_sheets(folder), *tenfold(folder)])


if __name__ == "__main__":
    main()
