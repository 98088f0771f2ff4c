"""From mtbflint.yaml files to the Settings in force in a folder."""

import os
from collections.abc import Iterator
from functools import partial
from hashlib import sha256

from mtbflint.disk.paths import is_repository, shown_path
from mtbflint.model.errors import BadValue, InputError, Unreadable, quote, suggest
from mtbflint.model.messages import say, sentences
from mtbflint.model.schema import Field, claim_field, fields, fold, is_remark, is_users_own
from mtbflint.model.settings import Location, Pin, Settings, Typed, Waiver
from mtbflint.reading import decoding, nodes
from mtbflint.reading.answers import Answers, Reader
from mtbflint.reading.compounds import COMPOUNDS, texts_of
from mtbflint.reading.decisions import read_costs, read_decision
from mtbflint.reading.nodes import Node, plain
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
# Reading an unfinished line as absent would widen the waiver unasked.
_LEFT_OPEN = {
    "claims": "{value} leaves the waiver open. List the claims' ids, or remove the line.",
    "until": "{value} leaves the waiver open. Give a date, or remove the line.",
    "level": "{value} leaves the waiver open. Give fail or warn, or remove the line.",
    "kind": "{value} leaves the waiver open. Give the finding's kind, or remove the line.",
    "values": "{value} leaves the waiver open. Give the answers, or remove the line.",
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
    """The settings in one file, as far as they can be read. A fault marks them as damaged."""
    leaks: list[nodes.Leak] = []
    try:
        data = decoding.read_bytes(path)
        text = decoding.clean(decoding.decode(data))
        roots = list(nodes.documents(text, leaks))
        if len(roots) > 1:
            message = say("Settings are one document. Remove the --- above.")
            raise Unreadable(message, roots[1].line, 1)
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
        costs=read_costs(reader, answers),
        contact=get("contact"),
        reply_by=get("reply_by"),
        language=get("language"),
        decision=read_decision(path, answers),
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


def is_one_list(synonyms: object) -> bool:
    """Whether the synonyms are a single list of names, which needs no list around it."""
    if not isinstance(synonyms, list):
        return True
    return all(isinstance(name, str) and "," not in name for name in synonyms)


def _synonyms(reader: Reader, field: Field, node: Node) -> Reading:
    items = [node] if is_one_list(plain(node)) else node.items or []
    groups = [tuple(texts_of(reader, field, item)) for item in items]
    if any(len(group) < 2 for group in groups):
        fault = say("This takes lists of two names or more: [[battery, accumulator]].")
        reader.fail_value(node, field.key, fault)
    return Reading(tuple(groups))


def _pins(reader: Reader, field: Field, node: Node) -> Reading:
    """The answers that a waiver holds for: a claim's one answer, or a map of its keys to them."""
    if not node.is_mapping:
        fault = say("This takes each claim's id with its answer: {brand-x: 6 weeks}.")
        reader.fail_value(node, field.key, fault)
        return Reading(None)
    pins = []
    for claim, answers in node.pairs():
        for key, answer in answers.pairs() if answers.is_mapping else [(None, answers)]:
            name = _pinned_key(reader, field, key) if key else ""
            if answer.is_mapping:
                fault = say("This takes dotted keys, as in {sample.lag: 6 weeks}.")
                reader.fail_value(answer, field.key, fault)
            texts = (reader.text(field, item) for item in answer.items or [answer])
            pins.append(Pin(claim.text, name, ", ".join(texts)))
    return Reading(tuple(pins))


def _pinned_key(reader: Reader, field: Field, key: Node) -> str:
    if known := claim_field(key.text):
        return known.key
    if not is_users_own(key.text):
        reader.fail_value(key, field.key, _no_claim_key(key.text).about(quote(key.text)))
    return key.text


def _no_claim_key(typed: str) -> BadValue:
    mend = suggest(typed, (each.key for each in fields().descendants()))
    return BadValue("{value} is not a key of a claim. {mend}", mend=mend)


def find_rule(book: Rulebook, typed: str) -> str:
    """The id that was meant. Raises Unreadable if there is no such rule."""
    for known in (*book.rules, *book.broken):
        if fold(known) == fold(typed):
            return known
    unknown = say("{name} is not a known rule.", name=quote(typed))
    own = say("A rule of your own needs --rules.", on_page="Your own rules need the command.")
    raise Unreadable(sentences(unknown, suggest(typed, book.rules), own))


def _rules(book: Rulebook, reader: Reader, field: Field, node: Node) -> Reading:
    """The levels by rule, and the thresholds by rule and name."""
    levels: dict[str, str] = {}
    thresholds: dict[tuple[str, str], Typed] = {}
    if not node.is_mapping:
        fault = say("This takes a line for each rule, such as process: off.")
        reader.fail_value(node, field.key, fault)
        return Reading((levels, thresholds))
    for key, value in _answered(reader, node):
        try:
            rule = book.rules.get(find_rule(book, key.text))
        except Unreadable as error:
            reader.fail_at(key, error.message)
            continue
        if rule is None:  # it did not load, which is reported already
            continue
        for name, setting in _options(reader, field, rule, value):
            if name == "level":
                levels[rule.id] = setting.value
            else:
                thresholds[rule.id, name] = setting
    return Reading((levels, thresholds))


def _answered(reader: Reader, node: Node) -> Iterator[tuple[Node, Node]]:
    """A mapping's pairs, less the silences and the remarks."""
    for key, value in reader.pairs(node):
        if value and not reader.is_silent(value) and not is_remark(key.text):
            yield key, value


def _options(reader: Reader, field: Field, rule: Rule, node: Node) -> Iterator[tuple[str, Typed]]:
    """One rule's level and thresholds, by name. A single value is its level."""
    names = {fold(name): name for name in ("level", *rule.thresholds)}
    given = _answered(reader, node) if node.is_mapping else [(None, node)]
    for key, value in given:
        text = reader.text(field, value)
        if key and fold(key.text) not in names:
            said = say("{name} is not a setting of {rule}.", name=quote(key.text), rule=rule.id)
            reader.fail_at(key, sentences(said, suggest(key.text, names.values())))
            continue
        name = names[fold(key.text)] if key else "level"
        try:
            yield name, Typed(_option(rule, name, text), text)
        except BadValue as error:
            reader.fail_value(value, f"rules.{rule.id}.{name}", error.about(quote(text)))


def _option(rule: Rule, name: str, text: str) -> str | float:
    if name == "level":
        if text.lower() not in _LEVELS:
            raise BadValue("{value} is not a level. Use off, on, warn or fail.")
        return _LEVELS[text.lower()]
    if (value := rule.read(name, text)) < 0:
        raise BadValue("{value} is out of range: it cannot be negative. Check its sign.")
    return value


def _waiver(reader: Reader, entry: Answers, book: Rulebook) -> Waiver | None:
    """The waiver in an entry, or None after its faults are recorded."""
    get = entry.values.get
    rule, key = get("rule"), get("key")
    try:
        rule = rule and find_rule(book, rule)
    except Unreadable as error:
        entry.faulty.add("rule")
        reader.fail_at(entry.nodes["rule"], error.message)
    field = key and claim_field(key)
    # A team's own rule may name any key.
    if key and not field and rule in book.rules and book.rules[rule].built_in:
        reader.fail_on(entry, "key", _no_claim_key(key))
    for name, template in _LEFT_OPEN.items():
        if name in entry.written and get(name) is None:
            reader.fail_on(entry, name, BadValue(template))
    if entry.faulty or not (rule and key and get("reason")):
        return None
    location = Location(reader.path, entry.line, entry.written["rule"].column, "waivers")
    key = field.key if field else key
    pins = tuple(pin._replace(key=pin.key or key) for pin in get("values") or ())
    said = (entry.values["reason"], get("by"), get("until"))
    return Waiver(rule, key, get("claims"), *said, location, get("level"), get("kind"), pins)
