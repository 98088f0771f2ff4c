"""`import`: claims from data sheets, tables of bids and returned workbooks."""

import os
from argparse import Namespace
from collections.abc import Callable, Sequence
from functools import cache, partial
from typing import Any

from mtbflint.cli import streams
from mtbflint.cli.options import claim_path, expanded
from mtbflint.cli.progress import Progress
from mtbflint.disk.files import file_stem, write_files
from mtbflint.disk.quoting import quoted_path
from mtbflint.intake.drafts import Harvest, NewClaim, stem_of
from mtbflint.intake.importer import Wishes, harvest_file
from mtbflint.intake.writing import all_answers_of
from mtbflint.model.errors import BadInput, InputError, Unreadable, UsageError, quote
from mtbflint.model.messages import say, say_count
from mtbflint.reading.claims import read_claim_file


def _wishes(options: Namespace, files: int) -> Wishes:
    if options.product and files > 1:
        raise UsageError(say("--product names one product. Import that file by itself."))
    pairs = [text.partition("=") for text in options.column]
    for key, sign, header in pairs:
        if not (key.strip() and sign):
            raise UsageError(
                say(
                    "--column: {text} is not KEY=HEADER, such as mtbf=Q7.",
                    text=quote(key + sign + header),
                )
            )
    columns = {key.strip(): header.strip() for key, _, header in pairs}
    return Wishes(options.vendor, options.product, options.model, columns, options.partial)


def _replaced(path: str) -> dict[str, Any]:
    """The answers of the claim that is about to be overwritten."""
    claims = read_claim_file(path).claims if os.path.isfile(path) else []
    if len(claims) > 1:
        raise UsageError(
            say("{path} holds several claims, which would be lost. Choose another name.", path=path)
        )
    return all_answers_of(claims[0]) if claims else {}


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


def _harvests(
    paths: Sequence[str], options: Namespace, replaced: Callable[[str], dict[str, Any]]
) -> dict[str, tuple[Harvest, list[str]]]:
    """By each file that was named, what it gives, and the path for each of its claims."""
    wishes, is_folder = _wishes(options, len(paths)), _is_folder(options.output, paths)
    harvests = {}
    errors: list[InputError] = []
    taken: set[str] = set()
    with Progress("Reading") as progress:
        for done, path in enumerate(paths):
            progress.update(done, len(paths), f"Reading file {done + 1} of {len(paths)}")
            replacing = _target(options.output, is_folder, stem_of(path), set(taken))
            earlier_answers = partial(replaced, replacing) if options.force else dict
            try:
                harvest = harvest_file(path, wishes, earlier_answers)
            except Unreadable as error:
                errors.append(error.in_file(path))
            except BadInput as error:
                errors += error.errors
            else:
                targets = [
                    _target(options.output, is_folder, c.name, taken) for c in harvest.claims
                ]
                harvests[path] = harvest, targets
    if errors and len(paths) > 1:
        message = say("Nothing was written. Mend or leave out each file above.")
        errors.append(InputError("", None, None, message))
    if errors:
        raise BadInput(errors)
    return harvests


def run_import(options: Namespace) -> int:
    paths = list(dict.fromkeys(expanded(options.files)))
    replaced = cache(_replaced)  # a workbook asks for its claim before the others do
    harvests = _harvests(paths, options, replaced)
    written = [
        pair
        for harvest, targets in harvests.values()
        for pair in zip(targets, harvest.claims, strict=True)
    ]
    files = dict(written)
    if len(written) > len(files):
        message = say(
            "There are {count} claims, so -o must name a folder, such as claims/psu/.",
            count=len(written),
        )
        raise UsageError(message)
    earlier = {target: replaced(target) for target in files if options.force}
    write_files({target: claim.text for target, claim in files.items()}, overwrite=options.force)
    for path, (harvest, targets) in harvests.items():
        for target in targets:
            _tell_written(
                target, path if len(paths) > 1 else "", files[target], earlier.get(target)
            )
        streams.tell_details(harvest.remarks)
    if drafts := sum(bool(claim.understood) for claim in files.values()):
        is_folder = _is_folder(options.output, paths)
        _tell_next(drafts, options.output if is_folder else os.path.dirname(options.output))
    return 0


def _tell_written(target: str, source: str, claim: NewClaim, old: dict[str, Any] | None) -> None:
    if source:
        streams.tell(say("Wrote {path} from {source}.", path=target, source=source))
    else:
        streams.tell(say("Wrote {path}.", path=target))
    if old and claim.understood:
        names = {key: old[key] for key in ("vendor", "product")}
        streams.tell_details([say("It replaces the claim of {vendor} for {product}.", **names)])
    streams.tell_details(claim.understood)


def _tell_next(drafts: int, folder: str) -> None:
    streams.tell(
        say_count(
            drafts,
            "Next: check the draft against the original, delete the draft line, and run:",
            "Next: check {count:,} drafts against the original, delete the draft line, and run:",
        )
    )
    streams.tell_details([f"mtbflint check {quoted_path(os.path.normpath(folder))}"])
