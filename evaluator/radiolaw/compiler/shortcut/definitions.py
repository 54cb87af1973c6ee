"""Definitions as functions that find the one clause that applies."""

import itertools
from collections.abc import Callable, Sequence
from typing import Any

from radiolaw.compiler.code import Code, Module, literal
from radiolaw.compiler.columns import Lookup, lookup
from radiolaw.compiler.precedence import ranked
from radiolaw.compiler.shortcut.expressions import KnownWriter
from radiolaw.compiler.shortcut.lines import in_full, indent
from radiolaw.language import syntax as s
from radiolaw.language.constants import try_fold
from radiolaw.language.program import Defined, Program
from radiolaw.runtime.ranges import Range

_FEW_EDGES = 5  # so many are quicker to compare one by one than to search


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
        return in_full(f"S[0] |= {self.bit(cite)}") if cite else []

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
                *indent(in_full("S[0] |= found[1]")),
                "    return found[0]",
                *in_full("outer = S[0]", "S[0] = 0"),
                *body(),
                f"S[{slot}] = v, S[0]",
                *in_full("S[0] |= outer"),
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
            cases, rows = [*own, *defined.cases], [row for t in defined.tables for row in t.rows]
            if not cases and (bands := self._bands(defined.tables)):
                return self._by_band(defined, bands)
            lines = ["chosen = 0"]
            for n, case in enumerate(cases):
                lines += [f"if {write(case.when)}:", f"    chosen |= {1 << n}"]
            offset = len(cases)
            for table in defined.tables:
                found = [*self._table(table), f"chosen |= live << {offset}"]
                lines += [f"if {write(table.when)}:", *indent(found)]
                offset += len(table.rows)
            return [*lines, f"v = {self._ways(defined, [*cases, *rows])}[chosen]"]

        return self._valued(name, self._parameters(defined), body)

    def _bands(self, tables: list[s.Table]) -> list[Range] | None:
        """If the tables are for bands of one quantity that follow on from one another."""
        whens = [one.when for one in tables if one.when and one.when.op == "in"]
        bands = [try_fold(when.args[1]) for when in whens]
        adjoin = (
            len(bands) == len(tables) > 1
            and len({self.writer.write(when.args[0]) for when in whens}) == 1
            and whens[0].args[0].type.kind == "quantity"
            and all(isinstance(one, Range) and one[2:] == (True, False) for one in bands)
            and all(a.high == b.low for a, b in itertools.pairwise(bands))
        )
        return bands if adjoin else None

    def _by_band(self, defined: Defined, bands: list[Range]) -> list[str]:
        """The one table that can apply is found by halving."""
        tables, constant = defined.tables, self.module.constant

        def halved(first: int, last: int) -> list[str]:
            if first == last:
                ways = self._ways(defined, tables[first].rows)
                return [*self._table(tables[first]), f"v = {ways}[live]"]
            middle = (first + last) // 2
            lower, upper = halved(first, middle), halved(middle + 1, last)
            test = f"if t <= {constant(bands[middle].high)}:"
            return [test, *indent(lower), "else:", *indent(upper)]

        assert tables[0].when
        top = "" if bands[-1].high is None else f" <= {constant(bands[-1].high)}"
        return [
            f"t = {self.writer.write(tables[0].when.args[0])}",
            f"if not {constant(bands[0].low)} < t{top}:",
            "    detour()",
            *halved(0, len(tables) - 1),
        ]

    def _table(self, table: s.Table) -> list[str]:
        """Lines that leave the mask of the rows that apply in `live`."""
        lines = self.mark(table.cite)
        lookups = [(one, lookup(table, n, self.program)) for n, one in enumerate(table.columns)]
        for n, (column, cells) in enumerate(pair for pair in lookups if pair[1].cares):
            subject, found = f"t = {self.writer.write(column)}", self._accepting(cells)
            if n:
                lines += [f"if live & {cells.cares}:", *indent([subject, f"live &= {found}"])]
            else:
                lines += [subject, f"live = {found}"]
        asks = any(cells.cares for _, cells in lookups)
        return lines if asks else [*lines, f"live = {(1 << len(table.rows)) - 1}"]

    def _accepting(self, column: Lookup) -> str:
        """The mask of the rows that accept `t`."""
        constant, edges = self.module.constant, column.edges
        masks = {point: rows for point, (rows, _) in column.cells.items()}
        if edges is None:
            others = masks.pop(None, None)
            return constant(masks) + ("[t]" if others is None else f".get(t, {others})")
        if len(edges) > _FEW_EDGES:
            points = constant(edges)
            return f"{constant(masks)}[bisect_left({points}, t) + bisect_right({points}, t)]"
        steps = (
            f"{masks[point]} if t {'<=' if point % 2 else '<'} {constant(edges[point // 2])} else "
            for point in range(2 * len(edges))
            if masks[point] != masks[point + 1]
        )
        return "".join(steps) + str(masks[2 * len(edges)])

    def _ways(self, defined: Defined, clauses: Sequence[s.Definition | s.Case | s.Row]) -> Code:
        """By the bit of each clause alone, so that none or two at once is a KeyError."""
        ways = {1 << n: self._way(defined, clause) for n, clause in enumerate(clauses)}
        name = self.module.name("W", tuple(map(id, clauses)))
        self.module.lines.append(f"{name} = {literal(ways)}")
        return name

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
