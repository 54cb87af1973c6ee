"""Raw rows to finished output, a chunk at a time. This is what a worker process runs."""

import csv
import datetime
import io
import json
import math
from collections import Counter
from contextlib import suppress
from typing import Any, NamedTuple

from radiolaw.batch import cells
from radiolaw.batch.columns import Columns, Plan
from radiolaw.batch.verdicts import Verdicts
from radiolaw.bundle import Bundle
from radiolaw.errors import Error
from radiolaw.intake.values import BadValueError
from radiolaw.words import Words

RawRow = tuple[int, Any, Words | None]
"""A register's `Row` as a plain tuple, which pickles faster."""


class Layout(NamedTuple):
    """`header` is None for JSON rows. `keys` then lists their keys, if the output is a table."""

    form: str
    lang: str
    header: list[str] | None
    keys: list[str]
    decimal_comma: bool


class Done(NamedTuple):
    """`output` is bytes or, for a workbook, rows of cells. `carried` is for JSON rows."""

    output: Any
    counts: Counter[str]
    carried: list[str]


class Job:
    def __init__(self, bundle: Bundle, columns: Columns, layout: Layout) -> None:
        self._bundle, self._columns, self._layout = bundle, columns, layout
        self._verdicts = Verdicts(bundle, columns.decision, layout.lang)
        header = layout.header
        self.plan = None if header is None else columns.for_header(header, layout.decimal_comma)

    def __reduce__(self) -> tuple[Any, ...]:
        return Job, (self._bundle, self._columns, self._layout)

    def __call__(self, rows: list[RawRow]) -> Done:
        form = self._layout.form
        finish = self._document if form == "jsonl" else self._line
        statuses: list[str] = []
        lines: list[Any] = []
        carried: dict[str, int] = {}
        for number, given, problem in rows:
            if self.plan:
                plan, row = self.plan, given
            else:
                plan, row = self._columns.for_row(given)
                if not (problem or plan.problems):
                    carried |= plan.carried
            status, line = finish(number, plan, row, problem, given)
            statuses.append(status)
            lines.append(line)
        return Done(_ENCODERS[form](lines), Counter(statuses), list(carried))

    def _message(self, error: Error) -> str:
        return error.message(self._layout.lang)

    def _document(
        self, number: int, plan: Plan, row: list[Any], problem: Words | None, given: Any
    ) -> tuple[str, Any]:
        try:
            found = self._bundle.decide(self._columns.decision, plan.facts(row, problem)).to_dict()
        except Error as error:
            found = {"status": "error", "message": self._message(error)}
        own = {name: _finite(row[n]) for name, n in plan.carried.items()}
        return found["status"], {"row": number, **found, "columns": own}

    def _line(
        self, number: int, plan: Plan, row: list[Any], problem: Words | None, given: Any
    ) -> tuple[str, Any]:
        try:
            result = self._bundle.decide(self._columns.decision, plan.facts(row, problem))
            status, added = result.status, self._verdicts.of(result)
        except Error as error:
            status, added = "error", self._verdicts.of_error(self._message(error))
        if self.plan is None:
            own = [given.get(key) if type(given) is dict else None for key in self._layout.keys]
        else:
            if self._layout.decimal_comma:
                self._respell(plan, row)
            own = row if len(plan.kept) == len(row) else [row[n] for n in plan.kept]
        return status, [*own, number, *added]

    def _respell(self, plan: Plan, row: list[Any]) -> None:
        """Write facts with a decimal point: read again, the output's 1,250 would be 1250."""
        catalogue, lang = self._columns.catalogue, self._layout.lang
        for n, _, _, read, found in plan.readers:
            cell, type_ = row[n], found.entry.type
            if type(cell) is str and ("," in cell or "." in cell) and type_.kind != "text":
                with suppress(BadValueError):
                    row[n] = cells.written(read(cell), type_, catalogue, lang)


def _finite(cell: Any) -> Any:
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
    text, signs = io.StringIO(), cells.FORMULA_SIGNS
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
        return _finite(cell) if isinstance(cell, str | int | float) else _text(cell)

    return [[cell if type(cell) is str else kept(cell) for cell in line] for line in lines]


_ENCODERS: dict[str, Any] = {"csv": as_csv, "jsonl": _as_jsonl, "xlsx": _as_cells}
