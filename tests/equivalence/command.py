"""Runs `dioph verify`, `shrink` and the forms of `compress` as a user would, and other solvers on shrunken models."""

import itertools
import json
import random
import shutil
import subprocess
import sys
import tempfile
import traceback
from collections.abc import Callable
from fractions import Fraction
from pathlib import Path
from typing import Any

DIOPH = str(Path(sys.argv[1]).resolve())


class Absent(Exception):
    """A program that the test needs is not installed."""


def run(folder: Path, *words: str, code: int = 0) -> subprocess.CompletedProcess[str]:
    done = subprocess.run([DIOPH, *words], cwd=folder, capture_output=True, text=True, timeout=120, check=False)
    assert done.returncode == code, f"{words}: exit code {done.returncode}: {done.stderr}"
    return done


def run_json(folder: Path, *words: str, code: int = 0) -> Any:
    return json.loads(run(folder, *words, "--json", code=code).stdout)


def verify_gives_a_proof_or_a_witness(folder: Path) -> None:
    (folder / "w").write_text("0.1\n0.2\n0.3001\n")
    (folder / "v").write_text("1\n2\n3\n")
    assert run_json(folder, "verify", "w", "v", "--l1", "2") == {"status": "agree"}
    differ = {"status": "differ", "witness": ["-1", "-1", "1"], "values": ["1/10000", "0"]}
    assert run_json(folder, "verify", "w", "v", "--preset", "subset-sums") == differ
    assert "b           -1 -1 1\n" in run(folder, "verify", "w", "v", "--preset", "subset-sums").stdout
    assert run_json(folder, "verify", "w", "v", "--l1", "9", "--work-limit", "1", code=3) == {"status": "limit"}
    assert "say what to keep" in run(folder, "verify", "w", "v", code=2).stderr


def a_bit_budget_reports_its_radius(folder: Path) -> None:
    (folder / "w").write_text("1\n1e30\n")
    kept = run_json(folder, "compress", "w", "--max-bits", "8")
    assert (kept["status"], kept["weights"], kept["radius"]) == ("kept", ["1", "255"], "255")
    assert run_json(folder, "compress", "w", "--max-bits", "8", "--l1", "256", code=3)["status"] == "weaker"
    assert run_json(folder, "compress", "w", "--max-bits", "100")["radius"] == "infinite"
    assert "at least 1" in run(folder, "compress", "w", "--max-bits", "0", code=2).stderr


def shortest_is_a_method(folder: Path) -> None:
    (folder / "w").write_text("1001 2001 3000")
    assert run(folder, "compress", "w", "--l1", "2", "--method", "shortest").stdout == "1\n2\n3\n"


def one_constraint_takes_numbers_or_files_as_bounds(folder: Path) -> None:
    (folder / "w").write_text("1 1 -1e30")
    (folder / "u").write_text("7 8 1")
    assert run(folder, "compress", "w", "--at-most", "0", "--upper", "u").stdout == "1\n1\n-15\n<= 0\n"
    result = run_json(folder, "compress", "w", "--equal", "-1", "--lower", "-1", "--upper", "1")
    weights, side = [int(weight) for weight in result["weights"]], int(result["side"])
    box = itertools.product([-1, 0, 1], repeat=3)
    assert [x for x in box if sum(w * v for w, v in zip(weights, x)) == side] == [(-1, 0, 0), (0, -1, 0)]
    assert "--upper" in run(folder, "compress", "w", "--at-most", "0", code=2).stderr
    assert "one of" in run(folder, "compress", "w", "--at-most", "0", "--equal", "1", "--upper", "1", code=2).stderr


def folded_model() -> str:
    """A knapsack with three objectives, which weights of 1, 10^9 and 10^18 fold into one."""
    seeded, names = random.Random(1), [f"x{j}" for j in range(24)]
    costs = [10**18 * seeded.randint(1, 2) + 10**9 * seeded.randint(0, 1) + seeded.randint(0, 99) for _ in names]
    objective = " + ".join(f"{cost} {name}" for cost, name in zip(costs, names))
    load = " + ".join(f"{seeded.randint(3, 4)} {name}" for name in names)
    return f"Maximize\n value: {objective}\nSubject To\n load: {load} <= 17\nBinary\n {' '.join(names)}\nEnd\n"


FIXED_CHARGE_MODEL = """Minimize
 cost: 100 open1 + 90 open2 + flow1 + 2 flow2
Subject To
 demand: flow1 + flow2 = 5
 link1: flow1 - 1000000000000 open1 <= 0
 link2: flow2 - 1000000000000 open2 <= 0
Binary
 open1 open2
End
"""

