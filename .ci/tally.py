"""Counts the cases in Meson's JUnit reports, and the outcomes of other steps, as `N passed, N failed`."""

import argparse
import sys
from collections import Counter
from pathlib import Path
from xml.etree import ElementTree


def outcome(case: ElementTree.Element) -> str:
    if case.find("failure") is not None or case.find("error") is not None:
        return "failed"
    return "passed" if case.find("skipped") is None else "skipped"


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("reports", nargs="*", type=Path)
    parser.add_argument("--step", action="append", default=[], choices=["passed", "failed"])
    arguments = parser.parse_args()
    counts: Counter[str] = Counter(arguments.step)
    for report in arguments.reports:
        if report.exists():
            counts.update(outcome(case) for case in ElementTree.parse(report).iter("testcase"))
        else:
            counts["failed"] += 1
    skipped = f", {counts['skipped']} skipped" if counts["skipped"] else ""
    print(f"{counts['passed']} passed, {counts['failed']} failed{skipped}")
    return 1 if counts["failed"] else 0


if __name__ == "__main__":
    sys.exit(main())
