"""A Markdown table, as a wiki or a chat gives it, is text with | between its cells."""

import re

_RULE = re.compile(r"(?=.*(?:--|==|:-|-:|\| ?- ?\|))[-=+|: \t]+")
_STYLED = re.compile(r"(?<![\w*])(\*\*|__|`)(?=\S)([^|*`]{1,200}?)\1(?!\w)")
_STRUCK = re.compile(r"~~[^|~]{1,200}~~(?= ?[^ |\r\n])")  # and replaced by what follows
_LINK = re.compile(r"\[([^\[\]|]{1,200})\]\((?:https?|mailto):[^()|\s]{1,500}\)")


def without_markup(line: str) -> str:
    """A line with only the words that it shows. The rule under the headers shows none."""
    if _RULE.fullmatch(line.rstrip("\r\n")):
        return "\n"
    line = _LINK.sub(r"\1", _STYLED.sub(r"\2", _STRUCK.sub("", line)))
    return re.sub(r"(?i)<br ?/?>", " ", line).replace("\\|", "/")
