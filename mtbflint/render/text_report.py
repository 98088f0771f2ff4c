"""The report for a terminal."""

import posixpath
from collections.abc import Callable, Sequence

from mtbflint import words
from mtbflint.deciding.analysis import Analysis
from mtbflint.engine.report import ClaimResult, Comparison, Finding, Report
from mtbflint.model.errors import shortened
from mtbflint.model.messages import sentences
from mtbflint.render.terminal import Page, Span
from mtbflint.wording import audit_trail, meanings, phrases, summary
from mtbflint.wording.advice import cautions
from mtbflint.wording.assumptions import ASSUMED, shown_statuses
from mtbflint.wording.claim_names import ClaimNames
from mtbflint.wording.grouping import (
    in_listed_order,
    silences,
    waiver_to_paste,
    whose,
    with_the_like,
)
from mtbflint.wording.summary import Summary

_VERDICT_STYLES = {
    "comparable": "bold green",
    "comparable_with_caveats": "bold yellow",
    "undetermined": "bold magenta",
    "not_comparable": "bold red",
}
_MARKS = {
    "fail": ("✗ {}", "red"),
    "error": ("✗ {} (error)", "red"),
    "warn": ("! {}", "yellow"),
    "waived": ("~ {} (waived)", "cyan"),
    "off": ("– {} (off)", "cyan"),
    ASSUMED: ("~ {} (assumed)", "cyan"),
    "pass": ("✓ {}", "green"),
    "not_applicable": ("– {}", "dim"),
}
_LEVEL_STYLES = {"fail": "bold red", "warn": "bold yellow", "note": "bold", "waived": "bold cyan"}
_MOST_PLACES = 4
_MANY_BIDS = 5  # past this, each warning gets a line or two, and -v gives the rest
_MOST_STANDINGS = 12
_WIDEST_FACT = 24
_STANDING_STYLES = {"met": "green", "not_met": "red", "not_shown": "yellow"}


def render(report: Report) -> str:
    page = Page()
    lay_out(report, page)
    page.errors(report.errors)
    return page.plain()


def lay_out(report: Report, page: Page, verbosity: int = 0) -> None:
    for comparison in report.comparisons:
        head = [
            (comparison.name, "bold"),
            (summary.LABELS[comparison.verdict].upper(), _VERDICT_STYLES[comparison.verdict]),
        ]
        head += [("DRAFT", "bold cyan")] if comparison.draft else []
        head += [(tally, "")] if (tally := summary.tally(comparison)) else []
        decided = comparison.settings.decided
        head += [(f"decided {decided}", "cyan")] if decided else []
        if verbosity < 0:
            page.flow(head)
            continue
        page.gap()
        page.flow(head)
        story, verbose = (
            Summary(Analysis(report, comparison), ClaimNames.by_id(comparison)),
            verbosity > 0,
        )
        if comparison.settings.title:
            page.paragraph(comparison.settings.title, style="bold")
        plain = comparison.unreadable or comparison.basis_in_force or len(comparison.judged) < 2
        page.paragraph(f"{story.headline} {story.advice}" if plain or verbose else story.advice)
        _claims(page, comparison, verbose)
        _offers(page, comparison)
        if verbose or len(comparison.judged) <= _MANY_BIDS:
            _statuses(page, report, comparison, verbose)
        _requirements(page, story, verbose)
        _groups(page, story)
        _conclusions(page, [c.text for c in story.conclusions[1:]] if verbose else story.in_brief)
        if verbose or story.analysis.prices.known:  # with prices, a decision is near
            _paragraph(page, sentences(*cautions(story.analysis, story.name)), "dim")
        _paragraph(page, story.decision, "bold")
        # Closed purchases pile up over the years, and would bury the open ones.
        if verbose or not decided or len(report.comparisons) == 1:
            _findings(page, story, verbose)
        if verbose:
            _understood(page, comparison)
        _record(page, report, comparison)
        _steps(page, story)
    if len(report.comparisons) > 1 and verbosity >= 0:
        verdicts: list[str] = [comparison.verdict for comparison in report.comparisons]
        counts = ((verdicts.count(verdict), label) for verdict, label in summary.LABELS.items())
        tally = ", ".join(f"{count:,} {label.lower()}" for count, label in counts if count)
        page.gap()
        page.paragraph(f"{len(verdicts):,} comparisons: {tally}.", style="bold")


