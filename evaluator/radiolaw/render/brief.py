"""A report as a brief: the verdict, what decided it, and what to do next, in a few lines."""

from collections.abc import Iterator
from typing import NamedTuple

from radiolaw.render import explanation, finding_text, messages
from radiolaw.render.explanation import Line
from radiolaw.render.format_value import SHORT
from radiolaw.render.messages import ASIDE, PAIR
from radiolaw.render.report import Report, fact_label
from radiolaw.text import provisions
from radiolaw.text.localized import Localized, join

MOST_LINES = 20
_MOST_OF_A_KIND = 6
_MOST_NAMED = 6


class Brief(NamedTuple):
    """What stands between a brief's heading and its closing: its `lines`, and then a `tally`."""

    lines: list[Line]
    tally: list[Localized]


def brief_note(report: Report, lang: str) -> str:
    """Return the brief as text in one language."""
    lines, tally = brief(report)
    ending = (*tally, *explanation.closing(report), messages.SEE_THE_REST)
    out = [words.say(lang) for words in explanation.heading(report)]
    out += ["", *explanation.bullets(lines, report, lang, seen=set())] if lines else []
    return "\n".join([*out, "", *(words.say(lang) for words in ending)])


def brief(report: Report) -> Brief:
    """Choose the brief's lines. Whatever does not fit in `MOST_LINES` is counted."""
    head, closing = explanation.heading(report), explanation.closing(report)
    deciding, figures = _findings(report)
    values = [
        Line(explanation.value_words(value, report, SHORT))
        for value in report.values
        if value.value != []
    ]
    steps, notices = list(_next_steps(report)), _notices(report)
    optional = [_asking(messages.MAY_ADD, report.optional, report)] if report.optional else []
    answers = [] if report.status in ("pass", "fail") else values
    # In order of importance, which is not the order in which they are printed.
    kinds = [deciding, steps, answers, notices, figures, optional]
    if report.status == "pass":
        kinds = [figures, steps, notices, deciding, optional, [] if figures else values]
    room = MOST_LINES - len(head) - len(closing) - 6  # two blank lines, and the four of `_tally`
    kept = _share(kinds, room)
    body = [
        line
        for line in (*deciding, *figures, *values, *steps, *notices, *optional)
        if id(line) in kept
    ]
    tally = _tally(
        report,
        body,
        sum(map(len, kinds)) - len(body),
        len(deciding) - sum(id(line) in kept for line in deciding),
    )
    return Brief(body, tally)


def _share(kinds: list[list[Line]], room: int) -> set[int]:
    """Choose the lines to keep: the first of every kind, then more of the most important kinds."""
    firsts = [kind[0] for kind in kinds if kind]
    others = [line for kind in kinds for line in kind[1:_MOST_OF_A_KIND]]
    return set(map(id, [*firsts, *others][:room]))


def _findings(report: Report) -> tuple[list[Line], list[Line]]:
    """Return the lines that decided the case, and those of the other figures that were tested."""
    deciding = [Line(text, cite) for cite, text in report.gaps]
    figures = []
    for finding, basis in zip(report.findings, report.bases, strict=True):
        line = explanation.finding_line(finding, basis, report)
        if report.status == "fail":
            deciding += [line] if finding.fails else []
        elif finding.adverse is True or (finding.exempt and finding.adverse is False):
            deciding.append(line)
        elif finding.adverse is False and finding.test.relation:
            # A difference of nothing would tell the reader nothing.
            figures += [] if finding_text.sides(finding)[1] == 0 else [line]
    return deciding, figures


def _next_steps(report: Report) -> Iterator[Line]:
    if report.missing:
        yield _asking(messages.STILL_NEEDED, report.missing, report)
    if report.rests_on_presumptions:
        carrying = [it for it in report.findings if it.fails or report.status == "pass"]
        if presumed := report.presumed_for(carrying):
            yield _asking(messages.CONFIRM, presumed, report)
    for power in report.powers:
        line = explanation.power_line(power, report, messages.DECIDED_BY)
        if power.factors:
            line = line._replace(
                text=messages.FACTOR_COUNT.fill(power=line.text, n=len(power.factors))
            )
        yield line


def _notices(report: Report) -> list[Line]:
    """Return the referrals and notices. Those under a provision that failed come first."""
    failed = {provisions.top(finding.test.cite) for finding in report.findings if finding.fails}
    notices = sorted(report.notices, key=lambda notice: provisions.top(notice[1]) not in failed)
    return [Line(text, cite) for _, cite, text in notices]


def _asking(form: Localized, paths: list[str], report: Report) -> Line:
    return Line(form.fill(facts=_named(paths, report)))


def _named(paths: list[str], report: Report) -> Localized:
    named = join(
        [ASIDE.fill(a=fact_label(path, report.catalogue), b=path) for path in paths[:_MOST_NAMED]]
    )
    return messages.AND_MORE.fill(some=named, n=len(paths)) if paths[_MOST_NAMED:] else named


def _tally(report: Report, body: list[Line], left_out: int, deciding: int) -> list[Localized]:
    """Return up to three lines: what else is cited, what was not used, and what is not shown."""
    lines = []
    shown = {provisions.top(line.cite) for line in body if line.cite}
    if others := [
        top for top in dict.fromkeys(map(provisions.top, report.citations)) if top not in shown
    ]:
        labels = join([report.catalogue.provisions[top].label for top in others])
        lines.append(PAIR.fill(a=messages.ALSO_RESTS_ON if shown else messages.RESTS_ON, b=labels))
    if unused := report.unused:
        lines.append(PAIR.fill(a=messages.UNUSED, b=_named(unused, report)))
    settled = [
        basis
        for finding, basis in zip(report.findings, report.bases, strict=True)
        if type(finding.adverse) is bool
    ]
    counts = {
        messages.MORE_FAILURES: deciding if report.status == "fail" else 0,
        messages.TESTED_COUNT: settled.count("given"),
        messages.PRESUMED_FINDING_COUNT: settled.count("presumed"),
        messages.PRESUMPTION_COUNT: len(report.assumed),
        messages.READING_COUNT: len(report.readings),
        messages.LEFT_OUT_COUNT: left_out,
    }
    if counted := [form.fill(n=n) for form, n in counts.items() if n]:
        lines.append(messages.SENTENCE.fill(words=join(counted, "；", ". ")))
    return lines
