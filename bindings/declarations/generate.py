"""Writes each binding's raw declarations from dioph.h, or with --check reports in TAP whether they are current."""

import argparse
import sys
import textwrap
from collections.abc import Callable, Iterator

from c_header import ROOT, Function, Header, Type, read_header

NOTICE = "Written from dioph.h by bindings/declarations/generate.py. Do not edit."
WIDTH = 120


def is_callback(kind: Type) -> bool:
    return kind.base.endswith("_callback")


def is_text(kind: Type) -> bool:
    return (kind.base, kind.stars) == ("char", 1)


def pointer_depth(kind: Type) -> int:
    return kind.stars + kind.base.endswith("_srcptr")


def call(head: str, items: list[str], tail: str, indent: str = "") -> str:
    """A bracketed list on one line if it fits, and otherwise with a line for each item."""
    line = f"{indent}{head}{', '.join(items)}{tail}"
    if len(line) <= WIDTH:
        return line
    return "\n".join([indent + head, *(f"{indent}    {item}," for item in items), indent + tail])


def python_type(kind: Type) -> str:
    scalars = {"int32_t": "c_int32", "int64_t": "c_int64", "double": "c_double"}
    if is_callback(kind):
        return kind.base
    if kind == Type("void", 0, False):
        return "None"
    if kind.base in scalars:
        name, stars = scalars[kind.base], kind.stars
    else:
        name, stars = "c_char_p" if kind.base == "char" else "c_void_p", pointer_depth(kind) - 1
    return "POINTER(" * stars + name + ")" * stars


def python(header: Header) -> Iterator[str]:
    def signature(function: Function) -> list[str]:
        return [python_type(function.result), *(python_type(kind) for _, kind in function.parameters)]

    yield f'"""{NOTICE}"""\n'
    yield "from ctypes import CFUNCTYPE, POINTER, c_char_p, c_double, c_int32, c_int64, c_void_p\n"
    yield "from ._library import declare\n"
    yield "# fmt: off"
    for name, value in header.constants.items():
        yield f"{name} = {value}"
    yield ""
    for function in header.callbacks:
        yield call(f"{function.name} = CFUNCTYPE(", signature(function), ")")
    yield ""
    for function in header.functions:
        yield call(f"{function.name} = declare(", [f'"{function.name}"', *signature(function)], ")")


def rust_type(kind: Type) -> str:
    names = {"int32_t": "i32", "int64_t": "i64", "double": "f64", "char": "c_char", "void": "c_void"}
    name = names.get(kind.base, kind.base)
    for level in range(kind.stars):
        name = ("*const " if kind.const and level == 0 else "*mut ") + name
    return name


def rust(header: Header) -> Iterator[str]:
    def declare(head: str, function: Function, end: str, indent: str = "") -> str:
        result = "" if function.result == Type("void", 0, False) else f" -> {rust_type(function.result)}"
        parameters = [f"{name}: {rust_type(kind)}" for name, kind in function.parameters]
        return call(head + "(", parameters, f"){result}{end}", indent)

    yield f"//! The raw C interface. {NOTICE}\n"
    yield "#![allow(missing_docs, non_camel_case_types)]\n"
    yield "use std::os::raw::{c_char, c_void};\n"
    yield "pub type mpq_srcptr = *const c_void;\npub type mpz_srcptr = *const c_void;\n"
    for name in header.handles:
        yield f"#[repr(C)]\npub struct {name}([u8; 0]);"
    yield ""
    for name, value in header.constants.items():
        yield f"pub const {name}: i32 = {value};"
    yield ""
    for function in header.callbacks:
        yield declare(f'pub type {function.name} = Option<unsafe extern "C" fn', function, ">;")
    yield '\nextern "C" {'
    for function in header.functions:
        yield declare(f"pub fn {function.name}", function, ";", "    ")
    yield "}"


def julia_type(kind: Type) -> str:
    scalars = {"int32_t": "Int32", "int64_t": "Int64", "double": "Float64", "char": "UInt8"}
    stars = pointer_depth(kind) + is_callback(kind)
    return "Ptr{" * stars + scalars.get(kind.base, "Cvoid") + "}" * stars


