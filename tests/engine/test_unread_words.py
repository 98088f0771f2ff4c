"""Unread words are the buyer's to settle. Until then they earn nothing, and accuse no vendor."""

import json

import pytest

from support import field, judge, leaders, prediction, read, write

REQUIRED = "requires: [{mtbf: '100,000 h'}]"


def unread(claim, key, text):
    return claim | ({} if key == "mtbf" else {key: None}) | {"unread": {key: text}}


def report(cli, *claims, settings=None):
    write(*claims, settings=settings)
    return json.loads(cli("check", "claims", "--format", "json").out)["comparisons"][0]


@pytest.mark.parametrize(
    ("typed", "meant"),
    [
        ("unread: eco mode", {"mtbf": "eco mode"}),
        ("unread: {Conditions.Temperature: warm}", {"conditions.temperature": "warm"}),
        (
            "unread: {conditions: {load: light, other: wet}}",
            {"conditions.load": "light", "conditions.other": "wet"},
        ),
        ("unread: {temperature: 40 °C}", {"temperature": "40 °C"}),
        ("unread: {mtbf: [one, two]}", {"mtbf": "one, two"}),
        ("unread: {mtbf: }", None),
    ],
)
def test_words_are_kept_under_their_key_and_answer_nothing(typed, meant):
    claim = read(typed)
    assert (claim.unread, claim.conditions.temperature) == (meant, None)


def test_an_alternative_inherits_none():
    claim = read("mtbf: 9000 h\nunread: {mtbf: eco mode}\nalternatives: [{mtbf: 8000 h}]")
    assert claim.alternatives[0].unread is None


def test_each_entry_draws_one_warning_that_quotes_it():
    twice = {"alternatives": [{"mtbf": "9,000 h", "unread": {"mtbf": "eco mode"}}]}
    comparison = judge(unread(prediction(), "mtbf", "eco mode") | twice, prediction())
    (finding,) = (f for f in comparison.findings if f.kind == "unread")
    assert (finding.level, finding.claims, finding.waiver_to_add) == ("warn", ("a",), None)
    assert '"eco mode"' in finding.message
    assert comparison.verdict != "comparable"


def test_it_weighs_as_a_silence_would_but_is_not_called_one(cli):
    silent = judge(prediction(conditions__temperature=None), prediction())
    found = report(
        cli,
        unread(prediction(), "conditions.temperature", "20-25 C"),
        prediction(),
        settings="requires: [{mtbf: '100,000 h', temperature: 25 °C}]",
    )
    assert found["verdict"] == silent.verdict
    assert [f["kind"] for f in found["findings"] if f["key"] == "conditions.temperature"] == [
        "unread"
    ]
    assert found["claims"][0]["unread"] == [
        {"figure": 0, "key": "conditions.temperature", "text": "20-25 C"}
    ]
    assert "does not give" not in found["claims"][0]["requirements"][0]["reason"]
    assert found["next"][0]["who"] == "buyer"
    assert "Vendor A" not in cli("questions", "claims").out


@pytest.mark.parametrize("mtbf", ["900,000 h", "9,000 h", None])
def test_the_figure_neither_meets_nor_misses_a_requirement(cli, mtbf):
    found = report(cli, unread(prediction(mtbf=mtbf), "mtbf", "eco mode"), settings=REQUIRED)
    (ruling,) = found["claims"][0]["requirements"]
    assert ruling["status"] == "not_shown"
    assert '"eco mode"' in ruling["reason"]


def test_a_warranty_is_held_back_only_by_its_own_words(cli):
    claim = prediction(other__warranty="5 years")
    a, b = (claim | {"unread": {key: "if registered"}} for key in ("other.warranty", "mtbf"))
    found = report(cli, a, b, settings="requires: [{warranty: 3 years}]")
    assert [c["requirements"][0]["status"] for c in found["claims"]] == ["not_shown", "met"]


@pytest.mark.parametrize("whose", [0, 1])
def test_nobody_leads_beside_unread_words(cli, whose):
    claims = [field(failures__total=5), field(failures__total=90)]
    assert leaders(judge(*claims)) == {"a"}
    claims[whose] = unread(claims[whose], "mtbf", "eco mode")
    found = report(cli, *claims, settings="fleet: 100")
    assert found["sets"][0]["leader"] is None
    assert "fails" not in " ".join(each["text"] for each in found["conclusions"])


def test_a_prediction_is_not_called_the_better_one(cli):
    write(unread(prediction(mtbf="9,000,000 h"), "mtbf", "eco mode"), prediction())
    assert "states the better" not in cli("check", "claims").out


def test_no_order_holds_on_harsher_terms(cli):
    hot = prediction(mtbf="9,000,000 h", conditions__temperature="70 °C")

    def kinds(claim):
        return {each["kind"] for each in report(cli, claim, prediction())["conclusions"]}

    assert "order_holds" in kinds(hot) - kinds(unread(hot, "mtbf", "eco mode"))


def test_a_placeholder_warns_and_never_reaches_a_letter(cli):
    nameless = prediction(conditions__temperature=None) | {
        "vendor": "Vendor of sheet",
        "product": "Product name",
    }
    found = report(cli, nameless, prediction())
    assert {f["key"] for f in found["findings"] if f["rule"] == "setup"} == {"vendor", "product"}
    letter = cli("questions", "claims").out
    assert "Dear Sir or Madam" in letter
    assert "Vendor of" not in letter
    assert "Product name" not in letter
