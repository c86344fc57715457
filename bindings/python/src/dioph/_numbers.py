"""Python's numbers to and from vectors. Integers travel in hexadecimal, whose conversion is linear and uncapped."""

import math
import operator
from collections.abc import Iterable
from ctypes import c_double, c_int64, c_void_p, string_at
from decimal import Decimal
from fractions import Fraction
from typing import Any, SupportsFloat, SupportsIndex, TypeAlias

from . import _c
from ._context import Context
from ._errors import ArgumentError
from ._handle import Handle, c_string
from ._library import declare

# int, Fraction, Decimal, float, NumPy's and gmpy2's scalars, or text such as "0.1" and "22/7". All are taken exactly.
Number: TypeAlias = SupportsIndex | SupportsFloat | str
Numbers: TypeAlias = Iterable[Number]


def _text_of(value: Any) -> bytes:
    if isinstance(value, str | Decimal):
        return c_string(str(value))
    if hasattr(value, "item") and not hasattr(value, "as_integer_ratio"):  # NumPy's integers, booleans and 0-d arrays
        value = value.item()
    if hasattr(value, "as_integer_ratio"):
        try:
            numerator, denominator = value.as_integer_ratio()
        except (ValueError, OverflowError):
            raise ArgumentError(f"a value is {value}") from None
    elif hasattr(value, "denominator"):
        numerator, denominator = value.numerator, value.denominator
    elif hasattr(value, "__index__"):
        numerator, denominator = value, 1
    else:
        raise TypeError(f"expected a number, not {type(value).__name__}")
    return b"%#x/%#x" % (operator.index(numerator), operator.index(denominator))


# Declared again with a plain address as its result, since a checkpoint may hold zero bytes.
_buffer_address = declare("dioph_buffer_data", c_void_p, c_void_p)


class Buffer(Handle):
    def __init__(self, context: Context) -> None:
        super().__init__(_c.dioph_buffer_free)
        context.call(_c.dioph_buffer_new, self.pointer)

    def __bytes__(self) -> bytes:
        return string_at(_buffer_address(self), _c.dioph_buffer_size(self))


class Vector(Handle):
    def __init__(self, context: Context, values: Numbers = ()) -> None:
        super().__init__(_c.dioph_vector_free)
        if isinstance(values, str | bytes):
            raise TypeError("expected a list of numbers, not one string")
        items: list[Any] = values.tolist() if hasattr(values, "tolist") else list(values)
        context.call(_c.dioph_vector_new, len(items), self.pointer)
        if all(type(item) is int and -(2**63) <= item < 2**63 for item in items):
            context.call(_c.dioph_vector_assign_int64, self, (c_int64 * len(items))(*items), len(items))
        elif all(type(item) is float for item in items):
            context.call(_c.dioph_vector_assign_double, self, (c_double * len(items))(*items), len(items))
        else:
            for index, item in enumerate(items):
                context.call(_c.dioph_vector_set_text, self, index, _text_of(item))


class Scalar:
    """Passes to C as an mpq_srcptr, which is NULL for None."""

    def __init__(self, context: Context, value: Number | None) -> None:
        self._as_parameter_ = c_void_p()
        if value is not None:
            self._owner = Vector(context, [value])
            context.call(_c.dioph_vector_get_mpq, self._owner, 0, self._as_parameter_)


def limits(context: Context, lower: Number | None, upper: Number | None) -> tuple[Scalar, Scalar]:
    """A pair of bounds or sides, where an infinity in its own direction is no limit."""
    return Scalar(context, None if lower == -math.inf else lower), Scalar(context, None if upper == math.inf else upper)


def fractions(vector: Vector | int | None) -> list[Fraction]:
    """The entries of an owned or borrowed vector."""
    context = Context()
    text = Buffer(context)
    values = []
    for index in range(_c.dioph_vector_size(vector)):
        context.call(_c.dioph_vector_get_text, vector, index, 16, text)
        numerator, _, denominator = _c.dioph_buffer_data(text).partition(b"/")
        values.append(Fraction(int(numerator, 16), int(denominator, 16) if denominator else None))
    return values


def integers(vector: Vector | int | None) -> list[int]:
    return [value.numerator for value in fractions(vector)]


def borrowed(context: Context, mpq: c_void_p) -> Fraction | None:
    if not mpq:
        return None
    vector = Vector(context, [0])
    context.call(_c.dioph_vector_set_mpq, vector, 0, mpq)
    return fractions(vector)[0]
