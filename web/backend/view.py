"""All that the script draws for a purchase."""

import posixpath
from collections.abc import Sequence
from typing import Any

from mtbflint.model.errors import InputError
from mtbflint.model.names import synonyms_of
from web.backend.bids import Bid, read_bids
from web.backend.buying import buying_form
from web.backend.fields import FieldFaults
from web.backend.grid import BidGrid, checklist_groups
from web.backend.mends import for_the_page
from web.backend.purchase import Purchase
from web.backend.verdict import verdict


def view_of(purchase: Purchase) -> dict[str, Any]:
    report = purchase.judged()
    comparison = next(iter(report.comparisons), None)
    synonyms = synonyms_of(comparison.settings.synonyms if comparison else ())
    # A file that the settings exclude is neither of these.
    checked = {*(e.path for e in report.errors)}
    checked |= {result.path for result in comparison.claims} if comparison else set()
    bids: list[Bid] = []
    shown: set[InputError] = set()
    for path in (path for path in purchase.claim_paths if path in checked):
        own, at_cells = read_bids(purchase, path, synonyms)
        bids += own
        shown.update(at_cells)
    in_settings = FieldFaults(e for e in report.errors if e.path == purchase.settings_path)
    form = buying_form(purchase, comparison, in_settings)
    elsewhere = [e for e in report.errors if e.path != purchase.settings_path and e not in shown]
    grid = BidGrid(bids, comparison)
    return {
        "rows": grid.rows(),
        "bids": list(grid.columns()),
        "checklist": checklist_groups(),
        "buying": form,
        "errors": len(report.errors),
        "brokenFiles": _broken_files([*in_settings.left, *elsewhere]),
        "verdict": verdict(report, comparison) if comparison else None,
    }


def _broken_files(errors: Sequence[InputError]) -> list[dict[str, Any]]:
    lines: dict[str, list[str]] = {}
    for error in errors:
        where = f"Line {error.line}: " if error.line else ""
        lines.setdefault(error.path, []).append(where + for_the_page(error.message))
    return [
        {"path": path, "name": posixpath.basename(path), "faults": own}
        for path, own in lines.items()
    ]
