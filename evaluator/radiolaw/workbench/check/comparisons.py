"""Comparisons in a rule that are at odds with those in its words."""

from collections.abc import Iterator
from typing import Literal, NamedTuple

from radiolaw.errors import Location, RuleDiagnostic
from radiolaw.semantics.program import Program
from radiolaw.syntax import nodes as s
from radiolaw.syntax.nodes import Expr, Ordering
from radiolaw.workbench.check import figures, messages
from radiolaw.workbench.check.comparison_words import OPPOSITE, WordedComparison, comparisons
from radiolaw.workbench.check.printed_figures import among
from radiolaw.workbench.check.revision import CheckedRevision

_MIRRORED: dict[Ordering, Ordering] = {"<": ">", "<=": ">=", ">": "<", ">=": "<="}
Role = Literal["required", "adverse", "alternative", "scope", "value"]
"""What holding does: meets a requirement, makes a ground, is one way among others to meet a
requirement, brings a rule into play, or only leads to some value."""


class Bound(NamedTuple):
    """A comparison in a rule, with any 非 worked in."""

    op: Ordering
    limit: Expr
    role: Role
    at: Location


def at_odds(revision: CheckedRevision, section: s.Section) -> Iterator[RuleDiagnostic]:
    """Find comparisons that put a limit itself, or all beyond it, on the other side."""
    program = revision.program
    own, *above = map(figures.words, figures.lead_ins(program, section))
    lead_in = "".join(line for lines in above for line in lines)
    stated = [it for line in own for it in comparisons(line, lead_in)]
    inherited = [it for lines in above for line in lines for it in comparisons(line)]
    read = [it for line in figures.readings(section) for it in comparisons(line)]
    statements = section.statements if stated or inherited else ()
    pairs = [
        (bound, _about(bound, stated, program) or _about(bound, inherited, program))
        for statement in statements
        for bound in _bounds_of(statement, program)
    ]
    encoded = {it.said for bound, said in pairs for it in said if bound.op == it.op}
    for bound, said in pairs:
        allowed = [*said, *_about(bound, read, program)]
        if not said or any(_agrees(bound, it) for it in allowed):
            continue
        same_cut = any(bound.op in (it.op, OPPOSITE[it.op]) for it in said)
        if same_cut and bound.role == "scope" and said[0].said in encoded:
            continue  # a second rule, for the cases that the first leaves
        same_way = any(_agrees(bound._replace(op=_nudged(bound.op)), it) for it in said)
        problem = messages.BOUNDARY if same_way and not same_cut else messages.REVERSED
        also = () if revision.owns(bound.at) else (section.at,)
        yield problem.at(bound.at, *also, said=said[0].said)


def _nudged(op: Ordering) -> Ordering:
    """The comparison that differs only on the limit itself."""
    return _MIRRORED[OPPOSITE[op]]


def _agrees(bound: Bound, said: WordedComparison) -> bool:
    same, opposite = bound.op == said.op, bound.op == OPPOSITE[said.op]
    match bound.role, said.sense:
        case ("required" | "alternative", "required") | ("adverse", "barred"):
            return same
        case ("required" | "adverse" | "scope", "described"):
            return same
        case ("required" | "alternative", "barred") | ("adverse", "required"):
            return opposite
    return same or opposite


def _about(
    bound: Bound, stated: list[WordedComparison], program: Program
) -> list[WordedComparison]:
    """The comparisons in the words that have the same limit, as a figure or by name."""
    limit = _figure(bound.limit, program)
    names = _names(bound.limit, program)
    return [
        it
        for it in stated
        if (limit and among(limit, it.values)) or any(name in it.rest for name in names)
    ]


def _figure(expr: Expr, program: Program) -> s.Literal | None:
    """The figure that a limit is, that it is named for, or that it is a share or a period of."""
    match expr:
        case s.Literal() if expr.type.kind == "quantity":
            return expr
        case s.Arithmetic("*", left, right):
            return _figure(right, program) or _figure(left, program)
        case s.Arithmetic("+", left, right) if left.type.kind == "date":
            return _figure(right, program)
        case s.DefinitionRef() if body := _body(expr, program):
            return _figure(body, program)
    return None


def _names(expr: Expr, program: Program) -> set[str]:
    if isinstance(expr, s.FactRef):
        name = program.facts[expr.key].name
    elif isinstance(expr, s.DefinitionRef):
        name = program.definitions[expr.key].definition.name
    else:
        return set()
    return {spelling for spelling in (name.zh, name.label.zh) if len(spelling) > 1}


def _body(expr: s.DefinitionRef, program: Program) -> Expr | None:
    defined = program.definitions[expr.key]
    return defined.definition.value if defined.is_plain else None


def _bounds_of(statement: s.Statement, program: Program) -> Iterator[Bound]:
    if isinstance(statement, s.Test):
        roles: dict[str, Role] = {"requirement": "required", "ground": "adverse"}
        yield from _bounds(statement.test, roles.get(statement.kind, "value"), program)
        for condition in filter(None, (statement.when, statement.keep)):
            yield from _bounds(condition, "scope", program)
    elif not isinstance(statement, s.Reading | s.Gap | s.Fact | s.Record | s.Validation):
        for root in statement.expressions():
            yield from _bounds(root, "value", program)


def _bounds(expr: Expr, role: Role, program: Program, *, truth: bool = True) -> Iterator[Bound]:
    """Find the comparisons in an expression. One that a reading is attached to is left out."""

    def bound(op: Ordering, limit: Expr) -> Bound:
        return Bound(op if truth else OPPOSITE[op], limit, role, expr.at)

    inner: Role = "value"
    match expr:
        case s.ReadAs():
            return
        case s.Not(operand):
            yield from _bounds(operand, role, program, truth=not truth)
            return
        case s.Logic(op, operands):
            inner = "alternative" if role == "required" and (op == "or") == truth else role
            for operand in operands:
                yield from _bounds(operand, inner, program, truth=truth)
            return
        case s.Membership("in" | "not_in" as op, left, s.HalfRange() as edge):
            yield from _bounds(edge, role, program, truth=truth == (op == "in"))
            yield from _bounds(left, inner, program)
            return
        case s.DefinitionRef() if role != "value" and (body := _body(expr, program)):
            if body.at.provision == expr.at.provision and body.type.kind == "boolean":
                yield from _bounds(body, role, program, truth=truth)
        case s.Compare("<" | "<=" | ">" | ">=" as order, left, right):
            if _figure(left, program) and not _figure(right, program):
                yield bound(_MIRRORED[order], left)
            else:
                yield bound(order, right)
        case s.HalfRange(order, edge):
            yield bound(order, edge)
        case s.Interval(low, high):
            yield Bound(">" if expr.low_open else ">=", low, "value", low.at)
            yield Bound("<" if expr.high_open else "<=", high, "value", high.at)
    for child in expr.children:
        yield from _bounds(child, inner, program)
