"""The catalogue of a checked program."""

from collections import defaultdict
from collections.abc import Iterator

from radiolaw import cache
from radiolaw.compiler.extent import Extent
from radiolaw.compiler.marks import MarkTable
from radiolaw.corpus.editions import MANIFEST
from radiolaw.corpus.policies import Sources
from radiolaw.model import catalogue as c
from radiolaw.prose.presumptions import presumed_value
from radiolaw.semantics import constants
from radiolaw.semantics.amendments import Amendment
from radiolaw.semantics.assembly import own_amendment
from radiolaw.semantics.dependencies import Graph
from radiolaw.semantics.program import Program
from radiolaw.syntax import nodes as s
from radiolaw.text import encoding, provisions


def catalogue(graph: Graph, extent: Extent, marks: MarkTable, sources: Sources) -> c.Catalogue:
    program, ids = graph.program, sorted(extent.provisions, key=provisions.order)
    later = {name: _amendment(name, files) for name, files in sources.later.items()}
    entries = {str(cite): _provision(cite, n, program, later) for n, cite in enumerate(ids)}
    readings = _readings(program)
    if not extent.is_whole:  # keep only what deciding a case can come to
        entries = {cite: _without_text(entry) for cite, entry in entries.items()}
        marked = {mark.reading for mark in marks.marks}
        readings = {key: it for key, it in readings.items() if it.standing or key in marked}
    return declarations(program, sources)._replace(
        latest=[sources.name, *later][-1],
        decisions={key: _decision(section, graph) for key, section in extent.decisions.items()},
        provisions=entries,
        readings=readings,
        rules=marks.rules,
        presumptions=marks.presumptions,
        marks=marks.marks,
    )


def declarations(program: Program, sources: Sources) -> c.Catalogue:
    """A catalogue of only the facts, choices and records, which is enough to read values by."""
    aliases, groups = _aliases(program), _groups(program)
    return c.Catalogue(
        sources.edition(),
        sources.name,
        sources.digest,
        {},
        {key: _fact(fact, program, aliases[key]) for key, fact in program.facts.items()},
        {
            key: {
                it.key: c.Option(it.zh, it.label, aliases[f"{key}.{it.key}"], groups[key, it.key])
                for it in choice.options
            }
            for key, choice in program.choices.items()
        },
        {
            key: {
                field.name.key: _fact(field, program, aliases[f"{key}.{field.name.key}"])
                for field in record.fields
            }
            for key, record in program.records.items()
        },
        provisions={},
        readings={},
        rules=[],
        presumptions=[],
        marks=[],
        reference_records=program.reference_records(),
    )


def _decision(section: s.Section, graph: Graph) -> c.DecisionEntry:
    """Describe a decision: its question, and the provisions, facts and results that it involves."""
    assert section.name and section.title
    cited = {
        provisions.top(statement.cite)
        for statement in graph.reached_by(section)
        if _cites(statement)
    }
    tops: list[str] = sorted(cited, key=provisions.order)
    outputs = [
        c.OutputEntry(step.name.key, step.name.label, step.value.type, step.name.zh)
        for step in graph.reached_by(section)
        if isinstance(step, s.Output) and step.value
    ]
    return c.DecisionEntry(
        section.name.label,
        section.title,
        tops,
        graph.facts(section),
        outputs,
        section.at,
        section.name.zh,
    )


def _cites(statement: s.Statement) -> bool:
    return bool(statement.cite) and not isinstance(statement, s.Fact)


def _aliases(program: Program) -> defaultdict[str, tuple[str, ...]]:
    """The other names of each fact, field and option, by its path."""
    found: defaultdict[str, tuple[str, ...]] = defaultdict(tuple)
    for alias in program.statements(s.Alias):
        found[alias.path] += tuple(name.text for name in alias.names)
    return found


def _groups(program: Program) -> defaultdict[tuple[str, str], tuple[str, ...]]:
    """By choice and option, the names of the definitions that list that option."""
    found: defaultdict[tuple[str, str], tuple[str, ...]] = defaultdict(tuple)
    for definition in program.statements(s.Definition):
        for item in definition.value.items if isinstance(definition.value, s.ListOf) else ():
            if isinstance(item, s.OptionRef):
                found[item.type.name, item.key] += definition.name.spellings
    return found


def _fact(fact: s.Fact, program: Program, aliases: tuple[str, ...]) -> c.FactEntry:
    return c.FactEntry(
        fact.name.key,
        fact.name.zh,
        fact.name.label,
        fact.type,
        constants.fold(fact.bound, program) if fact.bound else None,
        fact.optional,
        presumed_value(fact.presumed, program) if fact.presumed else None,
        fact.reference is not None,
        aliases,
    )


def _provision(
    provision: provisions.ProvisionId, position: int, program: Program, later: dict[str, Amendment]
) -> c.ProvisionEntry:
    """Describe a provision: its words, its rules, and the editions that changed it."""
    section = program.provisions[provision]
    return c.ProvisionEntry(
        position,
        program.label(provision),
        section.title,
        section.lines("official"),
        section.lines("amended"),
        section.lines("english"),
        section.lines("explanation"),
        section.source,
        section.lines("summary"),
        section.changed_in,
        list(_changes(provision, later)),
        program.has_borrowed_words(provision),
    )


def _without_text(entry: c.ProvisionEntry) -> c.ProvisionEntry:
    return entry._replace(official=[], amended=[], english=[], explanation=[], rules=[], summary=[])


def _amendment(edition: str, files: dict[str, bytes]) -> Amendment:
    """Read what a later edition changes. A fault in it is its own, and does not stop this one."""
    rules = {file: data for file, data in files.items() if not file.endswith(MANIFEST)}
    texts = {file: encoding.decode(data) or "" for file, data in rules.items()}

    return cache.get_or_build(
        ("amendment", *texts, *texts.values()), lambda: own_amendment(texts, edition)
    )


def _changes(provision: provisions.ProvisionId, later: dict[str, Amendment]) -> Iterator[str]:
    for edition, does in later.items():
        new = does.new_id(provision)
        if new != provision or new in does.reworded:
            yield edition
        if new is None:
            return
        provision = new


def _readings(program: Program) -> dict[str, c.ReadingEntry]:
    nodes = (node for statement in program.statements(s.Statement) for node in statement.nodes)
    attached = {node.reading for node in nodes if isinstance(node, s.ReadAs)}
    attached |= {case.reading.text for case in program.statements(s.Case) if case.reading}
    return {
        key: c.ReadingEntry(
            reading.cite,
            reading.name.label,
            reading.words,
            not (reading.when or key in attached),
            reading.name.zh,
        )
        for key, reading in program.readings.items()
    }
