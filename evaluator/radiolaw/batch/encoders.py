"""Finished rows as CSV, as JSON Lines, or as the cells of a workbook."""

import csv
import datetime
import io
import json
import math
from typing import Any

from radiolaw.batch.cells import FORMULA_SIGNS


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


def as_csv(lines: list[list[Any]]) -> bytes:
    text, signs = io.StringIO(), FORMULA_SIGNS
    for line in lines:
        for n, cell in enumerate(line):
            if type(cell) is not str:
                line[n] = _text(cell)
            elif cell and cell[0] in signs:
                line[n] = "'" + cell
    csv.writer(text).writerows(lines)
    return _encoded(text.getvalue())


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
