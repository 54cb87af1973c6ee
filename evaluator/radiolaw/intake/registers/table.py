"""Reads the rows of a table, each by the header above it, in any tabular format."""

from collections import deque
from collections.abc import Callable, Iterator, Sequence
from itertools import chain, dropwhile, islice
from typing import Any, NamedTuple

from radiolaw.errors import input_error
from radiolaw.intake import limits
from radiolaw.intake.registers import header, messages, remarks
from radiolaw.intake.registers.reading import TableOutline
from radiolaw.intake.registers.register import IsFact, Record, RegisterRow, RegisterSection
from radiolaw.text.localized import Localized

_SAMPLE_ROWS = 1000
_new = tuple.__new__  # skips the slower constructor of a NamedTuple


class Source(NamedTuple):
    """The rows of a file or sheet that are not blank. `records` starts them again at each call."""

    records: Callable[[], Iterator[Record]]
    sheet: str | None = None
    unmerge: header.Unmerge | None = None
    sample_rows: int | None = _SAMPLE_ROWS
    """How far to look for data in columns that have no heading; None for all the way."""


class _Shape:
    """How the cells of a record fall under one header."""

    def __init__(self, names: list[str], section: RegisterSection, width: int) -> None:
        self.names, self.section, self.width = names, section, width
        self.spare = sorted(set(range(width)) - set(section.positions))
        self.facts = [section.positions[n] for n in section.facts]

    def is_plain(self, cells: list[Any]) -> bool:
        """Whether a record is surely a case. Most are, and need no closer look."""
        facts = self.facts
        if len(cells) < self.width or not facts or cells[facts[0]] == "":
            return False
        # A total's label is in one of the first two columns, or comes no later than its first fact.
        lead = cells[: facts[0] + 1] if facts[0] else cells[:2]
        if remarks.may_be_total("".join(map(str, lead))):
            return False
        for at in facts:
            cell = cells[at]
            if type(cell) is not str or cell.replace(".", "").isdigit():
                return True
        return any(header.is_figure(cells[at]) for at in facts)

    def row(self, record: Record, skipped: Localized | None = None) -> RegisterRow:
        """Fit a record to the header. A cell outside its columns is kept, as a problem."""
        number, cells, problem = record
        if len(cells) == self.width and not self.spare:
            return _new(RegisterRow, (number, cells, problem, skipped, self.section))
        cells = cells + [""] * (self.width - len(cells))
        # Even an empty cell too many may mean that 1,250 was split and the rest moved along.
        extra = [cells[at] for at in self.spare if str(cells[at]).strip()] + cells[self.width :]
        kept = [cells[at] for at in self.section.positions]
        if extra and skipped:
            kept[-1], extra = ",".join(str(cell) for cell in [kept[-1], *extra] if cell != ""), []
        problem = problem or (messages.EXTRA_CELLS if extra else None)
        return RegisterRow(number, kept + extra, problem, skipped, self.section)


