"""What is decided under both sides: their worked cases, or the rows of a register."""

import contextlib
import itertools
from collections import Counter
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import Any, NamedTuple

from radiolaw.batch import advice, headers
from radiolaw.batch.advice import Mend
from radiolaw.batch.columns import Columns
from radiolaw.batch.options import Options
from radiolaw.batch.plan import Facts, Plan
from radiolaw.corpus.editions import lineage
from radiolaw.errors import InputError, input_error
from radiolaw.intake.registers import Register, RegisterRow, RegisterSection, open_register
from radiolaw.intake.registers.reading import row_numbers
from radiolaw.intake.spellings import is_empty
from radiolaw.text.localized import Localized
from radiolaw.workbench.diff import messages
from radiolaw.workbench.diff.ruleset import Ruleset
from radiolaw.workbench.testing import cases

_SAMPLE_ROWS = 1000
_NAMING_CELLS = 2


class ComparedCase(NamedTuple):
    """A case or a row, with its `facts` as each side reads them and its `source` as JSON."""

    name: Localized
    decision: str
    facts: tuple[Facts | InputError, ...]
    source: dict[str, Any]


def worked_cases(old: Ruleset, new: Ruleset, decision: str | None) -> Iterator[ComparedCase]:
    """The cases of both sides and of the editions that they amend, each taken once."""
    folders = {path.resolve(): None for side in (old, new) for path in lineage(side.bundle.folder)}
    found = {
        (case.name.zh, case.decision, repr(case.facts)): case
        for folder in folders
        for case in (written.keyed(new.bundle.catalogue) for written in cases.read(folder))
        if decision in (None, case.decision)
    }
    for case in found.values():
        source = {"file": case.file, "name": case.name.zh, "name_en": case.name.en}
        yield ComparedCase(case.name, case.decision, (case.facts, case.facts), source)


def _fact(name: str, side: Ruleset) -> str | None:
    """The key of the fact that a header names, even if with a wrong unit."""
    path = headers.fact_path(name, side.catalogue)
    return path and path.partition(".")[0]


class _SideColumns(Columns):
    """Reads columns for one side, ignoring those that are facts of the other side alone."""

    def __init__(self, side: Ruleset, other: Ruleset, decision: str, options: Options) -> None:
        self._sides = side, other
        own = options._replace(
            renames=[(old, "" if self._is_foreign(new) else new) for old, new in options.renames],
            constants=[it for it in options.constants if not self._is_foreign(it[0])],
            defaults=[it for it in options.defaults if not self._is_foreign(it[0])],
            values=[it for it in options.values if not self._is_foreign(it[0])],
            unit_columns=[it for it in options.unit_columns if not self._is_foreign(it[0])],
        )
        super().__init__(side.catalogue, decision, own)

    def _is_foreign(self, name: str) -> bool:
        here, there = (_fact(name, side) for side in self._sides)
        return bool(there and not here)

    def _meaning(self, header: str) -> headers.Target | str | None:
        return None if self._is_foreign(header) else super()._meaning(header)

    def _gives_facts(self, section: RegisterSection, plan: Plan) -> bool:
        return bool(plan.readers) or any(map(self._is_foreign, section.header))


@contextlib.contextmanager
def register_rows(
    old: Ruleset,
    new: Ruleset,
    decision: str | None,
    path: Path | None,
    options: Options,
    mends: Counter[Mend],
    reading: list[Localized],
) -> Iterator[Iterator[ComparedCase]]:
    """Open a register and give its rows. Without a `decision`, the columns choose one.

    `mends` gathers the faults of rows that an option would mend, and `reading` the account of
    how the file was read.
    """
    renamed = {headers.folded(was): now for was, now in options.renames}

    def facts(header: str) -> set[str]:
        name = renamed.get(headers.folded(header), header)
        return {key for side in (old, new) if (key := _fact(name, side))}

    def is_fact(header: str) -> bool:
        return headers.folded(header) in renamed or bool(facts(header))

    with open_register(path, options.layout, is_fact=is_fact) as register:
        sample = list(itertools.islice(register.rows, _SAMPLE_ROWS))
        if not sample:
            raise input_error(messages.NO_ROWS, path=str(path or ""))
        if decision is None:
            keyed = (row.cells for row in sample if isinstance(row.cells, dict))
            given = register.header or itertools.chain(*keyed)
            names = {name for name in given if headers.folded(name) not in renamed}
            names |= {*renamed, *dict(options.constants), *dict(options.defaults)}
            decision = _best_decision([facts(name) for name in names], (old, new))
        reading += register.reading
        register = register._replace(rows=itertools.chain(sample, register.rows))
        yield _rows(old, new, decision, options, register, mends, reading)


def _best_decision(columns: list[set[str]], sides: Iterable[Ruleset]) -> str:
    """The one decision that uses more of the columns than any other."""
    used: dict[str, set[str]] = {}
    for side in sides:
        for name, entry in side.catalogue.decisions.items():
            used.setdefault(name, set()).update(entry.facts)
    scores = {name: sum(bool(column & facts) for column in columns) for name, facts in used.items()}
    best = [name for name, score in scores.items() if score and score == max(scores.values())]
    if len(best) != 1:
        raise input_error(
            messages.SEVERAL_DECISIONS.fill(all=", ".join(best)) if best else messages.NO_DECISION
        )
    return best[0]


def _rows(
    old: Ruleset,
    new: Ruleset,
    decision: str,
    options: Options,
    register: Register,
    mends: Counter[Mend],
    reading: list[Localized],
) -> Iterator[ComparedCase]:
    readers = [
        _SideColumns(side, other, decision, options)
        for side, other in ((old, new), (new, old))
        if decision in side.catalogue.decisions
    ]
    copies = itertools.tee(register.rows, len(readers))
    streams = (
        columns.cases(columns.checked(register._replace(rows=rows)))
        for columns, rows in zip(readers, copies, strict=True)
    )
    skipped = []
    for read in zip(*streams, strict=True):
        row = read[0][0]
        planned = [_planned(row, columns, register) for columns in readers]
        if row.skipped or all(plan.why_skipped(cells, row.problem) for plan, cells in planned):
            skipped.append(row.number)
            continue
        plan, cells = planned[-1]
        if not row.problem and all(isinstance(facts, InputError) for _, facts in read):
            advice.gather(mends, Counter(plan.mends(cells)))
        own = _own_cells(plan, cells)
        named = " ".join(list(own.values())[:_NAMING_CELLS])
        name = messages.ROW_NAME.fill(n=row.number, it=named)
        source = {"row": row.number, "columns": own}
        if row.section and row.section.sheet is not None:
            name = messages.IN_SHEET.fill(sheet=row.section.sheet, row=name)
            source["sheet"] = row.section.sheet
        yield ComparedCase(name, decision, (read[0][1], read[-1][1]), source)
    if skipped:
        reading.append(messages.SKIPPED_ROWS.fill(rows=row_numbers(skipped, len(skipped))))


def _planned(row: RegisterRow, columns: Columns, register: Register) -> tuple[Plan, list[Any]]:
    if row.section is None:
        return columns.for_row(row.cells)
    header, positions, _, _ = row.section
    return columns.plan(header, register.decimal_comma, positions), list(row.cells)


def _own_cells(plan: Plan, cells: list[Any]) -> dict[str, str]:
    """The cells that are no facts, by which the user knows the row."""
    filled = ((name, cells[n]) for name, n in plan.carried.items() if n < len(cells))
    return {
        name: str(int(cell) if type(cell) is float and cell.is_integer() else cell)
        for name, cell in filled
        if not is_empty(cell)
    }
