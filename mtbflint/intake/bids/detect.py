"""Whether a file holds a table of bids, and on which sheet or with which delimiter."""

import zipfile
from collections import deque
from collections.abc import Mapping

from mtbflint.intake.bids.cells import MOST_ROWS, read_rows
from mtbflint.intake.bids.headers import BARE_RATE, is_called
from mtbflint.intake.bids.layout import Layout, layouts
from mtbflint.intake.tabular.text_rows import Grid
from mtbflint.model.claim import FIGURES
from mtbflint.model.errors import Unreadable, quote, suggest


def _is_workbook(path: str) -> bool:
    try:
        with zipfile.ZipFile(path) as archive:
            return any(name.startswith("xl/") for name in archive.namelist())
    except (zipfile.BadZipFile, OSError, ValueError, NotImplementedError):
        return False


def _is_pdf(path: str) -> bool:
    with open(path, "rb") as file:
        return file.read(5) == b"%PDF-"


def find_table(grid: Grid, chosen: Mapping[str, str]) -> tuple[str, Layout] | None:
    """The delimiter or sheet that holds the table, and its layout."""
    named = grid.path.lower().endswith((".csv", ".tsv", ".xlsx"))
    if grid.form == "parquet" or (grid.form == "xlsx" and not (named or _is_workbook(grid.path))):
        return None
    if not named and _is_pdf(grid.path):
        return None
    best: dict[str, Layout] = {}
    texts: dict[str, None] = {}
    too_long = set()
    for part in grid.parts():
        rows = read_rows(grid, part)
        if len(rows) > MOST_ROWS:
            too_long.add(part)
        if rows and len(rows[0]) > 1:
            texts |= {
                c.text: None for n, row in enumerate(rows) for c in row[: 6 if n > 50 else None]
            }
        if options := [each for each in layouts(rows, chosen) if _is_table(each, named)]:
            best[part] = max(options, key=lambda each: each.merit)
    if not best:
        if named:
            _require_chosen(chosen, list(texts))
        return None
    part = max(best, key=lambda each: best[each].merit)
    _require_chosen(chosen, [header.text for header in best[part].headers])
    if part in too_long:
        raise Unreadable(f"The table is past the limit of {MOST_ROWS:,} rows. Split it.")
    if grid.form == "csv":
        deque(grid.all_rows(part), maxlen=0)  # a broken quote must not just end the table
    elif twins := [p for p in best if p != part and best[p].has_figure and _has_vendors(best[p])]:
        raise Unreadable(
            f"The sheets {quote(part)} and {quote(twins[0])} both hold a table of bids. Put the "
            "bids on one sheet, or save each sheet as a file of its own."
        )
    return part, best[part]


def _has_vendors(layout: Layout) -> bool:
    return "vendor" in layout.keys or layout.heads is not None


def _is_table(layout: Layout, named: bool) -> bool:
    if not named:
        return layout.has_figure and "vendor" in layout.keys
    if not layout.has_figure:
        return "vendor" in layout.keys
    first = next(header for header in layout.headers if header.text)
    return _has_vendors(layout) or (layout.by_row and first.key not in FIGURES and _is_list(layout))


def _is_list(layout: Layout) -> bool:
    """Whether numbers stand under a figure's header, although no header says whose they are."""
    at = next(at for at, header in enumerate(layout.headers) if header.key in FIGURES)
    return any(line[at].text.lstrip("<>=~≥ ")[:1].isdigit() for line in layout.lines)


def _require_chosen(chosen: Mapping[str, str], texts: list[str]) -> None:
    for key, wanted in chosen.items():
        if wanted and not any(is_called(text, wanted) for text in texts):
            mend = suggest(wanted, [text[:60] for text in texts if text] or ["(none)"])
            name = key.rpartition(".")[2]
            raise Unreadable(f"--column {name}: no header is called {quote(wanted)}. {mend}")


def require_roles(layout: Layout) -> None:
    row = layout.labels[0].row
    if not layout.has_figure:
        near = next((header for header in layout.headers if header.unknown), None)
        if near and near.unknown == BARE_RATE:
            raise Unreadable(
                f"{quote(near.text)} is in no unit that is known. Head it AFR (%), FIT or Failure "
                "rate (per million hours), whichever its figures are.",
                row,
            )
        why = f": {quote(near.text)} also says {quote(near.unknown)}" if near else ""
        raise Unreadable(
            f"No {layout.across} is plainly the vendor's MTBF, AFR or FIT{why}. "
            "Say which one is with --column mtbf=HEADER.",
            row,
        )
    if not _has_vendors(layout):
        mend = "Add one, or say which it is with --column vendor=HEADER."
        raise Unreadable(f"No {layout.across} names the vendors. {mend}", row)
