"""mtbflint tells a buyer whether vendors' MTBF claims can be fairly compared."""

from importlib import import_module
from typing import TYPE_CHECKING, Any

from mtbflint.model.errors import BadInput, InputError, UsageError
from mtbflint.version import __version__

if TYPE_CHECKING:
    from mtbflint.engine.report import Report
    from mtbflint.engine.whole_check import check
    from mtbflint.reading.library import read_claims

__all__ = ["BadInput", "InputError", "Report", "UsageError", "__version__", "check", "read_claims"]

_HOMES = {
    "check": "mtbflint.engine.whole_check",
    "read_claims": "mtbflint.reading.library",
    "Report": "mtbflint.engine.report",
}


def __getattr__(name: str) -> Any:
    # Imported on first use, so that the command's start pays only for what it needs.
    if name not in _HOMES:
        raise AttributeError(f"module 'mtbflint' has no attribute {name!r}")
    return getattr(import_module(_HOMES[name]), name)
