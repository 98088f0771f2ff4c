"""Writes files whole or not at all."""

import contextlib
import os
import shutil
import unicodedata
from collections.abc import Iterable, Mapping, Sequence

from mtbflint.model.errors import UsageError
from mtbflint.model.messages import joined, say, sentences

_LONGEST_STEM = 100  # bytes
# Windows keeps all but the first for its devices.
_RESERVED = ("mtbflint", "con", "prn", "aux", "nul", "com", "lpt")


def write_files(contents: Mapping[str, str | bytes], *, overwrite: bool) -> None:
    """Write all the files or none.

    Each is staged beside its target first. Windows may still refuse to replace a target, if another
    program has it open, and those that were replaced before it are then put back.
    """
    _require_free(contents, overwrite)
    staged: dict[str, str] = {}
    copies: dict[str, str] = {}
    written: list[str] = []
    path = ""
    try:
        for number, (path, content) in enumerate(contents.items()):
            folder = os.path.dirname(path) or "."
            os.makedirs(folder, exist_ok=True)
            temporary = os.path.join(folder, f".mtbflint-{os.getpid()}-{number}.tmp")
            data = content.encode(errors="replace") if isinstance(content, str) else content
            with open(temporary, "xb") as file:
                staged[path] = temporary
                file.write(data)
            with contextlib.suppress(FileNotFoundError):
                os.chmod(temporary, os.stat(path).st_mode & 0o777)
            # Nothing can fail after the last file, so that needs no way back.
            if number < len(contents) - 1 and os.path.lexists(path):
                copies[path] = f"{temporary}.old"
                shutil.copy2(path, copies[path], follow_symlinks=False)
        for path, temporary in staged.items():
            os.replace(temporary, path)
            written.append(path)
    except OSError as error:
        kept = [each for each in written if not _take_back(each, copies.get(each))]
        fault = say("{path} cannot be written ({why}).", path=path, why=error.strerror or error)
        mend = say("Check the folder, and close the file if it is open elsewhere.")
        raise UsageError(sentences(fault, _outcome(contents, kept), mend)) from None
    finally:
        for temporary in (*staged.values(), *copies.values()):
            with contextlib.suppress(OSError):
                _remove(temporary)


def _require_free(paths: Iterable[str], overwrite: bool) -> None:
    for path in paths:
        if os.path.isdir(path):
            raise UsageError(say("{path} is a folder. Name a file instead.", path=path))
        if not overwrite and os.path.lexists(path):
            fault = say("{path} already exists. Choose another name, or add --force.", path=path)
            raise UsageError(fault)


def _take_back(path: str, copy: str | None) -> bool:
    try:
        if copy:
            os.replace(copy, path)
        else:
            os.unlink(path)
    except OSError:
        return False
    return True


def _outcome(paths: Iterable[str], written: Sequence[str]) -> str:
    if not written:
        return say("No file was written or changed.")
    others = joined(path for path in paths if path not in written)
    return say("Written: {done}. Not written: {others}.", done=joined(written), others=others)


def _remove(path: str) -> None:
    try:
        os.unlink(path)
    except PermissionError:  # Windows deletes no read-only file
        os.chmod(path, 0o600)
        os.unlink(path)


def file_stem(name: str, taken: set[str]) -> str:
    """A name that is safe on any system and cannot leave its folder. It joins `taken`."""
    letters = "".join(c if c.isalnum() else " " for c in name.lower())
    try:
        os.fsencode(letters)
    except UnicodeError:  # the system's locale has no such letter
        letters = unicodedata.normalize("NFKD", letters).encode("ascii", "ignore").decode()
    stem = "-".join(letters.split()).encode()[:_LONGEST_STEM].decode(errors="ignore") or "unnamed"
    if stem.rstrip("0123456789") in _RESERVED:
        stem += "-file"
    unique, number = stem, 1
    while unique in taken:
        number += 1
        unique = f"{stem}-{number}"
    taken.add(unique)
    return unique
