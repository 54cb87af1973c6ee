"""Why a result came out as it did: which findings rest on a presumption, and which gaps apply.

Both run generated code again, and only when asked. Neither can raise: what cannot be worked out is
taken as presumed, or as unexplained.
"""

import contextlib
from collections import Counter
from collections.abc import Hashable
from typing import Literal

from radiolaw.errors import Error
from radiolaw.runtime.context import Context, Traced
from radiolaw.runtime.evaluation import Evaluation
from radiolaw.runtime.findings import Test
from radiolaw.runtime.module import CompiledModule
from radiolaw.runtime.steps import Gap
from radiolaw.values.unknown import NOT_COVERED, Unknown

Basis = Literal["given", "presumed"]


def bases(evaluation: Evaluation, module: CompiledModule) -> list[Basis]:
    """Say of each finding whether it would be unknown but for a presumption.

    Each test whose own trace has one is evaluated again, with nothing presumed.
    An adverse finding is also presumed if its route consulted a presumption that its test did not.
    If the test consulted the same ones, the traces cannot tell, so the whole case is decided again.
    """
    found: list[Basis] = ["given"] * len(evaluation.findings)
    presumptions = evaluation.tested_trace & module.traces.presumption_marks
    if not presumptions:
        return found
    pairs: list[tuple[Context, Context]] = []
    unchanged: dict[Test, set[int]] = {}
    lost: Counter[Test] | None = None
    for number, (finding, route) in enumerate(evaluation.findings):
        test, _, adverse, trace, _, _, _, _, own_trace = finding
        if (own_trace or trace) & presumptions and type(adverse) is bool:
            if test not in unchanged:
                pairs = pairs or [(it, _strict(it, module)) for it in evaluation.contexts]
                unchanged[test] = _unchanged_findings(test.function, pairs, module)
            if id(finding) not in unchanged[test]:
                found[number] = "presumed"
        # Whatever is presumed of the route to it, a finding that is not adverse stays so.
        if adverse is True and route & presumptions and found[number] == "given":
            if route & presumptions & ~trace:
                found[number] = "presumed"
            else:
                lost = _lost_without_presumptions(evaluation) if lost is None else lost
                found[number] = "presumed" if test in lost else "given"
    return found


def _lost_without_presumptions(evaluation: Evaluation) -> Counter[Test]:
    """Decide the case with nothing presumed, and count the adverse findings that are then gone."""
    first = evaluation.contexts[0]
    lost = Counter(it[0] for it, _ in evaluation.findings if it[2] is True)
    with contextlib.suppress(Error, ArithmeticError, RecursionError):
        strict = Context(first.facts, first.first_free_bit, presuming=False)
        again = Evaluation(evaluation.decision, strict)
        lost -= Counter(it[0] for it, _ in again.findings if it[2] is True)
    return lost


class _StrictMemo(dict[Hashable, Traced]):
    """A memo whose `get` first tries an `earlier` one, for a value that needed no presumption."""

    __slots__ = ("earlier", "presumptions")
    earlier: dict[Hashable, Traced]
    presumptions: int

    def get(self, key: Hashable) -> Traced | None:  # type: ignore[override]
        traced = self.earlier.get(key)
        return traced if traced and not traced[1] & self.presumptions else dict.get(self, key)


def _strict(context: Context, module: CompiledModule) -> Context:
    """Return a context that presumes nothing, and keeps the values that needed no presumption."""
    strict = Context(context.facts, context.first_free_bit, presuming=False)
    strict.memo = memo = _StrictMemo()
    memo.earlier, memo.presumptions = context.memo, module.traces.presumption_marks
    for key in context.replaced:
        memo[key] = Unknown((key,)), 0
    strict.ranges = context.ranges
    return strict


def _unchanged_findings(
    name: str, pairs: list[tuple[Context, Context]], module: CompiledModule
) -> set[int]:
    """Run the test function `name` with nothing presumed, in each context in which it ran.

    Returns the `id` of each earlier finding whose outcome stays the same.
    """
    found = set()
    for context, strict in pairs:
        if name not in context.tested:
            continue
        try:
            findings = (strict.tested.get(name) or module.namespace[name](strict))[0]
        except (Error, ArithmeticError, RecursionError):
            continue
        outcomes = {}
        for _, _, adverse, _, entry, _, _, _, _ in findings:
            outcomes[entry and entry[0]] = adverse
        for earlier in context.tested[name][0]:
            _, _, adverse, _, entry, _, _, _, _ = earlier
            if outcomes.get(entry and entry[0]) is adverse:
                found.add(id(earlier))
    return found


def gaps(evaluation: Evaluation, trace: int) -> list[Gap]:
    """Find the 缺漏 that explain why the step with this trace is 未規定."""
    found = []
    for gap in evaluation.decision.gaps:
        for context in evaluation.contexts:
            value, own = context.memo.get(gap.definition, (None, 0))
            if value is NOT_COVERED and own & trace == own and own & gap.scope == gap.scope:
                # A copy, so that reading a result leaves it as it was.
                scratch = Context(context.facts, context.first_free_bit)
                scratch.memo, scratch.tested = context.memo.copy(), context.tested.copy()
                with contextlib.suppress(Error, ArithmeticError, RecursionError):
                    if gap.when(scratch)[0] is True:
                        found.append(gap)
    return found
