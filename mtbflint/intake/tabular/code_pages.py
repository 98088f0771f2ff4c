"""Text files that are neither Unicode nor Windows-1252, and so would be misread."""

import codecs
import re

_GLIMPSE = 1 << 16
_KANA = re.compile("[\u3041-\u30fc]{2}")
_GARBLED = re.compile(
    r"""[\xa1-\xffŒœŠšŽžŸ‚„‹›˜™•]{3}     # Cyrillic, Greek, Chinese or Korean
      | [ƒˆ‰\x80-\x9f] | Œ[^A-Za-z]      # Japanese
      | [£¥¿¹³¼¾][a-zà-ÿ]                # Central European
      | [ÃÐÑ][¡-¿]                       # UTF-8
      | \?\? | \ufffd                    # letters that were lost when it was saved
    """,
    re.VERBOSE,
)


def is_japanese(path: str) -> bool:
    """Whether it is in Windows' Japanese code page.

    That one alone can be told for certain: in Windows-1252, each of its kana starts with ‚ or ƒ.
    """
    with open(path, "rb") as file:
        start = file.read(_GLIMPSE)
    return not _decoded(start, "utf-8") and bool(_KANA.search(_decoded(start, "cp932")))


def _decoded(start: bytes, encoding: str) -> str:
    """Empty if the bytes are not in that encoding. They may end in the middle of a letter."""
    try:
        return codecs.getincrementaldecoder(encoding)().decode(start)
    except UnicodeDecodeError:
        return ""


def looks_garbled(name: str) -> bool:
    """Whether a name looks like text of another code page, read as Windows-1252."""
    return bool(_GARBLED.search(name))
