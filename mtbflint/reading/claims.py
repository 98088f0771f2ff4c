"""From a claim file to Claim objects."""

import os
from collections import defaultdict
from collections.abc import Container
from functools import lru_cache
from hashlib import sha256
from types import MappingProxyType
from typing import Any, NamedTuple

from mtbflint import checklist
from mtbflint.model import claim as model
from mtbflint.model.claim import Claim
from mtbflint.model.errors import BadInput, InputError, Unreadable
from mtbflint.model.messages import say
from mtbflint.model.names import Synonyms
from mtbflint.model.readings import Origin
from mtbflint.model.schema import is_remark
from mtbflint.reading import decoding, nodes
from mtbflint.reading.answers import Answers, Reader
from mtbflint.reading.compounds import COMPOUNDS
from mtbflint.reading.layers import layers, method_of

_SECTIONS: dict[str, Any] = {
    "prediction": model.Prediction,
    "test": model.LabTest,
    "conditions": model.Conditions,
    "scope": model.Scope,
    "failure_rate": model.FailureRate,
    "population": model.Population,
    "sample": model.Sample,
    "failures": model.Failures,
    "diagnosis": model.Diagnosis,
    "process": model.Process,
    "operation": model.Operation,
    "calculation": model.Calculation,
    "other": model.Other,
}
_BUILT_IN_SYNONYMS = Synonyms()
_NO_NAMES = {"vendor": "", "product": ""}
_OLD_QUOTES = ("# Page ", "# The sheet: ", "# From cell ")  # release 0.2.0 quoted in comments


class ClaimFile(NamedTuple):
    claims: list[Claim]
    errors: list[InputError]


def read_claim_file(
    path: str, synonyms: Synonyms = _BUILT_IN_SYNONYMS, optional: Container[str] = ()
) -> ClaimFile:
    """As `read_claims`, from a file. One that is no claim at all is told for what it is."""
    try:
        read = read_claims(decoding.read_bytes(path), path, synonyms, optional)
    except Unreadable as error:
        read = ClaimFile([], [error.in_file(path)])
    # Asked last, so that no claim that can be read is ever taken for something else.
    if not read.claims:
        from mtbflint.reading import not_claims

        if kind := not_claims.kind_of(path):
            return ClaimFile([], [InputError(path, None, None, not_claims.not_a_claim(path, kind))])
    return read


def read_one_claim(path: str, *, names_optional: bool = False) -> Claim:
    """The claim in a file that a command was given. A template need not name its product."""
    claims, errors = read_claim_file(path, optional=_NO_NAMES if names_optional else ())
    if len(claims) > 1:
        message = say("The file holds several claims. Name a file with one.")
        errors.append(InputError(path, claims[1].origin.line, 1, message))
    if errors:
        raise BadInput(errors)
    return claims[0]


def read_claims(
    data: bytes, path: str, synonyms: Synonyms = _BUILT_IN_SYNONYMS, optional: Container[str] = ()
) -> ClaimFile:
    """The readable claims of a file, and every fault in the rest. `optional` keys may be absent."""
    try:
        text = decoding.clean(decoding.decode(data))
    except Unreadable as error:
        return ClaimFile([], [error.in_file(path)])
    reader = Reader(path, text, "claim", COMPOUNDS, optional)
    roots = _roots(reader, text)
    digest = sha256(data).hexdigest()
    claims = []
    for root, leaked in roots:
        if reader.has_enough:
            break
        faults = reader.faults
        reader.doubts.clear()
        reader.doubt_leaks(leaked)
        main = reader.document(root)
        figures = layers(reader, main, synonyms)
        if len(roots) > 1 and root.is_mapping and "id" not in (*_given(main), *main.faulty):
            reader.fail_at(
                root, say("id is missing. Each claim in a file of several needs its own.")
            )
        if reader.faults == faults:
            origin = Origin(path, digest, text, root.line, tuple(reader.doubts))
            if any(mark in text for mark in _OLD_QUOTES):
                _add_old_quotes(figures, text, root)
            others = tuple(claim_of(layer, origin, n) for n, layer in enumerate(figures[1:], 1))
            claims.append(claim_of(main, origin, 0, others))
    return ClaimFile(claims, reader.errors_by_line())


def _add_old_quotes(figures: list[Answers], text: str, root: nodes.Node) -> None:
    from mtbflint.reading.old_comments import quotes_by_figure

    for figure, keys in zip(figures, quotes_by_figure(text.split("\n"), root), strict=False):
        if not figure.values.get("quote"):
            figure.values |= keys


def _roots(reader: Reader, text: str) -> list[tuple[nodes.Node, tuple[nodes.Leak, ...]]]:
    """Each document before any fault of syntax, with its aliases to earlier documents."""
    roots = []
    leaks: list[nodes.Leak] = []
    try:
        for root in nodes.documents(text, leaks):
            roots.append((root, tuple(leaks)))
            leaks.clear()
    except Unreadable as error:
        reader.fail(error.line, error.column, error.message)
    if not roots and not reader.errors:
        reader.fail(1, 1, say("The file is empty. Give it a vendor and a product, or remove it."))
    return roots


def _given(answers: Answers) -> dict[str, Any]:
    return {key: value for key, value in answers.values.items() if value is not None}


@lru_cache(maxsize=1024)
def _home(key: str) -> tuple[str, str, str, str] | None:
    """Where a claim holds a key: its section and name, and that name's table and cell."""
    if is_remark(key) or key == "format":
        return None
    section, _, name = key.partition(".")
    table, _, cell = name.partition(".")
    return section, name, table, cell


def _by_section(given: dict[str, Any]) -> tuple[dict[str, Any], dict[str, dict[str, Any]]]:
    """The values at the top of a claim, and those of each of its sections."""
    top: dict[str, Any] = dict(_NO_NAMES)
    sections: dict[str, dict[str, Any]] = defaultdict(dict)
    for key, value in given.items():
        if (home := _home(key)) is None:
            continue
        section, name, table, cell = home
        if not name:
            top[key] = value
        elif cell:
            sections[section].setdefault(table, {})[cell] = value
        else:
            sections[section][name] = value
    return top, sections


def claim_of(
    answers: Answers, origin: Origin, number: int, others: tuple[Claim, ...] = ()
) -> Claim:
    """The frozen claim for one figure's answers."""
    given = _given(answers)
    top, sections = _by_section(given)
    failures = sections.get("failures", {})
    if "repeats" in failures:
        failures["repeats"] |= {cell: 0 for cell in checklist.CELLS if _left_out(answers, cell)}
    for table in failures.keys() & {"also_counts", "counts", "repeats"}:
        failures[table] = MappingProxyType(failures[table])
    top["method"] = method_of(answers)
    top.setdefault("id", os.path.splitext(os.path.basename(origin.path))[0])
    return Claim(
        **top,
        **{name: _SECTIONS[name](**values) for name, values in sections.items()},
        alternatives=others,
        contradictions=tuple(answers.contradictions),
        alternative=number,
        origin=origin._replace(line=answers.line),
        answers=MappingProxyType(given),
        written=MappingProxyType(answers.written),
    )


def _left_out(answers: Answers, cell: str) -> bool:
    """Whether a cell of `repeats` is left out, and so is 0. One written as unknown is not."""
    key = f"failures.repeats.{cell}"
    return key not in answers.values and key.rpartition(".")[0] not in answers.values
