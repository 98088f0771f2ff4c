"""YAML's syntax errors, put as the slip that usually causes each."""

import re

import yaml

from mtbflint.model.errors import Unreadable, quote
from mtbflint.model.messages import Key, say

_ENTRY = r"\s*(?:- )?(?P<key>[\w -]{1,60}): +(?P<value>\S.*)"
_NO_SPACE = r"""(?x)
    \s* (?:-[ ])? [^\W\d][\w -]{0,60}?  # a key, perhaps in a list
    (?: :[^\s/] | ： | [ ]?=[ ]? )       # a colon with no space after it, or a sign in its place
"""


def needs_quotes(key: str, value: str) -> str:
    return say(
        "YAML takes part of this value for punctuation. Put it in quotes: {key}: {example}",
        key=Key(key),
        example="'...'" if '"' in value else quote(value),
    )


def explain(error: yaml.MarkedYAMLError, text: str) -> Unreadable:
    """The likeliest slip behind a syntax error, at the place where it was made."""
    if conflict := re.search("(?m)^(?:<{7}|={7}|>{7})", text):
        return Unreadable(
            say("A merge conflict is still marked here. Keep one version and delete the marks."),
            text.count("\n", 0, conflict.start()) + 1,
            1,
        )
    if fence := re.search("(?m)^```", text):
        line = text.count("\n", 0, fence.start()) + 1
        return Unreadable(say("This ``` was pasted in with the text. Delete such lines."), line, 1)
    lines = text.split("\n")
    said = f"{error.context} {error.problem}"
    # An unclosed quote or bracket is noticed far below the place where it opened.
    opened_earlier = re.search("quoted scalar|flow (?:mapping|sequence)|simple key", said)
    mark = (error.context_mark if opened_earlier else None) or error.problem_mark
    index = min(mark.line if mark else 0, len(lines) - 1)
    column = mark.column + 1 if mark else 1
    if "mapping values" in said and index and re.match(_NO_SPACE, lines[index - 1][:300]):
        index, column = index - 1, 1
    return Unreadable(_cause(said, lines[index][:300]), index + 1, column)


def _cause(said: str, line: str) -> str:
    entry = re.match(_ENTRY, line)
    value = entry["value"].strip() if entry else ""
    if "escape" in said or "hexdecimal" in said:
        return say("A backslash has a special meaning inside double quotes. Use single quotes.")
    if "quoted scalar" in said:
        return say("A quote opens here and never closes. Add the closing quote.")
    if "flow " in said:
        return say(
            "A bracket opens here and never closes, or a value inside it holds punctuation. "
            "Close the bracket, and put such values in quotes."
        )
    if entry and (value[0] in ">|?@%*&!`-,=]}\"'[{" or ": " in value or value.endswith(":")):
        return needs_quotes(entry["key"], value)
    if not entry and re.match(_NO_SPACE, line):
        return say("A key needs a colon and then a space before its value, as in mtbf: 250,000 h.")
    if "simple key" in said:
        return say(
            "This line has no key. Write it as key: value, or start it with # if it is a remark."
        )
    return say(
        "This line does not fit with those above it. Check its indentation: the keys of one "
        "section start in the same column, under a heading that ends in a colon."
    )
