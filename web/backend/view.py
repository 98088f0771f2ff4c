"""All that the script draws for a purchase."""

import posixpath
from collections.abc import Sequence
from typing import Any

from mtbflint.engine.report import ClaimResult, Comparison, Report
from mtbflint.model.errors import InputError
from mtbflint.model.languages import ENGLISH, Language
from mtbflint.model.names import synonyms_of
from mtbflint.wording.suggested_settings import settlements
from web.backend.bids import Bid, faulty_bids, judged_bids
from web.backend.buying import buying_form
from web.backend.fields import FieldFaults, with_line
from web.backend.grid import BidGrid, checklist_groups
from web.backend.purchase import Purchase
from web.backend.verdict import verdict


def view_of(purchase: Purchase, language: Language = ENGLISH) -> dict[str, Any]:
    report = purchase.judged()
    comparison = next(iter(report.comparisons), None)
    bids, shown = _bids(purchase, report, comparison)
    # What the buyer can settle for every bid at once is asked once, and not of each.
    settled = settlements(comparison) if comparison else ()
    blanks = {key: suggestion for each in settled for key, suggestion in each.blanks.items()}
    in_settings = FieldFaults(e for e in report.errors if e.path == purchase.settings_path)
    form = buying_form(purchase, comparison, bids, blanks, in_settings)
    elsewhere = [e for e in report.errors if e.path != purchase.settings_path and e not in shown]
    grid = BidGrid(bids, comparison, blanks)
    return {
        "rows": grid.rows(),
        "bids": list(grid.columns()),
        "checklist": checklist_groups(),
        "buying": form,
        "errors": len(report.errors),
        "brokenFiles": _broken_files([*in_settings.left, *elsewhere]),
        "verdict": verdict(report, comparison, blanks, language) if comparison else None,
    }


def _bids(
    purchase: Purchase, report: Report, comparison: Comparison | None
) -> tuple[list[Bid], set[InputError]]:
    """The bids, and the faults that their cells show. A file that the settings exclude has none."""
    synonyms = synonyms_of(comparison.settings.synonyms if comparison else ())
    faulty = {error.path for error in report.errors}
    results: dict[str, list[ClaimResult]] = {}
    for result in comparison.claims if comparison else ():
        results.setdefault(result.path, []).append(result)
    bids: list[Bid] = []
    shown: set[InputError] = set()
    for path in purchase.claim_paths:
        if path in faulty:
            own, at_cells = faulty_bids(purchase, path, synonyms)
            bids += own
            shown.update(at_cells)
        elif path in results:
            bids += judged_bids(purchase, path, results[path])
    return bids, shown


def _broken_files(errors: Sequence[InputError]) -> list[dict[str, Any]]:
    lines: dict[str, list[str]] = {}
    for error in errors:
        lines.setdefault(error.path, []).append(with_line(error))
    return [
        {"path": path, "name": posixpath.basename(path), "faults": own}
        for path, own in lines.items()
    ]
