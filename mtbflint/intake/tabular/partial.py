"""What tables of bids and returned workbooks do alike with a cell that cannot be read."""

from collections.abc import Sequence

from mtbflint.model.errors import BadInput, InputError, shortened
from mtbflint.model.messages import say, say_count

_LONGEST_UNREAD = 300
_MOST_ERRORS, _MOST_REMARKS = 50, 10


def keep_unread(unread: dict[str, str], key: str, text: str) -> None:
    """Add words to those that a key already has."""
    text = shortened(" ".join(text.split()), _LONGEST_UNREAD)
    unread[key] = f"{unread[key]}; {text}" if unread.get(key, text) != text else text


def refusal(errors: Sequence[InputError]) -> BadInput:
    """The refusal of a file that --partial would take."""
    path, said = errors[0].path, []
    if len(errors) > _MOST_ERRORS:
        said.append(say("Stopped after {most} errors; there may be more.", most=_MOST_ERRORS))
    said.append(say("To take what can be read, and keep the rest as unread words, add --partial."))
    return BadInput([*errors[:_MOST_ERRORS], *(InputError(path, None, None, s) for s in said)])


def remarks(errors: Sequence[InputError]) -> list[str]:
    """What is said in place of that refusal."""
    said: list[str] = [
        say("Left for you to settle. {fault}", fault=error.message)
        for error in errors[:_MOST_REMARKS]
    ]
    if more := len(errors[_MOST_REMARKS:]):
        one, many = "1 more cell was kept unread.", "{count:,} more cells were kept unread."
        said.append(say_count(more, one, many))
    return said
