"""Mixed-integer programs: building, files and solving."""

import os
import warnings
from collections.abc import Callable, Generator, Mapping
from contextlib import closing
from ctypes import c_char_p, c_int32, c_int64, c_void_p
from fractions import Fraction
from typing import Literal, NamedTuple, TypeAlias, Unpack

from . import _c
from ._context import NO_SOLUTIONS, SOLUTIONS, Context, Options
from ._errors import ArgumentError, FormatWarning, Stopped
from ._handle import Handle, Names, c_string, decoded, int64
from ._numbers import Buffer, Number, Numbers, Scalar, Vector, borrowed, fractions, limits
from ._result import Result, result_of

# One coefficient for each variable, or a mapping from the variable's index.
Coefficients: TypeAlias = Numbers | Mapping[int, Number]
Format: TypeAlias = Literal["lp", "mps", "fixed_mps"]
Path: TypeAlias = str | os.PathLike[str]
_FORMATS = Names("DIOPH_FORMAT_")


class Variable(NamedTuple):
    name: str
    integer: bool
    lower: Fraction | None
    upper: Fraction | None


class Row(NamedTuple):
    name: str
    coefficients: list[Fraction]
    lower: Fraction | None
    upper: Fraction | None


class Objective(NamedTuple):
    maximize: bool
    coefficients: list[Fraction]
    constant: Fraction


def _terms(context: Context, coefficients: Coefficients) -> tuple[object, Vector]:
    if isinstance(coefficients, Mapping):
        return (c_int64 * len(coefficients))(*map(int64, coefficients)), Vector(context, coefficients.values())
    return None, Vector(context, coefficients)


def _name(name: str | None) -> bytes | None:
    return None if name is None else c_string(name)


def _kind(integer: bool) -> int:
    return _c.DIOPH_INTEGER if integer else _c.DIOPH_CONTINUOUS


