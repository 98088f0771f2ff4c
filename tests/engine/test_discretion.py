"""No words that a vendor typed reach a rival's letter or workbook."""

import random
import re
from pathlib import Path

import openpyxl
import pytest

from mtbflint.model.schema import fields

from support import changed, field, prediction, put, write

MARKER = "Xylocarp"
FREE_KINDS = (
    "name",
    "text",
    "prose",
    "list",
    "texts",
    "unread",
    "standard",
    "environment",
    "load",
    "quantity",
)
FREE_TEXT = {
    each.key: each.kind
    for each in fields().descendants()
    if each.kind in FREE_KINDS or (each.takes_any_words and each.kind != "section")
} | {"x-remark": "text"}
# Words that are understood, beside which a marker might slip through.
KNOWN = {
    "standard": "MIL-HDBK-217F",
    "environment": "Ground Fixed",
    "load": "90%",
    "quantity": "900 kW",
}
NOSY_RULE = """'''Quotes every answer of the other claims.'''
from mtbflint.api import undisclosed

def compare(claims, context):
    for claim in claims:
        for other in claims:
            for key in KEYS:
                value = other.answers.get(key)
                for said in (other.text(key), *(value if type(value) is tuple else [value])):
                    if said and other is not claim and not hasattr(said, "unit"):
                        yield undisclosed(claim, key, "warn", ask=f"Can you match {said}?")
"""
HAGGLING_RULE = """'''Quotes the prices of the other claims.'''
from mtbflint.api import undisclosed

def compare(claims, context):
    for claim in claims:
        for other in claims:
            if other is not claim and other.other.price:
                said = FORM.format(amount=other.other.price.amount, text=other.text("other.price"))
                ask = f"Can you beat {said.replace('_', ' ')}?"
                yield undisclosed(claim, "x-offer", "warn", ask=ask)
"""
WORKBOOKS = ("--workbooks", "--force")


def plantings(key):
    kind = FREE_TEXT[key]
    texts = [MARKER, f"{KNOWN.get(kind, 'fans')} ({MARKER} grade)"]
    if kind == "list":
        # No claim may include and exclude the same name.
        return [["fans", f"{t} board"] if key == "scope.includes" else [t] for t in texts]
    return [{"mains": MARKER}, {MARKER: "high"}] if kind in ("texts", "unread") else texts


def letter_beside(cli, base, planted, *flags):
    """Maker a's letter, and with `--workbooks` every cell of its workbook."""
    own = base(
        conditions__other={"mains": "poor"},
        conditions__environment="GB",
        conditions__load="50%",
        failure_rate__technology=None,
    )
    write(own, changed(own, {"scope.includes": ["fans"]} | planted))
    Path("letters/maker-a.md").unlink(missing_ok=True)
    run = cli("questions", "--out", "letters", *flags)
    assert run.status == 0, run.err
    return sent(flags)


def sent(flags):
    book = openpyxl.load_workbook("letters/maker-a.xlsx") if "--workbooks" in flags else ()
    cells = (str(cell) for sheet in book for row in sheet.values for cell in row if cell)
    return "\n".join((Path("letters/maker-a.md").read_text("utf-8"), *cells)).lower()


@pytest.fixture(params=["built-in rules", "a rule that quotes"])
def flags(request):
    put("team/nosy.py", f"{NOSY_RULE}\nKEYS = {list(FREE_TEXT)}\n")
    return ("--rules", "team") if request.param == "a rule that quotes" else ()


@pytest.mark.parametrize("key", [key for key in FREE_TEXT if not key.endswith(".notes")])
def test_a_marker_in_one_answer_stays_out(key, flags, cli):
    for planted in plantings(key):
        assert MARKER.lower() not in letter_beside(cli, prediction, {key: planted}, *flags), planted


@pytest.mark.parametrize("base", [field, prediction])
def test_markers_in_many_answers_stay_out(base, flags, cli):
    rng = random.Random(0)
    # Were the marker in a name, that alone would keep every question with it out of the letter.
    keys = [key for key in FREE_TEXT if FREE_TEXT[key] != "name"]
    for count in (5, 10, 20, len(keys)):
        planted = {key: rng.choice(plantings(key)) for key in rng.sample(keys, count)}
        said = letter_beside(cli, base, planted, *flags, *WORKBOOKS)
        assert MARKER.lower() not in said, planted


@pytest.mark.parametrize(
    "form", ["{amount}", "{amount:,.2f}", "EUR {amount:_.0f}", "{amount:.3g} or so", "{text}"]
)
def test_a_rivals_price_stays_out(form, cli):
    put("team/haggle.py", f"{HAGGLING_RULE}\nFORM = {form!r}\n")
    rng = random.Random(form)
    for amount, written in (
        (rng.randrange(61, 98), "{} EUR"),
        (rng.randrange(610, 980), "€{},00"),
        (rng.randrange(610, 980) if "g" in form else rng.randrange(51_111, 79_999), "{}"),
    ):
        planted = {"other.price": written.format(amount)}
        said = letter_beside(cli, prediction, planted, "--rules", "team", *WORKBOOKS)
        assert "can you beat" not in said
        assert not re.search(rf"\b{amount}\b", said.replace(",", ""))


def test_the_haggling_rule_does_ask_where_it_names_no_price(cli):
    put("team/haggle.py", f"{HAGGLING_RULE}\nFORM = '12 weeks'\n")
    said = letter_beside(cli, prediction, {"other.price": "97 EUR"}, "--rules", "team", *WORKBOOKS)
    assert said.count("can you beat 12 weeks?") == 2


def test_a_source_that_names_a_rival_stays_out(cli):
    write(prediction(source=f"maker-a-or-{MARKER}.xlsx, row 2"), prediction(vendor=MARKER))
    cli("questions", "--out", "letters", *WORKBOOKS)
    assert MARKER.lower() not in sent(WORKBOOKS)


def test_what_was_understood_of_the_same_answers_is_quoted(cli):
    planted = {"prediction.standard": f"MIL-HDBK-217F ({MARKER} grade)", "conditions.load": "90%"}
    letter = letter_beside(cli, prediction, planted)
    assert "mil-hdbk-217f" in letter
    assert "at 90" in letter or "of 90" in letter


def test_the_rule_does_quote_a_rival_where_that_gives_nothing_away(cli):
    put("team/nosy.py", f"{NOSY_RULE}\nKEYS = ['scope.includes']\n")
    letter = letter_beside(
        cli, prediction, {"scope.includes": ["fans", "bypass"]}, "--rules", "team"
    )
    assert "can you match bypass?" in letter


def test_a_marker_stays_out_where_a_rule_quotes_a_rivals_unit(cli):
    source = NOSY_RULE.replace("other.answers.get(key)", "other.answers[key].unit")
    put("team/nosy.py", f"{source}\nKEYS = ['scope.capacity']\n")
    planted = {"scope.capacity": f"900 kW ({MARKER} grade)"}
    assert MARKER.lower() not in letter_beside(cli, prediction, planted, "--rules", "team")
