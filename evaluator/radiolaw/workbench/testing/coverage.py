"""Which rules the worked cases exercise."""

import functools
import operator
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from radiolaw.model.catalogue import Catalogue, RuleEntry
from radiolaw.render.report import Report
from radiolaw.result import Result
from radiolaw.runtime.findings import Finding
from radiolaw.values.unknown import needs_facts

_TESTS = ("requirement", "ground", "circumstance")


class Coverage(NamedTuple):
    """`missed` is in the order of the text."""

    rules: int
    missed: list[RuleEntry]


def measure(catalogue: Catalogue, results: Iterable[Result]) -> Coverage:
    reached = {number for result in results for number in _exercised(result.report)}
    missed = [rule for number, rule in enumerate(catalogue.rules) if number not in reached]

    def position(rule: RuleEntry) -> tuple[int, str, int]:
        provision = catalogue.provisions.get(rule.at.provision or "")
        place = provision.position if provision else len(catalogue.provisions)
        return place, rule.at.file, rule.at.line

    return Coverage(len(catalogue.rules), sorted(missed, key=position))


def _exercised(report: Report) -> Iterator[int]:
    """Yield the numbers of the tests that were settled, and of the other rules that applied.

    A rule does not count where what it was consulted for still awaits a fact.
    """
    evaluation, rules = report.evaluation, report.catalogue.rules
    traces = [trace for unknown, trace in evaluation.waiting if not unknown.missing]
    traces += [finding.trace for finding in report.findings if not needs_facts(finding.adverse)]
    used = functools.reduce(operator.or_, traces, evaluation.consulted)
    yield from (number for number in report.marks(used).rules if rules[number].kind not in _TESTS)
    for finding in filter(_is_settled, _findings(report)):
        yield from report.marks(finding.test.marks & used).rules


def _findings(report: Report) -> Iterator[Finding]:
    """Yield the findings reported, and those that only 違反 asked for."""
    yield from report.findings
    for context in report.evaluation.contexts:
        for found, _ in context.tested.values():
            yield from map(Finding._make, found)


def _is_settled(finding: Finding) -> bool:
    if needs_facts(finding.adverse) or (finding.test.per_item and finding.item is None):
        return False
    return isinstance(finding.holds, bool) or (finding.test.unanswerable and finding.item is None)
