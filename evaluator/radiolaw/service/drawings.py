"""Chooses what to draw for a result, from the types of what its findings compare."""

import datetime
from collections import defaultdict
from collections.abc import Hashable
from typing import Any

from radiolaw.render import finding_text
from radiolaw.render.report import Report
from radiolaw.render.result_json import Json
from radiolaw.runtime.findings import Finding
from radiolaw.values import numbers, units
from radiolaw.values.unknown import Unknown

MOST_ROWS = 16
"""More bars or calendar lines than this are no easier to read than the list, and are not drawn."""
_EPOCH = datetime.date(1970, 1, 1)


def drawings(report: Report) -> list[Json]:
    """Return the drawings, each with a mark for every finding that it shows."""
    groups: defaultdict[tuple[str, Hashable], dict[int, Finding]] = defaultdict(dict)
    for position, finding in enumerate(report.findings):
        if place := _place(finding):
            groups[place][position] = finding
    crowded = {
        "bars": len(groups.get(("bars", None), ())) > MOST_ROWS,
        "calendar": sum(kind == "calendar" for kind, _ in groups) > MOST_ROWS,
    }
    return [_drawing(kind, group) for (kind, _), group in groups.items() if not crowded.get(kind)]


def _place(finding: Finding) -> tuple[str, Hashable] | None:
    """Return the kind of drawing that suits a finding, and what those drawn with it share."""
    test, (actual, limit) = finding.test, finding_text.sides(finding)
    if not test.relation or not test.type or limit is None or finding.exempt:
        return None
    if test.type.kind == "date":
        # A window is worth seeing before the day of filing is known.
        wanted = actual is not None or test.kind == "requirement"
        return ("calendar", (test.cite, test.kind, finding.item, actual)) if wanted else None
    if actual is None or finding_text.is_lower_bound(finding):
        return None
    if units.BelowReference in (type(actual), type(limit)):
        return None
    if test.type.name.startswith("dB"):  # which has no zero for a bar to start from
        return ("levels", test.function) if _frequency(finding) else None
    return ("bars", None) if limit > 0 and actual >= 0 else None


def _frequency(finding: Finding) -> Any:
    """Return the frequency that names the finding's entry in a list, if one does."""
    type_ = finding.test.entry_name_type
    if not finding.entry or not type_ or (type_.kind, type_.name) != ("quantity", "Hz"):
        return None
    return None if isinstance(finding.entry[1], Unknown) else finding.entry[1]


def _drawing(kind: str, group: dict[int, Finding]) -> Json:
    marks = []
    for position, finding in group.items():
        actual, limit = map(_coordinate, finding_text.sides(finding))
        frequency = _frequency(finding)
        name = units.natural(frequency, "Hz").en if frequency else ""
        figures = {"actual": actual, "limit": limit, "position": _coordinate(frequency)}
        marks.append({"finding": position, **figures, "name": name})
    type_ = next(iter(group.values())).test.type
    return {
        "kind": kind,
        "unit": type_.name if type_ and kind == "levels" else "",
        "marks": marks,
        "window": _window(list(group.values())) if kind == "calendar" else [],
    }


def _window(findings: list[Finding]) -> list[float]:
    """Return the first and last day that meet these requirements, if they set both."""
    firsts, lasts = [], []
    for finding in findings:
        relation, day = finding.test.relation or "", (finding.limit - _EPOCH).days
        if finding.test.kind == "requirement" and relation.startswith(">"):
            firsts.append(day + (relation == ">"))
        elif finding.test.kind == "requirement":
            lasts.append(day - (relation == "<"))
    return [max(firsts), min(lasts)] if firsts and lasts and max(firsts) <= min(lasts) else []


def _coordinate(value: Any) -> float | None:
    """Return a number in its base unit, or a date as days since 1970."""
    if isinstance(value, datetime.date):
        return (value - _EPOCH).days
    return None if value is None else numbers.to_float(value)
