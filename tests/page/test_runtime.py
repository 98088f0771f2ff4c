"""The build and the engine's worker, under a probe that runs whatever Python a test sends."""

import re
from datetime import datetime
from pathlib import Path
from zoneinfo import ZoneInfo

import pytest
from intake.shown_documents import WEB, WORD

from mtbflint.intake.importer import Wishes, harvest_file
from web.build import licences, python_files
from web.build.archives import pack
from web.build.assets import assets
from web.build.document import html
from web.build.scripts import bundle

from browsing import downloaded, opened
from support import CLAIM_SAMPLES, ROOT, SAMPLES, put

HERE = Path(__file__).parent
ASK = """code => engine.ask({code}).then(
    answer => answer.reply, error => `${error.name} ${error.reason}: ${error.message}`)"""
READY = "engine.ready.then(() => 'ready', error => error.reason)"

pytestmark = pytest.mark.xdist_group("runtime")


@pytest.fixture(scope="module")
def probe_file(page_file, tmp_path_factory):
    carried = assets()
    backend = python_files.archives(carried["stdlib"])["backend"]
    # Python prefers a source file to the bytecode beside it.
    messages = f"{python_files.site_packages()}/web/backend/requests.py"
    carried["backend"] = pack(backend | {messages: (HERE / "probe_backend.py").read_bytes()})
    page = html(bundle(HERE / "probe.ts"), carried)
    return put(tmp_path_factory.mktemp("probe") / "probe.html", page)


@pytest.fixture(scope="module")
def probe(probe_file, browser, tmp_path_factory):
    """One tab for the tests that leave it as they found it."""
    with opened(browser, probe_file, tmp_path_factory.mktemp("mail")) as tab:
        yield tab


def test_it_warms_up_once_and_its_progress_only_rises(probe):
    assert probe.evaluate(ASK, "reply = warmed") == [True]
    progress = probe.evaluate("progress")
    assert progress == sorted(progress)
    assert progress[0] < progress[-1] == 1


def test_a_file_goes_there_and_back_and_the_caller_keeps_its_own(probe):
    assert probe.evaluate("""async () => {
        const file = new Uint8Array([9, 0, 255, 7]).subarray(1);
        const answer = await engine.ask({code: "file = file[::-1]; reply = 'é😀'"}, file);
        const none = await engine.ask({code: ""});
        return [answer.reply, [...answer.file], [...file], none.file.length];
    }""") == ["é😀", [7, 255, 0], [0, 255, 7], 0]


def test_every_bundled_module_imports(probe):
    code = """
import importlib, pathlib, site
root = pathlib.Path(site.getsitepackages()[0])
reply = {}
for package in ("mtbflint", "web", "openpyxl", "jinja2"):
    for path in (p for p in (root / package).rglob("*.pyc") if p.parent.name != "__pycache__"):
        name = ".".join(path.relative_to(root).with_suffix("").parts).removesuffix(".__init__")
        try:
            reply[name] = bool(importlib.import_module(name))
        except ImportError as error:
            reply[name] = error.name
"""
    imported = probe.evaluate(ASK, code)
    assert "mtbflint.intake.workbook.form" in imported
    failed = {name: lack for name, lack in imported.items() if lack is not True}
    assert failed == {"openpyxl.utils.dataframe": "numpy"}


def test_word_documents_and_web_pages_give_the_commands_claims(probe):
    code = """
from mtbflint.intake.importer import Wishes, harvest_file
open({name!r}, "wb").write({data!r})
harvest = harvest_file({name!r}, Wishes(None, None, [], dict()))
reply = [claim.text for claim in harvest.claims] + harvest.remarks
"""
    for case, (make, _, _) in [*WORD.items(), *WEB.items()]:
        path = Path(make())
        harvest = harvest_file(path.name, Wishes(None, None, [], {}))
        reply = probe.evaluate(ASK, code.format(name=path.name, data=path.read_bytes()))
        assert reply == [claim.text for claim in harvest.claims] + harvest.remarks, case


def test_what_is_imported_late_is_there(probe):
    code = """
import csv, ctypes, decimal, difflib, hashlib, html.parser, importlib.metadata, statistics
import datetime, subprocess, tempfile, time, traceback, xml.etree.ElementTree, zipfile
for codec in ("cp1252", "cp437", "cp1251", "shift_jis", "utf-16", "utf-32", "utf-8-sig", "idna"):
    "a".encode(codec)
datetime.datetime.strptime("2030", "%Y")
print("never in the console")
reply = hashlib.sha256(b"").hexdigest()[:8]
"""
    assert probe.evaluate(ASK, code) == "e3b0c442"


def test_a_workbook_is_written_and_read(probe):
    code = """
import io, openpyxl
book, stream = openpyxl.Workbook(), io.BytesIO()
book.active["A1"] = "25 °C"
book.save(stream)
reply = [openpyxl.load_workbook(stream).active["A1"].value, openpyxl.DEFUSEDXML]
"""
    assert probe.evaluate(ASK, code) == ["25 °C", True]


