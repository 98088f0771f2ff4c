"""Stands in for rpds-py, which is compiled and has no wheel for Pyodide.

It has only what jsonschema and referencing use. Their collections are small, so each change copies.
"""

from collections.abc import Iterable, Iterator, Mapping
from typing import Generic, Self, TypeVar

K = TypeVar("K")
V = TypeVar("V")


class HashTrieMap(Mapping[K, V]):
    def __init__(self, items: Mapping[K, V] | Iterable[tuple[K, V]] = ()) -> None:
        self._items: dict[K, V] = dict(items)

    @classmethod
    def convert(cls, items: Mapping[K, V] | Iterable[tuple[K, V]]) -> Self:
        return items if isinstance(items, cls) else cls(items)

    def __getitem__(self, key: K) -> V:
        return self._items[key]

    def __iter__(self) -> Iterator[K]:
        return iter(self._items)

    def __len__(self) -> int:
        return len(self._items)

    def insert(self, key: K, value: V) -> Self:
        return self.update({key: value})

    def update(self, *others: Mapping[K, V] | Iterable[tuple[K, V]]) -> Self:
        changed = type(self)(self._items)
        for other in others:
            changed._items.update(other)
        return changed

    def remove(self, key: K) -> Self:
        changed = type(self)(self._items)
        del changed._items[key]
        return changed

    def discard(self, key: K) -> Self:
        return self.remove(key) if key in self._items else self


class HashTrieSet(frozenset[K]):
    def insert(self, value: K) -> Self:
        return self.update([value])

    def update(self, *others: Iterable[K]) -> Self:
        return type(self)(self.union(*others))

    def discard(self, value: K) -> Self:
        return type(self)(self - {value})


class List(tuple[V, ...], Generic[V]):
    def push_front(self, value: V) -> Self:
        return type(self)((value, *self))
