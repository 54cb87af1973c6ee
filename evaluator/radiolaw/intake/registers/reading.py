"""Gives the account of how a register was read: its sheets, headers and rows passed over."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field

from radiolaw.intake.errors import quoted
from radiolaw.intake.registers import messages
from radiolaw.intake.registers.register import RegisterSection
from radiolaw.text.localized import Localized, join, untranslated

_LISTED = 10


@dataclass
class _Numbers:
    """The first few of some row numbers, and how many there are."""

    first: list[int] = field(default_factory=list)
    count: int = 0


@dataclass
class TableOutline:
    """Where a table's headers are, and how many title rows come before them."""

    section: RegisterSection
    header_rows: list[int]
    titles: int
    changed: _Numbers = field(default_factory=_Numbers)
    repeated: _Numbers = field(default_factory=_Numbers)

    def restarted(self) -> "TableOutline":
        return TableOutline(self.section, self.header_rows, self.titles)

    def add_header(self, number: int, *, changed: bool) -> None:
        numbers = self.changed if changed else self.repeated
        numbers.count += 1
        if numbers.count <= _LISTED:
            numbers.first.append(number)

    def lines(self) -> list[Localized]:
        rows = self.header_rows
        if len(rows) > 1:
            joined = names(self.section.header[at] for at in self.section.facts)
            lines = [messages.HEADER_ROWS.fill(first=rows[0], last=rows[-1], names=joined)]
        else:
            lines = [messages.HEADER_ROW.fill(n=rows[0]) if rows else messages.NO_HEADER]
        if self.titles:
            lines.append(messages.TITLE_ROWS.fill(n=self.titles, s="s" * (self.titles > 1)))
        for what, numbers in (
            (messages.CHANGED_HEADERS, self.changed),
            (messages.REPEATED_HEADERS, self.repeated),
        ):
            if numbers.count:
                lines.append(what.fill(rows=row_numbers(numbers.first, numbers.count)))
        return lines


def names(texts: Iterable[str]) -> Localized:
    return join(untranslated(quoted(" ".join(text.split()))) for text in texts)


def row_numbers(numbers: Sequence[int], count: int) -> Localized:
    """List the first few of `count` row numbers."""
    listed = join(untranslated(str(number)) for number in numbers[:_LISTED])
    if count > _LISTED:
        return messages.MANY_ROWS.fill(rows=listed, n=count)
    return messages.SOME_ROWS.fill(rows=listed, s="s" * (count > 1))
