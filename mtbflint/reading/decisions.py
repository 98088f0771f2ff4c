"""The settings `costs` and `decision`."""

from mtbflint.model.errors import BadValue
from mtbflint.model.messages import Key
from mtbflint.model.schema import fields
from mtbflint.model.settings import Costs, Decision, Location
from mtbflint.reading.answers import Answers, Reader

_COST, _PERIOD = "costs.per_failure", "costs.period"
_NEEDS = {
    _COST: ("period", "Also say how long you will keep the units."),
    _PERIOD: ("per_failure", "Also say what one failure costs you."),
}


def _fault(answers: Answers, key: str, other: str) -> BadValue | None:
    """What is wrong with one of the two keys of `costs`, which has been read."""
    value = answers.values[key]
    if answers.written[key].bound in ("min", "max"):
        return BadValue("{value} is only a bound. Write your best estimate.")
    if key == _COST and not value.amount:
        return BadValue("{value} is out of range: it must be more than 0. Check it.")
    if key == _COST and not value.currency:
        return BadValue("{value} has no currency. Add one, as in 400 EUR.")
    if answers.values.get(other) is None and other not in answers.faulty:
        name, on_page = _NEEDS[key]
        example = fields("settings").children["costs"].children[name].examples[0]
        template = "{value} is not enough. Add {key} beside it, as in {key}: {example}"
        return BadValue(template, on_page=on_page, key=Key(name), example=example)
    return None


def read_costs(reader: Reader, answers: Answers) -> Costs | None:
    """None if the file gives none, or after their faults are recorded."""
    for key, other in ((_COST, _PERIOD), (_PERIOD, _COST)):
        is_read = answers.values.get(key) is not None and key not in answers.faulty
        if is_read and (fault := _fault(answers, key, other)):
            reader.fail_on(answers, key, fault)
    if answers.values.get(_COST) is None or answers.faulty & {_COST, _PERIOD}:
        return None
    return Costs(answers.values[_COST], answers.values[_PERIOD])


def read_decision(path: str, answers: Answers) -> Decision | None:
    chosen, reason, by = (answers.values.get(f"decision.{n}") for n in ("chosen", "reason", "by"))
    if not (chosen or reason or by):
        return None
    place = answers.nodes.get("decision.chosen")
    location = Location(path, place.line, place.column, "decision.chosen") if place else None
    return Decision(chosen, reason, by, location)
