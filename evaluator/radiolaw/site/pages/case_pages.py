"""Worked cases and examples, with the results that the rules give them now."""

from collections import Counter
from collections.abc import Iterable
from typing import NamedTuple

from radiolaw.bundle import Bundle
from radiolaw.intake.normaliser import normalise
from radiolaw.render import explanation
from radiolaw.render.format_value import Style, format_value
from radiolaw.result import Result
from radiolaw.site import messages
from radiolaw.text import provisions
from radiolaw.text.localized import Localized
from radiolaw.workbench.testing import cases, inheritance

_AS_GIVEN = Style(
    field=lambda label, value: messages.NAMED_VALUE.fill(name=label, value=value),
    between_items=messages.SEMICOLON,
    between_fields=messages.COMMA,
    measures="given",
)


class DecidedCase(NamedTuple):
    """A case and its result. A decision's example is a case that expects nothing."""

    case: cases.WorkedCase
    result: Result
    as_expected: bool = True

    def given(self) -> list[tuple[Localized, Localized]]:
        """The label and the value of each fact."""
        catalogue, known = self.result.catalogue, self.result.catalogue.facts
        facts = normalise(self.case.facts, self.case.decision, catalogue)
        return [
            (known[key].label, format_value(value, known[key].type, catalogue, _AS_GIVEN))
            for key, value in facts.items()
        ]

    @property
    def author(self) -> Localized | None:
        """Who wrote the case: as it says itself, or else as its edition does."""
        *earlier, own = self.result.catalogue.edition.lineage
        source = next((edition for edition in earlier if edition.name == self.case.edition), own)
        return self.case.written_by or source.written_by.cases

    def verdict(self) -> Localized:
        return self.result.report.verdict

    def note(self) -> list[tuple[Localized, list[explanation.Line]]]:
        return explanation.parts(self.result.report)


def run_cases(bundle: Bundle) -> list[DecidedCase]:
    """Run the edition's own cases, and add those of earlier editions that still hold.

    An own case replaces any of the same name. One about refused input has no result to show.
    """
    own = cases.read(bundle.folder)
    ran = [(case, *cases.run(case, bundle)) for case in own]
    if bundle.catalogue.edition.lineage[1:]:
        replaced = {name for case in own for name in case.name}
        held = inheritance.holding(bundle)
        ran += [(case, result, []) for case, result in held if replaced.isdisjoint(case.name)]
    return [
        DecidedCase(case.keyed(bundle.catalogue), result, not faults)
        for case, result, faults in ran
        if result
    ]


def by_turns(worked: Iterable[DecidedCase]) -> list[DecidedCase]:
    """Order cases so that a few show variety: the first of each status, then the second of each."""
    seen: Counter[str] = Counter()

    def turn(case: DecidedCase) -> int:
        seen[case.result.status] += 1
        return seen[case.result.status]

    return sorted(worked, key=turn)


def cases_citing(top: provisions.ProvisionId, worked: list[DecidedCase]) -> list[DecidedCase]:
    """The cases whose results cite an article or annex; first those that name it themselves."""

    def names_it(worked: DecidedCase) -> bool:
        named = [*worked.case.expect.get("cites", []), *worked.case.expect.get("findings", {})]
        return any(provisions.top(provisions.identify(str(cite)) or "") == top for cite in named)

    citing = (case for case in worked if top in map(provisions.top, case.result.citations))
    return sorted(by_turns(citing), key=names_it, reverse=True)
