"""The paper's checklist: nineteen kinds of failure, each a cell named `type.cause`."""

from collections.abc import Collection

from mtbflint.model.messages import joined, say, sentences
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
CREDIT = say(
    'The kinds of failure follow the checklist in "Performing Effective MTBF Comparisons for Data '
    'Center Infrastructure" (Torell and Avelar, APC White Paper 112).'
)
EXAMPLES = {
    "type_0.shipping_damage": say("A crate is dropped, and the unit arrives with a bent frame."),
    "type_0.certified_installation": say("Your own fitter swaps two cables, and a board burns."),
    "type_0.uncertified_installation": say("A local electrician connects the wrong voltage."),
    "type_1.normal_operation": say("The unit shuts down, as designed, when it is overloaded."),
    "type_1.cascading": say("One of two units fails, and the other trips under the whole load."),
    "type_1.vendor_technician": say("Your engineer opens the wrong breaker during a service."),
    "type_1.third_party_technician": say("A contractor drops a tool inside, and the unit stops."),
    "type_1.customer_misuse": say("Boxes are stacked against the air inlet until the unit stops."),
    "type_1.consumable": say("A battery dies in its first year, and the output is lost."),
    "type_1.since_fixed": say("A bug stops the unit, and a later firmware release cures it."),
    "type_1.hardware": say("A power transistor shorts, and the output is lost."),
    "type_2.normal_operation": say("A fan is reported as faulty, but it idles by design."),
    "type_2.cascading": say("One module's fault damages its neighbour, and the rest carry on."),
    "type_2.vendor_technician": say("Your engineer cracks the display while cleaning the unit."),
    "type_2.third_party_technician": say("A contractor breaks the plug of a spare fan."),
    "type_2.customer_misuse": say("A spilt drink ruins the keypad, and the unit runs on."),
    "type_2.consumable": say("One battery string wears out early, and the other holds the load."),
    "type_2.since_fixed": say("A sensor gives false alarms, and a later design replaces it."),
    "type_2.hardware": say("The network card dies, and the unit runs on."),
}


def of_type(type_name: str, cells: Collection[str] = CELLS) -> tuple[str, ...]:
    """Those of `cells` that belong to one type, in the checklist's order."""
    return tuple(cell for cell in CELLS if cell.startswith(type_name) and cell in cells)


def explained(cell: str) -> str:
    """What one kind of failure means, with an example."""
    example = say("Example: {example}", example=EXAMPLES[cell])
    return sentences(CAUSES[cell].description, example)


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
