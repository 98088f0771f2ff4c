"""What the engine's worker calls. It runs only in Pyodide."""

import gc
from typing import Protocol

# Starting makes many objects and next to no garbage, so looking for it is time lost.
gc.disable()

import web.desk.messages as messages  # noqa: E402


class ByteArray(Protocol):
    """JavaScript's Uint8Array, as Pyodide shows it."""

    def to_bytes(self) -> bytes: ...


def start() -> None:
    messages.warm_up()
    gc.freeze()
    gc.enable()


def answer(request: str, file: ByteArray) -> tuple[str, bytes]:
    return messages.answer(request, file.to_bytes())
