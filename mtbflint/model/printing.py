"""Text that is safe to print or to write, wherever it came from."""

import re

# File names and rules' messages can hold what the reader would have refused in a claim.
_UNSAFE = re.compile(
    "[\x00-\x08\x0b-\x1f\x7f-\x9f\u2028\u2029\u202a-\u202e\u2066-\u2069\ud800-\udfff\ufffe\uffff]"
)


def printable(text: str) -> str:
    """Text with no character that could steer a terminal or break a document."""
    return text if text.isprintable() else _UNSAFE.sub("\ufffd", text)
