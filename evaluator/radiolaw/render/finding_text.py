"""A finding as a sentence: what was tested, and the actual value against the limit."""

from typing import Any

from radiolaw.model.catalogue import Catalogue
from radiolaw.model.types import Type
from radiolaw.render import messages
from radiolaw.render.format_value import format_value
from radiolaw.runtime.findings import Finding
from radiolaw.text.localized import Localized
from radiolaw.values import numbers, units
from radiolaw.values.unknown import Bounded, Unknown


def holds(finding: Finding) -> bool | None:
    """Return whether the test holds, or None if that, or whether it counts, is not known."""
    return finding.holds if type(finding.holds) is type(finding.adverse) is bool else None


def sides(finding: Finding) -> tuple[Any, Any]:
    """Return the actual value and the limit, each None unless known.

    A lower bound that decides the test stands for the actual value.
    """
    actual, limit = finding.actual, finding.limit
    if isinstance(actual, Unknown):
        actual = finding.actual.low if is_lower_bound(finding) else None
    return actual, None if isinstance(limit, Unknown) else limit


def is_lower_bound(finding: Finding) -> bool:
    """Whether the actual value that `sides` gives is only the least that it can be."""
    return isinstance(finding.actual, Bounded) and type(finding.holds) is bool


def subject_of(finding: Finding, catalogue: Catalogue) -> Localized:
    """Return what was tested, and for which entry of a list."""
    test, subject = finding.test, finding.test.subject
    if finding.entry:
        position, name = finding.entry
        form = messages.FOR_ENTRY
        if test.entry_name_type and not isinstance(name, Unknown):
            form, name = (
                messages.FOR_NAMED_ENTRY,
                format_value(name, test.entry_name_type, catalogue),
            )
        subject = form.fill(subject=subject, n=position + 1, name=name)
    return subject


def text(finding: Finding, catalogue: Catalogue) -> Localized:
    """Return the test's subject and, for a comparison, its figures."""
    test, type_, subject = finding.test, finding.test.type, subject_of(finding, catalogue)
    actual, limit = sides(finding)
    if not type_ or not test.relation or (actual is None and limit is None):
        return subject
    is_bound = is_lower_bound(finding)
    figure = format_value(actual, type_, catalogue)
    if is_bound:
        figure = messages.AT_LEAST.fill(value=figure)
    zh, en = figure.zh, figure.en
    # Against a limit of nothing, the figure says it all, and is its own margin.
    is_zero = limit == 0 and actual is not None and not type_.name.startswith("dB")
    if limit is not None and not (is_zero and finding.adverse is not True):
        form = messages.LIMITS[test.relation] if test.kind == "requirement" else messages.THRESHOLD
        form = messages.DATE_LIMITS[test.relation] if type_.kind == "date" else form
        against = format_value(limit, type_, catalogue)
        zh = f"{zh}，{form.zh.replace('{limit}', against.zh)}"
        en = f"{en}{',' if actual is None else ''} {form.en.replace('{limit}', against.en)}"
        if actual is not None and not is_bound and not is_zero:
            form, by = _margin(actual, limit, type_)
            zh = f"{zh}，{form.zh.replace('{by}', by.zh)}"
            en = f"{en}, {form.en.replace('{by}', by.en)}"
    return tuple.__new__(Localized, (f"{subject.zh}：{zh}", f"{subject.en}: {en}"))


def figures(finding: Finding, catalogue: Catalogue) -> dict[str, Localized]:
    """Return those of a comparison's "actual", "limit" and "margin" that are known, in words."""
    type_ = finding.test.type
    if not finding.test.relation or not type_:
        return {}
    actual, limit = sides(finding)
    known = {"actual": actual, "limit": limit}
    found = {key: format_value(it, type_, catalogue) for key, it in known.items() if it is not None}
    if is_lower_bound(finding):
        found["actual"] = messages.AT_LEAST.fill(value=found["actual"])
    elif actual is not None and limit is not None:
        form, by = _margin(actual, limit, type_)
        found["margin"] = form.fill(by=by)
    return found


def _margin(actual: Any, limit: Any, type_: Type) -> tuple[Localized, Localized]:
    """Return the words for which side of the limit a value lies on, and by how much."""
    is_over = actual > limit
    high, low = (actual, limit) if is_over else (limit, actual)
    if type_.kind == "date":
        size, unit = (high - low).days, "day"
        form = messages.LATER_BY if is_over else messages.EARLIER_BY
    else:
        size, unit = numbers.subtract(high, low), "dB" if type_.name in units.LEVELS else type_.name
        form = messages.OVER_BY if is_over else messages.UNDER_BY
    return form if size else messages.ON_THE_LIMIT, units.natural(size, unit)
