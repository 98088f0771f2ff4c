"""Times `mtbflint check`, with its text report, beside the floor, yamllint and check-jsonschema."""

import compileall
import json
import sys
import tempfile
from pathlib import Path

from benchmarks.tenders import write_tenders
from benchmarks.timing import BIN, Cost, hold_to, race
from mtbflint.reading.validation import lean_schema

ROOT = Path(__file__).resolve().parent.parent
SCHEMA = ROOT / "schemas" / "claim.schema.json"
# By the number of claims: the rounds for mtbflint and the floor, and for the slower programs.
ROUNDS = {3: (61, 7), 100: (11, 3), 1_000: (11, 1), 10_000: (1, 0)}


def measure(claims: int) -> dict[str, Cost]:
    with tempfile.TemporaryDirectory() as scratch:
        folder = Path(scratch)
        write_tenders(folder / "claims", claims)
        (folder / "lean.json").write_text(json.dumps(lean_schema("claim")), encoding="utf-8")
        files = [path.relative_to(folder) for path in folder.rglob("*.yaml")]
        check: list[str | Path] = [BIN / "mtbflint", "check", "claims"]
        commands: dict[str, list[str | Path]] = {
            "mtbflint": check,
            "in colour": ["env", "FORCE_COLOR=1", "TERM=xterm", *check],
            "floor": [sys.executable, ROOT / "benchmarks" / "floor.py", "lean.json", "claims"],
            "yamllint": [BIN / "yamllint", "-d", "relaxed", "claims"],
            "check-jsonschema": [BIN / "check-jsonschema", "--schemafile", SCHEMA, *files],
        }
        close = {name: commands.pop(name) for name in ("mtbflint", "floor")}
        many, few = ROUNDS[claims]
        return race(close, folder, many) | (race(commands, folder, few) if few else {})


def main() -> None:
    # pip compiles the others as it installs them.
    for folder in ("mtbflint", "rules"):
        compileall.compile_dir(ROOT / folder, quiet=1)
    costs = {claims: measure(claims) for claims in ROUNDS}
    print(f"| Claims | {' | '.join(costs[3])} |\n|{'---|' * (len(costs[3]) + 1)}")
    for claims, row in costs.items():
        cells = (f"{row[name].cpu:.2f} s" if name in row else "–" for name in costs[3])
        print(f"| {claims:,} | {' | '.join(cells)} |")

    def ratio(claims: int, other: str) -> float:
        return costs[claims]["mtbflint"].cpu / costs[claims][other].cpu

    largest = costs[10_000]["mtbflint"]
    hold_to(
        [
            ("× the floor, 3 claims", ratio(3, "floor"), 1.5),
            ("× the floor, 1,000 claims", ratio(1_000, "floor"), 1.5),
            ("× check-jsonschema, 3 claims", ratio(3, "check-jsonschema"), 0.7),
            ("× check-jsonschema, 1,000 claims", ratio(1_000, "check-jsonschema"), 0.7),
            ("10,000 claims ÷ 1,000", largest.cpu / costs[1_000]["mtbflint"].cpu, 12),
            ("MB for 10,000 claims", largest.megabytes, 500),
        ]
    )


if __name__ == "__main__":
    main()
