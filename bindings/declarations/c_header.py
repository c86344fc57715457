"""Reads the handles, constants, callbacks and functions of dioph.h, and refuses any declaration it does not know."""

import re
from dataclasses import dataclass, field
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]


@dataclass(frozen=True)
class Type:
    base: str
    stars: int
    const: bool


@dataclass(frozen=True)
class Function:
    name: str
    result: Type
    parameters: list[tuple[str, Type]]


@dataclass
class Header:
    handles: list[str] = field(default_factory=list)
    constants: dict[str, int] = field(default_factory=dict)
    callbacks: list[Function] = field(default_factory=list)
    functions: list[Function] = field(default_factory=list)


def read_type(text: str) -> Type:
    match = re.fullmatch(r"(const )?(\w+) ?(\**)", text.strip())
    if match is None:
        raise ValueError(f"dioph.h: cannot read the type '{text}'")
    return Type("int32_t" if match[2] == "dioph_status" else match[2], len(match[3]), bool(match[1]))


def read_function(result: str, name: str, parameters: str) -> Function:
    pairs = [] if parameters == "void" else re.findall(r"([^,]*[ *])(\w+)(?:,|$)", parameters)
    return Function(name, read_type(result), [(word, read_type(kind)) for kind, word in pairs])


def read_header() -> Header:
    text = (ROOT / "include" / "dioph.h").read_text(encoding="utf-8")
    text = re.sub(r"/\*.*?\*/|#ifdef __cplusplus.*?#endif|#[^\n]*", "", text, flags=re.DOTALL)
    header = Header()
    for statement in (" ".join(part.split()) for part in text.split(";")):
        if match := re.fullmatch(r"typedef struct (\w+) \1", statement):
            header.handles.append(match[1])
        elif match := re.fullmatch(r"enum \{(.*)\}", statement):
            pairs = (entry.split("=") for entry in match[1].split(","))
            header.constants.update((name.strip(), int(value)) for name, value in pairs)
        elif match := re.fullmatch(r"typedef (\w+) \(\*(\w+)\)\((.*)\)", statement):
            header.callbacks.append(read_function(*match.groups()))
        elif match := re.fullmatch(r"([\w ]+[ *])(dioph_\w+)\((.*)\)", statement):
            header.functions.append(read_function(*match.groups()))
        elif statement not in ("", "typedef int32_t dioph_status"):
            raise ValueError(f"dioph.h: cannot read '{statement}'")
    return header
