"""A purchase as the script holds it: a folder's name, and the bytes of each file."""

import os
import posixpath
import tempfile
from collections.abc import Iterator, Mapping
from contextlib import chdir, contextmanager
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any

from mtbflint.disk.files import file_stem
from mtbflint.engine.report import Report
from mtbflint.engine.whole_check import check
from mtbflint.reading import decoding
from mtbflint.reading.settings_files import FILE_NAMES

UNNAMED = "purchase"


def is_settings(path: str) -> bool:
    return posixpath.basename(path).lower() in FILE_NAMES


@contextmanager
def scratch_folder(files: Mapping[str, bytes]) -> Iterator[None]:
    """The engine reads real files. The .git keeps it from looking for settings further up."""
    with tempfile.TemporaryDirectory() as root, chdir(root):
        os.mkdir(".git")
        for path, data in files.items():
            Path(path).parent.mkdir(parents=True, exist_ok=True)
            Path(path).write_bytes(data)
        yield


@dataclass(frozen=True)
class Purchase:
    folder: str = UNNAMED
    # By path. Any outside the folder are the settings of the folders above it.
    files: Mapping[str, bytes] = field(default_factory=dict)

    @classmethod
    def from_message(cls, given: Mapping[str, Any] | None) -> "Purchase":
        if not given:
            return cls()
        return cls(given["folder"], {p: text.encode("latin-1") for p, text in given["files"]})

    def as_message(self) -> dict[str, Any]:
        """Latin-1 carries any bytes, so a file that is not edited keeps its SHA-256."""
        files = [[path, data.decode("latin-1")] for path, data in sorted(self.files.items())]
        return {"folder": self.folder, "files": files}

    @property
    def claim_paths(self) -> list[str]:
        return sorted(path for path in self.files if not is_settings(path))

    @property
    def settings_path(self) -> str:
        own = (p for p in self.files if is_settings(p) and posixpath.dirname(p) == self.folder)
        return max(own, default=f"{self.folder}/{FILE_NAMES[0]}")

    def text(self, path: str) -> str:
        return decoding.clean(decoding.decode(self.files.get(path, b"")))

    def with_file(self, path: str, data: bytes) -> "Purchase":
        return replace(self, files={**self.files, path: data})

    def with_text(self, path: str, text: str) -> "Purchase":
        line_end = "\r\n" if b"\r\n" in self.files.get(path, b"") else "\n"
        return self.with_file(path, text.replace("\n", line_end).encode())

    def without(self, path: str) -> "Purchase":
        return replace(self, files={p: data for p, data in self.files.items() if p != path})

    def new_path(self, name: str) -> str:
        taken = {Path(path).stem.lower() for path in self.files}
        return f"{self.folder}/{file_stem(name, taken)}.yaml"

    def renamed(self, folder: str) -> "Purchase":
        moved = {
            f"{folder}/{posixpath.basename(p)}" if posixpath.dirname(p) == self.folder else p: data
            for p, data in self.files.items()
        }
        return Purchase(folder, moved)

    def judged(self) -> Report:
        """What `mtbflint check FOLDER` finds."""
        with scratch_folder(self.files):
            os.makedirs(self.folder, exist_ok=True)
            return check(self.folder, allow_empty=True)