def _claims(page: Page, comparison: Comparison, verbose: bool) -> None:
    claims = in_listed_order(comparison)
    if not claims:
        return
    recounted = any(result.restated for result in claims)

    def differs(result: ClaimResult) -> bool:
        stated = result.stated.mtbf_hours
        return bool(result.figures and phrases.estimate(result.figures) != words.hours(stated or 0))

    columns: dict[str, Callable[[ClaimResult], str]] = {
        "stated MTBF": phrases.stated_mtbf,
        "stated AFR": phrases.stated_afr,
        "failures": phrases.failures,
        "recounted" if recounted else "measured": lambda r: (
            phrases.estimate(r.figures) if r.figures and shows_estimate else ""
        ),
        f"{words.level(comparison.confidence)} range": lambda r: (
            phrases.mtbf_range(r.figures) if r.figures else ""
        ),
        "terms": lambda r: "" if r.claim.is_field else phrases.terms(r.claim),
    }
    shows_estimate = recounted or any(map(differs, claims))
    texts = {title: [text(result) for result in claims] for title, text in columns.items()}
    kept = {"claim": [result.id + (" (draft)" if result.draft else "") for result in claims]}
    kept |= {title: [t or "–" for t in column] for title, column in texts.items() if any(column)}

    def rows() -> list[Sequence[str]]:
        return [list(kept), *zip(*kept.values(), strict=True)]

    only_afr = not any(result.claim.mtbf or result.claim.fit for result in claims)
    for title in ("stated MTBF" if only_afr else "stated AFR", "terms", "measured"):
        if title in kept and page.table_width(rows()) > page.width:
            del kept[title]
    credits = [", ".join(phrases.credits(result.claim)) or "–" for result in claims]
    if "terms" not in kept and set(credits) != {"–"}:
        # With no room for all the terms, these move a figure the most.
        kept["for"] = credits
        if page.table_width(rows()) > page.width:
            del kept["for"]
    page.table(rows(), [title not in ("claim", "terms", "for") for title in kept])

    several = [result for result in claims if result.unused]
    if several and not verbose and "terms" in kept:
        who = words.listing((result.id for result in several), 3)
        page.paragraph(
            f"For {who}, the best match of several figures is used. -v shows all.", 2, "dim"
        )
        return
    for result in several:
        page.paragraph(f"{result.id}: {phrases.which_figure(result)}", 2, "dim")


def _paragraph(page: Page, text: str, style: str) -> None:
    if text:
        page.gap()
        page.paragraph(text, style=style)


def _offers(page: Page, comparison: Comparison) -> None:
    claims = in_listed_order(comparison)
    columns = {
        heading.lower(): [
            shortened(phrases.fact(result, key), _WIDEST_FACT) or "–" for result in claims
        ]
        for key, heading in phrases.FACT_HEADINGS.items()
        if any(result.claim.text(key) for result in claims)
    }
    if columns:
        rows = zip([result.id for result in claims], *columns.values(), strict=True)
        page.table([["claim", *columns], *rows], [False, *(True for _ in columns)])


def _statuses(page: Page, report: Report, comparison: Comparison, verbose: bool) -> None:
    statuses = shown_statuses(report, comparison)
    spans: list[Span] = []
    for status, (form, style) in _MARKS.items():
        rules = [rule for rule, found in statuses.items() if found == status]
        if rules and status == "not_applicable":
            rules = [f"{rule} (n/a)" for rule in rules] if verbose else [f"{len(rules)} n/a"]
        elif rules and status == "pass" and not verbose:
            rules = [words.count(len(rules), "rule passes", "rules pass")]
        spans += [(form.format(rule), style) for rule in rules]
    if comparison.judged:
        page.flow(spans, 2)


def _requirements(page: Page, story: Summary, verbose: bool) -> None:
    for text, warning, standings in story.requirements:
        page.gap()
        page.paragraph(f"Required: {text}", style="bold")
        if warning:
            page.paragraph(warning, 2, "yellow")
        shown = standings if verbose else standings[:_MOST_STANDINGS]
        for each in shown:
            label = (f"{each.status.replace('_', ' '):11}", _STANDING_STYLES[each.status])
            page.paragraph(f"{each.claim}: {each.reason}", 2, lead=label)
        if len(shown) < len(standings):
            page.paragraph(f"-v shows {len(standings) - len(shown):,} more.", 2, "dim")


def _groups(page: Page, story: Summary) -> None:
    for group in story.groups:
        page.gap()
        title = "Can be compared, provisionally" if group.provisional else "Can be compared"
        page.paragraph(f"{title}: {group.members}.", style="bold")
        page.paragraph(group.outcome, 2)
    if not story.comparison.sets_complete:
        page.paragraph("Other groups may be comparable too. Split the folder to see them.")
    if story.groups and story.analysis.left_out:
        page.paragraph(f"Left out: {words.listing(story.analysis.left_out)}.", style="bold")


def _conclusions(page: Page, texts: Sequence[str]) -> None:
    if texts:
        page.gap()
    for text in texts:
        page.paragraph(text, lead=("> ", "cyan"))


