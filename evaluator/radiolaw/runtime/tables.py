"""Finding the rows of a table that the facts select.

A set of rows is a bit mask. Each column maps its subject's value to the rows that accept it, and
is consulted only while a row still in play has something in that column.
"""

from bisect import bisect_left, bisect_right
from collections.abc import Sequence
from typing import Any, NamedTuple

from radiolaw.runtime.context import Context, Rule
from radiolaw.values import messages
from radiolaw.values.limits import MAX_OUTCOMES, LimitError
from radiolaw.values.unknown import Unknown, propagate

Cell = tuple[int, tuple[tuple[int, int], ...]]
"""The rows that accept a value, and each row whose answer depends on a reading, with its mark."""


class Column:
    """A table's column of conditions. `constrained` are the rows whose cell is not empty.

    With `edges`, `cells` is keyed by interval: 0 below the first edge, 1 on it, 2 above it, and so
    on. Without, it is keyed by value, and None stands for every value that no row names.
    """

    def __init__(
        self, subject: Rule, constrained: int, cells: dict[Any, Cell], edges: list[Any] | None
    ) -> None:
        self.subject, self.constrained = subject, constrained
        self.cells, self.edges = cells, edges

    def cell(self, value: Any) -> Cell:
        """Look up a value that is known."""
        if self.edges is None:
            return self.cells.get(value) or self.cells[None]
        return self.cells[bisect_left(self.edges, value) + bisect_right(self.edges, value)]


class Undecided(NamedTuple):
    """The first `unknown` that leaves the rows open, and each set of rows that may be selected."""

    unknown: Unknown
    sets: list[int]


def match(
    c: Context, args: tuple[Any, ...], columns: list[Column], rows: int, trace: int
) -> tuple[int | Undecided, int]:
    """Narrow `rows` down, a column at a time. Return the rows left, and `trace` with more marks.

    At an unknown that makes a difference, the search goes on once for each way it may turn out.
    """
    for column in (left := iter(columns)):
        if not rows & column.constrained:
            continue
        value, consulted = column.subject(c, *args) if args else column.subject(c)
        if consulted:
            trace |= consulted
        if isinstance(value, Unknown):
            splits = {rows & accepting for accepting, _ in column.cells.values()}
            if len(splits) > 1:
                return Undecided(propagate(value), _possible(c, args, [*left], splits)), trace
            rows = splits.pop()
            continue
        accepting, readings = column.cell(value)
        for row, reading in readings:
            if rows & row:
                trace |= reading
        rows &= accepting
    return rows, trace


def _possible(
    c: Context, args: tuple[Any, ...], columns: Sequence[Column], sets: set[int]
) -> list[int]:
    """Narrow several sets of rows down together, so that each column is consulted once."""
    for column in columns:
        if not any(rows & column.constrained for rows in sets):
            continue
        value = column.subject(c, *args)[0]
        cells = column.cells.values() if isinstance(value, Unknown) else [column.cell(value)]
        accepting = {rows for rows, _ in cells}
        sets = {rows & accepted for rows in sets for accepted in accepting}
        check_outcome_count(len(sets))
    return sorted(sets)


def check_outcome_count(count: int) -> None:
    """Raise `LimitError` if absent facts leave too many ways to select a definition's rows."""
    if count > MAX_OUTCOMES:
        raise LimitError(messages.MANY_OUTCOMES)
