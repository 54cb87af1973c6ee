"""Checked expressions to Python statements and expressions.

An unknown is an ordinary value here: it answers a comparison with an unknown, and `&` and `|` are
three-valued. So there is one path through the code, whatever is known.
"""

import contextlib
from collections.abc import Callable, Sequence
from typing import Any

from radiolaw.compiler.body import Body
from radiolaw.compiler.code import Code, Module, call, literal, union
from radiolaw.compiler.marks import MarkTable
from radiolaw.compiler.possible_values import (
    has_plain_unknowns,
    is_always_known,
    is_invariant_calculation,
)
from radiolaw.compiler.reference_data import indexed_test
from radiolaw.errors import Location
from radiolaw.model.catalogue import Presumption
from radiolaw.model.types import ANY, TEXT, Type
from radiolaw.prose.phrases import phrase
from radiolaw.runtime.context import Rule
from radiolaw.semantics import constants
from radiolaw.semantics.functions import FUNCTIONS, range_field
from radiolaw.semantics.program import Program
from radiolaw.syntax import nodes as s
from radiolaw.text.localized import Localized
from radiolaw.values.ranges import Range

_ARITHMETIC = {"+": "add", "-": "subtract", "*": "multiply", "/": "divide"}
_SETTLED = {"not_covered": "NOT_COVERED", "not_applicable": "NOT_APPLICABLE"}
_SINGLE = ("choice", "date", "quantity", "text")
_DEEPEST = 40  # Python allows 100 levels of indentation
_MOST_NESTED_OPERANDS = 4