class Model:
    """A program with exact rational data. A bound or side of None, or an infinite one, is no limit."""

    def __init__(self) -> None:
        self._handle = Handle(_c.dioph_model_free)
        Context().call(_c.dioph_model_new, self._handle.pointer)

    @classmethod
    def _made_by(cls, run: Callable[[c_void_p], None]) -> "Model":
        model = cls.__new__(cls)
        model._handle = Handle(_c.dioph_model_free)
        run(model._handle.pointer)
        return model

    @classmethod
    def _read(cls, options: Options, function: Callable[..., int], *arguments: object) -> "Model":
        context = Context(options)
        model = cls._made_by(lambda made: context.compute(function, *arguments, made))
        for note in [] if options.get("on_note") else context.notes():
            warnings.warn(note, FormatWarning, stacklevel=3)
        return model

    @classmethod
    def read(cls, path: Path, format: Format | None = None, **options: Unpack[Options]) -> "Model":
        """Reads an LP or MPS file."""
        arguments = c_string(os.fsencode(path)), _FORMATS.value(format or "detect")
        return cls._read(options, _c.dioph_model_read_file, *arguments)

    @classmethod
    def parse(cls, text: str | bytes, format: Format | None = None, **options: Unpack[Options]) -> "Model":
        """Reads the content of an LP or MPS file."""
        data = text.encode() if isinstance(text, str) else text
        return cls._read(options, _c.dioph_model_read, data, len(data), _FORMATS.value(format or "detect"), None)

    def _written(self, format: Format, options: Options) -> Buffer:
        context = Context(options)
        text = Buffer(context)
        context.compute(_c.dioph_model_write, self._snapshot(), _FORMATS.value(format), text)
        return text

    def to_text(self, format: Format = "lp", **options: Unpack[Options]) -> str:
        return decoded(bytes(self._written(format, options)))

    def write(self, path: Path, format: Format | None = None, **options: Unpack[Options]) -> None:
        """Writes MPS if the name ends in .mps, and otherwise LP. A failed write leaves an existing file whole."""
        text = self._written(format or ("mps" if os.fspath(path).lower().endswith(".mps") else "lp"), options)
        Context().call(_c.dioph_buffer_write_file, text, c_string(os.fsencode(path)))

    def copy(self) -> "Model":
        return self._made_by(lambda made: Context().call(_c.dioph_model_copy, self._handle, made))

    __copy__ = copy

    def __deepcopy__(self, memo: object) -> "Model":
        return self.copy()

    def _snapshot(self) -> Handle:
        """Computations work on a copy, since the caller's code runs during them and may change the model."""
        return self.copy()._handle

    def add_variable(
        self, name: str | None = None, lower: Number | None = None, upper: Number | None = None, *, integer: bool = True
    ) -> int:
        """Returns the variable's index."""
        context, index = Context(), c_int64()
        bounds = limits(context, lower, upper)
        context.call(_c.dioph_model_add_variable, self._handle, _name(name), _kind(integer), *bounds, index)
        return index.value

    def set_variable(self, variable: int, lower: Number | None, upper: Number | None, *, integer: bool) -> None:
        context = Context()
        bounds = limits(context, lower, upper)
        context.call(_c.dioph_model_set_variable, self._handle, int64(variable), _kind(integer), *bounds)

    def add_row(
        self,
        coefficients: Coefficients,
        lower: Number | None = None,
        upper: Number | None = None,
        *,
        name: str | None = None,
    ) -> int:
        """Adds lower <= coefficients . x <= upper, and returns its index."""
        context, index = Context(), c_int64()
        row = *_terms(context, coefficients), *limits(context, lower, upper)
        context.call(_c.dioph_model_add_row, self._handle, _name(name), *row, index)
        return index.value

    def set_sides(self, row: int, lower: Number | None, upper: Number | None) -> None:
        context = Context()
        context.call(_c.dioph_model_set_sides, self._handle, int64(row), *limits(context, lower, upper))

    def set_coefficient(self, row: int, variable: int, value: Number) -> None:
        context = Context()
        context.call(_c.dioph_model_set_coefficient, self._handle, int64(row), int64(variable), Scalar(context, value))

    def remove_row(self, row: int) -> None:
        Context().call(_c.dioph_model_remove_row, self._handle, int64(row))

    def add_objective(self, coefficients: Coefficients, constant: Number = 0, *, maximize: bool = False) -> None:
        """Each objective only breaks the ties of those added before it."""
        context = Context()
        sense = _c.DIOPH_MAXIMIZE if maximize else _c.DIOPH_MINIMIZE
        terms = _terms(context, coefficients)
        context.call(_c.dioph_model_add_objective, self._handle, sense, *terms, Scalar(context, constant))

    def clear_objectives(self) -> None:
        Context().call(_c.dioph_model_clear_objectives, self._handle)

    def variables(self) -> list[Variable]:
        context, name, kind, lower, upper = Context(), c_char_p(), c_int32(), c_void_p(), c_void_p()
        found = []
        for index in range(_c.dioph_model_variable_count(self._handle)):
            context.call(_c.dioph_model_get_variable, self._handle, index, name, kind, lower, upper)
            bounds = borrowed(context, lower), borrowed(context, upper)
            found.append(Variable(decoded(name.value or b""), kind.value == _c.DIOPH_INTEGER, *bounds))
        return found

    def rows(self) -> list[Row]:
        context, name, lower, upper = Context(), c_char_p(), c_void_p(), c_void_p()
        found, coefficients = [], Vector(context)
        for index in range(_c.dioph_model_row_count(self._handle)):
            context.call(_c.dioph_model_get_row, self._handle, index, name, coefficients, lower, upper)
            sides = borrowed(context, lower), borrowed(context, upper)
            found.append(Row(decoded(name.value or b""), fractions(coefficients), *sides))
        return found

    def objectives(self) -> list[Objective]:
        context, sense, constant = Context(), c_int32(), c_void_p()
        found, coefficients = [], Vector(context)
        for index in range(_c.dioph_model_objective_count(self._handle)):
            context.call(_c.dioph_model_get_objective, self._handle, index, sense, coefficients, constant)
            offset = borrowed(context, constant) or Fraction(0)
            found.append(Objective(sense.value == _c.DIOPH_MAXIMIZE, fractions(coefficients), offset))
        return found

    def is_feasible(self, point: Numbers, **options: Unpack[Options]) -> bool:
        """Tests a point exactly. The `on_note` option gets the first thing that it breaks."""
        context, feasible = Context(options), c_int32()
        context.compute(_c.dioph_model_check, self._snapshot(), Vector(context, point), feasible, None)
        return bool(feasible.value)

    def shrink(self, **options: Unpack[Options]) -> "Model":
        """A model with short numbers, and the same feasible set and optimal points."""
        context = Context(options)
        return self._made_by(lambda made: context.compute(_c.dioph_model_shrink, self._snapshot(), made, None, None))

    def _search(self, options: Options, function: Callable[..., int], *arguments: object) -> Result:
        context, result = Context(options), Handle(_c.dioph_result_free)
        context.compute(function, self._snapshot(), *arguments, result.pointer)
        return result_of(context, result)

    def solve(self, **options: Unpack[Options]) -> Result:
        """Optimises the objectives in order. At a limit the status is "limit"."""
        return self._search(options, _c.dioph_solve)

    def lexmin(self, **options: Unpack[Options]) -> Result:
        """The lexicographically least optimal point."""
        return self._search(options, _c.dioph_lexmin)

    def count(self, **options: Unpack[Options]) -> Result:
        """Counts the feasible assignments of the integer variables."""
        return self._search(options, _c.dioph_enumerate, NO_SOLUTIONS, None)

    def solutions(self, **options: Unpack[Options]) -> Generator[list[Fraction], None, None]:
        """Yields a point for each feasible assignment of the integer variables, in no fixed order.

        Raises ArgumentError if there are infinitely many, and Stopped if anything but solution_limit cuts the list.
        """
        context, result = Context(options), Handle(_c.dioph_result_free)
        with closing(context.stream(_c.dioph_enumerate, self._snapshot(), SOLUTIONS, result.pointer)) as points:
            yield from map(fractions, points)
        end = result_of(context, result)
        if end.status == "unbounded":
            raise ArgumentError("the model has infinitely many solutions")
        if end.status == "limit" and end.count != (options.get("solution_limit") or -1):
            raise Stopped(f"stopped by a limit or a cancel after {end.count} solutions")
