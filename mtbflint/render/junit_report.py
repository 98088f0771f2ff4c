"""JUnit XML: a suite for each comparison, and a test case for each rule.

GitLab keeps only one case of a name, so a file's later errors are numbered.
"""

from collections import Counter
from xml.etree.ElementTree import Element, SubElement, indent, tostring

from mtbflint.engine.report import Comparison, Finding, Report
from mtbflint.model.printing import printable
from mtbflint.render.annotations import INPUT, level_in_ci, message
from mtbflint.wording import audit_trail

_SKIPPED = {"off": "Switched off.", "not_applicable": "Does not apply to these claims."}


def render(report: Report) -> str:
    root = Element("testsuites", name="mtbflint")
    if report.errors:
        suite = SubElement(root, "testsuite", name=INPUT)
        seen: Counter[str] = Counter()
        for error in report.errors:
            # GitLab keeps one case of a name. A line number would change with every edit above.
            name = path = error.path or INPUT
            while seen[name]:
                seen[path] += 1
                name = f"{path} ({seen[path]})"
            seen[name] = 1
            case = SubElement(suite, "testcase", name=name, classname=INPUT)
            SubElement(case, "error", message=error.message).text = str(error)
    for comparison in report.comparisons:
        _suite(root, report, comparison)
    for element in (root, *root):
        for name, tag in (("tests", "testcase"), ("failures", "failure"), ("errors", "error")):
            element.set(name, str(len(element.findall(f".//{tag}"))))
        if element is not root:
            element.set("skipped", str(len(element.findall(".//skipped"))))
    indent(root)
    return printable(f'<?xml version="1.0" encoding="UTF-8"?>\n{tostring(root, "unicode")}\n')


def _described(findings: list[Finding]) -> str:
    return "\n".join(
        f"{finding.level}: {message(finding)}"
        + "".join(f"\n  {place.path}:{place.line}:{place.column}" for place in finding.locations)
        for finding in findings
    )


def _suite(root: Element, report: Report, comparison: Comparison) -> None:
    suite = SubElement(root, "testsuite", name=comparison.name)
    properties = SubElement(suite, "properties")
    SubElement(properties, "property", name="verdict", value=comparison.verdict)
    for text in (
        *audit_trail.waiver_lines(comparison),
        *audit_trail.relaxations(report, comparison),
    ):
        SubElement(properties, "property", name="setting", value=text)
    for rule, status in comparison.rules.items():
        case = SubElement(suite, "testcase", name=rule, classname=comparison.name)
        found = [finding for finding in comparison.findings if finding.rule == rule]
        failing = [finding for finding in found if level_in_ci(comparison, finding) == "error"]
        if status in _SKIPPED:
            SubElement(case, "skipped", message=_SKIPPED[status])
        elif status == "error":
            SubElement(case, "error", message="The rule could not run.")
        elif failing:
            SubElement(case, "failure", message=failing[0].message).text = _described(failing)
        if rest := [finding for finding in found if level_in_ci(comparison, finding) != "error"]:
            SubElement(case, "system-out").text = _described(rest)
