"""Reads a CSV file of reference data as records, with cells spelt as in a register."""

import csv
import io
import re
from collections.abc import Callable, Collection, Iterator
from typing import Any

from radiolaw.errors import Location, RuleDiagnostic, RuleError, file_fault
from radiolaw.intake import messages, names
from radiolaw.intake.converters import converter, single_or_range
from radiolaw.intake.errors import BadValueError
from radiolaw.intake.spellings import cell_reader, is_empty
from radiolaw.messages import UNKNOWN_ENCODING
from radiolaw.model.catalogue import Catalogue, FactEntry
from radiolaw.model.types import TEXT
from radiolaw.text import encoding
from radiolaw.text.localized import Localized, join, shortened, untranslated

_BETWEEN_ITEMS = re.compile("[;；\n]")
_MOST_FAULTS = 20

_Reader = Callable[[str], Any]


def read(
    file: str, data: bytes, record: str, catalogue: Catalogue, only_shown: Collection[str]
) -> list[dict[str, Any]]:
    """Return a record for each row, in which an empty optional field is None.

    Columns that name no field are ignored. Faults raise `RuleError`, each with its line.
    Text is folded as input is, except in the fields that are `only_shown`.
    """
    text = encoding.decode(data)
    if text is None:
        raise file_fault(file, UNKNOWN_ENCODING)
    sheet = _Sheet(file, text, only_shown)
    entries = sheet.entries(catalogue.records[record], catalogue)
    if sheet.faults:
        raise RuleError(sheet.faults)
    return entries


class _Sheet:
    def __init__(self, file: str, text: str, only_shown: Collection[str]) -> None:
        self._file, self._lines = file, list(io.StringIO(text, newline=None))
        self._line, self._only_shown = 1, only_shown
        self.faults: list[RuleDiagnostic] = []

    def entries(self, fields: dict[str, FactEntry], catalogue: Catalogue) -> list[dict[str, Any]]:
        rows = self._rows()
        header = next(rows, [])
        if not header and not self.faults:
            self._line = 1
            self._report(messages.EMPTY_FILE)
        columns = self._columns(header, fields, catalogue)
        if self.faults:
            return []
        entries = []
        for row in rows:
            if not all(map(is_empty, row[len(header) :])):
                self._report(messages.EXTRA_CELLS, row[len(header)])
                continue
            cells = row + [""] * (len(header) - len(row))
            entries.append({key: self._cell(cells[n], header[n], to) for key, (n, to) in columns})
        if not entries and not self.faults:
            self._report(messages.NO_ENTRIES)
        return entries

    def _report(self, what: Localized, cell: str = "") -> None:
        text = "".join(self._lines[self._line - 1 : self._line]).rstrip("\n")[:200]
        text = "".join(char if char.isprintable() else " " for char in text)
        at = Location(self._file, self._line, max(text.find(cell), 0) + 1, len(cell), text, None)
        self.faults.append(RuleDiagnostic(at, what, untranslated("")))

    def _rows(self) -> Iterator[list[str]]:
        """Yield the rows that are not empty, noting the line on which each begins."""
        first = next((line for line in self._lines if line.strip()), "")
        reader = csv.reader(self._lines, delimiter=max(",\t;", key=first.count), strict=True)
        try:
            for row in reader:
                if len(self.faults) >= _MOST_FAULTS:
                    self._report(messages.NOT_READ_FURTHER)
                    return
                if not all(map(is_empty, row)):
                    yield row
                self._line = reader.line_num + 1
        except csv.Error:
            self._report(messages.BAD_QUOTES)

    def _columns(
        self, header: list[str], fields: dict[str, FactEntry], catalogue: Catalogue
    ) -> list[tuple[str, tuple[int, _Reader]]]:
        """Find each field's column. An optional field needs one too, lest a misspelling lose it."""
        found: dict[str, tuple[int, _Reader]] = {}
        for n, written in enumerate(header):
            try:
                named = names.resolve(written, fields)
            except names.BadKeyError as error:
                self._report(error.what, written)
                continue
            if named and named.fact.key in found:
                self._report(messages.COLUMN_TWICE.fill(name=named.fact.name), written)
            elif named:
                verbatim = named.fact.key in self._only_shown
                found[named.fact.key] = n, _reader(named.fact, named.unit, catalogue, verbatim)
        if not found and not self.faults:
            wanted = join(untranslated(field.name) for field in fields.values())
            self._report(messages.NO_HEADER.fill(names=wanted))
        for key, field in () if self.faults else fields.items():
            if key not in found:
                self._report(messages.NO_COLUMN.fill(name=field.name))
        return [(key, found[key]) for key in fields if key in found]

    def _cell(self, cell: str, column: str, reader: _Reader) -> Any:
        try:
            return reader(cell)
        except BadValueError as error:
            self._report(messages.IN_COLUMN.fill(name=shortened(column), what=error.what), cell)
            return None


def _reader(field: FactEntry, unit: str | None, catalogue: Catalogue, verbatim: bool) -> _Reader:
    type_ = field.type.inner if field.type.kind == "list" else field.type
    spell = cell_reader(type_, False, unit, catalogue)
    convert = converter(type_, field.bound, catalogue, ranges=single_or_range)

    def one(cell: str) -> Any:
        if verbatim and type_ == TEXT:
            return " ".join(cell.split())
        return convert(spell(cell), field.key)

    def whole(cell: str) -> Any:
        if field.type.kind == "list":
            return [one(item) for item in _BETWEEN_ITEMS.split(cell) if not is_empty(item)]
        if not is_empty(cell):
            return one(cell)
        if field.optional:
            return None
        raise BadValueError(messages.EMPTY_CELL)

    return whole
