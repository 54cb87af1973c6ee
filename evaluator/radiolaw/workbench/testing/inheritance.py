"""The worked cases that an edition inherits from those under it."""

import functools
from collections.abc import Collection, Iterator
from pathlib import Path
from typing import Any

from radiolaw.bundle import Bundle, load
from radiolaw.corpus.editions import lineage, read_manifest
from radiolaw.corpus.policies import Sources
from radiolaw.errors import Error
from radiolaw.result import Result
from radiolaw.semantics.amendments import Amendment
from radiolaw.semantics.assembly import own_amendment
from radiolaw.text import provisions
from radiolaw.workbench.testing import cases, messages
from radiolaw.workbench.testing.cases import WorkedCase

_CITING = ("cites", "not_cites", "discretion", "referrals", "notices", "gaps")


def inherited(folder: Path, own: Collection[WorkedCase]) -> list[WorkedCase]:
    """Return the cases that hold under a proposal's base, with the proposal's numbers.

    One of its `own` cases replaces any of the same name. Other editions inherit none.
    """
    manifest = read_manifest(folder)
    if not (manifest.is_proposal and manifest.amends):
        return []
    plan = own_amendment(Sources(folder).rule_texts(), manifest.name)
    replaced = {name for case in own for name in case.name}
    return [
        case._replace(expect=_renumbered(case.expect, plan))
        for case, _ in holding(load(lineage(folder)[-2]))
        if replaced.isdisjoint(case.name)
    ]


def holding(
    base: Bundle, decisions: Collection[str] | None = None
) -> Iterator[tuple[WorkedCase, Result | None]]:
    """Yield the cases of an edition, and of those before it, that pass under its numbers."""
    seen = set()
    for folder, since in ancestry(base.folder):
        name = folder.resolve().name
        for written in cases.read(folder):
            expect = functools.reduce(_renumbered, since, written.expect)
            case = written._replace(file=f"../{name}/{written.file}", expect=expect, edition=name)
            identity = case.name.zh, case.decision, repr(case.facts)
            if identity in seen or (decisions is not None and case.decision not in decisions):
                continue
            seen.add(identity)
            try:
                result, mismatches = cases.run(case, base)
            except Error:  # an earlier edition's case, which these rules cannot decide
                continue
            if not mismatches:
                yield case, result


def ancestry(edition: Path) -> Iterator[tuple[Path, list[Amendment]]]:
    """Yield an edition's folder and then each earlier one, with the amendments made since."""
    texts = Sources(edition).rule_texts()
    since: list[Amendment] = []
    for folder in reversed(lineage(edition)):
        yield folder, since
        if read_manifest(folder).amends:
            since = [own_amendment(texts, folder.resolve().name), *since]


def _renumbered(expect: dict[str, Any], plan: Amendment) -> dict[str, Any]:
    """Give the provisions in a case's expectations their new numbers."""

    def is_deleted(written: object) -> bool:
        old = provisions.identify(str(written))
        return old is not None and plan.new_id(old) is None

    def new(written: object) -> object:
        if not (old := provisions.identify(str(written))):
            return written
        # A deleted part's number may be another's now, which must not satisfy the case.
        return plan.new_id(old) or messages.DELETED.fill(name=provisions.label(old)).zh

    found = dict(expect)
    if "not_cites" in found:
        found["not_cites"] = [cite for cite in found["not_cites"] if not is_deleted(cite)]
    for key in found.keys() & _CITING:
        found[key] = list(map(new, found[key]))
    if "findings" in found:
        found["findings"] = {new(cite): fields for cite, fields in found["findings"].items()}
    return found
