"""The least that a checker must do: C-parse each file, and validate it with one validator.

The schema that it is given has no prose and no references, as that of `check` has none.
"""

import json
import sys
from pathlib import Path

import yaml
from jsonschema import Draft202012Validator

validator = Draft202012Validator(json.loads(Path(sys.argv[1]).read_bytes()))
faults = 0
for path in Path(sys.argv[2]).rglob("*.yaml"):
    document = yaml.load(path.read_bytes(), Loader=yaml.CSafeLoader)
    # JSON Schema has no dates, and the benchmark's only ones are here.
    document["sample"] = {key: str(value) for key, value in document["sample"].items()}
    faults += sum(1 for _ in validator.iter_errors(document))
sys.exit(faults > 0)
