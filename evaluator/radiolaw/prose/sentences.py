"""Each statement of the rules as a plain sentence in both languages."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace

from radiolaw.model.types import BOOLEAN
from radiolaw.prose import messages
from radiolaw.prose.joining import joined, quoted, say, series
from radiolaw.prose.phrases import clause, condition, lead_in, phrase
from radiolaw.prose.presumptions import is_conditional
from radiolaw.prose.requirements import is_implication, required
from radiolaw.prose.row_phrases import row_clause
from radiolaw.prose.simplification import plain
from radiolaw.semantics.checker import PLACEHOLDER
from radiolaw.semantics.dependencies import Graph, is_bound_to_rows
from radiolaw.semantics.program import Program
from radiolaw.semantics.typerules import describe
from radiolaw.syntax import nodes as s
from radiolaw.syntax.keywords import STATUSES
from radiolaw.text import provisions
from radiolaw.text.localized import Localized, untranslated

_STATUSES = {key: Localized(zh, key.replace("_", " ")) for zh, key in STATUSES.items()}
_MOST_CITES = 4
_BASE_UNIT = re.compile(r" \([A-Za-z/]+\)$")


def sentence(statement: s.Statement, program: Program, graph: Graph) -> Localized:
    """Put a statement in words. They are plain text, which the caller escapes."""
    writer = _SentenceWriter(program, graph)
    parts = [writer.opening(statement), *writer.provisos(statement), *writer.readings(statement)]
    return joined([_finished(part) for part in parts], "", " ")


def _finished(words: Localized) -> Localized:
    zh = words.zh if words.zh.rstrip("」）").endswith(("。", "？", "！")) else words.zh + "。"
    en = words.en if words.en.rstrip("”)").endswith((".", "?", "!")) else words.en + "."
    return Localized(zh, en[0].upper() + en[1:])


@dataclass
class _SentenceWriter:
    program: Program
    graph: Graph

    def say(self, form: Localized, **parts: s.Expr | s.Name | Localized) -> Localized:
        def said(part: s.Expr | s.Name | Localized) -> Localized:
            if isinstance(part, s.Expr):
                return clause(part, self.program)
            return quoted(part.label) if isinstance(part, s.Name) else part

        return say(form, **{key: said(part) for key, part in parts.items()})

    def cites(self, ids: Iterable[str]) -> Localized:
        labels = [self.program.label(cite) for cite in dict.fromkeys(ids)]
        if not labels[2:]:
            return series(labels)
        return Localized(
            series(labels).zh, f"{joined(labels[:-1], en='; ').en}; and {labels[-1].en}"
        )

    def places(self, statements: Iterable[s.Statement]) -> Localized:
        """Where some statements stand; for many, just the articles or annexes."""
        ids = list(dict.fromkeys(statement.cite for statement in statements))
        return self.cites(ids if len(ids) <= _MOST_CITES else map(provisions.top, ids))

    def definition(self, word: s.Word) -> s.Definition:
        return self.program.definitions[word.text].definition

    def opening(self, statement: s.Statement) -> Localized:
        """The statement with the conditions under which it applies."""
        words = self.body(statement)
        when = getattr(statement, "when", None)
        if when and not self.repeats(statement, when):
            is_long = isinstance(plain(when), s.Logic) and ":" not in words.en
            form = messages.WHERE_COLON if is_long else messages.WHERE_COMMA
            words = say(form, a=lead_in(when, self.program), b=words)
        exception = isinstance(statement, s.Case) and statement.kind == "exception"
        if isinstance(statement, s.Case) and exception:
            noted = statement.cite in self.program.definitions[statement.target.text].notes
        else:
            noted = bool(self.graph.carriers(statement)) and is_bound_to_rows(statement)
        if noted:
            words = self.say(messages.FOR_NOTED_ROWS, a=words)
        return self.say(messages.AS_EXCEPTION, a=words) if exception else words

    def repeats(self, statement: s.Statement, when: s.Expr) -> bool:
        """Whether a ground is its own condition, which is then said once."""
        if not isinstance(statement, s.Test) or statement.kind == "requirement":
            return False
        return clause(when, self.program) == clause(statement.test, self.program)

    def body(self, statement: s.Statement) -> Localized:
        match statement:
            case s.Fact():
                return self.say(messages.FACT, a=self.fact(statement))
            case s.Choice():
                options = joined([quoted(option.label) for option in statement.options])
                return self.say(messages.CHOICE, a=statement.name, b=options)
            case s.Record():
                fields = joined([self.fact(field) for field in statement.fields], en="; ")
                return self.say(messages.RECORD, a=statement.name, b=fields)
            case s.Alias():
                names = joined([quoted(untranslated(name.text)) for name in statement.names])
                return say(messages.ALIAS, a=quoted(statement.label), b=names)
            case s.Definition(value=value):
                return self.gives(statement, value) if value else self.declared(statement)
            case s.Case():
                return self.gives(self.definition(statement.target), statement.value)
            case s.Table():
                return self.table(statement)
            case s.Row():
                tables = self.program.statements(s.Table)
                table = next(t for t in tables if any(row is statement for row in t.rows))
                return self.opening(replace(table, rows=(statement,)))
            case s.Test():
                return self.test(statement)
            case s.Exemption() | s.Apply():
                cites = self.cites(cited.id for cited in statement.provisions)
                return say(messages.KINDS[statement.kind], a=cites)
            case s.Discretion(name=name, holder=holder):
                return self.say(messages.DISCRETION, a=phrase(holder, self.program), b=name)
            case s.Factor():
                return self.say(messages.FACTOR, a=statement.name)
            case s.Output():
                return self.output(statement)
            case s.Notice():
                return say(messages.KINDS[statement.kind], a=self.shown(statement))
            case s.Gap():
                return self.say(
                    messages.GAP, a=self.definition(statement.target).name, b=statement.words
                )
            case s.Remark():
                return say(messages.KINDS[statement.kind], a=statement.words)
            case s.Conclusion(status=status):
                verdict = statement.verdict or _STATUSES[status.text]
                return say(messages.CONCLUSION, a=verdict, b=self.shown(statement))
            case s.Validation():
                return self.validation(statement)
            case s.Reading():
                form = messages.READING_APPLIES if statement.when else messages.READING
                return self.say(form, a=statement.name, b=statement.words)
            case s.Term():
                return self.say(messages.TERM, a=statement.name)
        raise TypeError(type(statement).__name__)

    def fact(self, fact: s.Fact) -> Localized:
        declared: dict[str, s.Choice | s.Record] = {**self.program.choices, **self.program.records}
        labels = {key: quoted(node.name.label) for key, node in declared.items()}
        is_list = fact.type.kind == "list"
        kind = describe(fact.type.inner if is_list else fact.type, labels)
        notes = [Localized(*(_BASE_UNIT.sub("", text) for text in kind))]
        if is_list:
            notes = [say(messages.LIST_OF, a=notes[0])]
        elif fact.type == BOOLEAN:
            notes = [messages.YES_OR_NO]
        elif fact.type.kind == "choice":
            options = self.program.choices[fact.type.name].options
            notes = [self.say(messages.ONE_OF_OPTIONS, a=untranslated(str(len(options))))]
        if fact.bound:
            notes.append(clause(fact.bound, self.program))
        if fact.reference:
            notes.append(self.say(messages.IN_DBC, a=fact.reference))
        if fact.optional:
            notes.append(messages.OPTIONAL)
        if fact.presumed:
            notes.append(self.presumption(plain(fact.presumed)))
        return self.say(messages.ASIDE, a=fact.name, b=joined(notes, "；", "; "))

    def presumption(self, value: s.Expr) -> Localized:
        if is_conditional(value):
            return say(messages.PRESUMED_IF, a=lead_in(value, self.program))
        if isinstance(value, s.ListOf) and not value.items:
            return messages.PRESUMED_EMPTY
        form = messages.PRESUMED_AS_FOLLOWS if isinstance(value, s.If) else messages.PRESUMED
        return self.say(form, a=value)

    def validation(self, validation: s.Validation) -> Localized:
        test, words = plain(validation.test), validation.words
        if isinstance(test, s.Not):
            return say(messages.REFUSED_IF, a=lead_in(test.operand, self.program), b=words)
        if isinstance(test, s.Compare | s.Membership) or is_implication(test):
            return say(messages.VALIDATION, a=required(test, self.program), b=words)
        return say(messages.REFUSED_UNLESS, a=lead_in(test, self.program), b=words)

    def subject(self, definition: s.Definition) -> Localized:
        if not definition.parameters:
            return quoted(definition.name.label)
        about = series([quoted(parameter.name.label) for parameter in definition.parameters])
        return self.say(messages.APPLIED_TO, a=definition.name, b=about)

    def gives(self, definition: s.Definition, value: s.Expr) -> Localized:
        form, subject, value = messages.IS, self.subject(definition), plain(value)
        used = (self.program.facts[it.key] for it in value.walk() if isinstance(it, s.FactRef))
        if any(set(fact.name.label) & set(definition.name.label) for fact in used):
            subject = say(messages.AS_USED, a=subject)  # or it would seem to define itself
        if isinstance(value, s.Constant):
            form = messages.HAS_CONSTANT[value.key]
        elif definition.type == BOOLEAN:
            return say(messages.MEANS, a=subject, b=condition(value, self.program))
        elif isinstance(value, s.ListOf):
            form = messages.CONSISTS_OF if value.items else messages.EMPTINESS["=", 0][False]
        elif isinstance(value, s.If):
            form = messages.AS_FOLLOWS
        return self.say(form, a=subject, b=value)

    def declared(self, definition: s.Definition) -> Localized:
        clauses = self.program.definitions[definition.name.key].statements()[1:]
        if not clauses:
            return self.say(messages.HAS_CONSTANT["not_covered"], a=definition.name)
        return self.say(
            messages.DETERMINED_UNDER, a=self.subject(definition), b=self.places(clauses)
        )

    def table(self, table: s.Table) -> Localized:
        rows = []
        for row in table.rows:
            assert row.value is not None
            test = row_clause(table, row, self.program)
            words = self.say(messages.ROW, a=test, b=row.value)
            if row.notes:
                words = self.say(messages.SEE_NOTES, a=words, b=self.cites(row.notes))
            rows.append(words)
        subject = self.subject(self.definition(table.target))
        return self.say(messages.AS_FOLLOWS, a=subject, b=joined(rows, "；", "; "))

    def test(self, test: s.Test) -> Localized:
        if test.kind == "requirement":
            words = required(test.test, self.program)
        else:
            words = say(messages.KINDS[test.kind], a=lead_in(test.test, self.program))
        if test.each and test.keep:
            keep = lead_in(test.keep, self.program)
            return self.say(messages.FOR_EACH_WHERE, a=test.each, b=keep, c=words)
        if test.each:
            return self.say(messages.FOR_EACH, a=test.each, b=words)
        return words

    def output(self, output: s.Output) -> Localized:
        value = output.value
        if value is None or phrase(value, self.program) == output.name.label:
            return self.say(messages.OUTPUT, a=output.name)
        is_branch = isinstance(plain(value), s.If)
        form = messages.OUTPUT_AS_FOLLOWS if is_branch else messages.OUTPUT_WITH_VALUE
        return self.say(form, a=output.name, b=value)

    def shown(self, statement: s.Notice | s.Conclusion) -> Localized:
        """Its words, with the name of each value where a result would show the value."""
        names = {
            value.key: messages.PLACEHOLDER.fill(a=phrase(value, self.program))
            for value in statement.shows
        }
        zh, en = statement.words
        return Localized(
            PLACEHOLDER.sub(lambda found: names[found[1]].zh, zh),
            PLACEHOLDER.sub(lambda found: names[found[1]].en, en),
        )

    def provisos(self, statement: s.Statement) -> Iterator[Localized]:
        """The exceptions, exemptions and factors that bear on a statement from elsewhere."""
        if isinstance(statement, s.Definition) and statement.value:
            defined = self.program.definitions[statement.name.key]
            if others := [*defined.cases, *defined.tables]:
                yield self.say(messages.SEE_ALSO, a=self.places(others))
            if defined.exceptions:
                yield self.say(messages.HAS_EXCEPTIONS, a=self.places(defined.exceptions))
        if isinstance(statement, s.Case) and statement.overrides:
            cites = self.cites(cited.id for cited in statement.overrides)
            yield self.say(messages.PREVAILS_OVER, a=cites)
        if isinstance(statement, s.Test) and (exemptions := self.graph.exemptions(statement)):
            yield self.say(messages.HAS_EXEMPTIONS, a=self.places(exemptions))
        weighs = isinstance(statement, s.Discretion | s.Factor) and self.graph.factors(statement)
        if weighs:
            yield self.say(messages.TO_BE_WEIGHED, a=_names(weighs))
        if isinstance(statement, s.Factor) and statement.shows:
            shows = joined([clause(value, self.program) for value in statement.shows])
            yield self.say(messages.SEE, a=shows)
        for word, value in statement.bindings if isinstance(statement, s.Apply) else ():
            yield self.say(messages.BINDING, a=self.definition(word).name, b=value)

    def readings(self, statement: s.Statement) -> Iterator[Localized]:
        keys = [node.reading for node in statement.nodes if isinstance(node, s.ReadAs)]
        if isinstance(statement, s.Case) and statement.reading:
            keys.append(statement.reading.text)
        if readings := [self.program.readings[key] for key in dict.fromkeys(keys)]:
            yield self.say(messages.FOLLOWS_READING, a=_names(readings))


def _names(declared: Iterable[s.Fact | s.Factor | s.Reading]) -> Localized:
    return joined([quoted(statement.name.label) for statement in declared])
