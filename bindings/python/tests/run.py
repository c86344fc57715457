"""Runs the tests beside this file, and reports each in TAP."""

import sys
import unittest
from collections.abc import Iterator
from pathlib import Path


def cases(suite: unittest.TestSuite) -> Iterator[unittest.TestCase]:
    for test in suite:
        yield from cases(test) if isinstance(test, unittest.TestSuite) else [test]


found = list(cases(unittest.defaultTestLoader.discover(str(Path(__file__).parent))))
print(f"1..{len(found)}")
failed = False
for number, case in enumerate(found, 1):
    result = case.run(unittest.TestResult())
    skipped = "".join(f" # SKIP {reason}" for _, reason in result.skipped)
    print("ok" if result.wasSuccessful() else "not ok", number, case.id().split(".")[-1] + skipped, flush=True)
    for _, trace in result.errors + result.failures:
        print(trace, file=sys.stderr)
        failed = True
sys.exit(failed)
