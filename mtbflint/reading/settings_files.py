"""From mtbflint.yaml files to the Settings in force in a folder."""

import os
from functools import partial
from hashlib import sha256
from typing import Any

from mtbflint.disk.paths import is_repository, shown_path
from mtbflint.model.errors import InputError, Unreadable, quote, suggest
from mtbflint.model.schema import Field, claim_field, fields, fold, is_remark, is_users_own
from mtbflint.model.settings import Location, Pin, Settings, Typed, Waiver
from mtbflint.reading import decoding, nodes
from mtbflint.reading.answers import Answers, Reader
from mtbflint.reading.compounds import COMPOUNDS, texts_of
from mtbflint.reading.nodes import Node
from mtbflint.reading.requirements import read_requirement
from mtbflint.rulekit.rulebook import Rule, Rulebook
from mtbflint.values.grammar import Reading

FILE_NAMES = ("mtbflint.yaml", "mtbflint.yml")

_LEVELS = {
    **dict.fromkeys(("off", "no", "false"), "off"),
    **dict.fromkeys(("on", "yes", "true"), "on"),
    **dict.fromkeys(("warn", "warning"), "warn"),
    "fail": "fail",
}


class SettingsTree:
    """Reads each folder's file once, and lays it over those of the folders above."""

    def __init__(self, book: Rulebook) -> None:
        self.errors: list[InputError] = []
        self._book = book
        self._known: dict[str, Settings] = {}

    def at(self, folder: str) -> Settings:
        folder = os.path.abspath(folder)
        chain = []
        while folder not in self._known:
            chain.append(folder)
            if is_repository(folder) or folder == os.path.dirname(folder):
                break
            folder = os.path.dirname(folder)
        settings = self._known.get(folder, Settings())
        for folder in reversed(chain):
            for path in _settings_files(folder):
                own, errors = read_settings(path, self._book)
                self.errors += errors
                settings = settings.under(own)
            self._known[folder] = settings
        return settings


def _settings_files(folder: str) -> list[str]:
    try:
        names = sorted(name for name in os.listdir(folder) if name.lower() in FILE_NAMES)
    except OSError:
        return []
    return [shown_path(os.path.join(folder, name)) for name in names]


def read_settings(path: str, book: Rulebook) -> tuple[Settings, list[InputError]]:
    """What can be read is used; a fault marks the settings as damaged."""
    leaks: list[nodes.Leak] = []
    try:
        data = decoding.read_bytes(path)
        text = decoding.clean(decoding.decode(data))
        roots = list(nodes.documents(text, leaks))
        if len(roots) > 1:
            raise Unreadable("Settings are one document. Remove the --- above.", roots[1].line, 1)
    except Unreadable as error:
        return Settings(damaged=True), [error.in_file(path)]

    compounds = {**COMPOUNDS, "patterns": _patterns, "synonyms": _synonyms, "pins": _pins}
    compounds["rules"] = partial(_rules, book)
    reader = Reader(path, text, "settings", compounds)
    reader.doubt_leaks(leaks)
    answers = reader.document(roots[0]) if roots else Answers(1)
    get = answers.values.get
    levels, thresholds = get("rules") or ({}, {})
    waivers = (_waiver(reader, entry, book) for entry in answers.entries.get("waivers", ()))
    requires = (read_requirement(reader, entry) for entry in answers.entries.get("requires", ()))
    folder = os.path.dirname(os.path.abspath(path))
    basis = answers.written.get("basis")
    settings = Settings(
        title=get("title"),
        basis=get("basis"),
        basis_location=basis and Location(path, basis.line, basis.column, "basis"),
        confidence=get("confidence"),
        fleet=None if "fleet" in answers.faulty else get("fleet"),
        decided=get("decided"),
        scope={
            name: Typed(get(field.key), answers.written[field.key].text)
            for name, field in fields("settings").children["scope"].parts.items()
            if get(field.key) is not None
        },
        levels=levels,
        thresholds=thresholds,
        synonyms=get("synonyms") or (),
        waivers=tuple(filter(None, waivers)),
        technology=get("technology"),
        requires=tuple(filter(None, requires)),
        exclude=tuple((folder, pattern) for pattern in get("exclude") or ()),
        files=((path, sha256(data).hexdigest()),),
        damaged=bool(reader.errors),
        doubts=tuple(reader.doubts),
    )
    return settings, reader.errors_by_line()


def _patterns(reader: Reader, field: Field, node: Node) -> Reading:
    return Reading(tuple(texts_of(reader, field, node)))


def _synonyms(reader: Reader, field: Field, node: Node) -> Reading:
    items = [node] if node.is_mapping or node.items is None else node.items
    if all(item.items is None and "," not in item.text for item in items):
        items = [node]  # a single list of names
    groups = [tuple(texts_of(reader, field, item)) for item in items]
    if any(len(group) < 2 for group in groups):
        reader.fail_at(node, "synonyms takes lists of two names or more: [[battery, accumulator]].")
    return Reading(tuple(groups))


