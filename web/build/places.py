"""Where the build finds its sources and keeps its work."""

from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
WEB = ROOT / "web"
BUILD = WEB / "build"
CACHE = WEB / ".cache"
MODULES = WEB / "node_modules"
PYODIDE = MODULES / "pyodide"
PDFIUM = MODULES / "@embedpdf" / "pdfium"
PACKAGES = CACHE / "packages"
PAGE = ROOT / "dist" / "mtbflint.html"


def files_in(folder: Path, pattern: str = "**/*") -> dict[str, bytes]:
    """By path within the folder, in an order that does not depend on the disk."""
    found = {path.relative_to(folder).as_posix(): path for path in folder.glob(pattern)}
    return {
        name: path.read_bytes()
        for name, path in sorted(found.items())
        if path.is_file() and "__pycache__" not in name and not path.name.startswith(".")
    }
