"""Declared names: collecting them, refusing duplicates, and looking them up."""

import re
from collections.abc import Iterable
from dataclasses import replace
from typing import Generic, TypeVar

from radiolaw.errors import Location, RuleDiagnostic, suggestion
from radiolaw.model.types import ANY, BOOLEAN, Type, list_of
from radiolaw.semantics import messages, typerules
from radiolaw.semantics.program import Program
from radiolaw.syntax import nodes as s
from radiolaw.syntax.keywords import ITEM, SPELLINGS
from radiolaw.syntax.messages import ADD_SPACES, Problem
from radiolaw.syntax.recovery import UnparsedEntries
from radiolaw.text.localized import Localized
from radiolaw.values.unknown import NOT_APPLICABLE, NOT_COVERED

T = TypeVar("T")

CONSTANTS: dict[Localized, tuple[object, Type]] = {
    Localized("是", "yes"): (True, BOOLEAN),
    Localized("否", "no"): (False, BOOLEAN),
    Localized("未規定", "not_covered"): (NOT_COVERED, ANY),
    Localized("不適用", "not_applicable"): (NOT_APPLICABLE, ANY),
}
_OPERAND_KEYWORDS = ("if", "not", "its", "breaches", "when", "over", "exceeds", "under", "at_least")
_RESERVED = {
    *(spelling for words in (*CONSTANTS, ITEM) for spelling in words),
    *(spelling for word in _OPERAND_KEYWORDS for spelling in SPELLINGS[word]),
}


class Namespace(Generic[T]):
    """One namespace, in which a thing is found by its Chinese name or its key."""

    def __init__(self, scope: "Scope", noun: Localized) -> None:
        self.scope, self.noun = scope, noun
        self.entries: dict[str, tuple[s.Name, T]] = {}

    def declare(self, name: s.Name, thing: T, key_form: str = r"[a-z][a-z0-9_]*") -> bool:
        if not re.fullmatch(r"[^_]\w*" if name.key == name.zh else key_form, name.key):
            self.scope.report(messages.BAD_KEY, name.at, zh=name.zh)
        for spelling in (name.zh, name.key):
            if spelling in _RESERVED:
                self.scope.report(messages.RESERVED, name.at, name=spelling)
            elif spelling in self.entries:
                first = self.entries[spelling][0].at
                self.scope.report(messages.DECLARED_TWICE, name.at, first, name=spelling)
                return False
        self.entries[name.zh] = self.entries[name.key] = (name, thing)
        return True

    def get(self, written: str, at: Location) -> T | None:
        """Look a name up, and record its use."""
        if written not in self.entries:
            return None
        name, thing = self.entries[written]
        self.scope.program.spellings[at] = name.spellings
        return thing

    def find(self, written: str, at: Location) -> T | None:
        """Like `get`, but a name that is not there is a fault."""
        found = self.get(written, at)
        if found is None:
            self.scope.unknown(self.noun, written, at, self.entries)
        return found


class Scope:
    """Every declared name. One that may only be `lost` to a syntax error is not called missing."""

    def __init__(self, sections: list[s.Section], lost: UnparsedEntries) -> None:
        self.program, self.lost = Program(sections), lost
        self.faults: list[RuleDiagnostic] = []
        self.values: Namespace[s.Fact | s.Definition] = Namespace(self, messages.NAME)
        self.types: Namespace[Type] = Namespace(self, messages.TYPE)
        self.readings: Namespace[s.Reading] = Namespace(self, messages.READING)
        self.options: dict[str, Namespace[s.Name]] = {}
        self.choices_with: dict[str, list[str]] = {}  # by the spelling of an option
        self.fields: dict[str, Namespace[s.Fact]] = {}
        self._decisions: Namespace[s.Section] = Namespace(self, messages.DECISION)
        for words, type_ in typerules.BUILT_IN.items():
            self.types.declare(s.Name(*words, words, sections[0].at), type_)
        for section in sections:
            self._declare_section(section)
        for choice in self.program.statements(s.Choice):
            self._declare_choice(choice)
        for record in self.program.statements(s.Record):
            self.types.declare(record.name, Type("record", record.name.key))
        for statement in self.program.statements(s.Statement):
            self._declare(statement)

    def report(self, problem: Problem, at: Location, *also: Location, **parts: object) -> None:
        if also or at.text[at.column - 1 :][: at.length] not in self.lost.names:
            self.faults.append(problem.at(at, *also, **parts))

    def unknown(self, noun: Localized, written: str, at: Location, known: Iterable[str]) -> None:
        if written in self.lost.names:
            return
        glued = [w for w in SPELLINGS if not w.isascii() and w in written and len(written) > 2]
        problem = messages.UNKNOWN_NAME
        if (near := suggestion(written, known)).zh:
            problem = problem._replace(advice=near)
        elif glued:
            problem = problem._replace(advice=ADD_SPACES.fill(word=max(glued, key=len)))
        self.report(problem, at, noun=noun, name=written)

    def describe(self, type_: Type) -> Localized:
        declared = {name.key: name.spellings for name, _ in self.types.entries.values()}
        return typerules.describe(type_, declared)

    def provision(self, cited: s.Citation) -> None:
        if not self.lost.headings and not self.program.parts(cited.id):
            self.report(messages.NO_SUCH_PROVISION, cited.at, label=self.program.label(cited.id))

    def type_named(self, written: s.TypeName) -> Type:
        if written.name.text in typerules.LIST and written.item:
            self.program.spellings[written.name.at] = typerules.LIST
            return list_of(self.types.find(*written.item) or ANY)
        if written.item or written.name.text in typerules.LIST:
            self.report(messages.LIST_FORM, written.name.at)
            return ANY
        return self.types.find(*written.name) or ANY

    def typed(self, fact: s.Fact) -> s.Fact:
        return replace(fact, type=self.type_named(fact.type_name))

    def _declare_section(self, section: s.Section) -> None:
        if section.name and self._decisions.declare(section.name, section, r"[a-z][a-z0-9-]*"):
            self.program.decisions[section.name.key] = section
        if section.id in self.program.provisions:
            self.report(messages.TWO_HEADINGS, section.at, self.program.provisions[section.id].at)
        elif section.id:
            self.program.add_provision(section.id, section)
        elif section.quotes:
            self.report(messages.NO_HEADING, section.quotes[0].at)

    def _declare_choice(self, choice: s.Choice) -> None:
        if self.types.declare(choice.name, Type("choice", choice.name.key)):
            self.program.choices[choice.name.key] = choice
            options = self.options[choice.name.key] = Namespace(self, messages.OPTION)
            for option in choice.options:
                options.declare(option, option)
            for spelling in options.entries:
                self.choices_with.setdefault(spelling, []).append(choice.name.key)

    def _declare(self, statement: s.Statement) -> None:
        match statement:
            case s.Fact():
                self.values.declare(statement.name, self.typed(statement))
            case s.Definition():
                self.values.declare(statement.name, statement)
            case s.Reading():
                self.readings.declare(statement.name, statement)
            case s.Record():
                fields = self.fields[statement.name.key] = Namespace(self, messages.FIELD)
                for field in statement.fields:
                    fields.declare(field.name, self.typed(field))