def _pins(reader: Reader, field: Field, node: Node) -> Reading:
    """Each claim has one answer, for the waiver's own key, or a map of keys to answers."""
    if not node.is_mapping:
        reader.fail_at(node, "values takes each claim's id with its answer: {brand-x: 6 weeks}.")
        return Reading(None)
    pins = []
    for claim, answers in node.pairs():
        for key, answer in answers.pairs() if answers.is_mapping else [(None, answers)]:
            known = key and claim_field(key.text)
            name = known.key if known else key.text if key else ""
            if key and not (known or is_users_own(name)):
                mend = suggest(name, (each.key for each in fields().descendants()))
                reader.fail_at(key, f"values: {quote(name)} is not a key of a claim. {mend}")
            if answer.is_mapping:
                reader.fail_at(answer, "values takes dotted keys, as in {sample.lag: 6 weeks}.")
            texts = (reader.text(field, item) for item in answer.items or [answer])
            pins.append(Pin(claim.text, name, ", ".join(texts)))
    return Reading(tuple(pins))


def find_rule(book: Rulebook, typed: str) -> str:
    """The id that was meant. Raises Unreadable if there is no such rule."""
    for known in (*book.rules, *book.broken):
        if fold(known) == fold(typed):
            return known
    raise Unreadable(
        f"{quote(typed)} is not a known rule. {suggest(typed, book.rules)} "
        "A rule of your own needs --rules."
    )


def _rules(book: Rulebook, reader: Reader, field: Field, node: Node) -> Reading:
    levels: dict[str, str] = {}
    thresholds: dict[tuple[str, str], Typed] = {}
    if not node.is_mapping:
        reader.fail_at(node, "rules takes a line for each rule, such as process: off.")
    for key, value in reader.pairs(node) if node.is_mapping else ():
        if value is None or reader.is_silent(value) or is_remark(key.text):
            continue
        try:
            rule = book.rules.get(find_rule(book, key.text))
        except Unreadable as error:
            reader.fail_at(key, str(error))
            continue
        options = reader.pairs(value) if value.is_mapping else [(None, value)]
        for name, option in options if rule else ():
            if (
                rule
                and option
                and not reader.is_silent(option)
                and not (name and is_remark(name.text))
            ):
                chosen, setting = _option(reader, rule, name, option, reader.text(field, option))
                if chosen == "level":
                    levels[rule.id] = setting.value
                elif chosen:
                    thresholds[rule.id, chosen] = setting
    return Reading((levels, thresholds))


def _option(
    reader: Reader, rule: Rule, key: Node | None, node: Node, text: str
) -> tuple[str | None, Typed]:
    names = {fold(name): name for name in ("level", *rule.thresholds)}
    name = names.get(fold(key.text)) if key else "level"
    if key and name is None:
        mend = suggest(key.text, names.values())
        reader.fail_at(key, f"{quote(key.text)} is not a setting of {rule.id}. {mend}")
        return None, Typed(None, text)
    try:
        value: Any = _LEVELS.get(text.lower()) if name == "level" else rule.read(str(name), text)
        if value is None:
            raise Unreadable("is not a level. Use off, on, warn or fail.")
        if name != "level" and value < 0:
            raise Unreadable("is out of range: it cannot be negative. Check its sign.")
    except Unreadable as error:
        reader.fail_at(node, f"rules.{rule.id}.{name}: {error.about(quote(text))}")
        return None, Typed(None, text)
    return name, Typed(value, text)


def _waiver(reader: Reader, entry: Answers, book: Rulebook) -> Waiver | None:
    get = entry.values.get
    rule, key = get("rule"), get("key")
    try:
        rule = rule and find_rule(book, rule)
    except Unreadable as error:
        entry.faulty.add("rule")
        reader.fail_at(entry.nodes["rule"], str(error))
    field = key and claim_field(key)
    # A team's own rule may name any key.
    if key and not field and rule in book.rules and book.rules[rule].built_in:
        mend = suggest(key, (each.key for each in fields().descendants()))
        reader.fail_on(entry, "key", f"is not a key of a claim. {mend}")
    for name, mend in (
        ("claims", "List the claims' ids"),
        ("until", "Give a date"),
        ("level", "Give fail or warn"),
        ("kind", "Give the finding's kind"),
        ("values", "Give the answers"),
    ):
        # Reading an unfinished line as absent would widen the waiver unasked.
        if name in entry.written and get(name) is None:
            reader.fail_on(entry, name, f"leaves the waiver open. {mend}, or remove the line.")
    if entry.faulty or not (rule and key and get("reason")):
        return None
    location = Location(reader.path, entry.line, entry.written["rule"].column, "waivers")
    key = field.key if field else key
    pins = tuple(pin._replace(key=pin.key or key) for pin in get("values") or ())
    said = (entry.values["reason"], get("by"), get("until"))
    return Waiver(rule, key, get("claims"), *said, location, get("level"), get("kind"), pins)
