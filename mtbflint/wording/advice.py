"""For the purchase file: whether MTBF should weigh, and what must not be concluded."""

from collections.abc import Iterator

from mtbflint.arithmetic import lean
from mtbflint.deciding.analysis import Analysis
from mtbflint.engine.report import ComparableSet
from mtbflint.wording.claim_names import ClaimNames

_INSTEAD = "warranty, repair time and price"


def advice(analysis: Analysis, name: ClaimNames) -> str:
    comparison = analysis.comparison
    if comparison.unreadable or comparison.settings.damaged or "error" in comparison.rules.values():
        return "Do not rely on this report until the errors in its input are mended."
    if not comparison.judged:
        return "No claim is left, so there is nothing to decide on."
    passing = _pass_mark(analysis, name)
    if len(comparison.judged) == 1:
        return (
            passing
            or f"One MTBF says little without a rival or a requirement. Decide on {_INSTEAD}."
        )
    if leading := [group for group in comparison.sets if group.leader]:
        return f"{passing} {_lead(analysis, leading[0], name)}".strip()
    if comparison.remedy and comparison.remedy.leader:
        return (
            f"{passing} Give the stated figures no weight. Once failures are recounted alike, "
            f"{name(comparison.remedy.leader)} fails least often. Set that against {_INSTEAD}."
        ).strip()
    why, weight = _no_lead(analysis, name)
    if uneven := _without_constant_rate(analysis):
        passing = (f"{passing} " if passing else "") + (
            f"One MTBF cannot describe {name.listing(uneven, 3)}, whose failure rate changes with "
            "age. Ask for each product's service life before you decide."
        )
    if passing:
        return f"{passing} Beyond that, {why}, so decide on {_INSTEAD}."
    return f"{weight}: {why}. Decide on {_INSTEAD}."


def _without_constant_rate(analysis: Analysis) -> list[str]:
    found = (f for f in analysis.comparison.findings if f.counts and f.level == "fail")
    shapes = (f for f in found if f.kind == "weakness" and f.key == "failure_rate.weibull_shape")
    return list(dict.fromkeys(each for finding in shapes for each in finding.claims))


def _pass_mark(analysis: Analysis, name: ClaimNames) -> str:
    needs = analysis.comparison.settings.requires
    if not needs:
        return ""
    outcomes: dict[str, list[str]] = {"met": [], "not_met": [], "not_shown": []}
    for claim_id, rulings in analysis.rulings.items():
        statuses = {ruling.status for ruling in rulings}
        outcomes[next(s for s in ("not_met", "not_shown", "met") if s in statuses)].append(claim_id)
    what = "the requirement" if len(needs) == 1 else "every requirement"
    verbs = {
        "met": (f"meets {what}", f"meet {what}"),
        "not_met": ("falls short", "fall short"),
        "not_shown": ("has yet to show it", "have yet to show it"),
    }
    said = [
        f"{name.group(ids, 3)} {verbs[status][len(ids) > 1]}"
        for status, ids in outcomes.items()
        if ids
    ]
    if not outcomes["met"] and not outcomes["not_met"]:
        said = [f"no claim has yet shown that it meets {what}"]
    elif not outcomes["met"]:
        said.insert(0, f"no claim is shown to meet {what}")
    return f"Use MTBF as a pass mark: {'; '.join(said)}."


def _lead(analysis: Analysis, group: ComparableSet, name: ClaimNames) -> str:
    leader, rivals = (
        name(group.leader or ""),
        [each for each in group.claims if each != group.leader],
    )
    others = name.listing(rivals, 3)
    if len(group.claims) == len(analysis.comparison.judged):
        said = f"MTBF should weigh in this decision: {leader} fails less often than {others}."
    else:
        said = f"MTBF should weigh only within one group: {leader} fails less often than {others}."
    return f"{said} Set that against {_INSTEAD}."


def _no_lead(analysis: Analysis, name: ClaimNames) -> tuple[str, str]:
    """Why MTBF picks no winner, and how much weight it deserves."""
    comparison = analysis.comparison
    none, little = "Give MTBF no weight", "Give MTBF little weight"
    if ahead := next((group.ahead for group in comparison.sets if group.ahead), None):
        why = f"{name(ahead)} shows the fewest failures, but on evidence that does not earn a lead"
        return why, "Do not let MTBF decide yet"
    if any(d.significant for group in comparison.sets for d in group.differences):
        return "some products fail more often than others, but none is shown to be the best", little
    if any(group.tested for group in comparison.sets):
        return "the gaps between the failure counts could be chance", none
    if comparison.sets or analysis.orders:
        bids = {each for group in comparison.sets for each in group.claims}
        counted = any(
            analysis.results[each].claim.method in ("field_data", "test") for each in bids
        )
        why = "the gaps cannot be tested" if counted else "the figures are not counts of failures"
        return why, little
    if comparison.verdict == "undetermined":
        return "too little is known of how the figures were obtained", none
    if comparison.remedy and comparison.remedy.verdict.startswith("comparable"):
        return "once failures are recounted alike, no claim leads", none
    return "the figures are not on like terms", none


def cautions(analysis: Analysis, name: ClaimNames) -> Iterator[str]:
    """What a reader might conclude from the page, and must not."""
    comparison = analysis.comparison
    bids = len(comparison.judged)
    if bids > 1 and not comparison.sets:
        beyond = ", beyond the order given above" if analysis.orders else ""
        yield f"Do not take a better-looking figure for a better product{beyond}."
    elif comparison.sets and analysis.left_out:
        yield f"Do not rank {name.listing(analysis.left_out, 3)} above or below the other claims."
    elif comparison.sets and len(comparison.sets[0].claims) < bids:
        yield "Do not rank a claim in one group against a claim in another."
    untested = (group for group in comparison.sets if not group.tested)
    if any(lean(analysis.results[each].claim) for group in untested for each in group.claims[1:]):
        yield "Do not rank a claim that gives only a bound below another."
    if any(group.tested and not group.ahead for group in comparison.sets):
        yield "Where no difference is shown, do not take the products to be equal."
    if any(r.claim.method in ("prediction", "model", "target") for r in comparison.judged):
        yield "Do not expect units in service to fail as rarely as a calculation says."
    if any(r.status == "not_shown" for rulings in analysis.rulings.values() for r in rulings):
        yield "Do not assume that a claim which has not shown the requirement would miss it."
    if any(group.leader for group in comparison.sets):
        yield "Do not expect the leader to last longer: an MTBF is no lifetime."
