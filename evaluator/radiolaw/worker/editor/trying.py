"""The editor's calls that decide under the present and the proposed rules, and compare them."""

import functools
from collections import Counter
from pathlib import Path

from radiolaw.batch import advice
from radiolaw.batch.options import Options
from radiolaw.bundle import Bundle, load, read_day
from radiolaw.corpus.editions import PROPOSAL, Manifest, manifests
from radiolaw.corpus.policies import Sources
from radiolaw.service import Service
from radiolaw.text.localized import Localized, join
from radiolaw.workbench.diff import official_words, ruleset, subjects
from radiolaw.workbench.diff.impact import Affected, RulesetComparison
from radiolaw.workbench.diff.outcomes import STATUSES
from radiolaw.workbench.diff.table.document import comparison_table, lacking_words
from radiolaw.workbench.drafting.workspace import Workspace
from radiolaw.workbench.testing import suite
from radiolaw.worker.editor.calls import Data, call, written
from radiolaw.worker.files import on_disk

_MOST_UNDECIDED = 20


class _OneEdition:
    """The editions of a service that answers under one, whichever is asked for."""

    def __init__(self, bundle: Bundle) -> None:
        self._bundle, self.default = bundle, bundle.edition
        self.manifests: list[Manifest] = manifests(bundle.folder.parent)

    def bundle(self, _edition: str | None, as_of: str | None, /) -> Bundle:
        return self._bundle.on(read_day(as_of))


@functools.lru_cache(maxsize=2)
def _service(folder: Path, _cache_key: str) -> Service:
    return Service(_OneEdition(load(folder.parent, edition=folder.name)), folder.name)


@call
def request(
    space: Workspace, work: Data, side: str, method: str, path: str, body: str = ""
) -> Data:
    """Return the HTTP API's reply under the rules of the `side` "base" or "proposal"."""
    base = written(space, work).base
    folder = space.folder if side == PROPOSAL else space.root / base
    service, (route, _, query) = _service(folder, Sources(folder).cache_key()), path.partition("?")
    reply = service.handle(method, route, query, (body or "").encode("utf-8", "surrogatepass"))
    return {"status": reply.status, "text": reply.body.decode()}


@call
def test(space: Workspace, work: Data) -> Data:
    """Run the proposal's worked cases and those that it inherits, as `radiolaw test` does."""
    written(space, work)
    bundle = load(space.root, edition=PROPOSAL)
    runs = [suite.attempt(case, bundle) for case in suite.choose(space.folder, [])]
    failed = [
        case._asdict() | {"actual": result and result.status, "differences": mismatches}
        for case, result, mismatches in runs
        if mismatches
    ]
    own = sum(not run.case.file.startswith("../") for run in runs)
    return {"passed": len(runs) - len(failed), "own": own, "failed": failed}


@call
def effects(space: Workspace, work: Data, *register: object) -> Data:
    """Say which worked cases move or, given a register's name, bytes and decision, which rows."""
    comparison, notes = _compare(space, work, *register)
    return {
        "compared": comparison.compared,
        "moved": list(map(_moved, comparison.affected)),
        "undecided": len(comparison.undecided),
        "notes": notes,
    }


def _moved(case: Affected) -> Data:
    """Unless it is `traced`, the provisions are only possible causes."""
    return {
        "name": case.subject.name,
        "decision": case.subject.decision,
        "before": case.before,
        "after": case.after,
        "labels": {"before": STATUSES[case.before], "after": STATUSES[case.after]},
        "provisions": [{"id": it.unit.id, "label": it.unit.label} for it in case.causes],
        "traced": case.traced,
        "differences": [
            {"label": it.aspect.label, "before": it.texts[0], "after": it.texts[1]}
            for it in case.differences
        ],
    }


@call
def table(space: Workspace, work: Data, *register: object) -> Data:
    """Write the comparison table as an .odt, with the effect on the cases or on a register."""
    comparison, notes = _compare(space, work, *register)
    lacking = lacking_words(comparison)
    return {"bytes": comparison_table(comparison), "notes": [*notes, *filter(None, [lacking])]}


def _compare(
    space: Workspace, work: Data, name: object = None, data: object = None, chosen: object = None
) -> tuple[RulesetComparison, list[Localized]]:
    """Compare as `radiolaw diff` does, and return what the command would note besides."""
    sides = (written(space, work).base, PROPOSAL)
    old, new = (ruleset.find(side, str(space.root), None) for side in sides)
    old.borrow_aliases(new)
    new.borrow_aliases(old)
    notes = official_words.supply(old, new, filter(None, [space.words]))
    decision = str(chosen) if chosen else None
    if decision and decision not in old.bundle.decisions:
        new.bundle.require(decision)
    if not name:
        return RulesetComparison(old, new, subjects.worked_cases(old, new, decision), None), notes
    mends: Counter[advice.Mend] = Counter()
    with (
        on_disk({"name": name, "data": data}) as path,
        subjects.register_rows(old, new, decision, path, Options(), mends, notes) as rows,
    ):
        comparison = RulesetComparison(old, new, rows, str(name))
    undecided = comparison.undecided[:_MOST_UNDECIDED]
    notes += [join([row.name, why], "：", ": ") for row, why in undecided]
    return comparison, [*notes, *advice.lines(mends, new.catalogue)]
