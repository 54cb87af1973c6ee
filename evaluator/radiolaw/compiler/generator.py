"""A checked program to the source of a Python module, whose `DECISIONS` the runtime evaluates."""

from radiolaw.compiler.calendar import working_days
from radiolaw.compiler.code import literal
from radiolaw.compiler.decisions import DecisionWriter
from radiolaw.compiler.definitions import DefinitionWriter
from radiolaw.compiler.extent import Extent
from radiolaw.compiler.findings import TestWriter
from radiolaw.compiler.writer import Writer
from radiolaw.semantics.dependencies import Graph
from radiolaw.syntax import nodes as s


class Generator:
    """Writes the definitions, then the tests, then the decisions. `source` is the whole module."""

    def __init__(self, graph: Graph, extent: Extent, writer: Writer) -> None:
        self.definitions, self.tests = DefinitionWriter(writer), TestWriter(writer, graph)
        self.decisions = DecisionWriter(writer, graph, extent.decisions.values())
        for statement in extent.statements:
            if isinstance(statement, s.Definition):
                self.definitions.write(graph.program.definitions[statement.name.key])
        for statement in extent.statements:
            if isinstance(statement, s.Test):
                self.tests.write(statement, graph.exemptions(statement))
        decisions = {key: self.decisions.write(key, it) for key, it in extent.decisions.items()}
        lines = writer.module.lines
        if writer.uses_calendar:
            lines.append(f"CALENDAR = {literal(working_days())}")
        lines += ["DECISIONS = {", *(f"    {k!r}: {it}," for k, it in decisions.items()), "}"]
        self.source = writer.module.source()
