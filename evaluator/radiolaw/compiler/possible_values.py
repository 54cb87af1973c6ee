"""What can be told of an expression before any fact is known, so that needless work is left out."""

from radiolaw.model.types import Type
from radiolaw.semantics.program import Program
from radiolaw.syntax import nodes as s

_PLAIN_KINDS = ("boolean", "choice", "date", "range", "record", "text")


def is_always_known(expr: s.Expr) -> bool:
    """Whether a condition only asks which facts were given, and so is always true or false."""
    match expr:
        case s.Not() | s.Logic():
            return all(map(is_always_known, expr.children))
        case s.Call("given", [s.FactRef() | s.Member(s.Item())]):
            return True
    return False


def may_not_apply(expr: s.Expr, program: Program) -> bool:
    """Whether an expression could be 不適用. One made of facts and figures alone cannot."""
    match expr:
        case s.DefinitionRef() | s.ParameterRef() | s.Breaches() | s.Constant("not_applicable"):
            return True
        case s.Call("given"):
            return False
        case s.FactRef(key):
            fact = program.facts[key]
            parts = [fact.presumed, fact.reference]
        case s.Member(record):
            fact = program.field_of(expr)
            if fact.optional and record.type.name in program.reference_records():
                return True
            parts = [record, fact.presumed, fact.reference]
        case _:
            parts = [*expr.children]
    return any(may_not_apply(part, program) for part in parts if part)


def is_invariant_calculation(expr: s.Expr) -> bool:
    """Whether a calculation gives the same value for every list item and for all arguments.

    It is then worked out once for the case, and not each time round.
    """
    is_calculation = isinstance(expr, s.Arithmetic | s.Call) and not is_always_known(expr)
    return is_calculation and not _varies(expr, (s.Item, s.ParameterRef))


def _varies(expr: s.Expr, variables: tuple[type[s.Expr], ...]) -> bool:
    if isinstance(expr, s.Select):  # which has an item of its own
        own = (_varies(part, (s.ParameterRef,)) for part in (expr.keep, expr.value) if part)
        return _varies(expr.items, variables) or any(own)
    return isinstance(expr, variables) or any(_varies(part, variables) for part in expr.children)


def is_field_as_given(expr: s.Expr, program: Program) -> bool:
    """Whether this is a field of a list's entry, of which nothing is presumed or converted."""
    if not (isinstance(expr, s.Member) and isinstance(expr.record, s.Item)):
        return False
    field = program.field_of(expr)
    return not (field.presumed or field.reference)


def unknown_test(code: str, type_: Type) -> str:
    """Return the source that tests whether a value of a type is unknown.

    Only a number or a list can be `Bounded` or `Partial`, and so needs the slower `isinstance`.
    """
    is_plain = type_.kind in _PLAIN_KINDS
    return f"type({code}) is Unknown" if is_plain else f"isinstance({code}, Unknown)"
