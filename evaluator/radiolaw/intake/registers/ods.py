"""ods: calamine gives the values, and a pass over the XML gives what it leaves out."""

from functools import partial
from itertools import product
from typing import BinaryIO
from zipfile import ZipFile

from python_calamine import CalamineWorkbook, SheetVisibleEnum

from radiolaw.intake.registers.package import scan
from radiolaw.intake.registers.sheet import ERROR_CELL, UNCALCULATED, Grid, Marks, Tab, Unusable

_CELLS = ("table:table-cell", "table:covered-table-cell")


def tabs(file: BinaryIO, package: ZipFile) -> list[Tab]:
    cells = _Cells()
    scan(package, "content.xml", cells.start, cells.end, cells.text)
    file.seek(0)
    workbook = CalamineWorkbook.from_filelike(file)

    def load(name: str) -> Grid:
        return cells.sheets[name].apply(workbook.get_sheet_by_name(name).to_python(False))

    return [
        Tab(one.name, one.visible == SheetVisibleEnum.Visible, partial(load, one.name))
        for one in workbook.sheets_metadata
    ]


class _Cells:
    """A row or a cell can stand for many alike, so a small file can be a very large sheet."""

    def __init__(self) -> None:
        self.sheets: dict[str, Marks] = {}
        self._marks = Marks("")
        self._rows = self._columns = range(0)
        self._cell: dict[str, str] = {}
        self._shown = ""
        self._has_paragraph = False

    def start(self, tag: str, attributes: dict[str, str]) -> None:
        if tag in _CELLS:
            self._columns = _next(self._columns, attributes.get("table:number-columns-repeated"))
            self._cell, self._shown, self._has_paragraph = attributes, "", False
        elif tag == "text:p":
            self._has_paragraph = True
        elif tag == "table:table-row":
            self._rows = _next(self._rows, attributes.get("table:number-rows-repeated"))
            self._columns = range(0)
        elif tag == "table:table":
            name = attributes["table:name"]
            self._marks = self.sheets[name] = Marks(name)
            self._rows = range(0)

    def text(self, text: str) -> None:
        self._shown = self._shown or text.strip()

    def end(self, tag: str) -> None:
        if tag not in _CELLS:
            return
        cell, marks = self._cell, self._marks
        kind, formula = cell.get("office:value-type"), cell.get("table:formula")
        if not (kind or formula or "office:value" in cell):
            return
        marks.reach(self._rows.stop, self._columns.stop)
        places = list(product(self._rows, self._columns))
        if cell.get("calcext:value-type") == "error" or (formula and self._shown[:1] == "#"):
            marks.unusable |= dict.fromkeys(places, Unusable(self._shown, ERROR_CELL))
        elif formula and not kind and not self._has_paragraph:
            shown = formula.removeprefix("of:")
            marks.unusable |= dict.fromkeys(places, Unusable(shown, UNCALCULATED))
        elif kind == "percentage":
            marks.percents += places
        if (rows := int(cell.get("table:number-rows-spanned", 1))) > 1:
            marks.merges += [(place, rows) for place in places]


def _next(last: range, repeated: str | None) -> range:
    return range(last.stop, last.stop + max(1, int(repeated or 1)))
