"""The samples that the page offers, as the files that a buyer would drop."""

from pathlib import Path

from web.backend.archive import zipped

_BUNDLED = Path("/samples")
_FOLDER = _BUNDLED if _BUNDLED.is_dir() else Path(__file__).parents[2] / "samples"


def sample(name: str) -> bytes:
    """A data sheet, or a sample's folder as a saved purchase."""
    if not name.endswith(".zip"):
        return (_FOLDER / "inbox" / name).read_bytes()
    folder = _FOLDER / name.removesuffix(".zip")
    return zipped({f"{folder.name}/{path.name}": path.read_bytes() for path in folder.iterdir()})
