"""The explanation column: what became of an article, and the author's reasons."""

from collections.abc import Iterable, Iterator

from radiolaw.text import provisions
from radiolaw.text.localized import Localized
from radiolaw.workbench.diff.changes import Change, RuleChange
from radiolaw.workbench.diff.table import messages
from radiolaw.workbench.diff.table.articles import ITEM_NUMBER, Article, ArticlePart, Pair
from radiolaw.workbench.diff.table.columns import short_label

Moves = list[tuple[ArticlePart, ArticlePart]]


def moves(articles: list[Article]) -> Moves:
    """The parts that took another number within their article, or went to another article."""
    pairs = [pair for article in articles for pair in article.pairs]
    left = {was.key: was for was, now in pairs if was and not now}
    across = [(left[now.key], now) for was, now in pairs if now and not was and now.key in left]
    within = [(was, now) for was, now in pairs if was and now and _place(was) != _place(now)]
    return within + across


def _place(part: ArticlePart) -> str:
    return part.id.partition(".")[2] or "p1"


def _name(part: ArticlePart) -> str:
    return short_label(part.label, part.id)


def _names(parts: Iterable[ArticlePart | None]) -> str:
    return "、".join(_name(part) for part in parts if part)


def account(article: Article, moved: Moves) -> list[str]:
    """Say what became of an article and of its parts, in the set phrases."""
    kind = provisions.kind(article.id)
    this = messages.THIS[kind].zh
    if article.how != "changed":
        return [messages.WHOLE[article.how].fill(it=this).zh, *_moves(article, moved)]
    gone, come = ([pair[side] for pair in moved] for side in (0, 1))
    changed = _names(pair.after for pair in article.pairs if pair.how == "changed")
    added = _names(now for was, now in article.pairs if not was and now not in come)
    removed = _names(was for was, now in article.pairs if not now and was not in gone)
    forms = (
        (messages.REWORDED if changed == this else messages.PARTS_REWORDED, changed),
        (messages.PARTS_ADDED, added),
        (messages.PARTS_REMOVED, removed),
    )
    found = [form.fill(it=names).zh for form, names in forms if names] + _moves(article, moved)
    if article.was == article.now:
        return found
    is_same = not found and all(pair.how == "same" for pair in article.pairs)
    return [messages.NUMBER_CHANGED[kind].zh + (messages.SAME_WORDS.zh if is_same else ""), *found]


def _moves(article: Article, moved: Moves) -> list[str]:
    found = [
        messages.MOVED.fill(
            was=_name(was) if Pair(was, now) in article.pairs else was.label,
            now=_name(now) if Pair(was, now) in article.pairs else now.label,
        ).zh
        for was, now in moved
        if was in article.before or now in article.after
    ]
    return ["；".join(found) + "。"] if found else []


def reasons(article: Article, *, labelled: bool) -> Iterator[str]:
    """The author's 說明> lines without their own numbers, `labelled` with their part if asked."""
    for change in article.changes:
        part = short_label(change.unit.label.zh, change.unit.id)
        has_part = labelled and change.unit.label.zh.endswith(part)
        for line in change.explanation:
            why = ITEM_NUMBER.sub("", line)
            is_named = not has_part or part in why
            yield why if is_named else messages.REASON_FOR.fill(it=part, why=why).zh


def summaries(article: Article) -> Iterator[str]:
    """Our account of new words that are not held, marked as ours."""
    for pair in article.pairs:
        if (now := pair.after) and now.lines is None and now.summary and pair.how != "same":
            yield messages.SUMMARY.fill(it=_name(now), what=now.summary).zh


def silent_changes(article: Article) -> Iterator[Change]:
    """The changes to rules that stand under words which did not change."""
    reworded = [part.id for pair in article.pairs if pair.how != "same" for part in pair if part]
    for change in article.changes:
        key = change.unit.id
        is_explained = any(
            provisions.within(key, other) or provisions.within(other, key) for other in reworded
        )
        if change.edits and article.how == "changed" and not is_explained:
            yield change


def silent_note(article: Article) -> list[str]:
    parts = [short_label(it.unit.label.zh, it.unit.id) for it in silent_changes(article)]
    return [messages.RULES_ONLY.fill(it="、".join(parts)).zh] if parts else []


def rule_changes(change: Change) -> str:
    """Say in plain words how the rules under a heading changed."""
    return "；".join(_edit(edit).zh for edit in change.edits) + "。"


def _edit(edit: RuleChange) -> Localized:
    was, now = (rule and rule.sentence.zh.rstrip("。") for rule in edit)
    form = messages.RULE_EDITED if was else messages.RULE_ADDED
    return (form if now else messages.RULE_REMOVED).fill(was=was, now=now)


def cautions(article: Article) -> Iterator[str]:
    """Say where the underlining falls short, for want of the present words."""
    blind = [
        pair
        for pair in article.pairs
        if pair.before and pair.before.lines is None and pair.after and pair.after.lines
    ]
    for how, form in (("changed", messages.UNDERLINED_WHOLE), ("unknown", messages.NOT_COMPARED)):
        if names := _names(pair.after for pair in blind if pair.how == how):
            yield form.fill(it=names).zh
