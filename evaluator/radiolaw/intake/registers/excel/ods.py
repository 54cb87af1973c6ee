"""Reads ods, in one pass with the standard library's ElementTree.

No workbook library does this job. calamine drops fonts, number formats, error values, merged
cells and hidden rows, and expands repeated rows before they can be counted, so that a small file
can abort the process. odfpy holds the whole document in memory, and leaves repeats and the
inheritance of styles to its caller. The tests check against calamine.
"""

import re
from collections.abc import Iterator
from xml.etree.ElementTree import Element

from radiolaw.errors import input_error
from radiolaw.intake.registers.excel import messages, number_format
from radiolaw.intake.registers.excel.budget import Budget, count_characters
from radiolaw.intake.registers.excel.dates import iso_date
from radiolaw.intake.registers.excel.marked import Marked, unusable
from radiolaw.intake.registers.excel.ods_styles import (
    OFFICE,
    STYLE_TAGS,
    TABLE,
    TEXT,
    Styles,
    shown_format,
)
from radiolaw.intake.registers.excel.package import Package, Parents, local_name
from radiolaw.intake.registers.excel.rich_text import PLAIN, Font, Run, read_runs
from radiolaw.intake.registers.excel.sheet import Merge, SheetBuilder, Tab, loaded_tab
from radiolaw.intake.registers.excel.style import CellStyle, rounded

CONTENT = "content.xml"

_CALC_TYPE = "{urn:org:documentfoundation:names:experimental:calc:xmlns:calcext:1.0}value-type"
_PATH_TO_SHEET = [f"{OFFICE}body", f"{OFFICE}spreadsheet", f"{TABLE}table"]
_CELLS = (f"{TABLE}table-cell", f"{TABLE}covered-table-cell")
_PARAGRAPHS = (f"{TEXT}p", f"{TEXT}h")
_SPACES = {f"{TEXT}s": " ", f"{TEXT}tab": "\t", f"{TEXT}line-break": "\n"}
_SHEET_CELLS = 500  # what even an empty sheet is counted as
_MOST_SPACES = 100
_MOST_COLUMNS = 16_384
# #N/A; or Err:502, in any language.
_ERROR = re.compile(r"#.*|[^\W\d]+[:：] ?\d{3}")


def tabs(package: Package) -> list[Tab]:
    styles, budget = Styles(), Budget()
    for _, element in package.elements("styles.xml", STYLE_TAGS) if "styles.xml" in package else ():
        if local_name(element.tag) in STYLE_TAGS:
            styles.add(element)
    found: list[Tab] = []
    table = None
    for parents, element in package.elements(CONTENT, {"table-row", *STYLE_TAGS}):
        path = (*parents, element)
        if local_name(element.tag) in STYLE_TAGS:
            styles.add(element)
        elif [each.tag for each in path[1:4]] == _PATH_TO_SHEET:
            table = table or _Table(path[3], styles, budget)
            if element is path[3]:
                found.append(table.finish())
                table = None
            else:
                table.add(element, parents[4:])
    if not found:
        raise input_error(messages.OTHER_ZIP)
    return found


