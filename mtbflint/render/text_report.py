"""The report for a terminal."""

import posixpath
from collections.abc import Callable, Mapping, Sequence

from mtbflint import words
from mtbflint.deciding.analysis import Analysis
from mtbflint.engine.report import ClaimResult, Comparison, Finding, Report
from mtbflint.model.errors import shortened
from mtbflint.model.messages import Template, joined, lowered, restyled, say, sentences, translated
from mtbflint.render.terminal import Page, Span
from mtbflint.wording import audit_trail, meanings, phrases, summary
from mtbflint.wording.advice import cautions
from mtbflint.wording.assumptions import ASSUMED, shown_statuses
from mtbflint.wording.claim_names import ClaimNames
from mtbflint.wording.grouping import (
    in_listed_order,
    needs_names,
    silences,
    waiver_to_paste,
    with_names,
    with_the_like,
)
from mtbflint.wording.phrases import labelled
from mtbflint.wording.summary import Summary

_VERDICT_STYLES = {
    "comparable": "bold green",
    "comparable_with_caveats": "bold yellow",
    "undetermined": "bold magenta",
    "not_comparable": "bold red",
}
_MARKS = {
    "fail": (Template("✗ {rule}"), "red"),
    "error": (Template("✗ {rule} (error)"), "red"),
    "warn": (Template("! {rule}"), "yellow"),
    "waived": (Template("~ {rule} (waived)"), "cyan"),
    "off": (Template("– {rule} (off)"), "cyan"),
    ASSUMED: (Template("~ {rule} (assumed)"), "cyan"),
    "pass": (Template("✓ {rule}"), "green"),
    "not_applicable": (Template("– {rule}"), "dim"),
}
_LEVELS = {level: lowered(name) for level, name in summary.LEVELS.items()}
_OPEN_LEVELS = {level: _LEVELS[level] for level in ("fail", "warn")}
_LEVEL_STYLES = {"fail": "bold red", "warn": "bold yellow", "note": "bold", "waived": "bold cyan"}
_CLAIM, _TERMS = lowered(say("Claim")), lowered(say("Terms"))
_MTBF, _AFR = lowered(say("Stated MTBF")), lowered(say("Stated AFR"))
_MEASURED, _FOR = say("measured"), say("for")
_MOST_PLACES = 4
_MANY_BIDS = 5  # past this, each warning gets a line or two, and -v gives the rest
_MOST_STANDINGS = 12
_WIDEST_FACT = 24
_STANDINGS = {"met": say("met"), "not_met": say("not met"), "not_shown": say("not shown")}
_STANDING_STYLES = {"met": "green", "not_met": "red", "not_shown": "yellow"}


def render(report: Report) -> str:
    page = Page()
    lay_out(report, page)
    page.errors(report.errors)
    return page.plain()


def lay_out(report: Report, page: Page, verbosity: int = 0) -> None:
    for comparison in report.comparisons:
        page.language = report.language(comparison)
        head = [
            (comparison.name, "bold"),
            (
                restyled(summary.LABELS[comparison.verdict], str.upper),
                _VERDICT_STYLES[comparison.verdict],
            ),
        ]
        head += [(say("DRAFT"), "bold cyan")] if comparison.draft else []
        head += [(tally, "")] if (tally := summary.tally(comparison)) else []
        decided = comparison.settings.decided
        head += [(say("decided {day}", day=decided), "cyan")] if decided else []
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
        page.paragraph(
            sentences(story.headline, story.advice) if plain or verbose else story.advice
        )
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
    page.language = report.language()
    if len(report.comparisons) > 1 and verbosity >= 0:
        verdicts: list[str] = [comparison.verdict for comparison in report.comparisons]
        counts = ((verdicts.count(verdict), label) for verdict, label in summary.LABELS.items())
        tally = joined(
            say("{count:,} {label}", count=count, label=restyled(label, str.lower))
            for count, label in counts
            if count
        )
        page.gap()
        page.paragraph(
            say("{count:,} comparisons: {tally}.", count=len(verdicts), tally=tally), style="bold"
        )


