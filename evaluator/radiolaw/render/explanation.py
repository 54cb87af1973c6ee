"""A report as a decision note."""

from collections.abc import Iterator
from typing import NamedTuple

from radiolaw.render import finding_text, messages
from radiolaw.render.format_value import PROSE, NamedValue, Style, format_value
from radiolaw.render.messages import ASIDE, PAIR
from radiolaw.render.report import Power, Report, fact_label, named
from radiolaw.runtime.causes import Basis
from radiolaw.runtime.findings import Finding
from radiolaw.runtime.steps import Factor, Shown
from radiolaw.text.localized import Localized, join, localized
from radiolaw.values.unknown import Unknown


class Line(NamedTuple):
    text: Localized
    cite: str | None = None
    depth: int = 0


def parts(report: Report) -> list[tuple[Localized, list[Line]]]:
    """Return the note's headings, each with its lines. Those with nothing to say are left out."""

    def asked(paths: list[str]) -> list[Line]:
        return [Line(ASIDE.fill(a=fact_label(path, report.catalogue), b=path)) for path in paths]

    findings = zip(report.findings, report.bases, strict=True)
    notices, rules = report.notices, report.rules_applied
    readings = [report.catalogue.readings[key] for key in report.readings]
    presumed = [
        Localized(f"{zh} [{path}]", f"{en} [{path}]") for path, (zh, en) in report.presumptions
    ]
    found = {
        messages.RESULTS: [Line(value_words(value, report)) for value in report.values],
        messages.FINDINGS: [finding_line(finding, basis, report) for finding, basis in findings],
        messages.GAPS: [Line(text, cite) for cite, text in report.gaps],
        messages.RULES_APPLIED: [Line(rule.text, rule.at.provision) for rule in rules if rule.text],
        messages.MISSING: asked(report.missing),
        messages.OPTIONAL: asked(report.optional),
        messages.DISCRETION: list(_powers(report)),
        messages.REFERRALS: [Line(text, cite) for kind, cite, text in notices if kind != "notice"],
        messages.NOTICES: [Line(text, cite) for kind, cite, text in notices if kind == "notice"],
        messages.PRESUMED: list(map(Line, presumed)),
        messages.UNUSED: asked(report.unused),
        messages.READINGS: [Line(PAIR.fill(a=it.title, b=it.text), it.cite) for it in readings],
    }
    return [(title, lines) for title, lines in found.items() if lines]


def heading(report: Report) -> list[Localized]:
    """Return the lines that open a note or a brief: the verdict, the summary and any warning."""
    title = report.catalogue.decisions[report.evaluation.decision.name].title
    return [*filter(None, (PAIR.fill(a=title, b=report.verdict), report.summary, report.warning))]


def closing(report: Report) -> list[Localized]:
    """Return the lines about the edition that close a note or a brief."""
    return [it for it in (report.changed_later, report.catalogue.edition.notice) if it and it.zh]


def bullets(
    lines: list[Line], report: Report, lang: str, seen: set[str] | None = None
) -> list[str]:
    """Write lines as a list. No provision is cited twice running, nor again once it is `seen`."""
    out, previous = [], None
    for text, cite, depth in lines:
        words = text.say(lang)
        if cite and cite != previous and cite not in (seen or ()):
            label = report.catalogue.provisions[cite].label.say(lang)
            if not _mentions(words, label):
                words = ASIDE.say(lang).format(a=words, b=label)
        if cite and seen is not None:
            seen.add(cite)
        out.append(f"{'  ' * (depth + 1)}- {words}")
        previous = cite
    return out


def _mentions(words: str, label: str) -> bool:
    """Whether some words name this provision, and not only one whose label starts the same way."""
    start = -1
    while (start := words.find(label, start + 1)) >= 0:
        following = words[start + len(label) :][:1]
        if not (following.isdecimal() or following in ("之", "第", "-")):
            return True
    return False


def note(report: Report, lang: str) -> str:
    """Return the whole decision note in one language."""
    out = [words.say(lang) for words in heading(report)]
    for title, lines in parts(report):
        out += ["", title.say(lang), *bullets(lines, report, lang)]
    out.append("")
    if report.citations:
        labels = [report.catalogue.provisions[cite].label for cite in report.citations]
        out.append(PAIR.fill(a=messages.RESTS_ON, b=join(labels, "、", "; ")).say(lang))
    return "\n".join(out + [words.say(lang) for words in closing(report)]).rstrip()


def value_words(named: NamedValue, report: Report, style: Style = PROSE) -> Localized:
    return PAIR.fill(a=named.name, b=format_value(named.value, named.type, report.catalogue, style))


def finding_verdict(finding: Finding, basis: Basis, report: Report) -> Localized:
    """Say how a test came out. One that is presumed never reads as verified."""
    verdicts = (
        messages.REQUIREMENT_VERDICTS
        if finding.test.kind == "requirement"
        else messages.GROUND_VERDICTS
    )
    verdict = verdicts[finding_text.holds(finding)]
    if finding.exempt:
        verdict = messages.LIFTED_BY.fill(label=report.catalogue.provisions[finding.exempt].label)
    if basis == "presumed":
        verdict = messages.PRESUMED_VERDICTS.get(verdict) or messages.PRESUMED_VERDICT.fill(
            verdict=verdict
        )
    return verdict


def finding_line(finding: Finding, basis: Basis, report: Report) -> Line:
    """Write a finding after its verdict."""
    verdict = finding_verdict(finding, basis, report)
    text = localized(finding_text.text(finding, report.catalogue))
    return Line(messages.FINDING.fill(verdict=verdict, text=text), finding.test.cite)


def power_line(power: Power, report: Report, form: Localized) -> Line:
    holder = format_value(power.holder.value, power.holder.type, report.catalogue)
    return Line(form.fill(power=power.name, holder=holder), power.cite)


def _powers(report: Report) -> Iterator[Line]:
    for power in report.powers:
        yield power_line(
            power, report, messages.WEIGHED_BY if power.factors else messages.DECIDED_BY
        )
        yield from _factors(power.factors, power.shown, 1, report)


def _factors(factors: list[Factor], shown: Shown, depth: int, report: Report) -> Iterator[Line]:
    for factor in factors:
        text, facts = factor.name, [named(value, shown) for value in factor.shows]
        if known := [
            value_words(fact, report) for fact in facts if not isinstance(fact.value, Unknown)
        ]:
            text = messages.FACTOR_WITH_FACTS.fill(name=text, facts=join(known, "；", "; "))
        yield Line(text, factor.cite, depth)
        yield from _factors(factor.factors, shown, depth + 1, report)