class _Table:
    """Builds one sheet from its columns and rows, in the order in which they are written."""

    def __init__(self, table: Element, styles: Styles, budget: Budget) -> None:
        budget.spend(cells=_SHEET_CELLS)
        self._name = table.get(f"{TABLE}name", "")
        self._visible = styles.is_displayed(table.get(f"{TABLE}style-name", ""))
        self._styles = styles
        self._sheet = SheetBuilder(self._name, budget)
        self._column_styles: list[str] = []
        self._row = 0

    def finish(self) -> Tab:
        return loaded_tab(self._name, self._visible, self._sheet.finish())

    def add(self, element: Element, groups: Parents) -> None:
        if not all(group.tag.startswith(f"{TABLE}table-") for group in groups):
            return  # a table in a drawing
        if element.tag == f"{TABLE}table-column":
            room = _MOST_COLUMNS - len(self._column_styles)
            count = min(_count(element, "columns-repeated"), room)
            self._column_styles += [element.get(f"{TABLE}default-cell-style-name", "")] * count
        elif element.tag == f"{TABLE}table-row":
            hidden = element.get(f"{TABLE}visibility", "visible") != "visible" or any(
                group.get(f"{TABLE}display") == "false" for group in groups
            )
            repeats = _count(element, "rows-repeated")
            self._sheet.add_row(self._row, self._cells(element, repeats), hidden, repeats)
            self._row += repeats

    def _cells(self, row: Element, repeats: int) -> list[object]:
        cells: list[object] = []
        columns, copies = range(0), Budget()
        row_style = row.get(f"{TABLE}default-cell-style-name")
        for cell in row:
            if cell.tag not in _CELLS:
                continue
            columns = range(columns.stop, columns.stop + _count(cell, "columns-repeated"))
            self._add_merges(cell, columns.start, repeats)
            if not len(cell) and not any(key.endswith(("value", "formula")) for key in cell.attrib):
                continue
            self._sheet.grow(self._row + repeats, columns.stop)
            cells += [""] * (columns.start - len(cells))
            own_style = cell.get(f"{TABLE}style-name") or row_style
            by_style: dict[str, object] = {}
            for column in columns:
                name = own_style or "".join(self._column_styles[column : column + 1]) or "Default"
                if name not in by_style:
                    by_style[name] = self._value(cell, self._styles.cell(name))
                    copies.spend(characters=count_characters([by_style[name]]))
                cells.append(by_style[name])
        return cells

    def _add_merges(self, cell: Element, column: int, repeats: int) -> None:
        height, width = _count(cell, "rows-spanned"), _count(cell, "columns-spanned")
        if height > 1 or width > 1:
            for top in range(self._row, self._row + repeats, height):
                self._sheet.add_merge(
                    Merge(range(top, top + height), range(column, column + width))
                )

    def _value(self, cell: Element, style: CellStyle) -> object:
        kind, formula = cell.get(f"{OFFICE}value-type"), cell.get(f"{TABLE}formula")
        paragraphs = [child for child in cell if child.tag in _PARAGRAPHS]
        runs = [run for each in paragraphs for run in self._runs(each, style.font)][1:]
        shown = "".join(text for text, _ in runs)
        if "error" in (kind, cell.get(_CALC_TYPE)) or (formula and _ERROR.fullmatch(shown.strip())):
            return unusable(shown.strip() or "#N/A", messages.ERROR_CELL)
        if formula and not kind and not paragraphs:
            return unusable(formula.removeprefix("of:"), messages.UNCALCULATED)
        value = _stored(cell)
        fonts = {font for text, font in runs if text.strip()} or {style.font}
        if len(fonts) > 1:
            if value is None or isinstance(value, str):
                return style.read_rich(runs)
            # Other programs can put a footnote or a struck-out figure beside a stored number.
            shown = read_runs(runs)
            if isinstance(shown, Marked) and shown.problem:
                return shown
        font = fonts.pop() if len(fonts) == 1 else PLAIN
        found = style.number_format
        if not found and isinstance(value, int | float) and not isinstance(value, bool):
            code = "0%" if kind == "percentage" else shown_format(value, shown)
            found = number_format.parse(code)
        return CellStyle(found, font).read(shown if value is None else value)

    def _runs(self, element: Element, around: Font) -> Iterator[Run]:
        """Yield the text of a paragraph after a line break, or the text of a span within one."""
        is_paragraph = element.tag in _PARAGRAPHS
        name = element.get(f"{TEXT}style-name")
        family = "paragraph" if is_paragraph else "text"
        font = self._styles.font(family, name, around) if name else around
        if is_paragraph:
            yield "\n", PLAIN
        yield element.text or "", font
        for child in element:
            if child.tag in _SPACES:
                yield _SPACES[child.tag] * min(int(child.get(f"{TEXT}c", 1)), _MOST_SPACES), font
            # The words of a comment, a drawing or a phonetic guide are not the cell's.
            elif child.tag.startswith(TEXT) and child.tag != f"{TEXT}ruby-text":
                yield from self._runs(child, font)
            yield child.tail or "", font


def _stored(cell: Element) -> object:
    """Return the value that a cell keeps apart from the text that it shows, or None."""
    if (text := cell.get(f"{OFFICE}value")) is not None:
        return rounded(float(text))
    if text := cell.get(f"{OFFICE}date-value") or cell.get(f"{OFFICE}time-value"):
        return iso_date(text)
    if text := cell.get(f"{OFFICE}boolean-value"):
        return text.casefold() in ("true", "1")
    return cell.get(f"{OFFICE}string-value")


def _count(element: Element, what: str) -> int:
    written = element.get(f"{TABLE}number-{what}")
    return max(1, int(written)) if written else 1
