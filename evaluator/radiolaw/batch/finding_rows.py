"""Writes a result's findings as rows of a sheet, with their figures as numbers."""

from typing import Any

from radiolaw.batch import messages
from radiolaw.batch.result_cells import provision
from radiolaw.batch.xlsx_rows import Coloured
from radiolaw.model.catalogue import Catalogue
from radiolaw.model.types import Type
from radiolaw.render import explanation, finding_text
from radiolaw.render.format_value import format_value
from radiolaw.render.messages import AT_LEAST, STATUS_NAMES
from radiolaw.render.report import Report
from radiolaw.runtime.causes import Basis
from radiolaw.runtime.findings import Finding
from radiolaw.values import numbers, units
from radiolaw.values.unknown import NOT_COVERED

_NO_FIGURES = (None, "", None, None, "")
_SIGNS = {"<=": "≤", ">=": "≥"}
_ORDER = ["fail", "discretion", "not_covered", "needs_facts", "pass", "text"]


class FindingRows:
    """Writes the cells under `messages.FINDING_COLUMNS`, from the verdict on."""

    def __init__(self, catalogue: Catalogue, lang: str) -> None:
        self._catalogue, self._lang = catalogue, lang
        self._verdicts: dict[tuple[object, ...], Coloured] = {}

    def of(self, report: Report) -> list[tuple[Any, ...]]:
        """Return a row for each finding and gap: failures first, and what was presumed last."""
        catalogue, lang = self._catalogue, self._lang
        rows = []
        for cite, words in report.gaps:
            verdict = Coloured(STATUS_NAMES["not_covered"].say(lang), "not_covered")
            rows.append((verdict, words.say(lang), *_NO_FIGURES, "", provision(cite, report, lang)))
        for finding, basis in zip(report.findings, report.bases, strict=True):
            is_settled = type(finding.adverse) is bool
            row: tuple[Any, ...] = (
                self._verdict(finding, basis, report),
                finding_text.subject_of(finding, catalogue).say(lang),
                *self._figures(finding),
                messages.BASES[basis].say(lang) if is_settled else "",
                provision(finding.test.cite, report, lang),
            )
            rows.append(row)
        return sorted(rows, key=lambda row: _ORDER.index(row[0].status))

    def _verdict(self, finding: Finding, basis: Basis, report: Report) -> Coloured:
        colour = _colour(finding, basis)
        key = finding.test.kind, finding_text.holds(finding), finding.exempt, basis, colour
        if key not in self._verdicts:
            words = explanation.finding_verdict(finding, basis, report)
            self._verdicts[key] = Coloured(words.say(self._lang), colour)
        return self._verdicts[key]

    def _figures(self, finding: Finding) -> tuple[Any, ...]:
        """Return the actual value, the relation, the limit, the margin and their unit."""
        test, (actual, limit) = finding.test, finding_text.sides(finding)
        if not test.relation or not test.type or (actual is None and limit is None):
            return _NO_FIGURES
        sign = _SIGNS.get(test.relation, test.relation)
        is_bound = finding_text.is_lower_bound(finding)
        if is_bound or units.BelowReference in (type(actual), type(limit)):
            shown = self._in_words(actual, test.type, is_bound)
            return shown, sign, self._in_words(limit, test.type), None, ""
        # A requirement has room on the side where it holds, and a ground on the other.
        is_ceiling = test.relation.startswith("<") == (test.kind == "requirement")
        low, high = (actual, limit) if is_ceiling else (limit, actual)
        is_whole = low is not None and high is not None
        if test.type.kind == "date":
            days = (high - low).days if is_whole else None
            return actual, sign, limit, days, units.name("days").say(self._lang) * is_whole
        margin = numbers.subtract(high, low) if is_whole else None
        unit, power = units.natural_unit(limit or actual or 0, test.type.name)
        actual, limit, margin = (
            None if it is None else numbers.to_float(units.scaled(it, -power) if power else it)
            for it in (actual, limit, margin)
        )
        return actual, sign, limit, margin, units.name(unit).say(self._lang)

    def _in_words(self, value: Any, type_: Type, is_bound: bool = False) -> str:
        if value is None:
            return ""
        words = format_value(value, type_, self._catalogue)
        return (AT_LEAST.fill(value=words) if is_bound else words).say(self._lang)


def _colour(finding: Finding, basis: Basis) -> str:
    """Choose the status whose colour a verdict takes. Only what was verified is green."""
    if finding.adverse is True:
        return "fail" if finding.fails else "discretion"
    if finding.adverse is False:
        return "pass" if basis == "given" and not finding.exempt else "text"
    return "not_covered" if finding.adverse is NOT_COVERED else "needs_facts"
