"""Writes a report's blocks as text, Markdown or HTML. Nothing in them is taken for markup."""

import re
import textwrap
from collections.abc import Iterator

import jinja2

from radiolaw.text.redline import stretches
from radiolaw.workbench.diff.outline import Block, ReportTable, Text

Cell = list[tuple[str, str]]
"""Runs of text, each after its tag: "del", "ins" or none."""

_CONTROLS = re.compile(
    "[\x00-\x08\x0b-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069\ud800-\udfff\ufffe\uffff]"
)
_MARKDOWN_SIGNS = re.compile(r"[\\`*_\[\]|#]|^[-+=]|(?<=\d)[.)](?= )")
_ENTITIES = re.compile(r"[&<>~${}@]|:(?=//)|(?<=www)\.")


def printable(text: str) -> str:
    """Replace the characters that would steer a terminal, or that XML forbids."""
    return _CONTROLS.sub("\ufffd", text)


def _one_line(text: str) -> str:
    return " ".join(text.split())


def _cells(table: ReportTable) -> Iterator[list[Cell]]:
    """The rows of a table. In a redline, the words that differ are tagged."""
    for row in table.rows:
        if table.kind == "redline":
            pairs = list(stretches(*row))
            before = [("del" if was != now else "", was) for was, now in pairs if was]
            yield [before, [("ins" if was != now else "", now) for was, now in pairs if now]]
        else:
            yield [[("", text)] for text in row]


def text(blocks: list[Block], lang: str) -> str:
    lines = []
    colon = "：" if lang == "zh" else ": "
    for block in blocks:
        match block:
            case Text("heading", words, level):
                lines += ["", f"== {_one_line(words)} ==" if level == 2 else _one_line(words)]
            case Text("paragraph", words):
                lines.append(f"  {_one_line(words)}")
            case Text("code", words):
                lines.append(textwrap.indent(words, " " * 6))
            case ReportTable("redline", captions, [row]):
                pairs = zip(captions, row, strict=True)
                lines += [f"  {caption}{colon}{_one_line(words)}" for caption, words in pairs]
            case ReportTable("results", _, rows):
                for name, what, was, now in rows:
                    lines += [f"  - {_one_line(name)}"] if name else []
                    lines.append("      " + _one_line(f"{what}{colon}{was} → {now}"))
    return printable("\n".join(lines[1:])) + "\n"


def _escaped(words: str, tag: str = "") -> str:
    """Text that Markdown shows as it is, within an HTML tag if one is given."""
    words = _MARKDOWN_SIGNS.sub(r"\\\g<0>", re.sub(r"\s+", " ", words))
    words = _ENTITIES.sub(lambda found: f"&#{ord(found[0])};", words)
    return f"<{tag}>{words}</{tag}>" if tag else words


def markdown(blocks: list[Block], lang: str) -> str:
    parts = []
    for block in blocks:
        match block:
            case Text("heading", words, level):
                parts.append(f"{'#' * level} {_escaped(words)}")
            case Text("paragraph", words):
                parts.append(_escaped(words.strip()))
            case Text("code", words):
                fence = "```" + max(re.findall("`+", words), key=len, default="")
                parts.append(f"{fence}\n{words}\n{fence}")
            case ReportTable(_, header):
                rows = [list(map(_escaped, header)), ["---"] * len(header)]
                for row in _cells(block):
                    rows.append(["".join(_escaped(run, tag) for tag, run in cell) for cell in row])
                parts.append("\n".join(f"| {' | '.join(row)} |" for row in rows))
    return printable("\n\n".join(parts)) + "\n"


def html(blocks: list[Block], lang: str) -> str:
    loader = jinja2.PackageLoader(__package__, ".")
    templates = jinja2.Environment(loader=loader, autoescape=True, trim_blocks=True)
    page = templates.get_template("report.html").render(blocks=blocks, lang=lang, cells=_cells)
    return printable(page) + "\n"
