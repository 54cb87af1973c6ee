"""The articles that an amendment touches, each with its parts before and after, in pairs."""

import re
from collections import defaultdict
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from typing import NamedTuple

from radiolaw.syntax.nodes import Section
from radiolaw.text import numerals, provisions
from radiolaw.workbench.diff.changes import Change
from radiolaw.workbench.diff.impact import RulesetComparison
from radiolaw.workbench.diff.ruleset import Ruleset
from radiolaw.workbench.diff.table import messages

ITEM_NUMBER = re.compile(rf"^(?:{numerals.NUMERAL})、\s*")


class ArticlePart(NamedTuple):
    """A provision's own words. `lines` is None where the official words are not held.

    `written` is what the rule files have for it: words, or else our `summary`.
    """

    id: str
    key: str
    label: str
    lines: list[str] | None
    written: str
    summary: str
    is_amended: bool

    @property
    def body(self) -> str | None:
        """The words without spacing or an item's number, which say nothing of its content."""
        return None if self.lines is None else _body(self.lines)


class Pair(NamedTuple):
    before: ArticlePart | None
    after: ArticlePart | None

    @property
    def how(self) -> str:
        """One of "added", "removed", "same", "changed" or, for want of words, "unknown"."""
        was, now = self
        if not was or not now:
            return "added" if now else "removed"
        if was.lines is not None and now.lines is not None:
            return "same" if was.body == now.body else "changed"
        if was.written == now.written:
            return "same"
        return "changed" if now.is_amended or now.summary or now.lines is None else "unknown"


@dataclass
class Article:
    """An article, chapter or annex: its id and parts on each side, and the changes within it."""

    was: str | None = None
    now: str | None = None
    before: list[ArticlePart] = field(default_factory=list)
    after: list[ArticlePart] = field(default_factory=list)
    pairs: list[Pair] = field(default_factory=list)
    changes: list[Change] = field(default_factory=list)

    @property
    def id(self) -> str:
        return self.now or self.was or ""

    @property
    def how(self) -> str:
        words = "".join(part.body or "" for part in self.after)
        if not self.now or words == messages.DELETED.zh:
            return "removed"
        return "changed" if self.was else "added"

    @property
    def shown(self) -> list[Pair]:
        """An article is shown whole. Of a chapter or an annex, only what changed is."""
        if provisions.is_article(self.id) or self.how != "changed":
            return self.pairs
        return [pair for pair in self.pairs if pair.how != "same"]

    @property
    def lacks_words(self) -> bool:
        return any(part and part.lines is None for pair in self.shown for part in pair)


def amended_articles(comparison: RulesetComparison) -> list[Article]:
    """Every article whose words, number or rules differ, or that has a reason, in order."""
    old, new = comparison.old, comparison.new
    articles: dict[str, Article] = defaultdict(Article)
    for top, parts in _parts(old).items():
        article = articles[old.identity(top)]
        article.was, article.before = top, parts
    for top, parts in _parts(new).items():
        article = articles[new.identity(top)]
        article.now, article.after = top, parts
    for change in comparison.changes:
        if change.unit.kind == "provision" and not provisions.is_preface(change.unit.id):
            side = old if change.how == "removed" else new
            articles[side.identity(provisions.top(change.unit.id))].changes.append(change)
    for article in articles.values():
        article.pairs = _paired(article.before, article.after)
    return list(filter(_is_touched, _in_order(comparison, list(articles.values()))))


def _body(lines: list[str]) -> str:
    return "".join(ITEM_NUMBER.sub("", "\n".join(lines)).split())


def _parts(side: Ruleset) -> dict[str, list[ArticlePart]]:
    """The parts that have words, under each article, chapter and annex."""
    history = side.history
    # An annex that enacted editions merely inherit from a draft is not known to be the law's.
    is_enacted = any(edition.in_force for edition in history)
    draft = history[0].name if is_enacted and not history[0].in_force else None
    found: dict[str, list[ArticlePart]] = {}
    for key, section in side.program.provisions.items():
        if provisions.is_preface(key):
            continue
        parts = found.setdefault(provisions.top(key), [])
        own = section.lines("amended") or section.lines("official")
        summary = "" if own else "".join(section.lines("summary"))
        lines: list[str] | None = own
        if key in side.official and not section.lines("amended"):
            lines = side.official[key]
        elif summary or (own and provisions.is_annex(key) and _source(section) == draft):
            lines = None
        if lines != []:
            label, written = side.program.label(key).zh, _body(own) or summary
            if f"{key}.i1" in side.program.provisions and provisions.is_article(key):
                label += messages.LEAD_IN.zh
            lines = _numbered(lines, key) if lines and section.origin else lines
            is_amended = bool(section.lines("amended"))
            parts.append(
                ArticlePart(key, side.identity(key), label, lines, written, summary, is_amended)
            )
    return found


def _source(section: Section) -> str:
    """The edition in whose files a section's words are written."""
    return section.quotes[0].at.file.partition("/")[0]


def _numbered(lines: list[str], provision: str) -> list[str]:
    """The words of an item that has moved, opening with the number that it now has."""
    if item := re.search(r"\.i(\d+)$", provision):
        return [ITEM_NUMBER.sub(numerals.to_chinese(int(item[1])) + "、", lines[0]), *lines[1:]]
    return lines


def _paired(before: list[ArticlePart], after: list[ArticlePart]) -> list[Pair]:
    """Pair an article's parts: by their words where those are kept, else by their identity."""
    tests: list[Callable[[ArticlePart, ArticlePart], bool]] = [
        lambda was, now: was.key == now.key and Pair(was, now).how == "same",
        lambda was, now: bool(was.body) and was.body == now.body,
        lambda was, now: was.key == now.key,
        # An article's words may stand under its own heading, or under its first paragraph's.
        lambda was, now: was.key == f"{now.key}.p1" or now.key == f"{was.key}.p1",
    ]
    spare, partners = list(before), dict[str, ArticlePart]()
    for test in tests:
        for now in (part for part in after if part.id not in partners):
            if was := next((part for part in spare if test(part, now)), None):
                partners[now.id] = was
                spare.remove(was)
    return [Pair(partners.get(now.id), now) for now in after] + [Pair(was, None) for was in spare]


def _is_touched(article: Article) -> bool:
    return (
        article.was != article.now
        or any(change.edits or change.explanation for change in article.changes)
        or any(pair.how != "same" for pair in article.pairs)
        or any(was and now and was.id != now.id for was, now in article.pairs)
    )


def _in_order(comparison: RulesetComparison, articles: list[Article]) -> Iterator[Article]:
    """In the amended text's order, with what is deleted after whatever preceded it."""
    by_old, by_new = {it.was: it for it in articles}, {it.now: it for it in articles}
    deleted: dict[str | None, list[Article]] = defaultdict(list)
    previous = None
    for top in _reading_order(comparison.old):
        if by_old[top].now:
            previous = by_old[top].now
        else:
            deleted[previous].append(by_old[top])
    yield from deleted[None]
    for top in _reading_order(comparison.new):
        yield from (by_new[top], *deleted[top])


def _reading_order(side: Ruleset) -> list[str]:
    """Articles and annexes by number, and each chapter's heading before its first article."""
    tops = dict.fromkeys(map(provisions.top, side.program.provisions))
    places, following = {}, provisions.order("annex")
    for top in reversed(tops):
        following = following if provisions.is_chapter(top) else provisions.order(top)
        places[top] = following, provisions.order(top)
    return [top for top in sorted(tops, key=places.__getitem__) if not provisions.is_preface(top)]
