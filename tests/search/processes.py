"""What the tests of `--checkpoint` and of `dioph-mpi` share: models with known answers, and a TAP runner."""

import json
import os
import random
import subprocess
import tempfile
import time
import traceback
from collections import Counter
from dataclasses import dataclass

TIMEOUT = 200


@dataclass
class Knapsack:
    """Variables from 0 to `most`, and one equality. Dynamic programming gives the answers."""

    weights: list
    profits: list
    most: int

    @staticmethod
    def seeded(seed, variables, most, largest_weight):
        rng = random.Random(seed)
        weights = [rng.randint(largest_weight // 2, largest_weight) for _ in range(variables)]
        return Knapsack(weights, [weight + rng.randint(0, 9) for weight in weights], most)

    @property
    def side(self):
        return sum(self.weights) * self.most // 2

    def write(self, path):
        def row(coefficients):
            return " + ".join(f"{a} x{j}" for j, a in enumerate(coefficients))

        names = [f"x{j}" for j in range(len(self.weights))]
        bounds = "\n".join(f"0 <= {name} <= {self.most}" for name in names)
        with open(path, "w") as file:
            file.write(f"Maximize\n{row(self.profits)}\nSubject To\n{row(self.weights)} = {self.side}\n")
            file.write(f"Bounds\n{bounds}\nGeneral\n{' '.join(names)}\nEnd\n")
        return path

    def count(self):
        ways = Counter({0: 1})
        for weight in self.weights:
            longer = Counter()
            for total, number in ways.items():
                for x in range(self.most + 1):
                    longer[total + x * weight] += number
            ways = longer
        return str(ways[self.side])

    def optimum(self):
        best = {0: 0}
        for weight, profit in zip(self.weights, self.profits, strict=True):
            longer = {}
            for total, value in best.items():
                for x in range(self.most + 1):
                    longer[total + x * weight] = max(longer.get(total + x * weight, 0), value + x * profit)
            best = longer
        return str(best[self.side])

    def distinct_solutions(self, listed):
        points = {tuple(int(point[f"x{j}"]) for j in range(len(self.weights))) for point in listed}
        assert all(sum(a * x for a, x in zip(self.weights, point, strict=True)) == self.side for point in points)
        return len(points)


# The method `lenstra` takes about a second over each, in many small steps.
COUNTED = Knapsack.seeded(1, 10, 5, 400)
OPTIMISED = Knapsack.seeded(2, 18, 1, 8000)
# Its solutions can be listed for ever.
ENDLESS = Knapsack.seeded(3, 6, 10**6, 10)
SLOWLY = ["--method", "lenstra"]


def start(command):
    pipes = {"stdin": subprocess.DEVNULL, "stdout": subprocess.PIPE, "stderr": subprocess.PIPE}
    return subprocess.Popen(command, text=True, **pipes)


def finish(process):
    try:
        return process.communicate(timeout=TIMEOUT)
    finally:
        process.terminate()


def answer(command, code=0):
    process = start([*command, "--json"])
    out, err = finish(process)
    assert process.returncode == code, f"exit code {process.returncode}: {err}"
    return json.loads(out)


def refusal(command):
    process = start(command)
    out, err = finish(process)
    assert process.returncode == 2 and not out, f"exit code {process.returncode}: {out}"
    return err


def content(path):
    if not os.path.exists(path):
        return None
    with open(path, "rb") as file:
        return file.read()


def wait_for(condition, process):
    """False if the process ends first."""
    end = time.monotonic() + TIMEOUT
    while process.poll() is None:
        if condition():
            return True
        if time.monotonic() > end:
            process.terminate()
            raise TimeoutError("the process makes no progress")
        time.sleep(0.01)
    return False


def wait_for_change(path, process):
    before = content(path)
    return wait_for(lambda: content(path) != before, process)


def run_tests(tests):
    """Each test runs in a folder of its own."""
    print(f"1..{len(tests)}")
    for number, test in enumerate(tests, 1):
        with tempfile.TemporaryDirectory() as folder:
            os.chdir(folder)
            try:
                test()
                print(f"ok {number} - {test.__name__}", flush=True)
            except Exception:
                traceback.print_exc()
                print(f"not ok {number} - {test.__name__}", flush=True)
            os.chdir("/")
