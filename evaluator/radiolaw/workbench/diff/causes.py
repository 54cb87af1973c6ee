"""Traces a changed result to the changes in the rules that it rests on."""

import functools
import re
from collections.abc import Iterator
from dataclasses import replace

from radiolaw.errors import Location
from radiolaw.result import Result
from radiolaw.runtime.trace import Marks
from radiolaw.syntax import nodes as s
from radiolaw.text.localized import untranslated
from radiolaw.workbench.diff.changes import Change, RuleChange
from radiolaw.workbench.diff.outcomes import Outcome
from radiolaw.workbench.diff.ruleset import Ruleset

_WORDS_ONLY = (s.Conclusion, s.Reading, s.Factor, s.Remark, s.Term, s.Gap)


def _places(statement: s.Statement) -> set[Location]:
    parts = (*getattr(statement, "rows", ()), *getattr(statement, "fields", ()))
    return {part.at for part in (statement, *parts)}


def _is_rewording(edit: RuleChange) -> bool:
    """Whether the edit changes only the words of a notice or a referral."""
    bare = [
        rule._replace(statement=replace(rule.statement, words=untranslated(""), shows=())).content
        for rule in edit
        if rule and isinstance(rule.statement, s.Notice)
    ]
    return len(bare) == 2 and bare[0] == bare[1]


class Causes:
    """Finds which changes lie behind the results of one of the two rulesets."""

    def __init__(self, side: Ruleset, changes: list[Change]) -> None:
        self._side = side
        self._edited = {
            place: change
            for change in changes
            for edit in change.edits
            if not _is_rewording(edit)
            for rule in edit
            if rule and rule.side is side and not isinstance(rule.statement, _WORDS_ONLY)
            for place in _places(rule.statement)
        }
        self._marked = {rule.at for rule in side.catalogue.rules}
        self._reach = functools.cache(self._reached)
        self._used = functools.lru_cache(maxsize=1024)(self._used_by)

    def consulted(self, outcome: Outcome) -> set[Change]:
        """The changes to rules that this result went through."""
        if not isinstance(outcome, Result):
            return set()
        report = outcome.report
        absent = re.findall(r"\w+", " ".join([*report.assumed, *report.missing, *report.optional]))
        return self._used(outcome.decision, report.consulted, frozenset(absent))

    def possible(self, decision: str) -> set[Change]:
        """The changes to anything that the decision could go through, or take as input."""
        program, reach = self._side.program, self._reach(decision)
        types = {(rule.type.item or rule.type).name for rule in reach if isinstance(rule, s.Fact)}
        declared = [
            table[key]
            for table in (program.choices, program.records)
            for key in types
            if key in table
        ]
        facts = {rule.name.key for rule in reach if isinstance(rule, s.Fact)}
        aliases = [
            alias
            for alias in program.statements(s.Alias)
            if (alias.owner.text in types if alias.owner else alias.target.text in facts)
        ]
        rules = (*reach, *declared, *aliases)
        return self._among({place for rule in rules for place in _places(rule)})

    def _among(self, places: set[Location]) -> set[Change]:
        return {self._edited[place] for place in places if place in self._edited}

    def _reached(self, decision: str) -> list[s.Statement]:
        section = self._side.program.decisions.get(decision)
        return self._side.graph.reached_by(section) if section else []

    def _used_by(self, decision: str, marks: Marks, absent: frozenset[str]) -> set[Change]:
        """The changes to the rules in a trace, and to the declarations of absent facts."""
        rules = self._side.catalogue.rules
        places = {rules[number].at for number in marks.rules}
        used: list[s.Statement] = []
        for rule in self._reach(decision):
            if isinstance(rule, s.Fact):
                is_used = rule.name.key in absent
            elif _places(rule) & self._marked:
                is_used = bool(_places(rule) & places)
            else:
                is_used = (
                    rule.cite in marks.citations
                    if rule.cite
                    else not isinstance(rule, s.Definition)
                )
            if is_used:
                used.append(rule)
        return self._among(places | {rule.at for rule in self._with_shared(used)})

    def _with_shared(self, used: list[s.Statement]) -> Iterator[s.Statement]:
        """Add the shared definitions that these statements use, which no trace records."""
        seen = set(map(id, used))
        while used:
            rule = used.pop()
            yield rule
            for needed in self._side.graph.needs(rule):
                if isinstance(needed, s.Definition) and not needed.cite and id(needed) not in seen:
                    seen.add(id(needed))
                    used.append(needed)
