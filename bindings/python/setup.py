"""Puts libdioph in the wheel.

It is compiled from the sources two folders up, unless DIOPH_BUNDLE gives the path of a built library, or is `none`
for a pure wheel that loads the system's.
"""

import os
import shutil
import subprocess
import tempfile
from pathlib import Path

from setuptools import Distribution, setup
from setuptools.command.bdist_wheel import bdist_wheel
from setuptools.command.build_py import build_py

ROOT = Path(__file__).resolve().parent.parent.parent
SONAME = "libdioph.so.1"
BUNDLE = os.environ.get("DIOPH_BUNDLE", "")


def compile_library(target: Path) -> None:
    if not (ROOT / "include" / "dioph.h").exists():
        raise SystemExit("dioph: build from a whole checkout, or set DIOPH_BUNDLE to a built libdioph or to 'none'")
    options = ["-Dunity=on", "-Dunity_size=16", *(f"-D{name}=disabled" for name in ("cli", "mpi", "tests", "bindings"))]
    with tempfile.TemporaryDirectory() as build:
        subprocess.run(["meson", "setup", build, ROOT, *options], check=True)
        subprocess.run(["meson", "compile", "-C", build, "dioph:shared_library"], check=True)
        shutil.copy(Path(build) / "src" / SONAME, target)


class BuildWithLibrary(build_py):
    def run(self) -> None:
        super().run()
        target = Path(self.build_lib) / "dioph" / SONAME
        if self.editable_mode or BUNDLE == "none":
            return
        if BUNDLE:
            shutil.copy(BUNDLE, target)
        else:
            compile_library(target)


class BinaryDistribution(Distribution):
    def has_ext_modules(self) -> bool:
        return BUNDLE != "none"


class WheelForAnyPython(bdist_wheel):
    """The library is called through ctypes, so the wheel depends on the platform but not on the interpreter."""

    def get_tag(self) -> tuple[str, str, str]:
        return "py3", "none", super().get_tag()[2]


setup(distclass=BinaryDistribution, cmdclass={"build_py": BuildWithLibrary, "bdist_wheel": WheelForAnyPython})
