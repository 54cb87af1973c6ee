"""Requirements, grounds and circumstances to Python functions that give their findings."""

import re
from typing import TypeGuard

from radiolaw.compiler.code import Code, call, comment, literal, negation, union
from radiolaw.compiler.guards import TRUE, conjunction, guard, noted_guard
from radiolaw.compiler.possible_values import may_not_apply
from radiolaw.compiler.writer import Writer
from radiolaw.model.types import TEXT, Type
from radiolaw.semantics.dependencies import Graph
from radiolaw.semantics.program import Program
from radiolaw.syntax import nodes as s
from radiolaw.text.localized import Localized

_ITEM_NUMBER = re.compile(r"^([一二三四五六七八九十]+、|\(\d+\))\s*")


class TestWriter:
    """Writes a function for each test. It returns the findings, and all that it consulted."""

    def __init__(self, writer: Writer, graph: Graph) -> None:
        self._writer, self._graph, self._module = writer, graph, writer.module

    def write(self, test: s.Test, exemptions: list[s.Exemption]) -> None:
        writer, name = self._writer, self._writer.test_name(test)
        with writer.function_body() as lines:
            body = writer.body
            body.line("findings = []" if test.each else "findings = ()")
            self._findings(test)
            if exemptions:
                listed = list(map(self._exemption, exemptions))
                lifting = self._module.constant(listed, "exemptions")
                body.line(f"findings = findings and exempted(c, findings, {lifting})")
            body.line(f"result = c.tested[{name!r}] = findings, {body.trace}")
            body.line("return result")
        self._module.define(name, ["c"], lines, comment(test.at))

    def _exemption(self, exemption: s.Exemption) -> Code:
        writer = self._writer

        def condition() -> Code:
            result = writer.body.assign("False")
            with noted_guard(writer, self._graph, exemption, exemption.when) as holds:
                writer.body.line(f"{result} = {holds}")
            return result

        when = writer.rule(f"exempt_by_{exemption.cite}", comment(exemption.at), condition)
        marks = writer.marks.rule(exemption, "exemption")
        return call("Exemption", exemption.cite, marks, when, exemption.kind == "exempt")

    def _findings(self, test: s.Test) -> None:
        """Write the test itself: once, or for each known item of its list and then for the rest."""
        writer, body = self._writer, self._writer.body
        with (
            noted_guard(writer, self._graph, test, test.when) as gate,
            body.when(f"{gate} is not NOT_APPLICABLE" if self._graph.carriers(test) else None),
        ):
            if test.each is None:
                self._finding(test, gate, None)
                return
            items = body.named(writer.write(test.each))
            body.trace_variable()  # each finding rests on what the entries before it marked
            with (
                body.loop(items, "index"),
                guard(writer, test.keep) as kept,
            ):
                self._finding(test, body.named(conjunction(gate, kept)), Code("index"))
            trace = body.trace
            with body.block(f"if not isinstance({items}, Unknown)"), body.block("if not findings"):
                self._record(test, gate, literal(test.kind == "requirement"), trace)
            with body.block(f"elif {items} is not NOT_APPLICABLE"):
                self._record(test, gate, body.assign(f"{items}.plain"), trace)

    def _finding(self, test: s.Test, gate: Code, index: Code | None) -> None:
        """Write the test for the case, or for the entry at `index`. 不適用 drops it."""
        writer, body, expr = self._writer, self._writer.body, test.test

        def evaluate() -> tuple[Code, list[Code]]:
            if not _is_ordering(expr):
                return body.named(writer.write(expr)), []
            actual, limit = (body.named(writer.write(side)) for side in expr.children)
            return body.assign(f"{actual} {expr.op} {limit}"), [actual, limit]

        (holds, sides), own = body.with_new_trace(evaluate)
        trace = union(body.trace, own)
        may_drop = may_not_apply(expr, writer.program)
        with body.when(f"{holds} is not NOT_APPLICABLE" if may_drop else None):
            self._record(test, gate, holds, trace, index, *sides)
        if may_drop:
            with body.block("else"):
                body.mark(own)

    def _record(
        self,
        test: s.Test,
        gate: Code,
        holds: Code,
        trace: Code,
        index: Code | None = None,
        actual: Code | None = None,
        limit: Code | None = None,
    ) -> None:
        """Write the code that adds a `Finding`. An unknown gate is asked about before the test."""
        body, adverse = self._writer.body, holds
        if test.kind == "requirement" and holds == TRUE:
            adverse = literal(False)
        elif test.kind == "requirement":
            adverse = body.assign(negation(holds))
        if gate != TRUE and adverse != "False":
            adverse = body.assign(f"{adverse} if {gate} is True or {adverse} is False else {gate}")
        trace = union(trace, self._writer.marks.rule(test, test.kind))
        item = (index, self._item_name(test)[0]) if index else None
        fields = (self._entry(test), holds, adverse, trace, item, actual, limit, None, None)
        found = literal(fields)
        body.line(f"findings.append({found})" if test.each else f"findings = ({found},)")

    def _item_name(self, test: s.Test) -> tuple[Code | None, Type | None]:
        """Return the source and the type of what names a list's entry in a finding.

        That is its record's first text field, or else its first field.
        """
        if test.each is None or test.each.type.inner.kind != "record":
            return None, None
        record = self._writer.program.records[test.each.type.inner.name]
        field = next((field for field in record.fields if field.type == TEXT), record.fields[0])
        return Code(f"item[{literal(field.name.key)}]"), field.type

    def _entry(self, test: s.Test) -> Code:
        """Return the name of the runtime's `Test`, which describes it."""
        expr, program, name = test.test, self._writer.program, test.name and test.name.label
        relation, type_ = (expr.op, expr.left.type) if _is_ordering(expr) else (None, None)
        entry = call(
            "Test",
            *(test.kind, test.cite, self._writer.marks.rule(test, test.kind)),
            *(program.label(test.cite), name, name or _own_words(test, program), relation, type_),
            *(test.each is not None, _is_unanswerable(expr, program)),
            *(Code(repr(self._writer.test_name(test))), self._item_name(test)[1]),
        )
        return self._module.constant(entry, self._writer.test_name(test))


def _is_ordering(expr: s.Expr) -> TypeGuard[s.Compare]:
    return isinstance(expr, s.Compare) and expr.op in s.ORDERINGS


def _is_unanswerable(expr: s.Expr | None, program: Program) -> bool:
    """Whether an expression is 未規定, however it is named."""
    match expr:
        case s.ReadAs(value):
            return _is_unanswerable(value, program)
        case s.DefinitionRef(key) if program.definitions[key].is_plain:
            return _is_unanswerable(program.definitions[key].definition.value, program)
    return isinstance(expr, s.Constant) and expr.key == "not_covered"


def _own_words(test: s.Test, program: Program) -> Localized:
    """Return the words of a test's provision, which describe a test that has no name."""
    section, label = program.provisions[test.cite], program.label(test.cite)
    lines = section.lines("amended") or section.lines("summary") or section.lines("official")
    zh, en = "".join(lines) or label.zh, " ".join(section.lines("english")) or label.en
    return Localized(_ITEM_NUMBER.sub("", zh).rstrip("。："), _ITEM_NUMBER.sub("", en).rstrip(".:"))
