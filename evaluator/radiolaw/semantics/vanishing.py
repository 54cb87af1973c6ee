"""Sums with a term that can be 不適用. The whole sum then is, and a test of it is dropped."""

import graphlib
from collections.abc import Iterator
from typing import NamedTuple

from radiolaw.model.types import BOOLEAN
from radiolaw.semantics import messages
from radiolaw.semantics.program import Program
from radiolaw.syntax import nodes as s
from radiolaw.syntax.nodes import Expr
from radiolaw.text.localized import Localized


class Addend(NamedTuple):
    """A term of a sum, the conditions on which the sum is worked out, and the keys of the
    definitions `through` which it is reached."""

    value: Expr
    guards: tuple[Expr, ...] = ()
    through: frozenset[str] = frozenset()

    def under(self, *guards: Expr | None) -> "Addend":
        return self._replace(guards=(*filter(None, guards), *self.guards))


class VanishingSums:
    """Finds such terms, through the definitions that a test uses."""

    def __init__(self, program: Program) -> None:
        self._program = program
        self._terms: dict[str, list[Addend]] = {}
        self._inapplicable: dict[str, bool] = {}
        self._asks: dict[str, set[str]] = {}

    def terms(self, test: s.Test) -> list[Addend]:
        """The terms that may drop a test. Whether its guards allow that is left to the caller."""
        self._study(_named([test]))
        found = (term.under(test.when, test.keep) for term in self._within(test.test))
        return [term for term in found if not self._foreseen(term)]

    def notice(self, test: s.Test, term: Addend, name: Localized) -> s.Notice:
        """A notice that is given just when `term`, called `name`, has dropped the test."""
        tests = (*term.guards, _is_inapplicable(test.test), _is_inapplicable(term.value))
        when: Expr = s.Logic("and", tests, at=test.at, type=BOOLEAN)
        if test.each:
            items = s.Select(test.each, None, when, at=test.at, type=BOOLEAN)
            when = s.Call("any", (items,), at=test.at, type=BOOLEAN)
        rule = test.name.label if test.name else self._program.label(test.cite)
        return s.Notice(test.at, "notice", messages.TEST_DROPPED.fill(rule=rule, term=name), when)

    def _study(self, keys: set[str]) -> None:
        """Go through these definitions and all that they use, each after those that it names."""
        uses: dict[str, set[str]] = {}
        while keys:
            if (key := keys.pop()) not in uses and key not in self._terms:
                uses[key] = _named(self._program.definitions[key].statements())
                keys |= uses[key]
        for key in filter(uses.__contains__, graphlib.TopologicalSorter(uses).static_order()):
            ways = self._ways(key)
            found = (term.under(when) for value, when in ways for term in self._within(value))
            self._terms[key] = list({term.value.at: term for term in found}.values())
            self._inapplicable[key] = any(self._may_not_apply(it, in_body=True) for it, _ in ways)
            if self._program.definitions[key].definition.type == BOOLEAN:
                self._asks[key] = {asked for value, _ in ways for asked in self._asked(value)}

    def _foreseen(self, term: Addend) -> bool:
        """Whether a guard asks if the term, or a sum that it is in, is 不適用."""
        named = {it.key for it in term.value.walk() if isinstance(it, s.DefinitionRef)}
        return any(key in named | term.through for it in term.guards for key in self._asked(it))

    def _asked(self, condition: Expr) -> Iterator[str]:
        """The definitions that a condition, or one that it names, tests for 不適用."""
        for node in condition.walk():
            match node:
                case s.Compare(_, s.DefinitionRef(key), s.Constant("not_applicable")):
                    yield key
                case s.DefinitionRef(key):
                    yield from self._asks.get(key, ())

    def _within(self, expr: Expr) -> Iterator[Addend]:
        match expr:
            case s.If(condition, then, otherwise):
                yield from self._within(condition)
                yield from (term.under(condition) for term in self._within(then))
                yield from (term.under(_not(condition)) for term in self._within(otherwise))
                return
            case s.Logic(op, operands):
                for n, operand in enumerate(operands):
                    for term in self._within(operand):
                        yield term.under(
                            *(operands[:n] if op == "and" else map(_not, operands[:n]))
                        )
                return
            case s.Select() | s.Compare(right=s.Constant("not_applicable")):
                return
            case s.Arithmetic("+" | "-", left, right):
                # A period counted from a day that never came rightly has no end.
                sides = (side for side in (left, right) if side.type.kind != "date")
                yield from (Addend(side) for side in sides if self._may_not_apply(side))
            case s.DefinitionRef(key, args):
                names = (it.name for it in self._program.definitions[key].definition.parameters)
                given = dict(zip(names, args, strict=True))
                for term in self._terms[key]:
                    if self._may_not_apply(value := substituted(term.value, given)):
                        guards = tuple(substituted(guard, given) for guard in term.guards)
                        yield Addend(value, guards, term.through | {key})
        for child in expr.children:
            yield from self._within(child)

    def _ways(self, key: str) -> list[tuple[Expr, Expr | None]]:
        """Each value that a definition's rules give, with the rule's 當."""
        defined = self._program.definitions[key]
        cases: list[s.Definition | s.Case] = [defined.definition, *defined.cases]
        ways = [(case.value, case.when) for case in (*cases, *defined.exceptions)]
        ways += [(row.value, table.when) for table in defined.tables for row in table.rows]
        return [(value, when) for value, when in ways if value]

    def _may_not_apply(self, expr: Expr, *, in_body: bool = False) -> bool:
        """Whether 不適用 is among an expression's values. That of an inner sum is found there."""
        match expr:
            case s.Constant(key):
                return key == "not_applicable"
            case s.ParameterRef():
                return not in_body  # it depends on the argument
            case s.If(_, then, otherwise):
                return any(self._may_not_apply(it, in_body=in_body) for it in (then, otherwise))
            case s.DefinitionRef(key):
                return self._inapplicable.get(key, False)
            case s.FactRef(key) if presumed := self._program.facts[key].presumed:
                return self._may_not_apply(presumed, in_body=in_body)
            case s.Arithmetic("*" | "/") | s.Negative() | s.ReadAs() | s.Presume() | s.Call():
                return any(self._may_not_apply(it, in_body=in_body) for it in expr.children)
        return False


def substituted(expr: Expr, arguments: dict[s.Name, Expr]) -> Expr:
    """Put arguments in the places of the parameters in an expression."""
    if isinstance(expr, s.ParameterRef):
        return arguments.get(expr.name, expr)
    return expr.map(lambda child: substituted(child, arguments)) if arguments else expr


def _named(statements: list[s.Statement]) -> set[str]:
    return {node.key for it in statements for node in it.nodes if type(node) is s.DefinitionRef}


def _not(condition: Expr) -> Expr:
    return s.Not(condition, at=condition.at, type=BOOLEAN)


def _is_inapplicable(expr: Expr) -> Expr:
    absent = s.Constant("not_applicable", at=expr.at)
    return s.Compare("=", expr, absent, at=expr.at, type=BOOLEAN)
