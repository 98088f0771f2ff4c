"""Reads and runs the files in scenarios/. As a program, it rewrites their `findings`.

scenarios/README.md describes the format.
"""

import contextlib
import re
import tempfile
import textwrap
from pathlib import Path

import yaml

from mtbflint.model.messages import Joined, Message
from mtbflint.rulekit.asking import Question

from support import changed, counts, field, judge, prediction

FOLDER = Path(__file__).resolve().parent / "scenarios"
BASES = {"field": field, "prediction": prediction}
KEYS = {"name", "all", "claims", "settings", "sets", "findings"}

# Every value stays as typed: `no` is no boolean, and 2.0 keeps its last digit.
_LOADER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
# A block ends at the first line that is blank, a comment, or no deeper than its key.
_FINDINGS = re.compile(r"(?m)^  findings:.*\n(?:(?:    - |      ).*\n)*")


def messages_in(text):
    """The messages of which a text is made, one for each template."""
    if isinstance(text, Joined):
        return [each for part in text.parts for each in messages_in(part)]
    if isinstance(text, Question):
        return messages_in(text.text)
    return [text] if isinstance(text, Message) else []


def _said(text, parts, seen):
    """A text in full the first time that a file has its templates; then its start and arguments."""
    messages = [each for part in parts for each in messages_in(part)]
    if (templates := tuple(each.template for each in messages)) not in seen:
        seen.add(templates)
        return str(text)
    arguments = [f"{value}" for each in messages for value in each.arguments.values()]
    return " | ".join([f"{' '.join(messages[0].template.split()[:4])}…", *filter(None, arguments)])


def record(finding, seen):
    """What a scenario holds of a finding. To pin another field, add it here and rewrite."""
    places, asked = {}, {}
    for location in finding.locations:
        places.setdefault(Path(location.path).stem, []).append(location.key)
    for claim, question in sorted(finding.asks.items()):
        asked.setdefault(question, []).append(claim)
    fields = {
        "is": f"{finding.level} {finding.kind} in {finding.key} of {', '.join(finding.claims)}",
        "flatters": list(finding.flatters),
        "at": {claim: keys for claim, keys in places.items() if keys != [finding.key]},
        "says": _said(finding.text, (finding.summary, finding.advice), seen),
        **{f"asks {', '.join(who)}": _said(text, [text], seen) for text, who in asked.items()},
    }
    return {name: value for name, value in fields.items() if value}


def load(text):
    return yaml.load(text, Loader=_LOADER)


def files():
    return {path.stem: path for path in sorted(FOLDER.glob("*.yaml"))}


def _claim(changes):
    changes = {key: None if value == "absent" else value for key, value in changes.items()}
    base = BASES[changes.pop("base", "field")]
    cells = changes.pop("counts", None)
    return changed(base(**counts(**cells)) if cells else base(), changes)


def run(rule, scenario):
    """The comparison by this rule alone. It writes the claims under the working folder."""
    shared = scenario.get("all", {})
    claims = {name: _claim(shared | own) for name, own in scenario["claims"].items()}
    return judge(named=claims, settings=scenario.get("settings"), select=[rule])


class _Dumper(yaml.SafeDumper):
    def represent_list(self, items):
        inline = not any(isinstance(item, dict) for item in items)
        return self.represent_sequence("tag:yaml.org,2002:seq", items, inline)

    def represent_dict(self, items):
        inline = all(isinstance(value, list) for value in items.values())
        return self.represent_mapping("tag:yaml.org,2002:map", items.items(), inline)


_Dumper.add_representer(list, _Dumper.represent_list)
_Dumper.add_representer(dict, _Dumper.represent_dict)


def findings_block(rule, comparison, seen):
    records = [record(finding, seen) for finding in comparison.findings if finding.rule == rule]
    if not records:
        return "  findings: []\n"
    text = yaml.dump(records, Dumper=_Dumper, allow_unicode=True, width=88)
    return "  findings:\n" + textwrap.indent(text, "    ")


def rewritten(rule, text):
    """A file's text with the findings that the rule raises now, and all else as it was."""
    text = text.rstrip("\n") + "\n"
    scenarios = load(text)
    if len(_FINDINGS.findall(text)) != len(scenarios):
        raise ValueError(f"Give every scenario of {rule} a line `  findings:`.")
    seen = set()
    blocks = (findings_block(rule, run(rule, scenario), seen) for scenario in scenarios)
    return _FINDINGS.sub(lambda _: next(blocks), text)


def main():
    with tempfile.TemporaryDirectory() as folder, contextlib.chdir(folder):
        Path(".git").mkdir()  # so that no settings file above it applies
        for rule, path in files().items():
            before = path.read_text(encoding="utf-8")
            if (after := rewritten(rule, before)) != before:
                path.write_text(after, encoding="utf-8")
                print(f"Rewrote {path.name}. Check its diff against the rule's manual.")


if __name__ == "__main__":
    main()
