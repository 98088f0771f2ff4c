"""GitHub Actions workflow commands, one annotation to a line.

GitHub shows only ten annotations of each level for a step.
"""

from mtbflint import words
from mtbflint.engine.report import Report
from mtbflint.model.printing import printable
from mtbflint.render.annotations import Annotation, annotations

_MOST_SHOWN = 10  # of each level, in one step
_COMMANDS = {"error": "error", "warning": "warning", "note": "notice"}
_IN_MESSAGE = {"%": "%25", "\r": "%0D", "\n": "%0A"}
_MESSAGE = str.maketrans(_IN_MESSAGE)
_PROPERTY = str.maketrans({**_IN_MESSAGE, ":": "%3A", ",": "%2C"})


def _in_order(report: Report) -> list[Annotation]:
    """The most important first. All are printed, since the log keeps those that are not shown."""
    ranked = sorted(annotations(report), key=lambda each: each.rank)
    levels = {level: [each for each in ranked if each.level == level] for level in _COMMANDS}
    if any(len(found) > _MOST_SHOWN for found in levels.values()):
        # The count is a notice, so that it hides no error. It takes one of the notices' places.
        hidden = [found[_MOST_SHOWN - (level == "note") :] for level, found in levels.items()]
        counts = words.listing(
            f"{len(more):,} more {command}{'s' if len(more) > 1 else ''}"
            for command, more in zip(_COMMANDS.values(), hidden, strict=True)
            if more
        )
        said = f"GitHub shows only ten annotations of a level. This step's log has {counts}."
        first = next(filter(None, hidden))[0]
        levels["note"].insert(0, Annotation("summary", "note", said, first.places))
    return [each for found in levels.values() for each in found]


def render(report: Report) -> str:
    lines = []
    for each in _in_order(report):
        properties: dict[str, object] = {}
        for place in each.places[:1]:
            properties = {"file": place.path, "line": place.line, "col": place.column}
        properties["title"] = f"mtbflint {each.rule}"
        escaped = (f"{k}={printable(str(v)).translate(_PROPERTY)}" for k, v in properties.items())
        message = each.message.translate(_MESSAGE)
        lines.append(f"::{_COMMANDS[each.level]} {','.join(escaped)}::{message}\n")
    return "".join(lines)
