"""A report as the JSON document that the result schema describes.

It is the same in every locale: text is Chinese, with English under the same key plus `_en`.
"""

import functools
from typing import Any, cast

from radiolaw.model.catalogue import Catalogue, UnencodedChange
from radiolaw.render import finding_text
from radiolaw.render.document_types import (
    Cited,
    DiscretionData,
    FactorData,
    FindingData,
    ResultData,
    UnencodedChangeData,
)
from radiolaw.render.format_value import in_words, json_value
from radiolaw.render.report import Report, changed_later, render_sentence
from radiolaw.runtime.causes import Basis
from radiolaw.runtime.evaluation import Status
from radiolaw.runtime.findings import Finding, Test
from radiolaw.runtime.steps import Discretion, Factor, Notice, Shown
from radiolaw.runtime.trace import Grounds
from radiolaw.text.localized import Localized, Words
from radiolaw.values.unknown import Unknown

Json = dict[str, Any]
_REMEMBERED = 4096


def bilingual(key: str, words: Localized) -> Json:
    return {key: words.zh, f"{key}_en": words.en}


def document(report: Report) -> ResultData:
    """Return the whole of a result as JSON data."""
    catalogue, evaluation, grounds = report.catalogue, report.evaluation, report.grounds
    found = _blank_document(evaluation.decision.name, report.status, grounds).copy()
    found["verdict"], found["verdict_en"] = report.verdict
    found["summary"], found["summary_en"] = report.summary_words()
    found["citations"], found["readings"] = [*grounds.citations], [*grounds.readings]
    found["missing"], found["optional"] = [*report.missing], evaluation.offered()
    found["assumed"], found["unused"] = report.assumed, report.unused

    found["values"] = values = {}
    for key, (output, value) in evaluation.outputs.items():
        values[key] = json_value(value, output.type, catalogue)
    found["findings"] = _findings(report) if evaluation.findings else []
    found["discretion"], found["referrals"], found["notices"] = [], [], []
    for step, shown in evaluation.shown:
        if isinstance(step, Notice):
            cited = _cited(step.cite, step.label, render_sentence(step, shown, catalogue))
            found["notices" if step.kind == "notice" else "referrals"].append(cited)
        else:
            found["discretion"].append(_power(step, shown, catalogue))
    found["gaps"], found["unencoded_changes"] = [], []
    if report.status == "not_covered":
        for cite, text in report.gaps:
            found["gaps"].append(_cited(cite, catalogue.provisions[cite].label, text))
    if grounds.unencoded:
        if warning := report.warning:
            found["warning"], found["warning_en"] = warning
            found["unencoded_changes"] = [_change(it, catalogue) for it in report.unencoded_changes]
        else:
            del found["warning"], found["warning_en"]
    return found


@functools.lru_cache(_REMEMBERED)
def _blank_document(decision: str, status: Status, grounds: Grounds) -> ResultData:
    """Return every key in order, and the values that no fact goes into. Copy it to fill it in."""
    changed = changed_later(grounds)
    absent = {"changed_later": not changed, "warning": not grounds.unencoded}
    keys = (key for key in ResultData.__annotations__ if not absent.get(key.removesuffix("_en")))
    found: Json = dict.fromkeys(keys) | {"decision": decision, "status": status}
    found |= {"edition": grounds.edition.name, "bundle": grounds.digest}
    found |= bilingual("edition_notice", grounds.edition.notice)
    return cast("ResultData", found | (bilingual("changed_later", changed) if changed else {}))


def _cited(cite: str, label: Localized, text: Words) -> Cited:
    return {
        "cite": cite,
        "label": label.zh,
        "label_en": label.en,
        "text": text[0],
        "text_en": text[1],
    }


def _change(change: UnencodedChange, catalogue: Catalogue) -> UnencodedChangeData:
    label = catalogue.provisions[change.cite].label
    return {
        "cite": change.cite,
        "label": label.zh,
        "label_en": label.en,
        "amended_on": change.amended_on.isoformat(),
        "in_force": change.in_force.isoformat(),
    }


def _findings(report: Report) -> list[FindingData]:
    listed: list[FindingData] = []
    bases, catalogue = report.bases, report.catalogue
    for finding, _ in report.evaluation.findings:
        test, holds, adverse, _, entry, actual, limit, exempt, _ = finding
        holds = holds if type(holds) is type(adverse) is bool else None
        found = _blank_finding(test, holds, bases[len(listed)]).copy()
        if test.type or entry:
            found["text"], found["text_en"] = finding_text.text(finding, catalogue)
            if test.type:
                if isinstance(actual, Unknown):
                    actual = finding_text.sides(Finding._make(finding))[0]
                found["actual"] = json_value(actual, test.type, catalogue)
                found["limit"] = json_value(limit, test.type, catalogue)
            if entry:
                found["item"] = entry[0]
        if exempt:
            found["lifted_by"] = exempt
        listed.append(found)
    return listed


@functools.lru_cache(_REMEMBERED)
def _blank_finding(test: Test, holds: bool | None, basis: Basis) -> FindingData:
    """Return what every finding of a test starts from. Copy it to fill it in."""
    return {
        "cite": test.cite,
        "label": test.label.zh,
        "label_en": test.label.en,
        "kind": "requirement" if test.kind == "requirement" else "ground",
        "holds": holds,
        "basis": basis,
        "text": test.subject.zh,
        "text_en": test.subject.en,
    }


def _power(power: Discretion, shown: Shown, catalogue: Catalogue) -> DiscretionData:
    holder = in_words(shown[power.holder.key], power.holder.type, catalogue)
    return {
        "key": power.key,
        **_cited(power.cite, power.label, power.name),
        "holder": holder[0],
        "holder_en": holder[1],
        "factors": _factors(power.factors, shown, catalogue),
    }


def _factors(factors: list[Factor], shown: Shown, catalogue: Catalogue) -> list[FactorData]:
    """List factors, each with the known values that it shows and with its own factors."""
    found: list[FactorData] = []
    for factor in factors:
        label, name, facts = factor.label, factor.name, {}
        for value in factor.shows:
            if not isinstance(shown[value.key], Unknown):
                facts[value.key] = json_value(shown[value.key], value.type, catalogue)
        found.append(
            {
                "key": factor.key,
                "cite": factor.cite,
                "label": label.zh,
                "label_en": label.en,
                "text": name.zh,
                "text_en": name.en,
                "facts": facts,
                "factors": _factors(factor.factors, shown, catalogue) if factor.factors else [],
            }
        )
    return found
