"""A comparison as a report in one language: blocks of plain text, for any format to write."""

from collections import Counter, defaultdict
from collections.abc import Iterator
from typing import Literal, NamedTuple

from radiolaw.text.localized import Localized, join, untranslated
from radiolaw.workbench.diff import messages
from radiolaw.workbench.diff.brief import articles
from radiolaw.workbench.diff.changes import Change
from radiolaw.workbench.diff.impact import Affected, RulesetComparison
from radiolaw.workbench.diff.outcomes import STATUSES


class Text(NamedTuple):
    kind: Literal["heading", "paragraph", "code"]
    text: str
    level: int = 0


class ReportTable(NamedTuple):
    """A redline has one row: the words before and after.

    Results have a row for each difference: the case's name (in its first), what, before, after.
    """

    kind: Literal["redline", "results"]
    header: list[str]
    rows: list[list[str]]


Block = Text | ReportTable


def _title(change: Change) -> Localized:
    return messages.KINDS[change.unit.kind].fill(it=change.unit.label)


class OutlineWriter:
    """Writes the report. `examples` is the most cases or rows to show under one heading."""

    def __init__(self, comparison: RulesetComparison, lang: str, examples: int) -> None:
        self.comparison, self.lang, self.examples = comparison, lang, examples

    def blocks(self) -> list[Block]:
        return [*self._opening(), *self._rules(), *self.effect()]

    def effect(self) -> list[Block]:
        """The part of the report that is about results."""
        return [*self._results(), *self._undecided()]

    def _heading(self, level: int, text: Localized) -> Text:
        return Text("heading", text.say(self.lang), level)

    def _line(self, *parts: Localized | str) -> Text:
        """A paragraph: a text alone, or a caption and a text."""
        texts = (part if isinstance(part, Localized) else untranslated(part) for part in parts)
        return Text("paragraph", join(texts, "：", ": ").say(self.lang))

    def _opening(self) -> Iterator[Block]:
        old, new = self.comparison.old, self.comparison.new
        yield self._heading(1, messages.TITLE)
        for caption, side in ((messages.BEFORE, old), (messages.AFTER, new)):
            yield self._line(caption, f"{side.name} ({side.catalogue.digest})")
        notices = (side.catalogue.edition.notice.say(self.lang) for side in (old, new))
        yield from (self._line(notice) for notice in dict.fromkeys(notices) if notice)
        if lines := [self._line(*line) for line in articles(self.comparison)]:
            yield from (self._heading(2, messages.IN_BRIEF), *lines, self._totals())

    def _rules(self) -> Iterator[Block]:
        comparison = self.comparison
        yield self._heading(2, messages.WORDS_AND_RULES)
        for was, now in comparison.renumbered:
            labels = comparison.old.program.label(was), comparison.new.program.label(now)
            yield self._line(messages.RENUMBERED, join(labels, " → ", " → "))
        if not comparison.changes:
            yield self._line(messages.NO_CHANGE)
        for change in comparison.changes:
            how = messages.HOW[change.how]
            if change.formerly:
                how = join([how, messages.FORMERLY.fill(it=change.formerly.label)], "，", "; ")
            yield self._heading(3, messages.CHANGE.fill(it=_title(change), how=how))
            yield from self._words(change)
            yield from (self._line(messages.EXPLANATION, line) for line in change.explanation)
            for edit in change.edits:
                captions = messages.RULE_REMOVED_ADDED if None in edit else messages.RULE_EDITED
                for caption, rule in zip(captions, edit, strict=True):
                    if rule:
                        yield from (self._line(caption, rule.sentence), Text("code", rule.source))

    def _words(self, change: Change) -> Iterator[Block]:
        """A provision's words before and after: as summaries, or else as a redline."""
        for when, unit in zip((messages.BEFORE, messages.AFTER), change.reworded, strict=False):
            if unit and unit.summary:
                caption = messages.SUMMARY.fill(when=when, edition=unit.summary.edition)
                yield self._line(caption, unit.summary.words)
            elif words := unit and (unit.amended or unit.official):
                yield self._line(when, words)
        if change.wording:
            before, after, original = change.wording
            if original and original != before:
                yield self._line(messages.ORIGINAL, original)
            row = [words or messages.NOTHING.say(self.lang) for words in (before, after)]
            yield ReportTable(
                "redline", [caption.say(self.lang) for caption in messages.WORDS], [row]
            )
            if not change.edits:
                yield self._line(messages.SAME_RULES)

    def _totals(self) -> Text:
        comparison = self.comparison
        counts = {"all": comparison.compared, "n": len(comparison.affected)}
        form = messages.CASES_COMPARED if comparison.compared else messages.NONE_COMPARED
        form = messages.ROWS_COMPARED if comparison.register else form
        decision = ", ".join(comparison.decisions)
        return self._line(form.fill(file=comparison.register, decision=decision, **counts))

    def _results(self) -> Iterator[Block]:
        yield from (self._heading(2, messages.EFFECT), self._totals())
        groups = defaultdict(list)
        for affected in self.comparison.affected:
            groups[affected.causes, affected.traced].append(affected)
        for group in sorted(groups.values(), key=len, reverse=True):
            yield from self._group(group)

    def _group(self, group: list[Affected]) -> Iterator[Block]:
        """The cases that have the same causes: how their statuses moved, and some examples."""
        causes = join(map(_title, group[0].causes), en="; ")
        form = messages.OWING if group[0].traced else messages.POSSIBLY_OWING
        form = form if group[0].causes else messages.NOT_TRACED
        yield self._heading(3, form.fill(it=causes, n=len(group)))
        moves = Counter((case.before, case.after) for case in group if case.before != case.after)
        for (was, now), count in moves.most_common():
            yield self._line(join([STATUSES[was], STATUSES[now]], " → ", " → "), f"{count:,}")
        if steady := len(group) - moves.total():
            yield self._line(messages.SAME_STATUS, f"{steady:,}")
        rows = []
        for case in sorted(group, key=lambda case: case.before == case.after)[: self.examples]:
            for number, difference in enumerate(case.differences):
                name = "" if number else case.subject.name.say(self.lang).strip()
                cells = difference.aspect.label, *difference.texts
                rows.append([name, *(cell.say(self.lang) for cell in cells)])
        which = messages.ROW if self.comparison.register else messages.CASE
        header = which, messages.WHAT, messages.BEFORE, messages.AFTER
        yield ReportTable("results", [caption.say(self.lang) for caption in header], rows)
        yield from self._more(len(group))

    def _more(self, total: int) -> Iterator[Block]:
        if total > self.examples:
            yield self._line(messages.MORE.fill(n=total - self.examples))

    def _undecided(self) -> Iterator[Block]:
        if rows := self.comparison.undecided:
            yield self._heading(2, messages.UNDECIDED.fill(n=len(rows)))
            for subject, why in rows[: self.examples]:
                yield self._line(subject.name.say(self.lang).strip(), why)
            yield from self._more(len(rows))