# Two jobs of lengths 3 and 4 on one machine. No bound on their starts is stated.
BIG_M_MODEL = f"""Minimize
 finish: last
Subject To
 a_ends: last - a >= 3
 b_ends: last - b >= 4
 a_first: b - a + {10**18} order >= 3
 b_first: a - b - {10**18} order >= {4 - 10**18}
Bounds
 last <= 100
General
 a b last
Binary
 order
End
"""


def shrink_reports_lengths(folder: Path) -> None:
    (folder / "in.lp").write_text(FIXED_CHARGE_MODEL)
    report = run_json(folder, "shrink", "in.lp", "-o", "out.mps")
    assert report["rows"][1] == {"name": "link1", "bits_before": 40, "bits_after": 3}
    assert (report["bits_before"], report["bits_after"]) == (40, 7)
    assert run_json(folder, "solve", "out.mps")["objective"] == "100"
    assert "row link1: 40 bits to 3\n" in run(folder, "shrink", "in.lp").stderr
    assert "-o FILE" in run(folder, "shrink", "in.lp", "--json", code=2).stderr


def run_peer(folder: Path, *words: str) -> None:
    if shutil.which(words[0]) is None:
        raise Absent(words[0])
    (folder / "peer.txt").unlink(missing_ok=True)
    subprocess.run(words, cwd=folder, capture_output=True, timeout=60, check=False)


def solved_by_cbc(folder: Path, model: str) -> dict[str, str]:
    run_peer(folder, "cbc", model, "solve", "solution", "peer.txt")
    lines = [line.split() for line in (folder / "peer.txt").read_text().splitlines()[1:]]
    return {words[-3]: words[-2] for words in lines}


def solved_by_glpk(folder: Path, model: str) -> dict[str, str]:
    run_peer(folder, "glpsol", "--lp", model, "-o", "peer.txt")
    table = (folder / "peer.txt").read_text().partition("Column name")[2].partition("\n\n")[0]
    lines = [line.replace("*", " ").split() for line in table.splitlines()[2:]]
    return {words[1]: words[2] for words in lines}


def is_optimal(folder: Path, values: dict[str, str]) -> bool:
    """Whether the point, valued exactly in the original model, is feasible and reaches its optimum."""
    best = run_json(folder, "solve", "in.lp")
    (folder / "point.json").write_text(json.dumps({name: values.get(name, "0") for name in best["values"]}))
    checked = run_json(folder, "check", "in.lp", "point.json")
    return checked["status"] == "feasible" and Fraction(checked["objective"]) == Fraction(best["objective"])


def wrong_before_and_right_after(folder: Path, model: str, solve: Callable[[Path, str], dict[str, str]]) -> None:
    (folder / "in.lp").write_text(model)
    run(folder, "shrink", "in.lp", "-o", "out.lp")
    assert not is_optimal(folder, solve(folder, "in.lp")), "the solver is right on the original"
    assert is_optimal(folder, solve(folder, "out.lp")), "the solver is wrong on the shrunken model"


def shrinking_folded_weights_corrects_cbc(folder: Path) -> None:
    wrong_before_and_right_after(folder, folded_model(), solved_by_cbc)


def shrinking_folded_weights_corrects_glpk(folder: Path) -> None:
    wrong_before_and_right_after(folder, folded_model(), solved_by_glpk)


def shrinking_a_big_m_corrects_cbc(folder: Path) -> None:
    wrong_before_and_right_after(folder, BIG_M_MODEL, solved_by_cbc)


def shrinking_a_big_m_corrects_glpk(folder: Path) -> None:
    wrong_before_and_right_after(folder, BIG_M_MODEL, solved_by_glpk)


TESTS = [
    verify_gives_a_proof_or_a_witness,
    a_bit_budget_reports_its_radius,
    shortest_is_a_method,
    one_constraint_takes_numbers_or_files_as_bounds,
    shrink_reports_lengths,
    shrinking_folded_weights_corrects_cbc,
    shrinking_folded_weights_corrects_glpk,
    shrinking_a_big_m_corrects_cbc,
    shrinking_a_big_m_corrects_glpk,
]


def main() -> None:
    print(f"1..{len(TESTS)}")
    for number, test in enumerate(TESTS, 1):
        try:
            with tempfile.TemporaryDirectory() as folder:
                test(Path(folder))
            print(f"ok {number} - {test.__name__}")
        except Absent as program:
            print(f"ok {number} - {test.__name__} # SKIP {program} is not installed")
        except Exception:
            traceback.print_exc()
            print(f"not ok {number} - {test.__name__}")


if __name__ == "__main__":
    main()
