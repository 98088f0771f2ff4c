"""Gathers the licence notices of all that the page holds. A missing one stops the build.

notices/ has those that no installed package carries. Look them over when Pyodide or PDFium changes.
"""

import json
import re
from collections.abc import Iterator
from importlib.metadata import distributions
from pathlib import Path

from web.build.places import BUILD, MODULES, PACKAGES, WEB
from web.build.python_files import python_version

_NOTICES = BUILD / "notices"
_NOTICE_NAME = re.compile("LICEN[CS]E|COPYING|NOTICE", re.IGNORECASE)
_OPENING = "This page holds the software named below, each part under its own licence."
_SOURCE = "It is used unchanged. Its source is at https://github.com/pyodide/pyodide/tree/{}"


def notices() -> str:
    sections = [*_npm_packages(), *_compiled_in(), *_python_packages()]
    return "\n\n\n".join([_OPENING, *sections]) + "\n"


def _npm_packages() -> Iterator[str]:
    for name, version in json.loads((WEB / "package.json").read_bytes())["dependencies"].items():
        if name == "pyodide":
            yield _section(
                f"Pyodide {version}", [_NOTICES / "pyodide.txt"], _SOURCE.format(version)
            )
        else:
            yield _section(f"{name} {version}", _among(list((MODULES / name).iterdir())))


def _compiled_in() -> Iterator[str]:
    changes = "Unused modules are left out of its library, and the rest are given as bytecode."
    yield _section(f"CPython {python_version()}", [_NOTICES / "cpython.txt"], changes)
    yield _section("Software within CPython", [_NOTICES / "cpython-parts.txt"])
    yield _section("Software within PDFium", [_NOTICES / "pdfium-parts.txt"])
    yield _section("Emscripten", [_NOTICES / "emscripten.txt"])


def _python_packages() -> Iterator[str]:
    for package in sorted(distributions(path=[str(PACKAGES)]), key=lambda each: each.name.lower()):
        files = _among([PACKAGES / file for file in package.files or ()])
        yield _section(f"{package.name} {package.version}", files)


def _among(files: list[Path]) -> list[Path]:
    return sorted(file for file in files if _NOTICE_NAME.match(file.name))


def _section(title: str, files: list[Path], *remarks: str) -> str:
    texts = [file.read_text("utf-8").strip("\n") for file in files if file.is_file()]
    if not texts or not all(texts):
        raise SystemExit(f"The licence notice of {title} is missing.")
    return "\n\n".join([f"{title}\n{'=' * len(title)}", *remarks, *texts])
