"""Files as people save them, and the errors in them."""

import codecs
import dataclasses
import json
import re
from pathlib import Path

import jsonschema
import pytest
import yaml

import mtbflint
from mtbflint.model.claim import Claim
from mtbflint.model.errors import KeyFault
from mtbflint.model.messages import Audience, Phrase
from mtbflint.model.schema import fields, schema_text
from mtbflint.reading.claims import read_claims, read_one_claim
from mtbflint.reading.settings_files import read_settings
from mtbflint.rulekit.rulebook import built_in

from support import CLAIM_SAMPLES, SAMPLES, SCHEMAS, field, put, read, refusals, sample, write


def recased(case):
    return lambda text: re.sub(
        r"(?m)^([ -]*)(\w+):", lambda m: f"{m[1]}{case(m[2])}:", text
    ).encode()


def indented(unit):
    # The indentation of a list's entries must stay that of the dash and its space.
    return lambda t: re.sub(r"(?m)^ +", lambda m: unit * len(m[0]), t).encode()


SAVED = {
    "UTF-8 with a mark": lambda text: text.encode("utf-8-sig"),
    "UTF-16": lambda text: text.encode("utf-16"),
    "UTF-16 big-endian": lambda text: codecs.BOM_UTF16_BE + text.encode("utf-16-be"),
    "UTF-16 with no mark": lambda text: text.encode("utf-16-le"),
    "Windows-1252": lambda text: text.encode("cp1252"),
    "CRLF": lambda text: text.replace("\n", "\r\n").encode(),
    "CR": lambda text: text.replace("\n", "\r").encode(),
    "trailing space": lambda text: text.replace("\n", " \t\n").encode(),
    "tab after the colon": lambda text: re.sub(r"(?m)^( *\w+): ", "\\1:\t", text).encode(),
    "pasted spaces": lambda text: text.replace(" ", "\xa0").encode(),
    "zero-width spaces": lambda text: text.replace(": ", ": \u200b").encode(),
    "indented with tabs": indented("\t"),
    "keys in capitals": recased(str.upper),
    "keys as headings": recased(lambda key: key.replace("_", " ").title()),
    "Swiss numbers": lambda text: re.sub(r"(?<=\d),(?=\d{3})", "’", text).encode(),
    "German dates": lambda text: re.sub(r"\b(\d{4})-(\d\d)-(\d\d)\b", r"\3.\2.\1", text).encode(),
    "decimal commas": lambda text: re.sub(r"(?m)^(afr: \d+)\.", r"\1,", text).encode(),
}


def outcome(folder):
    report = mtbflint.check(folder)
    assert report.errors == ()
    (comparison,) = report.comparisons
    claims = [(c.vendor, c.alternative, c.stated, c.measured) for c in comparison.claims]
    return comparison.verdict, comparison.rules, comparison.sets, claims, comparison.settings.fleet


@pytest.mark.parametrize("name", CLAIM_SAMPLES)
@pytest.mark.parametrize("how", SAVED)
def test_a_sample_reads_alike_however_it_is_saved(name, how):
    folder = sample(name)
    clean = outcome(folder)
    for path in Path(folder).iterdir():
        path.write_bytes(SAVED[how](path.read_text(encoding="utf-8")))
    assert outcome(folder) == clean


