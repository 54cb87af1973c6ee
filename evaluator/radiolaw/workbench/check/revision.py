"""An edition's rules beside those of the edition that it amends, to tell what is new in it."""

import functools
from collections.abc import Iterable
from pathlib import Path
from typing import NamedTuple

from radiolaw.compiler.build import analyse
from radiolaw.corpus.editions import lineage
from radiolaw.corpus.policies import Sources
from radiolaw.errors import Location, RuleDiagnostic
from radiolaw.semantics.amendments import amendment
from radiolaw.semantics.dependencies import Graph
from radiolaw.semantics.program import Program
from radiolaw.syntax import nodes as s
from radiolaw.syntax.parser import parse_files
from radiolaw.syntax.recovery import UnparsedEntries

_REMEMBERED = 3  # an edition, its base, and the base of that


class Rules(NamedTuple):
    """An edition's files, and what could be made of them."""

    sources: Sources
    program: Program
    faults: list[RuleDiagnostic]
    lost: UnparsedEntries


_recent: dict[tuple[Path, str], Rules] = {}


def read_rules(folder: Path) -> Rules:
    """Parse and check an edition. The last few are kept, for the next check's base."""
    sources = Sources(folder)
    key = folder.resolve(), sources.cache_key()
    rules = _recent[key] = _recent.pop(key) if key in _recent else Rules(sources, *analyse(sources))
    for old in list(_recent)[:-_REMEMBERED]:
        del _recent[old]
    return rules


class CheckedRevision:
    """`base` is the amended edition; None for a first text."""

    def __init__(self, folder: Path) -> None:
        self.base = next(map(read_rules, lineage(folder)[-2:-1]), None)
        self.sources, self.program, self.faults, self.lost = read_rules(folder)
        self.graph = Graph(self.program)
        texts = self.sources.rule_texts() if self.base else {}
        own = {file: text for file, text in texts.items() if self._is_own_file(file)}
        parsed = parse_files(self.sources.name, own, UnparsedEntries()) if own else []
        self.plan = amendment([section for file in parsed for section in file.sections])
        before = self.base.program.provisions if self.base else {}
        self._former = {self.plan.new_id(old): section for old, section in before.items()}

    def _is_own_file(self, file: str) -> bool:
        return file.partition("/")[0] == self.sources.name

    def owns(self, *places: Location) -> bool:
        """Whether any of these places is in this edition's own files."""
        return any(self._is_own_file(at.file) for at in places)

    def former(self, section: s.Section) -> s.Section | None:
        """What a provision was in the edition before, under whatever number."""
        return self._former.get(section.id) if section.id else None

    @functools.cached_property
    def written(self) -> list[s.Statement]:
        """The statements in this edition's own files."""
        return [it for it in self.program.statements(s.Statement) if self.owns(it.at)]

    @functools.cached_property
    def removed(self) -> list[s.Statement]:
        """The statements of the edition before that are not inherited."""
        kept = {it.at[:3] for it in self.program.statements(s.Statement)}
        before = self.base.program.statements(s.Statement) if self.base else ()
        return [it for it in before if it.at[:3] not in kept]

    @functools.cached_property
    def affected(self) -> list[s.Statement]:
        """The statements that are new, and those that need one that is new or gone."""
        changed = [*self.written, *self.removed]
        keys = {it.target.text for it in changed if isinstance(it, s.Case | s.Table | s.Gap)}
        keys |= {word.text for it in changed if isinstance(it, s.Apply) for word, _ in it.bindings}
        types = {it.name.key for it in changed if isinstance(it, s.Choice | s.Record)}
        everything = list(self.program.statements(s.Statement))
        todo = [it.definition for key, it in self.program.definitions.items() if key in keys]
        typed = (it for it in everything if any(node.type.name in types for node in it.nodes))
        found = self._users([*self.written, *todo, *typed], everything)
        return [it for it in everything if id(it) in found]

    def _users(self, todo: list[s.Statement], everything: Iterable[s.Statement]) -> set[int]:
        """The ids of these statements and of all that need them, however indirectly."""
        users: dict[int, list[s.Statement]] = {}
        for user in everything:
            for need in self.graph.needs(user):
                users.setdefault(id(need), []).append(user)
        found: set[int] = set()
        while todo:
            if id(statement := todo.pop()) not in found:
                found.add(id(statement))
                todo += users.get(id(statement), [])
        return found

    def definitions_to_analyse(self) -> set[str]:
        """The keys of the affected definitions, and of those with no table that a new rule uses.

        A gap between cases counts only where a rule comes to it.
        """
        keys = {it.name.key for it in self.affected if isinstance(it, s.Definition)}
        nodes = (node for statement in self.written for node in statement.nodes)
        used = {node.key for node in nodes if isinstance(node, s.DefinitionRef)}
        return keys | {key for key in used if not self.program.definitions[key].tables}
