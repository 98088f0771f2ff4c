"""What the form and its reader agree on. Saved workbooks depend on it: only add to it."""

import json
import re
from collections.abc import Mapping
from typing import Any

from mtbflint.model.messages import say
from mtbflint.model.schema import Field, claim_field

VERSION = 1
MARK = "mtbflint workbook"
SHORT_MARK = "mtbflint letter"  # on a sheet that holds only a letter's questions
SENT_MARK = "mtbflint sent"  # before the method, the key and the figure that were filled in
LEGEND_MARK = "mtbflint answers"  # before what the drop-down answers mean, if not in English
LARGEST_MIB = 20

# A sheet is known by its keys, and never by its name.
QUESTIONS, MORE = say("Questions"), say("More details")
CHECKLIST, FIGURES = say("Failure checklist"), say("Other figures")
ON_THE_CHECKLIST = ("failures.counts", "failures.repeats", "failures.definition")
# A row of these keys stands above each table's headings, which may be in any words.
LABEL, HINT, REFERENCE = "column.label", "column.hint", "column.reference"
ANSWER, REMARKS = "column.answer", "column.remarks"
COUNTED, COUNTS, REPEATS = "column.counted", "column.counts", "column.repeats"
COLUMNS = (LABEL, HINT, REFERENCE, ANSWER, REMARKS, COUNTED, COUNTS, REPEATS)
SECTION = "section"  # the reference of a row that heads a part of a table
REPLY = "reply"  # the reference of a question that is answered in the vendor's own words
# A letter's question may ask for a further figure. Its rows name the figure, and then the key:
# after a colon if it is asked for, and after an equals sign if it was filled in.
FIELD_DATA = "field_data"
OF_A_FIGURE = rf"({FIELD_DATA}|figure_[0-9]+)([:=])(.+)"
UNKNOWN = "unknown"
GUIDANCE = "›"  # starts the form's own guidance, so that it is not taken for a vendor's remark

_QUOTED = r'"(?:[^"\\\n]|\\.)*"'


def is_vendors(key: str) -> bool:
    """Whether a key is the vendor's to answer, and not the buyer's own. A price may be a
    distributor's, which the maker must not see.
    """
    field = claim_field(key)
    return field is not None and not field.buyers_own and field.kind != "price"


def _protected(text: str, marks: str) -> str:
    return json.dumps(text, ensure_ascii=False) if re.search(f'[{marks}"\n]', text) else text


def _parts(text: str, marks: str) -> list[str]:
    """Split at the marks, except inside quotes or brackets."""
    pieces = re.findall(rf"(?:{_QUOTED}|\([^()\n]{{0,200}}\)|[^{marks}\n])+", text)
    return [piece.strip() for piece in pieces if piece.strip()]


def _unprotected(text: str) -> str:
    try:
        return str(json.loads(text)) if re.fullmatch(_QUOTED, text) else text
    except ValueError:
        return text


def to_cell(field: Field, answer: Any) -> str:
    """An answer, as claim_text takes it, in one cell."""
    if isinstance(answer, Mapping):
        texts = {name: v if isinstance(v, str) else ", ".join(v) for name, v in answer.items()}
        return "; ".join(f"{_protected(n, ';:(')}: {_protected(v, ';(')}" for n, v in texts.items())
    if isinstance(answer, list):
        between = " – " if field.kind == "shape_range" else ", "
        return between.join(_protected(item, ",;") for item in answer)
    return str(answer).replace("_", " ") if field.kind == "choice" else str(answer)


def from_cell(field: Field, text: str) -> Any:
    if field.kind == "list":
        return [_unprotected(part) for part in _parts(text, ",;")] or text
    if field.kind in ("texts", "definition"):
        pairs = [re.fullmatch(rf"({_QUOTED}|[^:]+): *(.+)", part) for part in _parts(text, ";")]
        named = {_unprotected(pair[1].strip()): _unprotected(pair[2]) for pair in pairs if pair}
        if named and len(named) == len(pairs):
            return named
    return text
