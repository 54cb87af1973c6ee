"""Requirements and grounds that can never count against anyone, or that 不適用 in a sum drops."""

import contextlib
from collections.abc import Iterable, Iterator
from dataclasses import replace

from radiolaw.model.types import BOOLEAN
from radiolaw.prose.phrases import phrase
from radiolaw.semantics.program import Program
from radiolaw.semantics.vanishing import Addend, VanishingSums
from radiolaw.syntax import nodes as s
from radiolaw.syntax.nodes import Expr
from radiolaw.workbench.analysis import formulas as f
from radiolaw.workbench.analysis import messages
from radiolaw.workbench.analysis.conditions import Conditions, shape
from radiolaw.workbench.analysis.defect import Defect
from radiolaw.workbench.analysis.values import INAPPLICABLE


def idle_tests(program: Program, tests: Iterable[s.Test]) -> list[Defect]:
    """Analyse these tests. One that is too intricate is passed over."""
    conditions, sums = Conditions(program), VanishingSums(program)
    found: list[Defect] = []
    for test in tests:
        conditions.effort = 0
        with contextlib.suppress(f.TooIntricateError, RecursionError):
            found += _vanishing(test, sums, conditions)
            if test.kind != "circumstance" and _is_toothless(test, conditions):
                is_required = test.kind == "requirement"
                problem = messages.CANNOT_FAIL if is_required else messages.CANNOT_HOLD
                found.append(Defect("cannot_fail", problem.at(test.at)))
    return found


def _is_toothless(test: s.Test, conditions: Conditions) -> bool:
    """Whether it is in a case's favour wherever it applies. Coming to 未規定 is not."""

    def when(expr: Expr | None, *, truth: bool = True) -> f.Formula:
        formula = conditions.when(expr and _canonical(expr, conditions), truth=truth)
        return conditions.expanded(formula)

    graph = conditions.graph
    # An exemption under a table's note lifts only the rows that carry the note.
    exemptions = (it for it in graph.exemptions(test) if not graph.carriers(it))
    lifted = (when(it.when) for it in exemptions if it.kind == "exempt")
    harmless = when(test.test, truth=test.kind == "requirement")
    return not f.possible(f.every([when(test.when), when(test.keep), f.none([harmless, *lifted])]))


def _canonical(expr: Expr, conditions: Conditions) -> Expr:
    """Write comparisons of two unknowns with ≤ and = alone, so that opposites are seen as such."""
    expr = conditions.resolved(expr)
    if isinstance(expr, s.Logic | s.Not):
        return expr.map(lambda child: _canonical(child, conditions))
    if not isinstance(expr, s.Compare) or isinstance(expr.right, s.Constant):
        return expr
    left, right = (expr.right, expr.left) if expr.op in (">=", "<") else (expr.left, expr.right)
    plain: Expr = replace(expr, op="<=" if expr.op in s.ORDERINGS else "=", left=left, right=right)
    if shape(conditions.resolved(left)) == shape(conditions.resolved(right)):
        plain = s.Constant("yes", at=expr.at, type=BOOLEAN)
    return s.Not(plain, at=expr.at, type=BOOLEAN) if expr.op in ("<", ">", "≠") else plain


def _vanishing(test: s.Test, sums: VanishingSums, conditions: Conditions) -> Iterator[Defect]:
    for term in {it.value.at: it for it in sums.terms(test) if _arises(it, conditions)}.values():
        name = phrase(term.value, conditions.program)
        yield Defect("vanishing", messages.VANISHES.at(test.at, term.value.at, term=name))


def _arises(term: Addend, conditions: Conditions) -> bool:
    """Whether a term may be 不適用 where its guards hold. It may, if the rules do not show."""
    value = conditions.resolved(term.value)
    sources = [
        conditions.subject(it) for it in value.walk() if isinstance(it, s.DefinitionRef | s.If)
    ]
    shown = [f.Atom(subject, INAPPLICABLE) for subject in sources if subject.domain & INAPPLICABLE]
    where = [*map(conditions.when, term.guards), f.some(shown) if shown else True]
    return f.possible(conditions.expanded(f.every(where)))
