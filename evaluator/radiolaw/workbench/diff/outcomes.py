"""The parts of a result that are compared, and how two results differ in them."""

from collections import defaultdict
from collections.abc import Hashable, Iterator
from typing import Any, NamedTuple

from radiolaw.errors import Error, in_both
from radiolaw.model.catalogue import Catalogue
from radiolaw.model.types import Type
from radiolaw.render import finding_text
from radiolaw.render.format_value import exact, format_value, json_value
from radiolaw.render.messages import NOT_KNOWN, STATUS_NAMES
from radiolaw.result import Result
from radiolaw.runtime.findings import Finding
from radiolaw.text.localized import Localized, join
from radiolaw.workbench.diff import messages
from radiolaw.workbench.diff.ruleset import Ruleset

Outcome = Result | Error | None
"""None where the side has no such decision."""

STATUSES = STATUS_NAMES | messages.NO_RESULT


class Aspect(NamedTuple):
    """One part of a result: its status, or a value, finding, discretion, referral or notice.

    `value` is what is compared, exactly, and `data` is that value as JSON.
    """

    kind: str
    key: str
    label: Localized
    value: Any
    data: Any
    text: Localized


class Difference(NamedTuple):
    before: Aspect | None
    after: Aspect | None

    @property
    def aspect(self) -> Aspect:
        return next(filter(None, (self.after, self.before)))

    @property
    def texts(self) -> list[Localized]:
        return [aspect.text if aspect else messages.NOTHING for aspect in self]


def status(outcome: Outcome) -> str:
    if isinstance(outcome, Result):
        return outcome.status
    return "error" if outcome else "absent"


def differences(old: Ruleset, before: Outcome, new: Ruleset, after: Outcome) -> list[Difference]:
    was, now = _status(before), _status(after)
    found = [Difference(was, now)] if was.value != now.value else []
    if isinstance(before, Result) and isinstance(after, Result):
        first, second = _aspects(old, before), _aspects(new, after)
        for group in first | second:
            found += _group_differences(first.get(group, []), second.get(group, []))
    return found


def _group_differences(before: list[Aspect], after: list[Aspect]) -> Iterator[Difference]:
    """The differences in one group. Aspects pair by label or else, being renamed, by value."""
    before, alone = list(before), []
    for now in after:
        was = next((aspect for aspect in before if aspect.label == now.label), None)
        if was is None:
            alone.append(now)
            continue
        before.remove(was)
        if was.value != now.value:
            yield Difference(was, now)
    for now in list(alone):
        if was := next((aspect for aspect in before if aspect.value == now.value), None):
            before.remove(was)
            alone.remove(now)
    if len(before) == len(alone) == 1:
        yield Difference(before[0], alone[0])
    else:
        yield from (Difference(aspect, None) for aspect in before)
        yield from (Difference(None, aspect) for aspect in alone)


def _status(outcome: Outcome) -> Aspect:
    key = status(outcome)
    text = STATUSES[key]
    if isinstance(outcome, Error):
        text = join([text, in_both(outcome)], "：", ": ")
    return Aspect("status", "status", messages.STATUS, key, key, text)


def _aspects(side: Ruleset, result: Result) -> dict[Hashable, list[Aspect]]:
    """A result's aspects, grouped by keys that are the same in both rulesets."""
    report, catalogue = result.report, side.catalogue
    groups: dict[Hashable, list[Aspect]] = defaultdict(list)
    for key, name, type_, value in report.values:
        groups[key] = [Aspect("value", key, name, *_forms(value, type_, catalogue))]
    for finding in report.findings:
        groups[side.identity(finding.test.cite), finding.item].append(_finding(side, finding))
    for power in report.powers:
        label = messages.WHO_DECIDES.fill(it=power.name)
        holder = _forms(power.holder.value, power.holder.type, catalogue)
        aspect = Aspect("discretion", power.cite, label, *holder)
        groups[side.identity(power.cite), "discretion"].append(aspect)
    # Only whether one is given counts: new words alone change no result.
    for kind, cite, text in report.notices:
        aspect = Aspect(kind, cite or result.decision, messages.NOTICES[kind], True, True, text)
        groups[cite and side.identity(cite), kind].append(aspect)
    return groups


def _forms(value: Any, type_: Type, catalogue: Catalogue) -> tuple[Any, Any, Localized]:
    """Return a value exactly, as JSON and in words."""
    given = value, type_, catalogue
    return exact(*given), json_value(*given), format_value(*given)


def _finding(side: Ruleset, finding: Finding) -> Aspect:
    test, catalogue = finding.test, side.catalogue
    holds, limit = finding_text.holds(finding), finding_text.sides(finding)[1]
    value: dict[str, Any] = {"holds": holds}
    data = value.copy()
    verdicts = messages.MET if test.kind == "requirement" else messages.HOLDS
    texts = [NOT_KNOWN if holds is None else verdicts[holds]]
    if test.type and limit is not None:
        value["limit"], data["limit"], words = _forms(limit, test.type, catalogue)
        texts.append(messages.LIMIT.fill(it=words))
    if finding.exempt:
        value["lifted"] = data["lifted"] = True
        texts.append(messages.LIFTED)
    label = test.name or catalogue.provisions[test.cite].label
    if finding.item is not None:
        label = messages.ENTRY.fill(it=label, n=finding.item + 1)
    key = test.cite if finding.item is None else f"{test.cite}[{finding.item}]"
    return Aspect("finding", key, label, value, data, join(texts, "，"))
