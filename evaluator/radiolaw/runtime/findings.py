"""Requirements and grounds, and what testing them finds."""

from collections.abc import Sequence
from typing import Any, NamedTuple

from radiolaw.model.types import Type
from radiolaw.runtime.context import Context, Rule, Traced
from radiolaw.text.localized import Localized
from radiolaw.values.unknown import NOT_COVERED, merge_unknowns


class Test:
    """A requirement, a ground or a circumstance.

    `label` is its provision's, and `subject` its name or else that provision's words. `marks` cite
    it. One that is a single comparison has a `relation`, and the `type` of both sides. One that is
    `per_item` has a finding for each entry, named by a field of `entry_name_type`. One that is
    `unanswerable` is plainly 未規定. `function` names the generated function that evaluates it.
    """

    def __init__(
        self,
        kind: str,
        cite: str,
        marks: int,
        label: Localized,
        name: Localized | None,
        subject: Localized,
        relation: str | None,
        type: Type | None,
        per_item: bool,
        unanswerable: bool,
        function: str,
        entry_name_type: Type | None,
    ) -> None:
        self.kind, self.cite, self.marks = kind, cite, marks
        self.label, self.name, self.subject = label, name, subject
        self.relation, self.type, self.per_item = relation, type, per_item
        self.unanswerable, self.function, self.entry_name_type = (
            unanswerable,
            function,
            entry_name_type,
        )


class Exemption:
    """A 免除, which `excuses` a breach, or a 除外, which leaves the matter to another law."""

    def __init__(self, cite: str, marks: int, when: Rule, excuses: bool) -> None:
        self.cite, self.marks = cite, marks
        self.when, self.excuses = when, excuses


class Finding(NamedTuple):
    """The outcome of a test, for the case or for one `entry` of a list: its position and name.

    `holds` is the test's own value. `adverse` is whether that counts against the case, given the
    test's condition and its exemptions; `exempt` cites one that applied. If exemptions were
    consulted and none did, `own_trace` is the trace without them. Generated code records these
    fields as a plain tuple, which is several times quicker to build.
    """

    test: Test
    holds: Any
    adverse: Any
    trace: int
    entry: tuple[int, Any] | None
    actual: Any
    limit: Any
    exempt: str | None
    own_trace: int | None

    @property
    def item(self) -> int | None:
        return self.entry[0] if self.entry else None

    @property
    def fails(self) -> bool:
        """Whether this alone fails the decision."""
        return self.adverse is True and self.test.kind != "circumstance"


Recorded = tuple[Test, Any, Any, int, tuple[int, Any] | None, Any, Any, str | None, int | None]
"""The fields of a `Finding`."""

Tested = tuple[Sequence[Recorded], int]
"""What a test's function returns: its findings, and the trace of what else it consulted."""


def exempted(
    c: Context, findings: Sequence[Recorded], exemptions: list[Exemption]
) -> list[Recorded]:
    """Lift each finding by the first exemption that applies. One that may apply leaves it open.

    Not so where nothing is presumed: a figure over its limit rests on the facts given, even though
    the absence of a waiver was presumed.
    """
    lifted = []
    for test, holds, adverse, own_trace, entry, actual, limit, exempt, _ in findings:
        trace = own_trace
        for exemption in exemptions:
            if adverse is False and exemption.excuses:
                continue
            applies, consulted = exemption.when(c)
            if consulted:
                trace |= consulted
            if applies is True:
                trace |= exemption.marks
                adverse, exempt = (False if exemption.excuses else NOT_COVERED), exemption.cite
                break
            if applies is not False and c.presuming:
                adverse = applies
        own = None if exempt else own_trace
        lifted.append((test, holds, adverse, trace, entry, actual, limit, exempt, own))
    return lifted


def breaches(*tested: Tested) -> Traced:
    """Return whether any finding of these tests is adverse. If so, only those are cited."""
    breached = every = 0
    unknowns: list[Any] = []
    for findings, _ in tested:
        for finding in findings:
            if finding[2] is False:
                every |= finding[3]
            elif finding[2] is True:
                breached |= finding[3]
            else:
                every |= finding[3]
                unknowns.append(finding[2])
    if breached:
        return True, breached
    return merge_unknowns(unknowns) if unknowns else False, every
