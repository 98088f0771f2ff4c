"""Chooses the Python that goes into the page."""

import json
import os
import re
import subprocess
import sys
import tempfile
from pathlib import Path

from web.build.archives import unzipped, zipped
from web.build.bytecode import compiled
from web.build.places import PACKAGES, PYODIDE, ROOT, WEB, files_in

SAMPLES = ("inbox", "bare-figures", "ups-tender")

# What is left out is named, and not what is kept, so that an import inside a function still works.
_UNUSED_STDLIB = re.compile(
    r"""(
        __hello__ | __phello__ | _pydatetime | _pyio | _pyrepl | antigravity | bdb | cProfile | cmd
        | compileall | concurrent/(interpreters|futures/(interpreter|process)) | doctest | ftplib
        | http/(cookiejar|cookies|server) | imaplib | logging/(config|handlers) | mailbox
        | modulefinder | multiprocessing | optparse | pdb | pickletools | plistlib | poplib
        | profile | pstats | pyclbr | pydoc | rlcompleter | smtplib | socketserver | sqlite3
        | configparser | tabnanny | tarfile | this | tomllib | trace | unittest | wave | wsgiref
        | xmlrpc | zipapp
    )(/|\.py$)""",
    re.VERBOSE,
)
_UNUSED_IN_PACKAGES = re.compile(
    r"^(bin|_yaml)/|\.dist-info/|/(tests|benchmarks)/|\.(so|pyd|c|pyi|typed)$|^yaml/cyaml\.py"
)
# These need a terminal, DuckDB or a process of their own.
_COMMAND_ONLY = re.compile(
    r"cli/|__main__|testing|intake/records/|"
    r"intake/datasheets/(pdf_worker|pdf_process|pdfium_page|memory_limit)"
    r"|render/(terminal|text_report|manual)\.py"
)


def stdlib() -> bytes:
    whole = (PYODIDE / "python_stdlib.zip").read_bytes()
    kept = {path: data for path, data in unzipped(whole).items() if not _UNUSED_STDLIB.match(path)}
    return zipped(compiled("stdlib", kept, whole))


def archives(library: bytes) -> dict[str, dict[str, bytes]]:
    """The other files by their paths in Pyodide, in groups that change at different rates."""
    site = site_packages()

    def modules(name: str, files: dict[str, bytes]) -> dict[str, bytes]:
        return _under(site, compiled(name, files, library))

    return {
        "packages": modules("packages", _packages()),
        "mtbflint": modules("mtbflint", _mtbflint() | _templates())
        | _under(f"{site}/mtbflint", _resources() | _rules_bytecode(library)),
        "catalogues": catalogues(files_in(ROOT / "mtbflint/catalogues", "*.mo")),
        "backend": modules("backend", _backend()) | _under("/samples", _samples()),
    }


def catalogues(compiled_files: dict[str, bytes]) -> dict[str, bytes]:
    """They are a group of their own, as the script reads them too, before Python has started."""
    return _under(f"{site_packages()}/mtbflint/catalogues", compiled_files)


def python_version() -> str:
    return str(json.loads((PYODIDE / "pyodide-lock.json").read_bytes())["info"]["python"])


def site_packages() -> str:
    return f"/lib/python{python_version().rpartition('.')[0]}/site-packages"


def _packages() -> dict[str, bytes]:
    installed = files_in(PACKAGES)
    kept = {path: data for path, data in installed.items() if not _UNUSED_IN_PACKAGES.search(path)}
    return kept | files_in(WEB / "standins")


def _mtbflint() -> dict[str, bytes]:
    files = files_in(ROOT / "mtbflint")
    return {
        f"mtbflint/{path}": data
        for path, data in files.items()
        if not _COMMAND_ONLY.match(path) and not path.startswith("catalogues/")
    }


def _resources() -> dict[str, bytes]:
    """Inside the package, as in a wheel."""
    return files_in(ROOT, "rules/**/*") | files_in(ROOT, "schemas/**/*")


def _rules_bytecode(library: bytes) -> dict[str, bytes]:
    """Rules are found by their sources, so their bytecode goes where Python caches it."""
    tag = "cpython-" + "".join(python_version().split(".")[:2])
    modules = compiled("rules", files_in(ROOT, "rules/*.py"), library)
    return {f"rules/__pycache__/{Path(p).stem}.{tag}.pyc": data for p, data in modules.items()}


def _templates() -> dict[str, bytes]:
    with tempfile.TemporaryDirectory() as folder:
        pinned = {**os.environ, "PYTHONPATH": os.pathsep.join(map(str, (PACKAGES, ROOT)))}
        command = [sys.executable, "-B", "-m", "web.build.templates", folder]
        subprocess.run(command, env=pinned, check=True)
        return _under("compiled_templates", files_in(Path(folder)))


def _backend() -> dict[str, bytes]:
    return files_in(ROOT, "web/*.py") | files_in(ROOT, "web/backend/**/*")


def _samples() -> dict[str, bytes]:
    return {
        f"{name}/{path}": data
        for name in SAMPLES
        for path, data in files_in(ROOT / "samples" / name).items()
    }


def _under(folder: str, files: dict[str, bytes]) -> dict[str, bytes]:
    return {f"{folder}/{path}": data for path, data in files.items()}
