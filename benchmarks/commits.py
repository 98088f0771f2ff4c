"""Times a commit that touches one purchase, in a repository of 5 claims and in one of 1,000."""

import os
import subprocess
import tempfile
from pathlib import Path

from benchmarks.tenders import write_tenders
from benchmarks.timing import BIN, hold_to, race

SIZES = (5, 1_000)
ROUNDS = 9


def prepare(folder: Path, claims: int) -> None:
    """All is committed, and an edit to one claim is staged."""
    write_tenders(folder / "claims", claims)
    # The same purchase in both, so that only the rest of the repository differs.
    write_tenders(folder / "claims", SIZES[0])

    def run(*command: str | Path) -> None:
        subprocess.run(command, cwd=folder, check=True, capture_output=True)

    run("git", "init")
    run(BIN / "mtbflint", "init")
    run("git", "add", "-A")
    run("git", "-c", "user.name=Bench", "-c", "user.email=bench@example.invalid", "commit", "-m.")
    with open(folder / "claims/tender-0/bid-0.yaml", "a", encoding="utf-8") as claim:
        claim.write("notes: Edited.\n")
    run("git", "add", "-A")


def main() -> None:
    with tempfile.TemporaryDirectory() as scratch:
        os.environ["PATH"] = f"{BIN}{os.pathsep}{os.environ['PATH']}"
        os.environ["PRE_COMMIT_HOME"] = os.path.join(scratch, "pre-commit")
        for claims in SIZES:
            prepare(Path(scratch, str(claims)), claims)
        ways = {"pre-commit run": ("pre-commit", "run"), "the hook alone": ("mtbflint", "hook")}
        commands = {
            f"{way}, {claims}": ["env", "-C", str(claims), *command]
            for way, command in ways.items()
            for claims in SIZES
        }
        cpu = {name: cost.cpu for name, cost in race(commands, Path(scratch), ROUNDS).items()}
    few, many = SIZES
    print(f"| Run | {few} claims | {many:,} claims |\n|---|---|---|")
    for way in ways:
        print(f"| {way} | {cpu[f'{way}, {few}']:.2f} s | {cpu[f'{way}, {many}']:.2f} s |")
    hold_to(
        [(f"{w}, {many:,} ÷ {few}", cpu[f"{w}, {many}"] / cpu[f"{w}, {few}"], 1.5) for w in ways]
    )


if __name__ == "__main__":
    main()