def _claims(page: Page, comparison: Comparison, verbose: bool) -> None:
    claims = in_listed_order(comparison)
    if not claims:
        return
    recounted = any(result.restated for result in claims)

    def differs(result: ClaimResult) -> bool:
        stated = result.stated.mtbf_hours
        return bool(result.figures and phrases.estimate(result.figures) != words.hours(stated or 0))

    columns: dict[str, Callable[[ClaimResult], str]] = {
        _MTBF: phrases.stated_mtbf,
        _AFR: phrases.stated_afr,
        lowered(say("Failures")): phrases.failures,
        say("recounted") if recounted else _MEASURED: lambda r: (
            phrases.estimate(r.figures) if r.figures and shows_estimate else ""
        ),
        say("{level} range", level=words.level(comparison.confidence)): lambda r: (
            phrases.mtbf_range(r.figures) if r.figures else ""
        ),
        _TERMS: lambda r: "" if r.claim.is_field else phrases.terms(r.claim),
    }
    shows_estimate = recounted or any(map(differs, claims))
    texts = {title: [text(result) for result in claims] for title, text in columns.items()}
    ids = [say("{name} (draft)", name=r.id) if r.draft else r.id for r in claims]
    kept: dict[str, list[str]] = {_CLAIM: ids}
    kept |= {title: [t or "–" for t in column] for title, column in texts.items() if any(column)}

    def rows() -> list[Sequence[str]]:
        return [list(kept), *zip(*kept.values(), strict=True)]

    only_afr = not any(result.claim.mtbf or result.claim.fit for result in claims)
    for title in (_MTBF if only_afr else _AFR, _TERMS, _MEASURED):
        if title in kept and page.table_width(rows()) > page.width:
            del kept[title]
    credits = [joined(phrases.credits(result.claim)) or "–" for result in claims]
    if _TERMS not in kept and set(credits) != {"–"}:
        # With no room for all the terms, these move a figure the most.
        kept[_FOR] = credits
        if page.table_width(rows()) > page.width:
            del kept[_FOR]
    page.table(rows(), [title not in (_CLAIM, _TERMS, _FOR) for title in kept])

    several = [result for result in claims if result.unused]
    if several and not verbose and _TERMS in kept:
        who = words.listing((result.id for result in several), 3)
        page.paragraph(
            say("For {who}, the best match of several figures is used. -v shows all.", who=who),
            2,
            "dim",
        )
        return
    for result in several:
        page.paragraph(labelled(result.id, phrases.which_figure(result)), 2, "dim")


def _paragraph(page: Page, text: str, style: str) -> None:
    if text:
        page.gap()
        page.paragraph(text, style=style)


def _offers(page: Page, comparison: Comparison) -> None:
    claims = in_listed_order(comparison)
    columns = {
        lowered(heading): [
            shortened(translated(phrases.fact(result, key), page.language), _WIDEST_FACT) or "–"
            for result in claims
        ]
        for key, heading in phrases.FACT_HEADINGS.items()
        if any(result.claim.text(key) for result in claims)
    }
    if columns:
        rows = zip([result.id for result in claims], *columns.values(), strict=True)
        page.table([[_CLAIM, *columns], *rows], [False, *(True for _ in columns)])


def _statuses(page: Page, report: Report, comparison: Comparison, verbose: bool) -> None:
    statuses = shown_statuses(report, comparison)
    spans: list[Span] = []
    for status, (form, style) in _MARKS.items():
        rules = [rule for rule, found in statuses.items() if found == status]
        if rules and status == "not_applicable":
            rules = (
                [say("{rule} (n/a)", rule=rule) for rule in rules]
                if verbose
                else [say("{count} n/a", count=len(rules))]
            )
        elif rules and status == "pass" and not verbose:
            rules = [words.count(len(rules), "rule passes", "rules pass")]
        spans += [(form(rule=rule), style) for rule in rules]
    if comparison.judged:
        page.flow(spans, 2)


def _padded(page: Page, labels: Mapping[str, str], name: str) -> str:
    """One of several labels, as wide as the widest, with a gap after it."""
    return page.fit(labels[name]).ljust(2 + max(len(page.fit(each)) for each in labels.values()))


def _level(page: Page, level: str) -> Span:
    """The lead of a finding's paragraph."""
    return _padded(page, _OPEN_LEVELS, level), _LEVEL_STYLES[level]


def _requirements(page: Page, story: Summary, verbose: bool) -> None:
    for text, warning, standings in story.requirements:
        page.gap()
        page.paragraph(sentences(say("Required:"), text), style="bold")
        if warning:
            page.paragraph(warning, 2, "yellow")
        shown = standings if verbose else standings[:_MOST_STANDINGS]
        for each in shown:
            label = (_padded(page, _STANDINGS, each.status), _STANDING_STYLES[each.status])
            page.paragraph(labelled(each.claim, each.reason), 2, lead=label)
        if len(shown) < len(standings):
            page.paragraph(
                say("-v shows {count:,} more.", count=len(standings) - len(shown)), 2, "dim"
            )


