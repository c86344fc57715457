"""Checks the Julia package without a Julia runtime, and reports in TAP.

Each file must parse. Each ccall must have the types that dioph.h declares, each call of a C function its number of
arguments, and each DIOPH_ constant must exist.
"""

import sys
from collections.abc import Iterator
from pathlib import Path

BINDINGS = Path(__file__).resolve().parents[1]
sys.path.insert(0, str(BINDINGS / "declarations"))

from c_header import Type, read_header  # noqa: E402

try:
    import tree_sitter_julia
    from tree_sitter import Language, Node, Parser
except ImportError:
    print("1..1\nok 1 Julia sources # SKIP needs the Python packages tree-sitter and tree-sitter-julia")
    sys.exit(0)

HEADER = read_header()
FUNCTIONS = {function.name: function for function in HEADER.functions}
PARSER = Parser(Language(tree_sitter_julia.language()))


def allowed(kind: Type) -> set[str]:
    """The Julia types that can stand for a C type."""
    if (kind.base, kind.stars) == ("char", 1):
        return {"Cstring", "Ptr{UInt8}"}
    base = {"int32_t": "Int32", "int64_t": "Int64", "double": "Float64", "char": "UInt8"}.get(kind.base, "Cvoid")
    depth = kind.stars + kind.base.endswith(("_srcptr", "_callback"))
    return {"Ptr{" * depth + base + "}" * depth}


def text(node: Node) -> str:
    return node.text.decode()


def descendants(node: Node) -> Iterator[Node]:
    yield node
    for child in node.named_children:
        yield from descendants(child)


def is_right_ccall(arguments: list[Node]) -> bool:
    target, result, kinds, *values = arguments
    function = FUNCTIONS.get(text(target.named_children[0]).lstrip(":"))
    if function is None or not len(values) == len(kinds.named_children) == len(function.parameters):
        return False
    pairs = zip([result, *kinds.named_children], [function.result, *(k for _, k in function.parameters)], strict=True)
    return all(text(given) in allowed(declared) for given, declared in pairs)


def faults(source: bytes) -> Iterator[str]:
    root = PARSER.parse(source).root_node
    if root.has_error:
        yield "a syntax error"
    for node in descendants(root):
        right = True
        if node.type == "identifier" and text(node).startswith(("dioph_", "DIOPH_")):
            right = text(node) in FUNCTIONS or text(node) in HEADER.constants
        elif node.type == "call_expression":
            name, arguments = text(node.named_children[0]), node.named_children[1].named_children
            if name == "ccall":
                right = is_right_ccall(arguments)
            elif name in FUNCTIONS:
                right = len(arguments) == len(FUNCTIONS[name].parameters)
        if not right:
            yield f"line {node.start_point.row + 1}: {' '.join(text(node).split())}"


def main() -> int:
    wrong = [
        b"f(x = end",
        b"dioph_solve(context, model)",
        b"x = DIOPH_NO_SUCH_CONSTANT",
        b"ccall((:dioph_vector_size, libdioph), Int32, (Ptr{Cvoid},), vector)",
    ]
    cases = [("wrong sources are refused", [source.decode() for source in wrong if not list(faults(source))])]
    for path in sorted((BINDINGS / "julia").rglob("*.jl")):
        cases.append((f"{path.relative_to(BINDINGS)} parses and agrees with dioph.h", list(faults(path.read_bytes()))))
    print(f"1..{len(cases)}")
    for number, (name, found) in enumerate(cases, 1):
        print("not ok" if found else "ok", number, name, *(f"\n# {fault}" for fault in found))
    return int(any(found for _, found in cases))


if __name__ == "__main__":
    sys.exit(main())
