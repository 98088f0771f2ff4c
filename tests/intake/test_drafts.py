"""A draft says what the document said, whichever reader found it."""

import pytest
import yaml

from mtbflint.intake.drafts import BadDraft, Draft, DraftFigure, text_of
from mtbflint.intake.importer import Wishes, harvest_file
from mtbflint.model.messages import say
from mtbflint.model.quotes import Quote
from mtbflint.model.yaml_text import block, flow, quoted
from mtbflint.reading.claims import read_claims

from support import put

NAMES = {"vendor": "V", "product": "P"}
HOT = DraftFigure({"mtbf": "9000 h"}, {"conditions.temperature": "40 °C"}, [Quote("page 1", "a")])


def claim_of(text):
    [claim] = read_claims(text.encode(), "a.yaml").claims
    return claim


@pytest.mark.parametrize(
    ("name", "text", "expected"),
    [
        ("a.txt", "Fan\fMTBF  410,000 h", ("page 2", "MTBF | 410,000 h", ("vendor", "product"))),
        ("a.csv", "Vendor,MTBF (h)\nV,410000\n", ("cell B2", "MTBF (h): 410000", None)),
    ],
)
def test_a_figure_keeps_the_documents_words(name, text, expected):
    put(name, text)
    claim = claim_of(harvest_file(name, Wishes(None, None, [], {})).claims[0].text)
    assert (claim.mtbf, claim.draft) == (410_000, True)
    assert (claim.quoted_from, claim.quote, claim.guessed) == expected


def test_a_further_figure_inherits_no_term_that_it_lacks():
    bare = DraftFigure({"mtbf": "8000 h"}, {}, [Quote("page 2", "b")])
    [other] = claim_of(text_of(Draft("", NAMES, [HOT, bare]))).alternatives
    assert (other.mtbf, other.conditions.temperature, other.quote) == (8000, None, "b")


def test_passages_that_gave_no_figure_are_kept_by_page():
    passages = [Quote("page 1", "MTBF: #1"), Quote("page 3", "c"), Quote("page 1", "see: b")]
    claim = claim_of(text_of(Draft("", NAMES, [], passed_over=passages)))
    assert claim.passed_over == {"page 1": "MTBF: #1 … see: b", "page 3": "c"}


def test_a_draft_that_makes_no_claim_names_the_key():
    with pytest.raises(BadDraft) as raised:
        text_of(Draft("A heading.", NAMES | {"confidence": "900 %"}, [HOT]))
    assert raised.value.key == "confidence"


@pytest.mark.parametrize("write", [flow, quoted, lambda value: "\n".join(block(value))])
@pytest.mark.parametrize("text", ["plain", "a, b", "a: #b", "- [x]", "null", 'it\'s "so"\n', " é "])
def test_yaml_reads_back_as_it_was_written(write, text):
    said = say("{text}", text=text)
    value = {said: [said], "list": [{"one": said, "two": {said: said}}, [said]], "none": {}}
    assert yaml.safe_load(write(value)) == value