class ExpressionWriter:
    """Writes expressions into `body`, the function being generated. `at` is the latest one."""

    def __init__(self, program: Program) -> None:
        self.program, self.module, self.body = program, Module(), Body()
        self.marks = MarkTable(self.module)
        self.uses_calendar = False
        self.at: Location | None = None

    def function_body(self, parameters: Sequence[str], write: Callable[[], object]) -> list[str]:
        """Return the statements that `write` produces, as those of a function of their own."""
        outer, self.body = self.body, Body(parameters)
        write()
        inner, self.body = self.body, outer
        return list(filter(None, inner.lines))

    def rule(
        self, hint: str, at: Location, write: Callable[[], Code], parameters: Sequence[str] = ()
    ) -> Code:
        """Return the name of a function that gives the value of `write`, and its trace."""

        def returning() -> None:
            value, trace = self.body.apart(write)
            self.body.line(f"return {value}, {trace}")

        lines = self.function_body(parameters, returning)
        return self.module.function(hint, ["c", *parameters], lines, at)

    def value_rule(self, expr: s.Expr, parameters: Sequence[str] = ()) -> Code:
        hint = f"value_of_{expr.key}" if isinstance(expr, s.Reference) else "value"
        return self.rule(hint, expr.at, lambda: self.write(expr), parameters)

    def parameter(self, key: str) -> Code:
        return self.module.name(key, "parameter")

    def definition_name(self, key: str) -> Code:
        return self.module.name(f"define_{key}")

    def test_name(self, test: s.Test) -> Code:
        return self.module.name(f"test_{test.name.key if test.name else test.cite}", test.at)

    def tested(self, test: s.Test) -> Code:
        """Return the source for a test's findings, which are worked out once for each case."""
        name = self.test_name(test)
        return Code(f"c.tested.get({name!r}) or {name}(c)")

    def recalled(self, name: str, code: str) -> Code:
        """Give `name` to the value of a traced call, and mark its trace, unless that is done."""
        trace = self.module.name(f"{name}_trace", "trace")
        self.body.once(f"{name}, {trace} = {code}")
        self.body.mark(trace)
        return Code(name)

    def write(self, expr: s.Expr) -> Code:
        """Write any statements that an expression needs, and return the source for its value."""
        if (constant := constants.try_fold(expr)) is not None:
            return self.module.constant(constant)
        if self.body.depth > _DEEPEST:
            given = self.body.parameters
            return self.body.traced(f"{self.value_rule(expr, given[1:])}({', '.join(given)})")
        if self.body.parameters[1:] and is_invariant_calculation(expr):
            rule = self.value_rule(expr)
            code = f"c.memo.get({f'{rule}()'!r}) or c.memo.setdefault({f'{rule}()'!r}, {rule}(c))"
            return self.recalled(self.module.name(f"same_{rule}"), code)
        self.at = expr.at
        code = Code(self._write(expr))
        if expr.type.inner.kind == "list" and isinstance(expr, s.ListOf | s.Select | s.Arithmetic):
            return call("lists.limited", code)
        return code

    def _write(self, expr: s.Expr) -> str:
        match expr:
            case s.Constant(key):
                return _SETTLED[key]
            case s.Item():
                return "item"
            case s.DataFile(_, digest):
                packed = call("reference.Packed", self.program.reference_data[digest])
                return f"{self.module.constant(packed, 'reference_data')}.entries"
            case s.ParameterRef(key):
                return self.parameter(key)
            case s.FactRef(key):
                return self._fact(self.program.facts[key])
            case s.Member(record, field):
                given = Code(f"{self.write(record)}[{literal(field)}]")
                return self._completed(self.program.field_of(expr), given)
            case s.DefinitionRef(key, ()):
                code = f"c.memo.get({literal(key)}) or {self.definition_name(key)}(c)"
                return self.recalled(self.module.name(key, "definition"), code)
            case s.DefinitionRef(key, args):
                function = self.definition_name(key)
                return self.body.traced(call(function, Code("c"), *map(self.write, args)))
            case s.Breaches(provision):
                tests = self.program.under([provision], s.Test)
                return self.body.traced(call("breaches", *map(self.tested, tests)))
            case s.Logic():
                return self._logic(expr)
            case s.Not(operand) if is_always_known(operand):
                return f"(not {self.write(operand)})"
            case s.Not(operand):
                return self._negated(self.write(operand))
            case s.If():
                return self._branch(expr)
            case s.Presume(value, default):
                found, trace = self.body.apart(lambda: self.write(value))
                subject = None if isinstance(value, s.FactRef) else phrase(value, self.program)
                return self._presumed(found, trace, subject, default, value.type)
            case s.ReadAs():
                return self._reading(expr)
            case s.ListOf(items):
                return call("lists.gather", list(map(self.write, items)))
            case s.Interval():
                return self._strict("Range", *expr.fields(self.write))
            case s.HalfRange(op, edge):
                return self._strict("ranges.half", op, self.write(edge))
            case s.Select():
                return self.body.assign(call("lists.select", *self._selection(expr)))
            case s.Call():
                return self._call(expr)
            case s.Negative(operand):
                return call("subtract", 0, self.write(operand))
            case s.Membership(op, left, right):
                found = self._contains(*((left, right) if op == "includes" else (right, left)))
                return self._negated(found) if op == "not_in" else found
            case s.Arithmetic():
                return self._arithmetic(expr)
        assert isinstance(expr, s.Compare)
        return self._comparison(expr)

    # Facts and presumptions

    def _fact(self, fact: s.Fact) -> Code:
        key, body = fact.name.key, self.body
        absent = self.module.constant(call("Unknown", (key,)), f"no_{key}")
        used = f"c.used[{literal(key)}]"
        if fact.presumed and not fact.reference:
            number = self.marks.presumption(Presumption(None, phrase(fact.presumed, self.program)))
            value = body.variable()
            with body.block(f"if {literal(key)} in c.facts"):
                body.line(f"{value} = {used} = c.facts[{literal(key)}]")
            with body.block("elif c.presuming"):
                body.mark(self.marks.presumed_fact(key, number))
                body.line(f"{value} = {self.write(fact.presumed)}")
            with body.block("else"):
                body.line(f"{value} = {absent}")
            return value
        name = self.module.name(key, "fact")
        body.once(f"{name} = {used} = {call('c.facts.get', key, absent)}")
        return self._completed(fact, name)

    def _is_given(self, expr: s.Expr) -> Code:
        """Write 已提供: whether the user gave a fact or a field, whatever is presumed of it."""
        if isinstance(expr, s.Member):
            field = f"{self.write(expr.record)}[{literal(expr.field)}]"
            return Code(f"(not {_is_unknown(field, expr.type)})")
        assert isinstance(expr, s.FactRef)
        return Code(f"({literal(expr.key)} in c.facts and c.use({literal(expr.key)}))")

    def _completed(self, fact: s.Fact, given: Code) -> Code:
        """Turn a level given in dBc into dBm, and apply the fact's presumption if it is absent."""
        if fact.reference:
            given = self.body.assign(given)
            with self.body.block(f"if type({given}) is units.BelowReference"):
                power = fact.reference
                carrier = self.write(s.Call("to_level", (power,), at=power.at, type=fact.type))
                self.body.line(f"{given} = add({carrier}, {given}.decibels)")
        return (
            self._presumed(given, "0", None, fact.presumed, fact.type) if fact.presumed else given
        )

    def _presumed(
        self, given: Code, trace: str, subject: Localized | None, default: s.Expr, type_: Type
    ) -> Code:
        """Write `given 推定 default`. Nothing rests on the `trace` of a value that is replaced."""
        number = self.marks.presumption(Presumption(subject, phrase(default, self.program)))
        value = self.body.assign(given)
        with self.body.block(f"if {_is_unknown(value, type_)} and {value}.missing and c.presuming"):
            self.body.mark(f"c.presume({number}, {value})")
            self.body.line(f"{value} = {self.write(default)}")
        with self.body.block("else"):
            self.body.mark(trace)
        return value

    def _reading(self, expr: s.ReadAs) -> Code:
        """Write a value under a reading. A correction is marked only where it changes the value."""
        value, printed = self.write(expr.value), expr.printed
        if printed is None:
            self.body.mark(self.marks.reading(expr.reading))
            return value
        value = self.body.named(value)
        is_known = f"not ({_is_unknown(value, expr.type)} and {value}.missing)"
        with self.body.when(None if self.module.is_constant(value) else is_known):
            as_printed = self.body.untraced(lambda: self.write(printed))
            with self.body.block(f"if not agree({as_printed}, {value})"):
                self.body.mark(self.marks.reading(expr.reading))
        return value

    # Logic

    def _negated(self, condition: Code) -> Code:
        value = self.body.named(condition)
        return Code(f"(not {value} if type({value}) is bool else {value})")

    def _logic(self, expr: s.Logic) -> Code:
        """Write 且 or 或, stopping at the first operand that settles it."""
        if is_always_known(expr):
            return Code(f"({f' {expr.op} '.join(map(self.write, expr.operands))})")
        body = self.body
        settled, sign = ("False", "&") if expr.op == "and" else ("True", "|")
        value = body.assign(self.write(expr.operands[0]))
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
            then, then_trace = body.apart(lambda: self.write(expr.then))
            body.line(f"{value} = {then}")
            with body.when(None if then_trace == "0" else f"{condition} is True"):
                body.mark(then_trace)
        with body.block(f"if {condition} is not True"):
            other, other_trace = body.apart(lambda: body.named(self.write(expr.otherwise)))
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
        fixed = constants.try_fold(container)
        if isinstance(fixed, Range) and member.type.kind not in ("list", "range"):
            value = self.body.named(self.write(member))
            ends = [
                f"({value} {sign}{'' if is_open else '='} {self.module.constant(end)})"
                for end, sign, is_open in zip(fixed[:2], "><", fixed[2:], strict=True)
                if end is not None
            ]
            return Code(f"({' & '.join(ends)})") if ends[1:] else Code(ends[0])
        if isinstance(fixed, list) and container.type.inner.kind == member.type.kind in _SINGLE:
            if constants.lists_every_option(container, self.program):
                return Code("True")
            options = self.module.constant(set(fixed), "options")
            value = self.body.named(self.write(member))
            return Code(f"({value} if {_is_unknown(value, member.type)} else {value} in {options})")
        if container.type.kind == "list" and member.type.kind in ("choice", "text"):
            items, value = (self.body.named(self.write(it)) for it in (container, member))
            are_known = f"type({items}) is list and type({value}) is str"
            otherwise = call("c.ranges.contains", items, value)
            return Code(f"({value} in {items} if {are_known} else {otherwise})")
        return call("c.ranges.contains", self.write(container), self.write(member))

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
        is_unknown = " or ".join(_is_unknown(arg, TEXT if plain else ANY) for arg in open_)
        unknown = call("propagate", *open_) if open_[1:] else open_[0] + ("" if plain else ".plain")
        return self.body.assign(f"{unknown} if {is_unknown} else {call(function, *given)}")

    def _selection(self, expr: s.Select) -> list[Any]:
        """Return a list, and the functions that filter and map its items, or None for each."""

        def per_item(part: s.Expr) -> Code:
            return self.body.per_item(lambda: self.write(part))

        items = self.body.named(self.write(expr.items))
        if indexed := indexed_test(expr, self.program):
            field, value = indexed
            items = self.body.assign(call("reference.narrowed", items, field, self.write(value)))
        if self.body.parameters[1:]:  # it may itself be run for each item of a list
            self.body.line(f"c.visit({items})")
        return [items, expr.keep and per_item(expr.keep), expr.value and per_item(expr.value)]

    def _call(self, expr: s.Call) -> Code:
        function, over = FUNCTIONS[expr.function], expr.args[0]
        if expr.function == "given":
            return self._is_given(over)
        self.uses_calendar |= function.code.startswith("CALENDAR.")
        if expr.function in ("any", "all"):
            whole = s.Select(over, None, None, at=over.at)
            items, keep, test = self._selection(over if isinstance(over, s.Select) else whole)
            test = test or Code("lambda item: item")
            return self.body.assign(call(function.code, items, keep, test))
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


def _is_unknown(code: str, type_: Type) -> str:
    """Return the source that tests for an unknown. `isinstance` is the slower of the two."""
    is_plain = has_plain_unknowns(type_)
    return f"type({code}) is Unknown" if is_plain else f"isinstance({code}, Unknown)"


def standalone(expr: s.Expr, program: Program) -> Rule:
    """Compile one expression that names no definition, as a function of a `Context`."""
    writer, namespace = ExpressionWriter(program), dict[str, Any]()
    name = writer.value_rule(expr)
    exec(writer.module.source(), namespace)
    rule: Rule = namespace[name]
    return rule
