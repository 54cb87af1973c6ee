"""Expressions whose operands are all known."""

from collections.abc import Callable, Iterator
from decimal import Decimal
from fractions import Fraction

from radiolaw.compiler.code import Code, Module, call, literal
from radiolaw.compiler.expressions import ARITHMETIC, date_operation
from radiolaw.language import constants
from radiolaw.language import syntax as s
from radiolaw.language.expressions import ORDERINGS
from radiolaw.language.functions import FUNCTIONS
from radiolaw.language.program import Program
from radiolaw.language.syntax import Expr
from radiolaw.runtime.ranges import Range

_SLIGHT = 20  # nodes of an expression
_SIGNS = {"=": "==", "≠": "!="}
_STRICT = (*ARITHMETIC, *ORDERINGS, "=", "≠", "not", "negative")


class KnownWriter:
    """`definition` and `test` name the function for each, writing it if that is not yet done."""

    def __init__(
        self,
        program: Program,
        module: Module,
        definition: Callable[[str], str],
        test: Callable[[s.Test], str],
        remembered: Callable[[str, Callable[[], list[str]]], str],
    ) -> None:
        self.program, self.module, self.definition, self.test = program, module, definition, test
        self.remembered = remembered
        # A definition that a 準用 replaces needs a slot to hold its replacement.
        self._replaced = {
            word.text for one in program.statements(s.Apply) for word, _ in one.bindings
        }
        self._sizes = dict.fromkeys(self._replaced, _SLIGHT + 1)
        self._waits: dict[str, set[str]] = {}

    def write(self, expr: Expr | None) -> Code:
        if expr is None or expr.op == "omitted":
            return Code("True")
        value = self._constant(expr)
        return Code(self._write(expr)) if value is None else self.module.constant(value)

    def _constant(self, expr: Expr) -> object:
        """A constant definition is folded too, unless using it cites something."""
        for node in expr.walk():
            if node.op == "definition":
                definition = self.program.definitions[node.value].definition
                if (
                    definition.cite
                    or not definition.value
                    or node.args
                    or node.value in self._replaced
                ):
                    return None
                if self._constant(definition.value) is None:
                    return None
        return constants.try_fold(expr, self.program)

    def _write(self, expr: Expr) -> str:
        args = expr.args
        match expr.op:
            case "constant":
                return "detour()"
            case "item":
                return "x"
            case "parameter":
                return self.module.name("a", expr.value.key)
            case "fact":
                return self._fact(self.program.facts[expr.value])
            case "member":
                return self._member(expr)
            case "definition":
                defined = self.program.definitions[expr.value]
                inline = defined.is_plain and not (defined.definition.cite or args)
                if inline and self.is_slight(expr.value):
                    return self.write(defined.definition.value)
                return call(self.definition(expr.value), Code("F, S"), *map(self.write, args))
            case "breaches":
                tests = self.program.under([expr.value], s.Test)
                return call("breaches", Code("S"), [Code(f"{self.test(t)}(F, S)") for t in tests])
            case "and" | "or":
                return "(" + f" {expr.op} ".join(map(self.write, args)) + ")"
            case "not":
                return f"(not {self.write(args[0])})"
            case "if":
                return "({1} if {0} else {2})".format(*map(self.write, args))
            case "presume":
                absent = self.absent(args[0])
                return f"({self.write(args[1])} if {absent} else {self.write(args[0])})"
            case "read":
                return self.write(args[0])
            case "list":
                return literal(list(map(self.write, args)))
            case "range":
                return call("Range", *map(self.write, args), *expr.value)
            case "half":
                return call("ranges.half", expr.value, self.write(args[0]))
            case "select":
                return f"[{self._each(expr)}]"
            case "call":
                return self._call(expr)
            case "negative":
                return call("subtract", 0, self.write(args[0]))
            case "in" | "not_in" | "includes":
                found = self._contains(*(args if expr.op == "includes" else args[::-1]))
                return f"(not {found})" if expr.op == "not_in" else found
            case op if op in ARITHMETIC:
                return self._arithmetic(expr)
        return self._comparison(expr)

    def is_slight(self, key: str) -> bool:
        """Whether working a definition out again costs less than remembering it."""
        return self._size(key) <= _SLIGHT

    def _size(self, key: str) -> int:
        if key not in self._sizes:
            defined = self.program.definitions[key]
            nodes = [node for one in defined.statements() for node in one.nodes]
            self._sizes[key] = _SLIGHT + 1 if defined.tables else sum(map(self._cost, nodes))
        return self._sizes[key]

    def _cost(self, node: Expr) -> int:
        if node.op == "definition":
            return self._size(node.value) if self.is_slight(node.value) else 1
        return _SLIGHT + 1 if node.op in ("select", "breaches", "call", *ARITHMETIC) else 1

    def _fact(self, fact: s.Fact) -> str:
        key = literal(fact.name.key)
        given = self._level(fact, f"F[{key}]")
        return (
            f"({given} if {key} in F else {self.write(fact.presumed)})" if fact.presumed else given
        )

    def _member(self, expr: Expr) -> str:
        field = self.program.field_of(expr)
        given = f"{self.write(expr.args[0])}[{literal(expr.value)}]"
        if field.presumed:
            return self._level(field, f"field({given}, lambda: {self.write(field.presumed)})")
        return self._level(field, f"known({given})")

    def _level(self, fact: s.Fact, given: str) -> str:
        if not fact.reference:
            return given
        return f"level({given}, lambda: {self.write(fact.reference)})"

    def _each(self, select: Expr) -> str:
        items, keep, value = select.args
        item = "x" if value.op == "omitted" else self.write(value)
        return f"{item} for x in {self.write(items)} if {self.write(keep)}"

    def _call(self, expr: Expr) -> str:
        over = expr.args[0]
        if expr.value in ("any", "all"):
            return f"{expr.value}({self._each(over) if over.op == 'select' else self.write(over)})"
        if expr.value == "width" and (width := self._width(*expr.args)):
            return width
        if expr.value == "abs" and over.op == "-" and over.args[0].type.kind == "quantity":
            return call("distance", *map(self.write, over.args))
        if expr.value == "matches" and expr.args[1].op == "literal":
            pattern = self.module.constant(call("texts.compiled", expr.args[1].value))
            return f"({pattern}.fullmatch({self.write(over)}) is not None)"
        ends = [self._constant(arg) for arg in expr.args[1:]]
        if expr.value == "part" and all(isinstance(end, int) and end > 0 for end in ends):
            return f"{self.write(over)}[{ends[0]} - 1 : {ends[1]}]"
        found = call(FUNCTIONS[expr.value].code, *map(self.write, expr.args))
        return call("known", found) if expr.value in ("max", "min", "to_number") else found

    def _width(self, over: Expr, within: Expr | None = None) -> str | None:
        """A named list is swept once for all the fixed windows that it is measured in."""
        window = self._constant(within) if within else Range(None, None)
        named = over.op in ("fact", "definition") and not over.args and over.type.kind == "list"
        if not (named and isinstance(window, Range)):
            return None
        if not all(end is None or type(end) is int for end in window[:2]):
            return None
        name = self.module.name("u", over.value)
        cover = self.remembered(name, lambda: [f"v = swept({self.write(over)})"]) + "(F, S)"
        below = f"{cover}[1][-1]" if window.high is None else f"up_to({cover}, {window.high})"
        return below if window.low is None else f"({below} - up_to({cover}, {window.low}))"

    def _contains(self, container: Expr, value: Expr) -> str:
        fixed = self._constant(container)
        single = value.type.kind not in ("list", "range")
        if single and isinstance(fixed, Range):
            low, high = (self.module.constant(end) for end in fixed[:2])
            above = "" if fixed.low is None else f"{low} {'<' if fixed.low_open else '<='} "
            below = "" if fixed.high is None else f" {'<' if fixed.high_open else '<='} {high}"
            return f"({above}{self.write(value)}{below})"
        if single and container.type.kind == "list" and container.type.inner.kind != "range":
            if constants.lists_every_option(container, self.program):
                return "True"
            members = self.module.constant(set(fixed)) if isinstance(fixed, list) else None
            return f"({self.write(value)} in {members or self.write(container)})"
        return call("ranges.contains", self.write(container), self.write(value))

    def _arithmetic(self, expr: Expr) -> str:
        left, right = map(self.write, expr.args)
        if expr.type.kind in ("list", "text"):
            return f"({left} + {right})"
        if expr.args[0].type.kind != "date":
            # Only a quotient is ever a Fraction, so a fact and a Decimal need no sorting out.
            kinds = {type(self._constant(arg)) if arg.op != "fact" else None for arg in expr.args}
            if expr.op == "*" and kinds == {Decimal, None} and not self._presumed(expr):
                return call("times", left, right)
            return call(ARITHMETIC[expr.op], left, right)
        return call(*date_operation(expr, left, right))

    def _presumed(self, expr: Expr) -> bool:
        return any(self.program.facts[arg.value].presumed for arg in expr.args if arg.op == "fact")

    def _comparison(self, expr: Expr) -> str:
        left, right = expr.args
        for settled, other in (expr.args, expr.args[::-1]):
            if settled.op == "constant" and self._constant(settled) is None and expr.op in "=≠":
                return f"({self.write(other)} {'is' if expr.op == '=' else 'is not'} None)"
        share = self._constant(right.args[1]) if right.op == "*" else None
        if isinstance(share, Fraction):  # a third is compared by cross-multiplying
            first = call("multiply", self.write(left), share.denominator)
            second = self.write(right.args[0])
            second = second if share.numerator == 1 else call("multiply", second, share.numerator)
        else:
            first, second = self.write(left), self.write(right)
        return f"({first} {_SIGNS.get(expr.op, expr.op)} {second})"

    def absent(self, expr: Expr) -> str:
        """A test for the absence of a fact without which `expr` is certain to wait."""
        return " or ".join(f"{key!r} not in F" for key in sorted(self._waits_on(expr))) or "False"

    def _waits_on(self, expr: Expr) -> set[str]:
        if expr.op == "fact":
            fact = self.program.facts[expr.value]
            return set() if fact.presumed else {expr.value}
        if expr.op == "definition" and not expr.args:
            if expr.value not in self._waits:
                self._waits[expr.value] = self._definition_waits_on(expr.value)
            return self._waits[expr.value]
        waits = [self._waits_on(arg) for arg in expr.args]
        if expr.op in ("and", "or", "if"):
            return set.intersection(*waits)
        if not (_is_strict(expr) or expr.op in ("in", "not_in", "includes")):
            return set()
        # Another operand might be 未規定, which outranks waiting; a fact or a constant cannot.
        unsure = [
            keys
            for arg, keys in zip(expr.args, waits, strict=True)
            if arg.op != "fact" and self._constant(arg) is None
        ]
        facts = [arg for arg in expr.args if arg.op == "fact"]
        if any(self.program.facts[arg.value].presumed for arg in facts):
            return set()
        if expr.op == "in" and constants.lists_every_option(expr.args[1], self.program):
            return set()
        return set.intersection(*unsure) if unsure else set().union(*waits)

    def _definition_waits_on(self, key: str) -> set[str]:
        defined = self.program.definitions[key]
        value, when = defined.definition.value, defined.definition.when
        if len(defined.statements()) > 1 or value is None or key in self._replaced:
            return set()
        return self._waits_on(value) & self._waits_on(when) if when else self._waits_on(value)

    def beside_optional(self, expr: Expr) -> tuple[str, list[Expr]] | None:
        """For a calculation on one optional fact: its key, and the other parts of it."""
        parts = list(_operands(expr))
        optional = [
            one
            for one in parts
            if one.op == "fact"
            and self.program.facts[one.value].optional
            and not self.program.facts[one.value].presumed
        ]
        if len({one.value for one in optional}) != 1:
            return None
        return optional[0].value, [one for one in parts if one not in optional]


def _is_strict(expr: Expr) -> bool:
    if any(arg.op == "constant" for arg in expr.args) or expr.type.kind == "list":
        return False
    return expr.op in _STRICT or (expr.op == "call" and FUNCTIONS[expr.value].strict)


def _operands(expr: Expr) -> Iterator[Expr]:
    if _is_strict(expr):
        for arg in expr.args:
            yield from _operands(arg)
    else:
        yield expr
