"""Reads the styles of an ods workbook: fonts, hidden sheets, and number formats as Excel codes."""

import math
import re
from typing import Any
from xml.etree.ElementTree import Element

from radiolaw.intake.registers.excel import number_format
from radiolaw.intake.registers.excel.budget import ITEM_CELLS, Budget
from radiolaw.intake.registers.excel.package import local_name
from radiolaw.intake.registers.excel.rich_text import PLAIN, Font
from radiolaw.intake.registers.excel.style import CellStyle

OFFICE, TABLE, TEXT, _STYLE, _NUMBER = (
    f"{{urn:oasis:names:tc:opendocument:xmlns:{name}:1.0}}"
    for name in ("office", "table", "text", "style", "datastyle")
)
STYLE_TAGS = frozenset(
    ["style", "number-style", "percentage-style", "currency-style", "text-style"]
)

_DEEPEST_INHERITANCE = 32
_FIGURES = {"number": "0", "scientific-number": "0", "fraction": "0", "text-content": "@"}
_SHOWN = re.compile(r"(\D*?)[-−]?(\d(?:[\d,.]*\d)?)([Ee][-+]?\d{1,3})?(.*)", re.S)
_WORD = re.compile(r"[^\W\d]|[%‰]")


class Styles:
    """The styles met so far. A later one replaces an earlier one of the same name."""

    def __init__(self) -> None:
        self._properties: dict[tuple[str, str], dict[str, Any]] = {}
        self._codes: dict[str, tuple[str, list[tuple[str, str]]]] = {}
        self._resolved: dict[tuple[str, str], dict[str, Any]] = {}
        self._cells: dict[str, CellStyle] = {}
        self._budget = Budget()

    def add(self, style: Element) -> None:
        self._budget.spend(cells=ITEM_CELLS * (1 + len(style)))
        name = style.get(f"{_STYLE}name", "")
        if style.tag == f"{_STYLE}style":
            self._properties[style.get(f"{_STYLE}family", ""), name] = _properties(style)
        else:
            maps = [
                (each.get(f"{_STYLE}condition", ""), each.get(f"{_STYLE}apply-style-name", ""))
                for each in style.findall(f"{_STYLE}map")
            ]
            self._codes[name] = _section(style), maps

    def cell(self, name: str) -> CellStyle:
        if name not in self._cells:
            code = self._code(self._inherited("table-cell", name).get("format", ""))
            font = self.font("table-cell", name, PLAIN)
            self._cells[name] = CellStyle(number_format.parse(code), font)
        return self._cells[name]

    def font(self, family: str, name: str, around: Font) -> Font:
        """Find the font of text in this style, within text whose font is `around`."""
        found = self._inherited(family, name)
        return Font(found.get("struck", around.struck), found.get("script", around.script))

    def is_displayed(self, table_style: str) -> bool:
        return bool(self._inherited("table", table_style).get("display") != "false")

    def _inherited(self, family: str, name: str) -> dict[str, Any]:
        if (family, name) not in self._properties:
            return {}
        if (family, name) not in self._resolved:
            found: dict[str, Any] = {}
            ancestor = name
            for _ in range(_DEEPEST_INHERITANCE):
                own = self._properties.get((family, ancestor), {})
                found, ancestor = own | found, own.get("parent", "")
            self._resolved[family, name] = found
        return self._resolved[family, name]

    def _code(self, name: str) -> str:
        """Write a number style, with those that it chooses among, as one Excel code."""
        own, maps = self._codes.get(name, ("", []))
        sections = [
            f"[{condition.replace(' ', '').removeprefix('value()').replace('!=', '<>')}]"
            + self._codes.get(other, ("", []))[0]
            for condition, other in maps[:3]
        ]
        return ";".join([*sections, own])


def shown_format(number: float, shown: str) -> str:
    """Infer a format code from the text saved beside a number, if that text has words."""
    found = _SHOWN.fullmatch(shown.strip())
    if not found or not _WORD.search(found[1] + found[4]):
        return ""
    before, figure, exponent, after = found.groups("")
    for point, group in (".,", ",."):
        whole, _, decimals = figure.replace(group, "").partition(point)
        if point in decimals:
            continue
        size = float(f"{whole}.{decimals}{exponent}")
        step = float(f"1{exponent}") * 10.0 ** -len(decimals)
        if after.strip() == "%" and abs(abs(number) * 100 - size) < step:
            return "0%"
        for commas in range(4):
            if abs(abs(number) / 1000**commas - size) < step:
                return f"{_quoted(before)}0{',' * commas}{_quoted(after)}"
    # The text is not this number at any scale, so nothing can be made of its words.
    return f"{_quoted(before)}0{_quoted(after + ' ?')}"


def _properties(style: Element) -> dict[str, Any]:
    found: dict[str, Any] = {
        "parent": style.get(f"{_STYLE}parent-style-name"),
        "format": style.get(f"{_STYLE}data-style-name"),
    }
    for table in style.findall(f"{_STYLE}table-properties"):
        found["display"] = table.get(f"{TABLE}display")
    for text in style.findall(f"{_STYLE}text-properties"):
        lines = [text.get(f"{_STYLE}text-line-through-{part}") for part in ("style", "type")]
        if any(lines):
            found["struck"] = "none" not in lines
        if position := text.get(f"{_STYLE}text-position", "").split():
            height = {"super": 1, "sub": -1}.get(position[0]) or float(position[0].rstrip("%"))
            found["script"] = "superscript" if height > 0 else "subscript" if height < 0 else ""
    return {key: value for key, value in found.items() if value is not None}


def _section(style: Element) -> str:
    """Write a number style as one section of an Excel code."""
    code = ""
    for part in style:
        tag = local_name(part.tag)
        if tag in _FIGURES:
            inside = "".join(_quoted(text.text or "") + "0" for text in part)
            thousands = math.log10(float(part.get(f"{_NUMBER}display-factor", 1))) / 3
            # A factor that commas cannot write makes the format one that is not understood.
            scale = "," * round(thousands) if thousands in range(5) else _quoted("×?")
            code += _FIGURES[tag] + inside + scale
        elif tag in ("text", "currency-symbol"):
            text = _quoted("".join(part.itertext()))
            is_share = local_name(style.tag) == "percentage-style"
            code += text.replace("%", '"%"', 1) if is_share else text
    return code


def _quoted(text: str) -> str:
    return '"' + text.replace('"', "″") + '"'
