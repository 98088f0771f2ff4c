"""A rule as the engine holds it, and how rule files become rules."""

import os
import re
import sys
from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import cache, partial
from importlib.machinery import SourceFileLoader
from pathlib import Path
from types import ModuleType
from typing import Any, NamedTuple

from mtbflint.disk.paths import shown_path
from mtbflint.model import resources
from mtbflint.model.claim import Claim
from mtbflint.model.errors import InputError
from mtbflint.model.messages import Key, joined, say, sentences
from mtbflint.model.schema import claim_field, is_users_own
from mtbflint.rulekit.context import THRESHOLD_KINDS, Context, Threshold
from mtbflint.rulekit.problems import Problem
from mtbflint.values.kinds import GRAMMARS

ENTRY_POINT = "mtbflint.rules"
SETUP = "setup"
_BUILT_IN_PACKAGE = "mtbflint_built_in_rules"

_BLAME = {
    "failed to load": "The rule {rule} failed to load ({cause}).",
    "crashed": "The rule {rule} crashed ({cause}).",
}


class _BadRule(ValueError):
    """A module is not what a rule must be. Its one argument is the message."""


def _as_tuple(given: Any) -> tuple[Any, ...]:
    return (given,) if isinstance(given, str) else tuple(given)


def _keys(given: Any) -> tuple[str, ...]:
    return tuple(map(str, _as_tuple(given)))


class Rule:
    """A module's docstring, functions and constants, checked once."""

    def __init__(self, rule_id: str, module: ModuleType, built_in: bool) -> None:
        self.id = rule_id
        self.built_in = built_in
        self.path = str(getattr(module, "__file__", None) or module.__name__)
        self.manual = (module.__doc__ or "").strip()
        title = self.manual.partition("\n")[0]
        self.title = say(title) if built_in else title
        self.order = float(getattr(module, "ORDER", 100))
        self.as_stated = bool(getattr(module, "AS_STATED", False))
        self.shows = _keys(getattr(module, "SHOWS", ()))
        # Each entry holds the keys that give one answer.
        self.judges = tuple(map(_keys, _as_tuple(getattr(module, "JUDGES", ()))))
        self.thresholds: dict[str, Threshold] = dict(getattr(module, "THRESHOLDS", {}))
        self.select: Callable[[Sequence[Claim]], Iterable[Claim]] = getattr(module, "select", list)
        self.check: Callable[[Claim, Context], Iterable[Problem]] | None
        self.compare: Callable[[Sequence[Claim], Context], Iterable[Problem]] | None
        self.check = getattr(module, "check", None)
        self.compare = getattr(module, "compare", None)

        self._require_sound()
        self.defaults = {name: self.read(name, t.default) for name, t in self.thresholds.items()}

    def _require_sound(self) -> None:
        if not re.fullmatch(r"[a-z0-9]+(-[a-z0-9]+)*", self.id):
            raise _BadRule(say("Its name may hold only letters, digits and underscores."))
        if not self.title:
            raise _BadRule(say("It has no docstring, which is its manual."))
        if not (self.check or self.compare):
            raise _BadRule(say("It has neither check nor compare. Start a helper's name with _."))
        for key in (key for keys in self.judges for key in keys):
            if not (is_users_own(key) or ((field := claim_field(key)) and field.key == key)):
                raise _BadRule(say("JUDGES names {key}, which is no key of a claim.", key=Key(key)))
        if "level" in self.thresholds:
            raise _BadRule(say("No threshold may be called level."))
        if any(threshold.kind not in THRESHOLD_KINDS for threshold in self.thresholds.values()):
            kinds = joined(THRESHOLD_KINDS)
            raise _BadRule(say("A threshold's kind is one of {kinds}.", kinds=kinds))

    def read(self, threshold: str, text: str) -> float:
        return float(GRAMMARS[self.thresholds[threshold].kind](str(text)).value)


class Rulebook(NamedTuple):
    rules: dict[str, Rule]
    errors: list[InputError]
    broken: list[str]  # ids of the rules that did not load


