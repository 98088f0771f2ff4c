"""The warranty and the repair time on a data sheet. All data are invented."""

import pytest
from sheet_support import imported, pdf, rows

from mtbflint.intake.datasheets import other_facts
from mtbflint.intake.datasheets.flowing import text_pages

YEAR = 8760


def found(text):
    taken, remarks = other_facts.find(text_pages(text))
    return [each.text for each in taken], remarks


@pytest.mark.parametrize(
    ("text", "time"),
    [
        ("3-year product warranty", "3 years"),
        ("Five Year Limited Warranty", "5 years"),
        ("two (2) year manufacturer's warranty", "2 years"),
        ("Warranty: 24 months", "24 months"),
        ("Warranty period | 5 yrs", "5 yrs"),
        ("Limited Warranty (years) | 5 | 5 | 5", "5 years"),
        ("Warranty | years | 3", "3 years"),
        ("Warranty\n2 years", "2 years"),
        ("It is small, if that matters. The warranty is 3 years.", "3 years"),
        ("Backed by a 5-year warranty on all models", "5 years"),
        ("Warranty: 1 year from the date of shipment", "1 year"),
        ("3 Jahre Herstellergarantie", "3 Jahre"),
        ("Garantie de 2 ans", "2 ans"),
        ("3-year warranty\n\nAn extended warranty of 5 years is optional.", "3 years"),
        ("3-year warranty*\n\n* See our terms of sale.", "3 years"),
        ("10-year design life, 3-year warranty", "3 years"),
        ("Warranty    Weight    Life\n3 years     5 kg      10 years", "3 years"),
        ("MTTR: 30 min", "30 min"),
        ("Mean time to repair (MTTR) | < 0.5 hours", "at most 0.5 hours"),
        ("MTTR (h) | 4", "4 h"),
    ],
)
def test_a_plain_statement_is_taken(text, time):
    assert found(text) == ([time], [])


@pytest.mark.parametrize(
    "text",
    [
        "Optional 5-year warranty",
        "Extended warranty: 5 years",
        "Up to 5 years warranty",
        "5-year warranty | optional",
        "5-year warranty\nwhen registered online",
        "5-year warranty*\n\n* Registration is required.",
        "5-year warranty*",
        "Warranty: 5 years or 600 TBW",
        "Warranty: 5 years at 25 °C",
        "Warranty: 3-5 years",
        "3 or 5 year warranty",
        "Warranty (years) | 3 | 5",
        "Warranty: 3 years\n\nBattery warranty: 2 years",
        "Battery warranty: 2 years",
        "Compressor warranty: 5 years",
        "5-year compressor warranty",
        "5-year warranty on the compressor",
        "5-year warranty (US and Canada)",
        "Add a 2-year warranty pack",
        "Claim within 30 days of warranty expiry",
        "Fan | 2-year warranty",
        "Options\nRelay card\n5-year warranty",
        "MTTR per module: 5 min",
        "MTTR: 30 min with spares on site",
    ],
)
def test_any_other_is_only_quoted(text):
    taken, (remark,) = found(text)
    assert taken == []
    assert "does not state just one plainly" in remark


def test_a_disclaimer_draws_no_remark():
    assert found("No warranty is given for 24 V use. See the warranty terms.") == ([], [])


def test_the_claim_has_both_facts_with_their_lines_from_any_page(cli):
    later = rows(("Warranty", "3 years"), ("MTTR", "30 min"))
    run, (claim,) = imported(cli, pdf(rows(("MTBF", "500,000 h")), rows("Drawings"), later))
    assert (claim.other.warranty, claim.other.mttr) == (3 * YEAR, 0.5)
    assert claim.text("notes") == 'Page 3 says "Warranty | 3 years". Page 3 says "MTTR | 30 min".'
    assert claim.quote == "MTBF | 500,000 h"
    assert "The warranty is 3 years." in run.words
