"""A report as the JSON document that the result schema describes.

It is the same in every locale: text is Chinese, with English under the same key plus `_en`.
"""

from typing import Any, cast

from radiolaw.model.catalogue import Catalogue, UnencodedChange
from radiolaw.render import finding_text
from radiolaw.render.document_types import ResultData
from radiolaw.render.format_value import format_value, json_value
from radiolaw.render.report import Report, render_sentence
from radiolaw.runtime.evaluation import Shown
from radiolaw.runtime.findings import Finding, Recorded
from radiolaw.runtime.steps import Discretion, Factor, Notice
from radiolaw.text.localized import Localized
from radiolaw.values.unknown import Unknown

Json = dict[str, Any]


def bilingual(key: str, words: Localized) -> Json:
    return {key: words.zh, f"{key}_en": words.en}


def document(report: Report) -> ResultData:
    catalogue, evaluation, grounds = report.catalogue, report.evaluation, report.grounds
    values, findings, summary = {}, [], report.summary
    for key, (output, value) in evaluation.outputs.items():
        values[key] = json_value(value, output.type, catalogue)
    for finding, basis in zip(evaluation.findings, report.bases, strict=True):
        findings.append(_finding(finding, basis, catalogue))
    verdict, changes = report.verdict, report.unencoded_changes
    listed: dict[str, list[Json]] = {"discretion": [], "referral": [], "notice": []}
    for step, shown in evaluation.shown:
        if isinstance(step, Notice):
            text = render_sentence(step.sentence, shown, catalogue)
            listed[step.kind].append(_cited(step.cite, text, catalogue))
        else:
            listed["discretion"].append(_power(step, shown, catalogue))
    found: Json = {
        "decision": evaluation.decision.name,
        "edition": catalogue.edition.name,
        "bundle": catalogue.digest,
        "status": report.status,
        "verdict": verdict.zh,
        "verdict_en": verdict.en,
        "summary": summary.zh,
        "summary_en": summary.en,
        "values": values,
        "findings": findings,
        "citations": list(grounds.citations),
        "missing": list(report.missing),
        "optional": evaluation.offered(),
        "assumed": report.assumed,
        "discretion": listed["discretion"],
        "referrals": listed["referral"],
        "notices": listed["notice"],
        "readings": list(grounds.readings),
        "unused": report.unused,
        "gaps": [_cited(cite, text, catalogue) for cite, text in report.gaps],
        "unencoded_changes": [_change(change, catalogue) for change in changes] if changes else [],
    }
    if changes and (warning := report.warning):
        found["warning"], found["warning_en"] = warning
    if changed_later := report.changed_later:
        found["changed_later"], found["changed_later_en"] = changed_later
    found["edition_notice"], found["edition_notice_en"] = catalogue.edition.notice
    return cast("ResultData", found)


def _cited(cite: str, text: Localized, catalogue: Catalogue) -> Json:
    zh, en = catalogue.provisions[cite].label
    return {"cite": cite, "label": zh, "label_en": en, "text": text.zh, "text_en": text.en}


def _change(change: UnencodedChange, catalogue: Catalogue) -> Json:
    label = bilingual("label", catalogue.provisions[change.cite].label)
    days = {"amended_on": change.amended_on.isoformat(), "in_force": change.in_force.isoformat()}
    return {"cite": change.cite, **label, **days}


def _finding(recorded: Recorded, basis: str, catalogue: Catalogue) -> Json:
    test, holds, adverse, _, entry, _, _, exempt = recorded
    text = test.subject
    found: Json = {
        "cite": test.cite,
        "label": test.label.zh,
        "label_en": test.label.en,
        "kind": "requirement" if test.kind == "requirement" else "ground",
        "holds": holds if type(holds) is type(adverse) is bool else None,
        "basis": basis,
        "text": text.zh,
        "text_en": text.en,
    }
    if test.type or entry:
        finding = tuple.__new__(Finding, recorded)
        found["text"], found["text_en"] = finding_text.text(finding, catalogue)
        if test.type:
            actual, limit = finding_text.sides(finding)
            found["actual"] = json_value(actual, test.type, catalogue)
            found["limit"] = json_value(limit, test.type, catalogue)
        if entry:
            found["item"] = entry[0]
    if exempt:
        found["lifted_by"] = exempt
    return found


def _power(power: Discretion, shown: Shown, catalogue: Catalogue) -> Json:
    holder = format_value(shown[power.holder.key], power.holder.type, catalogue)
    found = {"key": power.key, **_cited(power.cite, power.name, catalogue)}
    found["holder"], found["holder_en"] = holder
    found["factors"] = _factors(power.factors, shown, catalogue)
    return found


def _factors(factors: list[Factor], shown: Shown, catalogue: Catalogue) -> list[Json]:
    found = []
    for factor in factors:
        key, cite, name, shows, inner = (
            factor.key,
            factor.cite,
            factor.name,
            factor.shows,
            factor.factors,
        )
        label, facts = catalogue.provisions[cite].label, {}
        for value in shows:
            if not isinstance(shown[value.key], Unknown):
                facts[value.key] = json_value(shown[value.key], value.type, catalogue)
        found.append(
            {
                "key": key,
                "cite": cite,
                "label": label.zh,
                "label_en": label.en,
                "text": name.zh,
                "text_en": name.en,
                "facts": facts,
                "factors": _factors(inner, shown, catalogue) if inner else [],
            }
        )
    return found
