"""The provisions, decisions and shared definitions whose words or rules differ."""

import re
from collections.abc import Hashable, Iterator
from dataclasses import dataclass, field, replace
from typing import NamedTuple

from radiolaw.prose.sentences import sentence
from radiolaw.semantics.amendments import INPUTS
from radiolaw.syntax import nodes as s
from radiolaw.text import provisions
from radiolaw.text.localized import Localized
from radiolaw.workbench.diff import messages
from radiolaw.workbench.diff.content import content
from radiolaw.workbench.diff.ruleset import Ruleset


class Rule(NamedTuple):
    """A statement, or one row of a table."""

    statement: s.Statement
    source: str
    side: Ruleset

    @property
    def content(self) -> Hashable:
        return content(self.statement, self.side.identity)

    @property
    def sentence(self) -> Localized:
        return sentence(self.statement, self.side.program, self.side.graph)


class RuleChange(NamedTuple):
    before: Rule | None
    after: Rule | None


class Wording(NamedTuple):
    """A provision's words before and after, with the `original` where they are marked amended."""

    before: str
    after: str
    original: str | None


class Summary(NamedTuple):
    """Our account of words that are not held, as `edition` left them."""

    words: Localized
    edition: str | None


@dataclass
class Unit:
    """A "provision", a "decision", or a "shared" definition or fact."""

    kind: str
    id: str
    label: Localized
    rules: list[Rule] = field(default_factory=list)
    official: str = ""
    amended: str = ""
    summary: Summary | None = None
    explanation: list[str] = field(default_factory=list)


@dataclass(eq=False)
class Change:
    """A unit that was "added", "removed" or "changed"; `formerly` is it under another number.

    Where either side has only a summary, there is no `wording` to set side by side; `reworded`
    then has the unit before and after. `explanation` is the author's reasons for the change.
    """

    unit: Unit
    how: str
    formerly: Unit | None
    wording: Wording | None
    edits: list[RuleChange]
    reworded: tuple[Unit | None, ...]
    explanation: list[str]


def renumbered(old: Ruleset, new: Ruleset) -> list[tuple[str, str]]:
    """Each article or annex that moved, once; and each part that moved otherwise than with it."""
    before = {old.identity(key): key for key in old.program.provisions}
    moves: dict[tuple[str, str], None] = {}
    for now in sorted(new.program.provisions, key=provisions.order):
        was = before.get(new.identity(now), now).split(".")
        steps = now.split(".")
        while was[1:] and steps[1:] and was[-1] == steps[-1]:
            if old.identity(".".join(was[:-1])) != new.identity(".".join(steps[:-1])):
                break  # it left its article or paragraph, which stayed
            del was[-1], steps[-1]
        if was != steps:
            moves[".".join(was), ".".join(steps)] = None
    return list(moves)


def changes(old: Ruleset, new: Ruleset) -> list[Change]:
    """Every unit whose words or rules differ, in the order of the text."""
    # A fact that outlives its provision has not changed, though it now stands under none.
    steady = _inputs(old) & _inputs(new)
    before, after = _units(old, steady), _units(new, steady)
    reasons = _reasons(old, new, before, after)
    if old.catalogue.edition.in_force or new.catalogue.edition.in_force:
        # The general explanation belongs to a draft, and is no part of an enacted text.
        before, after = (_without_preface(units, reasons) for units in (before, after))
    numbers = {old.program.label(a).zh: new.program.label(b).zh for a, b in renumbered(old, new)}
    found = []
    for key, unit in (before | after).items():
        was, now = before.get(key), after.get(key)
        edits = list(_edits(was.rules if was else [], now.rules if now else []))
        first, second = was and was.summary, now and now.summary
        reworded = (was, now) if first != second else ()
        wording = None if first or second else _wording(was, now, numbers)
        why = reasons.get(key, [])
        if edits or wording or reworded or why or not (was and now):
            how = "changed" if was and now else "added" if now else "removed"
            formerly = was if was and was.id != unit.id else None
            found.append(Change(unit, how, formerly, wording, edits, reworded, why))
    return sorted(found, key=_position)


def _reasons(
    old: Ruleset, new: Ruleset, before: dict[Hashable, Unit], after: dict[Hashable, Unit]
) -> dict[Hashable, list[str]]:
    """The 說明> lines that the new side adds. Those of an earlier text explain no change."""
    if new.history[-1] in old.history[:-1]:
        return {}
    return {
        key: [
            line
            for line in unit.explanation
            if key not in before or line not in before[key].explanation
        ]
        for key, unit in after.items()
    }


def _without_preface(
    units: dict[Hashable, Unit], reasons: dict[Hashable, list[str]]
) -> dict[Hashable, Unit]:
    """The units, less the general explanation, unless it gives reasons for this amendment."""
    return {
        key: unit
        for key, unit in units.items()
        if unit.kind != "provision" or not provisions.is_preface(unit.id) or reasons.get(key)
    }


def _position(change: Change) -> tuple[bool, tuple[int, ...]]:
    is_provision = change.unit.kind == "provision"
    return not is_provision, provisions.order(change.unit.id) if is_provision else ()


def _inputs(side: Ruleset) -> set[Hashable]:
    found = (node for section in side.program.sections for node in section.statements)
    return {content(node, side.identity) for node in found if isinstance(node, INPUTS)}


