"""The two columns of words, with what is new underlined in one and what is dropped in the other."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from radiolaw.text import numerals, provisions
from radiolaw.text.redline import stretches
from radiolaw.workbench.diff.table import messages
from radiolaw.workbench.diff.table.articles import ITEM_NUMBER, Article, ArticlePart, Pair

_SUBITEM = re.compile(rf"[（(](?:{numerals.NUMERAL})[）)]")


class TextRun(NamedTuple):
    """A stretch of text. Its `style` is "Changed" (underlined), "Remark" (ours) or none."""

    text: str
    style: str = ""


class Paragraph(NamedTuple):
    """`style` names a paragraph style in styles.xml."""

    style: str
    runs: list[TextRun]


def remark(text: str) -> Paragraph:
    """Something that the author must see to before the table is filed."""
    return Paragraph("Cell", [TextRun(text, "Remark")])


def columns(article: Article) -> tuple[list[Paragraph], list[Paragraph]]:
    """An article's amended words, and its present words."""
    dropped, added = {}, {}
    for pair in article.shown:
        was, now = _marked(pair)
        if pair.before:
            dropped[pair.before.id] = was
        if pair.after:
            added[pair.after.id] = now
    moved = article.was != article.now
    return (
        _column(article.now, article.after, added, moved),
        _column(article.was, article.before, dropped, moved),
    )


def _text(part: ArticlePart | None) -> str:
    lines = (part.lines or []) if part else []
    return "\n".join(ITEM_NUMBER.sub(lambda number: number[0].strip(), line) for line in lines)


def _marked(pair: Pair) -> tuple[list[TextRun], list[TextRun]]:
    """A part's words before and after, with those that differ marked."""
    before, after = map(_text, pair)
    if before and after:
        return _redline(before, after)
    style = "" if pair.how in ("same", "unknown") else "Changed"
    # Words that we cannot compare with their successors may well have been kept.
    return [TextRun(before, "" if pair.after else style)], [TextRun(after, style)]


def _redline(before: str, after: str) -> tuple[list[TextRun], list[TextRun]]:
    """Mark the differences. A lone character that two rewritten phrases share is marked too."""
    pieces = list(stretches(before, after))
    differs = ["".join(was.split()) != "".join(now.split()) for was, now in pieces]
    old: list[TextRun] = []
    new: list[TextRun] = []
    for n, (was, now) in enumerate(pieces):
        is_between = 0 < n < len(pieces) - 1 and differs[n - 1] and differs[n + 1]
        is_chance = is_between and len(was) == 1 and was.isalpha()
        style = "Changed" if differs[n] or is_chance else ""
        for runs, text in ((old, was), (new, now)):
            if runs and runs[-1].style == style:
                runs[-1] = TextRun(runs[-1].text + text, style)
            elif text:
                runs.append(TextRun(text, style))
    return old, new


def _column(
    top: str | None, parts: list[ArticlePart], marked: dict[str, list[TextRun]], moved: bool
) -> list[Paragraph]:
    if top is None:
        return []
    found = [line for part in parts if part.id in marked for line in _lines(part, marked[part.id])]
    label = TextRun(provisions.label(top).zh, "Changed" if moved else "")
    if provisions.is_article(top):
        if parts and all(part.lines is None for part in parts):
            found = [remark(messages.NOT_HELD.fill(it=short_label(label.text, top)).zh)]
        first = found.pop(0).runs if found and found[0].style != "Item" else []
        return [Paragraph("Article", [label, TextRun("\u3000"), *first]), *found]
    if not (parts and parts[0].id == top and top in marked and parts[0].lines):
        found.insert(0, Paragraph("Cell", [label]))  # its own words would open with its label
    if len(marked) < len(parts):
        found.append(Paragraph("Cell", [TextRun(messages.REST_UNCHANGED.zh)]))
    return found


def _lines(part: ArticlePart, runs: list[TextRun]) -> Iterator[Paragraph]:
    """A paragraph for each of a part's lines, indented as its level is in a statute."""
    is_article = provisions.is_article(part.id)
    if part.lines is None:
        form = messages.NOT_HELD if is_article else messages.ANNEX_NOT_HELD
        style = "Cell" if not is_article else "Item" if ".i" in part.id else "Paragraph"
        yield Paragraph(
            style, [TextRun(form.fill(it=short_label(part.label, part.id)).zh, "Remark")]
        )
        return
    lines: list[list[TextRun]] = [[]]
    for text, style in runs:
        first, *others = text.split("\n")
        lines[-1].append(TextRun(first, style))
        lines += [[TextRun(other, style)] for other in others]
    for line in lines:
        text = "".join(run.text for run in line)
        level = "Item" if ITEM_NUMBER.match(text) else "Subitem" if _SUBITEM.match(text) else ""
        yield Paragraph((level or "Paragraph") if is_article else "Cell", line)


def short_label(label: str, provision: str) -> str:
    """A part's label within its own article, as 第一項第二款; or 本條 if it is all of it."""
    whole = provisions.label(provisions.top(provision)).zh
    return label.removeprefix(whole) or messages.THIS[provisions.kind(provision)].zh
