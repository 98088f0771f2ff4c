"""Times whole processes, in turn, so that a busy moment falls on all alike."""

import os
import statistics
import subprocess
import sys
import time
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import NamedTuple

BIN = Path(sys.executable).parent


class Cost(NamedTuple):
    cpu: float
    wall: float
    megabytes: float


def _once(command: Sequence[str | Path], folder: Path) -> Cost:
    began = time.perf_counter()
    quiet = subprocess.DEVNULL
    process = subprocess.Popen(command, cwd=folder, stdout=quiet, stderr=quiet)
    _, status, usage = os.wait4(process.pid, 0)
    process.returncode = os.waitstatus_to_exitcode(status)
    if process.returncode not in (0, 1):
        raise SystemExit(f"{command[0]} ended with status {process.returncode}")
    peak = usage.ru_maxrss * (1 if sys.platform == "darwin" else 1024) / 1e6
    return Cost(usage.ru_utime + usage.ru_stime, time.perf_counter() - began, peak)


def race(
    commands: Mapping[str, Sequence[str | Path]], folder: Path, rounds: int
) -> dict[str, Cost]:
    """The median cost of each command."""
    runs = [
        {name: _once(command, folder) for name, command in commands.items()} for _ in range(rounds)
    ]
    return {
        name: Cost(*map(statistics.median, zip(*(run[name] for run in runs), strict=True)))
        for name in commands
    }


def hold_to(targets: Sequence[tuple[str, float, float]]) -> None:
    """Print each (name, measured, most allowed), and fail if any is missed."""
    print("\n| Target | Measured | At most |\n|---|---|---|")
    for name, measured, most in targets:
        print(f"| {name} | {measured:.{0 if most > 100 else 2}f} | {most:g} |")
    if any(measured > most for _, measured, most in targets):
        raise SystemExit("A target is missed.")
