"""Turns Python sources into Pyodide's bytecode, which starts several times faster."""

import subprocess
import tempfile
from pathlib import Path

from web.build.archives import unzipped, zipped
from web.build.cache import cached
from web.build.places import BUILD, PYODIDE

_COMPILER = (PYODIDE / "package.json", BUILD / "compile.mjs", BUILD / "compile_inside.py")


def compiled(name: str, files: dict[str, bytes], stdlib: bytes) -> dict[str, bytes]:
    """The files, with a .pyc in place of each .py. The compiler starts from `stdlib`."""
    sources = zipped({path: text for path, text in files.items() if path.endswith(".py")})
    inputs = [sources, *(path.read_bytes() for path in _COMPILER)]
    modules = unzipped(cached(f"{name}-bytecode", inputs, lambda: _compile(sources, stdlib)))
    return modules | {path: data for path, data in files.items() if not path.endswith(".py")}


def _compile(sources: bytes, stdlib: bytes) -> bytes:
    with tempfile.TemporaryDirectory() as folder:
        Path(folder, "sources.zip").write_bytes(sources)
        Path(folder, "stdlib.zip").write_bytes(stdlib)
        if subprocess.run(["node", BUILD / "compile.mjs", folder]).returncode:
            raise SystemExit("The page's Python could not be compiled.")
        return Path(folder, "compiled.zip").read_bytes()
