"""`init` and `new`."""

import os
from argparse import Namespace
from functools import partial
from urllib.parse import quote as quote_path

from mtbflint.cli import hook_config, streams
from mtbflint.cli.options import claim_path
from mtbflint.disk.files import write_files
from mtbflint.disk.paths import HOOKS_FILE, repository_root, shown_path
from mtbflint.disk.quoting import quoted_path
from mtbflint.intake.blank_claim import draft_text
from mtbflint.model.errors import BadValue, Unreadable, UsageError, quote
from mtbflint.model.messages import say
from mtbflint.model.schema import fields, schema_text
from mtbflint.reading import decoding
from mtbflint.values.kinds import read_value

# Hidden, so that check never takes what is in it for a claim.
_SCHEMAS = ".mtbflint"

_SETTINGS = f"""\
# yaml-language-server: $schema={_SCHEMAS}/settings.schema.json
# These settings apply to this folder and all below it. A purchase's folder can have its own.
format: 1

# title: UPS for hall 2
# fleet: 40                # units to be bought: reports then show failures a year
# basis: best_practice     # recount every vendor on one definition of failure
# decided: 2026-02-01      # the purchase is closed, and no longer blocks commits
# scope: {{function: UPS, application: data center}}   # for claims that do not say
# technology: electronic   # likewise
# requires:                # what every claim must reach; mtbflint clause words it for a tender
#   - {{mtbf: "100,000 h", standard: MIL-HDBK-217F, temperature: 25 °C}}
# synonyms: [[batteries, external battery pack]]
# rules:
#   population-size: {{warn_below: 1000}}
# waivers:                 # mtbflint check -v prints one to paste for each finding
#   - rule: lag
#     key: sample.lag
#     reason: Units ship straight to site; confirmed in writing.
#     until: 2027-06-30
"""
_CLAIMS_README = """\
Make a folder here for each purchase, with one file for each vendor's claim:

    mtbflint new claims/ups-hall-2/some-vendor.yaml
    mtbflint check
"""


def run_init(options: Namespace) -> int:
    if bool(options.hook_repo) != bool(options.hook_rev):
        raise UsageError(say("--hook-repo and --hook-rev go together. Give both, or neither."))

    def inside(name: str) -> str:
        return os.path.normpath(os.path.join(options.folder, name))

    own = {inside("mtbflint.yaml"): _SETTINGS, inside("claims/README.md"): _CLAIMS_README}
    kept = [path for path in own if os.path.lexists(path) and not options.force]
    files = {path: text for path, text in own.items() if path not in kept}
    # pre-commit reads only the file at the repository's root.
    root = repository_root(options.folder)
    hooks, guarded = shown_path(os.path.join(root, HOOKS_FILE)), shown_path(inside("claims"), root)
    hook = partial(hook_config.entry, guarded, options.hook_repo, options.hook_rev)
    # Other hooks may live there, so not even --force replaces it.
    has_hooks = os.path.lexists(hooks)
    if not has_hooks:
        files[hooks] = hook_config.OPENING + hook()
    for name in ("claim", "settings"):
        files[inside(f"{_SCHEMAS}/{name}.schema.json")] = schema_text(name)
    write_files(files, overwrite=True)

    streams.tell(*(say("Wrote {path}", path=path) for path in files))
    for path in kept:
        streams.tell(say("Kept {path}, which already exists (--force replaces it).", path=path))
    if has_hooks:
        streams.tell(
            say(
                "Kept {path}. Unless the hook mtbflint-changed already guards {folder} there, add "
                "this under repos:, in place of any older mtbflint hook for that folder.",
                path=hooks,
                folder=guarded,
            )
        )
        streams.show_document(hook(_text_of(hooks)))
    if shown_path(inside(HOOKS_FILE)) != hooks and os.path.lexists(inside(HOOKS_FILE)):
        streams.tell(
            say("Remove {path}: pre-commit never reads it there.", path=inside(HOOKS_FILE))
        )
    first = f"{shown_path(inside('claims'))}/PURCHASE/VENDOR.yaml"
    streams.tell(say("Next: pre-commit install, then"))
    streams.tell_details([f"mtbflint new {quoted_path(first)}"])
    return 0


def _text_of(path: str) -> str:
    try:
        return decoding.decode(decoding.read_bytes(path))
    except Unreadable:
        return ""


def _editor_schema(folder: str) -> str:
    """The nearest copy of the schema in the repository, else where one should go."""
    folder = os.path.abspath(folder)
    root = repository_root(folder)
    here = os.getcwd()
    if root == folder and not shown_path(folder, here).startswith(".."):
        root = here
    while True:
        path = os.path.join(folder, _SCHEMAS, "claim.schema.json")
        if os.path.exists(path) or folder in (root, os.path.dirname(folder)):
            return path
        folder = os.path.dirname(folder)


def run_new(options: Namespace) -> int:
    path = claim_path(options.file)
    try:
        method = read_value(fields().children["method"], options.method or "").value
    except BadValue as error:
        raise UsageError(
            say("--method: {fault}", fault=error.about(quote(options.method)))
        ) from None
    folder, name = os.path.split(path)
    schema = _editor_schema(folder)
    link = quote_path(shown_path(schema, folder or os.curdir), errors="replace")
    files = {path: draft_text(os.path.splitext(name)[0], method, link, full=options.full)}
    if not os.path.exists(schema):
        files[schema] = schema_text("claim")
    write_files(files, overwrite=options.force)
    streams.tell(say("Wrote {path}. Fill it in, then run mtbflint check.", path=path))
    return 0