def _steps(page: Page, story: Summary) -> None:
    page.gap()
    settings = posixpath.normpath(f"{story.comparison.name}/mtbflint.yaml")
    for number, step in enumerate(story.steps):
        text = step.text
        if step.means == "requirement":
            text += " In mtbflint.yaml, add to its entry under requires:"
        elif step.lines:
            key = step.lines[0].partition(":")[0]
            is_set = getattr(story.comparison.settings, key) or any(
                earlier.lines[:1] == step.lines[:1] for earlier in story.steps[:number]
            )
            text += f" In {settings}, {f'replace {key} with' if is_set else 'add'}:"
        page.paragraph(text, lead=("Then: " if number else "Next: ", "bold"))
        # Unindented, as YAML would take the indentation for nesting.
        for line in step.lines:
            page.line((line, "cyan"))
        later = (each.command for each in story.steps[number + 1 :])
        if step.command and step.command not in later:
            page.line("      ", (step.command, "bold cyan"))


def _findings(page: Page, story: Summary, verbose: bool) -> None:
    comparison = story.comparison
    page.gap()
    if verbose:
        for finding in comparison.findings:
            _finding(page, finding, len(finding.locations))
            for number, line in enumerate(waiver_to_paste(finding)):
                if not number:
                    page.line(("  To accept this, add under waivers: in mtbflint.yaml", "dim"))
                page.line((f"  {line}", "dim"))
            page.gap()
        return
    many = len(comparison.judged) > _MANY_BIDS
    told = with_the_like((f for f in comparison.findings if f.counts), 2 if many else 3)
    for finding, others in told:
        if finding.kind != "undisclosed" and many and finding.level == "warn" and finding.claims:
            who = f"{story.name.group(finding.claims, 2)}: " if whose(finding) else ""
            text = f"{finding.rule}: {who}{finding.summary}{_likewise(others)}"
            page.paragraph(text, lead=("warn  ", _LEVEL_STYLES["warn"]))
        elif finding.kind != "undisclosed":
            _finding(
                page, finding, _MOST_PLACES if len(finding.claims) <= _MOST_PLACES else 1, others
            )
    likewise = {(f.key, f.summary): others for f, others in told}
    for names, own in silences(finding for finding, _ in told):
        first = story.analysis.results[names[0]]
        who = story.name.any_of(names)
        who = f"{first.observer or first.vendor} ({first.path})" if len(names) == 1 else who
        page.paragraph(f"Not disclosed by {who}:", style="bold")
        for finding in own:
            lead = (f"{finding.level}  ", _LEVEL_STYLES[finding.level])
            text = f"{finding.summary} ({finding.key})"
            page.paragraph(
                text + _likewise(likewise[finding.key, finding.summary], "."), 2, lead=lead
            )


def _likewise(others: Sequence[str], before: str = "") -> str:
    return f"{before} Likewise {words.listing(others, 3)}." if others else ""


def _finding(page: Page, finding: Finding, most_places: int, others: Sequence[str] = ()) -> None:
    level = "waived" if finding.waived else finding.level
    places = [f"{place.path}:{place.line}:{place.column}" for place in finding.locations]
    if len(places) > most_places > 1:
        places[most_places - 1 :] = [f"and {len(places) - most_places + 1:,} more places"]
    head = [(level, _LEVEL_STYLES[level]), (finding.rule, "bold")]
    where = [(place, "dim") for place in places[:most_places]]
    page.flow(head + where if len(where) == 1 else head)
    page.paragraph(whose(finding, 4) + finding.text + _likewise(others), 2)
    if len(where) > 1:
        page.flow(where, 2)


def _understood(page: Page, comparison: Comparison) -> None:
    for result in comparison.judged:
        found = meanings.condensed(result.claim)
        page.gap()
        page.line((f"Understood from {result.id}", "bold"), "" if found else ": no answers")
        for key, meaning, typed in found:
            page.paragraph(f"{key}: {meaning}" + (f" ({typed})" if typed else ""), 2)
        for other in result.unused:
            apart = meanings.differences(other, result.claim)
            page.paragraph(f"not used, {phrases.figure_name(other)}: {apart}", 2, "dim")


def _record(page: Page, report: Report, comparison: Comparison) -> None:
    rejected = [f"Rejected: {r.id}. {r.rejected}" for r in comparison.claims if r.rejected]
    lines = [
        *rejected,
        *audit_trail.waiver_lines(comparison),
        *audit_trail.relaxations(report, comparison),
    ]
    lines += filter(None, [audit_trail.passed_over(comparison)])
    if lines:
        page.gap()
    for line in lines:
        page.paragraph(line, lead=("* ", "cyan"))