ERRORS = [
    ("populaton:\n  units: 5", 3, 'Did you mean "population"?'),
    ("units: 5", 3, 'under "test:" or "population:"'),
    ("population:\n  mtbf: 5", 4, "top level"),
    ("colour: red", 3, "x-"),
    ("mtbf: 1M\nMTTF: 2M", 4, "duplicate"),
    ("mtbf: 0", 3, "out of range"),
    ("population: {units: -4}", 3, "out of range"),
    ("operation: {running_hours: 9000}", 3, "at most 8,784"),
    ("population: 2000", 3, "needs keys"),
    ("population:\n  units:2000", 4, "space"),
    ("mtbf:100000\nafr: 1%", 3, "space"),
    ("mtbf: [1M, 2M]", 3, "one value"),
    ("sample:\n  start: 2004-02-02\n  end: 2004-02-01", 5, "before"),
    ("scope: {includes: [fans], excludes: [Fan]}", 3, "both included and excluded"),
    ("conditions: {temperature: 122 °F (40 °C)}", 3, "contradicts"),
    ("failures: {definition: {type_1: [hardwear]}}", 3, 'Did you mean "hardware"?'),
    ("failures: {definition: {type_0: [hardware]}}", 3, "not a known cause"),
    ("failure_rate: {weibull_shape_range: [0,9, 1,2]}", 3, "two numbers"),
    ("failure_rate: {weibull_shape: 2, weibull_shape_range: [0.9, 1.2]}", 3, "outside"),
    ("mtbf: >100000", 3, "quotes"),
    ("failures:\n  total: >9", 4, "quotes"),
    ("```", 3, "pasted"),
    ("afr: ?", 3, "quotes"),
    ("source: p. 2: table", 3, "quotes"),
    ('source: "C:\\data\\sheet"', 3, "backslash"),
    ('source: "open\nmtbf: 1M', 3, "never closes"),
    ("scope: {function: UPS\nmtbf: 1M", 3, "never closes"),
    ("scope:\n    function: UPS\n  application: IT", 5, "indentation"),
    ("scope:\n\tfunction: UPS\n  application: IT", 4, "tab"),
    ("<<<<<<< ours\nmtbf: 1M\n=======", 3, "merge conflict"),
    ("population: {units: 2,000}", 3, "comma"),
    ("alternatives: [{mtbf: 1,000,000 h}]", 3, "comma"),
    ("conditions: {other: {voltage: 1,000 V}}", 3, "comma"),
    ("id: Model #5", 3, "quotes"),
    ("source: a\x1b[31m", 3, "control character"),
    ('source: "a\\e[31m"', 3, "control character"),
    ("source: !!python/object/apply:os.getcwd []", 3, "tag"),
    ("source: *star", 3, "quotes"),
    ("format: 2\nfuture: key", 3, "upgrade"),
    ("alternatives:\n  - vendor: W", 4, "not a known key"),
    ("alternatives:\n  - mtbf: 0", 4, "out of range"),
    ("id: a\n---\nvendor: W\nproduct: Q", 5, "id is missing"),
]


@pytest.mark.parametrize(("text", "line", "says"), ERRORS)
def test_one_slip_is_one_error_at_its_line(text, line, says):
    (error,) = refusals(text)
    assert error.line == line
    assert says in error.message
    assert isinstance(error.message, Phrase)
    if isinstance(error, KeyFault):
        assert error.message == f"{error.key}: {error.message.arguments['fault']}"


@pytest.mark.parametrize(
    ("settings", "command", "page"),
    [
        ("rules: {spares: off}", "needs --rules.", "Your own rules need the command."),
        ("requires: [{method: test}]", '"100,000 h".', "Give one, such as 100,000 h."),
        ("requires: [{mtbf: 9000 h, load: }]", "or remove it.", "or leave it empty."),
    ],
)
def test_the_page_has_its_own_wording_of_a_mend(settings, command, page):
    put("mtbflint.yaml", settings)
    _, (error,) = read_settings("mtbflint.yaml", built_in())
    assert error.message.endswith(command)
    assert error.message.worded(Audience(on_page=True)).endswith(page)


@pytest.mark.parametrize("text", ["{method: test}", "vendor:\nmethod: test\n...\n"])
def test_a_template_needs_no_names_and_is_given_none(text):
    put("template.yaml", text)
    assert read_one_claim("template.yaml", names_optional=True).answers == {"method": "test"}
    with pytest.raises(mtbflint.BadInput, match="product is missing"):
        read_one_claim("template.yaml")


@pytest.mark.parametrize("data", [b"", b"# only a comment\n", b"---\n", codecs.BOM_UTF8])
def test_an_empty_file(data):
    assert "empty" in read_claims(data, "a.yaml").errors[0].message


def test_every_error_is_reported_and_the_readable_claims_are_still_judged(cli):
    write(field(), field(), "vendor: V\nmtbf: 12\nafr: 3\n", "product: [\n")
    run = cli("check", "--format", "json")
    places = [(error["path"], error["line"]) for error in run.json["errors"]]
    assert places == [*(("claims/c.yaml", line) for line in (1, 2, 3)), ("claims/d.yaml", 2)]
    (comparison,) = run.json["comparisons"]
    assert (run.status, comparison["verdict"]) == (2, "undetermined")
    assert comparison["sets"][0]["claims"] == ["a", "b"]


def test_texts_stay_as_typed():
    (claim,), _ = read_claims(b"vendor: NO # Norway\nproduct: 1.10\nsource: Report #12", "a.yaml")
    assert (claim.vendor, claim.product, claim.source) == ("NO", "1.10", "Report #12")


def test_anchors_merges_and_the_users_own_keys():
    claim = read(
        "x-site: &site {temperature: 40, load: 5 A}\nconditions: {<<: *site, Load: 9 A, x-by: me}\n"
        "failures: {definition: {Type I: 'hardware, since fixed', Type II: none}, notes: Asked.}"
    )
    assert (claim.conditions.temperature, claim.conditions.load.amount) == (40, 9)
    assert claim.failures.definition == {"type_1.hardware", "type_1.since_fixed"}
    assert (claim.answers["x-site.load"], claim.answers["conditions.x-by"]) == ("5 A", "me")


