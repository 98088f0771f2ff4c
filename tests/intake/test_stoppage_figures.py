"""An MTBCF or MTBO is never taken for an MTBF, wherever it stands."""

import pytest

from mtbflint.intake.importer import Wishes, harvest_file
from mtbflint.model.errors import BadInput, UsageError
from mtbflint.reading.claims import read_claims

from support import put

NAMES = [
    *("MTBCF", "MTBO", "M.T.B.C.F.", "MTBSF", "Critical MTBF", "MTBF (critical)"),
    *("Mean time between critical failures", "mean time between outages"),
    *("Mittlere Zeit zwischen kritischen Ausfällen", "Temps moyen entre pannes critiques"),
]
MEND = "failures.definition to {type_1: all}"


def error_in(line):
    (error,) = read_claims(f"vendor: V\nproduct: P\n{line}\n".encode(), "a.yaml").errors
    return error.message


def imported(name, text, **columns):
    put(name, text)
    (draft,) = harvest_file(name, Wishes("V", "P", (), columns)).claims
    claim = read_claims(draft.text.encode(), "a.yaml").claims[0]
    return [figure.mtbf for figure in (claim, *claim.alternatives) if figure.mtbf]


@pytest.mark.parametrize("name", NAMES)
def test_a_claim_says_how_to_enter_it(name):
    as_key = name.lower().replace(" ", "_")
    for line in (f"{as_key}: 2M h", f"mtbf: '{name}: 2M h'", f"mtbf: 2M h ({name})"):
        assert MEND in error_in(line)
        assert "Did you mean" not in error_in(line)


@pytest.mark.parametrize("name", NAMES)
def test_a_table_says_how_to_enter_it(name):
    table = f"Vendor,Product,{name}\nV,P,2000000 h\n"
    with pytest.raises(BadInput) as refusal:
        imported("bids.csv", table)
    assert MEND in str(refusal.value)
    with pytest.raises(UsageError, match="is not an MTBF"):
        imported("bids.csv", table, mtbf=name)
    assert imported("bids.csv", f"Vendor,Product,{name},MTBF\nV,P,2M h,200000 h\n") == [200_000]


@pytest.mark.parametrize(
    "line",
    [
        *(f"{name}: 2,000,000 h" for name in NAMES),
        "MTBF / MTBCF: 200,000 h / 2,000,000 h",
        "MTBCF / MTBF: 2,000,000 h / 200,000 h",
        "MTBF (MTBCF): 2,000,000 h",
        "MTBF (critical failures): 2,000,000 h",
        "The MTBF is high, and the mean time between outages is 2,000,000 hours.",
    ],
)
def test_a_sheet_gives_no_figure(line):
    assert imported("sheet.txt", f"Technical data\n\n{line}\n") == []


@pytest.mark.parametrize(
    "line",
    [
        "MTBF: 200,000 h, MTBCF: 2,000,000 h",
        "MTBF 200,000 h (MTBCF 2,000,000 h)",
        "MTBO 2,000,000 h MTBF 200,000 h",
        "MTBF    200,000 h\nMTBCF   2,000,000 h",
        "MTBF        200,000 h\n            2,000,000 h (MTBO)",
        "Model    MTBF        MTBCF\nX1       200,000 h   2,000,000 h",
        "An MTBF of 200,000 h for critical loads",
    ],
)
def test_a_sheet_gives_the_mtbf_beside_it(line):
    assert imported("sheet.txt", f"Technical data\n\n{line}\n") == [200_000]
