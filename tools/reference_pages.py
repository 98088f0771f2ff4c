"""Writes the pages that follow from the rules, the schemas and the API's docstrings."""

import ast
import inspect
import re
from collections.abc import Iterator
from itertools import pairwise
from pathlib import Path
from types import ModuleType

from mtbflint import api, testing
from mtbflint.model import claim, habits, messages, readings, schema, vocabulary
from mtbflint.model.schema import Field, fields, is_note
from mtbflint.render.manual import THRESHOLD_NOTE, as_markdown
from mtbflint.rulekit import asking, context, mildness, problems, rulebook, value_words
from mtbflint.values import credit_words

DOCS = Path(__file__).resolve().parent.parent / "docs"
_GENERATED = "<!-- Written by `make docs`. Edit {} instead. -->"

# A rule meets these in a claim, but has no need to import them.
CLAIM_PARTS = {
    claim: ["Basis", "Scope"],
    readings: ["Written", "Quantity", "Money", "Standard", "Contradiction", "Span"],
}
HELPERS = [value for name in api.__all__ if isinstance(value := getattr(api, name), ModuleType)]
# These have a docstring for those who work on mtbflint, but no rule needs them.
_UNPUBLISHED = (
    "Claim.place",
    "Question.covers",
    "Question.worded",
    "Claim.value",
    "Claim.counted_by",
)
_MADE_BY_RULES = {
    "Split": "groups",
    "Key": "text",
    "Template": "text, arguments={}",
    "Threshold": "default, kind, why",
    "Question": "text, *, topic='', cells=()",
}


def _rules() -> Iterator[str]:
    rules = rulebook.built_in().rules.values()
    yield _GENERATED.format("the docstrings in rules/")
    yield "# Rules"
    yield (
        "The first ten rules are the paper's ten variables. The others cover what data sheets "
        "do state. `mtbflint explain RULE` prints the same text. Durations are compared with three "
        "days of slack. Texts are compared without regard to case, spacing, punctuation or plurals."
    )
    yield f"Thresholds: {THRESHOLD_NOTE[0].lower()}{THRESHOLD_NOTE[1:]}"
    for rule in sorted(rules, key=lambda rule: rule.order):
        yield f"## {rule.id}"
        yield re.sub(r"(?m)^## ", "### ", as_markdown(rule).replace(f"{THRESHOLD_NOTE}\n\n", ""))


def _table(section: Field) -> str:
    rows = ["| Key | Takes | Meaning |", "|---|---|---|"]
    for field in section.descendants():
        is_cell = field.key.startswith(("failures.counts.", "failures.repeats."))
        if not is_cell and not (is_note(field.key) and "." in field.key):
            meaning = field.description + " Only shown." * (field.takes_any_words)
            rows.append(f"| `{field.key}` | {field.hint or 'keys'} | {meaning} |")
    return "\n".join(rows)


def _keys() -> Iterator[str]:
    cells = fields().children["failures"].children["counts"].children
    yield _GENERATED.format("schemas/")
    yield "# Keys"
    yield "## A claim"
    yield "Only `vendor` and `product` are required. `mttf` is another name for `mtbf`."
    yield (
        "A key that is only shown appears in the report, changes no verdict, and takes any words, "
        "such as `warranty: lifetime`. Every other key that a vendor answers is judged."
    )
    yield _table(fields())
    yield "## The failure checklist\n\nNineteen cells. A star marks the paper's best practice."
    yield "| Cell | Type | Cause |\n|---|---|---|\n" + "\n".join(
        f"| `{kind.name}.{cause.name}`{' ★' * cause.best_practice} | {kind.description} "
        f"| {cause.description} |"
        for kind in cells.values()
        for cause in kind.parts.values()
    )
    yield "## Settings"
    yield _table(fields("settings"))
    yield "## A requirement\n\nEach has exactly one of `mtbf`, `afr` and `fit`."
    yield _table(fields("settings").children["requires"])
    yield "## A waiver\n\n`rule`, `key` and `reason` are required."
    yield _table(fields("settings").children["waivers"])