def _summary(section: s.Section) -> Summary | None:
    words = Localized(*("\n".join(section.lines(kind)) for kind in ("summary", "english")))
    return Summary(words, section.changed_in) if words.zh and not section.lines("amended") else None


def _units(side: Ruleset, steady: set[Hashable]) -> dict[Hashable, Unit]:
    """A ruleset's units, by keys that survive renumbering, without the `steady` facts."""
    units: dict[Hashable, Unit] = {}
    for section in side.program.sections:
        written = zip(section.statements, section.source, strict=True)
        rules = [Rule(statement, source, side) for statement, source in written]
        rules = [
            rule
            for rule in rules
            if not isinstance(rule.statement, INPUTS) or rule.content not in steady
        ]
        reasons = section.lines("explanation")
        if section.id:
            official, amended = ("\n".join(section.lines(kind)) for kind in ("official", "amended"))
            label, summary = side.program.label(section.id), _summary(section)
            if section.id in side.official:
                official, summary = "\n".join(side.official[section.id]), None
            units[side.identity(section.id)] = Unit(
                "provision", section.id, label, rules, official, amended, summary, reasons
            )
        elif section.name:
            name = section.name
            units["decision", name.key] = Unit(
                "decision", name.key, name.label, rules, explanation=reasons
            )
        else:
            for rule in rules:
                units.setdefault(_subject(rule), _shared(rule.statement)).rules.append(rule)
    return units


def _shared(statement: s.Statement) -> Unit:
    """An empty unit for a statement that stands under no heading."""
    if isinstance(statement, s.Alias):
        return Unit("shared", statement.path, messages.ALIASES_OF.fill(it=statement.label))
    name = vars(statement)["name"]
    return Unit("shared", name.key, name.label)


def _wording(was: Unit | None, now: Unit | None, numbers: dict[str, str]) -> Wording | None:
    """The words before and after, unless only spacing and renumbered references differ."""
    before, after = ((unit.amended or unit.official) if unit else "" for unit in (was, now))
    labels = "|".join(map(re.escape, sorted(numbers, key=len, reverse=True)))
    moved = re.sub(labels, lambda found: numbers[found[0]], before) if numbers else before
    if "".join(after.split()) in ("".join(before.split()), "".join(moved.split())):
        return None
    return Wording(before, after, now.official if now and now.amended else None)


def _subject(rule: Rule) -> object:
    """What a rule is about, by which an edited one is paired with its earlier self."""
    statement = rule.statement
    if isinstance(statement, s.Row):
        return content(replace(statement, value=None, notes=()), rule.side.identity)
    if isinstance(statement, s.Alias):
        return s.Alias, statement.path
    parts = vars(statement)
    word = parts.get("target") or parts.get("status") or parts.get("fact")
    return type(statement), word.text if word else parts.get("name") and parts["name"].key


def _edits(before: list[Rule], after: list[Rule]) -> Iterator[RuleChange]:
    """Pair the rules that went with those that came. Tables are compared row by row."""
    yield from _reordered(before, after)
    gone, come = _lacking(before, after), _lacking(after, before)
    pairs = []
    for rule in come:
        match = next((old for old in gone if _subject(old) == _subject(rule)), None)
        gone = [old for old in gone if old is not match]
        pairs.append(RuleChange(match, rule))
    alone = [n for n, pair in enumerate(pairs) if pair.before is None]
    if len(gone) == len(alone) == 1 and isinstance(gone[0].statement, s.Row):
        pairs[alone[0]] = RuleChange(gone.pop(), come[alone[0]])
    for was, now in pairs:
        if was and now and (heading := _heading(was)) and heading == _heading(now):
            yield from _edits(_rows(was), _rows(now))
        else:
            yield RuleChange(was, now)
    yield from (RuleChange(rule, None) for rule in gone)


def _lacking(rules: list[Rule], others: list[Rule]) -> list[Rule]:
    spare = [other.content for other in others]
    found = []
    for rule in rules:
        if (meaning := rule.content) in spare:
            spare.remove(meaning)
        else:
            found.append(rule)
    return found


def _reordered(before: list[Rule], after: list[Rule]) -> Iterator[RuleChange]:
    """Pair the conclusions that changed places, for the first that fits is the one used."""
    was, now = (
        {rule.content: rule for rule in rules if isinstance(rule.statement, s.Conclusion)}
        for rules in (before, after)
    )
    first, second = (
        sorted((own[key] for key in own if key in other), key=lambda rule: str(_subject(rule)))
        for own, other in ((was, now), (now, was))
    )
    yield from (
        RuleChange(a, b) for a, b in zip(first, second, strict=True) if a.content != b.content
    )


def _heading(rule: Rule) -> Hashable:
    if not isinstance(rule.statement, s.Table):
        return None
    return content(replace(rule.statement, rows=()), rule.side.identity)


def _rows(table: Rule) -> list[Rule]:
    """Each row, shown under the table's header."""
    assert isinstance(table.statement, s.Table)
    lines = table.source.splitlines()
    header = next(n for n, line in enumerate(lines) if line.lstrip().startswith(("|", "｜")))
    return [
        Rule(row, "\n".join([*lines[: header + 1], row.at.text.rstrip()]), table.side)
        for row in table.statement.rows
    ]
