"""Running cases against a mutant, without compiling all the rules again.

The rules are compiled once, with a probe on every expression, to learn which cases evaluate it.
A mutant then replaces only the generated functions that hold its definition or step.
"""

import copy
import dataclasses
import marshal
from collections import defaultdict
from collections.abc import Iterable
from typing import Any

from radiolaw.bundle import Bundle, Facts
from radiolaw.compiler.code import Code
from radiolaw.compiler.expressions import ExpressionWriter
from radiolaw.compiler.extent import whole
from radiolaw.compiler.generator import Generator
from radiolaw.compiler.metadata import catalogue
from radiolaw.corpus.policies import Sources
from radiolaw.errors import Error
from radiolaw.result import Result
from radiolaw.runtime.module import CompiledModule
from radiolaw.semantics.dependencies import Graph
from radiolaw.semantics.program import Defined
from radiolaw.syntax import nodes as s
from radiolaw.syntax.nodes import Expr
from radiolaw.workbench.mutation.mutants import Mutant
from radiolaw.workbench.testing import cases


class _ProbingWriter(ExpressionWriter):
    def write(self, expr: Expr) -> Code:
        self.body.line(f"probe({id(expr)})")
        return super().write(expr)


class _Rereading(Bundle):
    """Reads each case's facts once, as no mutant changes what input is accepted."""

    def __init__(self, module: CompiledModule, sources: Sources) -> None:
        super().__init__(module, sources.folder)
        self._read: dict[tuple[str, int], dict[str, Any]] = {}

    def decide(self, name: str, facts: Facts) -> Result:
        key = (name, id(facts))
        if key not in self._read:
            self._read[key] = self.read_facts(name, facts)
        return self.evaluate(name, self._read[key])


class Trial:
    """The compiled rules and their worked cases, against which mutants are tried in turn."""

    def __init__(self, sources: Sources, graph: Graph, worked: list[cases.WorkedCase]) -> None:
        self._graph, self._program, self._cases = graph, graph.program, worked
        self._writer, extent = _ProbingWriter(self._program), whole(self._program)
        self._generator = Generator(graph, extent, self._writer)
        code = marshal.dumps(compile(self._generator.source, "<rules>", "exec"))
        module = CompiledModule(catalogue(graph, extent, self._writer.marks, sources), code)
        probed: set[int] = set()
        self._names, self._bundle = module.namespace, _Rereading(module, sources)
        self._names["probe"] = probed.add
        self._folded = self._tables_by_constant()
        self._evaluating: dict[int, set[int]] = defaultdict(set)
        for number in range(len(worked)):
            probed.clear()
            if self._holds(number):
                for node in probed:
                    self._evaluating[node].add(number)

    def notices(self, mutant: Mutant) -> bool:
        """Whether a case that held fails once the change is made."""
        names = self._names
        saved = names.copy()
        try:
            self._install(mutant)
            return not all(map(self._holds, self._reaching(mutant)))
        finally:
            names.update(saved)

    def _holds(self, number: int) -> bool:
        try:
            return not cases.run(self._cases[number], self._bundle)[1]
        except Error:
            return False

    def _reaching(self, mutant: Mutant) -> list[int]:
        """List the cases that evaluate what was changed; for a row, first those that select it."""
        table, column = mutant.original, mutant.column
        if isinstance(table, s.Table) and column is not None:
            nearest = self._evaluate(mutant.path[1].value)
            others = self._evaluate(table.columns[column])
        else:
            nearest, others = self._evaluate(mutant.path[-1]), self._evaluate(mutant.root)
        for folding in self._folded[id(mutant.original)]:
            others = others.union(*map(self._evaluate, folding.columns))
        return [*sorted(nearest), *sorted(others - nearest)]

    def _evaluate(self, expr: Expr) -> set[int]:
        return set().union(*(self._evaluating.get(id(node), ()) for node in expr.walk()))

    def _tables_by_constant(self) -> dict[int, list[s.Table]]:
        """Find, for each definition, the tables whose cells have its value compiled into them."""
        found = defaultdict(list)
        for table in self._program.statements(s.Table):
            entries = (entry for row in table.rows for cell in row.cells for entry in cell)
            nodes = (node for entry in entries for node in entry.walk())
            keys = (node.key for node in nodes if isinstance(node, s.DefinitionRef))
            for statement in self._graph.reach(
                self._program.definitions[key].definition for key in keys
            ):
                found[id(statement)].append(table)
        return found

    def _install(self, mutant: Mutant) -> None:
        """Generate the functions that a mutant changes, and load them over the original ones."""
        old, new, lines = mutant.original, mutant.changed, self._writer.module.lines
        lines.clear()

        def swapped(statements: Iterable[Any]) -> list[Any]:
            return [new if statement is old else statement for statement in statements]

        if isinstance(old, s.Definition | s.Case | s.Table):
            self._redefine(old, new)
        elif isinstance(old, s.Test | s.Exemption):
            for test in self._program.statements(s.Test):
                exemptions = self._graph.exemptions(test)
                if any(statement is old for statement in (test, *exemptions)):
                    self._generator.tests.write(swapped([test])[0], swapped(exemptions))
        else:
            for name, steps in list(self._generator.decisions.step_lists.items()):
                if any(step is old for step in steps):
                    self._generator.decisions.write_steps(name, swapped(steps), "")
        exec("\n".join(lines), self._names)
        self._names["DECISIONS"] = decisions = copy.copy(self._names["DECISIONS"])
        for key, decision in decisions.items():
            decisions[key] = copy.copy(decision)
            decisions[key].run = self._names[decision.run.__name__]

    def _redefine(self, old: s.Statement, new: s.Statement) -> None:
        # A copy of a table is written afresh, with the constant's new value in its cells.
        swaps = {id(table): dataclasses.replace(table) for table in self._folded[id(old)]}

        def swapped(part: Any) -> Any:
            if type(part) is list:
                return list(map(swapped, part))
            return new if part is old else swaps.get(id(part), part)

        definitions = self._program.definitions
        affected = {
            key: defined
            for key, defined in definitions.items()
            if any(part is old or id(part) in swaps for part in defined.statements())
        }
        for key, defined in affected.items():
            parts = (getattr(defined, field.name) for field in dataclasses.fields(defined))
            definitions[key] = Defined(*map(swapped, parts))
        try:
            for key in affected:
                self._generator.definitions.write(definitions[key])
        finally:
            definitions.update(affected)
