"""Turns the lines that `race` prints into a Markdown table, and a plot of models solved against time."""

import argparse
import csv
import math
import statistics
from collections import defaultdict
from dataclasses import dataclass
from pathlib import Path

COLOURS = {"dioph": "#0b6e4f", "isl": "#c44536", "z3": "#3066be", "cbc": "#b07d00"}


@dataclass
class Run:
    verdict: str
    seconds: float
    megabytes: int


Model = dict[str, Run]


def read_runs(path: Path) -> dict[str, list[Model]]:
    models: dict[tuple[str, str], Model] = defaultdict(dict)
    with path.open() as lines:
        for family, name, solver, verdict, seconds, megabytes in csv.reader(lines, delimiter="\t"):
            models[family, name][solver] = Run(verdict, float(seconds), int(megabytes))
    families: dict[str, list[Model]] = defaultdict(list)
    for (family, _), model in models.items():
        families[family].append(model)
    return families


def ratios(models: list[Model], peer: str) -> list[float]:
    """The peer's time over dioph's. A run that reached the limit counts as the limit."""
    timed = ("solved", "limit")
    return [m[peer].seconds / m["dioph"].seconds for m in models if m[peer].verdict in timed]


def mean_ratio(models: list[Model], peer: str) -> str:
    found = ratios(models, peer)
    if not found:
        return "–"
    mean = statistics.geometric_mean(found)
    return f"{mean:,.0f}×" if mean >= 10 else f"{mean:.2g}×"


def cell(models: list[Model], solver: str) -> str:
    verdicts = [model[solver].verdict for model in models]
    if set(verdicts) == {"skipped"}:
        return "–"
    text = str(verdicts.count("solved"))
    if "differs" in verdicts:
        text += f", {verdicts.count('differs')} wrong"
    return text if solver == "dioph" else f"{text} ({mean_ratio(models, solver)})"


def print_table(families: dict[str, list[Model]], solvers: list[str]) -> None:
    print("| Family | Models | " + " | ".join(solvers) + " |\n|---|--:|" + "--:|" * len(solvers))
    for family, models in families.items():
        print(f"| {family} | {len(models)} | " + " | ".join(cell(models, solver) for solver in solvers) + " |")
    everything = [model for models in families.values() for model in models]
    print(f"\ndioph's peak memory: {max(model['dioph'].megabytes for model in everything)} MB")
    if "isl" not in solvers:
        return
    for label, least, most in (("0.05 s or more", 0.05, math.inf), ("under 0.05 s", 0, 0.05), ("under 1 ms", 0, 0.001)):
        part = [model for model in everything if least <= model["isl"].seconds < most]
        found = ratios(part, "isl")
        slower = sum(ratio < 1 for ratio in found)
        print(f"isl takes {label}: {len(found)} models, {mean_ratio(part, 'isl')}, dioph slower on {slower}")


def plot(models: list[Model], solvers: list[str], limit: float) -> str:
    left, right, top, bottom, least = 60, 620, 20, 330, 1e-6

    def x(seconds: float) -> float:
        return left + (right - left) * math.log(max(seconds, least) / least) / math.log(limit / least)

    def y(count: int) -> float:
        return bottom - (bottom - top) * count / len(models)

    def label(at_x: float, at_y: float, text: str, anchor: str, colour: str = "#333") -> str:
        return f'<text x="{at_x:.0f}" y="{at_y:.0f}" text-anchor="{anchor}" fill="{colour}">{text}</text>'

    parts = [
        '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 700 380" font-family="sans-serif" font-size="13">',
        '<rect width="700" height="380" fill="white"/>',
        label((left + right) / 2, 372, f"Models solved, of {len(models)}, against processor time for each", "middle"),
    ]
    for power, text in enumerate(["1 µs", "10 µs", "100 µs", "1 ms", "10 ms", "100 ms", "1 s"]):
        at = x(least * 10**power)
        parts += [f'<path d="M{at:.0f} {top}V{bottom}" stroke="#ddd"/>', label(at, bottom + 18, text, "middle")]
    for count in range(0, len(models) + 1, 10 if len(models) < 100 else 50):
        parts.append(f'<path d="M{left} {y(count):.0f}H{right}" stroke="#ddd"/>')
        parts.append(label(left - 8, y(count) + 4, str(count), "end"))
    for solver in solvers:
        times = sorted(model[solver].seconds for model in models if model[solver].verdict == "solved")
        steps = "".join(f"H{x(seconds):.1f}V{y(count + 1):.1f}" for count, seconds in enumerate(times))
        colour = COLOURS[solver]
        parts.append(f'<path d="M{left} {bottom}{steps}H{right}" fill="none" stroke="{colour}" stroke-width="2"/>')
        parts.append(label(right + 6, y(len(times)) + 4, f"{solver} {len(times)}", "start", colour))
    return "\n".join([*parts, "</svg>\n"])


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("runs", type=Path, help="the output of race")
    parser.add_argument("--plot", type=Path, help="an SVG file to write")
    arguments = parser.parse_args()
    families = read_runs(arguments.runs)
    models = [model for family in families.values() for model in family]
    solvers = list(models[0])
    print_table(families, solvers)
    if arguments.plot:
        limit = max(run.seconds for model in models for run in model.values())
        arguments.plot.write_text(plot(models, solvers, limit), encoding="utf-8")


if __name__ == "__main__":
    main()
