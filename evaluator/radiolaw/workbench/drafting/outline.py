"""The parts of a proposal's rule files, each with its words, its sentences and its thresholds."""

import contextlib
from collections.abc import Iterator
from typing import NamedTuple

from radiolaw.prose.sentences import sentence
from radiolaw.semantics.dependencies import Graph
from radiolaw.syntax import entries
from radiolaw.syntax import nodes as s
from radiolaw.syntax.parser import parse_files
from radiolaw.syntax.recovery import UnparsedEntries
from radiolaw.text.localized import Localized
from radiolaw.workbench.check.revision import Rules


class Threshold(NamedTuple):
    """A figure that can be changed by itself. The place is that of its digits."""

    line: int
    column: int
    length: int
    figure: str
    unit: str
    label: Localized


class OutlinePart(NamedTuple):
    """A provision or a decision, as far as its `last_line`. `sentences` are by line."""

    section: s.Section
    label: Localized
    last_line: int
    sentences: list[tuple[int, Localized]]
    thresholds: list[Threshold]


def outline(rules: Rules) -> dict[str, list[OutlinePart]]:
    """Outline each of an edition's own files, by its name in the edition's folder."""
    prefix, graph = f"{rules.sources.name}/", Graph(rules.program)
    own = {file: it for file, it in rules.sources.rule_texts().items() if file.startswith(prefix)}
    checked = {it.at[:2]: it for it in rules.program.statements(s.Statement) if it.at.file in own}
    faulty = {fault.at[:2] for fault in rules.faults}
    parsed = parse_files(rules.sources.name, own, UnparsedEntries())
    found: dict[str, list[OutlinePart]] = {}
    for (file, text), (sections, _) in zip(own.items(), parsed, strict=True):
        headed = [section for section in sections if section.id or section.name]
        last_entry = list(entries.split(text.rstrip()))[-1]
        ends = [*(it.at.line for it in headed[1:]), last_entry.line + len(last_entry.lines)]
        parts = found[file.removeprefix(prefix)] = []
        for section, end in zip(headed, ends, strict=False):
            label = section.name.label if section.name else rules.program.label(section.id or "")
            sound = [
                checked[written.at[:2]]
                for written in section.statements
                if written.at[:2] in checked
                and faulty.isdisjoint([written.at[:2], *(node.at[:2] for node in written.nodes)])
            ]
            said = [(it.at.line, words) for it in sound if (words := in_words(it, graph))]
            figures = [it for rule in section.statements for it in thresholds(rule, label)]
            parts.append(OutlinePart(section, label, end - 1, said, figures))
    return found


def in_words(statement: s.Statement, graph: Graph) -> Localized | None:
    """Return a rule's sentence, or None if it rests on something that a fault has spoilt."""
    if not any(isinstance(node, s.Invalid) for node in statement.nodes):
        with contextlib.suppress(KeyError):  # the declaration of a name that it uses is faulty
            return sentence(statement, graph.program, graph)
    return None


def thresholds(statement: s.Statement, heading: Localized) -> Iterator[Threshold]:
    """Yield the bare figures that a parsed rule compares with, or gives as its whole value."""
    name: s.Name | None = getattr(statement, "name", None)
    plain = [statement.value] if isinstance(statement, s.Definition | s.Case) else []
    for node in statement.nodes:
        if isinstance(node, s.Compare) and node.op in s.ORDERINGS:
            plain += [node.left, node.right]
        elif isinstance(node, s.HalfRange) and not isinstance(statement, s.Table):
            plain.append(node.edge)
    figures = (node for node in plain if isinstance(node, s.Number))
    for figure in sorted(figures, key=lambda node: node.at[1:3]):
        _, line, column, length, *_ = figure.at
        unit = figure.unit.text if figure.unit else ""
        yield Threshold(line, column, length, figure.written, unit, name.label if name else heading)
