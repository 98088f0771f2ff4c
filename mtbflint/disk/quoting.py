"""Words of a command, written so that cmd.exe, PowerShell and sh all read them alike.

The result does not depend on the system, as a report is read on others than the one that made it.
"""

import os
import re

_PLAIN = r"[\w./:=+-]"
_IS_PLAIN = re.compile(f"{_PLAIN}+").fullmatch
# Double quotes do not stop $name, !name and %name%, but a quote between sign and name does.
_NAME = re.compile(
    rf"""( (?<=[$!]) (?![./=]) {_PLAIN}+     # $name or !name
         | (?<=%) [^\W\d] {_PLAIN}* (?=.*%)  # %name%
    )""",
    re.VERBOSE,
)
# No spelling of these suits all three. Single quotes suit two, and cmd.exe finds no such name.
_STUBBORN = re.compile(
    r"""((?: [`"“”„]                # a backtick, or what PowerShell takes for a double quote
           | \$(?=[({\[@*\#?$!^])   # $( and the special variables
           | !(?![\s\w./:=+-]|$)    # bash's history
           | \\(?=[\\$!`"“”„]|$)    # a backslash that would escape what follows
    )+)""",
    re.VERBOSE,
)


def quoted(word: str) -> str:
    if _IS_PLAIN(word):
        return word
    if not (_NAME.search(word) or _STUBBORN.search(word)):
        return f'"{word}"'
    # PowerShell joins the pieces only of a word that starts outside quotes.
    start = found[0] if (found := re.match(f"{_PLAIN}+", word)) else ""
    pieces = [start]
    for number, part in enumerate(_STUBBORN.split(word[len(start) :])):
        if number % 2:
            pieces.append(f"'{part}'")
        else:
            pieces += (p if _IS_PLAIN(p) else f'"{p}"' for p in _NAME.split(part) if p)
    return "".join(pieces)


def quoted_path(path: str) -> str:
    """Quote a path, with forward slashes: a backslash at the end would swallow the quote."""
    path = path.replace(os.sep, "/")
    typed = quoted(path)
    in_pieces = typed[0] in "\"'" and typed != f'"{path}"'
    return quoted(f"./{path}") if in_pieces or path.startswith("-") else typed
