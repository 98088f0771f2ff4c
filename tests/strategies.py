"""Hypothesis strategies for claims."""

from collections.abc import Mapping
from typing import NamedTuple

from hypothesis import strategies as st

from mtbflint import checklist
from mtbflint.model.schema import fields
from mtbflint.reading.claims import read_claims

from support import FIELD, PREDICTION, as_yaml, counts, field

# Answers that agree with the rest of support.FIELD, sound or not.
CHOICES = {
    "method": ["field_data", "similar_item"],
    "scope.function": ["chiller", "pump"],
    "scope.application": ["data center", "marine"],
    "scope.capacity": ["100 kW", "900 kW"],
    "scope.excludes": [["piping"]],
    "conditions.temperature": [20, 24, 27],
    "conditions.load": ["50%", "90%"],
    "failure_rate.technology": ["electronic", "mechanical"],
    "failure_rate.assumed_constant": ["yes", "no"],
    "failure_rate.weibull_shape": [1, 3],
    "population.similar_design": ["yes", "no"],
    "population.channel": ["direct", "distributor"],
    "population.time_to_deploy": ["1 month", "9 months"],
    "population.mean_age": ["1 year", "6 years"],
    "sample.lag": ["5 months", "1 month", "0 days"],
    "sample.operating_time": [8_700_000, 2_000_000],
    "failures.definition": ["best_practice", "all", {"type_1": "best_practice"}],
    "failures.also_counts.force_majeure": ["no", "yes"],
    "failures.also_counts.recurring": ["no", "yes"],
    "diagnosis.site": ["customer", "vendor"],
    "diagnosis.delay": ["2 weeks", "6 months"],
    "diagnosis.turnaround": ["2 weeks", "2 months"],
    "diagnosis.completed": ["100%", "70%", "30%"],
    "diagnosis.extrapolated": ["no"],
    "process.documented": ["yes", "no"],
    "operation.duty": ["continuous", "intermittent"],
    "operation.running_hours": [8760, 8000],
}


class Stakes(NamedTuple):
    """Two answers to one key: with the first the better product leads, with the second not."""

    sound: object
    costly: object
    setting: Mapping = {}  # what both claims must say for the answer to matter
    strict: str | None = None  # a rule whose warnings must be failures for it to matter


RETURNED = {"diagnosis.site": "vendor"}
PART_TIME = {"operation.duty": "intermittent", "operation.running_hours": 8000}
# Only a stated figure has an equation or a year. This one is modest enough for either claim.
STATED = {"mtbf": 100_000}
WORTH_HIDING = {
    "method": Stakes("field_data", "similar_item"),
    "scope.function": Stakes("chiller", "pump"),
    "scope.application": Stakes("data center", "marine"),
    "scope.capacity": Stakes("100 kW", "900 kW"),
    "scope.includes": Stakes(["controller", "fans"], ["controller"]),
    "scope.excludes": Stakes(["piping"], ["piping", "pump"], {"scope.includes": None}),
    "conditions.temperature": Stakes(27, 20),
    "conditions.load": Stakes("90%", "50%"),
    "failure_rate.technology": Stakes("electronic", "mechanical", strict="constant-rate"),
    "failure_rate.assumed_constant": Stakes("yes", "no"),
    "failure_rate.weibull_shape": Stakes(1, 3),
    "population.units": Stakes(1000, 40),
    "population.similar_design": Stakes("yes", "no", strict="population-size"),
    "population.channel": Stakes("direct", "distributor", {"sample.lag": "1 month"}, "lag"),
    "population.time_to_deploy": Stakes("1 month", "9 months"),
    "population.mean_age": Stakes("1 year", "6 years"),
    "sample.length": Stakes("1 year", "4 months"),
    "sample.lag": Stakes("5 months", "0 days"),
    "sample.operating_time": Stakes(8_700_000, 2_000_000),
    "failures.definition": Stakes("best_practice", {"type_1": "best_practice"}),
    "failures.also_counts.recurring": Stakes("yes", "no"),
    "failures.also_counts.without_contract": Stakes("yes", "no"),
    "failures.also_counts.force_majeure": Stakes("yes", "no"),
    "failures.also_counts.custom_units": Stakes("yes", "no"),
    "diagnosis.site": Stakes("customer", "vendor"),
    "diagnosis.delay": Stakes("6 weeks", "2 weeks", RETURNED | {"diagnosis.turnaround": "6 weeks"}),
    "diagnosis.turnaround": Stakes(
        "2 weeks", "2 months", RETURNED | {"diagnosis.delay": "2 weeks"}
    ),
    "diagnosis.completed": Stakes("100%", "30%"),
    "diagnosis.extrapolated": Stakes(
        "yes", "no", {"diagnosis.completed": "70%"}, "diagnosis-delay"
    ),
    "process.documented": Stakes("yes", "no"),
    "process.worldwide_tracking": Stakes("yes", "no", strict="process"),
    "process.returns_categorized": Stakes("yes", "no", strict="process"),
    "process.automated_tracking": Stakes("yes", "no", strict="process"),
    "operation.duty": Stakes("continuous", "intermittent"),
    "operation.running_hours": Stakes(8000, 2000, PART_TIME),
    "calculation.equation": Stakes(2, 1, PART_TIME | STATED),
    "calculation.hours_per_year": Stakes(8760, 8000, STATED),
}


