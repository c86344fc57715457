"""Ownership of C handles, and the checks that ctypes leaves out."""

import operator
from collections.abc import Callable
from ctypes import c_void_p
from typing import NoReturn, SupportsIndex

from . import _c
from ._errors import ArgumentError


class Handle:
    """Passes to C as its pointer, and frees it when collected."""

    def __init__(self, free: Callable[[c_void_p], None]) -> None:
        self._as_parameter_ = c_void_p()
        self._free = free

    @property
    def pointer(self) -> c_void_p:
        """For a `T **` output."""
        return self._as_parameter_

    def __del__(self) -> None:
        self._free(self._as_parameter_)

    def __reduce__(self) -> NoReturn:
        raise TypeError("a dioph handle cannot be pickled or copied")


def int64(value: SupportsIndex) -> int:
    """ctypes would drop the high bits silently."""
    number = operator.index(value)
    if not -(2**63) <= number < 2**63:
        raise ArgumentError("an index, size or option does not fit 64 bits")
    return number


def c_string(text: str | bytes) -> bytes:
    encoded = text.encode() if isinstance(text, str) else text
    if b"\0" in encoded:
        raise ArgumentError("text holds a zero byte")
    return encoded


def decoded(text: bytes) -> str:
    return text.decode(errors="replace")


class Names:
    """The constants of dioph.h with one prefix, by their lower-case names."""

    def __init__(self, prefix: str, *only: str) -> None:
        found = {name.removeprefix(prefix).lower(): v for name, v in vars(_c).items() if name.startswith(prefix)}
        self.values: dict[str, int] = {name: found[name] for name in only} if only else found

    def value(self, name: object) -> int:
        if not isinstance(name, str) or name not in self.values:
            raise ArgumentError(f"{name!r} is not one of {', '.join(self.values)}")
        return self.values[name]

    def name(self, value: int) -> str:
        return next(name for name, known in self.values.items() if known == value)
