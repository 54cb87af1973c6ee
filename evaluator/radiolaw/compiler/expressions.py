"""Checked expressions to Python statements and expressions.

An unknown is an ordinary value here: it answers a comparison with an unknown, and `&` and `|` are
three-valued. So there is one path through the code, whatever is known.
"""

import contextlib
import functools
from typing import Any

from radiolaw.compiler import facts, loops
from radiolaw.compiler.body import DEEPEST
from radiolaw.compiler.code import SHARED_CALCULATION, Code, call, literal, negation, union
from radiolaw.compiler.possible_values import (
    is_always_known,
    is_field_as_given,
    is_invariant_calculation,
    unknown_test,
)
from radiolaw.compiler.writer import Writer
from radiolaw.model.types import ANY, TEXT
from radiolaw.runtime.context import Rule
from radiolaw.semantics import constants
from radiolaw.semantics.functions import FUNCTIONS, range_field
from radiolaw.semantics.program import Program
from radiolaw.syntax import nodes as s
from radiolaw.values.ranges import Range

_ARITHMETIC = {"+": "add", "-": "subtract", "*": "multiply", "/": "divide"}
_SETTLED = {"not_covered": "NOT_COVERED", "not_applicable": "NOT_APPLICABLE"}
_HASHABLE_KINDS = ("choice", "date", "quantity", "text")
_MOST_NESTED_OPERANDS = 4  # so that a long 且 or 或 does not indent ever further


