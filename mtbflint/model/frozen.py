"""Frozen dataclasses that are cheap to define.

`@dataclass(frozen=True)` compiles six methods for each class, which was a tenth of a small check.
Here `dataclass` only lists the fields, so `fields` and `replace` work, and nothing is compiled.
A class that users import stays an ordinary dataclass, which they can extend as usual.
"""

from collections.abc import Callable, Sequence
from dataclasses import MISSING, Field, FrozenInstanceError, dataclass, field, fields
from operator import attrgetter
from typing import Any, TypeVar, dataclass_transform

_T = TypeVar("_T")


def _initialiser(parts: Sequence[Field[Any]]) -> Callable[..., None]:
    names = [part.name for part in parts]
    blank = {part.name: part.default for part in parts}  # keeps `vars` in the order of the fields
    makers = [(p.name, p.default_factory) for p in parts if p.default_factory is not MISSING]
    required = {p.name for p in parts if p.default is MISSING and p.default_factory is MISSING}

    def __init__(self: object, /, *values: object, **given: object) -> None:
        count = len(values) + len(given)
        if values:
            given.update(zip(names, values, strict=False))
        state = blank | given
        if len(given) != count or len(state) != len(blank) or not given.keys() >= required:
            raise TypeError(f"{type(self).__name__} takes one value for each of {names}")
        for name, make in makers:
            if name not in given:
                state[name] = make()
        object.__setattr__(self, "__dict__", state)

    return __init__


def _refuse(self: object, name: str, value: object = None) -> None:
    raise FrozenInstanceError(f"cannot change field {name!r}")


def _repr(self: Any) -> str:
    shown = (f"{part.name}={getattr(self, part.name)!r}" for part in fields(self) if part.repr)
    return f"{type(self).__qualname__}({', '.join(shown)})"


@dataclass_transform(frozen_default=True, field_specifiers=(field,))
def frozen(kind: type[_T]) -> type[_T]:
    """Stands for `@dataclass(frozen=True)` on a class with plain fields and no `__post_init__`."""
    # Without a docstring, dataclass would work out a signature to serve as one.
    kind.__doc__ = kind.__doc__ or kind.__name__
    made: Any = dataclass(init=False, eq=False, repr=False)(kind)
    parts = fields(made)
    identity = attrgetter("__class__", *(part.name for part in parts if part.compare))

    def __eq__(self: object, other: object) -> Any:
        return identity(self) == identity(other) if type(other) is type(self) else NotImplemented

    made.__init__ = _initialiser(parts)
    made.__setattr__ = made.__delattr__ = _refuse
    made.__eq__ = __eq__
    made.__hash__ = lambda self: hash(identity(self))
    made.__repr__ = _repr
    return kind
