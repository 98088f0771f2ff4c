"""Keeps the first page to one page."""

import re
from typing import NamedTuple

from mtbflint.wording.report_view import ReportView

# The last are the first to go, and the first three always stay.
_EVERY_KIND = (
    *("open_terms", "field_data", "order_holds"),
    *("stake", "evidence_needed", "nearest", "scale"),
)


class Fit(NamedTuple):
    """How much of each part the first page shows. The rest is on the pages behind it."""

    density: str
    lines: float  # the most that fit, as `_height` counts them
    letters_a_line: int
    points: int
    letters: int
    standings: int
    conclusions: tuple[str, ...]
    table_rows: int
    chart_rows: int


# Tried in turn. The numbers were found by printing on A4 and on Letter.
_FITS = (
    Fit("roomy", 45, 84, 3, 360, 6, _EVERY_KIND, 8, 12),
    Fit("snug", 52, 96, 3, 360, 6, _EVERY_KIND, 8, 16),
    Fit("dense", 64, 112, 3, 360, 8, _EVERY_KIND, 10, 24),
    Fit("dense", 64, 112, 2, 260, 5, _EVERY_KIND[:5], 8, 18),
    Fit("dense", 64, 112, 2, 200, 3, _EVERY_KIND[:4], 5, 10),
    Fit("dense", 64, 112, 2, 200, 0, _EVERY_KIND[:4], 10, 0),
    Fit("dense", 64, 112, 1, 160, 0, _EVERY_KIND[:3], 4, 0),
)


def _height(view: ReportView, fit: Fit) -> float:
    """In lines of text. It follows first_page.html.j2."""
    story, most = view.summary, fit.points
    groups, needs = story.groups[:most], story.requirements[:most]
    reasons = view.failures or view.caveats
    texts = [
        *(
            text
            for group in groups
            for text in (group.members + " " * 55 * group.provisional, group.outcome)
        ),
        *(
            text
            for kind in fit.conclusions
            for text in story.concluded(kind)[: most - 1 or 1]
            if text in story.in_brief
        ),
        *(text[: fit.letters] for text in reasons[:most]),
        *(f"{view.name(r.id)[:60]} {r.rejected}"[:230] for r in view.rejected[:most]),
        *(text[: fit.letters] for text in (view.waivers + view.relaxations)[: most - 1]),
        *(need.text + need.warning for need in needs),
        " ".join(text[: fit.letters] for text in view.cautions),
        " ".join(step.text[: fit.letters] for step in story.steps[: most + 1]),
    ]
    for need in needs:
        if len(need.standings) > fit.standings:
            texts += ["x" * fit.letters] * len({each.status for each in need.standings}) + [""]
        else:
            texts += (
                f"{view.name(s.claim)[:60]} {s.label} {s.reason[: fit.letters]}"
                for s in need.standings
            )
    width = fit.letters_a_line
    lines = sum(1.2 + min(len(text), fit.letters + 160) // width for text in texts)
    lines += 2 * (min(len(view.title), 140) // 50) + 1.3 * (
        1 + min(len(story.advice), fit.letters + 320) // width
    )
    lines += 11 + (len(reasons) > most) + 2 * (not groups) + 2 * bool(view.departures) + len(needs)
    lines += len(story.concluded("field_data")) > (most - 1 or 1)
    if view.unlike:
        rows = view.unlike.rows[: fit.table_rows]
        lines += 4 + sum(
            1.4 if sum(len(cell.text) for cell in row) < width - 15 else 2.4 for row in rows
        )
    if view.chart and fit.chart_rows:
        count = min(len(view.chart.rows), fit.chart_rows)
        lines += 7.5 + count * (1.1 if count > 5 else 2.5)
    return lines


def fit(view: ReportView) -> Fit:
    return next((each for each in _FITS if _height(view, each) <= each.lines), _FITS[-1])


def clip(text: str, most: int) -> str:
    text = re.sub(r"(?<=[0-9]) (?=°C|%|h\b)", "\N{NO-BREAK SPACE}", text)
    return (
        text
        if len(text) <= most
        else re.sub(r"[ ,;:]+\S{0,20}$", "", text[:most])[: most - 1] + "…"
    )


def elide(name: str, most: int) -> str:
    """Long names often differ only at their ends."""
    return name if len(name) <= most else f"{name[: most // 2]}…{name[1 - most // 2 :]}"
