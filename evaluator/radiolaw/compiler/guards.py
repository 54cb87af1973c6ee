"""Conditions as nested `if` statements, which a case leaves at the first part that is false.

Most conditions of most cases are false, so this is where most time is saved. A guard yields the
source for the value of the whole condition, which under it is True or an unknown.
"""

import contextlib
from collections.abc import Iterator

from radiolaw.compiler.body import DEEPEST, OnFailure
from radiolaw.compiler.code import Code, call, literal, negation
from radiolaw.compiler.possible_values import is_always_known, may_not_apply
from radiolaw.compiler.writer import Writer
from radiolaw.semantics.dependencies import Graph
from radiolaw.syntax import nodes as s

TRUE = Code("True")


def conjunction(*conditions: str) -> Code:
    """Return the source for the conjunction of conditions, none of which is false."""
    return Code(" & ".join(it for it in conditions if it != TRUE) or TRUE)


def truth_test(holds: Code) -> str | None:
    """Return the test that a condition which is not false is true, if it may be unknown."""
    return None if holds == TRUE else f"{holds} is True"


def _conjuncts(expr: s.Expr, wanted: bool) -> Iterator[tuple[s.Expr, bool]]:
    """Yield the parts of a condition, each with the value that it needs for the `wanted` whole."""
    match expr:
        case s.Not(operand):
            yield from _conjuncts(operand, not wanted)
        case s.Logic(op, operands) if (op == "and") == wanted:
            for operand in operands:
                yield from _conjuncts(operand, wanted)
        case _:
            yield expr, wanted


@contextlib.contextmanager
def guard(
    writer: Writer, when: s.Expr | None, otherwise: OnFailure | None = None
) -> Iterator[Code]:
    """Write what follows 當, and go on under it unless it is false or 不適用."""
    if when is None:
        yield TRUE
        return
    body, parts = writer.body, list(_conjuncts(when, True))
    if body.depth + len(parts) > DEEPEST:
        parts = [(when, True)]
    with contextlib.ExitStack() as blocks:
        open_: list[str] = []
        for part, wanted in parts:
            value = writer.write(part)
            if value == str(wanted):
                continue
            if is_always_known(part):
                test = value if wanted else f"not {value}"
            else:
                value = body.named(value)
                test = f"{value} is not {not wanted}"
                open_.append(value if wanted else negation(value))
            blocks.enter_context(body.guard(test, otherwise))
        holds = body.named(conjunction(*open_))
        if may_not_apply(when, writer.program):
            blocks.enter_context(body.guard(f"{holds} is not NOT_APPLICABLE", otherwise))
        yield holds


def rows_key(definition: str) -> str:
    """Return the key under which the memo has the cases and rows that apply to a definition."""
    return f"{definition} rows"


def _notes(statement: s.Statement, writer: Writer, graph: Graph) -> list[Code]:
    """Write the look-up of the selected rows' notes, for each table that carries a statement."""
    module, found = writer.module, []
    for carrier in graph.carriers(statement):
        key = carrier.definition.name.key
        name, select = module.name(f"{key}_notes"), module.name(f"select_{key}")
        rows = writer.recalled(module.name(f"{key}_rows"), rows_key(key), f"{select}(c)")
        writer.body.once(name, f"{name} = {rows}.notes")
        found.append(name)
    return found


@contextlib.contextmanager
def noted_guard(
    writer: Writer,
    graph: Graph,
    statement: s.Statement,
    when: s.Expr | None,
    otherwise: OnFailure | None = None,
) -> Iterator[Code]:
    """Like `guard`, for a statement that may stand under a table's note.

    It then arises only if a selected row carries that note.
    """
    body, note = writer.body, literal(statement.cite)
    carried = _notes(statement, writer, graph)
    if not carried:
        with guard(writer, when, otherwise) as holds:
            yield holds
        return
    with body.guard(" or ".join(f"{note} in {it}" for it in carried), otherwise):  # noqa: SIM117
        with guard(writer, when, otherwise) as own:
            each = [call(f"{it}.get", note, False) for it in carried]
            holds = body.assign(call("any_of", each) if each[1:] else f"{carried[0]}[{note}]")
            yield holds if own == TRUE else body.assign(f"{own} if {holds} is True else {holds}")
