"""A claim's figures: the terms that its texts imply, and each alternative laid over the first."""

from typing import Any

from mtbflint.model.claim import FIGURES, QUOTE_KEYS
from mtbflint.model.errors import BadValue, quote
from mtbflint.model.messages import Key
from mtbflint.model.names import Synonyms
from mtbflint.model.readings import Bound, Contradiction, Quantity, Standard, Written
from mtbflint.model.schema import fields, is_remark
from mtbflint.reading.answers import Answers, Reader
from mtbflint.reading.nodes import plain
from mtbflint.units import times_apart
from mtbflint.values.handbooks import standard_by_synonym
from mtbflint.values.lexicon import IDLE

_METHOD_OF_SECTION = {"prediction": "prediction", "test": "test", "sample": "field_data"}
_STANDARD = "prediction.standard"
_DEFINITION = "failures.definition"
_TYPES = fields().children["failures"].children["definition"]
_IN_ORDER = (
    ("population.built_from", "population.built_to"),
    ("sample.start", "sample.end"),
    ("sample.end", "diagnosis.calculated_on"),
)


def layers(reader: Reader, main: Answers, synonyms: Synonyms) -> list[Answers]:
    """The main figure, then each alternative laid over it."""
    entries = main.entries.get("alternatives", [])
    for answers in (main, *entries):
        _name_standard(answers, synonyms)
        _add_implied(answers)
    figures = [main, *(_lay_over(main, entry) for entry in entries)]
    for answers, own in zip(figures, (main, *entries), strict=True):
        _add_method(answers, own)
        _check_consistency(reader, answers, synonyms)
    return figures


def _name_standard(answers: Answers, synonyms: Synonyms) -> None:
    written = answers.written.get(_STANDARD)
    if written and written.in_words and (named := standard_by_synonym(written.text, synonyms)):
        answers.values[_STANDARD] = named.value
        answers.written[_STANDARD] = written._replace(in_words=False, rest=named.rest)


def agree(one: Any, other: Any, bounds: tuple[Bound | None, Bound | None]) -> bool:
    if isinstance(one, Quantity):
        # Loads in unlike units may well be the same load.
        both = one.beside(other)
        return both is None or not times_apart(*both, 1.02) or _allowed(*both, bounds)
    if isinstance(one, Standard):
        editions = sorted((one.edition or "", other.edition or ""))
        return one.family == other.family and editions[1].startswith(editions[0])
    if isinstance(one, str):
        return bool(one == other)
    return abs(one - other) <= 1 or _allowed(one, other, bounds)


def _allowed(one: float, other: float, bounds: tuple[Bound | None, Bound | None]) -> bool:
    """25 °C is one of the values that "up to 40 °C" allows."""
    lower, higher = bounds if one < other else bounds[::-1]
    return lower == "min" or higher == "max"


def _add_implied(answers: Answers) -> None:
    """A figure can give its temperature, and a standard its environment."""
    for source, terms in answers.implies.items():
        place = answers.written[source]
        for key, text, reading in (term for term in terms if term.key != "method"):
            if answers.values.get(key) is None:
                answers.values[key] = reading.value
                answers.written[key] = Written(
                    text, *place[1:4], reading.bound, implied=True, source=source, rest=reading.rest
                )
                continue
            first = answers.written[key]
            if not agree(answers.values[key], reading.value, (first.bound, reading.bound)):
                sources = (first.source or key, source)
                answers.contradictions.append(Contradiction(key, (first.text, text), sources))


def method_of(answers: Answers) -> str | None:
    """The method that is stated, or else that of the one method's section that is filled in."""
    if stated := answers.values.get("method"):
        return str(stated)
    given = (key for key, value in answers.values.items() if value is not None)
    # A standard that is not recognised still shows that the figure is a prediction.
    in_words = (key for key, written in answers.written.items() if written.in_words)
    spoken = {key.partition(".")[0] for key in (*given, *in_words) if not is_remark(key)}
    methods = [method for section, method in _METHOD_OF_SECTION.items() if section in spoken]
    return methods[0] if len(methods) == 1 else None


