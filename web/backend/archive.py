"""A purchase as a zip of its folder."""

import io
import posixpath
import zipfile
from collections.abc import Mapping

from mtbflint import words
from mtbflint.model.errors import Unreadable
from mtbflint.model.messages import say
from mtbflint.model.printing import printable
from mtbflint.reading.decoding import LARGEST_FILE
from mtbflint.reading.discovery import SUFFIXES
from web.backend.purchase import UNNAMED, Purchase, is_settings

_MOST_FILES = 5_000
_LARGEST_MIB = 20
_DEEPEST = 16
_LONGEST_NAME = 250  # in bytes, as most systems count
_DAMAGED = say("The zip file is damaged, or has a password. Save or download it again.")
_TOO_LARGE = say(
    "The zip file is past a limit: 1 MiB a file, and {files:,} files or {mib} MiB in all. Zip the "
    "folder of one purchase.",
    files=_MOST_FILES,
    mib=_LARGEST_MIB,
)


class FolderNeeded(Exception):
    """The zip holds several purchases, and the buyer must choose."""

    def __init__(self, folders: list[str]) -> None:
        self.folders = folders


def zipped(files: Mapping[str, bytes]) -> bytes:
    saved = io.BytesIO()
    with zipfile.ZipFile(saved, "w", zipfile.ZIP_DEFLATED) as archive:
        for path, data in sorted(files.items()):
            archive.writestr(path, data)
    return saved.getvalue()


def safe_path(name: str) -> str:
    """Inside the purchase, whatever the name says. Empty for what a check would pass over."""
    parts = [part for part in printable(name).replace("\\", "/").split("/") if part.strip(".")]
    if any(part.startswith((".", "~$", "__MACOSX")) for part in parts):
        return ""
    if len(parts) > _DEEPEST or any(len(part.encode()) > _LONGEST_NAME for part in parts):
        raise Unreadable(say("A file's name is too long. Give it a shorter one."))
    return "/".join(parts)


def _contents(data: bytes) -> tuple[dict[str, bytes], list[str]]:
    """The YAML files, and the paths of the others."""
    files: dict[str, bytes] = {}
    others, room = [], _LARGEST_MIB << 20
    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            for entry in archive.infolist():
                path = "" if entry.is_dir() else safe_path(entry.filename)
                if not path.lower().endswith(SUFFIXES):
                    others += [path] if path else []
                    continue
                with archive.open(entry) as file:
                    content = file.read(LARGEST_FILE + 1)
                room -= len(content)
                if len(content) > LARGEST_FILE or room < 0 or len(files) == _MOST_FILES:
                    raise Unreadable(_TOO_LARGE)
                if files.setdefault(path, content) != content:
                    raise Unreadable(
                        say("The zip file holds {path} twice. Zip the folder again.", path=path)
                    )
    except Unreadable:
        raise
    except Exception:  # a damaged file can raise anything from zipfile
        raise Unreadable(_DAMAGED) from None
    return files, others


def opened(data: bytes, chosen: str | None) -> tuple[Purchase, list[str]]:
    """The purchase, and remarks on what was left out."""
    files, others = _contents(data)
    if not files:
        raise Unreadable(say("The zip file holds no saved purchase. Unzip it, and add its files."))
    claims = [path for path in files if not is_settings(path)]
    folders = sorted({posixpath.dirname(path) for path in claims or [max(files, key=len)]})
    if len(folders) > 1 and chosen is None:
        raise FolderNeeded(folders)
    folder = folders[0] if chosen is None else chosen
    kept = {
        path: content
        for path, content in files.items()
        if posixpath.dirname(path) == folder
        or (is_settings(path) and folder.startswith(posixpath.join(posixpath.dirname(path), "")))
    }
    left = [posixpath.basename(path) for path in others if posixpath.dirname(path) == folder]
    remark = say(
        "Not read, so unzip and add any that holds a claim: {files}.", files=words.listing(left, 8)
    )
    purchase = Purchase(folder, kept)
    return purchase if folder else purchase.renamed(UNNAMED), [remark] if left else []
