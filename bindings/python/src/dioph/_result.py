"""What a search found."""

from dataclasses import dataclass
from fractions import Fraction
from typing import Literal, TypeAlias, cast

from . import _c
from ._context import Context, Stats
from ._handle import Handle, Names
from ._numbers import fractions, integers

Status: TypeAlias = Literal["optimal", "infeasible", "unbounded", "limit"]
_OUTCOMES = Names("DIOPH_OUTCOME_")


@dataclass(frozen=True)
class Result:
    status: Status
    x: list[Fraction] | None  # the optimum, or at a limit the best point so far
    objectives: list[Fraction]  # the value of x in each objective
    bounds: list[Fraction]  # the proved optima, and at a limit then a proved bound on the next objective
    ray: list[Fraction] | None  # unbounded: x + k * ray is feasible for k = 1, 2, ...
    count: int | None
    stats: Stats

    @property
    def success(self) -> bool:
        return self.status == "optimal"

    @property
    def fun(self) -> Fraction | None:
        """The first objective's value, under SciPy's name."""
        return self.objectives[0] if self.objectives else None


def result_of(context: Context, result: Handle) -> Result:
    point, ray, count = _c.dioph_result_point(result), _c.dioph_result_ray(result), _c.dioph_result_count(result)
    return Result(
        status=cast(Status, _OUTCOMES.name(_c.dioph_result_outcome(result))),
        x=fractions(point) if point else None,
        objectives=fractions(_c.dioph_result_objectives(result)),
        bounds=fractions(_c.dioph_result_bounds(result)),
        ray=fractions(ray) if ray else None,
        count=integers(count)[0] if count else None,
        stats=context.stats(),
    )
