"""The whole document: a general explanation, the comparison table, and the effect on results."""

from collections.abc import Iterator

from radiolaw.text import numerals, provisions
from radiolaw.text.localized import Localized, join
from radiolaw.workbench.diff import outline
from radiolaw.workbench.diff.impact import RulesetComparison
from radiolaw.workbench.diff.table import messages, notes, odt
from radiolaw.workbench.diff.table.articles import Article, amended_articles
from radiolaw.workbench.diff.table.columns import Paragraph, TextRun, columns, remark

_EXAMPLES = 20


def comparison_table(comparison: RulesetComparison) -> bytes:
    """Write the 修正條文對照表 of a comparison as an ODF text document, in Chinese."""
    articles = amended_articles(comparison)
    moved = notes.moves(articles)
    old = comparison.old.catalogue.edition
    law = old.law.title.zh
    name = (messages.ENACTED if comparison.new.is_enacted else messages.PROPOSED).fill(law=law)
    title = messages.TABLE_TITLE.fill(it=name).zh
    header = [messages.AMENDED.zh, messages.PRESENT.zh, messages.EXPLANATION.zh]
    rows = [_row(comparison, article, moved) for article in articles]
    blocks: list[odt.Block] = [
        _plain("Title", messages.GENERAL_TITLE.fill(it=name).zh),
        *_general_explanation(comparison, law, articles, moved),
        _plain("PageTitle", title),
        odt.OdtTable(header, rows or [[[], [], [_plain("Cell", messages.NO_CHANGE.zh)]]]),
        _plain("Footnote", messages.BASIS.fill(it=old.title).zh),
        _plain("PageTitle", messages.ANNEX_TITLE.zh),
        *_effect(comparison, articles),
    ]
    return odt.write(title, blocks)


def lacking_words(comparison: RulesetComparison) -> Localized | None:
    """A warning that names the articles for which the table lacks official words, if any."""
    return _lacking(amended_articles(comparison))


def _lacking(articles: list[Article]) -> Localized | None:
    ids = [it.id for it in articles if it.lacks_words and provisions.is_article(it.id)]
    return messages.INCOMPLETE.fill(all=join(map(provisions.label, ids))) if ids else None


def _plain(style: str, text: str) -> Paragraph:
    return Paragraph(style, [TextRun(text)])


def _numbered(style: str, texts: list[str]) -> list[Paragraph]:
    return [_plain(style, f"{numerals.to_chinese(n)}、{text}") for n, text in enumerate(texts, 1)]


def _general_explanation(
    comparison: RulesetComparison, law: str, articles: list[Article], moved: notes.Moves
) -> Iterator[Paragraph]:
    background = [
        line
        for change in comparison.changes
        if change.unit.kind == "provision" and provisions.is_preface(change.unit.id)
        for line in change.explanation
    ]
    yield from (_plain("Body", line) for line in background)
    if not articles:
        yield _plain("Body", messages.NO_CHANGE.zh)
        return
    if not background:
        yield Paragraph("Body", [TextRun(messages.BACKGROUND.zh, "Remark")])
    yield _plain("Body", messages.MAIN_POINTS.fill(law=law).zh)
    points: dict[str, list[Article]] = {}
    for article in articles:
        points.setdefault(_point(comparison, article, moved), []).append(article)
    texts = [messages.POINT.fill(what=what, which=_which(its)).zh for what, its in points.items()]
    yield from _numbered("Point", texts)
    if warning := _lacking(articles):
        yield Paragraph("Body", [TextRun(f"〔{warning.zh}〕", "Remark")])


def _point(comparison: RulesetComparison, article: Article, moved: notes.Moves) -> str:
    """What an article's amendment comes to: the author's reasons, or else what was done."""
    if reasons := "".join(notes.reasons(article, labelled=False)):
        return reasons
    side = comparison.new if article.now else comparison.old
    section = side.program.provisions.get(provisions.top(article.id))
    is_reworded = any(pair.how not in ("same", "unknown") for pair in article.pairs)
    if section and section.title and is_reworded:
        return messages.ABOUT[article.how].fill(it=section.title).zh
    if account := "".join(notes.account(article, moved)):
        return account
    return "".join(notes.cautions(article)) or messages.RULES_ONLY_POINT.zh


def _which(articles: list[Article]) -> str:
    """Name articles by their new numbers, and those that are gone by their present ones."""
    groups = (
        (messages.WHICH_AMENDED, [article.now for article in articles if article.now]),
        (messages.WHICH_PRESENT, [article.id for article in articles if not article.now]),
    )
    named = (form.fill(it=join(map(provisions.label, ids))) for form, ids in groups if ids)
    return join(named, "；").zh


def _row(
    comparison: RulesetComparison, article: Article, moved: notes.Moves
) -> list[list[Paragraph]]:
    amended, present = columns(article)
    if not article.now and provisions.is_article(article.id):
        is_vacant = all(
            provisions.top(it) != article.id for it in comparison.new.program.provisions
        )
        label = TextRun(provisions.label(article.id).zh + "\u3000")
        deleted = Paragraph("Article", [label, TextRun(messages.DELETED.zh, "Changed")])
        amended = [deleted] if is_vacant else []
    if any(article.was == later.cite for later in comparison.old.catalogue.edition.unencoded):
        present.insert(0, remark(messages.AMENDED_SINCE.zh))
    texts = [
        *notes.account(article, moved),
        *notes.reasons(article, labelled=True),
        *notes.summaries(article),
        *notes.silent_note(article),
    ]
    explanation = _numbered("Note", texts) if texts[1:] else [_plain("Cell", it) for it in texts]
    return [amended, present, [*explanation, *map(remark, notes.cautions(article))]]


def _effect(comparison: RulesetComparison, articles: list[Article]) -> Iterator[odt.Block]:
    yield _plain("Text", messages.CAUTION.zh)
    for block in outline.OutlineWriter(comparison, "zh", _EXAMPLES).effect():
        if isinstance(block, outline.ReportTable):
            rows = [[[_plain("Small", text)] for text in row] for row in block.rows]
            yield odt.OdtTable(block.header, rows)
        else:
            yield _plain("Heading" if block.kind == "heading" else "Text", block.text)
    others = [change for article in articles for change in notes.silent_changes(article)]
    others += [it for it in comparison.changes if it.unit.kind != "provision" and it.edits]
    if others:
        yield _plain("Heading", messages.OTHER_RULES.zh)
    for change in others:
        why = notes.rule_changes(change)
        why += "".join(change.explanation) if change.unit.kind != "provision" else ""
        yield _plain("Text", messages.REASON_FOR.fill(it=change.unit.label, why=why).zh)
