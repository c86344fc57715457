"""Runs bindings/tests/vectors.txt."""

import unittest
from pathlib import Path

import dioph

ERRORS = {dioph.ArgumentError: "argument", dioph.ParseError: "syntax", dioph.TooLargeError: "too_large"}


def guarantee(text):
    kind, *numbers = text.split()
    if kind in ("l1", "box"):
        return dioph.L1(*numbers) if kind == "l1" else dioph.Box(numbers)
    return None if kind == "none" else dioph.Preset(kind, *numbers)


def described(found):
    if found.status != "unbounded" and found.count is not None:
        return [found.status, found.count]
    return [found.status, found.x, found.objectives] if found.success else [found.status]


def model_answer(operation, text, argument=None):
    model = dioph.Model.parse(text.replace(";", "\n"), "lp")
    match operation:
        case "solve" | "lexmin":
            return described(getattr(model, operation)(algorithm=argument))
        case "shrink":
            return described(model.shrink().lexmin())
        case "rewrite":
            return described(dioph.Model.parse(model.to_text(argument)).lexmin())
        case "count":
            return described(model.count(solution_limit=int(argument)))
        case "list":
            points = list(model.solutions())
            return [len(points), [sum(column) for column in zip(*points, strict=True)]]
        case "check":
            return ["feasible" if model.is_feasible(argument.split()) else "infeasible"]
    raise ValueError(operation)


def answer_parts(operation, first, *rest):
    weights = first.split()
    match operation:
        case "approximate":
            return dioph.approximate(weights, *rest)
        case "decompose":
            return [part for term in dioph.decompose(weights, *rest) for part in term]
        case "compress":
            return [dioph.compress(weights, guarantee(rest[0]), rest[1])]
        case "point":
            return [dioph.compress_point(weights, *rest)]
        case "bits":
            short, radius, kept = dioph.compress_to_bits(weights, int(rest[1]), guarantee(rest[0]))
            return [short, "all" if radius is None else radius, "kept" if kept else "weaker"]
        case "constraint":
            return dioph.compress_constraint(weights, rest[0], rest[1], rest[2].split(), rest[3].split())
        case "verify":
            verdict = dioph.verify(weights, rest[0].split(), guarantee(rest[1]))
            return ["agree" if verdict else verdict.witness]
    return model_answer(operation, first, *rest)


def answer(*fields):
    try:
        parts = answer_parts(*fields)
    except dioph.Error as error:
        return f"error {ERRORS.get(type(error), error)}"
    return " ; ".join(" ".join(map(str, part)) if isinstance(part, list) else str(part) for part in parts)


class Vectors(unittest.TestCase):
    pass


def add_case(name, *fields):
    def test(self):
        self.assertIn(answer(*fields[:-1]), fields[-1].split(" or "))

    setattr(Vectors, "test_" + name.replace(" ", "_"), test)


for line in (Path(__file__).resolve().parents[2] / "tests" / "vectors.txt").read_text().splitlines():
    if line and not line.startswith("#"):
        add_case(*line.split(" | "))
