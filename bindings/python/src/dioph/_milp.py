"""The call of scipy.optimize.milp, in exact arithmetic."""

import math
from typing import Any, NamedTuple, Unpack

from ._context import Options
from ._errors import ArgumentError
from ._model import Model
from ._numbers import Number, Numbers
from ._result import Result


class Bounds(NamedTuple):
    """lb <= x <= ub. Each is one number or a list."""

    lb: Number | Numbers | None = -math.inf
    ub: Number | Numbers | None = math.inf


class LinearConstraint(NamedTuple):
    """lb <= A x <= ub. A is one row, a list of rows, a NumPy array or a SciPy sparse matrix."""

    A: Any
    lb: Number | Numbers | None = -math.inf
    ub: Number | Numbers | None = math.inf


def _plain(value: Any) -> Any:
    dense = value.toarray() if hasattr(value, "toarray") else value
    return dense.tolist() if hasattr(dense, "tolist") else dense


def _is_list(value: Any) -> bool:
    return hasattr(_plain(value), "__iter__") and not isinstance(value, str)


def _spread(value: Any, size: int, what: str) -> list[Any]:
    values = list(_plain(value)) if _is_list(value) else [_plain(value)]
    if len(values) not in (1, size):
        raise ArgumentError(f"{what} has {len(values)} entries, not {size}")
    return values * size if len(values) == 1 else values


def _constraints_in(given: Any) -> list[LinearConstraint]:
    """As in SciPy: one constraint, a tuple (A, lb, ub), or a list of either."""
    if hasattr(given, "A"):
        return [LinearConstraint(given.A, given.lb, given.ub)]
    if given is None:
        return []

    def is_constraint(item: Any) -> bool:
        if isinstance(item, tuple | list) and not hasattr(item, "lb"):
            return 1 <= len(item) <= 3 and _is_list(item[0])
        return hasattr(item, "lb")

    if not all(map(is_constraint, given)):
        return [LinearConstraint(*given)]
    return [_constraints_in(item)[0] if hasattr(item, "lb") else LinearConstraint(*item) for item in given]


def milp(
    c: Numbers,
    *,
    integrality: Any = None,
    bounds: Any = None,
    constraints: Any = None,
    options: Options | None = None,
    **more: Unpack[Options],
) -> Result:
    """Minimises c . x. As in SciPy, variables are continuous and at least 0 unless told otherwise.

    SciPy's own Bounds and LinearConstraint work too, but they round their numbers to doubles.
    """
    cost = list(_plain(c))
    n, model = len(cost), Model()
    lb, ub = (0, None) if bounds is None else (bounds.lb, bounds.ub) if hasattr(bounds, "lb") else bounds
    kinds = _spread(0 if integrality is None else integrality, n, "integrality")
    for kind, lower, upper in zip(kinds, _spread(lb, n, "lb"), _spread(ub, n, "ub"), strict=True):
        if kind not in (0, 1):
            raise ArgumentError("integrality is 0 (continuous) or 1 (integer): semi-continuous variables are refused")
        model.add_variable(None, lower, upper, integer=kind == 1)
    for matrix, lb, ub in _constraints_in(constraints):
        rows = list(_plain(matrix))
        rows = [rows] if rows and not _is_list(rows[0]) else rows
        for row, lower, upper in zip(rows, _spread(lb, len(rows), "lb"), _spread(ub, len(rows), "ub"), strict=True):
            model.add_row(row, lower, upper)
    model.add_objective(cost)
    return model.solve(**(options or Options()) | more)
