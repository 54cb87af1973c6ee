"""What every reader of registers returns: a header, and rows that keep their numbers."""

from collections.abc import Callable, Iterator, Sequence
from typing import Any, NamedTuple

from radiolaw.text.localized import Localized

IsFact = Callable[[str], bool]


class Layout(NamedTuple):
    """Where the user says that the rows are. A `header_row` of 0 means that there is none."""

    sheet: str | None = None
    all_sheets: bool = False
    header_row: int | None = None
    rows_key: str | None = None


class RegisterSection(NamedTuple):
    """The columns under one header. A column with data but no heading is named "".

    Empty columns are left out: `positions` has each column's place in the file, from 0.
    `facts` are the places in `header` that name facts.
    """

    header: tuple[str, ...]
    positions: tuple[int, ...]
    facts: tuple[int, ...]
    sheet: str | None = None


class RegisterRow(NamedTuple):
    """One case. `number` is the sheet's row, the file's line, or the position in a JSON list.

    A list of cells is as long as its section's header; only a row with a problem may be longer.
    `skipped` says why a row, such as a total or a note, is not to be decided.
    """

    number: int
    cells: list[Any] | dict[str, Any]
    problem: Localized | None = None
    skipped: Localized | None = None
    section: RegisterSection | None = None


class Register(NamedTuple):
    """An open register. It has one of `sections` for each different header; JSON has none.

    `reading` tells the user how the file was read. `size` counts the rows.
    """

    sections: Sequence[RegisterSection]
    decimal_comma: bool
    rows: Iterator[RegisterRow]
    progress: Callable[[], float | None]
    reading: Sequence[Localized]
    size: int

    @property
    def header(self) -> list[str] | None:
        """The first header."""
        return list(self.sections[0].header) if self.sections else None


# A row of a table before the header is known: its number, its cells and its problem.
Record = tuple[int, list[Any], Localized | None]