class ExpressionWriter(Writer):
    """Writes each kind of expression."""

    def write(self, expr: s.Expr) -> Code:
        """Write an expression, unless it is a constant or belongs in a function of its own."""
        if (constant := constants.try_fold(expr)) is not None:
            return self.module.constant(constant)
        if self.body.depth > DEEPEST:
            given = self.body.parameters
            return self.body.traced(f"{self.value_rule(expr, given[1:])}({', '.join(given)})")
        if self.body.is_repeated and is_invariant_calculation(expr):
            # It is worked out once for the case, when the first item needs it.
            rule = self.rule("invariant", SHARED_CALCULATION, functools.partial(self.write, expr))
            key, name = f"{rule}()", self.module.name(f"{rule}_value")
            return self.recalled(name, key, f"c.memo.setdefault({key!r}, {rule}(c))")
        self.at = expr.at
        code = Code(self._write(expr))
        if expr.type.inner.kind == "list" and isinstance(expr, s.ListOf | s.Select | s.Arithmetic):
            return call("lists.limited", code)
        return code

    def _write(self, expr: s.Expr) -> str:
        """Write an expression in place, according to its kind."""
        match expr:
            case s.Constant(key):
                return _SETTLED[key]
            case s.Item():
                return self.body.item
            case s.DataFile(_, digest):
                packed = call("reference.Packed", self.program.reference_data[digest])
                return f"{self.module.constant(packed, 'reference_data')}.entries"
            case s.ParameterRef(key):
                return self.parameter(key)
            case s.FactRef(key):
                return facts.fact(self, self.program.facts[key])
            case s.Member():
                return facts.field(self, expr)
            case s.DefinitionRef(key, ()):
                name = self.module.name(key, "definition")
                return self.recalled(name, key, f"{self.definition_name(key)}(c)")
            case s.DefinitionRef():
                return self._with_arguments(expr)
            case s.Breaches(provision):
                tests = self.program.under([provision], s.Test)
                return self.body.traced(call("breaches", *map(self.tested, tests)))
            case s.Logic():
                return self._logic(expr)
            case s.Not(operand) if is_always_known(operand):
                return f"(not {self.write(operand)})"
            case s.Not(operand):
                return negation(self.write(operand))
            case s.If():
                return self._branch(expr)
            case s.Presume():
                return facts.presume(self, expr)
            case s.ReadAs():
                return self._reading(expr)
            case s.ListOf(items):
                return call("lists.gather", list(map(self.write, items)))
            case s.Interval():
                return self._strict("Range", *expr.fields(self.write))
            case s.HalfRange(op, edge):
                return self._strict("ranges.half", op, self.write(edge))
            case s.Select():
                return loops.select(self, expr)
            case s.Call():
                return self._call(expr)
            case s.Negative(operand):
                return call("subtract", 0, self.write(operand))
            case s.Membership(op, left, right):
                found = self._contains(*((left, right) if op == "includes" else (right, left)))
                return negation(found) if op == "not_in" else found
            case s.Arithmetic():
                return self._arithmetic(expr)
        assert isinstance(expr, s.Compare)
        return self._comparison(expr)

    def _with_arguments(self, expr: s.DefinitionRef) -> Code:
        """Write a use of a definition that has parameters.

        Rules often go through one list several times, so a call on an entry's fields is
        remembered, keyed by their `id`s. The facts keep those objects alive.
        """
        args = list(map(self.write, expr.args))
        code = call(self.definition_name(expr.key), Code("c"), *args)
        if not all(is_field_as_given(arg, self.program) for arg in expr.args):
            return self.body.traced(code)
        key = self.body.assign(literal((expr.key, *(call("id", arg) for arg in args))))
        return self.body.traced(f"c.memo.get({key}) or c.memo.setdefault({key}, {code})")

    def _reading(self, expr: s.ReadAs) -> Code:
        """Write a value under a reading. A correction is marked only where it changes the value."""
        value, printed = self.write(expr.value), expr.printed
        if printed is None:
            self.body.mark(self.marks.reading(expr.reading))
            return value
        value = self.body.named(value)
        is_known = f"not ({unknown_test(value, expr.type)} and {value}.missing)"
        with self.body.when(None if self.module.is_constant(value) else is_known):
            as_printed = self.body.untraced(lambda: self.write(printed))
            with self.body.block(f"if not agree({as_printed}, {value})"):
                self.body.mark(self.marks.reading(expr.reading))
        return value

    # Logic

    def _logic(self, expr: s.Logic) -> Code:
        """Write 且 or 或, stopping at the first operand that settles it."""
        if is_always_known(expr):
            return Code(f"({f' {expr.op} '.join(map(self.write, expr.operands))})")
        body = self.body
        settled, sign = ("False", "&") if expr.op == "and" else ("True", "|")
        value = body.changeable(self.write(expr.operands[0]))
        with contextlib.ExitStack() as blocks:
            for number, operand in enumerate(expr.operands[1:]):
                if number % _MOST_NESTED_OPERANDS == 0:
                    blocks.close()
                blocks.enter_context(body.block(f"if {value} is not {settled}"))
                body.line(f"{value} {sign}= {self.write(operand)}")
        return value

    def _branch(self, expr: s.If) -> Code:
        """Write 若…則…否則. Under an unknown condition, it is known only if the branches agree."""
        body, condition, value = self.body, self.write(expr.condition), self.body.variable()
        if is_always_known(expr.condition):
            for header, branch in ((f"if {condition}", expr.then), ("else", expr.otherwise)):
                with body.block(header):
                    body.line(f"{value} = {self.write(branch)}")
            return value
        condition = body.named(condition)
        with body.block(f"if {condition} is not False"):
            then, then_trace = body.with_new_trace(lambda: self.write(expr.then))
            body.line(f"{value} = {then}")
            with body.when(None if then_trace == "0" else f"{condition} is True"):
                body.mark(then_trace)
        with body.block(f"if {condition} is not True"):
            other, other_trace = body.with_new_trace(lambda: body.named(self.write(expr.otherwise)))
            with body.block(f"if {condition} is False"):
                body.line(f"{value} = {other}")
                body.mark(other_trace)
            with body.block(f"elif not agree({value}, {other})"):
                body.line(f"{value} = {condition}")
            with body.block("else"):
                body.mark(union(then_trace, other_trace))
        return value

    # Comparisons, arithmetic and functions

    def _comparison(self, expr: s.Compare) -> Code:
        """Write a comparison. One with 未規定 or 不適用 is unknown while facts are awaited."""
        left, right = map(self.write, expr.children)
        if expr.op in s.ORDERINGS:
            return Code(f"({left} {expr.op} {right})")
        if left in _SETTLED.values() and right not in _SETTLED.values():
            left, right = right, left
        if right not in _SETTLED.values():
            return Code(f"({left} {'==' if expr.op == '=' else '!='} {right})")
        value = Code(left) if left.isidentifier() else self.body.assign(left)
        test = f"{value} {'is' if expr.op == '=' else 'is not'} {right}"
        waits = f"isinstance({value}, Unknown) and {value}.missing"
        return Code(f"({value}.plain if {waits} else {test})")

    def _contains(self, container: s.Expr, member: s.Expr) -> Code:
        """Write 在 or 包含. The usual containers are tested in line, the rest by the runtime."""
        fixed, kind = constants.try_fold(container), member.type.kind
        if isinstance(fixed, Range) and kind not in ("list", "range"):
            return self._within(fixed, self.body.named(self.write(member)))
        if isinstance(fixed, list) and container.type.inner.kind == kind in _HASHABLE_KINDS:
            if constants.lists_every_option(container, self.program):
                return Code("True")
            options = self.module.constant(set(fixed), "options")
            value = self.body.named(self.write(member))
            is_unknown = unknown_test(value, member.type)
            return Code(f"({value} if {is_unknown} else {value} in {options})")
        if container.type.kind == "list" and kind in ("choice", "text"):
            items, value = (self.body.named(self.write(it)) for it in (container, member))
            are_known = f"type({items}) is list"
            if not self.module.is_constant(value):
                are_known += f" and type({value}) is str"
            otherwise = call("c.ranges.contains", items, value)
            return Code(f"({value} in {items} if {are_known} else {otherwise})")
        return call("c.ranges.contains", self.write(container), self.write(member))

    def _within(self, span: Range, value: Code) -> Code:
        """Return the source that compares a value with the ends of a fixed range."""
        ends = [
            f"({value} {sign}{'' if is_open else '='} {self.module.constant(end)})"
            for end, sign, is_open in zip(span[:2], "><", span[2:], strict=True)
            if end is not None
        ]
        return Code(f"({' & '.join(ends)})") if ends[1:] else Code(ends[0])

    def _arithmetic(self, expr: s.Arithmetic) -> Code:
        left, right = map(self.write, expr.children)
        if expr.type.kind == "list":
            return call("lists.join", left, right)
        if expr.type.kind == "text":
            return self._strict("texts.join", left, right)
        if expr.left.type.kind != "date":
            return call(_ARITHMETIC[expr.op], left, right)
        if expr.type.kind != "date":
            return self._strict("dates.days_between", right, left)
        shift = "dates.add_days" if expr.right.type.name == "day" else "dates.add_months"
        return self._strict(shift, left, right if expr.op == "+" else call("subtract", 0, right))

    def _strict(self, function: str, *args: Any, plain: bool = False) -> Code:
        """Write a call of a function that needs all its arguments, and is unknown if any is.

        `plain` says that no unknown among them can carry bounds or known items.
        """
        given, open_ = [], []
        for arg in args:
            if type(arg) is Code and not self.module.is_constant(arg):
                arg = self.body.named(arg)
                open_.append(arg)
            given.append(arg)
        if not open_:
            return call(function, *given)
        is_unknown = " or ".join(unknown_test(arg, TEXT if plain else ANY) for arg in open_)
        unknown = call("propagate", *open_) if open_[1:] else open_[0] + ("" if plain else ".plain")
        return self.body.assign(f"{unknown} if {is_unknown} else {call(function, *given)}")

    def _call(self, expr: s.Call) -> Code:
        """Write a call of a built-in function."""
        function, over = FUNCTIONS[expr.function], expr.args[0]
        if expr.function == "given":
            return facts.is_given(self, over)
        self.uses_calendar |= function.code.startswith("CALENDAR.")
        if expr.function in ("any", "all"):
            return loops.search(self, over, expr.function == "any")
        if expr.function == "abs" and _is_difference(over):
            return call("distance", *map(self.write, over.children))
        args = map(self.write, expr.args)
        if expr.function == "touching":
            entry = over.type.inner
            fields = self.program.records[entry.name].fields if entry.kind == "record" else ()
            return self.body.assign(call(function.code, next(args), range_field(fields), *args))
        if function.strict:
            open_ = (arg.type.kind for arg in expr.args if not isinstance(arg, s.Literal))
            plain = {"quantity", "list"}.isdisjoint(open_)
            return self._strict(function.code, *args, plain=plain)
        return call(function.code, *args)


def _is_difference(expr: s.Expr) -> bool:
    """Whether an expression subtracts from a quantity."""
    return isinstance(expr, s.Arithmetic) and expr.op == "-" and expr.left.type.kind == "quantity"


def standalone(expr: s.Expr, program: Program) -> Rule:
    """Compile one expression that names no definition, as a function of a `Context`."""
    writer, namespace = ExpressionWriter(program), dict[str, Any]()
    name = writer.value_rule(expr)
    exec(writer.module.source(), namespace)
    rule: Rule = namespace[name]
    return rule
