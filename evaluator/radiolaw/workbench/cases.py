"""Worked cases: reading them from `cases/*.yaml`, and comparing results with what they expect."""

import datetime
import re
from collections.abc import Iterator
from decimal import Decimal
from pathlib import Path
from typing import Any, NamedTuple

from radiolaw import provisions
from radiolaw.bundle import Bundle
from radiolaw.errors import InputError, Problem
from radiolaw.intake import documents
from radiolaw.runtime import numbers, units, wording
from radiolaw.runtime.result import Result
from radiolaw.runtime.shown import exact
from radiolaw.runtime.units import Quantity
from radiolaw.words import Words, listed, same, suggestion

CASE_KEYS = ("name", "name_en", "decision", "facts", "expect")
EXPECT_KEYS = (
    *("status", "summary", "values", "findings", "cites", "not_cites", "missing", "assumed"),
    *("discretion", "referrals", "notices", "reading", "readings", "error"),
)
_MAPPINGS = ("facts", "expect", "values", "findings")
_LISTS = (
    "cites",
    "not_cites",
    "missing",
    "assumed",
    "discretion",
    "referrals",
    "notices",
    "readings",
)


class Case(NamedTuple):
    file: str
    name: Words
    decision: str
    facts: dict[str, Any]
    expect: dict[str, Any]


class Difference(NamedTuple):
    key: str
    expected: str
    actual: str


def read(folder: Path) -> list[Case]:
    """The cases of an edition. Every fault in their form is raised together."""
    cases: list[Case] = []
    problems: list[Problem] = []
    for path in sorted((folder / "cases").rglob("*.y*ml")):
        file = path.relative_to(folder).as_posix()
        entries = documents.read_file(path, file)
        for number, entry in enumerate(entries if isinstance(entries, list) else [entries], 1):
            faults = [Problem(f"{file} #{number}", what) for what in _form_faults(entry)]
            problems += faults
            if not faults:
                name = Words(str(entry["name"]), str(entry.get("name_en", entry["name"])))
                cases.append(Case(file, name, entry["decision"], entry["facts"], entry["expect"]))
    if problems:
        raise InputError(problems)
    return cases


def _form_faults(entry: Any) -> Iterator[Words]:
    if not isinstance(entry, dict):
        yield Words("每個案例須以「- name:」起頭。", 'Each case must start with "- name:".')
        return
    expect = entry["expect"] if isinstance(entry.get("expect"), dict) else {}
    for given, known in ((entry, CASE_KEYS), (expect, EXPECT_KEYS)):
        for key, value in given.items():
            plain = bool if key == "reading" else str
            shape = dict if key in _MAPPINGS else list if key in _LISTS else plain
            if key not in known:
                what = Words(f"沒有「{key}」這個鍵。", f'There is no key "{key}".')
                yield listed([what, suggestion(str(key), known)], "", " ")
            elif not isinstance(value, shape) or value == "":
                yield Words(
                    f"「{key}」重複，或寫法不對。", f'"{key}" is repeated, or has the wrong form.'
                )
    for key in (key for key in CASE_KEYS if key != "name_en" and key not in entry):
        yield Words(f"缺少「{key}」。", f'"{key}" is missing.')
    if "expect" in entry and not {"status", "error"} & set(expect):
        yield Words("expect 須有 status 或 error。", '"expect" needs a status or an error.')
    if "error" in expect and len(expect) > 1:
        yield Words("error 不能與其他預期並列。", '"error" cannot go with other expectations.')


def run(case: Case, bundle: Bundle) -> tuple[Result | None, list[Difference]]:
    named = case.expect.get("error")
    try:
        result = bundle.decide(case.decision, case.facts)
    except InputError as error:
        if any(problem.path == named for problem in error.problems):
            return None, []
        return None, [Difference("error", str(named or "-"), str(error))]
    if named:
        return result, [Difference("error", named, "-")]
    return result, list(_differences(case.expect, result))


