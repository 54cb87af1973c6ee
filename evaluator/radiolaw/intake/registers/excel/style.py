"""Reads a stored value in the light of its cell's number format and font."""

from collections.abc import Iterable
from typing import NamedTuple

from radiolaw.intake.registers.excel.dates import DateFormat
from radiolaw.intake.registers.excel.number_format import NumberFormat
from radiolaw.intake.registers.excel.rich_text import PLAIN, Font, Run, in_font, read_runs


class CellStyle(NamedTuple):
    number_format: NumberFormat | DateFormat | None = None
    font: Font = PLAIN

    def read(self, value: object) -> object:
        return in_font(self.number_format.read(value) if self.number_format else value, self.font)

    def read_rich(self, runs: Iterable[Run]) -> object:
        """Read text whose runs each have their own font."""
        text = read_runs(runs)
        return self.number_format.read(text) if self.number_format else text


UNSTYLED = CellStyle()


def rounded(number: float) -> int | float:
    """Round to a spreadsheet's 15 digits, in which 0.1 + 0.2 is 0.3."""
    if number.is_integer() and -1e15 < number < 1e15:
        return int(number)
    return float(f"{number:.15g}")
