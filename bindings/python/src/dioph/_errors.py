"""The exception for each status."""

from . import _c


class Error(Exception):
    """The base of everything that the library reports, and itself a fault in the library."""


class ArgumentError(Error, ValueError):
    """A wrong length, index or constant, NaN, or a zero denominator."""


class ParseError(Error, ValueError):
    """Text or bytes that are not what the call reads."""


class TooLargeError(Error, OverflowError):
    """Past one of the max_ options, or past what a type can hold."""


class FileError(Error, OSError):
    """A file could not be read or written."""


class Stopped(Error):
    """A limit, a cancel or the progress callback ended the call.

    After compress(), `partial` keeps the whole guarantee but is longer than it could be. Otherwise it is None.
    """

    partial: list[int] | None = None


class FormatWarning(UserWarning):
    """A file depends on a rule about which readers disagree."""


def exception_for(status: int, message: str) -> Exception:
    kinds: dict[int, type[Exception]] = {
        _c.DIOPH_ERROR_ARGUMENT: ArgumentError,
        _c.DIOPH_ERROR_SYNTAX: ParseError,
        _c.DIOPH_ERROR_OVERFLOW: TooLargeError,
        _c.DIOPH_ERROR_TOO_LARGE: TooLargeError,
        _c.DIOPH_ERROR_MEMORY: MemoryError,
        _c.DIOPH_ERROR_FILE: FileError,
        _c.DIOPH_STOPPED: Stopped,
    }
    return kinds.get(status, Error)(message)
