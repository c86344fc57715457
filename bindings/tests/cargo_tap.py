"""Runs `cargo test` and the example in the current folder, and reports each case in TAP. The argument is cargo."""

import os
import re
import subprocess
import sys

EXAMPLE_OUTPUT = "[5, 6, 2]\nOptimal 666666666666666666666666666666666666668\n"


def cargo(*arguments: str) -> subprocess.CompletedProcess[str]:
    return subprocess.run([sys.argv[1], *arguments], capture_output=True, text=True, errors="replace")


def main() -> int:
    # Testing the C library must not need a network. In CI, crates that cannot be had are a failure.
    if not os.environ.get("CI") and cargo("fetch", "--offline").returncode and cargo("fetch").returncode:
        print("1..1\nok 1 cargo test # SKIP cargo could not fetch the dependencies")
        return 0
    tests = cargo("test", "--all-features", "--no-fail-fast")
    example = cargo("run", "--all-features", "--example", "example")
    cases = [(name, end == "ok") for name, end in re.findall(r"^test (.*) \.\.\. (\w+)$", tests.stdout, re.MULTILINE)]
    cases += [("cargo test ends well", tests.returncode == 0 and cases != [])]
    cases += [("example", example.stdout == EXAMPLE_OUTPUT)]
    print(f"1..{len(cases)}")
    for number, (name, passed) in enumerate(cases, 1):
        print("ok" if passed else "not ok", number, name)
    if all(passed for _, passed in cases):
        return 0
    print(tests.stdout, tests.stderr, example.stdout, example.stderr, file=sys.stderr)
    return 1


if __name__ == "__main__":
    sys.exit(main())