@st.composite
def varied(draw, most=3):
    keys = draw(st.lists(st.sampled_from(sorted(CHOICES)), max_size=most, unique=True))
    return {key: draw(st.sampled_from(CHOICES[key])) for key in keys}


@st.composite
def plausible_claims(draw):
    if draw(st.integers(0, 3)) == 0:
        degrees = draw(st.integers(25, 40))
        return PREDICTION | {
            "conditions.temperature": degrees,
            "mtbf": draw(st.integers(10**5, 10**6)),
        }
    if draw(st.booleans()):
        return FIELD | {"failures.total": draw(st.integers(0, 90))} | draw(varied(2))
    failures = counts(draw(st.integers(0, 40)), draw(st.integers(0, 40)))
    return field(failures__total=None, **failures) | draw(varied(2))


@st.composite
def counted_claims(draw):
    """Every cell is counted, and the total is their sum."""
    table = {cell: draw(st.integers(0, 9)) for cell in checklist.CELLS}
    repeats = {cell: draw(st.integers(0, 2)) for cell in checklist.CELLS[-3:]}
    cells = draw(st.sets(st.sampled_from(checklist.CELLS), min_size=1))
    recurring = draw(st.booleans())
    total = sum(table[cell] + recurring * repeats.get(cell, 0) for cell in cells)
    definition = {
        name: [cell.partition(".")[2] for cell in checklist.of_type(name, cells)] or "none"
        for name in checklist.TYPES
    }
    return (
        field(population__units=draw(st.integers(1, 10**6)), failures__total=total)
        | {"failures.definition": definition, "failures.also_counts.recurring": recurring}
        | {f"failures.counts.{cell}": count for cell, count in table.items()}
        | {f"failures.repeats.{cell}": count for cell, count in repeats.items()}
    )


EXTREMES = st.sampled_from(["1e-12", "0.001", "1", "7", "8760", "1e9", "1e15"])
HOURS = EXTREMES.map("{} h".format)
BY_KIND = {
    "yes_no": st.booleans(),
    "count": st.sampled_from([1, 2, 999, 10**6]),
    "afr": st.sampled_from(["0%", "0.00%"]) | EXTREMES.map("{}%".format),
    "level": st.sampled_from(["50%", "60%", "99.9999%"]),
    "share": st.sampled_from(["0%", "1e-9%", "51%", "100%"]),
    "yearly_hours": st.sampled_from(["1e-12 h", "400", "8784"]),
    "temperature": st.sampled_from([-273, 0, 40, 1000]),
    "date": st.sampled_from(["1900-01-01", "2025-06-01", "2999-12-31"]),
    "list": st.sampled_from([["fan"], ["fan", "pump"], "none"]),
    "shape_range": st.just([1e-12, 1e15]),
    "definition": st.sampled_from(["all", "best_practice", {"type_1": "none"}]),
    "texts": st.just({"humidity": "50%"}),
    "unread": st.just({"mtbf": "eco mode"}),
    "price": st.sampled_from(["48,500 EUR", "€97,00", "$120", "ask us"]),
    **dict.fromkeys(["mtbf", "hours", "duration", "life", "repair_time"], HOURS),
    **dict.fromkeys(["fit", "factor", "shape"], EXTREMES),
    **dict.fromkeys(["quantity", "load"], st.sampled_from(["0 W", "1e15 TW", "typical"])),
    **dict.fromkeys(
        ["text", "prose", "standard", "environment"], st.sampled_from(["x", "GB", "?!"])
    ),
}


def _value(each):
    if each.choices:
        return st.sampled_from(each.choices)
    zero = each.key.startswith(("failures.", "test.failures")) and each.kind == "count"
    return BY_KIND[each.kind] | st.just(0) if zero else BY_KIND[each.kind]


ANY_ANSWERS = st.fixed_dictionaries(
    {},
    optional={
        each.key: _value(each)
        for each in fields().descendants()
        if each.choices or (each.kind in BY_KIND and each.name != "notes")
    },
)


def readable(answers):
    """Without the keys whose values contradict another's."""
    for _ in range(3):
        for error in read_claims(as_yaml("a", answers).encode(), "a.yaml").errors:
            answers = {k: v for k, v in answers.items() if k != getattr(error, "key", None)}
    return answers
