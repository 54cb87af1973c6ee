"""How much of a program is compiled: all of it, or what one decision needs."""

from typing import NamedTuple

from radiolaw.errors import no_such_decision
from radiolaw.semantics.dependencies import Graph
from radiolaw.semantics.program import Program
from radiolaw.syntax import nodes as s
from radiolaw.text import provisions


class Extent(NamedTuple):
    """The decisions to compile, and the statements and provisions they need, in file order."""

    decisions: dict[str, s.Section]
    statements: list[s.Statement]
    provisions: list[provisions.ProvisionId]
    is_whole: bool = False


def whole(program: Program) -> Extent:
    statements = list(program.statements(s.Statement))
    return Extent(program.decisions, statements, list(program.provisions), is_whole=True)


def of_decision(name: str, graph: Graph) -> Extent:
    program = graph.program
    if name not in program.decisions:
        raise no_such_decision(name, list(program.decisions))
    decision = program.decisions[name]
    reached = graph.reached_by(decision) + graph.reach(graph.gaps(decision))
    needed = set(map(id, reached))
    # A result may list a reading that stands under another article.
    cited = {reading.cite for reading in program.readings.values()}
    tops = {provisions.top(statement.cite) for statement in reached}
    return Extent(
        {name: decision},
        [statement for statement in program.statements(s.Statement) if id(statement) in needed],
        [cite for cite in program.provisions if cite in cited or provisions.top(cite) in tops],
    )
