"""Definitions to Python functions, with their cases, tables and exceptions."""

import contextlib
import functools
import graphlib
import itertools
from collections.abc import Callable, Iterable

from radiolaw.compiler import messages
from radiolaw.compiler.code import Code, call, comment, literal, union
from radiolaw.compiler.columns import lookup
from radiolaw.compiler.guards import guard, rows_key
from radiolaw.compiler.writer import Writer
from radiolaw.prose.phrases import phrase
from radiolaw.prose.row_phrases import row_conditions
from radiolaw.semantics.program import Defined
from radiolaw.syntax import nodes as s
from radiolaw.text.localized import Localized


class DefinitionWriter:
    """Writes `define_KEY` for a definition and, if it has several clauses, `select_KEY`."""

    def __init__(self, writer: Writer) -> None:
        self._writer, self._module = writer, writer.module
        self._tables: dict[int, tuple[s.Table, Code]] = {}

    def write(self, defined: Defined) -> None:
        writer, definition = self._writer, defined.definition
        key, self._defined = definition.name.key, defined
        self._parameters = [writer.parameter(given.name.key) for given in definition.parameters]
        self._args = literal(tuple(self._parameters))
        self._is_single = not (defined.cases or defined.tables or defined.exceptions)
        if not self._is_single:
            self._define(self._module.name(f"select_{key}"), self._select)
        self._define(writer.definition_name(key), self._write_value)

    def _define(self, name: str, write: Callable[[], None]) -> None:
        with self._writer.function_body(self._parameters) as lines:
            write()
        about = comment(self._defined.definition.at)
        self._module.define(name, ["c", *self._parameters], lines, about)

    def _return(self, code: str, memo_key: str | None) -> None:
        """Return a traced value. Without parameters, it is kept for the rest of the case."""
        if memo_key is None or self._parameters:
            self._writer.body.line(f"return {code}")
        else:
            self._writer.body.line(f"result = c.memo[{literal(memo_key)}] = {code}")
            self._writer.body.line("return result")

    def _write_value(self) -> None:
        value = self._value()
        self._return(f"{value}, {self._writer.body.trace}", self._defined.definition.name.key)

    def _value(self) -> Code:
        """Write the value that the exceptions give or, failing any, the cases and rows."""
        writer, body, defined = self._writer, self._writer.body, self._defined
        key, given = defined.definition.name.key, [Code("c"), *self._parameters]
        body.mark(writer.marks.provision(defined.definition.cite))
        if self._is_single:
            return self._only_clause(defined.definition)
        select = self._module.name(f"select_{key}")
        rows = self._exceptions(call(select, *given))
        if defined.exceptions:
            with body.block("if exceptions"):
                args = (Code("c"), self._args, select, Code("exceptions"), body.trace)
                self._return(call("resolve", *args), key)
        if isinstance(only := _only_source(defined), s.Definition | s.Case):
            body.line(comment(only.at))
            return self._clause_value(only, "case")
        rows = rows or body.traced(self._select_only(only) if only else call(select, *given))
        return body.traced(call(f"{rows}.value", *given))

    def _only_clause(self, definition: s.Definition) -> Code:
        """Write a definition that no other statement adds to. Outside its 當 it is 未規定."""
        writer, body, expr = self._writer, self._writer.body, definition.value
        if expr is None:
            return Code("NOT_COVERED")
        if definition.when is None:
            return writer.write(expr)
        result = body.assign("NOT_COVERED")
        with guard(writer, definition.when) as holds, body.block(f"if {holds} is not NOT_COVERED"):
            value, trace = body.with_new_trace(lambda: writer.write(expr))
            body.line(f"{result} = {value}")
            with body.block(f"if {holds} is True or {result} is NOT_COVERED"):
                body.mark(union(writer.marks.rule(definition, "case"), trace))
            with body.block("else"):
                body.line(f"{result} = {holds}")
        return result

    # Cases and tables

    def _select(self) -> None:
        body, defined = self._writer.body, self._defined
        memo_key = rows_key(defined.definition.name.key) if defined.notes else None
        if memo_key and not self._parameters:
            with body.block(f"if result := c.memo.get({literal(memo_key)})"):
                body.line("return result")
        if only := _only_source(defined):
            self._return(self._select_only(only), memo_key)
            return
        body.line("candidates = []")
        for source in _sources(self._defined):
            body.line(comment(source.at))
            with guard(self._writer, source.when) as holds:
                body.line(f"candidates.append(({self._source(source)}, {holds}))")
        self._return(f"select(c, {self._args}, candidates, {body.trace})", memo_key)

    def _select_only(self, source: s.Definition | s.Case | s.Table) -> Code:
        """Return code that selects from a definition's only source, with no candidates to rank."""
        return call(f"{self._source(source)}.select", Code("c"), self._args, 0)

    def _source(self, source: s.Definition | s.Case | s.Table) -> Code:
        return self._table(source) if isinstance(source, s.Table) else self._clause(source, "case")

    def _clause(
        self,
        clause: s.Definition | s.Case | s.Row,
        kind: str,
        text: Localized | None = None,
        notes: Iterable[str] = (),
    ) -> Code:
        name = self._defined.definition.name
        label = self._module.constant(name.label, f"{name.key}_label")
        write = functools.partial(self._clause_value, clause, kind, text)
        rule = self._writer.rule(f"{name.key}_{kind}", comment(clause.at), write, self._parameters)
        code = call("Clause", label, clause.at, rule, tuple(notes))
        return self._module.constant(code, f"{name.key}_{kind}")

    def _clause_value(
        self, clause: s.Definition | s.Case | s.Row, kind: str, text: Localized | None = None
    ) -> Code:
        """Mark a clause as used, and return the code of its value."""
        assert clause.value is not None
        self._writer.body.mark(self._writer.marks.rule(clause, kind, text))
        return self._writer.write(clause.value)

    def _gives(self, value: s.Expr | None) -> Localized:
        assert value is not None
        label = self._defined.definition.name.label
        return messages.GIVES.fill(name=label, value=phrase(value, self._writer.program))

    def _table(self, table: s.Table) -> Code:
        """Write a table, unless an earlier version of its definition already has."""
        if id(table) not in self._tables:
            writer = self._writer
            columns = []
            for n, subject in enumerate(table.columns):
                cells = lookup(table, n, writer.program, writer.marks)
                code = call("Column", writer.value_rule(subject, self._parameters), *cells)
                columns.append(self._module.constant(code, "column"))
            rows = []
            for row in table.rows:
                conditions = row_conditions(table, row, writer.program)
                text = messages.ROW.fill(conditions=conditions, gives=self._gives(row.value))
                rows.append(self._clause(row, "row", text, row.notes))
            code = call("Table", writer.marks.provision(table.cite), columns, rows)
            self._tables[id(table)] = (
                table,
                self._module.constant(code, f"{table.target.text}_table"),
            )
        return self._tables[id(table)][1]

    # Exceptions

    def _exceptions(self, select: Code) -> Code | None:
        """Write code that lists the exceptions that may apply.

        If any stands under a note, the rows are selected first, and their name is returned.
        """
        defined, body = self._defined, self._writer.body
        if not defined.exceptions:
            return None
        body.line("exceptions = []")
        notes, carried, rows = defined.notes, "", None
        if any(exception.cite in notes for exception in defined.exceptions):
            rows = body.traced(select)
            carried = body.assign(f"{rows}.notes")
        names: list[Code] = []
        ranked = _ranked(defined)
        for is_noted, run in itertools.groupby(ranked, lambda pair: pair[0].cite in notes):
            with body.when(carried if is_noted else None):
                for exception, overriding in run:
                    body.line(comment(exception.at))
                    names.append(self._clause(exception, "exception", self._gives(exception.value)))
                    by = {names[n]: self._writer.marks.reading(it) for n, it in overriding.items()}
                    note = f"{carried}[{literal(exception.cite)}]" if is_noted else None
                    with body.when(note and f"{literal(exception.cite)} in {carried}"):
                        self._exception(exception, names[-1], by, note)
        return rows

    def _exception(
        self, exception: s.Case, name: Code, overridden_by: dict[Code, Code], note: str | None
    ) -> None:
        """Under a `note`, the condition is evaluated only if the row certainly carries it."""
        writer, body = self._writer, self._writer.body
        by = self._module.constant(overridden_by, "overridden_by")
        definition_trace = body.trace_variable() if overridden_by else None

        def add(holds: str, trace: str) -> None:
            body.line(f"exceptions.append(({name}, {by}, {holds}, {trace}))")

        def not_met(trace: Code) -> None:
            # One that is overridden leaves no trace, even if its condition is false.
            with body.block("if exceptions"):
                add("False", trace)
            with body.block("else"):
                body.line(f"{definition_trace} |= {trace}")

        def overridable() -> None:
            with guard(writer, exception.when, not_met) as holds:
                add(holds, body.trace)

        if note:
            with body.block(f"if {note} is not True"):
                add(note, "0")
        with body.block("else") if note else contextlib.nullcontext():
            if overridden_by:
                body.with_new_trace(overridable)
            else:
                with guard(writer, exception.when) as holds:
                    add(holds, "0")


def _only_source(defined: Defined) -> s.Definition | s.Case | s.Table | None:
    """Return the one expression or table that, but for any exceptions, always gives the value."""
    sources = _sources(defined)
    return sources[0] if len(sources) == 1 and sources[0].when is None else None


def _sources(defined: Defined) -> list[s.Definition | s.Case | s.Table]:
    own = [defined.definition] if defined.definition.value else []
    return [*own, *defined.cases, *defined.tables]


def _ranked(defined: Defined) -> list[tuple[s.Case, dict[int, str | None]]]:
    """Order the exceptions so that each follows those that override it, directly or not.

    Each is paired with their positions and, for each, the reading that says so, if there is one.
    """
    by_id = {id(exception): exception for exception in defined.exceptions}
    above = {key: list(map(id, defined.overriding(case))) for key, case in by_id.items()}
    order = {key: n for n, key in enumerate(graphlib.TopologicalSorter(above).static_order())}
    overriding: dict[int, dict[int, str | None]] = {}
    for key in order:
        overriding[key] = {}
        for other in above[key]:
            reading = by_id[other].reading
            overriding[key] = overriding[other] | overriding[key]
            overriding[key][order[other]] = reading.text if reading else None
    return [(by_id[key], overriding[key]) for key in order]
