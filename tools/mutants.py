"""Measures how many of cosmic-ray's small changes to the code that judges the tests notice."""

import argparse
import ast
import os
import random
import resource
import shlex
import shutil
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator, Sequence
from concurrent.futures import ProcessPoolExecutor
from contextlib import chdir, suppress
from functools import cache, partial
from importlib.util import cache_from_source
from pathlib import Path

from cosmic_ray.commands.init import init
from cosmic_ray.mutating import mutate_and_test
from cosmic_ray.work_db import WorkDB, use_db
from cosmic_ray.work_item import MutationSpec, TestOutcome, WorkResult

ROOT = Path(__file__).resolve().parent.parent
TARGETS = ("rules", "mtbflint/engine", "mtbflint/deciding", "mtbflint/arithmetic.py")
# The quick tests that bear on the targets. The full suite can only catch more.
TESTS = (
    "tests/test_paper.py",
    "tests/test_arithmetic.py",
    "tests/engine",
    "tests/deciding",
    "tests/rules",
    "tests/rulekit",
)
LAST = "test_cliques"  # slow, and about one module
LEFT_OUT = "test_properties"  # takes as long as all the others
PYTEST = (sys.executable, "-m", "pytest", "-xq", "--tb=line", "-p", "no:cacheprovider")
# A mutant such as `hours ** units` can ask for all the memory there is.
MOST_MEMORY = 2 * 1024**3

Position = tuple[int, int]


def _files(paths: Sequence[str], pattern: str) -> list[Path]:
    return [
        file
        for path in map(Path, paths)
        for file in (sorted(path.rglob(pattern)) if path.is_dir() else [path])
    ]


@cache
def _annotations(path: Path) -> list[tuple[Position, Position]]:
    source = path.read_text("utf-8")
    lines = source.split("\n")

    def position(line: int, offset: int) -> Position:
        """ast counts bytes, and cosmic-ray characters."""
        return line, len(lines[line - 1].encode()[:offset].decode())

    return [
        (position(hint.lineno, hint.col_offset), position(hint.end_lineno, hint.end_col_offset))
        for node in ast.walk(ast.parse(source))
        if (hint := getattr(node, "annotation", None) or getattr(node, "returns", None))
    ]


def _place(mutant: MutationSpec) -> tuple[Path, Position, str, int]:
    return mutant.module_path, tuple(mutant.start_pos), mutant.operator_name, mutant.occurrence


def _mutants(targets: Sequence[str]) -> list[MutationSpec]:
    """All but those in type annotations, in an order that a seed can rely on."""
    with use_db("mutants.sqlite", WorkDB.Mode.create) as database:
        init(_files(targets, "*.py"), database, {})
        found = [item.mutations[0] for item in database.work_items]
    return [
        mutant
        for mutant in sorted(found, key=_place)
        if not any(
            start <= tuple(mutant.start_pos) < end
            for start, end in _annotations(mutant.module_path)
        )
    ]


def _command(mutated: Path) -> list[str]:
    """Every mutant meets the same tests, those likeliest to catch it first."""

    def lateness(test: Path) -> tuple[bool, ...]:
        near = mutated.parent.name in test.parts or mutated.parent.name == "mtbflint"
        return not near, mutated.stem not in test.stem, test.stem == LAST

    tests = (test for test in _files(TESTS, "test_*.py") if test.stem != LEFT_OUT)
    return [*PYTEST, *map(str, sorted(tests, key=lateness))]


def _use_copy() -> None:
    """Put the working folder's code ahead of the installed package, and see that it is."""
    here = Path.cwd()
    os.environ.update(PYTHONPATH=str(here), PYTEST_DISABLE_PLUGIN_AUTOLOAD="1")
    probe = "from mtbflint.model.resources import folder; print(folder('rules'))"
    rules = subprocess.check_output([sys.executable, "-P", "-c", probe], text=True).strip()
    if Path(rules) != here / "rules":
        sys.exit(f"The tests would run {rules}, not the copy in {here}.")


