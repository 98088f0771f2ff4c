"""A table of words by their meaning, and the patterns that match them."""

import re
from collections.abc import Iterable, Mapping
from typing import Generic, Literal, NamedTuple, TypeVar

Language = Literal["english", "german", "french"]
Meaning = TypeVar("Meaning")

LETTER = r"[^\W\d_]"
_LANGUAGES: tuple[Language, ...] = ("english", "german", "french")
# A pattern that ignores case takes the two Turkish letters for an i.
_KEY = str.maketrans("ıİ", "ii", " -_.")
_LOOSE = str.maketrans({" ": "[ _-]?", ".": r"\.?", "^": r"\^", "+": r"\+"})


class Entry(NamedTuple, Generic[Meaning]):
    word: str
    meaning: Meaning
    language: Language


class WordTable(Generic[Meaning]):
    """For each meaning, its English, German and French words, with commas between them.

    A space in a word may be typed as a hyphen or be left out, and a dot may be left out.
    """

    def __init__(self, words: Mapping[Meaning, tuple[str, str, str]]) -> None:
        self.entries = [
            Entry(word, meaning, language)
            for meaning, lists in words.items()
            for language, listed in zip(_LANGUAGES, lists, strict=True)
            for word in filter(None, listed.split(", "))
        ]
        self._by_key = {_key(entry.word): entry for entry in reversed(self.entries)}

    def __contains__(self, word: str) -> bool:
        return _key(word) in self._by_key

    def __getitem__(self, word: str) -> Entry[Meaning]:
        return self._by_key[_key(word)]

    def words(self, *meanings: Meaning) -> list[str]:
        """The words for these meanings, or for all if none is given."""
        return [each.word for each in self.entries if each.meaning in meanings or not meanings]

    def pattern(self, *meanings: Meaning) -> str:
        """Matches any of those words, even as part of a longer one."""
        return any_of(self.words(*meanings))

    def whole(self, *meanings: Meaning) -> str:
        """Matches any of those words where no letter adjoins it. A sign may stand anywhere."""
        words = self.words(*meanings)
        spelt = any_of(word for word in words if word[0].isalpha())
        signs = any_of(word for word in words if not word[0].isalpha())
        return rf"(?:(?<!{LETTER}){spelt}(?:(?<=\.)|(?!{LETTER}))|{signs})"


def any_of(words: Iterable[str]) -> str:
    """A pattern for these words, which tries the longest first."""
    ordered = sorted(words, key=len, reverse=True)
    return f"(?:{'|'.join(word.translate(_LOOSE) for word in ordered) or '(?!)'})"


def matches(pattern: str, text: str) -> bool:
    """Whether the whole text matches, in any case."""
    return re.fullmatch(pattern, text, re.IGNORECASE) is not None


def _key(word: str) -> str:
    return word.translate(_KEY).lower()