def _groups(page: Page, story: Summary) -> None:
    for group in story.groups:
        page.gap()
        title = say("Can be compared, provisionally:" if group.provisional else "Can be compared:")
        page.paragraph(say("{title} {who}.", title=title, who=group.members), style="bold")
        page.paragraph(group.outcome, 2)
    if not story.comparison.sets_complete:
        page.paragraph(say("Other groups may be comparable too. Split the folder to see them."))
    if story.groups and story.analysis.left_out:
        page.paragraph(
            say("Left out: {who}.", who=words.listing(story.analysis.left_out)), style="bold"
        )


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
            text = sentences(text, say("In mtbflint.yaml, add to its entry under requires:"))
        elif step.lines:
            key = step.lines[0].partition(":")[0]
            is_set = getattr(story.comparison.settings, key) or any(
                earlier.lines[:1] == step.lines[:1] for earlier in story.steps[:number]
            )
            template = "In {file}, replace {key} with:" if is_set else "In {file}, add:"
            text = sentences(text, say(template, file=settings, key=key))
        lead = say("{when}: ", when=say("Then" if number else "Next"))
        page.paragraph(text, lead=(lead, "bold"))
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
                    page.line(
                        "  ", (say("To accept this, add under waivers: in mtbflint.yaml"), "dim")
                    )
                page.line((f"  {line}", "dim"))
            page.gap()
        return
    many = len(comparison.judged) > _MANY_BIDS
    told = with_the_like((f for f in comparison.findings if f.counts), 2 if many else 3)
    for finding, others in told:
        if finding.kind != "undisclosed" and many and finding.level == "warn" and finding.claims:
            who = story.name.group(finding.claims, 2) if needs_names(finding) else ""
            text = joined((finding.rule, who, finding.summary), ": ")
            page.paragraph(sentences(text, _likewise(others)), lead=_level(page, "warn"))
        elif finding.kind != "undisclosed":
            _finding(
                page, finding, _MOST_PLACES if len(finding.claims) <= _MOST_PLACES else 1, others
            )
    likewise = {(f.key, f.summary): others for f, others in told}
    for names, own in silences(finding for finding, _ in told):
        first = story.analysis.results[names[0]]
        who = story.name.any_of(names)
        who = f"{first.observer or first.vendor} ({first.path})" if len(names) == 1 else who
        page.paragraph(say("Not disclosed by {who}:", who=who), style="bold")
        for finding in own:
            what = say("{what} ({key})", what=finding.summary, key=finding.key)
            text = joined((what, _likewise(likewise[finding.key, finding.summary])), ". ")
            page.paragraph(text, 2, lead=_level(page, finding.level))


def _likewise(others: Sequence[str]) -> str:
    return say("Likewise {who}.", who=words.listing(others, 3)) if others else ""


def _finding(page: Page, finding: Finding, most_places: int, others: Sequence[str] = ()) -> None:
    level = "waived" if finding.waived else finding.level
    places = [f"{place.path}:{place.line}:{place.column}" for place in finding.locations]
    if len(places) > most_places > 1:
        places[most_places - 1 :] = [
            say("and {places}", places=words.count(len(places) - most_places + 1, "more place"))
        ]
    head = [(_LEVELS[level], _LEVEL_STYLES[level]), (finding.rule, "bold")]
    where = [(place, "dim") for place in places[:most_places]]
    page.flow(head + where if len(where) == 1 else head)
    page.paragraph(sentences(with_names(finding, 4), _likewise(others)), 2)
    if len(where) > 1:
        page.flow(where, 2)


def _understood(page: Page, comparison: Comparison) -> None:
    for result in comparison.judged:
        found = meanings.condensed(result.claim)
        page.gap()
        title = "Understood from {who}" if found else "Understood from {who}: no answers"
        page.line((say(title, who=result.id), "bold"))
        for key, meaning, typed in found:
            page.paragraph(
                sentences(labelled(key, meaning), typed and say("({how})", how=typed)), 2
            )
        for other in result.unused:
            apart = meanings.differences(other, result.claim)
            page.paragraph(
                say("not used, {which}: {how}", which=phrases.figure_name(other), how=apart),
                2,
                "dim",
            )


def _record(page: Page, report: Report, comparison: Comparison) -> None:
    rejected = [
        say("Rejected: {who}. {reason}", who=r.id, reason=r.rejected)
        for r in comparison.claims
        if r.rejected
    ]
    lines: list[str] = [
        *rejected,
        *audit_trail.waiver_lines(comparison),
        *audit_trail.relaxations(report, comparison),
    ]
    lines += filter(None, [audit_trail.passed_over(comparison)])
    if lines:
        page.gap()
    for line in lines:
        page.paragraph(line, lead=("* ", "cyan"))
