"""The lines of pre-commit's configuration that `init` writes or prints."""

import re

from mtbflint.model.yaml_text import quoted
from mtbflint.reading.discovery import DEFAULT_FOLDER

_ID = "id: mtbflint-changed"
# Two bids that were added on two branches first meet in a merge.
_STAGES = "[pre-commit, pre-merge-commit]"
# As in .pre-commit-hooks.yaml, which gives the reasons.
_LOCAL = (
    "name: mtbflint",
    "entry: mtbflint hook",
    "language: system",
    r"files: (?i)^[^-].*\.ya?ml$",
    "always_run: true",
    "require_serial: true",
    "verbose: true",
    f"stages: {_STAGES}",
)
OPENING = f"default_install_hook_types: {_STAGES}\nrepos:\n"


def entry(claims: str, repo: str | None, rev: str | None, existing: str = "") -> str:
    """One entry for `repos:`, indented as those of the `existing` configuration are."""
    style = re.search(r"(?m)^( *)(- +)[\"']?(?:repo|rev|hooks)\b", existing)
    indent, dash = (style[1], style[2]) if style else ("  ", "- ")
    source = [f"repo: {quoted(repo)}", f"rev: {quoted(rev)}"] if repo else ["repo: local"]
    hook = [_ID, *(() if repo else _LOCAL)]
    if claims != DEFAULT_FOLDER:
        hook.append(f"args: {quoted([f'--claims={claims}'])}")

    def item(lines: list[str]) -> list[str]:
        first, *rest = lines
        return [indent + dash + first, *(indent + " " * len(dash) + line for line in rest)]

    return "".join(f"{line}\n" for line in item([*source, "hooks:", *item(hook)]))
