"""The map from generated lines to rules, made from the comments that name the rules' lines."""

import re
from bisect import bisect_right
from collections import defaultdict

from radiolaw.compiler.code import SHARED_CALCULATION, printable
from radiolaw.runtime.source_map import MappedRule, SourceMap
from radiolaw.semantics.dependencies import Graph
from radiolaw.syntax import nodes as s

_COMMENT = re.compile(rf"\n *(?:# (.+?):(\d+)  |{re.escape(SHARED_CALCULATION)})")


def source_map(source: str, statements: list[s.Statement], graph: Graph) -> SourceMap:
    """Map the `source` that was generated for some `statements`."""
    rules = sorted(graph.reach(statements), key=_line_of)
    lines = list(map(_line_of, rules))
    found = SourceMap([], [], _mapped(rules, graph))
    generated, position = 1, 0
    for comment in _COMMENT.finditer(source):
        generated += source.count("\n", position, comment.end())
        position, file, line = comment.end(), comment[1] or "", int(comment[2] or 0)
        after = bisect_right(lines, (file, line))
        found.starts.append(generated)
        found.places.append((file, line, after - 1) if after else None)
    return found


def _line_of(rule: s.Statement) -> tuple[str, int]:
    return printable(rule.at.file), rule.at.line


def _mapped(rules: list[s.Statement], graph: Graph) -> list[MappedRule]:
    """Describe each rule, with the numbers of the rules that it needs."""
    program, numbers = graph.program, {id(rule): n for n, rule in enumerate(rules)}
    # A definition that a 準用 replaces needs what replaces it.
    replacing: dict[int, list[s.Statement]] = defaultdict(list)
    for apply in (rule for rule in rules if isinstance(rule, s.Apply)):
        for word, value in apply.bindings:
            replacing[id(program.definitions[word.text].definition)] += graph.named(value.walk())
    with_parameters = {
        id(clause)
        for defined in program.definitions.values()
        if defined.definition.parameters
        for clause in defined.statements()
    }
    keys = {id(fact): key for key, fact in program.facts.items()}
    return [
        (
            rule.cite,
            keys.get(id(rule), ""),
            id(rule) in with_parameters,
            list({numbers[id(need)] for need in graph.needs(rule) + replacing[id(rule)]}),
        )
        for rule in rules
    ]