def _rules_out(said: str | None, method: str) -> bool:
    """A test may well be "projected". But a target is only that, and so are field data.

    A "demonstrated" figure names no method, but its failures were counted.
    """
    if said is None:
        return method not in ("field_data", "test")
    return said != method and (said == "target" or "field_data" in (said, method))


def _add_method(figure: Answers, own: Answers) -> None:
    """The "(projected)" after a figure gives its method, unless the rest of the claim does.

    An idle word contradicts nothing, as every figure is "calculated".
    """
    for source, terms in own.implies.items():
        for key, text, reading in (term for term in terms if term.key == "method"):
            method = method_of(figure)
            if method is None:
                figure.values[key] = reading.value
                place = own.written[source][1:4]
                figure.written[key] = Written(text, *place, implied=True, source=source)
            elif text not in IDLE and _rules_out(reading.value, method):
                texts = (method.replace("_", " "), text)
                figure.contradictions.append(Contradiction(key, texts, (key, source)))


def _lay_over(main: Answers, entry: Answers) -> Answers:
    merged = Answers(entry.line)
    # `conditions: unknown` in an alternative silences the whole section.
    silenced = tuple(f"{key}." for key, value in entry.values.items() if value is None)
    dropped = {*FIGURES, *QUOTE_KEYS, *(key for key in main.values if key.startswith(silenced))}
    # The "per module" of a pasted line says nothing about another figure.
    dropped |= {
        k for k, w in main.written.items() if k.startswith("scope.") and w.source in FIGURES
    }
    if _STANDARD in entry.values:
        # The 25 °C of `MIL-HDBK-217F (25 °C)` says nothing about a figure to another standard.
        line = (main.written[_STANDARD].source if _STANDARD in main.written else "") or _STANDARD
        dropped |= {k for k, written in main.written.items() if written.source in (line, _STANDARD)}
    merged.values = {k: v for k, v in main.values.items() if k not in dropped} | entry.values
    merged.written = {k: w for k, w in main.written.items() if k not in dropped} | entry.written
    merged.contradictions = entry.contradictions + [
        each
        for each in main.contradictions
        if not {each.key, *each.sources} & {*dropped, *entry.values}
    ]
    merged.nodes = main.nodes | entry.nodes
    own, under = entry.nodes.get(_DEFINITION), main.nodes.get(_DEFINITION)
    cells = merged.values.get(_DEFINITION), main.values.get(_DEFINITION)
    if own and under and own.is_mapping and under.is_mapping and None not in cells:
        # Key by key here too: a type that the alternative does not name is inherited.
        named = tuple(t.name for key in plain(own) if (t := _TYPES.child(key)))
        merged.values[_DEFINITION] |= {c for c in cells[1] or () if not c.startswith(named)}
    return merged


def _check_consistency(reader: Reader, answers: Answers, synonyms: Synonyms) -> None:
    get = answers.values.get
    for first, last in _IN_ORDER:
        start, end = get(first), get(last)
        if start and end and end < start:
            cause = BadValue(
                "{value} is before {key} ({date}). Check both dates.",
                key=Key(first),
                date=str(start),
            )
            reader.fail_on(answers, last, cause)
    included = {synonyms.plain_key(name) for name in get("scope.includes") or ()}
    for name in get("scope.excludes") or ():
        if synonyms.plain_key(name) in included:
            cause = BadValue(
                "{value} has {name} both included and excluded. Keep it in one list.",
                name=quote(name),
            )
            reader.fail_on(answers, "scope.excludes", cause)
    shape, span = get("failure_rate.weibull_shape"), get("failure_rate.weibull_shape_range")
    if shape and span and not span[0] <= shape <= span[1]:
        cause = BadValue("{value} lies outside its own weibull_shape_range. Check both.")
        reader.fail_on(answers, "failure_rate.weibull_shape", cause)