def _documented(scope: ast.Module | ast.ClassDef) -> Iterator[tuple[str, ast.stmt, str]]:
    """Each public name that has a docstring. That of a value is the text on the line after it."""
    for node, after in pairwise([*scope.body, ast.Pass()]):
        match node, after:
            case ast.FunctionDef(name=name) | ast.ClassDef(name=name), _:
                doc = ast.get_docstring(node)
            case (
                ast.AnnAssign(target=ast.Name(id=name)) | ast.Assign(targets=[ast.Name(id=name)]),
                ast.Expr(value=ast.Constant(value=str(text))),
            ):
                doc = inspect.cleandoc(text)
            case _:
                continue
        if doc and not name.startswith("_"):
            yield name, node, doc


def _call(name: str, node: ast.stmt) -> str:
    """A name with its arguments, if it takes any. The types are left to the editor."""
    if name in _MADE_BY_RULES:
        return f"{name}({_MADE_BY_RULES[name]})"
    if not isinstance(node, ast.FunctionDef) or any(
        ast.unparse(decorator).endswith("property") for decorator in node.decorator_list
    ):
        return name
    for argument in (part for part in ast.walk(node.args) if isinstance(part, ast.arg)):
        argument.annotation = None
    return f"{name}({re.sub('^self(, )?', '', ast.unparse(node.args))})"


def _prose(doc: str) -> str:
    return re.sub(r"(?ms)^>>> .*?(?=\n\n|\Z)", r"```pycon\n\g<0>\n```", doc)


def _entry(name: str, node: ast.stmt, doc: str) -> Iterator[str]:
    yield f"### `{_call(name, node)}`"
    yield _prose(doc)
    if name == "Claim":
        keys = (f"`{key}`" for key in fields().children if key in claim.Claim.__annotations__)
        yield f"These attributes follow the [keys](keys.md): {', '.join(keys)}."
    for member, part, text in _documented(node) if isinstance(node, ast.ClassDef) else ():
        if f"{name}.{member}" not in _UNPUBLISHED:
            item = f"- `{_call(f'{name}.{member}', part)}`: {_prose(text)}"
            yield re.sub(r"\n(?=.)", "\n  ", item)


def _entries(module: ModuleType, names: list[str], prefix: str = "") -> Iterator[str]:
    for name, node, doc in _documented(ast.parse(inspect.getsource(module))):
        if name in names:
            yield from _entry(prefix + name, node, doc)


def _api() -> Iterator[str]:
    yield _GENERATED.format("the docstrings in mtbflint/")
    yield "# The rule API"
    yield (
        "This page lists all that a rule may use, and [Writing a rule](writing-rules.md) shows it "
        "at work. Import everything from `mtbflint.api`, apart from the helpers for tests."
    )
    yield (
        "In the examples, `read(...)` stands for the claim that has those lines of YAML, and whose "
        "id is `a` unless another is given. `context` stands for the `Context` that a rule is "
        "given. Neither is part of the API."
    )
    yield "## Claims"
    yield from _entries(claim, api.__all__)
    yield "## Values inside a claim"
    for module, names in CLAIM_PARTS.items():
        yield from _entries(module, names)
    yield "## Settings"
    yield from _entries(context, api.__all__)
    yield "## Terms"
    yield from _entries(mildness, api.__all__)
    yield from _entries(habits, api.__all__)
    yield from _entries(credit_words, api.__all__)
    yield from _entries(vocabulary, api.__all__)
    yield "## Sentences"
    for module in (messages, value_words, schema):
        yield from _entries(module, api.__all__)
    yield "## Problems and questions"
    yield from _entries(problems, api.__all__)
    yield from _entries(asking, api.__all__)
    for module in (*HELPERS, testing):
        short = module.__name__.rpartition(".")[2]
        yield f"## `{module.__name__ if module is testing else short}`"
        yield (module.__doc__ or "").partition("\n\n")[0]
        yield from _entries(module, module.__all__, f"{short}.")


def pages() -> dict[Path, str]:
    parts = {"rules.md": _rules(), "keys.md": _keys(), "api.md": _api()}
    return {DOCS / name: "\n\n".join(blocks) + "\n" for name, blocks in parts.items()}


if __name__ == "__main__":
    for path, text in pages().items():
        path.write_text(text, encoding="utf-8")
