"""All that the page carries besides its own script, by the names that assets.ts is asked for."""

from web.build import licences, python_files
from web.build.archives import pack
from web.build.places import PDFIUM, PYODIDE, WEB
from web.build.scripts import bundle


def assets() -> dict[str, bytes]:
    stdlib = python_files.stdlib()
    return {
        "engine-worker": bundle(WEB / "src/engine/worker.ts").script,
        "python": (PYODIDE / "pyodide.asm.wasm").read_bytes(),
        "stdlib": stdlib,
        **{name: pack(files) for name, files in python_files.archives(stdlib).items()},
        "pdf-worker": bundle(WEB / "src/pdf/worker.ts").script,
        "pdfium": (PDFIUM / "dist/pdfium.wasm").read_bytes(),
        "licences": licences.notices().encode(),
    }
