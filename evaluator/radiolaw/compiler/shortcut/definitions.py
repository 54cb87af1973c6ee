"""Definitions as functions that find the one clause that applies."""

import itertools
from collections.abc import Callable, Iterable
from typing import Any

from radiolaw.compiler.code import Code, Module, literal
from radiolaw.compiler.columns import lookup
from radiolaw.compiler.precedence import ranked
from radiolaw.compiler.shortcut.expressions import KnownWriter
from radiolaw.language import syntax as s
from radiolaw.language.constants import try_fold
from radiolaw.language.program import Defined, Program
from radiolaw.runtime.ranges import Range


class Functions:
    """Writes each function once, when it is first named. `cited` gives each provision its bit."""

    def __init__(self, program: Program, test: Callable[[s.Test], str]) -> None:
        self.program, self.module = program, Module()
        self.writer = KnownWriter(program, self.module, self.definition, test, self.remembered)
        self.cited: dict[str, int] = {}
        self.slots: dict[str, int] = {}
        self._written: set[str] = set()

    def bit(self, cite: str) -> int:
        return self.cited.setdefault(cite, 1 << len(self.cited)) if cite else 0

    def mark(self, cite: str) -> list[str]:
        return [f"S[0] |= {self.bit(cite)}"] if cite else []

    def function(self, name: str, parameters: list[str], body: Callable[[], list[str]]) -> Code:
        if name not in self._written:
            self._written.add(name)
            lines = body()
            self.module.lines += [
                f"def {name}({', '.join(['F, S', *parameters])}):",
                *indent(lines),
            ]
        return Code(name)

    def remembered(self, name: str, body: Callable[[], list[str]]) -> Code:
        """A function that runs `body`, which sets `v`, once a case, and repeats its marks."""
        slot = self.slots.setdefault(name, len(self.slots) + 1)
        return self.function(
            name,
            [],
            lambda: [
                f"if found := S[{slot}]:",
                "    S[0] |= found[1]",
                "    return found[0]",
                "outer, S[0] = S[0], 0",
                *body(),
                f"S[{slot}] = v, S[0]",
                "S[0] |= outer",
                "return v",
            ],
        )

    def _valued(self, name: str, parameters: list[str], body: Callable[[], list[str]]) -> Code:
        if parameters:
            return self.function(name, parameters, lambda: [*body(), "return v"])
        return self.remembered(name, body)

    def _parameters(self, defined: Defined) -> list[str]:
        return [self.module.name("a", one.name.key) for one in defined.definition.parameters]

    def definition(self, key: str) -> Code:
        defined = self.program.definitions[key]
        parameters = self._parameters(defined)

        def body() -> list[str]:
            definition = defined.definition
            lines = self.mark(definition.cite)
            if not (defined.cases or defined.tables):
                when, value = map(self.writer.write, (definition.when, definition.value))
                only = f"v = {value} if {when} else detour()" if definition.value else "detour()"
                return [*lines, *self._exceptions(defined, set(), [only])]
            args = ", ".join(["F, S", *parameters])
            chosen = f"{self.selection(defined)}({args})"
            if defined.notes & {one.cite for one in defined.exceptions}:
                return [*lines, f"v = {chosen}[1]({args})"]
            return [*lines, *self._exceptions(defined, set(), [f"v = {chosen}[1]({args})"])]

        name = self.module.name("d", key)
        if self.writer.is_slight(key):
            return self.function(name, parameters, lambda: [*body(), "return v"])
        return self._valued(name, parameters, body)

    def selection(self, defined: Defined) -> Code:
        """A function giving the notes of the clause that applies, and a function for the value."""
        definition, write = defined.definition, self.writer.write
        own: list[s.Definition | s.Case] = [definition] if definition.value else []
        name = self.module.name("c", definition.name.key)

        def body() -> list[str]:
            lines = ["chosen = 0"]
            clauses: list[s.Definition | s.Case | s.Row] = []
            for case in [*own, *defined.cases]:
                lines += [f"if {write(case.when)}:", f"    chosen |= {1 << len(clauses)}"]
                clauses.append(case)
            tables = []
            for table in defined.tables:
                tables.append((table, self._table(table, len(clauses))))
                clauses += table.rows
            lines += self._dispatch(tables)
            ways = {1 << n: self._way(defined, clause) for n, clause in enumerate(clauses)}
            self.module.lines.append(f"{name}_ways = {literal(ways)}")
            return [*lines, f"v = {name}_ways[chosen]"]

        return self._valued(name, self._parameters(defined), body)

    def _dispatch(self, tables: list[tuple[s.Table, list[str]]]) -> list[str]:
        """Tables for bands that follow on from one another are found by halving."""
        write, whens = self.writer.write, [table.when for table, _ in tables]
        bands = [try_fold(when.args[1]) for when in whens if when and when.op == "in"]
        subjects = {write(when.args[0]) for when in whens if when and when.op == "in"}
        adjoin = (
            len(bands) == len(tables) > 1
            and len(subjects) == 1
            and all(isinstance(one, Range) and one[2:] == (True, False) for one in bands)
            and all(a.high == b.low for a, b in itertools.pairwise(bands))
            and whens[0] is not None
            and whens[0].args[0].type.kind == "quantity"
        )
        if not adjoin:
            return [line for t, body in tables for line in [f"if {write(t.when)}:", *indent(body)]]

        def halved(first: int, last: int) -> list[str]:
            if first == last:
                return tables[first][1]
            middle = (first + last) // 2
            test = f"if t <= {self.module.constant(bands[middle].high)}:"
            return [
                test,
                *indent(halved(first, middle)),
                "else:",
                *indent(halved(middle + 1, last)),
            ]

        low, high = map(self.module.constant, (bands[0].low, bands[-1].high))
        return [
            f"t = {subjects.pop()}",
            f"if {low} < t <= {high}:",
            *indent(halved(0, len(tables) - 1)),
        ]

    def _table(self, table: s.Table, offset: int) -> list[str]:
        lines = [
            *self.mark(table.cite),
        ]
        every = (1 << len(table.rows)) - 1
        for index, column in enumerate(table.columns):
            cares, cells, edges = lookup(table, index, self.program)
            masks = self.module.constant({point: rows for point, (rows, _) in cells.items()})
            found = f"{masks}.get(t, {cells[None][0]})" if None in cells else f"{masks}[t]"
            if edges is not None:
                points = self.module.constant(edges)
                found = f"{masks}[bisect_left({points}, t) + bisect_right({points}, t)]"
            subject = f"t = {self.writer.write(column)}"
            if index:
                lines += [f"if live & {cares}:", *indent([subject, f"live &= {found}"])]
            else:
                lines += [subject, f"live = {found}"] if cares else [f"live = {every}"]
        return [*lines, f"chosen |= {'live' if table.columns else every} << {offset}"]

    def _way(self, defined: Defined, clause: s.Definition | s.Case | s.Row) -> tuple[Any, Code]:
        notes = set(getattr(clause, "notes", ()))

        def body() -> list[str]:
            lines = [*self.mark(clause.cite), f"v = {self.writer.write(clause.value)}"]
            if defined.notes & {one.cite for one in defined.exceptions}:
                lines = self._exceptions(defined, notes, lines)
            return [*lines, "return v"]

        name = self.module.name("w", id(clause))
        return notes, self.function(name, self._parameters(defined), body)

    def _exceptions(self, defined: Defined, notes: set[str], otherwise: list[str]) -> list[str]:
        """Lines that set `v` by the one exception that applies, or else run `otherwise`."""
        lines, branches = [], []
        live: list[int] = []
        for index, (one, yields_to) in enumerate(ranked(defined)):
            if one.cite in notes or one.cite not in defined.notes:
                unless = "".join(f"not e{by} and " for by in yields_to if by in live)
                lines.append(f"e{index} = {unless}{self.writer.write(one.when)}")
                branches += [f"{'elif' if live else 'if'} e{index}:", *indent(self.mark(one.cite))]
                branches.append(f"    v = {self.writer.write(one.value)}")
                live.append(index)
        if len(live) > 1:
            lines += [f"if {' + '.join(f'e{index}' for index in live)} > 1:", "    detour()"]
        return [*lines, *branches, "else:", *indent(otherwise)] if live else otherwise


def indent(lines: Iterable[str]) -> list[str]:
    return [f"    {line}" for line in lines]