def _differences(expect: dict[str, Any], result: Result) -> Iterator[Difference]:
    data = result.to_dict()
    cited = {
        key: [one["cite"] for one in data[key]] for key in ("discretion", "referrals", "notices")
    }
    cited |= {"cites": data["citations"], "assumed": data["assumed"], "readings": data["readings"]}
    holds = {
        "status": lambda want: want == data["status"],
        "summary": lambda want: want in data["summary"],
        "missing": lambda want: sorted(map(str, want)) == sorted(data["missing"]),
        "reading": lambda want: want == bool(data["readings"]),
        "not_cites": lambda want: not any(_among(one, data["citations"]) for one in want),
    }
    for key, want in expect.items():
        if key == "values":
            for name, value in want.items():
                if not _same(value, result.values.get(name)):
                    yield Difference(name, _text(value), _text(result.values.get(name)))
        elif key == "findings":
            yield from _findings(want, result)
        elif key == "not_cites" and (unknown := _not_provisions(want, result)):
            # A mistyped provision is never cited, so the check could not fail.
            yield Difference(key, _text(unknown), "-")
        elif key in cited:
            # An empty list asserts that there are none.
            if not all(_among(one, cited[key]) for one in want) or (cited[key] and not want):
                yield Difference(key, _text(want), _text(cited[key]))
        elif not holds[key](want):  # type: ignore[no-untyped-call]
            shown = {"not_cites": "citations", "reading": "readings"}.get(key, key)
            yield Difference(key, _text(want), _text(data[shown]))


def _not_provisions(written: list[Any], result: Result) -> list[Any]:
    known = list(result._compiled.catalogue.provisions)
    return [one for one in written if not _among(one, known)]


def _among(wanted: Any, ids: list[str]) -> bool:
    wanted = provisions.identify(str(wanted)) or str(wanted)
    return any(provisions.within(one, wanted) for one in ids)


def _findings(want: dict[str, Any], result: Result) -> Iterator[Difference]:
    report = result._report
    for cite, fields in want.items():
        found = []
        for one in report.evaluation.findings:
            if one.test.cite == provisions.identify(str(cite)):
                type_ = one.test.type
                actual, limit = (
                    type_ and exact(side, type_, report.catalogue) for side in wording.sides(one)
                )
                found.append({"holds": wording.holds(one), "actual": actual, "limit": limit})
        if not any(_same(fields, one) for one in found):
            yield Difference(str(cite), _text(fields), _text(found))


def _same(want: Any, got: Any) -> bool:
    """A figure marked ≈ need only agree to the digits written."""
    if isinstance(want, dict):
        return isinstance(got, dict) and all(k in got and _same(v, got[k]) for k, v in want.items())
    if isinstance(want, list):
        return isinstance(got, list) and len(want) == len(got) and all(map(_same, want, got))
    if want is None or isinstance(want, bool) or got is None or isinstance(got, bool):
        return want is got
    if isinstance(got, str | datetime.date | list | dict):
        return str(want) == str(got)
    written = re.fullmatch(r"([≈~]?)(-?[0-9]+(?:\.[0-9]+)?) ?(\S*)", str(want).replace("_", ""))
    value, base = got if isinstance(got, Quantity) else (got, "")
    unit, power = units.UNITS.get(written[3], (written[3] or base, 0)) if written else (None, 0)
    if not written or unit not in (base, base or units.RATIO):
        return False
    figure = Decimal(written[2])
    error = numbers.absolute(numbers.subtract(units.scaled(value, -power), figure))
    slack = Decimal(5).scaleb(-len(written[2].partition(".")[2]) - 1) if written[1] else 0
    return error <= slack


def _text(value: Any) -> str:
    if isinstance(value, dict):
        return "{" + ", ".join(f"{key}: {_text(item)}" for key, item in value.items()) + "}"
    if isinstance(value, list):
        return "[" + listed(same(_text(item)) for item in value).en + "]"
    return (
        {True: "true", False: "false", None: "null"}[value]
        if value is None or isinstance(value, bool)
        else str(value)
    )
