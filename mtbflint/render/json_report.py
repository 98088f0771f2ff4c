"""The report as JSON. schemas/report.schema.json describes it."""

import json
from typing import Any

from mtbflint.deciding.analysis import Analysis
from mtbflint.engine.report import ClaimResult, Comparison, Difference, Finding, Report, WaiverUse
from mtbflint.model.schema import FORMAT_VERSION
from mtbflint.model.settings import Costs
from mtbflint.wording.claim_names import ClaimNames
from mtbflint.wording.requirement_reasons import reason
from mtbflint.wording.steps import Step
from mtbflint.wording.summary import Summary


def render(report: Report) -> str:
    data = {
        "format": FORMAT_VERSION,
        "errors": [_pick(error, "path line column message") for error in report.errors],
        "comparisons": [_comparison(report, comparison) for comparison in report.comparisons],
    }
    return json.dumps(data, indent=2, allow_nan=False) + "\n"


def _pick(source: object, names: str) -> dict[str, Any]:
    return {name: getattr(source, name) for name in names.split()}


def _comparison(report: Report, comparison: Comparison) -> dict[str, Any]:
    settings, remedy = comparison.settings, comparison.remedy
    story = Summary(Analysis(report, comparison), ClaimNames.in_full(comparison))
    return {
        **_pick(comparison, "name basis verdict draft confidence"),
        "title": settings.title,
        "decided": settings.decided and settings.decided.isoformat(),
        "fleet": settings.fleet,
        "costs": settings.costs and _costs(settings.costs),
        "decision": settings.decision and _pick(settings.decision, "chosen reason by"),
        "rules": dict(comparison.rules),
        "claims": [_claim(result, story) for result in comparison.claims],
        "findings": list(map(_finding, comparison.findings)),
        "sets": [
            {
                **_pick(group, "claims verdict provisional testable leader ahead obstacles"),
                "differences": list(map(_difference, group.differences)),
            }
            for group in comparison.sets
        ],
        **_pick(comparison, "sets_complete unreadable passed_over"),
        "remedy": remedy
        and {
            **_pick(remedy, "basis verdict"),
            "restated": {name: vars(figures) for name, figures in remedy.restated.items()},
        },
        "waivers": list(map(_waiver, comparison.waivers)),
        "levels": {rule: level for rule, level in settings.levels.items() if level != "on"},
        "thresholds": [
            {"rule": rule, "name": name, "value": typed.value, "default": default}
            for (rule, name), typed in settings.thresholds.items()
            if typed.value != (default := report.rules[rule].defaults[name])
        ],
        "scope": {name: typed.text for name, typed in settings.scope.items()},
        "technology": settings.technology,
        "synonyms": settings.synonyms,
        "requires": [
            {"text": each.text, "warning": each.warning or None} for each in story.requirements
        ],
        "conclusions": [{**_pick(c, "kind claims text"), **c.figures} for c in story.conclusions],
        "next": list(map(_step, story.steps)),
    }


def _costs(costs: Costs) -> dict[str, Any]:
    (amount, currency), period = costs
    return {"per_failure": amount, "currency": currency, "period_hours": period}


def _difference(difference: Difference) -> dict[str, Any]:
    return _pick(difference, "better worse ratio lower upper p_value p_adjusted significant")


def _claim(result: ClaimResult, story: Summary) -> dict[str, Any]:
    rulings = zip(
        story.comparison.settings.requires, story.analysis.rulings.get(result.id, ()), strict=False
    )
    return {
        **_pick(result, "id path sha256 vendor product draft rejected observer alternative"),
        "stated": vars(result.stated),
        "measured": result.measured and vars(result.measured),
        "restated": result.restated and vars(result.restated),
        "requirements": [
            {
                "status": r.status,
                "figure": r.figure.alternative if r.size else None,
                "reason": reason(need, r),
            }
            for need, r in rulings
        ],
        "unread": [
            {"figure": figure.alternative, "key": key, "text": text}
            for figure in result.every_figure
            for key, text in (figure.unread or {}).items()
        ],
        "understood": [
            {key: each._asdict() for key, each in figure.items()} for figure in result.understood
        ],
    }


def _finding(finding: Finding) -> dict[str, Any]:
    return {
        **_pick(finding, "rule level kind key waived message claims flatters"),
        "waiver": draft._asdict() if (draft := finding.waiver_to_add) else None,
        "locations": [place._asdict() for place in finding.locations],
    }


def _waiver(use: WaiverUse) -> dict[str, Any]:
    until = use.waiver.until
    return {
        **_pick(use.waiver, "rule key claims level kind reason by"),
        "until": until and until.isoformat(),
        "state": use.state,
    }


def _step(step: Step) -> dict[str, Any]:
    return {
        "text": step.text,
        "who": step.who,
        "command": step.command or None,
        "lines": step.lines,
        "settings": step.settings,
    }
