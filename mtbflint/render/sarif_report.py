"""SARIF 2.1.0, with everything that GitHub's code scanning requires."""

import hashlib
import json
import re
from collections import Counter
from typing import Any
from urllib.parse import quote

from mtbflint.engine.report import Report
from mtbflint.model.settings import Location
from mtbflint.render.annotations import INPUT, Annotation, annotations
from mtbflint.rulekit.rulebook import SETUP
from mtbflint.version import __version__

_SCHEMA = (
    "https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json"
)
_MOST_RELATED = 100
_OWN_RULES = {
    SETUP: "There are two different claims or more, no file's reading is in doubt, and the "
    "waivers are in date and in use.",
    INPUT: "Every claim, settings file and rule can be read.",
}


def render(report: Report) -> str:
    manuals = {rule.id: rule.manual for rule in report.rules.values()} | _OWN_RULES
    index = {rule: number for number, rule in enumerate(manuals)}
    seen: Counter[str] = Counter()
    results = [_result(each, index[each.rule], seen) for each in annotations(report)]
    run: dict[str, Any] = {
        "tool": {
            "driver": {
                "name": "mtbflint",
                "version": __version__,
                "rules": [_rule(*each) for each in manuals.items()],
            }
        },
        "invocations": [{"executionSuccessful": not report.errors}],
        "columnKind": "unicodeCodePoints",
        "results": [result for result in results if "suppressions" not in result],
    }
    # GitHub ignores suppressions, and would open an alert for each of these.
    if waived := [result for result in results if "suppressions" in result]:
        run["properties"] = {"waivedResults": waived}
    return json.dumps({"$schema": _SCHEMA, "version": "2.1.0", "runs": [run]}, indent=2) + "\n"


def _rule(rule_id: str, manual: str) -> dict[str, Any]:
    title = {"text": manual.partition("\n")[0][:1024]}
    return {
        "id": rule_id,
        "shortDescription": title,
        "fullDescription": title,
        "help": {"text": manual, "markdown": manual},
    }


def _location(place: Location) -> dict[str, Any]:
    region = {"startLine": place.line, "startColumn": place.column, "endLine": place.line}
    region["endColumn"] = place.column + max(1, len(place.key.rpartition(".")[2]))
    uri = quote(place.path, errors="surrogateescape")
    return {"physicalLocation": {"artifactLocation": {"uri": uri}, "region": region}}


def _result(each: Annotation, rule_index: int, seen: Counter[str]) -> dict[str, Any]:
    # Without the line number, so that it survives edits above it.
    identity = repr((each.rule, [(place.path, place.key) for place in each.places[:1]]))
    seen[identity] += 1
    digest = hashlib.sha256(identity.encode()).hexdigest()[:16]
    # In a SARIF message, brackets make a link and braces a placeholder.
    text = re.sub(r"[\\\[\]]", r"\\\g<0>", each.message).replace("{", "{{").replace("}", "}}")
    result = {
        "ruleId": each.rule,
        "ruleIndex": rule_index,
        "level": each.level,
        "message": {"text": text},
        "locations": list(map(_location, each.places[:1])),
        "relatedLocations": [
            {"id": n, **_location(place)} for n, place in enumerate(each.places[1:_MOST_RELATED], 1)
        ],
        # GitHub's upload works out primaryLocationLineHash, and warns of any other value there.
        "partialFingerprints": {"mtbflintFinding/v1": f"{digest}:{seen[identity]}"},
    }
    if each.waiver_reason:
        result["suppressions"] = [{"kind": "external", "justification": each.waiver_reason}]
    return result
