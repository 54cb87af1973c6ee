"""Reads a YAML or JSON document, without the traps of either.

Numbers keep their digits, as text; `no`, `on` and `1:30` stay text; a repeated key is marked.
"""

import json
from pathlib import Path
from typing import Any, BinaryIO

from radiolaw.errors import input_error, unreadable
from radiolaw.intake import messages
from radiolaw.intake.errors import mark_repeats
from radiolaw.intake.limits import MAX_DEPTH, MAX_DOCUMENT_BYTES
from radiolaw.messages import UNKNOWN_ENCODING
from radiolaw.text import encoding


def read_file(path: Path, name: str) -> Any:
    try:
        with path.open("rb") as stream:
            return read_stream(stream, name)
    except OSError as error:
        raise unreadable(error, name) from None


def read_stream(stream: BinaryIO, name: str) -> Any:
    """Read a document from a stream, which is read no further than the size limit."""
    return read(stream.read(MAX_DOCUMENT_BYTES + 1), name)


def read(data: bytes, name: str) -> Any:
    """Read the one document in `data`, as JSON or else as YAML. Errors give `name` as the path."""
    if len(data) > MAX_DOCUMENT_BYTES:
        raise input_error(messages.LARGE_FILE, path=name)
    text = encoding.decode(data)
    if text is None:
        raise input_error(UNKNOWN_ENCODING, path=name)
    try:
        try:
            return _within_depth(parse_json(text), name)
        except json.JSONDecodeError as error:
            if name.lower().endswith(".json"):
                at = {"line": error.lineno, "column": error.colno}
                what = messages.BAD_SYNTAX.fill(format="JSON", why=error.msg, **at)
                raise input_error(what, path=name) from None
        from radiolaw.intake.yaml_loader import parse_yaml  # JSON does without it

        return parse_yaml(text, name)
    except RecursionError:
        raise input_error(messages.TOO_DEEP, path=name) from None


def is_too_deep(document: object) -> bool:
    level: list[Any] = [[document]]
    for _ in range(MAX_DEPTH + 1):
        contents = (node.values() if isinstance(node, dict) else node for node in level)
        level = [node for nodes in contents for node in nodes if type(node) in (dict, list)]
    return bool(level)


def _within_depth(document: object, name: str) -> object:
    if is_too_deep(document):
        raise input_error(messages.TOO_DEEP, path=name)
    return document


def parse_json(text: str) -> Any:
    return json.loads(
        text, object_pairs_hook=mark_repeats, parse_float=str, parse_int=str, parse_constant=str
    )
