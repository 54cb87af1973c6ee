"""Reads a register of one object a case: JSON Lines as a stream, or JSON whole."""

import json
import re
from collections.abc import Iterable, Iterator
from itertools import islice
from typing import Any

from radiolaw.errors import input_error
from radiolaw.intake import documents, limits
from radiolaw.intake.messages import BAD_SYNTAX
from radiolaw.intake.registers import json_keys, messages, remarks
from radiolaw.intake.registers.register import IsFact, Register, RegisterRow
from radiolaw.intake.registers.text import TextFile
from radiolaw.text.localized import Localized

_OPENING = re.compile(r'\{\s*["}]|\[\s*[{\[\]]')
_WHOLE_LINE = re.compile(r"^\{.*\}[ \t]*\r?$", re.M)
_SECOND_OBJECT = re.compile(r"[\r\n]\{")


def is_json(start: str, suffix: str) -> bool:
    if _OPENING.match(start):
        return True
    return suffix in (".json", ".jsonl", ".ndjson") and (
        start.startswith(("{", "[")) or bool(_WHOLE_LINE.search(start))
    )


def read(text: TextFile, rows_key: str | None, is_fact: IsFact) -> Register:
    """Read the rows, which may be a list under a key of the file's only object."""
    is_lines = _is_lines(text.start)
    if is_lines and not _is_one_line(text):
        if rows_key is not None:
            raise input_error(messages.KEY_IN_LINES)
        return _streamed(text, is_fact, [])
    if text.size > limits.REGISTER_JSON_BYTES:
        raise input_error(messages.LARGE_JSON.fill(limit=limits.REGISTER_JSON_BYTES))
    data, problem = _parse(text.lines(limited=False).read(), 1)
    if problem and (not is_lines or rows_key is not None):
        raise input_error(problem)
    found, reading = json_keys.find_rows(data, rows_key, is_fact)
    if found is None and is_lines:
        return _streamed(text, is_fact, reading)
    cases = found if found is not None else data if isinstance(data, list) else [data]
    done = 0

    def rows() -> Iterator[RegisterRow]:
        nonlocal done
        for done, case in enumerate(cases, 1):
            if documents.is_too_deep(case):
                yield RegisterRow(done, [""], messages.TOO_DEEP)
            elif isinstance(case, dict):
                yield _row(done, case, is_fact)
            else:
                yield RegisterRow(done, [str(case)], messages.NOT_OBJECT)

    reading = [messages.JSON, *reading, text.reading(), messages.DECIMAL_POINT]
    return Register((), False, rows(), lambda: done / max(len(cases), 1), reading, len(cases))


def _streamed(text: TextFile, is_fact: IsFact, reading: list[Localized]) -> Register:
    size = sum(not line.isspace() for line in text.lines())
    reading = [messages.JSON_LINES, *reading, text.reading(), messages.DECIMAL_POINT]
    return Register((), False, _lines(text.lines(), is_fact), text.progress, reading, size)


def _is_one_line(text: TextFile) -> bool:
    if text.size > limits.REGISTER_JSON_BYTES:
        return False
    filled = (line for line in text.lines(limited=False) if not line.isspace())
    return len(list(islice(filled, 2))) == 1


def _row(number: int, case: dict[str, Any], is_fact: IsFact) -> RegisterRow:
    """Make the row of an object, which is skipped if it is a total or a note."""
    cells = ["" if cell is None else cell for cell in case.values()]
    if not any(type(cell) is str and remarks.may_be_label(cell) for cell in cells[:2]):
        return RegisterRow(number, case)
    facts = [at for at, key in enumerate(case) if is_fact(key)]
    return RegisterRow(number, case, None, remarks.why_skipped(cells, facts))


def _is_lines(start: str) -> bool:
    """Tell JSON Lines from one document: a list, or an object that outlasts its first line."""
    first, *rest = islice(filter(None, map(str.strip, re.split("[\r\n]", start))), 2)
    if first.startswith("["):
        return first[-1] not in "[{},:" and any(line.startswith("{") for line in rest)
    return first != "{" and (first.endswith("}") or bool(_SECOND_OBJECT.search(start)))


def _parse(text: str, line: int) -> tuple[Any, Localized | None]:
    try:
        return documents.parse_json(text), None
    except json.JSONDecodeError as error:
        at = {"line": line + error.lineno - 1, "column": error.colno}
        return None, BAD_SYNTAX.fill(format="JSON", why=error.msg, **at)
    except RecursionError:
        return None, messages.TOO_DEEP


def _lines(lines: Iterable[str], is_fact: IsFact) -> Iterator[RegisterRow]:
    for number, line in enumerate(lines, 1):
        if line.isspace():
            continue
        line = line.rstrip().removeprefix("\ufeff")
        case, problem = _parse(line, number)
        if line.count("[") + line.count("{") > limits.MAX_DEPTH and documents.is_too_deep(case):
            yield RegisterRow(number, [line], messages.TOO_DEEP)
        elif isinstance(case, dict):
            yield _row(number, case, is_fact)
        else:
            yield RegisterRow(number, [line], problem or messages.NOT_OBJECT)
