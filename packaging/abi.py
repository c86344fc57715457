"""Compares dioph.h with the released ABI by abidiff, or with --record writes that baseline and the symbols file.

abidiff reads a library of empty functions compiled from the header. So the baseline holds every signature and constant,
and none of the private types. The compiler keeps the real definitions equal to the header, and dpkg-gensymbols keeps
the real exports equal to the symbols file.
"""

import argparse
import importlib
import re
import subprocess
import sys
import tempfile
from pathlib import Path
from typing import Any

ROOT = Path(__file__).resolve().parents[1]
BASELINE = ROOT / "packaging" / "libdioph.abi"
SYMBOLS = ROOT / "debian" / "libdioph1.symbols"


def spelled(kind: Any) -> str:
    return f"{'const ' * kind.const}{kind.base} {'*' * kind.stars}"


def compile_stub(header: Any, folder: Path) -> Path:
    # abidiff does not see unnamed enums, so each constant becomes a variable whose name holds its value.
    lines = ["#include <dioph.h>"]
    lines += [f"char dioph_{name}_is_{value};".replace("-", "minus_") for name, value in header.constants.items()]
    for function in header.functions:
        parameters = ", ".join(spelled(kind) + name for name, kind in function.parameters)
        lines.append(f"{spelled(function.result)}{function.name}({parameters or 'void'}) {{}}")
    (folder / "stub.c").write_text("\n".join(lines))
    link = ["-shared", "-fPIC", "-Wl,-soname,libdioph.so.1", f"-Wl,--version-script={ROOT}/src/abi/dioph.map"]
    subprocess.run(["cc", "-g", "-w", f"-I{ROOT}/include", *link, "stub.c", "-o", "stub.so"], cwd=folder, check=True)
    return folder / "stub.so"


def record_symbols(stub: Path) -> None:
    """A symbol keeps the version that first had it."""
    version = re.findall(r"\((.*?)\)", (ROOT / "debian" / "changelog").read_text())[0]
    first = dict(re.findall(r"^ (\S+) (\S+)$", SYMBOLS.read_text(), re.MULTILINE)) if SYMBOLS.exists() else {}
    table = subprocess.run(["nm", "-D", "--defined-only", stub], capture_output=True, text=True, check=True).stdout
    names = [name.replace("@@", "@") for name in re.findall(r" T (\S+)", table)]
    names += [f"{node}@{node}" for node in re.findall(r" A ([^@\s]+)", table)]
    lines = ["libdioph.so.1 libdioph1 #MINVER#", "* Build-Depends-Package: libdioph-dev"]
    SYMBOLS.write_text("\n".join(lines + [f" {name} {first.get(name, version)}" for name in sorted(names)]) + "\n")


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--record", action="store_true")
    record = parser.parse_args().record
    sys.path.insert(0, str(ROOT / "bindings" / "declarations"))
    header = importlib.import_module("c_header").read_header()
    with tempfile.TemporaryDirectory() as folder:
        stub = compile_stub(header, Path(folder))
        if not record:
            return subprocess.run(["abidiff", "--no-added-syms", "--no-architecture", BASELINE, stub]).returncode
        record_symbols(stub)
        portable = ["--no-corpus-path", "--no-comp-dir-path", "--no-show-locs", "--no-architecture"]
        return subprocess.run(["abidw", *portable, "--type-id-style", "hash", "--out-file", BASELINE, stub]).returncode


if __name__ == "__main__":
    sys.exit(main())
