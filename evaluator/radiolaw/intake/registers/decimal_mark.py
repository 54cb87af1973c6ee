"""Judges whether a file writes one and a half as 1,5, by every number in its fact columns."""

import re
from collections.abc import Iterable
from functools import lru_cache
from typing import NamedTuple

from radiolaw.errors import input_error
from radiolaw.intake.registers import messages
from radiolaw.intake.registers.register import RegisterRow
from radiolaw.text.localized import Localized

_NUMBER = re.compile(r"(?<!\d)\d+(?:[.,]\d+)+")
_FORMS = re.compile(
    r"(?P<either_comma>[1-9]\d{0,2},\d{3})"
    r"|(?P<either_point>[1-9]\d{0,2}\.\d{3})"
    r"|(?P<comma>\d+,\d+|\d{1,3}(?:\.\d{3})+,\d+|\d{1,3}(?:\.\d{3}){2,})"
    r"|(?P<point>\d+\.\d+|\d{1,3}(?:,\d{3})+\.\d+|\d{1,3}(?:,\d{3}){2,})"
)


def _forms(cell: str) -> list[str | None]:
    return [form.lastgroup for text in _NUMBER.findall(cell) if (form := _FORMS.fullmatch(text))]


_cached_forms = lru_cache(maxsize=4096)(_forms)


class Verdict(NamedTuple):
    """Whether commas mark decimals, the words that tell the user so, and the rows looked at."""

    comma: bool
    reading: Localized
    rows: int


def judge(rows: Iterable[RegisterRow], *, semicolons: bool) -> Verdict:
    """Judge the rows. In a file with `semicolons`, 1,250 alone cannot be taken for thousands."""
    seen: dict[str | None, tuple[int, str]] = {}
    count = 0
    for number, cells, problem, skipped, section in rows:
        count += 1
        if problem or skipped or not section or isinstance(cells, dict):
            continue
        for column in section.facts:
            cell = cells[column]
            if type(cell) is str and ("," in cell or "." in cell):
                for form in _cached_forms(cell) if len(cell) < 200 else _forms(cell):
                    if form not in seen:
                        seen[form] = number, cell[:40]
    comma = _is_comma(seen, semicolons)
    reading = messages.DECIMAL_COMMA if comma else messages.DECIMAL_POINT
    if unclear := seen.get("either_comma"):
        assumed = messages.COMMA_AS_DECIMAL if comma else messages.COMMA_AS_THOUSANDS
        reading = assumed.fill(line=unclear[0], cell=unclear[1])
        if proof := seen.get("comma" if comma else "point"):
            reading = messages.JUDGED_BY.fill(what=reading, line=proof[0], cell=proof[1])
    return Verdict(comma, reading, count)


def _is_comma(seen: dict[str | None, tuple[int, str]], semicolons: bool) -> bool:
    if "point" in seen:
        if semicolons and "comma" in seen:
            (first, comma), (second, point) = seen["comma"], seen["point"]
            what = messages.MIXED_MARKS.fill(first=first, comma=comma, second=second, point=point)
            raise input_error(what, messages.USE_POINTS)
        return False
    if semicolons and "either_comma" in seen and "comma" not in seen:
        line, cell = seen["either_comma"]
        raise input_error(messages.UNCLEAR_COMMA.fill(line=line, cell=cell), messages.USE_POINTS)
    # Without semicolons, one mistyped 1,25 must not change what 1,250 means in another row.
    either = seen.get("either_comma") or seen.get("either_point")
    if not semicolons and "comma" in seen and either:
        (first, comma), (line, cell) = seen["comma"], either
        what = messages.STRAY_COMMA.fill(first=first, comma=comma, line=line, cell=cell)
        raise input_error(what, messages.USE_POINTS)
    return "comma" in seen