def _time_unchanged() -> float:
    _use_copy()
    start = time.monotonic()
    run = subprocess.run(_command(Path()), capture_output=True, text=True)
    if run.returncode:
        sys.exit(f"The tests fail with no mutant.\n{run.stdout}{run.stderr}")
    return time.monotonic() - start


def _start_worker(original: Path) -> None:
    os.chdir(shutil.copytree(original, original.with_name(f"worker-{os.getpid()}")))
    _use_copy()
    with suppress(ValueError):  # macOS has no such limit
        resource.setrlimit(resource.RLIMIT_AS, (MOST_MEMORY, MOST_MEMORY))


def _try(mutant: MutationSpec, timeout: float) -> WorkResult:
    # Bytecode is trusted by its source's size and second. cosmic-ray's runs write none anew.
    Path(cache_from_source(mutant.module_path)).unlink(missing_ok=True)
    result = mutate_and_test([mutant], shlex.join(_command(mutant.module_path)), timeout)
    if result.test_outcome not in (TestOutcome.KILLED, TestOutcome.SURVIVED):
        raise RuntimeError(f"cosmic-ray could not try {mutant}.\n{result.output}")
    return result


def _run(sample: Sequence[MutationSpec], jobs: int) -> Iterator[WorkResult]:
    # Generous, as a survivor that a busy machine slows down would count as caught.
    attempt = partial(_try, timeout=10 + 6 * _time_unchanged())
    with ProcessPoolExecutor(jobs, initializer=_start_worker, initargs=(Path.cwd(),)) as pool:
        yield from pool.map(attempt, sample)


def _show(mutant: MutationSpec, result: WorkResult) -> None:
    changed = (line for line in result.diff.split("\n")[3:] if line.startswith(("-", "+")))
    fate = "Ran too long" if result.is_killed else "Survived"
    print(f"{fate}: {mutant.module_path}:{mutant.start_pos[0]}", *changed, "", sep="\n")
    sys.stdout.flush()


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("targets", nargs="*", default=TARGETS, help="paths from the project's root")
    parser.add_argument("--size", type=int, default=200, help="how many mutants to try")
    parser.add_argument("--seed", type=int, default=1, help="picks the sample")
    parser.add_argument("--jobs", type=int, default=os.cpu_count() or 1)
    options = parser.parse_args()
    if min(options.size, options.jobs) < 1:
        parser.error("--size and --jobs must be at least 1")
    for target in options.targets:
        # Any other path could lead out of the copy, and the real file would be changed.
        if Path(target).is_absolute() or ".." in Path(target).parts or not (ROOT / target).exists():
            parser.error(f"{target} is not a path from the project's root")

    start, caught, hung = time.monotonic(), 0, 0
    litter = shutil.ignore_patterns(".*", "__pycache__", "build", "dist")
    with (
        tempfile.TemporaryDirectory(prefix="mutants-") as folder,
        chdir(shutil.copytree(ROOT, Path(folder, "original"), ignore=litter)),
    ):
        mutants = _mutants(options.targets)
        if not mutants:
            sys.exit("There is nothing to mutate there.")
        sample = random.Random(options.seed).sample(mutants, min(options.size, len(mutants)))
        sample.sort(key=_place)
        print(f"Trying {len(sample)} of {len(mutants):,} mutants.\n", flush=True)
        for mutant, result in zip(sample, _run(sample, options.jobs), strict=True):
            caught += result.is_killed
            hung += result.output == "timeout"
            if not result.is_killed or result.output == "timeout":
                _show(mutant, result)
    print(
        f"Caught {caught} of {len(sample)} ({caught / len(sample):.1%}), {hung} by running too "
        f"long. Seed {options.seed}, {time.monotonic() - start:.0f} s."
    )


if __name__ == "__main__":
    main()
