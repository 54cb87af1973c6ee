"""A sheet as its user sees it: merged cells, percentages, errors and uncalculated formulas."""

import re
from collections.abc import Callable
from dataclasses import dataclass, field
from decimal import Decimal
from typing import Any, NamedTuple

from radiolaw.errors import refusal
from radiolaw.intake import limits
from radiolaw.words import Words

Place = tuple[int, int]
Grid = list[list[Any]]

ERROR_CELL = Words("「{column}」是錯誤值 {cell}。", '"{column}" holds the error {cell}.')
UNCALCULATED = Words(
    "「{column}」是尚未計算的公式；請用試算表軟體開啟，重新計算後存檔。",
    '"{column}" is a formula with no saved value; open it in a spreadsheet, recalculate and save.',
)
_TOO_LARGE = Words(
    "工作表「{name}」的範圍（列數 × 欄數）超過 {limit:,} 格的上限；"
    "請刪除遠處多餘的儲存格，或另存為 CSV。",
    'The sheet "{name}" spans more than the limit of {limit:,} cells (rows × columns); '
    "delete stray cells far from the table, or save it as CSV.",
)
_LITERAL = re.compile(r'"[^"]*"|[\\_*].|\[[^\]]*\]')


class Unusable(NamedTuple):
    """A cell that shows something but has no value."""

    shown: str
    why: Words

    def __str__(self) -> str:
        return self.shown


class Tab(NamedTuple):
    name: str
    visible: bool
    load: Callable[[], Grid]


@dataclass
class Marks:
    """What a sheet's values alone do not tell. Places are (row, column), from 0."""

    name: str
    unusable: dict[Place, Unusable] = field(default_factory=dict)
    percents: list[Place] = field(default_factory=list)
    merges: list[tuple[Place, int]] = field(default_factory=list)  # first cell, and rows covered
    height: int = 0
    width: int = 0

    def reach(self, height: int, width: int) -> None:
        if height > self.height or width > self.width:
            self.height, self.width = max(self.height, height), max(self.width, width)
            self._check(self.height * self.width)

    def _check(self, cells: int) -> None:
        if cells > limits.WORKBOOK_SHEET_CELLS:
            raise refusal(_TOO_LARGE.fill(name=self.name, limit=limits.WORKBOOK_SHEET_CELLS))

    def apply(self, values: Grid) -> Grid:
        """Rows with nothing of their own stay empty, even under a merged cell."""
        self.reach(len(values), max(map(len, values), default=0))
        values += [[] for _ in range(self.height - len(values))]
        for cells in values:
            cells[:] = [_shown(cell) if type(cell) is float else cell for cell in cells]
            cells += [""] * (self.width - len(cells))
        for row, column in self.percents:
            if type(cell := values[row][column]) in (int, float):
                values[row][column] = f"{Decimal(str(cell)).scaleb(2):f}%"
        for (row, column), unusable in self.unusable.items():
            values[row][column] = unusable
        self._check(sum(min(rows, self.height) for _, rows in self.merges))
        filled = [cells.count("") < self.width for cells in values]
        for (row, column), rows in self.merges:
            if column < self.width:
                for below in range(row + 1, min(row + rows, self.height)):
                    if filled[below]:
                        values[below][column] = values[row][column]
        return values


def _shown(number: float) -> int | float:
    """A spreadsheet keeps 15 digits: 0.1 + 0.2 is 0.3 there."""
    if number.is_integer() and abs(number) < 1e15:
        return int(number)
    return float(f"{number:.15g}")


def is_percent(number_format: str) -> bool:
    return "%" in _LITERAL.sub("", number_format)
