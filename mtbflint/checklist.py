"""The paper's checklist: nineteen kinds of failure, each a cell named `type.cause`."""

from collections.abc import Collection

from mtbflint.model.messages import joined, say
from mtbflint.model.schema import fields

__all__ = ["BEST_PRACTICE", "CELLS", "SIDE_QUESTIONS", "describe", "in_full"]

_FAILURES = fields().children["failures"]
TYPES = _FAILURES.children["counts"].parts
CAUSES = {
    f"{type_name}.{cause}": field
    for type_name, section in TYPES.items()
    for cause, field in section.parts.items()
}
CELLS = tuple(CAUSES)
"""The names of all nineteen cells, such as `type_1.hardware`, in the checklist's order."""
BEST_PRACTICE = frozenset(cell for cell, field in CAUSES.items() if field.best_practice)
"""The set of the ten cells that the paper advises every vendor to count."""
SIDE_QUESTIONS = tuple(_FAILURES.children["also_counts"].parts)
"""The names of the four questions under `failures.also_counts`."""


def of_type(type_name: str, cells: Collection[str] = CELLS) -> tuple[str, ...]:
    """Those of `cells` that belong to one type, in the checklist's order."""
    return tuple(cell for cell in CELLS if cell.startswith(type_name) and cell in cells)


def describe(cells: Collection[str]) -> str:
    """Some cells in words.

    >>> describe({"type_1.cascading", "type_1.hardware"})
    'type 1: cascading, hardware or firmware'
    """
    parts = []
    for type_name, section in TYPES.items():
        chosen = of_type(type_name, cells)
        if chosen == of_type(type_name):
            parts.append(say("all of {type}", type=section.title))
        elif chosen:
            parts.append(say("{type}: {causes}", type=section.title, causes=_causes(chosen)))
    return joined(parts, "; ") or say("nothing")


def in_full() -> str:
    """The whole checklist in two sentences, for someone who has not seen it."""
    before, during = _causes(of_type("type_0")), _causes(of_type("type_1"))
    return say("Type 0: {before}. Types 1 and 2, each: {during}.", before=before, during=during)


def _causes(cells: Collection[str]) -> str:
    return joined(CAUSES[cell].title for cell in cells)
