"""Finding commas between digits, which may separate thousands or the items of a list."""

import functools
import re
from collections.abc import Iterator
from typing import NamedTuple

from radiolaw.errors import Location, RuleDiagnostic
from radiolaw.syntax.entries import bare_line
from radiolaw.syntax.messages import Problem

_GROUPED = re.compile(r"(?<![\w.])[1-9]\d{0,2}(?:,\d{3}|, 000)+(?!\d)(?:\.\d+)?")


class DigitGroup(NamedTuple):
    """Digits that look like one number with thousands separators, and where they are."""

    text: str
    at: Location

    @property
    def parts(self) -> list[str]:
        return self.text.replace(" ", "").split(",")

    @property
    def has_leading_zero(self) -> bool:
        """Whether a part starts with 0, as in 1,000, so that it is surely not a list."""
        return any(part.startswith("0") for part in self.parts)

    @property
    def is_set_apart(self) -> bool:
        """Whether the comma next to it is written otherwise than those within it."""
        start = self.at.column - 1
        before, after = self.at.text[:start], self.at.text[start + self.at.length :]
        signs = r"[,，]\s+|、" if "，" in self.at.text[start:][: self.at.length] else r",\s+|[，、]"
        return bool(re.search(rf"({signs})\s*$", before) or re.match(signs, after))

    def fault(self, problem: Problem) -> RuleDiagnostic:
        parts = self.parts
        joined, apart = "".join(parts), ", ".join(parts)
        return problem.at(self.at, text=self.text, n=len(parts), joined=joined, apart=apart)


@functools.lru_cache(maxsize=16)
def grouped_digits(line: str) -> dict[int, str]:
    """The text of each group in a line, by column. A 、 always parts items, so makes none."""
    found = _GROUPED.finditer(bare_line(line.replace("、", ";")))
    return {group.start() + 1: group[0] for group in found}


def groups(at: Location) -> Iterator[DigitGroup]:
    """Yield the groups in the line of `at`."""
    for column, text in grouped_digits(at.text).items():
        yield DigitGroup(text, at._replace(column=column, length=len(text)))


def group_at(figure: Location) -> DigitGroup | None:
    """Find the group that starts with the figure at this place, if one does."""
    is_before_comma = figure.text.startswith((",", "，"), figure.column - 1 + figure.length)
    text = is_before_comma and grouped_digits(figure.text).get(figure.column)
    return DigitGroup(text, figure._replace(length=len(text))) if text else None
