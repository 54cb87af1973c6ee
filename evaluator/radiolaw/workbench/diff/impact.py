"""A whole comparison: the changes, and each case or row whose result they change."""

from collections.abc import Iterable
from typing import Any, NamedTuple

from radiolaw.errors import Error, InputError
from radiolaw.intake.errors import row_message
from radiolaw.text.localized import Localized
from radiolaw.workbench.diff import outcomes
from radiolaw.workbench.diff.causes import Causes
from radiolaw.workbench.diff.changes import Change, changes, renumbered
from radiolaw.workbench.diff.outcomes import Difference, Outcome
from radiolaw.workbench.diff.ruleset import Ruleset
from radiolaw.workbench.diff.subjects import ComparedCase


class Affected(NamedTuple):
    """A case or row whose result changed. Unless `traced`, its `causes` are only possible."""

    subject: ComparedCase
    before: str
    after: str
    differences: list[Difference]
    causes: tuple[Change, ...]
    traced: bool


class RulesetComparison:
    """A comparison of two rulesets on the rows of the file `register`, or on the worked cases.

    `undecided` are the rows that neither side could decide, and are not among the `compared`.
    """

    def __init__(
        self, old: Ruleset, new: Ruleset, subjects: Iterable[ComparedCase], register: str | None
    ):
        self.old, self.new, self.register = old, new, register
        self.changes = changes(old, new)
        self.renumbered = renumbered(old, new)
        self.decisions: set[str] = set()
        self.compared = 0
        self.affected: list[Affected] = []
        self.undecided: list[tuple[ComparedCase, Localized]] = []
        self._causes = Causes(old, self.changes), Causes(new, self.changes)
        for subject in subjects:
            self._compare(subject)

    def _compare(self, subject: ComparedCase) -> None:
        old, new = self.old, self.new
        before = _decide(old, new, subject.decision, subject.facts[0])
        after = _decide(new, old, subject.decision, subject.facts[1])
        self.decisions.add(subject.decision)
        if self.register and isinstance(before, Error) and isinstance(after, Error):
            self.undecided.append((subject, row_message(after, new.catalogue)))
            return
        self.compared += 1
        if differences := outcomes.differences(old, before, new, after):
            first, second = self._causes
            statuses = outcomes.status(before), outcomes.status(after)
            found = first.consulted(before) | second.consulted(after)
            traced = bool(found) and "error" not in statuses
            if not traced:
                found = first.possible(subject.decision) | second.possible(subject.decision)
            causes = tuple(change for change in self.changes if change in found)
            self.affected.append(Affected(subject, *statuses, differences, causes, traced))


def _decide(side: Ruleset, other: Ruleset, decision: str, facts: Any) -> Outcome:
    if decision not in side.catalogue.decisions:
        return None
    if isinstance(facts, InputError):
        return facts
    try:
        return side.bundle.decide(decision, side.without_facts_of(other, facts))
    except Error as error:
        return error
