"""Keeps the slow parts between builds. Several builds may run at once."""

import hashlib
import os
import time
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path

from web.build.places import CACHE

_PARTS = CACHE / "parts"
_KEPT_SECONDS = 3600


def cached(name: str, inputs: list[bytes], make: Callable[[], bytes]) -> bytes:
    """What `make` gave when the inputs were last the same."""
    key = hashlib.sha256(b"".join(hashlib.sha256(part).digest() for part in inputs))
    path = _PARTS / f"{name}.{key.hexdigest()[:20]}"
    with suppress(FileNotFoundError):
        return path.read_bytes()
    for old in _PARTS.glob(f"{name}.*"):
        with suppress(FileNotFoundError):
            if time.time() - old.stat().st_mtime > _KEPT_SECONDS:
                old.unlink()
    content = make()
    write_whole(path, content)
    return content


def write_whole(path: Path, content: bytes) -> None:
    path.parent.mkdir(parents=True, exist_ok=True)
    draft = path.with_name(f".{path.name}.{os.getpid()}")
    draft.write_bytes(content)
    draft.replace(path)
