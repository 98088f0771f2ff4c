"""What the engine's worker calls. It runs only in Pyodide."""

import gc
from pathlib import Path
from typing import Protocol

# Starting makes many objects and next to no garbage, so looking for it is time lost.
gc.disable()

from jinja2 import ModuleLoader  # noqa: E402

import web.backend.requests as requests  # noqa: E402
from mtbflint.model.languages import LANGUAGES  # noqa: E402
from mtbflint.render.markup import environment  # noqa: E402


class ByteArray(Protocol):
    """JavaScript's Uint8Array, as Pyodide shows it."""

    def to_bytes(self) -> bytes: ...


def start() -> None:
    # web/build/templates.py has compiled them.
    for language in LANGUAGES.values():
        compiled = Path(__file__).parents[1] / "compiled_templates"
        environment(True, language).loader = ModuleLoader(compiled)
    requests.warm_up()
    gc.freeze()
    gc.enable()


def answer(request: str, file: ByteArray) -> tuple[str, bytes]:
    return requests.answer(request, file.to_bytes())