def blame(rule_id: str, path: str, stage: str, error: BaseException) -> InputError:
    """A rule's exception as an error at the rule's own line. `stage` is a key of `_BLAME`."""
    line = error.lineno if isinstance(error, SyntaxError) else None
    trace = error.__traceback__
    while trace:
        line = trace.tb_lineno if trace.tb_frame.f_code.co_filename == path else line
        trace = trace.tb_next
    if isinstance(error, _BadRule):
        said = say("The rule {rule} failed to load. {fault}", rule=rule_id, fault=error.args[0])
    else:
        cause = " ".join(f"{type(error).__name__}: {error}".split())[:300]
        said = say(_BLAME[stage], rule=rule_id, cause=cause)
    message = sentences(said, say("Mend the rule, or tell its author."))
    return InputError(shown_path(path), line, None, message)


def _package_of(folder: Path) -> str:
    """Make a package of the built-in rules' folder, so that a long rule can import its parts."""
    package = sys.modules.setdefault(_BUILT_IN_PACKAGE, ModuleType(_BUILT_IN_PACKAGE))
    package.__path__ = [str(folder)]
    return _BUILT_IN_PACKAGE


def load_file(path: Path, built_in: bool = False) -> ModuleType:
    """Run a rule's file. A team's is compiled afresh, as bytecode can be stale and is litter."""
    module = ModuleType(f"mtbflint_rule_{path.stem}")
    module.__file__ = str(path)
    # dataclasses and NamedTuple look their module up by name.
    sys.modules[module.__name__] = module
    if built_in:
        module.__package__ = _package_of(path.parent)
        SourceFileLoader(module.__name__, str(path)).exec_module(module)
    else:
        exec(compile(path.read_bytes(), str(path), "exec"), module.__dict__)
    return module


def rule_id(name: str) -> str:
    return name.lower().replace("_", "-")


Source = tuple[str, str, Callable[[], ModuleType]]


def _folder(folder: Path, built_in: bool = False) -> Iterator[Source]:
    for path in sorted(folder.glob("*.py")):
        if not path.name.startswith(("_", ".", "test_", "conftest")):
            yield rule_id(path.stem), str(path), partial(load_file, path, built_in)


def _entry_points() -> Iterable[Any]:
    """The rules that installed packages declare.

    importlib.metadata would add a tenth to a small check, so it is asked only if some package
    names our group.
    """
    for folder in sys.path:
        try:
            names = os.listdir(folder or ".")
        except OSError:
            continue
        for name in (name for name in names if name.endswith((".dist-info", ".egg-info"))):
            path = os.path.join(folder, name, "entry_points.txt")
            try:
                with open(path, "rb", buffering=0) as file:
                    declared = ENTRY_POINT.encode() in file.read()
            except OSError:
                continue
            if declared:
                from importlib.metadata import entry_points

                return sorted(entry_points(group=ENTRY_POINT), key=lambda entry: entry.name)
    return ()


def _add(book: Rulebook, sources: Iterable[Source], built_in: bool = False) -> None:
    for name, path, load in sources:
        try:
            module = load()
            if not isinstance(module, ModuleType):
                raise _BadRule(say("An entry point must name a module or a package."))
            is_rule = hasattr(module, "check") or hasattr(module, "compare")
            if hasattr(module, "__path__") and not is_rule:
                _add(book, (source for part in module.__path__ for source in _folder(Path(part))))
            elif name in book.rules or name == SETUP:
                raise _BadRule(say("Another rule has that id, so rename this one."))
            else:
                book.rules[name] = Rule(name, module, built_in)
        except (Exception, SystemExit) as error:
            book.errors.append(blame(name, path, "failed to load", error))
            book.broken.append(name)


@cache
def built_in() -> Rulebook:
    book = Rulebook({}, [], [])
    _add(book, _folder(resources.folder("rules"), built_in=True), built_in=True)
    return book


def load(folders: Iterable[str | os.PathLike[str]] = ()) -> Rulebook:
    """The built-in rules, then those of installed packages, then those in `folders`."""
    own = built_in()
    book = Rulebook(dict(own.rules), list(own.errors), list(own.broken))
    _add(book, ((rule_id(entry.name), entry.value, entry.load) for entry in _entry_points()))
    for folder in dict.fromkeys(Path(folder).resolve() for folder in folders):
        sources = list(_folder(folder))
        if not sources:
            message = say("There is no rule file here. --rules takes a folder of .py files.")
            book.errors.append(InputError(shown_path(str(folder)), None, None, message))
        _add(book, sources)
    ordered = sorted(book.rules.values(), key=lambda r: (not r.built_in, r.order, r.id))
    return book._replace(rules={rule.id: rule for rule in ordered})
