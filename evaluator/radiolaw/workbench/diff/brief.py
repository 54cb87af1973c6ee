"""The short account that opens a report: one line for each article or annex that changed."""

from collections import defaultdict
from collections.abc import Iterator

from radiolaw.text import provisions
from radiolaw.text.localized import Localized, join
from radiolaw.workbench.diff import messages
from radiolaw.workbench.diff.changes import Change
from radiolaw.workbench.diff.impact import RulesetComparison


def articles(comparison: RulesetComparison) -> Iterator[tuple[Localized, Localized]]:
    """Each article's label, and what became of it. One that is gone keeps its old number."""
    old, new = comparison.old, comparison.new
    tops = {new.identity(top): top for top in map(provisions.top, new.program.provisions)}
    earlier = {old.identity(top): top for top in map(provisions.top, old.program.provisions)}
    changed: dict[object, list[Change]] = defaultdict(list)
    for change in comparison.changes:
        if change.unit.kind == "provision":
            side = old if change.how == "removed" else new
            changed[side.identity(provisions.top(change.unit.id))].append(change)
    moved = {new.identity(provisions.top(now)): now for _, now in comparison.renumbered}
    for key, top in sorted((earlier | tops).items(), key=lambda pair: provisions.order(pair[1])):
        if key not in changed and key not in moved:
            continue
        label = provisions.label(top)
        if key not in tops:
            label = messages.OLD_NUMBER.fill(it=label) if top in tops.values() else label
            yield label, messages.HOW["removed"]
        elif key not in earlier:
            yield label, messages.HOW["added"]
        else:
            notes = list(_amendments(changed[key]))
            if earlier[key] != top:
                notes.insert(0, messages.FORMERLY.fill(it=provisions.label(earlier[key])))
            elif key in moved:
                notes.append(messages.PARTS_RENUMBERED)
            yield label, join(notes, "；", "; ")
    if others := sum(change.unit.kind != "provision" for change in comparison.changes):
        yield messages.OTHERS, messages.OTHERS_CHANGED.fill(n=others)


def _amendments(changes: list[Change]) -> Iterator[Localized]:
    if any(change.wording or change.reworded for change in changes):
        yield messages.WORDS_CHANGED
    if any(change.how != "changed" for change in changes):
        yield messages.PARTS_CHANGED
    if edits := sum(len(change.edits) for change in changes):
        yield messages.RULES_CHANGED.fill(n=edits)
    if any(change.explanation for change in changes):
        yield messages.EXPLAINED
