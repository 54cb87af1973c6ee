"""Reads rows' facts by a plan that is made once for their header."""

from collections.abc import Iterable, Sequence
from typing import Any, NamedTuple

from radiolaw.batch import advice, cells, messages
from radiolaw.batch.advice import Mend
from radiolaw.batch.fillers import cell_key
from radiolaw.batch.headers import Target
from radiolaw.batch.matching import HeaderContext, Matching
from radiolaw.batch.unit_columns import UnitColumn
from radiolaw.errors import InputDiagnostic, InputError
from radiolaw.intake.errors import BadValueError, Repeated, quoted
from radiolaw.intake.normaliser import normalise
from radiolaw.intake.registers.messages import NO_FACT_ROW
from radiolaw.intake.spellings import Reader, is_empty
from radiolaw.text.localized import Localized, join, untranslated

Facts = dict[str, Any]

_NESTED = (dict, list, Repeated)
"""Values from JSON that the normaliser reads."""


class FactColumn(NamedTuple):
    """The column `at` that gives a fact, with what --value and --empty put in place of cells."""

    at: int
    read: Reader
    target: Target
    substitutes: dict[str, object]
    units: UnitColumn | None

    def value(self, row: list[Any]) -> object:
        """Read the row's cell, which is not empty. None is a cell that stands for an empty one."""
        at, read, _, substitutes, units = self
        cell = row[at]
        if type(cell) is str:
            cell = cells.unguarded(cell)
        if substitutes and (key := cell_key(cell)) in substitutes:
            return substitutes[key]
        if units is None:
            return read(cell)
        unit = row[units.at]
        is_blank = substitutes and substitutes.get(cell_key(unit), unit) is None
        return units.reader(None if is_blank else unit)(cell)


class Plan:
    """How rows are read under one header.

    `kept` are the positions that go to the output; `carried` names those that are no facts.
    `notes` tell the user which columns give units.
    """

    def __init__(
        self,
        context: HeaderContext,
        header: tuple[str, ...],
        decimal_comma: bool,
        positions: Sequence[int] = (),
    ) -> None:
        self._context, self._width, self._decimal_comma = context, len(header), decimal_comma
        self._matching = matching = Matching(context, header, positions)
        self.kept, self.labels, self.problems = matching.kept, matching.labels, matching.problems
        self.header_mends, self.hints = matching.mends, matching.hints
        self.readers = [self._column(*pair) for pair in sorted(matching.targets.items())]
        self._advised = [self._column(*pair) for pair in matching.advised.items()]
        self._may_give = [*self.readers, *self._advised]
        self.notes = [
            (messages.UNIT_MAY_BE_FROM if units.link == "place" else messages.UNIT_FROM).fill(
                name=quoted(matching.label(at)), column=quoted(matching.label(units.at))
            )
            for at, _, _, _, units in self.readers
            if units
        ]
        read_at = {*matching.targets}
        read_at |= {it.units.at for it in self.readers if it.units and it.units.link != "place"}
        self.carried = _distinct((n, header[n]) for n in self.kept if n not in read_at)

    def _column(self, at: int, target: Target) -> FactColumn:
        context = self._context

        def reader(unit: str | None) -> Reader:
            return context.reader(target.entry, unit, self._decimal_comma)

        link = self._matching.units.get(at)
        units = UnitColumn(*link, target, reader) if link else None
        substitutes = context.fillers.substitutes(target)
        return FactColumn(at, reader(target.unit), target, substitutes, units)

    def why_skipped(self, row: list[Any], problem: Localized | None) -> Localized | None:
        """Say that a sound row gives no fact of its own, if that is so."""
        if problem or self.problems:
            return None
        for at, _, _, substitutes, _ in self._may_give:
            cell = row[at]
            if not is_empty(cell) and (
                not substitutes
                or isinstance(cell, _NESTED)
                or substitutes.get(cell_key(cell), cell) is not None
            ):
                return None
        return NO_FACT_ROW

    def facts(self, row: list[Any], problem: Localized | None = None) -> Facts:
        """Read a row's facts in their canonical spellings. A short row is filled with blanks."""
        if problem or self.problems or len(row) != self._width:
            self._check(row, problem)
        facts: Facts = {}
        problems = []
        for column in self.readers:
            cell, target = row[column.at], column.target
            if is_empty(cell):
                continue
            key = target.entry.key
            if type(cell) is not str and isinstance(cell, _NESTED):
                key = target.name if target.unit else key
            else:
                try:
                    cell = column.value(row)
                except BadValueError as error:
                    problems.append(InputDiagnostic(target.path, error.what))
                    continue
            if cell is not None:
                (facts.setdefault(target.parent, {}) if target.parent else facts)[key] = cell
        context = self._context
        for target, value in context.fillers.constants:
            holder = facts.setdefault(target.parent, {}) if target.parent else facts
            holder[target.entry.key] = value
        if problems:
            try:  # to name the row's other faults as well
                normalise(facts, context.decision, context.catalogue)
            except InputError as error:
                problems += error.problems
            raise InputError(problems)
        return self._with_defaults(facts, row) if context.fillers.defaults else facts

    def _with_defaults(self, facts: Facts, row: list[Any]) -> Facts:
        context = self._context
        if any(isinstance(row[column.at], _NESTED) for column in self.readers):
            facts = normalise(facts, context.decision, context.catalogue)  # to know its keys
        for target, value in context.fillers.defaults:
            if target.parent:
                facts[target.parent] = {target.entry.key: value, **facts.get(target.parent, {})}
            else:
                facts.setdefault(target.entry.key, value)
        return facts

    def mends(self, row: list[Any]) -> list[Mend]:
        """What options would mend in a row that failed, and in its header."""
        found = list(self.header_mends)
        hinted = {hint.text for hint in self.hints}
        for column in self._may_give:
            cell = row[column.at] if column.at < len(row) else None
            if is_empty(cell) or isinstance(cell, _NESTED) or len(row) != self._width:
                continue
            try:
                column.value(row)
            except BadValueError:
                label = self._matching.label(column.at)
                mend = advice.for_cell(cell, column.target, label, self._context.catalogue)
                if mend and not (mend.kind == "unit" and (column.units or label in hinted)):
                    found.append(mend)
        return found

    def _check(self, row: list[Any], problem: Localized | None) -> None:
        row += [None] * (self._width - len(row))
        problems = [InputDiagnostic("", problem)] if problem else list(self.problems)
        spare = [untranslated(quoted(cell)) for cell in row[self._width :] if not is_empty(cell)]
        if spare:
            problems.append(InputDiagnostic("", messages.EXTRA_CELLS.fill(cells=join(spare))))
        if problems:
            raise InputError(problems)


def _distinct(columns: Iterable[tuple[int, str]]) -> dict[str, int]:
    """Index positions by name. A blank or repeated name takes its column's number."""
    found: dict[str, int] = {}
    for n, name in columns:
        while not name.strip() or name in found:
            name = f"{name} #{n + 1}".strip()
        found[name] = n
    return found
