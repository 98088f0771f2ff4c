"""A PDF is read as it is shown, by one process that no file can take the command down with."""

import ctypes
import sys
import zlib

import pytest
from sheet_support import figures, imported, pdf, plain, rows
from shown_pdfs import PDFS, built, text

from mtbflint.intake.datasheets import pdf as reader
from mtbflint.intake.datasheets import pdf_process
from mtbflint.intake.datasheets.memory_limit import JobLimits
from mtbflint.model.errors import Unreadable

from support import put


@pytest.mark.parametrize(("make", "remark"), PDFS.values(), ids=PDFS)
def test_only_what_is_shown_is_read(cli, make, remark):
    run, (claim,) = imported(cli, path := make())
    assert (figures(claim), claim.unread) == ([{"mtbf": 500_000}], None)
    assert remark in run.words if remark else not reader.read_pdf(str(path)).remarks


def test_a_digit_in_another_style_makes_a_number_a_doubt(cli):
    run, (claim,) = imported(
        cli, built("BT /B 10 Tf 50 700 Td (MTBF: 5) Tj /F 10 Tf (12,000 h) Tj ET")
    )
    assert (figures(claim), "5/12,000 h" in run.words) == ([], True)


def test_a_hidden_figure_is_quoted_where_there_is_no_other(cli):
    run, (claim,) = imported(cli, built(text("QX-100") + text("MTBF 900,000 h", x=-400)))
    assert (figures(claim), 'not read: "MTBF 900,000 h"' in run.words) == ([], True)


FORMS = {
    "a column each": (
        [("Item", "Required", "Offered"), ("MTBF", "min. 300,000 h", "500,000 h")],
        1,
    ),
    "the offer first": ([("", "Angebot", "Sollwert"), ("MTBF", "500,000 h", "300,000 h")], 1),
    "no labels": ([("Requirement", "", "Your offer"), ("MTBF > 300,000 h", "", "500,000 h")], 1),
    "no form": ([("Offers high power", "", "No fan required"), ("", "", "MTBF: 500,000 h")], 1),
    "left empty": ([("Item", "Required", "Offered"), ("MTBF", "300,000 h")], 0),
}


@pytest.mark.parametrize(("table", "count"), FORMS.values(), ids=FORMS)
def test_a_forms_requirement_is_not_its_offer(cli, table, count):
    _, (claim,) = imported(cli, pdf(rows(*table)))
    assert figures(claim) == [{"mtbf": 500_000}] * count


@pytest.fixture
def started(monkeypatch):
    """The workers that the test starts."""
    workers, start = [], pdf_process._start
    pdf_process.end_idle()
    monkeypatch.setattr(pdf_process, "_start", lambda: workers.append(start()) or workers[-1])
    yield workers
    pdf_process.end_idle()


def words_in(path):
    return [word.text for page in reader.read_pdf(str(path)).pages for word in page.words]


def swollen(piece, times):
    """A small file whose page unpacks to a great deal."""
    packer = zlib.compressobj(1)
    data = b"".join(packer.compress(piece) for _ in range(times)) + packer.flush()
    stream = b"<</Filter/FlateDecode/Length %d>>stream\n%s" % (len(data), data)
    return put("swollen.pdf", built("~").read_bytes().replace(b"<</Length 1>>stream\n~", stream))


def test_one_process_reads_every_file(cli, started):
    _, claims = imported(cli, plain("a.pdf", 100_000), plain("b é.pdf", 200_000))
    assert ([claim.mtbf for claim in claims], len(started)) == ([100_000, 200_000], 1)


def test_a_worker_that_has_died_is_no_fault_of_the_next_file(started):
    words_in(plain())
    started[0].kill()
    started[0].wait()
    assert "200,000" in words_in(plain("b.pdf", 200_000))


def test_a_slow_file_is_given_up_and_the_next_is_read(started, monkeypatch):
    slow = swollen(b"0 0 9 9 re f " * 10_000, 100)
    with monkeypatch.context() as patch, pytest.raises(Unreadable, match="seconds"):
        patch.setattr(reader, "MOST_SECONDS", 0.01)
        words_in(slow)
    assert started[0].poll() is not None
    assert "500,000" in words_in(plain())


IS_WINE = sys.platform == "win32" and hasattr(ctypes.windll.ntdll, "wine_get_version")


@pytest.mark.skipif(IS_WINE or sys.platform == "darwin", reason="no limit on memory is enforced")
def test_a_file_that_exhausts_memory_loses_no_claim(cli, started, monkeypatch):
    monkeypatch.setattr(pdf_process, "MOST_MEMORY", 400 << 20)
    mine = put("out/a.yaml", "vendor: V\nproduct: P\n")
    paths = plain("a.pdf"), swollen(b"0 0 9 9 re f " * 10_000, 300), plain("z.pdf")
    run = cli("import", *paths, "--force", "-o", "out/")
    assert (run.status, mine.read_text()) == (2, "vendor: V\nproduct: P\n")
    assert "too much memory" in run.words
    assert [path.name in run.words for path in paths] == [False, True, False]


@pytest.mark.skipif(ctypes.sizeof(ctypes.c_void_p) != 8, reason="the offsets are for 64 bits")
def test_the_limits_are_laid_out_as_windows_has_them():
    places = JobLimits.flags.offset, JobLimits.counters.offset, JobLimits.process_memory.offset
    assert (*places, ctypes.sizeof(JobLimits)) == (16, 64, 112, 144)
