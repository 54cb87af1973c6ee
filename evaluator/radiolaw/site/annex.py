"""A provision's official or English lines as safe HTML, with tables, formulas and note marks."""

import re
from collections.abc import Callable
from dataclasses import dataclass
from html import escape

from radiolaw.site.formulas import mathml

_MARKUP = re.compile(
    r"\$\$(?P<block>[^$]+)\$\$"
    r"|\$(?=\S)(?P<inline>[^$]+)(?<=\S)\$(?!\d)"  # not the sums in "NT$5 or NT$10"
    r'|<math(?: display="(?:block|inline)")?>(?P<math>.+?)</math>'
    r"|<sub>(?P<sub>[^<]*)</sub>|<sup>(?P<sup>[^<]*)</sup>"
)
# The "7)8)" of "100 7)8)". A bracket that something else opened is passed over.
_MARKS = re.compile(r"\([^()]*\)|(?<=\s)(?P<marks>(?:\d{1,3}\))+)(?!\S)")
_NOTE_NUMBERS = re.compile(r"\d{1,3}(, ?\d{1,3})*")
# A superscript is a power after a figure, or directly after a symbol or a bracket.
_BASE = re.compile(r"(\d\s*|[A-Za-z)\]$])$")


def words_html(
    lines: list[str],
    link: Callable[[str], str] | None = None,
    note_href: Callable[[int], str | None] | None = None,
) -> str:
    """Paragraphs or, if any line has a tab, one table in which the other lines span a row.

    `link` is given each run of text, already escaped. `note_href` gives the address of the note
    with a number, or None if there is no such note.
    """
    writer = _Writer(link or str, note_href or (lambda _: None))
    rows = [line.split("\t") for line in lines if line.strip()]
    width = max(map(len, rows), default=1)
    if width == 1:
        return "".join(f"<p>{writer.line(text)}</p>" for (text,) in rows)
    body = "".join(f"<tr>{writer.row(cells, width)}</tr>" for cells in rows)
    return f"<table><tbody>{body}</tbody></table>"


@dataclass
class _Writer:
    link: Callable[[str], str]
    note_href: Callable[[int], str | None]

    def row(self, cells: list[str], width: int) -> str:
        if len(cells) == 1:
            return f'<td colspan="{width}">{self.line(cells[0])}</td>'
        first, *values = cells + [""] * (width - len(cells))
        return "".join(f"<td>{html}</td>" for html in [self.line(first), *map(self.value, values)])

    def value(self, cell: str) -> str:
        """Only a value carries marks such as "12)": in a row's heading, that is an item number."""
        if _MARKUP.search(cell):
            return self.line(cell)
        html, done = [], 0
        for found in _MARKS.finditer(cell):
            if found["marks"]:
                html += [self.line(cell[done : found.start()]), self.notes(found["marks"])]
                done = found.end()
        return "".join(html) + self.line(cell[done:])

    def notes(self, marks: str) -> str:
        def linked(mark: re.Match[str]) -> str:
            href = self.note_href(int(mark[1]))
            return f'<a href="{escape(href)}">{mark[0]}</a>' if href else mark[0]

        return "<sup>" + re.sub(r"(\d+)\)?", linked, marks) + "</sup>"

    def line(self, text: str) -> str:
        html, done = [], 0
        for found in _MARKUP.finditer(text):
            html += [self.link(escape(text[done : found.start()])), self.markup(found)]
            done = found.end()
        return "".join(html) + self.link(escape(text[done:]))

    def markup(self, found: re.Match[str]) -> str:
        kind = found.lastgroup or ""
        inner, before = found[kind], found.string[: found.start()]
        if kind == "sup" and _NOTE_NUMBERS.fullmatch(inner) and not _BASE.search(before):
            return self.notes(inner)
        if kind in ("sub", "sup"):
            return f"<{kind}>{escape(inner)}</{kind}>"
        block = kind == "block" or found[0].startswith('<math display="block"')
        return mathml(inner, block=block) or escape(found[0])
