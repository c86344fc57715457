"""Finds libdioph: at $DIOPH_LIBRARY, else inside this package, else wherever the system's loader finds it."""

import ctypes
import os
from collections.abc import Callable
from pathlib import Path
from typing import Any

_SONAME = "libdioph.so.1"


def _load() -> ctypes.CDLL:
    bundled = Path(__file__).with_name(_SONAME)
    name = os.environ.get("DIOPH_LIBRARY") or (str(bundled) if bundled.exists() else _SONAME)
    try:
        return ctypes.CDLL(name)
    except OSError as error:
        raise ImportError(f"cannot load libdioph ({error}): install it, or set DIOPH_LIBRARY to its path") from None


_library = _load()


def declare(name: str, result: Any, *parameters: Any) -> Callable[..., Any]:
    """A function of the library. If an older library lacks it, only calling it fails."""

    def missing(*_: object) -> None:
        raise NotImplementedError(f"this libdioph is too old: it has no {name}")

    if not hasattr(_library, name):
        return missing
    function = _library[name]
    function.restype, function.argtypes = result, parameters
    return function
