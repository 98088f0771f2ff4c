"""Judging only the purchases that some files affect, and finding claims in the wrong folder."""

import mtbflint

from support import field, put, write

IDLE = "waivers: [{rule: lag, key: sample.lag, reason: Ours}]"


def test_only_a_purchases_own_waiver_is_known_to_be_unused():
    put("mtbflint.yaml", IDLE)
    write(field(), field(), folder="claims/fans")
    write(field(), field(), folder="claims/pumps", settings=IDLE)
    write(field(), field(), folder="claims/ups")
    report = mtbflint.check(changed=["claims/fans/gone.yaml", "claims/pumps/a.yaml"])
    unused = {c.name: sum(f.key == "waivers" for f in c.findings) for c in report.comparisons}
    assert unused == {"claims/fans": 0, "claims/pumps": 1}


def test_a_missing_folder_is_forgiven_only_if_no_claims_lie_elsewhere():
    put("tools/device.yaml", "vendor: A\nproduct: B\n")
    assert mtbflint.check(allow_empty=True).errors == ()
    write(field(), folder="tenders")
    assert "claims in tenders" in mtbflint.check(allow_empty=True).errors[0].message
    put("mtbflint.yaml", "exclude: [tenders]")
    assert mtbflint.check(allow_empty=True).errors == ()
