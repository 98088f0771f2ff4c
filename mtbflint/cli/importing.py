"""`import`: claims from data sheets, tables of bids and returned workbooks."""

import os
from argparse import Namespace
from collections.abc import Sequence
from functools import partial
from typing import Any

from mtbflint import words
from mtbflint.cli import streams
from mtbflint.cli.options import claim_path, expanded
from mtbflint.cli.progress import Progress
from mtbflint.disk.files import file_stem, write_files
from mtbflint.disk.quoting import quoted_path
from mtbflint.intake import importer
from mtbflint.intake.harvesting import harvest_file, stem_of
from mtbflint.intake.imported import Harvest, NewClaim
from mtbflint.intake.writing import answers_of
from mtbflint.model.errors import BadInput, InputError, Unreadable, UsageError, quote
from mtbflint.reading.claims import read_claim_file


def _wishes(options: Namespace, files: int) -> importer.Wishes:
    if options.product and files > 1:
        raise UsageError("--product names one product. Import that file by itself.")
    pairs = [text.partition("=") for text in options.column]
    for key, sign, header in pairs:
        if not (key.strip() and sign):
            raise UsageError(
                f"--column: {quote(key + sign + header)} is not KEY=HEADER, such as mtbf=Q7."
            )
    columns = {key.strip(): header.strip() for key, _, header in pairs}
    return importer.Wishes(options.vendor, options.product, options.model, columns)


def _replaced(path: str) -> dict[str, Any]:
    """The answers of the claim that is about to be overwritten."""
    claims = read_claim_file(path).claims if os.path.isfile(path) else []
    if len(claims) > 1:
        raise UsageError(f"{path} holds several claims, which would be lost. Choose another name.")
    return answers_of(claims[0]) if claims else {}


def _target(output: str, is_folder: bool, name: str, taken: set[str]) -> str:
    return (
        os.path.join(output, f"{file_stem(name, taken)}.yaml") if is_folder else claim_path(output)
    )


def _is_folder(output: str, paths: Sequence[str]) -> bool:
    if output.endswith(("/", "\\")):
        return True
    if output.lower().endswith((".yaml", ".yml")):
        return False
    # `-o NAME` with one workbook means NAME.yaml, even beside a folder of that name.
    return len(paths) > 1 or (os.path.isdir(output) and not paths[0].lower().endswith(".xlsx"))


def run_import(options: Namespace) -> int:
    paths = list(dict.fromkeys(expanded(options.files)))
    wishes, is_folder = _wishes(options, len(paths)), _is_folder(options.output, paths)
    harvests: dict[str, Harvest] = {}
    errors: list[InputError] = []
    files: dict[str, NewClaim] = {}
    sources: dict[str, list[str]] = {}
    taken: set[str] = set()
    with Progress("Reading") as progress:
        for done, path in enumerate(paths):
            progress.update(done, len(paths), f"Reading file {done + 1} of {len(paths)}")
            replacing = _target(options.output, is_folder, stem_of(path), set(taken))
            earlier_answers = partial(_replaced, replacing) if options.force else dict
            try:
                harvests[path] = harvest_file(path, wishes, earlier_answers)
            except Unreadable as error:
                errors.append(error.in_file(path))
            except BadInput as error:
                errors += error.errors
            for claim in harvests[path].claims if path in harvests else ():
                target = _target(options.output, is_folder, claim.name, taken)
                files[target] = claim
                sources.setdefault(path, []).append(target)
    if errors:
        unwritten = [
            InputError("", None, None, "Nothing was written. Mend or leave out each file above.")
        ]
        raise BadInput(errors + unwritten * (len(paths) > 1))
    if (count := sum(map(len, sources.values()))) > len(files):
        raise UsageError(
            f"There are {count} claims, so -o must name a folder, such as claims/psu/."
        )
    earlier = {target: _replaced(target) for target in files if options.force}
    write_files({target: claim.text for target, claim in files.items()}, overwrite=options.force)
    for path, harvest in harvests.items():
        for target in sources.get(path, ()):
            streams.tell(f"Wrote {target}." if len(paths) == 1 else f"Wrote {target} from {path}.")
            if (old := earlier.get(target)) and files[target].understood:
                streams.tell_details(
                    [f"It replaces the claim of {old['vendor']} for {old['product']}."]
                )
            streams.tell_details(files[target].understood)
        streams.tell_details(harvest.remarks)
    if drafts := sum(bool(claim.understood) for claim in files.values()):
        streams.tell(
            f"Next: check {'the draft' if drafts == 1 else words.count(drafts, 'draft')} against "
            "the original, delete the draft line, and run:"
        )
        folder = options.output if is_folder else os.path.dirname(options.output) or os.curdir
        streams.tell_details([f"mtbflint check {quoted_path(os.path.normpath(folder))}"])
    return 0
