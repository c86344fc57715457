"""Exact integer optimisation by lattices."""

from . import _c
from ._context import Options, Stats
from ._errors import ArgumentError, Error, FileError, FormatWarning, ParseError, Stopped, TooLargeError
from ._milp import Bounds, LinearConstraint, milp
from ._model import Model, Objective, Row, Variable
from ._numbers import Number
from ._result import Result
from ._weights import (
    L1,
    Approximation,
    Box,
    Budgeted,
    Constraint,
    Guarantee,
    Preset,
    Term,
    Verdict,
    approximate,
    compress,
    compress_constraint,
    compress_point,
    compress_to_bits,
    decompose,
    read_numbers,
    verify,
)

__version__: str = _c.dioph_version().decode()

__all__ = [
    "Approximation",
    "ArgumentError",
    "Bounds",
    "Box",
    "Budgeted",
    "Constraint",
    "Error",
    "FileError",
    "FormatWarning",
    "Guarantee",
    "L1",
    "LinearConstraint",
    "Model",
    "Number",
    "Objective",
    "Options",
    "ParseError",
    "Preset",
    "Result",
    "Row",
    "Stats",
    "Stopped",
    "Term",
    "TooLargeError",
    "Variable",
    "Verdict",
    "approximate",
    "compress",
    "compress_constraint",
    "compress_point",
    "compress_to_bits",
    "decompose",
    "milp",
    "read_numbers",
    "verify",
]
