"""A progress bar that appears only on a terminal, and only once a run has proved slow."""

import sys
import threading
from types import TracebackType
from typing import Any

_PATIENCE = 0.8  # seconds


class Progress:
    def __init__(self, task: str) -> None:
        self._state: dict[str, Any] = {"description": task, "completed": 0, "total": None}
        self._bar: Any = None
        self._timer = threading.Timer(_PATIENCE, self._appear)

    def __enter__(self) -> "Progress":
        if sys.stderr and sys.stderr.isatty():
            self._timer.start()
        return self

    def __exit__(
        self, kind: type | None, error: BaseException | None, trace: TracebackType | None
    ) -> None:
        self._timer.cancel()
        if self._timer.is_alive():
            self._timer.join()
        if self._bar:
            self._bar.stop()

    def update(self, done: float, total: float | None, task: str = "") -> None:
        self._state.update(
            completed=done, total=total, description=task or self._state["description"]
        )
        if self._bar:
            self._bar.update(self._bar.task_ids[0], **self._state)

    def _appear(self) -> None:
        from rich import progress
        from rich.console import Console

        bar = progress.Progress(
            progress.TextColumn("{task.description}", markup=False),
            progress.BarColumn(),
            progress.TaskProgressColumn(),
            progress.TimeElapsedColumn(),
            console=Console(stderr=True),
            transient=True,
            redirect_stdout=False,
            redirect_stderr=False,
        )
        bar.add_task(**self._state)
        bar.start()
        self._bar = bar
