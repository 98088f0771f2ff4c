"""Release 0.2.0 kept a draft's quotes in comments."""

import shutil

from mtbflint.reading.claims import read_claims

from support import ROOT


def test_the_commands_report_has_the_quotes_of_0_2_0(cli):
    shutil.unpack_archive(ROOT / "tests/saved/0.2.0/purchase.zip")
    report = cli("check", "drives", "--format", "html").out
    second_page = report.partition('class="sheet second')[2].partition('class="sheet annex')[0]
    for quote in ("MTBF (hours): 1,250,000", "MTBF: | 410,000 h to SN 29500 at 40 °C"):
        assert quote in second_page


def test_a_key_outranks_a_comment_and_no_other_figure_inherits_one():
    text = 'vendor: V\nproduct: P\n# Page 2: "MTBF 5 h"\nmtbf: 5 h\nalternatives: [{mtbf: 6 h}]\n'
    [claim] = read_claims(text.encode(), "a.yaml").claims
    assert (claim.quote, claim.quoted_from) == ("MTBF 5 h", "page 2")
    assert claim.alternatives[0].quote is None
    assert read_claims(f"{text}quote: Mine\n".encode(), "a.yaml").claims[0].quote == "Mine"
