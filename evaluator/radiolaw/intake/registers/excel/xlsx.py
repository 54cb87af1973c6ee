"""Reads xlsx, in one pass over each sheet with the standard library's ElementTree.

No workbook library does this job. calamine drops fonts, number formats, error values and hidden
rows, looks for parts under fixed names, and copies a shared string into every cell that uses it,
so that a small file can abort the process. openpyxl is several times slower, and gives merged
cells and hidden rows only with the whole workbook in memory. The tests check against calamine.
"""

from collections.abc import Iterator
from functools import cache, cached_property, lru_cache, partial
from typing import Any
from xml.etree.ElementTree import Element

from radiolaw.errors import input_error
from radiolaw.intake.registers.excel import messages
from radiolaw.intake.registers.excel.budget import ITEM_CELLS, Budget, count_characters
from radiolaw.intake.registers.excel.dates import iso_date
from radiolaw.intake.registers.excel.marked import unusable
from radiolaw.intake.registers.excel.package import Package, local_name
from radiolaw.intake.registers.excel.sheet import Merge, Sheet, SheetBuilder, Tab, has_values
from radiolaw.intake.registers.excel.style import UNSTYLED, CellStyle, rounded
from radiolaw.intake.registers.excel.xlsx_styles import (
    TRUE,
    RichText,
    read_string,
    read_styles,
    unescaped,
)

_DIGITS = "0123456789"
_Row = tuple[int, list[Any], bool]  # its place, its cells and whether it is hidden


def workbook_part(package: Package) -> str | None:
    """Find the part that lists the sheets, if this is an xlsx package."""
    linked = [part for kind, part in package.relationships("").values() if kind == "officeDocument"]
    parts = [*linked, "xl/workbook.xml"]
    return next((part for part in parts if part in package and not part.endswith(".bin")), None)


def tabs(package: Package, part: str) -> list[Tab]:
    book = _Workbook(package, part)
    return [
        Tab(name, visible, cache(partial(book.load, name, part)), partial(book.has_data, part))
        for part, (name, visible) in book.sheets.items()
    ]


