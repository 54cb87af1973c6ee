"""A result with the lines of its decision note, for a front end to lay out."""

from typing import Any

from radiolaw.runtime.document import both
from radiolaw.runtime.note import STATUS_NAMES, parts
from radiolaw.runtime.result import Result


def with_note(result: Result) -> dict[str, Any]:
    report = result._report
    catalogue = report.catalogue
    headed = parts(report)
    cites = [*report.citations, *(line.cite for _, lines in headed for line in lines if line.cite)]
    paths = [*report.missing, *report.optional, *report.assumed]
    return {
        "result": result.to_dict(),
        **both("title", catalogue.decisions[result.decision].title),
        **both("verdict", STATUS_NAMES[result.status]),
        "parts": [
            {
                **both("heading", heading),
                "lines": [
                    {**both("text", text), "cite": cite, "depth": depth}
                    for text, cite, depth in lines
                ],
            }
            for heading, lines in headed
        ],
        "provisions": {cite: both("label", catalogue.provisions[cite].label) for cite in cites},
        "facts": {path: both("label", report.fact_label(path)) for path in paths},
    }
