"""A result with its brief, its whole note and its drawings, for a front end to lay out."""

from radiolaw.model.catalogue import Catalogue
from radiolaw.render import finding_text, messages
from radiolaw.render.brief import brief
from radiolaw.render.explanation import Line, finding_verdict, parts
from radiolaw.render.format_value import format_value
from radiolaw.render.report import Report, fact_label
from radiolaw.render.result_json import Json, bilingual
from radiolaw.result import Result
from radiolaw.runtime.causes import Basis
from radiolaw.runtime.findings import Finding, Test
from radiolaw.service.drawings import drawings


def with_note(result: Result) -> Json:
    """Return the reply of the `note` route, which docs/http.md describes."""
    report = result.report
    catalogue, headed, short = report.catalogue, dict(parts(report)), brief(report)
    positions = {line: n for n, line in enumerate(headed.get(messages.FINDINGS, []))}

    def written(lines: list[Line]) -> list[Json]:
        return [
            bilingual("text", line.text)
            | {"cite": line.cite, "depth": line.depth, "finding": positions.get(line)}
            for line in lines
        ]

    cited = (line.cite for lines in headed.values() for line in lines if line.cite)
    paths = [*report.missing, *report.optional, *report.assumed, *report.unused]
    return {
        "result": result.to_dict(),
        **bilingual("title", catalogue.decisions[result.decision].title),
        **bilingual("verdict", report.verdict),
        "on_presumptions": report.rests_on_presumptions,
        "brief": {
            "lines": written(short.lines),
            "tally": [bilingual("text", words) for words in short.tally],
        },
        "parts": [
            {**bilingual("heading", heading), "lines": written(lines)}
            for heading, lines in headed.items()
        ],
        "findings": [
            _finding(finding, basis, report)
            for finding, basis in zip(report.findings, report.bases, strict=True)
        ],
        "drawings": drawings(report),
        "given": _given(report, result.decision),
        "provisions": {
            cite: bilingual("label", catalogue.provisions[cite].label)
            for cite in (*report.citations, *cited)
        },
        "facts": {path: bilingual("label", fact_label(path, report.catalogue)) for path in paths},
        "values": {key: bilingual("label", name) for key, name, _, _ in report.values},
    }


def _finding(finding: Finding, basis: Basis, report: Report) -> Json:
    test, names = finding.test, dict(messages.FIGURE_NAMES)
    if test.relation and test.type and test.type.kind == "date":
        names["limit"] = messages.DATE_LIMIT_NAMES[test.relation]
    elif test.relation and test.kind == "requirement":
        names["limit"] = messages.LIMIT_NAMES[test.relation]
    return {
        **bilingual("verdict", finding_verdict(finding, basis, report)),
        **bilingual("subject", finding_text.subject_of(finding, report.catalogue)),
        "outcome": _outcome(finding),
        "rule": _rule(test, report.catalogue),
        "figures": [
            {"key": key, **bilingual("label", names[key]), **bilingual("text", words)}
            for key, words in finding_text.figures(finding, report.catalogue).items()
        ],
    }


def _outcome(finding: Finding) -> str:
    """Say which way a finding counts. One that is open, lifted or a circumstance counts neither."""
    if finding.exempt or finding.test.kind == "circumstance" or finding_text.holds(finding) is None:
        return "neutral"
    return "adverse" if finding.fails else "favourable"


def _rule(test: Test, catalogue: Catalogue) -> int | None:
    """Return a test's position among its provision's rules, if just one of them has its name."""
    rules = catalogue.provisions[test.cite].rules
    found = [n for n, rule in enumerate(rules) if test.name and f'"{test.name.en}"' in rule]
    return found[0] if len(found) == 1 else None


def _given(report: Report, decision: str) -> list[Json]:
    """The facts that were given, but for those of other decisions, which are never read."""
    catalogue = report.catalogue
    return [
        {
            "key": key,
            **bilingual("label", catalogue.facts[key].label),
            **bilingual("text", format_value(value, catalogue.facts[key].type, catalogue)),
        }
        for key, value in report.evaluation.contexts[0].facts.items()
        if value is not None and key in catalogue.decisions[decision].facts
    ]