class _Workbook:
    def __init__(self, package: Package, part: str) -> None:
        self._package = package
        self._budget = Budget()
        self._from_1904 = self._is_stale = False
        self.sheets: dict[str, tuple[str, bool]] = {}
        links = package.relationships(part)
        usual = {"styles": "xl/styles.xml", "sharedStrings": "xl/sharedStrings.xml"}
        self._parts = {
            kind: name for kind, name in [*usual.items(), *links.values()] if name in package
        }
        for parents, element in package.elements(part):
            tag = local_name(element.tag)
            found = {local_name(key): value for key, value in element.items()}
            if not parents and tag != "workbook":
                raise input_error(messages.OTHER_ZIP)
            if tag == "sheet" and (link := links[found["id"]]).kind == "worksheet":
                if link.part in self.sheets:
                    raise ValueError(f"{link.part} is two sheets")
                self.sheets[link.part] = found["name"], found.get("state", "visible") == "visible"
            elif tag == "workbookPr" and len(parents) == 1:
                self._from_1904 = found.get("date1904") in TRUE
            elif tag == "calcPr":
                # Programs that cannot calculate save 0 for a formula, and ask Excel to do it.
                self._is_stale = found.get("fullCalcOnLoad") in TRUE

    @cached_property
    def _styles(self) -> dict[str, CellStyle]:
        part = self._parts.get("styles")
        return read_styles(self._package, part, self._from_1904) if part else {}

    @cached_property
    def _strings(self) -> list[str | RichText]:
        strings, budget = [], Budget()
        part = self._parts.get("sharedStrings")
        for _, item in self._package.elements(part, whole={"si"}) if part else ():
            if local_name(item.tag) == "si":
                strings.append(string := read_string(item))
                if isinstance(string, str):
                    budget.spend(0, 1, len(string))
                else:
                    size = sum(len(text) for text, _ in string)
                    budget.spend(0, 1 + ITEM_CELLS * len(string), size)
        return strings

    def has_data(self, part: str) -> bool:
        return any(
            not isinstance(item, Merge) and has_values(item[1]) for item in self._items(part)
        )

    def load(self, name: str, part: str) -> Sheet:
        sheet = SheetBuilder(name, self._budget)
        for item in self._items(part):
            if isinstance(item, Merge):
                sheet.add_merge(item)
            else:
                sheet.add_row(*item)
        return sheet.finish()

    def _items(self, part: str) -> Iterator[_Row | Merge]:
        number = 0
        for parents, element in self._package.elements(part, whole={"row"}):
            tag = local_name(element.tag)
            if tag == "row" and local_name(parents[-1].tag) == "sheetData":
                written = element.get("r") or _first_reference(element) or str(number + 1)
                number = int(written)
                hidden = element.get("hidden") in TRUE or element.get("ht") in ("0", "0.0")
                yield number - 1, self._cells(element, written), hidden
            elif tag == "mergeCell":
                first, _, last = element.attrib["ref"].partition(":")
                (top, left), (bottom, right) = _place(first), _place(last or first)
                yield Merge(range(top, bottom + 1), range(left, right + 1))

    def _cells(self, row: Element, number: str) -> list[Any]:
        """Read a row. Most cells are a number or a shared string, so those are tried first."""
        styles, strings = self._styles, self._strings
        cell_tag, value_tag, string_tag = _tags(row.tag)
        cells: list[Any] = []
        column, width = -1, 0
        # One row can name a long rich text thousands of times, each of which makes a copy.
        copies = None
        value: object
        for cell in row.findall(cell_tag):
            reference = cell.get("r")
            column = _column(reference.removesuffix(number)) if reference else column + 1
            if not len(cell):
                continue
            kind, first = cell.get("t", "n"), cell[0]
            text = first.text if first.tag == value_tag else None
            if text and kind == "n":
                value = _number(text)
            elif text and kind == "s":
                value = strings[int(text)]
            elif first.tag == string_tag:
                value = read_string(first)
            else:
                value = self._other_value(cell, kind)
            if type(value) is tuple or (styles and cell.get("s", "0") in styles):
                value = _styled(value, styles.get(cell.get("s", "0"), UNSTYLED))
                if isinstance(value, str):
                    copies = copies or Budget()
                    copies.spend(characters=count_characters([value]))
            if column == width:
                cells.append(value)
                width += 1
            else:
                cells += [""] * (column + 1 - width)
                cells[column], width = value, len(cells)
        return cells

    def _other_value(self, cell: Element, kind: str) -> object:
        """Read a formula, or a value that is neither a number nor a string."""
        parts = {local_name(child.tag): child for child in cell}
        if "is" in parts:
            return read_string(parts["is"])
        text = (parts["v"].text or "") if "v" in parts else None
        if kind == "e":
            return unusable(text or "#N/A", messages.ERROR_CELL)
        is_number = kind == "n"
        is_saved = text is not None if kind == "str" else bool(text)
        if "f" in parts and (not is_saved or (self._is_stale and is_number and text == "0")):
            return unusable(f"={parts['f'].text or ''}", messages.UNCALCULATED)
        if not text:
            return ""
        if kind == "s":
            return self._strings[int(text)]
        if kind == "b":
            return text in TRUE
        if kind == "d":
            return iso_date(text)
        return _number(text) if is_number else unescaped(text)


@lru_cache(maxsize=4096)
def _number(text: str) -> int | float | str:
    try:
        number = float(text)
    except ValueError:
        return text
    return rounded(number) if len(text) > 15 or number.is_integer() else number


def _styled(value: Any, style: CellStyle) -> object:
    if type(value) is not tuple:
        return style.read(value)
    return style.read_rich((text, font or style.font) for text, font in value)


@lru_cache(maxsize=4)
def _tags(row_tag: str) -> tuple[str, str, str]:
    """Name a cell and its contents in a row's namespace, which differs in strict workbooks."""
    namespace = row_tag.removesuffix("row")
    return f"{namespace}c", f"{namespace}v", f"{namespace}is"


@cache
def _column(letters: str) -> int:
    if not (letters.isascii() and letters.isalpha() and len(letters) <= 3):
        raise ValueError(f"column {letters[:20]!r}")
    number = 0
    for letter in letters.upper():
        number = number * 26 + ord(letter) - 64
    return number - 1


def _first_reference(row: Element) -> str | None:
    """Find the number of a row that does not give it, from its cells."""
    return next((str(_place(cell.attrib["r"])[0] + 1) for cell in row if cell.get("r")), None)


def _place(reference: str) -> tuple[int, int]:
    letters = reference.rstrip(_DIGITS)
    return int(reference[len(letters) :]) - 1, _column(letters)
