"""Choosing among the clauses of a definition: its cases, table rows and exceptions.

Generated code evaluates each clause's condition, and passes on those that are not false.
"""

import functools
import operator
from collections.abc import Callable, Sequence
from typing import Any

from radiolaw.errors import Location, RuleDiagnostic, RuleError
from radiolaw.runtime import messages
from radiolaw.runtime.context import Context, Rule, Traced
from radiolaw.runtime.tables import Column, check_outcome_count, match
from radiolaw.text.localized import Localized
from radiolaw.values.unknown import (
    NOT_COVERED,
    Unknown,
    agree,
    merge_unknowns,
    needs_facts,
    propagate,
)

Args = tuple[Any, ...]


class Clause:
    """A case, a row or an exception of the definition `name`. `notes` are those that a row carries.

    The trace that `value` returns includes the clause's own marks.
    """

    __slots__ = ("at", "name", "notes", "selection", "value")

    def __init__(self, name: Localized, at: Location, value: Rule, notes: Sequence[str] = ()):
        self.name, self.at, self.value, self.notes = name, at, value, notes
        self.selection = _certain((self,))

    def select(self, c: Context, args: Args, trace: int) -> tuple["Selection", int]:
        return self.selection, trace


Outcome = tuple[Clause, ...]
"""Clauses that apply together."""


class Selection:
    """The cases and rows that apply: one outcome, or one for each way that `unknown` may turn out.

    `value` gives the value of the definition. `notes` has each note that a row carries: True if
    it is carried in every outcome, or else the unknown.
    """

    def __init__(
        self,
        outcomes: list[Outcome],
        value: Rule,
        notes: dict[str, Any],
        unknown: Unknown | None = None,
    ) -> None:
        self.outcomes, self.value = outcomes, value
        self.notes, self.unknown = notes, unknown


def _certain(clauses: Outcome) -> Selection:
    rule = clauses[0].value if len(clauses) == 1 else functools.partial(_agreed_value, clauses)
    return Selection([clauses], rule, {note: True for clause in clauses for note in clause.notes})


def _uncertain(outcomes: list[Outcome], unknown: Unknown) -> Selection:
    rule = functools.partial(_uncertain_value, outcomes, unknown)
    return Selection(outcomes, rule, _notes(outcomes, unknown), unknown)


class Table:
    """A table of a definition. `marks` cite it."""

    __slots__ = ("_every_row", "_selection", "columns", "marks", "rows")

    def __init__(self, marks: int, columns: list[Column], rows: list[Clause]) -> None:
        self.marks, self.columns, self.rows = marks, columns, rows
        self._every_row = (1 << len(rows)) - 1
        self._selection = functools.cache(self._select_rows)

    def _select_rows(self, mask: int) -> Selection:
        return _certain(tuple(row for index, row in enumerate(self.rows) if mask >> index & 1))

    def select(self, c: Context, args: Args, trace: int) -> tuple[Selection, int]:
        """Find the rows that apply, and add what was consulted to `trace`."""
        rows, trace = match(c, args, self.columns, self._every_row, trace | self.marks)
        if isinstance(rows, int):
            return self._selection(rows), trace
        check_outcome_count(len(rows.sets))
        outcomes = [self._selection(mask).outcomes[0] for mask in rows.sets]
        return _uncertain(outcomes, rows.unknown), trace


def select(
    c: Context, args: Args, candidates: list[tuple[Clause | Table, Any]], trace: int
) -> tuple[Selection, int]:
    """Find the cases and rows that apply, from each case or table and the value of its 當."""
    if len(candidates) == 1 and candidates[0][1] is True:
        return candidates[0][0].select(c, args, trace)
    outcomes: list[Outcome] = [()]
    unknowns: list[Any] = []
    for source, holds in candidates:
        if holds is True:
            found, trace = source.select(c, args, trace)
            check_outcome_count(len(outcomes) * len(found.outcomes))
            outcomes = [outcome + more for outcome in outcomes for more in found.outcomes]
            unknowns += [] if found.unknown is None else [found.unknown]
        elif isinstance(source, Clause):
            unknowns.append(holds)
            outcomes.append((*outcomes[0], source))
        else:
            # Whichever table it turns out to be, its first column will be asked about.
            unknowns += [holds, *(column.subject(c, *args)[0] for column in source.columns[:1])]
            outcomes += [(*outcomes[0], row) for row in source.rows]
    if unknowns:
        return _uncertain(outcomes, merge_unknowns(unknowns)), trace
    return _certain(outcomes[0]), trace


