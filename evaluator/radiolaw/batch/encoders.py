"""Finished rows as CSV, as JSON Lines, or as the cells of a workbook."""

import datetime
import json
import math
import re
from collections.abc import Iterable, Sequence
from typing import Any

from radiolaw.batch.cells import FORMULA_SIGNS

_QUOTED = ',"\r\n'
_TO_QUOTE = re.compile(f"[{_QUOTED}]")
_FORMULA = re.compile(f"\0[{re.escape(''.join(FORMULA_SIGNS))}]")


def finite(cell: Any) -> Any:
    return str(cell) if type(cell) is float and not math.isfinite(cell) else cell


def _plain(cell: Any) -> str | None:
    """What JSON has no type for. A repeated key has no one value."""
    if isinstance(cell, datetime.datetime) and cell.time() == datetime.time():
        return str(cell.date())
    return (
        str(cell) if isinstance(cell, datetime.date | datetime.time | datetime.timedelta) else None
    )


_json = json.JSONEncoder(ensure_ascii=False, default=_plain, check_circular=False).encode


def _text(cell: Any) -> Any:
    """A cell that is not text, for CSV."""
    if type(cell) is float:
        return int(cell) if cell.is_integer() and abs(cell) < 1e15 else cell
    if cell is None or isinstance(cell, int):
        return cell
    return _json(cell) if isinstance(cell, dict | list) else _plain(cell)


def _encoded(text: str) -> bytes:
    return text.encode("utf-8", "backslashreplace")  # JSON input can hold half a character


def _csv_cell(cell: Any) -> str:
    if type(cell) is not str:
        cell = _text(cell)
    elif cell[:1] in FORMULA_SIGNS:
        cell = "'" + cell
    text = "" if cell is None else str(cell)
    return '"' + text.replace('"', '""') + '"' if _TO_QUOTE.search(text) else text


def _csv_column(cells: Sequence[Any]) -> Iterable[str]:
    """Most columns need no quotes, and most others repeat a few texts."""
    kinds = set(map(type, cells))
    if kinds != {str}:
        return map(str if kinds == {int} else _csv_cell, cells)
    joined = "\0".join(["", *cells])
    if not (any(mark in joined for mark in _QUOTED) or _FORMULA.search(joined)):
        return cells
    written = {cell: _csv_cell(cell) for cell in set(cells)}
    return map(written.__getitem__, cells)


def as_csv(lines: list[list[Any]]) -> bytes:
    """As `csv.writer` would write it, in a third of the time."""
    columns = map(_csv_column, zip(*lines, strict=True))
    return _encoded("\r\n".join([*map(",".join, zip(*columns, strict=True)), ""]))


def _as_jsonl(lines: list[Any]) -> bytes:
    text = "\n".join([*map(_json, lines), ""])
    for char in "\x85\u2028\u2029":  # some readers take these for line ends
        text = text.replace(char, f"\\u{ord(char):04x}")
    return _encoded(text)


def _as_cells(lines: list[list[Any]]) -> list[list[Any]]:
    def kept(cell: Any) -> Any:
        if isinstance(cell, datetime.date) and cell.year > 1900:
            return cell
        return finite(cell) if isinstance(cell, str | int | float) else _text(cell)

    return [[cell if type(cell) is str else kept(cell) for cell in line] for line in lines]


ENCODERS: dict[str, Any] = {"csv": as_csv, "jsonl": _as_jsonl, "xlsx": _as_cells}