class RegisterTable:
    """One file or sheet. Its `outline` is complete once `rows` has been read to the end."""

    def __init__(self, source: Source, is_fact: IsFact, header_row: int | None) -> None:
        self._source, self._is_fact = source, is_fact
        self._shapes: dict[tuple[str, ...], _Shape] = {}
        records = source.records()
        if header_row:
            top, at = _from_row(records, header_row)
        else:
            top = list(islice(records, limits.REGISTER_TITLE_ROWS + header.MAX_ROWS + 1))
            at = header.find_row(top, is_fact)
        body = list(islice(records, source.sample_rows))
        if header_row == 0:
            names, numbers = _numbered([*top, *body]), []
        else:
            names, start, stop = header.read(top, at, is_fact, source.unmerge)
            numbers, top = [record[0] for record in top[start:stop]], top[stop:]
        self._end = max(numbers, default=0)
        self._first = self._shape(names, [*top, *body])
        self.has_rows = bool(top or body)
        above = (record[0] for record in source.records())
        titles = next(n for n, number in enumerate(above) if not numbers or number in numbers)
        self.outline = TableOutline(self._first.section, numbers, titles)

    @property
    def sections(self) -> list[RegisterSection]:
        return [shape.section for shape in self._shapes.values()]

    def rows(self) -> Iterator[RegisterRow]:
        """Yield the rows under the first header. A later header changes how they are read."""
        self.outline = self.outline.restarted()
        records = dropwhile(lambda record: record[0] <= self._end, self._source.records())
        ahead: deque[Record] = deque()
        held: list[Record] = []  # these may turn out to be the upper rows of a header
        shape, doubt = self._first, None
        while record := (ahead.popleft() if ahead else next(records, None)):
            if not held and not doubt and shape.is_plain(record[1]):
                yield shape.row(record)
                continue
            if found := self._later_header(shape, held, record, ahead, records):
                yield from (self._closer_look(shape, above, doubt) for above in held)
                held, shape, doubt = [], found, None
                continue
            held.append(record)
            keep = 0 if any(map(header.is_figure, record[1])) else header.MAX_ROWS - 1
            while len(held) > keep:
                doubt = _doubt(shape, held[0]) or doubt
                yield self._closer_look(shape, held.pop(0), doubt)
        for record in held:
            doubt = _doubt(shape, record) or doubt
            yield self._closer_look(shape, record, doubt)

    def _closer_look(self, shape: _Shape, record: Record, doubt: Localized | None) -> RegisterRow:
        number, cells, problem = record
        if problem:
            return shape.row(record)
        padded = cells + [""] * (shape.width - len(cells))
        skipped = remarks.why_skipped(padded, shape.facts)
        if not skipped and remarks.unit_noted(cells):
            skipped = messages.NOTE_ROW
        return shape.row((number, cells, None if skipped else doubt), skipped)

    def _later_header(
        self,
        shape: _Shape,
        held: list[Record],
        record: Record,
        ahead: deque[Record],
        records: Iterator[Record],
    ) -> _Shape | None:
        """Read the header that `record` is part of, if any, and take its other rows away."""
        number, cells, problem = record
        if problem or not self._end:
            return None
        names = _with_other_units(shape, cells)
        if not names and not self._is_header(shape, cells):
            return None
        ahead.extend(islice(records, max(_SAMPLE_ROWS - len(ahead), 0)))
        numbers = [number]
        if not names:
            near = [*held, record, *islice(ahead, header.MAX_ROWS)]
            names, start, stop = header.read(near, len(held), self._is_fact, self._source.unmerge)
            numbers = [number for number, _, _ in near[start:stop]]
            for _ in range(stop - len(held) - 1):
                ahead.popleft()
            del held[start:]
        found = self._shapes.get(tuple(names)) or self._shape(names, ahead)
        self.outline.add_header(numbers[0], changed=found is not shape)
        return found

    def _is_header(self, shape: _Shape, cells: list[Any]) -> bool:
        """Whether a row among the cases names columns."""
        if any(header.is_figure(cells[at]) for at in shape.facts if at < len(cells)):
            return False
        names = [name for name in header.texts(cells) if name and not name[-1].isdigit()]
        stems = {header.split_unit(name)[0] for name in shape.names}
        known = sum(header.split_unit(name)[0] in stems for name in names)
        if known > 1 or (known and len(shape.section.header) == 1):
            return True
        if len(names) < 2 or any(map(header.is_figure, cells)):
            return False
        if any(header.has_measure(name) for name in names) and not remarks.unit_noted(cells):
            return True
        return known + header.count_facts(names, self._is_fact) > 1

    def _shape(self, names: list[str], below: Sequence[Record]) -> _Shape:
        """Choose a header's columns: those with a name, or with data in the rows `below`."""
        if len(self._shapes) >= limits.REGISTER_HEADERS:
            raise input_error(messages.TOO_MANY_HEADERS.fill(limit=limits.REGISTER_HEADERS))
        unnamed = [at for at, name in enumerate(names) if not name]
        body = [cells for _, cells, _ in below]
        empty = {at for at in unnamed if not any(str(c[at]).strip() for c in body if at < len(c))}
        positions = tuple(at for at in range(len(names)) if at not in empty)
        # Some programs end every row but the header with a separator.
        width = max(len(names), min(map(len, body))) if len(body) > 1 else len(names)
        kept = tuple(names[at] for at in positions)
        facts = tuple(
            n
            for n, at in enumerate(positions)
            if (names[at] and self._is_fact(names[at])) or self._is_fact(f"#{at + 1}")
        )
        section = RegisterSection(kept, positions, facts, self._source.sheet)
        shape = self._shapes[tuple(names)] = _Shape(names, section, width)
        return shape


def _from_row(records: Iterator[Record], number: int) -> tuple[list[Record], int]:
    """Return the records around row `number`, and that row's place among them."""
    above: deque[Record] = deque(maxlen=header.MAX_ROWS - 1)
    for record in records:
        if record[0] == number:
            return list(chain(above, [record], islice(records, header.MAX_ROWS))), len(above)
        if record[0] > number:
            break
        above.append(record)
    raise input_error(messages.NO_SUCH_ROW.fill(n=number))


def _numbered(records: list[Record]) -> list[str]:
    """Name the columns of a table without a header by their numbers."""
    lengths = [len(cells) for _, cells, _ in records]
    # The commonest length, so that a row split at 1,250 is still found to be too long.
    width = max(sorted(set(lengths)), key=lengths.count)
    if width > limits.REGISTER_COLUMNS:
        raise input_error(messages.TOO_WIDE.fill(limit=limits.REGISTER_COLUMNS))
    return [f"#{n}" for n in range(1, width + 1)]


def _with_other_units(shape: _Shape, cells: list[Any]) -> list[str] | None:
    """Give the header the units of a row that holds nothing else."""
    units = {at: text for at, text in enumerate(header.texts(cells)) if text}
    if units.keys().isdisjoint(shape.facts) or not all(map(header.is_measure, units.values())):
        return None
    return [
        header.with_unit(header.split_unit(name)[0], units[at]) if at in units else name
        for at, name in enumerate(shape.names)
    ]


def _doubt(shape: _Shape, record: Record) -> Localized | None:
    """Say what is wrong with the rows under a note that gives a unit which the header lacks."""
    unit = remarks.unit_noted(record[1])
    units = {header.split_unit(name)[1].casefold() for name in shape.names}
    if unit is None or unit.casefold() in units:
        return None
    return messages.OTHER_UNIT.fill(n=record[0], unit=unit)
