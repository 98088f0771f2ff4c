"""Keeps one `pdf_worker.py` for all the PDFs of a run, as starting it costs more than most do."""

import atexit
import json
import os
import subprocess
import sys
import time
from contextlib import suppress
from typing import Any

MOST_MEMORY = 2 << 30

_idle: list["subprocess.Popen[bytes]"] = []


def _start() -> "subprocess.Popen[bytes]":
    script = os.path.join(os.path.dirname(os.path.abspath(__file__)), "pdf_worker.py")
    # -P keeps every folder of the user's off the module path.
    return subprocess.Popen(
        [sys.executable, "-P", script, str(MOST_MEMORY)],
        stdin=subprocess.PIPE,
        stdout=subprocess.PIPE,
        stderr=subprocess.DEVNULL,
    )


def _end(worker: "subprocess.Popen[bytes]") -> None:
    with suppress(OSError), worker:  # which closes its pipes, and waits for it
        worker.kill()


@atexit.register
def end_idle() -> None:
    while _idle:
        _end(_idle.pop())


def _ask(worker: "subprocess.Popen[bytes]", seconds: float, request: str) -> dict[str, Any]:
    assert worker.stdin and worker.stdout
    began, answer = time.monotonic(), b""
    try:
        with suppress(OSError):  # it has ended
            worker.stdin.write(request.encode() + b"\n")
            worker.stdin.flush()
            answer = worker.stdout.readline()
    finally:
        if not (is_whole := answer.endswith(b"\n")):
            _end(worker)
    if not is_whole:
        return {"fault": "seconds" if time.monotonic() - began >= seconds else "damaged"}
    _idle.append(worker)
    return dict(json.loads(answer))


def ask(seconds: float, path: str, wanted: str, most_pages: int) -> dict[str, Any]:
    """What `pdf_worker.read` gives, or the fault that stopped it."""
    request = json.dumps([seconds, os.path.abspath(path), wanted, most_pages])
    # A worker that has read other files may have failed because of them.
    if _idle and (result := _ask(_idle.pop(), seconds, request)).get("fault") != "damaged":
        return result
    end_idle()
    return _ask(_start(), seconds, request)
