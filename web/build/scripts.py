"""Bundles the TypeScript and the styles with esbuild."""

import subprocess
import tempfile
from pathlib import Path
from typing import NamedTuple

from web.build.places import MODULES, WEB

_OPTIONS = (
    "--bundle",
    "--minify",
    "--format=iife",
    "--target=es2022",
    "--log-level=warning",
    "--legal-comments=none",  # licences.py gathers the full notices
    "--loader:.svg=dataurl",
    # A classic script has no import.meta, and the libraries use it only to find their files.
    '--define:import.meta.url="file:///"',
    # Their branches for Node are never taken.
    *(f"--external:{name}" for name in ("node:*", "ws", "fs", "path", "module", "url", "crypto")),
)


class Bundle(NamedTuple):
    script: bytes
    style: bytes


def bundle(entry: Path) -> Bundle:
    with tempfile.TemporaryDirectory() as folder:
        script, style = Path(folder, "out.js"), Path(folder, "out.css")
        command = [str(MODULES / ".bin" / "esbuild"), str(entry), f"--outfile={script}", *_OPTIONS]
        if subprocess.run(command, cwd=WEB).returncode:
            raise SystemExit(f"{entry.name} could not be bundled.")
        return Bundle(script.read_bytes(), style.read_bytes() if style.exists() else b"")
