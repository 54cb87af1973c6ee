"""A LaTeX formula as MathML that can hold nothing but mathematics."""

import re
from html import escape
from xml.etree.ElementTree import Element

# fmt: off
_ELEMENTS = {
    "mrow", "mi", "mn", "mo", "mtext", "mspace", "mstyle", "mfrac", "msqrt", "mroot", "msub",
    "msup", "msubsup", "munder", "mover", "munderover", "mtable", "mtr", "mtd",
}
_ATTRIBUTES = {
    "accent", "columnalign", "displaystyle", "fence", "form", "linethickness", "lspace",
    "mathvariant", "maxsize", "minsize", "movablelimits", "rspace", "scriptlevel", "separator",
    "stretchy", "width",
}
# fmt: on
_REFERENCE = re.compile(r"&#x([0-9A-Fa-f]{1,5});")


def mathml(latex: str, *, block: bool = False) -> str | None:
    """None if the formula cannot be read, or asks for more than mathematics, such as a link."""
    from latex2mathml.converter import convert_to_element

    unescaped = re.sub(r"\\.", "", latex)
    if unescaped.count("{") != unescaped.count("}"):  # the converter would guess
        return None
    try:
        inner = "".join(map(_written, convert_to_element(latex)))
    except Exception:  # the converter's errors have no common root
        return None
    return f'<math display="{"block" if block else "inline"}">{inner}</math>'


def _written(element: Element) -> str:
    """The converter's own writer leaves the text of a formula unescaped, so it is not used."""
    if element.tag not in _ELEMENTS or not _ATTRIBUTES.issuperset(element.attrib):
        raise ValueError(element.tag)
    attributes = "".join(f' {name}="{escape(value)}"' for name, value in element.attrib.items())
    text = _REFERENCE.sub(lambda found: chr(int(found[1], 16)), element.text or "")
    if element.tag != "mtext" and re.match(r"\\[A-Za-z]", text):  # an unknown command
        raise ValueError(text)
    inner = escape(text) + "".join(map(_written, element))
    return f"<{element.tag}{attributes}>{inner}</{element.tag}>"