def test_an_alternative_inherits_all_but_the_figures():
    claim = read(
        "mtbf: 1M h @ 40°C\nafr: 1%\nconditions: {load: 5 A}\n"
        "alternatives: [{fit: 90}, {mtbf: 2M h @ 25°C, conditions: {load: unknown}}]"
    )
    first, second = claim.alternatives
    assert (first.mtbf, first.afr, first.conditions) == (None, None, claim.conditions)
    assert (second.conditions.temperature, second.conditions.load) == (25, None)


def test_a_repeat_left_out_is_zero_but_an_unknown_one_is_not():
    repeats = read("failures: {repeats: {type_1: {hardware: 2, consumable: tbd}}}").failures.repeats
    assert (repeats["type_1.hardware"], repeats["type_2.hardware"]) == (2, 0)
    assert "type_1.consumable" not in repeats


def test_the_model_has_an_attribute_for_every_field_of_the_schema():
    claim = read("")
    for name, each in fields().children.items():
        if name not in ("format", "notes"):
            assert name in {attribute.name for attribute in dataclasses.fields(Claim)}
        if each.kind == "section":
            assert set(vars(getattr(claim, name))) == set(each.children) - {"notes"}


def test_an_editor_finds_no_fault_in_the_samples():
    schemas = {name: json.loads(schema_text(name)) for name in SCHEMAS}
    for schema in schemas.values():
        jsonschema.Draft202012Validator.check_schema(schema)
    for path in (path for name in CLAIM_SAMPLES for path in (SAMPLES / name).iterdir()):
        document = json.loads(json.dumps(yaml.safe_load(path.read_bytes()), default=str))
        jsonschema.validate(document, schemas["settings" if path.stem == "mtbflint" else "claim"])


def test_each_folder_is_a_comparison_and_named_files_are_one():
    write(field(), field(), folder="claims/one")
    write(field(), folder="claims/two", z=field())
    Path("claims/two/z.yaml").rename("claims/two/Z.YML")
    put("claims/.hidden/x.yaml", "junk")
    put("claims/one/notes.txt", "junk")
    found = [(c.name, len(c.claims)) for c in mtbflint.check(["claims", "claims/one"]).comparisons]
    assert found == [("claims/one", 2), ("claims/two", 2)]
    (named,) = mtbflint.check(["claims/one/b.yaml", "claims/two/Z.YML"]).comparisons
    assert (named.name, [claim.id for claim in named.claims]) == ("claims", ["Z", "b"])
    (error,) = mtbflint.check(["claims/one/a.yaml", "claims/two/a.yaml"]).errors
    assert "duplicate" in error.message


def test_a_claim_that_notepad_saved_as_txt_is_not_lost():
    write(field(), field())
    put("claims/c.yaml.txt", "vendor: V")
    report = mtbflint.check()
    assert "Rename" in report.errors[0].message
    assert report.comparisons[0].verdict == "undetermined"


def test_an_alternatives_definition_is_laid_over_type_by_type():
    claim = read(
        "failures: {definition: {type_1: all, type_2: all}}\n"
        "alternatives: [{failures: {definition: {Type II: [hardware]}}}]"
    )
    cells = claim.alternatives[0].failures.definition
    assert {cell for cell in cells if "type_2" in cell} == {"type_2.hardware"}
    assert len(cells) == 9


def test_evasions_are_no_answers_and_bullets_are_no_names():
    claim = read(
        "scope: {function: Confidential, includes: ['• fans'], excludes: not applicable}\n"
        "conditions: {other: humidity 50%}"
    )
    assert (claim.scope.function, claim.scope.includes, claim.scope.excludes) == (
        None,
        ("fans",),
        None,
    )


def test_a_quote_belongs_to_one_figure():
    text = (
        "vendor: V\nproduct: P\nmtbf: 1M h\nquote: MTBF | 2M h\nquoted_from: page 2\n"
        "changed_from: {mtbf: 2M h}\nalternatives:\n- mtbf: 3M h\n- {mtbf: 4M h, quote: 4M hrs}\n"
    )
    [claim] = read_claims(text.encode(), "a.yaml").claims
    assert [(f.quote, f.quoted_from, f.changed_from) for f in (claim, *claim.alternatives)] == [
        ("MTBF | 2M h", "page 2", {"mtbf": "2M h"}),
        (None, None, None),
        ("4M hrs", None, None),
    ]
