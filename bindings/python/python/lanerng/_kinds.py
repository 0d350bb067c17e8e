"""A subclass for each engine and seeding.

NumPy has a class for each engine, so `numpy.random.seed`, SciPy and Dask make another bit generator of the same kind by
calling `type(bit_generator)(seed)`.
"""

import copyreg
import functools
from typing import Any, ClassVar

import numpy as np

from ._seeds import DEFAULT_ENGINE


class Kinded(np.random.BitGenerator):
    """A bit generator whose type knows its engine and its seeding."""

    _engine: ClassVar[str] = DEFAULT_ENGINE
    _seeding: ClassVar[str | None] = None

    @classmethod
    def _declared_class(cls) -> type:
        """The class that a program names, and so a pickle too."""
        declared: type = vars(cls).get("_declared", cls)
        return declared

    def _take_kind(self, engine: str, seeding: str | None) -> None:
        if (engine, seeding) != (self._engine, self._seeding):
            # Not by assignment, because one kind has a `__class__` of its own.
            vars(object)["__class__"].__set__(self, _kind(self._declared_class(), engine, seeding))


class _KindType(type):
    """The type of the subclasses, by which a pickle of one finds its way back."""


class _PassesForNumPysTwister:
    """`RandomState.seed` and `numpy.random.seed` give their legacy seeding only to what `isinstance` takes for `MT19937`."""

    __slots__ = ()

    @property  # type: ignore[misc]
    def __class__(self) -> type:
        return np.random.MT19937


@functools.cache
def _kind(declared: type[Kinded], engine: str, seeding: str | None) -> Any:
    if (engine, seeding) == (declared._engine, declared._seeding):
        return declared
    bases = (declared, _PassesForNumPysTwister) if (engine, seeding) == ("mt19937", "numpy") else (declared,)
    members = {name: getattr(declared, name) for name in ("__module__", "__qualname__", "__doc__")}
    members |= {"_declared": declared, "_engine": engine, "_seeding": seeding}
    metaclass: type[type] = _KindType if type(declared) is type else type(declared)
    return metaclass(declared.__name__, bases, members)


def _reduced(kind: Any) -> tuple[Any, tuple[Any, ...]]:
    return _kind, (kind._declared, kind._engine, kind._seeding)


copyreg.pickle(_KindType, _reduced)
