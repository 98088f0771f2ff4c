"""The two costs, which are typed one after the other but may be saved only as a pair.

The first to be typed waits under a key of the user's own kind, which no check reads.
"""

from mtbflint.model.schema import fields
from web.backend import keyed
from web.backend.keyed import Data

KEYS = ("costs.per_failure", "costs.period")
_SETTINGS = fields("settings")


def _waiting(key: str) -> str:
    return key.replace("costs.", "x-")


def _section(settings: Data) -> Data:
    given = keyed.get(settings, _SETTINGS, "costs")
    return given if isinstance(given, dict) else {}


def typed(settings: Data) -> dict[str, str]:
    """Each cost, whether it waits or not."""
    own = _section(settings)
    return {k: keyed.text(settings, _SETTINGS, k) or str(own.get(_waiting(k), "")) for k in KEYS}


def put(settings: Data, key: str, text: str) -> None:
    both = typed(settings) | {key: text}
    is_pair = all(both.values())
    for each, value in both.items():
        keyed.put(settings, _SETTINGS, each, value if is_pair else None)
    own = {k: v for k, v in _section(settings).items() if k not in map(_waiting, KEYS)}
    own |= {_waiting(each): value for each, value in both.items() if value and not is_pair}
    keyed.put(settings, _SETTINGS, "costs", own or None)
