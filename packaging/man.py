"""Prints the man page: its template, with each subcommand and option as the built command's help gives them."""

import argparse
import re
import subprocess
from collections.abc import Iterator
from pathlib import Path

# An entry is indented by two spaces. Its description follows after a gap, or on the next line.
ENTRY = re.compile(r"^  (\S+(?: \S+)*)(?:(?: {2,}|\n {3,})(\S.*(?:\n {3,}\S.*)*))?", re.MULTILINE)
Sections = dict[str, list[tuple[str, str]]]


def escaped(text: str) -> str:
    return r"\&" + " ".join(text.split()).replace("\\", r"\e").replace("-", r"\-").replace("'", r"\(aq")


def help_of(*command: str) -> str:
    return subprocess.run([*command, "--help"], stdout=subprocess.PIPE, text=True, check=True).stdout


def sections_of(text: str) -> Sections:
    parts = re.split(r"^(\S.*):\n", text, flags=re.MULTILINE)
    return {title: ENTRY.findall(body) for title, body in zip(parts[1::2], parts[2::2], strict=True)}


def listed(entries: list[tuple[str, str]]) -> Iterator[str]:
    for term, description in entries:
        if term != "-h,--help":
            term = term.removesuffix(" REQUIRED").replace(",-", ", -")
            yield f".TP\n\\fB{escaped(term)}\\fR\n{escaped(description)}"


def commands_text(command: str) -> Iterator[str]:
    summaries = dict(ENTRY.findall(help_of(command)))
    if not summaries:
        raise SystemExit("man.py: the help lists no subcommand")
    helps = {name: help_of(command, name) for name in summaries}
    sections = {name: sections_of(text) for name, text in helps.items()}
    first = next(iter(sections.values()))
    shared = {title: body for title, body in first.items() if all(s.get(title) == body for s in sections.values())}
    for name, summary in summaries.items():
        yield ".SS " + escaped(helps[name].partition("Usage: ")[2].splitlines()[0])
        yield escaped(summary) + "."
        for title, entries in sections[name].items():
            yield from [] if title in shared else listed(entries)
    for title, entries in shared.items():
        yield ".SH " + escaped(title.upper())
        yield from listed(entries)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("template", type=Path)
    parser.add_argument("version")
    parser.add_argument("command", nargs="?", type=Path, help="left out when it is built for another machine")
    given = parser.parse_args()
    commands = commands_text(str(given.command.resolve())) if given.command else [escaped("dioph --help lists them.")]
    print(
        given.template.read_text().replace("@VERSION@", given.version).replace("@COMMANDS@", "\n".join(commands)),
        end="",
    )


if __name__ == "__main__":
    main()