def julia(header: Header) -> Iterator[str]:
    yield f"# {NOTICE}\n"
    for name, value in header.constants.items():
        yield f"const {name} = Int32({value})"
    for function in header.functions:
        names = [name for name, _ in function.parameters]
        # Cstring refuses a zero byte, which only a counted list of bytes may hold.
        kinds = ["Cstring" if is_text(k) and name != "bytes" else julia_type(k) for name, k in function.parameters]
        signature = f"({', '.join(kinds)}{',' * (len(kinds) == 1)})"
        yield "\n" + call(f"function {function.name}(", names, ")")
        target = f"(:{function.name}, libdioph)"
        yield call("return ccall(", [target, julia_type(function.result), signature, *names], ")", "    ")
        yield "end"


FORTRAN_SCALARS = {"int32_t": "integer(c_int32_t)", "int64_t": "integer(c_int64_t)", "double": "real(c_double)"}


def fortran_parameter(name: str, kind: Type) -> str:
    if is_callback(kind):
        return f"type(c_funptr), value :: {name}"
    if kind.stars == 1 and name in ("name", "source", "columns", "cost"):  # may be NULL, unlike a Fortran 2008 array
        return f"type(c_ptr), value :: {name}"
    if is_text(kind):
        return f"character(kind=c_char), intent(in) :: {name}(*)"
    if kind.base not in FORTRAN_SCALARS:
        return f"type(c_ptr), {'value' if pointer_depth(kind) == 1 else 'intent(inout)'} :: {name}"
    scalar = FORTRAN_SCALARS[kind.base]
    if kind.stars == 0:
        return f"{scalar}, value :: {name}"
    # C does not say which outputs are arrays.
    shape = "(*)" if kind.const or name in ("compressed", "point") else ""
    return f"{scalar}, intent({'in' if kind.const else 'inout'}) :: {name}{shape}"


def fortran_procedure(function: Function, label: str) -> Iterator[str]:
    unit = "subroutine" if function.result == Type("void", 0, False) else "function"
    names = ", ".join(name for name, _ in function.parameters)
    yield " &\n        ".join(textwrap.wrap(f"    {unit} {function.name}({names}) bind(c{label})", WIDTH - 10))
    yield "      import"
    for name, kind in function.parameters:
        yield "      " + fortran_parameter(name, kind)
    if unit == "function":
        result = "type(c_ptr)" if function.result.stars else FORTRAN_SCALARS[function.result.base]
        yield f"      {result} :: {function.name}"
    yield f"    end {unit}"


def fortran(header: Header) -> Iterator[str]:
    yield f"! {NOTICE}\n"
    yield "module dioph_constants\n  use, intrinsic :: iso_c_binding, only: c_int32_t\n  implicit none"
    yield "  private :: c_int32_t\n"
    for name, value in header.constants.items():
        yield f"  integer(c_int32_t), parameter :: {name} = {value}"
    yield "end module\n"
    yield "! The raw C interface, with c_ in place of dioph_."
    yield "module dioph_c\n  use, intrinsic :: iso_c_binding\n  use dioph_constants\n  implicit none\n\n  interface"
    for function in header.functions:
        renamed = Function(function.name.replace("dioph_", "c_", 1), function.result, function.parameters)
        yield from fortran_procedure(renamed, f",name='{function.name}'")
    yield "  end interface\n\n  abstract interface"
    for function in header.callbacks:
        renamed = Function(function.name.replace("dioph_", "c_", 1), function.result, function.parameters)
        yield from fortran_procedure(renamed, "")
    yield "  end interface\nend module"


WRITERS: dict[str, tuple[str, Callable[[Header], Iterator[str]]]] = {
    "fortran": ("fortran/src/dioph_c.f90", fortran),
    "julia": ("julia/src/c.jl", julia),
    "python": ("python/src/dioph/_c.py", python),
    "rust": ("rust/src/sys.rs", rust),
}


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--check", choices=WRITERS)
    checked = parser.parse_args().check
    header = read_header()
    for language, (name, writer) in WRITERS.items():
        path, text = ROOT / "bindings" / name, "\n".join(writer(header)) + "\n"
        if checked is None:
            path.write_text(text, encoding="utf-8")
        elif checked == language:
            if path.read_text(encoding="utf-8") != text:
                print(f"1..1\nnot ok 1 {name} differs from dioph.h: run bindings/declarations/generate.py")
                return 1
            print(f"1..1\nok 1 {name} agrees with dioph.h")
    return 0


if __name__ == "__main__":
    sys.exit(main())
