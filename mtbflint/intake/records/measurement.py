"""From one model's fleet to its claim, with the template's definition of failure applied.

A failure of unknown type or cause is in the total. The cells to which it could belong are left
without a count, as any number there might be too low.
"""

from collections import Counter
from collections.abc import Iterator, Mapping
from datetime import date
from typing import Any, NamedTuple

from mtbflint import checklist, words
from mtbflint.intake.records.entities import Failure, Fleet, Request, Survey
from mtbflint.intake.records.weibull import NoShape, Shape, fit_shape
from mtbflint.intake.tabular.number_formats import plain_number
from mtbflint.intake.writing import answers_of
from mtbflint.model.claim import IMPORT_KEYS, NO_VENDOR, Claim
from mtbflint.model.errors import UsageError
from mtbflint.model.messages import say
from mtbflint.units import DAY, YEAR
from mtbflint.values.kinds import is_silent

# What a template says of these is about some other figure.
_NOT_INHERITED = (
    *("id", "product", "draft", "rejected", "mtbf", "afr", "fit", "confidence", "prediction."),
    *("test.", "sample.", "population.units", "population.built", "population.mean_age"),
    *("failures.total", "failures.counts", "failures.repeats", "failure_rate.weibull"),
    *("diagnosis.extrapolated", "diagnosis.calculated_on", "calculation."),
    *IMPORT_KEYS,
)
_MOST_VENDORS = 5
_NO_RUNNING_HOURS = (
    "{path} gives intermittent duty but no running_hours, so the time that the units ran is "
    "unknown. Add running_hours under operation."
)


class Measurement(NamedTuple):
    model: str
    units: int
    hours: float
    failures: int
    shape: Shape | None
    answers: dict[str, Any]
    notes: list[str]


def running_share(template: Claim | None) -> float:
    if template is None or template.operation.duty != "intermittent":
        return 1.0
    if template.operation.running_hours is None:
        raise UsageError(say(_NO_RUNNING_HOURS, path=template.origin.path))
    return template.operation.running_hours / YEAR


def _counted(fleet: Fleet, template: Claim | None) -> dict[Failure, int]:
    """The failures that might lie within the template's definition: doubt never flatters."""
    definition = template.failures.definition if template else None
    recurring = template.failures.also_counts.get("recurring") if template else None
    with_repeats = definition is None if recurring is None else recurring
    return {
        failure: size
        for failure, size in fleet.failures.items()
        if (with_repeats or not failure.repeat)
        and (definition is None or failure.cells & definition)
    }


def _tables(fleet: Fleet) -> Iterator[tuple[str, str]]:
    """Counts for the cells in which no failure of unknown kind could lie."""
    doubtful = {
        cell for failure in fleet.failures if len(failure.cells) > 1 for cell in failure.cells
    }
    if len(doubtful) == len(checklist.CELLS):
        return
    seen: Counter[tuple[str, bool]] = Counter()
    for failure, size in fleet.failures.items():
        seen[min(failure.cells), failure.repeat] += size
    known = [cell for cell in checklist.CELLS if cell not in doubtful]
    for cell in checklist.CELLS:
        if cell in doubtful:
            yield f"failures.repeats.{cell}", "unknown"
            continue
        yield f"failures.counts.{cell}", str(seen[cell, False])
        # One cell is enough to say that the table is given, and that the rest are 0.
        if seen[cell, True] or cell == known[-1]:
            yield f"failures.repeats.{cell}", str(seen[cell, True])


def _shape(fleet: Fleet, counted: dict[Failure, int]) -> Shape:
    if 0 < fleet.ageless < fleet.units:
        raise NoShape("some units have no installed date")
    if fleet.ageless:
        raise NoShape("the units' ages are unknown")
    ages: Counter[float] = Counter()
    for failure, size in counted.items():
        if failure.age is not None:
            ages[failure.age] += size
    return fit_shape(ages, fleet.spells, fleet.lives)


def _day(ordinal: int) -> str:
    return date.fromordinal(ordinal).isoformat()


def _dates(fleet: Fleet, survey: Survey, request: Request) -> dict[str, str]:
    """The answers on when the units were watched and built, and how old they were."""
    answers = {}
    if survey.window:
        answers["sample.start"], answers["sample.end"] = map(_day, survey.window)
    if fleet.built and (
        request.built_to or (survey.window and max(fleet.built) < survey.window[0])
    ):
        answers["population.built_from"] = _day(request.built_from or min(fleet.built))
        answers["population.built_to"] = _day(request.built_to or max(fleet.built))
    if not fleet.ageless:
        weighted = sum((b * b - a * a) / 2 * size for (a, b), size in fleet.spells.items())
        days = weighted / fleet.time * (request.age_unit or DAY) / DAY
        answers["population.mean_age"] = f"{plain_number(round(days, 2))} days"
    return answers


def _names(fleet: Fleet, inherited: Mapping[str, Any]) -> dict[str, str]:
    vendors = sorted(vendor for vendor in fleet.vendors if not is_silent(vendor, "name"))
    return {
        "vendor": " / ".join(vendors[:_MOST_VENDORS]) or inherited.get("vendor", NO_VENDOR),
        "product": f"Model {fleet.model}" if is_silent(fleet.model, "name") else fleet.model,
    }


def _operating_time(fleet: Fleet, hours: float) -> str:
    if hours == fleet.time * DAY and float(fleet.time).is_integer():
        return f"{fleet.time:,.0f} unit days"
    return f"{plain_number(round(hours, 6))} h"


def _notes_on_count(fleet: Fleet, survey: Survey, template: Claim | None) -> Iterator[str]:
    counted = _counted(fleet, template)
    definition = template.failures.definition if template else None
    doubtful = sum(n for failure, n in counted.items() if definition and failure.cells - definition)
    if survey.has_causes and doubtful:
        yield f"Counted {words.count(doubtful, 'failure')} of unknown kind."
    if left_out := fleet.failures.total() - sum(counted.values()):
        yield f"The template's definition leaves out {words.count(left_out, 'failure')}."


def measure_fleet(
    fleet: Fleet, survey: Survey, request: Request, template: Claim | None
) -> Measurement:
    """One model's figures, and the answers of its claim."""
    inherited = answers_of(template) if template else {}
    answers = {k: v for k, v in inherited.items() if not k.startswith(_NOT_INHERITED)}
    hours = fleet.time * (request.age_unit or DAY) * running_share(template)
    counted = _counted(fleet, template)
    total = sum(counted.values())
    answers |= _names(fleet, answers) | {
        "method": "field_data",
        "population.units": str(fleet.units),
        "sample.operating_time": _operating_time(fleet, hours),
        "failures.total": str(total),
    }
    answers |= _dates(fleet, survey, request)
    if survey.has_causes:
        answers.update(_tables(fleet))

    notes = list(_notes_on_count(fleet, survey, template))
    try:
        shape = _shape(fleet, counted)
        answers["failure_rate.weibull_shape"] = str(round(shape.estimate, 4))
        answers["failure_rate.weibull_shape_range"] = [str(round(end, 4)) for end in shape[1:]]
    except NoShape as reason:
        shape = None
        notes.append(f"No shape: {reason}.")
    if notes:
        answers["notes"] = " ".join(filter(None, [answers.get("notes"), *notes]))
    return Measurement(fleet.model, fleet.units, hours, total, shape, answers, notes)
