"""A finding as a sentence: what was tested, and the actual value against the limit."""

import functools
import re
from typing import Any

from radiolaw.model.catalogue import Catalogue
from radiolaw.model.types import Type
from radiolaw.render import messages
from radiolaw.render.format_value import format_value, in_words
from radiolaw.runtime.findings import Finding, Recorded, Test
from radiolaw.text.localized import Localized, Words, join, localized, untranslated
from radiolaw.values import numbers, units
from radiolaw.values.unknown import Bounded, Unknown

_NO_WORDS = "", ""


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
    return localized(_subject(finding.test, finding.entry, catalogue))


def _subject(test: Test, entry: tuple[int, Any] | None, catalogue: Catalogue) -> Words:
    if not entry:
        return test.subject
    number, name = entry[0] + 1, entry[1]
    zh, en = test.subject
    if not test.entry_name_type or isinstance(name, Unknown):
        return messages.FOR_ENTRY.zh % (zh, number), messages.FOR_ENTRY.en % (en, number)
    form, name = messages.FOR_NAMED_ENTRY, in_words(name, test.entry_name_type, catalogue)
    return form.zh % (zh, number, name[0]), form.en % (en, number, name[1])


def text(finding: Recorded, catalogue: Catalogue) -> Words:
    """Return the test's subject and, for a comparison, its figures."""
    test, _, adverse, _, entry, actual, limit, _, _ = finding
    (zh, en), type_ = _subject(test, entry, catalogue), test.type
    is_exact = not (isinstance(actual, Unknown) or isinstance(limit, Unknown))
    if not is_exact:
        actual, limit = sides(Finding._make(finding))
    if not type_ or (actual is None and limit is None):
        return zh, en
    figure = in_words(actual, type_, catalogue)
    if not is_exact and is_lower_bound(Finding._make(finding)):
        figure = messages.AT_LEAST.fill(value=localized(figure))
    # Against a limit of nothing, the figure says it all, and is its own margin.
    is_zero = not limit and actual is not None and not type_.name.startswith("dB")
    if limit is None or (is_zero and adverse is not True):
        return f"{zh}：{figure[0]}", f"{en}: {figure[1]}"
    side, by = _margin(actual, limit, type_) if is_exact and not is_zero else (None, _NO_WORDS)
    against = in_words(limit, type_, catalogue)
    zh1, zh2, zh3, en1, en2, en3 = _connecting_words(test, actual is None, side)
    return (
        f"{zh}：{figure[0]}{zh1}{against[0]}{zh2}{by[0]}{zh3}",
        f"{en}: {figure[1]}{en1}{against[1]}{en2}{by[1]}{en3}",
    )


@functools.lru_cache(4096)
def _connecting_words(test: Test, is_unknown: bool, side: Localized | None) -> tuple[str, ...]:
    """Return a comparison's words before its limit, before its margin and after it.

    First come those three in Chinese, and then in English.
    """
    assert test.relation and test.type
    limit = messages.LIMITS[test.relation] if test.kind == "requirement" else messages.THRESHOLD
    limit = messages.DATE_LIMITS[test.relation] if test.type.kind == "date" else limit
    words = join([untranslated(""), limit], "，", ", " if is_unknown else " ")
    words = join([words, side], "，") if side else words
    return tuple(part for it in words for part in [*re.split("{limit}|{by}", it), ""][:3])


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
        found["margin"] = form.fill(by=localized(by))
    return found


def _margin(actual: Any, limit: Any, type_: Type) -> tuple[Localized, Words]:
    """Return the words for which side of the limit a value lies on, and by how much."""
    is_over = actual > limit
    high, low = (actual, limit) if is_over else (limit, actual)
    if type_.kind == "date":
        size, unit = (high - low).days, "day"
        form = messages.LATER_BY if is_over else messages.EARLIER_BY
    else:
        size, unit = numbers.subtract(high, low), "dB" if type_.name in units.LEVELS else type_.name
        form = messages.OVER_BY if is_over else messages.UNDER_BY
    return (form, units.words(size, unit)) if size else (messages.ON_THE_LIMIT, _NO_WORDS)
