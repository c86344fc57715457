"""Approximation, decomposition, compression and verification."""

from ctypes import c_int32
from dataclasses import dataclass
from fractions import Fraction
from typing import Literal, NamedTuple, TypeAlias, Unpack

from . import _c
from ._context import Context, Options
from ._errors import ArgumentError, Stopped
from ._handle import Handle, Names, int64
from ._numbers import Number, Numbers, Scalar, Vector, fractions, integers


@dataclass(frozen=True)
class L1:
    """Every integer vector b with |b_1| + ... + |b_n| <= radius."""

    radius: Number


@dataclass(frozen=True)
class Box:
    """Every integer vector b with |b_i| <= bounds[i]."""

    bounds: Numbers


@dataclass(frozen=True)
class Preset:
    """What a class of problems needs. `delta` bounds the matrix entries for "lp"."""

    keep: Literal["subset_sums", "cliques", "flows", "lp", "matroid"]
    delta: Number | None = None


# The integer vectors b for which the sign of weights . b must be kept.
Guarantee: TypeAlias = L1 | Box | Preset
Method: TypeAlias = Literal["compact", "paper", "shortest"]


class Approximation(NamedTuple):
    q: int
    p: list[int]


class Term(NamedTuple):
    factor: Fraction
    vector: list[int]


class Budgeted(NamedTuple):
    weights: list[int]
    radius: int | None  # the certified l1 radius, or None if every sign is kept
    guarantee_kept: bool


class Constraint(NamedTuple):
    weights: list[int]
    side: int


@dataclass(frozen=True)
class Verdict:
    """True if the two vectors agree. Otherwise `witness` is a vector on which their signs differ."""

    witness: list[int] | None

    def __bool__(self) -> bool:
        return self.witness is None


_VARIANTS, _PRESETS, _METHODS = Names("DIOPH_APPROXIMATE_"), Names("DIOPH_KEEP_"), Names("DIOPH_COMPRESS_")
_RELATIONS = {"<=": _c.DIOPH_LESS_EQUAL, ">=": _c.DIOPH_GREATER_EQUAL, "==": _c.DIOPH_EQUAL, "=": _c.DIOPH_EQUAL}


def _handle_of(context: Context, guarantee: Guarantee) -> Handle:
    made = Handle(_c.dioph_guarantee_free)
    match guarantee:
        case L1(radius):
            context.call(_c.dioph_guarantee_new_l1, Scalar(context, radius), made.pointer)
        case Box(bounds):
            context.call(_c.dioph_guarantee_new_box, Vector(context, bounds), made.pointer)
        case Preset(keep, delta):
            context.call(_c.dioph_guarantee_new_preset, _PRESETS.value(keep), Scalar(context, delta), made.pointer)
        case _:
            raise TypeError(f"a guarantee is an L1, a Box or a Preset, not {type(guarantee).__name__}")
    return made


def read_numbers(text: str | bytes, **options: Unpack[Options]) -> list[Fraction]:
    """The numbers in the content of a list file."""
    context = Context(options)
    data, values = text.encode() if isinstance(text, str) else text, Vector(context)
    context.compute(_c.dioph_vector_read, values, data, len(data), None)
    return fractions(values)


def approximate(
    alpha: Numbers, accuracy: Number, variant: Literal["revised", "plain"] = "revised", **options: Unpack[Options]
) -> Approximation:
    """Integers q >= 1 and p with |q alpha[i] - p[i]| < 1 / accuracy."""
    context = Context(options)
    q, p = Vector(context), Vector(context)
    inputs = Vector(context, alpha), Scalar(context, accuracy), _VARIANTS.value(variant)
    context.compute(_c.dioph_approximate, *inputs, q, p)
    return Approximation(integers(q)[0], integers(p))


def decompose(weights: Numbers, accuracy: Number, **options: Unpack[Options]) -> list[Term]:
    """The weights as a sum of short integer vectors with quickly falling factors."""
    context = Context(options)
    given, factors, vectors = Vector(context, weights), Vector(context), Vector(context)
    context.compute(_c.dioph_decompose, given, Scalar(context, accuracy), factors, vectors)
    n, entries = _c.dioph_vector_size(given), integers(vectors)
    return [Term(factor, entries[i * n : (i + 1) * n]) for i, factor in enumerate(fractions(factors))]


def _compress(weights: Numbers, guarantee: Guarantee, method: Method, options: Options, partial: bool) -> Vector:
    context = Context(options)
    short = Vector(context)
    inputs = Vector(context, weights), _handle_of(context, guarantee), _METHODS.value(method)
    try:
        context.compute(_c.dioph_compress, *inputs, short)
    except Stopped as stopped:
        stopped.partial = (integers(short) or None) if partial else None
        raise
    return short


def compress(
    weights: Numbers, guarantee: Guarantee, method: Method = "compact", **options: Unpack[Options]
) -> list[int]:
    """Short integers that give the same sign as the weights on every vector of the guarantee."""
    if guarantee == Preset("matroid"):
        raise ArgumentError("the matroid guarantee gives fractions: use compress_point")
    return integers(_compress(weights, guarantee, method, options, partial=True))


def compress_point(point: Numbers, method: Method = "compact", **options: Unpack[Options]) -> list[Fraction]:
    """A point with one short denominator that lies in the same matroid polytopes."""
    return fractions(_compress(point, Preset("matroid"), method, options, partial=False))


def compress_to_bits(
    weights: Numbers, max_bits: int, guarantee: Guarantee | None = None, **options: Unpack[Options]
) -> Budgeted:
    """Integers below 2**max_bits in size, and how much they keep."""
    context = Context(options)
    wanted = None if guarantee is None else _handle_of(context, guarantee)
    short, reached = Vector(context), Vector(context)
    context.compute(_c.dioph_compress_to_bits, Vector(context, weights), wanted, int64(max_bits), short, reached)
    radius = integers(reached)[0]
    return Budgeted(integers(short), None if radius < 0 else radius, context.status == _c.DIOPH_OK)


def compress_constraint(
    weights: Numbers,
    relation: Literal["<=", ">=", "==", "="],
    side: Number,
    lower: Numbers,
    upper: Numbers,
    **options: Unpack[Options],
) -> Constraint:
    """A short constraint with the same relation and the same integer solutions in lower <= x <= upper."""
    if relation not in _RELATIONS:
        raise ArgumentError(f"{relation!r} is not one of {', '.join(_RELATIONS)}")
    context = Context(options)
    row = Vector(context, weights), _RELATIONS[relation], Scalar(context, side)
    short, new_side = Vector(context), Vector(context)
    context.compute(_c.dioph_compress_constraint, *row, Vector(context, lower), Vector(context, upper), short, new_side)
    return Constraint(integers(short), integers(new_side)[0])


def verify(weights: Numbers, other: Numbers, guarantee: Guarantee, **options: Unpack[Options]) -> Verdict:
    """Proves that two vectors give the same sign on every vector of the guarantee, or finds a witness."""
    context = Context(options)
    agree, witness = c_int32(), Vector(context)
    pair = Vector(context, weights), Vector(context, other)
    context.compute(_c.dioph_verify, *pair, _handle_of(context, guarantee), agree, witness)
    return Verdict(None if agree.value else integers(witness))
