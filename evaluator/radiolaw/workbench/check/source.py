"""Reading source.txt: the words and the explanation of each part, and where each character is.

The text is a preface, a table of articles beside their explanations, and annexes. Whitespace
and the markup left by extraction from a PDF are not words.
"""

import re
from collections import defaultdict
from collections.abc import Iterator
from typing import NamedTuple

from radiolaw.errors import Location
from radiolaw.text import numerals, provisions

_RULER = re.compile(r"^-+\t-+$")
_MARKUP = re.compile(rf"</?(?:p|ol|li)(?: [^>]*)?>|^ *(?:#+|-) |{_RULER.pattern}")
_ROW = re.compile(rf" *(第{numerals.NUMERAL}([章節條])(?:之{numerals.NUMERAL})?)\s")
ANNEXES = "annex"


class Character(NamedTuple):
    text: str
    line: Location
    column: int

    def place(self, length: int = 1) -> Location:
        return self.line._replace(column=self.column, length=length)


Parts = dict[tuple[str, str], list[Character]]
"""By part, and by kind of quoted line."""


def characters(text: str, line: Location, start: int) -> list[Character]:
    """Locate each character of `text`, which begins after `start` characters of the line."""
    return [Character(c, line, n) for n, c in enumerate(text, start + 1) if not c.isspace()]


def part_of(provision: str) -> str:
    """The part of the source that holds a provision. The annexes, unnumbered there, are one."""
    if provisions.is_annex(provision):
        return ANNEXES
    return provision if provisions.is_chapter(provision) else provisions.top(provision)


def parts(file: str, text: str) -> Parts:
    found: Parts = defaultdict(list)
    part, chapter = "preface", ""
    for number, line in _without_repeats(re.split(r"\r\n|\r|\n", text)):
        at = Location(file, number, 1, 0, line, None)
        words = _MARKUP.sub(lambda markup: " " * len(markup[0]), line)
        if part != "preface" and line.startswith("#"):
            part = ANNEXES
        if part != ANNEXES and (row := _ROW.match(words)):
            chapter = row[1] if row[2] == "章" else chapter
            part = provisions.identify(chapter + row[1] if row[2] == "節" else row[1]) or part
            if row[2] == "條":  # an article's number is in its heading
                words = " " * row.end(1) + words[row.end(1) :]
        if part not in ("preface", ANNEXES):
            words, _, explanation = words.partition("\t")
            found[part, "explanation"] += characters(explanation, at, len(words) + 1)
        found[part, "official"] += characters(words, at, 0)
    return found


def _without_repeats(lines: list[str]) -> Iterator[tuple[int, str]]:
    """Numbered lines, less a table's header on its later pages, up to where the text restarts.

    A header with a ruler under it opens a table of its own.
    """
    headers: dict[str, int] = {}
    original = None
    for n, line in enumerate(lines):
        if re.match("##? ", line) and line in lines[:n]:
            return
        ruled = _RULER.match("".join(lines[n + 1 : n + 2]))
        if "\t" in line and not lines[n - 1].strip() and not ruled:
            original = headers.setdefault(line, n)
        elif original is not None:
            original += 1
        if original is None or original == n or lines[original] != line:
            original = None
            yield n + 1, line