def _notes(outcomes: list[Outcome], unknown: Unknown) -> dict[str, Any]:
    """Find the notes of the rows that may apply: True for one that every outcome carries."""
    carrying: dict[str, int] = {}  # a bit for each outcome
    for number, outcome in enumerate(outcomes):
        for clause in outcome:
            for note in clause.notes:
                carrying[note] = carrying.get(note, 0) | 1 << number
    every = (1 << len(outcomes)) - 1
    return {note: found == every or unknown for note, found in carrying.items()}


def _uncertain_value(outcomes: list[Outcome], unknown: Unknown, c: Context, *args: Any) -> Traced:
    """Return the unknown, unless every clause that may apply gives the same value."""
    if not unknown.missing:
        return unknown, 0
    values, traces = [], {}
    for outcome in outcomes:
        for clause in outcome or [None]:
            if clause in traces:
                continue
            value, traces[clause] = clause.value(c, *args) if clause else (NOT_COVERED, 0)
            values.append(value)
            if not agree(values[0], value):
                return unknown, 0
    certain = [clause for clause in outcomes[0] if all(clause in other for other in outcomes)]
    return values[0], functools.reduce(operator.or_, (traces[it] for it in certain or traces))


def _agreed_value(clauses: Sequence[Clause], c: Context, *args: Any) -> Traced:
    """Return the value of clauses that all apply. They are all cited, and must agree."""
    values, trace = [], 0
    for clause in clauses:
        value, consulted = clause.value(c, *args)
        values.append(value)
        trace |= consulted
    if len(values) < 2:
        return values[0] if values else NOT_COVERED, trace
    if waiting := list(filter(needs_facts, values)):
        return propagate(*waiting), trace
    for clause, value in zip(clauses, values, strict=True):
        if not agree(values[0], value):
            what, advice = messages.RULES_CONFLICT, messages.RULES_CONFLICT_ADVICE
            first = clauses[0].at
            raise RuleError(
                [RuleDiagnostic(first, what.fill(name=clause.name), advice, (clause.at,))]
            )
    return values[0], trace


PossibleException = tuple[Clause, dict[Clause, int], Any, int]
"""An exception; those that override it, each with the mark of the reading that says so, or 0; the
value of its condition; and that condition's trace."""


def resolve(
    c: Context,
    args: Args,
    select_base: Callable[..., tuple[Selection, int]],
    exceptions: Sequence[PossibleException],
    trace: int,
) -> Traced:
    """Return the value that the prevailing exceptions give or, failing any, the cases and rows.

    Each of `exceptions` comes after those that override it.
    """
    applying: list[Clause] = []
    pending: dict[Clause, Unknown] = {}
    for clause, overridden_by, holds, consulted in exceptions:
        if applying and not overridden_by.keys().isdisjoint(applying):
            for other in applying if holds is not False else ():
                trace |= overridden_by.get(other, 0)
            continue
        trace |= consulted
        if holds is not False:
            if pending:
                holds = next((pending[it] for it in overridden_by if it in pending), holds)
            if holds is True:
                applying.append(clause)
            else:
                pending[clause] = holds
    if applying:
        value, consulted = (
            _agreed_value(applying, c, *args) if applying[1:] else applying[0].value(c, *args)
        )
        trace, base_trace = trace | consulted, 0
    else:
        rows, base_trace = select_base(c, *args)
        value, consulted = rows.value(c, *args)
        base_trace |= consulted
    # An exception that may yet apply matters only if it would change the value.
    for clause in pending:
        if not agree(value, clause.value(c, *args)[0]):
            return merge_unknowns(pending.values()), trace
    return value, trace | base_trace
