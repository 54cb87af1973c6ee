"""YAML and JSON text to data, without the traps of either.

Numbers keep their digits, `no`, `on` and `1:30` stay text, and a repeated key is kept in sight.
"""

import json
import re
from collections.abc import Iterable
from pathlib import Path
from typing import Any

from radiolaw import encoding
from radiolaw.errors import InputError, refusal
from radiolaw.words import Words, same

REPEATED = Words("這項事實出現不只一次。", "This fact is given more than once.")


class Repeated:
    """Stands for the value of a key that was given more than once."""


def _mapping(pairs: Iterable[tuple[Any, Any]]) -> dict[Any, Any]:
    found: dict[Any, Any] = {}
    for key, value in pairs:
        found[key] = Repeated() if key in found else value
    return found


def read_file(path: Path, name: str) -> Any:
    try:
        data = path.read_bytes()
    except FileNotFoundError:
        raise refusal(Words("找不到這個檔案。", "There is no such file."), path=name) from None
    except OSError as error:
        what = Words("無法讀取檔案：{why}", "The file cannot be read: {why}")
        raise refusal(what.fill(why=error.strerror), path=name) from None
    return read(data, name)


def read(data: bytes, name: str) -> Any:
    """The one document in a file. `name` is for messages."""
    text = encoding.decode(data)
    if text is None:
        raise refusal(encoding.UNREADABLE, path=name)
    try:
        try:
            return parse_json(text)
        except json.JSONDecodeError as error:
            if name.lower().endswith(".json"):
                raise _broken("JSON", name, error.lineno, error.colno, error.msg) from None
        return _parse_yaml(text, name)
    except RecursionError:
        raise refusal(Words("層次太深。", "This is nested too deeply."), path=name) from None


def parse_json(text: str) -> Any:
    return json.loads(
        text, object_pairs_hook=_mapping, parse_float=str, parse_int=str, parse_constant=str
    )


def _broken(kind: str, name: str, line: int, column: int, why: str) -> InputError:
    where = Words(
        f"第 {line} 行第 {column} 字不是有效的 {kind}：",
        f"This is not valid {kind} at line {line}, column {column}:",
    )
    return refusal(where, same(why), path=name)


def _parse_yaml(text: str, name: str) -> Any:
    import yaml

    class Loader(yaml.SafeLoader):
        yaml_implicit_resolvers = {}  # noqa: RUF012

    def mapping(loader: Loader, node: yaml.MappingNode) -> dict[Any, Any]:
        own = [(key, value) for key, value in node.value if key.tag != "tag:yaml.org,2002:merge"]
        merged = loader.construct_mapping(node, deep=True)
        return merged | _mapping(
            (loader.construct_object(k), loader.construct_object(v)) for k, v in own
        )

    for tag, pattern in (("bool", "true|false"), ("null", "null|~|"), ("merge", "<<")):
        Loader.add_implicit_resolver(
            f"tag:yaml.org,2002:{tag}", re.compile(f"({pattern})$", re.I), None
        )
    Loader.add_constructor("tag:yaml.org,2002:map", mapping)
    try:
        return yaml.load(text, Loader)
    except yaml.MarkedYAMLError as error:
        mark = error.problem_mark or error.context_mark
        line, column = (mark.line + 1, mark.column + 1) if mark else (1, 1)
        why = " ".join(filter(None, [error.context, error.problem]))
        raise _broken("YAML", name, line, column, why) from None
    except yaml.reader.ReaderError as error:
        lines = text[: error.position].split("\n")
        why = f"the control character U+{ord(text[error.position]):04X} is not allowed"
        raise _broken("YAML", name, len(lines), len(lines[-1]) + 1, why) from None
    except (
        yaml.YAMLError,
        ValueError,
        LookupError,
        AttributeError,
        TypeError,
        OverflowError,
    ) as error:
        # All but the first come from explicit tags such as !!int on text that is no such thing.
        raise _broken("YAML", name, 1, 1, str(error).splitlines()[0]) from None
