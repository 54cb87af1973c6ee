"""Reads the cell styles and the rich text of an xlsx workbook."""

import re
from xml.etree.ElementTree import Element

from radiolaw.intake.registers.excel import number_format
from radiolaw.intake.registers.excel.budget import ITEM_CELLS, Budget
from radiolaw.intake.registers.excel.package import Package, local_name
from radiolaw.intake.registers.excel.rich_text import PLAIN, Font, Script
from radiolaw.intake.registers.excel.style import UNSTYLED, CellStyle

RichText = tuple[tuple[str, Font | None], ...]
"""Runs of text. One with no font of its own has its cell's."""

TRUE = ("1", "true")
_SCRIPTS: dict[str | None, Script] = {"superscript": "superscript", "subscript": "subscript"}
_ESCAPE = re.compile(r"_x(?![Dd][89A-Fa-f])([0-9A-Fa-f]{4})_")


def read_styles(package: Package, part: str, from_1904: bool) -> dict[str, CellStyle]:
    """Find the styles that say something about a value, by their number."""
    codes = dict(number_format.BUILT_IN)
    fonts: list[Font] = []
    styles: list[tuple[int, int]] = []
    budget = Budget()
    for parents, element in package.elements(part, whole={"font"}):
        budget.spend(cells=ITEM_CELLS)
        place = [local_name(each.tag) for each in (*parents[-1:], element)]
        if place == ["numFmts", "numFmt"]:
            codes[int(element.attrib["numFmtId"])] = element.get("formatCode", "")
        elif place == ["fonts", "font"]:
            fonts.append(_font(element))
        elif place == ["cellXfs", "xf"]:
            styles.append((int(element.get("numFmtId", 0)), int(element.get("fontId", 0))))
    formats = {key: number_format.parse(code, from_1904) for key, code in codes.items()}
    found = (
        CellStyle(formats.get(code), fonts[font] if font < len(fonts) else PLAIN)
        for code, font in styles
    )
    return {str(at): style for at, style in enumerate(found) if style != UNSTYLED}


def read_string(item: Element) -> str | RichText:
    """Read a shared or an inline string. A phonetic guide (rPh) is no part of it."""
    if len(item) == 1 and local_name(item[0].tag) == "t":
        return unescaped(item[0].text or "")
    runs: list[tuple[str, Font | None]] = []
    for child in item:
        if local_name(child.tag) == "t":
            runs.append((unescaped(child.text or ""), None))
        elif local_name(child.tag) == "r":
            font = child.find("{*}rPr")
            text = unescaped(child.findtext("{*}t", ""))
            runs.append((text, None if font is None else _font(font)))
    return tuple(runs)


def unescaped(text: str) -> str:
    """Restore the characters that XML cannot hold, such as _x000D_."""
    return _ESCAPE.sub(lambda code: chr(int(code[1], 16)), text) if "_x" in text else text


def _font(properties: Element) -> Font:
    found = {local_name(child.tag): child.get("val", "true") for child in properties}
    return Font(found.get("strike") in TRUE, _SCRIPTS.get(found.get("vertAlign"), ""))
