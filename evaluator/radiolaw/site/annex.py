"""A provision's official or English lines as safe HTML, with tables, formulas and note marks."""

import re
from collections.abc import Callable
from dataclasses import dataclass
from html import escape

from radiolaw.site.formulas import mathml

_MARKUP = re.compile(
    r"\$\$(?P<block>[^$]+)\$\$|\$(?P<inline>[^$]+)\$|<math>(?P<math>.+?)</math>"
    r"|<sub>(?P<sub>[^<]*)</sub>|<sup>(?P<sup>[^<]*)</sup>"
)
_MARKS = re.compile(r"(?<![\w.)])(?:\d{1,3}\) ?)+$")


def words_html(
    lines: list[str],
    link: Callable[[str], str] | None = None,
    note_href: Callable[[int], str | None] | None = None,
) -> str:
    """`link` is given each run of text, already escaped. `note_href` gives a note's address."""
    writer = _Writer(link or str, note_href or (lambda _: None))
    if not any("\t" in line for line in lines):
        return "".join(f"<p>{writer.line(line)}</p>" for line in lines)
    rows = "".join(
        "<tr>" + "".join(f"<td>{writer.line(cell)}</td>" for cell in line.split("\t")) + "</tr>"
        for line in lines
    )
    return f"<table><tbody>{rows}</tbody></table>"


@dataclass
class _Writer:
    link: Callable[[str], str]
    note_href: Callable[[int], str | None]

    def line(self, text: str) -> str:
        html, done = [], 0
        for found in _MARKUP.finditer(text):
            kind = found.lastgroup or ""
            html.append(self.link(escape(text[done : found.start()])))
            if kind in ("sub", "sup"):
                html.append(f"<{kind}>{escape(found[kind])}</{kind}>")
            else:
                html.append(mathml(found[kind], block=kind == "block") or escape(found[0]))
            done = found.end()
        return "".join(html) + self.link(escape(text[done:]))
