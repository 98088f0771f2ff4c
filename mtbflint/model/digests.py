"""The SHA-256 by which a report identifies each file that it read."""

import sys

# hashlib loads OpenSSL, which is slow, so CPython's own code is tried first, as `random` does.
try:
    if sys.version_info >= (3, 12):
        from _sha2 import sha256 as _sha256
    else:
        from _sha256 import sha256 as _sha256
except ImportError:
    from hashlib import sha256 as _sha256


def sha256_of(data: bytes) -> str:
    return str(_sha256(data).hexdigest())
