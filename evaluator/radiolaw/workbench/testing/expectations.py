"""Where a result differs from what a worked case expects of it."""

import datetime
import json
import re
from collections.abc import Iterable, Iterator
from decimal import Decimal
from typing import Any, NamedTuple

from radiolaw.errors import suggestion
from radiolaw.render import finding_text
from radiolaw.render.format_value import exact
from radiolaw.render.messages import STATUS_NAMES
from radiolaw.result import Result
from radiolaw.text import provisions
from radiolaw.text.folding import free_text
from radiolaw.text.localized import Localized, join, untranslated
from radiolaw.values import numbers, units
from radiolaw.values.units import Quantity
from radiolaw.workbench.testing import messages, spellings

_RESULT_KEYS = {"cites": "citations", "not_cites": "citations", "reading": "readings"}


class Mismatch(NamedTuple):
    """An expectation that a result does not meet."""

    key: str
    expected: str
    actual: str
    why: Localized = untranslated("")


def mismatches(expect: dict[str, Any], result: Result) -> Iterator[Mismatch]:
    """Check each expectation. One that names nothing real fails, or it could never do so."""
    data: dict[str, Any] = {**result.to_dict()}
    for key, want in spellings.expectations(expect, result.decision, result.catalogue).items():
        if key == "status":
            yield from _status(want, expect[key], result.status)
        elif key == "values":
            yield from _values(want, result)
        elif key == "findings":
            yield from _findings(want, result)
        elif key == "not_readings":
            yield from _unwanted_readings(want, result)
        elif key in ("says", "not_says"):
            note = result.explain("zh")
            for phrase in want:
                if (phrase in note) != (key == "says"):
                    yield Mismatch(key, phrase, phrase if phrase in note else "-")
        elif key == "not_cites" and (unknown := _not_provisions(want, result)):
            yield Mismatch(key, _text(unknown), "-", messages.NO_PROVISION)
        else:
            got = data[_RESULT_KEYS.get(key, key)]
            if key in ("discretion", "referrals", "notices", "gaps"):
                got = [entry["cite"] for entry in got]
            if not _holds(key, want, got):
                yield Mismatch(key, _text(want), _text(got))


def _status(want: str, written: str, got: str) -> Iterator[Mismatch]:
    """Compare statuses, naming the actual one in the language of the one written."""
    names = {key: Localized(name.zh, key) for key, name in STATUS_NAMES.items()}
    if want != got:
        why = (
            untranslated("") if want in names else messages.NO_STATUS.fill(all=join(names.values()))
        )
        yield Mismatch("status", written, got if written.isascii() else names[got].zh, why)


def _holds(key: str, want: Any, got: Any) -> bool:
    match key:
        case "verdict":
            return bool(want == got)
        case "summary":
            return want in got
        case "missing" | "unused":
            return sorted(map(str, want)) == sorted(got)
        case "reading":
            return want is bool(got)
        case "not_cites":
            return not any(_among(cite, got) for cite in want)
    return all(_among(cite, got) for cite in want) if want else not got


def _mistyped(what: Localized, key: str, known: Iterable[str]) -> Localized:
    return join([what.fill(key=key), suggestion(key, sorted(known))], "", " ")


def _unwanted_readings(unwanted: list[str], result: Result) -> Iterator[Mismatch]:
    known = result.catalogue.readings
    for key in unwanted:
        if key not in known:
            yield Mismatch("not_readings", key, "-", _mistyped(messages.NO_READING, key, known))
        elif key in result.readings:
            yield Mismatch("not_readings", key, _text(result.readings))


def _values(want: dict[str, Any], result: Result) -> Iterator[Mismatch]:
    values = result.values
    known = {*values, *(out.key for out in result.catalogue.decisions[result.decision].outputs)}
    for key, value in want.items():
        if key not in known:
            why = _mistyped(messages.NO_VALUE, str(key), known)
            yield Mismatch(str(key), _text(value), "-", why)
        elif not _same(value, values.get(key)):
            yield Mismatch(key, _text(value), _text(values.get(key)))


def _not_provisions(written: list[Any], result: Result) -> list[Any]:
    known = list(result.catalogue.provisions)
    return [cite for cite in written if not _among(cite, known)]


def _among(wanted: Any, ids: list[str]) -> bool:
    wanted = provisions.identify(str(wanted)) or str(wanted)
    return any(provisions.within(key, wanted) for key in ids)


def _findings(want: dict[str, Any], result: Result) -> Iterator[Mismatch]:
    """Check that some finding under each provision, or a part of it, has the fields wanted."""
    report = result.report
    for cite, fields in want.items():
        found, is_met = [], False
        for finding, basis in zip(report.findings, report.bases, strict=True):
            if _among(cite, [finding.test.cite]):
                type_ = finding.test.type
                actual, limit = (
                    type_ and exact(side, type_, result.catalogue)
                    for side in finding_text.sides(finding)
                )
                holds = finding_text.holds(finding)
                found.append({"holds": holds, "actual": actual, "limit": limit, "basis": basis})
                is_met |= _same(spellings.finding(fields, type_, result.catalogue), found[-1])
        if not is_met:
            why = messages.NO_PROVISION if _not_provisions([cite], result) else untranslated("")
            yield Mismatch(str(cite), _text(fields), _text(found), why)


def _same(want: Any, got: Any) -> bool:
    """Whether a value is the one written. A figure marked ≈ need only agree to its digits."""
    if isinstance(want, dict):
        return isinstance(got, dict) and all(k in got and _same(v, got[k]) for k, v in want.items())
    if isinstance(want, list):
        return isinstance(got, list) and len(want) == len(got) and all(map(_same, want, got))
    if want is None or isinstance(want, bool) or got is None or isinstance(got, bool):
        return want is got
    if isinstance(got, dict) and (span := re.fullmatch(r"([0-9.]+)[-–]([0-9.]+)(.+)", str(want))):
        return _same({"low": span[1] + span[3], "high": span[2] + span[3]}, got)
    if isinstance(got, str | datetime.date | list | dict):
        return free_text(str(want)) == free_text(str(got))
    written = re.fullmatch(r"([≈~]?)(-?[0-9]+(?:\.[0-9]+)?) ?(\S*)", str(want).replace("_", ""))
    value, base = got if isinstance(got, Quantity) else (got, "")
    if not written:
        return False
    is_base = written[3] in ("", base)
    one = Quantity(1, base) if is_base else units.measure(1, written[3])
    if not one or one.unit not in (base, base or units.RATIO):
        return False
    error = numbers.absolute(
        numbers.subtract(numbers.divide(value, one.value), Decimal(written[2]))
    )
    slack = Decimal(5).scaleb(-len(written[2].partition(".")[2]) - 1) if written[1] else 0
    return error <= slack


def _text(value: Any) -> str:
    """Plain data, as a case would write it in YAML."""
    if isinstance(value, dict):
        return "{" + ", ".join(f"{key}: {_text(item)}" for key, item in value.items()) + "}"
    if isinstance(value, list):
        return "[" + ", ".join(map(_text, value)) + "]"
    return json.dumps(value) if value is None or isinstance(value, bool) else str(value)
