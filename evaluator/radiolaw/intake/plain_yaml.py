"""YAML as most input files have it, read without the time that PyYAML takes to load.

That is a fact a line, or a list with an entry a line, where a value is plain words, `[a, b]` or
`{a: b}`. Anything else, and so every mistake, is left to PyYAML.
"""

import re
from typing import Any

_SHORT = 20_000  # characters: well within the limits that only the full reader checks
_WORDS = re.compile(r"-?\w[\w./-]*(?: [\w./-]+)*").fullmatch
_KEYWORDS = {"true": True, "false": False, "null": None}


class _NotPlainError(Exception):
    pass


def read(text: str) -> dict[Any, Any] | None:
    if len(text) > _SHORT:
        return None
    lines = text.replace("\r\n", "\n").split("\n")
    if not all(map(str.isprintable, lines)):
        return None
    try:
        return _document([f" {line}".partition(" #")[0][1:].rstrip() for line in lines]) or None
    except _NotPlainError:
        return None


def _document(lines: list[str]) -> dict[Any, Any]:
    facts: list[tuple[str, str, list[str]]] = []
    for line in filter(None, lines):
        if line[0] not in " -":
            facts.append((*_pair(line), []))
        elif facts and not facts[-1][1]:
            facts[-1][2].append(line)
        else:
            raise _NotPlainError
    return _mapping([(name, _value(one) if one else _list(below)) for name, one, below in facts])


def _pair(text: str) -> tuple[str, str]:
    name, colon, value = f"{text} ".partition(": ")
    if not colon or len(name) > 200:
        raise _NotPlainError
    return name, value.strip()


def _mapping(pairs: list[tuple[str, Any]]) -> dict[Any, Any]:
    found = {_words(name): value for name, value in pairs}
    if len(found) < len(pairs):
        raise _NotPlainError
    return found


def _list(lines: list[str]) -> list[Any]:
    entries = [line.partition("- ") for line in lines]
    indents = {indent for indent, _, _ in entries}
    if len(indents) != 1 or indents.pop().strip():
        raise _NotPlainError
    return [_value(entry) for _, _, entry in entries]


def _value(text: str) -> Any:
    brackets, inside = text[:1] + text[-1:], text[1:-1]
    if brackets == "[]":
        return [_words(one) for one in inside.split(", ")] if inside else []
    if brackets == "{}":
        return _mapping([(name, _words(one)) for name, one in map(_pair, inside.split(", "))])
    return inside if brackets == '""' and _WORDS(inside) else _words(text)


def _words(text: str) -> Any:
    if not _WORDS(text):
        raise _NotPlainError
    return _KEYWORDS.get(text.lower(), text)
