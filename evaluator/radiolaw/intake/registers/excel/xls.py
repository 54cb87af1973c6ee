"""Reads xls with xlrd, which gives its fonts, number formats, error cells and hidden rows."""

import io
from collections.abc import Iterator
from itertools import pairwise
from typing import Any, BinaryIO

import xlrd  # type: ignore[import-untyped]

from radiolaw.errors import input_error
from radiolaw.intake import limits
from radiolaw.intake.registers.excel import messages, number_format
from radiolaw.intake.registers.excel.budget import Budget
from radiolaw.intake.registers.excel.marked import unusable
from radiolaw.intake.registers.excel.rich_text import PLAIN, Font, Run, Script
from radiolaw.intake.registers.excel.sheet import Merge, Sheet, SheetBuilder, Tab, loaded_tab
from radiolaw.intake.registers.excel.style import UNSTYLED, CellStyle, rounded

_SCRIPTS: dict[int, Script] = {1: "superscript", 2: "subscript"}


def tabs(file: BinaryIO) -> list[Tab]:
    if file.seek(0, io.SEEK_END) > limits.WORKBOOK_UNPACKED_BYTES:
        raise input_error(messages.LARGE_WORKBOOK.fill(limit=limits.WORKBOOK_UNPACKED_BYTES))
    file.seek(0)
    with xlrd.open_workbook(
        file_contents=file.read(),
        formatting_info=True,
        ragged_rows=True,
        on_demand=True,
        logfile=io.StringIO(),
    ) as book:
        reader = _Reader(book)
        found = []
        for at, sheet in enumerate(book):
            found.append(loaded_tab(sheet.name, sheet.visibility == 0, reader.read(sheet)))
            book.unload_sheet(at)
        return found


class _Reader:
    def __init__(self, book: Any) -> None:
        self._budget = Budget()
        self._fonts = {
            at: Font(bool(font.struck_out), _SCRIPTS.get(font.escapement, ""))
            for at, font in enumerate(book.font_list)
        }
        # xlrd's own guess at which formats are dates takes `0 dBm` for one.
        codes = {
            key: entry.format_str for key, entry in book.format_map.items() if entry.format_str
        }
        codes = number_format.BUILT_IN | codes
        self._styles = {
            at: CellStyle(
                number_format.parse(codes.get(style.format_key, ""), bool(book.datemode)),
                self._fonts.get(style.font_index, PLAIN),
            )
            for at, style in enumerate(book.xf_list)
        }

    def read(self, sheet: Any) -> Sheet:
        builder = SheetBuilder(sheet.name, self._budget)
        for row in range(sheet.nrows):
            cells = [
                "" if value == "" else self._value(sheet, row, column)
                for column, value in enumerate(sheet.row_values(row))
            ]
            info = sheet.rowinfo_map.get(row)
            builder.add_row(row, cells, hidden=bool(info and (info.hidden or not info.height)))
        for top, bottom, left, right in sheet.merged_cells:
            builder.add_merge(Merge(range(top, bottom), range(left, right)))
        return builder.finish()

    def _value(self, sheet: Any, row: int, column: int) -> object:
        cell = sheet.cell(row, column)
        style = self._styles.get(cell.xf_index, UNSTYLED)
        if cell.ctype == xlrd.XL_CELL_ERROR:
            return unusable(xlrd.error_text_from_code.get(cell.value, "#N/A"), messages.ERROR_CELL)
        if cell.ctype == xlrd.XL_CELL_BOOLEAN:
            return style.read(bool(cell.value))
        if cell.ctype != xlrd.XL_CELL_TEXT:
            return style.read(rounded(float(cell.value)))
        if changes := sheet.rich_text_runlist_map.get((row, column)):
            return style.read_rich(self._runs(cell.value, style.font, changes))
        return style.read(cell.value)

    def _runs(self, text: str, first: Font, changes: list[tuple[int, int]]) -> Iterator[Run]:
        """Cut text where its font changes. The places count UTF-16 units."""
        encoded = text.encode("utf-16-le")
        fonts = [first, *(self._fonts.get(font, PLAIN) for _, font in changes)]
        places = [0, *sorted(2 * place for place, _ in changes), len(encoded)]
        for font, (start, end) in zip(fonts, pairwise(places), strict=True):
            yield encoded[start:end].decode("utf-16-le", "replace"), font
