"""A comparison as JSON data, complete and the same in every locale."""

from radiolaw.render.result_json import Json, bilingual
from radiolaw.text.localized import join
from radiolaw.workbench.diff.changes import Change, Rule
from radiolaw.workbench.diff.impact import Affected, RulesetComparison
from radiolaw.workbench.diff.outcomes import Difference
from radiolaw.workbench.diff.ruleset import Ruleset


def document(comparison: RulesetComparison) -> Json:
    return {
        "old": _side(comparison.old),
        "new": _side(comparison.new),
        "renumbered": [{"before": was, "after": now} for was, now in comparison.renumbered],
        "changes": list(map(_change, comparison.changes)),
        "register": comparison.register,
        "compared": comparison.compared,
        "affected": list(map(_affected, comparison.affected)),
        "undecided": [
            {**row.source, **bilingual("message", why)} for row, why in comparison.undecided
        ],
    }


def _side(side: Ruleset) -> Json:
    return {"name": side.name, "edition": side.bundle.edition, "bundle": side.catalogue.digest}


def _change(change: Change) -> Json:
    return {
        "kind": change.unit.kind,
        "id": change.unit.id,
        **bilingual("label", change.unit.label),
        "change": change.how,
        "formerly": change.formerly.id if change.formerly else None,
        "words": change.wording._asdict() if change.wording else None,
        "summaries": _summaries(change),
        "explanation": change.explanation,
        "rules": [{"before": _rule(was), "after": _rule(now)} for was, now in change.edits],
    }


def _summaries(change: Change) -> Json | None:
    if not change.reworded:
        return None
    before, after = (
        {"edition": unit.summary.edition, **bilingual("text", unit.summary.words)}
        if unit and unit.summary
        else None
        for unit in change.reworded
    )
    return {"before": before, "after": after}


def _rule(rule: Rule | None) -> Json | None:
    if rule is None:
        return None
    at = rule.statement.at
    return {
        "file": at.file,
        "line": at.line,
        "source": rule.source,
        **bilingual("text", rule.sentence),
    }


def _affected(case: Affected) -> Json:
    return {
        **case.subject.source,
        "decision": case.subject.decision,
        "before": case.before,
        "after": case.after,
        "differences": list(map(_difference, case.differences)),
        "responsible": [change.unit.id for change in case.causes],
        "traced": case.traced,
    }


def _difference(difference: Difference) -> Json:
    kind, key, label, *_ = difference.aspect
    before, after = (aspect and aspect.data for aspect in difference)
    texts = bilingual("label", label) | bilingual("text", join(difference.texts, " → ", " → "))
    return {"kind": kind, "key": key, "before": before, "after": after, **texts}