@pytest.mark.parametrize("name", CLAIM_SAMPLES)
def test_the_engine_writes_the_reports_that_the_command_does(probe, cli, name):
    files = {f"{name}/{path.name}": path.read_bytes() for path in (SAMPLES / name).glob("*.yaml")}
    for path, content in files.items():
        put(path, content)
    formats = ("json", "html", "markdown")
    code = f"""
import contextlib, pathlib, tempfile, mtbflint
from mtbflint.render import render
with contextlib.chdir(tempfile.mkdtemp()):
    pathlib.Path({name!r}).mkdir()
    for path, content in {files!r}.items():
        pathlib.Path(path).write_bytes(content)
    report = mtbflint.check({name!r})
    reply = [render(report, each) for each in {formats!r}]
"""
    expected = [cli("check", name, "--format", each).out for each in formats]
    assert probe.evaluate(ASK, code) == expected


def test_the_samples_are_there(probe):
    code = "import glob; reply = sorted(glob.glob('*/*', root_dir='/samples'))"
    paths = [path for name in python_files.SAMPLES for path in (SAMPLES / name).iterdir()]
    assert probe.evaluate(ASK, code) == sorted(f"{p.parent.name}/{p.name}" for p in paths)


def test_the_policy_lets_a_report_be_shown_and_saved(open_tab, probe_file):
    tab = open_tab(probe_file)
    tab.evaluate("""() => {
        const frame = document.createElement("iframe");
        frame.sandbox = "";
        frame.srcdoc = "<style>p { color: rgb(1, 2, 3) }</style><p>The report";
        const link = document.createElement("a");
        link.href = URL.createObjectURL(new Blob(["saved"]));
        link.download = link.textContent = "report.html";
        document.body.append(frame, link);
    }""")
    paragraph = tab.frame_locator("iframe").get_by_text("The report")
    assert paragraph.evaluate("p => getComputedStyle(p).color") == "rgb(1, 2, 3)"
    assert downloaded(tab, tab.get_by_role("link").click) == ("report.html", b"saved")


@pytest.mark.parametrize("zone", ["Pacific/Kiritimati", "Pacific/Pago_Pago"])
def test_today_is_the_date_where_the_user_is(open_tab, probe_file, zone):
    tab = open_tab(probe_file, timezone_id=zone)
    before = datetime.now(ZoneInfo(zone)).date()
    today = tab.evaluate(ASK, "from datetime import date; reply = str(date.today())")
    assert today in (str(before), str(datetime.now(ZoneInfo(zone)).date()))


@pytest.mark.parametrize(
    "fault", ["raise ValueError", "import os; os.abort()", "[bytes(2**30) for _ in range(9)]"]
)
def test_a_crash_costs_one_request_and_the_queue_goes_on(open_tab, probe_file, fault):
    codes = ["reply = 1", fault, "reply = 2", "reply = warmed"]
    replies = open_tab(probe_file).evaluate(f"codes => Promise.all(codes.map({ASK}))", codes)
    assert replies.pop(1).startswith("EngineStopped crash")
    assert replies == [1, 2, [True]]


def test_a_request_is_stopped_after_a_minute(open_tab, probe_file):
    tab = open_tab(probe_file, before=lambda blank: blank.clock.install())
    assert tab.evaluate(READY) == "ready"
    codes = ["while True: pass", "reply = 2"]
    tab.evaluate(f"codes => {{ window.replies = codes.map({ASK}) }}", codes)
    tab.clock.fast_forward(50_000)
    assert tab.evaluate("Promise.race([replies[0], 'waiting'])") == "waiting"
    tab.clock.fast_forward(10_000)
    assert tab.evaluate("Promise.all(replies)") == ["EngineStopped timeout: timeout", 2]


@pytest.mark.parametrize("feature", ["WebAssembly", "DecompressionStream", "Worker"])
def test_an_old_browser_is_told_apart_from_a_crash(open_tab, probe_file, feature):
    tab = open_tab(probe_file, before=lambda blank: blank.add_init_script(f"delete self.{feature}"))
    assert tab.evaluate(READY) == "unsupported"
    assert tab.evaluate(ASK, "").startswith("EngineStopped unsupported")


def test_so_is_a_policy_against_webassembly(open_tab, probe_file):
    strict = probe_file.read_bytes().replace(b" 'wasm-unsafe-eval'", b"", 1)
    assert open_tab(put("strict.html", strict)).evaluate(READY) == "unsupported"


def test_it_starts_without_the_newest_base64(open_tab, probe_file):
    script = "delete Uint8Array.fromBase64"
    tab = open_tab(probe_file, before=lambda blank: blank.add_init_script(script))
    assert tab.evaluate(READY) == "ready"


def test_the_notices_name_all_that_is_inside(probe):
    text = probe.evaluate("licences()")
    pins = re.findall(r"(?m)^(\S+)==(\S+)", (ROOT / "web/requirements.txt").read_text())
    names = ["Pyodide", "CPython", "Emscripten", "preact", "PDFium", *map(" ".join, pins)]
    assert [name for name in names if name.lower() not in text.lower()] == []


def test_a_missing_notice_stops_the_build(page_file, monkeypatch, workplace):
    monkeypatch.setattr(licences, "_NOTICES", workplace)
    with pytest.raises(SystemExit, match=r"notice of Pyodide \S+ is missing"):
        licences.notices()


def test_the_page_forbids_requests_and_holds_no_path_of_its_builder(page_file):
    page = page_file.read_bytes()
    assert b"content=\"default-src 'none'; connect-src 'none'; script-src 'sha256-" in page[:300]
    contents = {"page": page, **assets()}
    assert [name for name, content in contents.items() if bytes(ROOT) + b"/" in content] == []


def test_the_lock_file_names_no_registry():
    assert '"resolved"' not in (ROOT / "web/package-lock.json").read_text()
