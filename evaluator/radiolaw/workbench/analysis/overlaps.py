"""Rules of equal rank that apply to the same input and give different values."""

import itertools
from collections.abc import Iterator

from radiolaw.errors import Fault, RuleError
from radiolaw.language.constants import try_fold
from radiolaw.language.program import Defined
from radiolaw.language.syntax import Expr
from radiolaw.words import Words
from radiolaw.workbench.analysis import formulas as f
from radiolaw.workbench.analysis.conditions import Claim, Conditions, shape
from radiolaw.workbench.analysis.examples import Examples
from radiolaw.workbench.analysis.finding import Finding, described

_WHAT = Words(
    "這兩條規則會同時適用，卻對「{name}」給出不同的值：{where}。",
    'These two rules both apply, and give different values for "{name}", where {where}.',
)
_NARROW = Words(
    "請收窄其中一條的條件；若是條文本身重疊，請加上「解釋」，並以「讀為」寫明分界歸哪一邊。",
    "Narrow the condition of one of them. If the text itself overlaps, add a reading, and say "
    'with "read_as" which side the edge belongs to.',
)
_RANK = Words(
    "請在應優先的例外加上「優先於 條次」，或收窄其中一條的條件。",
    'Add "overrides PROVISION" to the exception that should prevail, or narrow one of them.',
)


def overlaps(defined: Defined, conditions: Conditions, examples: Examples) -> Iterator[Finding]:
    """Each is confirmed by a decision that fails on it, or is certain from the two rules alone."""
    for first, second in itertools.combinations(conditions.claims(defined), 2):
        if first.is_exception != second.is_exception or not first.may_meet(second):
            continue
        both = f.every([first.holds, second.holds])
        if f.possible(both) and (found := _overlap(first, second, defined, examples)):
            yield found


def _overlap(first: Claim, second: Claim, defined: Defined, examples: Examples) -> Finding | None:
    conditions = examples.conditions
    values = itertools.product(conditions.branches(first.value), conditions.branches(second.value))
    differing = [(f.every([p, q]), a, b) for (p, a), (q, b) in values if shape(a) != shape(b)]
    both = f.every([first.holds, second.holds, f.some(path for path, _, _ in differing)])
    where = f.every([both, *(conditions.prevails(one, defined) for one in (first, second))])
    if not f.possible(where):
        return None
    places = {first.rule.at, second.rule.at}
    example = examples.find(
        defined,
        where,
        lambda outcome: (
            isinstance(outcome, RuleError)
            and any({fault.at, *fault.also} == places for fault in outcome.faults)
        ),
    )
    certain = f.some(path for path, a, b in differing if _unequal(a, b, conditions))
    if example is None and not any(
        all(conditions.declared(subject.expr) for subject in box)
        for box in f.boxes(conditions.expanded(f.every([where, certain])))
    ):
        return None
    said = described(f.merged(f.boxes(both)), conditions.program)
    what = _WHAT.fill(name=defined.definition.name.label, where=said)
    advice = _RANK if first.is_exception else _NARROW
    return Finding("overlap", Fault(first.rule.at, what, advice, (second.rule.at,)), example)


def _unequal(first: Expr, second: Expr, conditions: Conditions) -> bool:
    a, b = (try_fold(one, conditions.program) for one in (first, second))
    return a is not None and b is not None and a != b
