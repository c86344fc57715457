"""Finds initialisers that GCC 12 compiles wrongly.

In `Outer{{a, {}, b}, f()}` it destroys `a` and `b` twice if `f()` throws, and in this library any call may throw. It
takes a nested list with no type that holds a constant and is followed by more. Naming the type, as in
`Outer{Inner{a, {}, b}, f()}`, avoids it. A list of like lists is taken for an array, which is safe.
"""

import re
import sys
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

TOKEN = re.compile(r"""//[^\n]*|/\*.*?\*/|"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])'|\w+|\S""", re.DOTALL)


@dataclass
class Bracket:
    is_brace: bool
    is_element: bool  # a list with no type, inside a list
    offset: int


def risky_offsets(source: str) -> Iterator[int]:
    tokens = [token for token in TOKEN.finditer(source) if not token[0].startswith(("//", "/*"))]
    words = [token[0] for token in tokens]
    stack: list[Bracket] = []
    for i, word in enumerate(words):
        if word in ("(", "[", "{"):
            in_list = word == "{" and bool(stack) and stack[-1].is_brace
            designated = words[i - 1] == "=" and words[i - 3] == "." and words[i - 4] in ("{", ",")
            is_element = in_list and (words[i - 1] in ("{", ",") or designated)
            stack.append(Bracket(word == "{", is_element, tokens[i].start()))
        elif word in (")", "]", "}") and stack:
            closed = stack.pop()
            if not closed.is_element or words[i - 1] == "{" or words[i + 1] != ",":
                continue
            if words[i + 2] != "}" and (words[i + 2] != "{" or words[i + 3] == "}"):
                yield closed.offset


def main() -> int:
    found = 0
    for name in sys.argv[1:]:
        source = Path(name).read_text(encoding="utf-8")
        for offset in risky_offsets(source):
            line = source.count("\n", 0, offset) + 1
            print(f"{name}:{line}: name the type of this nested list (see .ci/nested_braces.py)")
            found += 1
    return 1 if found else 0


if __name__ == "__main__":
    sys.exit(main())
