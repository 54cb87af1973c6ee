"""Parses YAML with PyYAML, within the limits on input. Only true, false and null are not text."""

import re
from typing import Any, ClassVar

import yaml

from radiolaw.errors import InputError, input_error
from radiolaw.intake import limits, messages
from radiolaw.intake.errors import mark_repeats

_TAG = "tag:yaml.org,2002:"
_TAG_ERRORS = (ValueError, LookupError, AttributeError, TypeError, OverflowError)
"""What PyYAML raises for an explicit tag, such as !!int, on text that is no such thing."""


class _Loader(getattr(yaml, "CSafeLoader", yaml.SafeLoader)):  # type: ignore[misc]
    yaml_implicit_resolvers: ClassVar = {
        None: [
            (_TAG + tag, re.compile(f"({words})$", re.I))
            for tag, words in (("bool", "true|false"), ("null", "null|~|"), ("merge", "<<"))
        ]
    }

    def mapping(self, node: yaml.MappingNode) -> dict[Any, Any]:
        """Build a mapping. Its own keys may override merged ones, but not each other."""
        own = [pair for pair in node.value if pair[0].tag != _TAG + "merge"]
        merged: dict[Any, Any] = self.construct_mapping(node, deep=True)
        build = self.construct_object
        return merged | mark_repeats((build(key), build(value)) for key, value in own)


_Loader.add_constructor(_TAG + "map", _Loader.mapping)


def parse_yaml(text: str, name: str) -> Any:
    """Parse one document, or raise an `InputError` about the file called `name`."""
    if control := yaml.reader.Reader.NON_PRINTABLE.search(text):
        lines = text[: control.start()].split("\n")
        why = f"the control character U+{ord(control[0]):04X} is not allowed"
        raise _invalid(name, len(lines), len(lines[-1]) + 1, why)
    try:
        _check_size(text, name)
        return yaml.load(text, _Loader)
    except yaml.MarkedYAMLError as error:
        line, column = _position(error.problem_mark or error.context_mark)
        why = " ".join(filter(None, [error.context, error.problem]))
        if "nesting depth" in why:  # libyaml reads ahead, and may meet its own limit first
            raise input_error(messages.TOO_DEEP, path=name) from None
        lines = text.split("\n")
        if line > len(lines):  # libyaml ends the last line itself
            line, column = len(lines), len(lines[-1]) + 1
        raise _invalid(name, line, column, why) from None
    except (yaml.YAMLError, *_TAG_ERRORS) as error:
        raise _invalid(name, 1, 1, str(error).splitlines()[0]) from None


def _position(mark: Any) -> tuple[int, int]:
    return (mark.line + 1, mark.column + 1) if mark else (1, 1)


def _invalid(name: str, line: int, column: int, why: str) -> InputError:
    what = messages.BAD_SYNTAX.fill(format="YAML", line=line, column=column, why=why)
    return input_error(what, path=name)


class _Size:
    """How much a node holds once its aliases are expanded."""

    def __init__(self, anchor: str | None = None, is_list: bool = False, levels: int = 0) -> None:
        self.anchor, self.is_list, self.levels = anchor, is_list, levels
        self.values, self.entries = 1, 0


def _check_size(text: str, name: str) -> None:
    """Refuse a document that is too large or deep, by its events, before anything is built."""
    anchors: dict[str | None, _Size] = {}
    enclosing, total = [_Size()], 0
    for event in yaml.parse(text, _Loader):
        match event:
            case yaml.CollectionStartEvent():
                if len(enclosing) > limits.MAX_DEPTH:
                    raise input_error(messages.TOO_DEEP, path=name)
                enclosing.append(_Size(event.anchor, type(event) is yaml.SequenceStartEvent, 1))
                total += 1
                continue
            case yaml.CollectionEndEvent():
                node = enclosing.pop()
            case yaml.AliasEvent():
                if event.anchor not in anchors:
                    why = "this alias is undefined or circular"
                    raise _invalid(name, *_position(event.start_mark), why)
                node = anchors[event.anchor]
                total += node.values
            case yaml.ScalarEvent():
                if event.tag and len(event.value) > limits.MAX_TEXT:  # !!int is slow on a long one
                    why = "this tagged value is too long"
                    raise _invalid(name, *_position(event.start_mark), why)
                node, total = _Size(event.anchor), total + 1
            case _:
                continue
        anchors[node.anchor], parent = node, enclosing[-1]
        parent.values += node.values
        parent.levels = max(parent.levels, node.levels + 1)
        parent.entries += 1
        if total > limits.MAX_YAML_VALUES:
            raise input_error(messages.TOO_MANY_VALUES, path=name)
        if len(enclosing) - 1 + node.levels > limits.MAX_DEPTH:
            raise input_error(messages.TOO_DEEP, path=name)
        if parent.is_list and parent.entries > limits.MAX_ITEMS:
            raise input_error(messages.LONG_LIST, path=name)
