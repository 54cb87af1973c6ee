"""A report as a short decision note."""

from collections.abc import Iterator
from typing import NamedTuple

from radiolaw.runtime import wording
from radiolaw.runtime.findings import Finding
from radiolaw.runtime.report import Factor, Report
from radiolaw.runtime.shown import Shown, in_words
from radiolaw.words import Words, listed, same

STATUS_NAMES = {
    "pass": Words("合格", "Pass"),
    "fail": Words("不合格", "Fail"),
    "answered": Words("已答覆", "Answered"),
    "discretion": Words("待裁量", "For the authority"),
    "needs_facts": Words("缺事實", "Needs facts"),
    "not_covered": Words("未規定", "Not covered"),
}
_REQUIREMENT = {
    True: Words("符合", "met"),
    False: Words("不符", "NOT MET"),
    None: Words("未定", "open"),
}
_GROUND = {
    True: Words("該當", "HOLDS"),
    False: Words("不該當", "does not hold"),
    None: Words("未定", "open"),
}
_PAIR = Words("{a}：{b}", "{a}: {b}")
_ASIDE = Words("{a}（{b}）", "{a} ({b})")


class Line(NamedTuple):
    text: Words
    cite: str | None = None
    depth: int = 0


def parts(report: Report) -> list[tuple[Words, list[Line]]]:
    """The note's headings, each with its lines; those with nothing to say are left out."""
    catalogue = report.catalogue

    def asked(paths: list[str]) -> list[Line]:
        return [Line(_ASIDE.fill(a=report.fact_label(path), b=path)) for path in paths]

    def notices(kind: str) -> list[Line]:
        return [Line(text, cite) for its_kind, cite, text in report.notices if its_kind == kind]

    readings = [catalogue.readings[key] for key in report.readings]
    found = [
        (Words("結果", "Results"), [Line(_value(one, report)) for one in report.values]),
        (Words("審查", "Findings"), [_finding(one, report) for one in report.evaluation.findings]),
        (
            Words("所適用之表列與例外", "Rows and exceptions applied"),
            [Line(rule.text, rule.at.provision) for rule in report.basis if rule.text],
        ),
        (Words("尚缺事實", "Still needed"), asked(report.missing)),
        (Words("可再提供以供檢驗", "May be added, to be tested"), asked(report.optional)),
        (Words("留待機關裁量", "Left to the authority"), list(_powers(report))),
        (Words("另依他法辦理", "Governed elsewhere"), notices("referral")),
        (Words("請注意", "Please note"), notices("notice")),
        (
            Words(
                "推定（如與實情不符，請提供該事實）", "Presumed (give the fact if it is otherwise)"
            ),
            [
                Line(listed([text, same(f"[{path}]")], " ", " "))
                for path, text in report.presumptions
            ],
        ),
        (
            Words("所採解釋", "Readings relied on"),
            [Line(_PAIR.fill(a=one.title, b=one.text), one.cite) for one in readings],
        ),
    ]
    return [(heading, lines) for heading, lines in found if lines]


def note(report: Report, lang: str) -> str:
    catalogue = report.catalogue
    title = catalogue.decisions[report.evaluation.decision.name].title
    out = [_PAIR.fill(a=title, b=STATUS_NAMES[report.status]), report.summary]
    for heading, lines in parts(report):
        out += [same(""), heading]
        for text, cite, depth in lines:
            cited = _ASIDE.fill(a=text, b=catalogue.provisions[cite].label) if cite else text
            out.append(listed([same("  " * (depth + 1) + "-"), cited], " ", " "))
    out.append(same(""))
    if report.citations:
        labels = listed((catalogue.provisions[one].label for one in report.citations), "、", "; ")
        out.append(_PAIR.fill(a=Words("依據", "Rests on"), b=labels))
    out += filter(None, [report.changed_later, catalogue.edition.notice])
    return "\n".join(words.say(lang) for words in out).rstrip()


def _value(shown: Shown, report: Report) -> Words:
    return _PAIR.fill(a=shown.name, b=in_words(shown.value, shown.type, report.catalogue))


def _finding(finding: Finding, report: Report) -> Line:
    verdicts = _REQUIREMENT if finding.test.kind == "requirement" else _GROUND
    verdict = verdicts[wording.holds(finding)]
    if finding.exempt:
        label = report.catalogue.provisions[finding.exempt].label
        verdict = Words("依{label}不適用", "lifted by {label}").fill(label=label)
    text = wording.text(finding, report.catalogue)
    return Line(Words("【{a}】{b}", "[{a}] {b}").fill(a=verdict, b=text), finding.test.cite)


def _powers(report: Report) -> Iterator[Line]:
    for power in report.powers:
        holder = in_words(power.holder.value, power.holder.type, report.catalogue)
        form = Words("{a}：由{b}決定", "{a}: decided by {b}")
        if power.factors:
            form = Words("{a}：由{b}考量下列事項後決定", "{a}: decided by {b}, weighing these")
        yield Line(form.fill(a=power.name, b=holder), power.cite)
        yield from _factors(power.factors, 1, report)


def _factors(factors: list[Factor], depth: int, report: Report) -> Iterator[Line]:
    for factor in factors:
        facts = listed((_value(one, report) for one in factor.facts), "；", "; ")
        text = Words("{a}〔{b}〕", "{a} [{b}]").fill(a=factor.name, b=facts)
        yield Line(text if factor.facts else factor.name, factor.cite, depth)
        yield from _factors(factor.factors, depth + 1, report)
