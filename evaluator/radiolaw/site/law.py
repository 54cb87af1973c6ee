"""The page of an article or an annex: its words, and beside each part its rules."""

from difflib import SequenceMatcher

from markupsafe import Markup

from radiolaw import provisions
from radiolaw.language import syntax as s
from radiolaw.language.phrases import phrase
from radiolaw.language.sentences import sentence
from radiolaw.site.annex import words_html
from radiolaw.site.edition import Edition
from radiolaw.site.highlight import highlighted
from radiolaw.site.links import Links, page_of
from radiolaw.site.markup import Content, Page, folded, html, joined, pair, table, tag, unindexed
from radiolaw.site.worked import cases_html
from radiolaw.words import Words, listed

_REMARKS = {
    "remark": Words("附註", "Remark"),
    "inoperative": Words("無規範效果", "No operative effect"),
}
_LONG_PAGE = 25  # parts; a longer page opens with a list of them
_SHORT_SOURCE = 130  # characters; longer source is folded


def law_page(top: str, edition: Edition) -> Page:
    url = page_of(top)
    links = edition.links(url)
    parts = edition.program.parts(top)
    users = [name for name, one in edition.catalogue.decisions.items() if top in one.provisions]
    used = [Words("用到本條文的判斷：", "Decisions that use it:"), " "]
    heads = [Words("條文", "The text"), Words("規則", "The rules")]
    body = [
        tag("h1", edition.title(top), id=top),
        tag("p.rl-small", used, joined(map(links.decision, users), " · ")) if users else None,
        _contents(parts, edition, links) if len(parts) > _LONG_PAGE else None,
        unindexed(tag("div.rl-row.rl-heads", (tag("div", one) for one in heads))),
        (_part(one, edition, links) for one in parts),
        _explanation(parts),
        edition.pictures(links, top),
        cases_html([one for one in edition.worked if one.bears_on(top)], links, top),
        _neighbours(top, edition, links),
    ]
    return Page(url, edition.title(top), html(body), (provisions.label(top, digits=True).zh, top))


def _contents(parts: list[s.Section], edition: Edition, links: Links) -> Markup:
    items = (tag("li", links.provision(one.id, edition.title(one.id))) for one in parts if one.id)
    contents = folded(Words("本頁目次", "On this page"), tag("ul.rl-columns", items))
    return unindexed(tag("nav", contents))


def _part(section: s.Section, edition: Edition, links: Links) -> Content:
    cite = section.id or ""
    is_top = cite == provisions.top(cite)
    if is_top and not (section.lines("official") or section.statements):
        return None
    asides = [one for one in section.statements if isinstance(one, s.Reading | s.Remark)]
    label = tag("a", edition.title(cite), href=f"#{cite}")
    words = pair(_words(section, "zh", links), _words(section, "en", links), "div")
    return tag(
        "section.rl-part",
        None if is_top else tag("h2.rl-cite", label, id=cite),
        tag(
            "div.rl-row",
            tag("div.rl-words", words, _amended(section), (_aside(one, links) for one in asides)),
            tag("div.rl-rules", _rules(section, edition, links)),
        ),
    )


def _amended(section: s.Section) -> Content:
    """The amended words, with what they drop from the original and what they add marked."""
    old, new = ("\n".join(section.lines(kind)) for kind in ("official", "amended"))
    if not new:
        return None
    marked: list[Content] = []
    for change, a, b, c, d in SequenceMatcher(None, old, new, autojunk=False).get_opcodes():
        if change == "equal":
            marked.append(new[c:d])
        else:
            marked += [
                tag(name, text) for name, text in (("del", old[a:b]), ("ins", new[c:d])) if text
            ]
    label = Words("修正後條文（規則依此）", "As amended (the rules follow these words)")
    return tag("aside.rl-aside", tag("p.rl-label", label), tag("p", marked, lang="zh-Hant-TW"))


def _words(section: s.Section, lang: str, links: Links) -> Markup:
    english = section.lines("english") if lang == "en" else []
    if lang == "en" and not english:
        return tag("div.rl-untranslated", _words(section, "zh", links), lang="zh-Hant-TW")

    def note(number: int) -> str | None:
        cite = f"{provisions.top(section.id or '')}.note{number}"
        return f"#{cite}" if cite in links.program.provisions else None

    lines = english or section.lines("official")
    return Markup(words_html(lines, links.in_words(section, lang), note))


def _rules(section: s.Section, edition: Edition, links: Links) -> Content:
    rules = [one for one in section.statements if not isinstance(one, s.Reading | s.Remark)]
    source = "\n".join(
        text
        for one, text in zip(section.statements, section.source, strict=True)
        if not isinstance(one, s.Remark) and (not isinstance(one, s.Reading) or one.when)
    )
    return [
        (_rule(one, edition, links) for one in rules),
        source_html(source) if source else None,
    ]


def source_html(source: str) -> Markup:
    code = tag("pre.rl-source", Markup(highlighted(source)), tabindex="0")
    is_short = len(source) <= _SHORT_SOURCE
    shown = folded(Words("規則原文", "Rule source"), code, is_open=is_short)
    return unindexed(tag("div.rl-small", shown))


def _rule(statement: s.Statement, edition: Edition, links: Links) -> Content:
    if isinstance(statement, s.Table):
        return _table(statement, links)
    kind = "p.rl-lines.rl-small" if isinstance(statement, s.Fact | s.Record) else "p.rl-lines"
    return tag(kind, sentence(statement, edition.program, edition.graph))


def _table(rule: s.Table, links: Links) -> Content:
    program = links.program
    name = next(
        one.definition.name.label
        for one in program.definitions.values()
        if any(its.at == rule.at for its in one.tables)
    )
    has_notes = any(row.notes for row in rule.rows)
    heads = [*(phrase(one, program) for one in rule.columns), name]

    def cells(row: s.Row) -> list[Content]:
        notes = (links.provision(one, one.rpartition("note")[2]) for one in row.notes)
        return [
            *(listed(phrase(one, program) for one in cell) for cell in row.cells),
            tag("strong", row.value and phrase(row.value, program)),
            *([joined(notes, ", ")] if has_notes else []),
        ]

    lead = Words("{name}依下表（空白表示不限）：", "{name}, by this table (a blank means any):")
    if rule.when:
        lead = listed([Words("當{when} 時，", "Where {when}:"), lead], "", " ")
    return [
        tag("p.rl-lines", lead.fill(name=name, when=rule.when and phrase(rule.when, program))),
        table(heads + [Words("註", "Notes")] * has_notes, map(cells, rule.rows)),
    ]


def _aside(one: s.Reading | s.Remark, links: Links) -> Markup:
    if isinstance(one, s.Remark):
        return tag("aside.rl-aside", tag("p.rl-label", _REMARKS[one.kind]), _prose(one.words))
    title = Words("本站解釋：{it}", "Our reading: {it}").fill(it=one.name.label)
    heading = tag("p.rl-label", links.to(f"readings/#{one.name.key}", title))
    return tag("aside.rl-aside.rl-reading", heading, _prose(one.words))


def _prose(words: Words) -> Markup:
    return tag("p.rl-lines", words)


def _explanation(parts: list[s.Section]) -> Content:
    lines = [line for one in parts for line in one.lines("explanation")]
    heading = Words("說明", "Official explanation (in Chinese)")
    words = tag("div", Markup(words_html(lines)), lang="zh-Hant-TW")
    return [tag("h2", heading, id="explanation"), words] if lines else None


def _neighbours(top: str, edition: Edition, links: Links) -> Markup:
    tops = [one for one in edition.tops if not one.startswith("ch")]
    at = tops.index(top)
    before = [links.to(page_of(one), ["← ", edition.title(one)]) for one in tops[:at][-1:]]
    after = [links.to(page_of(one), [edition.title(one), " →"]) for one in tops[at + 1 :][:1]]
    return unindexed(tag("nav.rl-turn", tag("div", before), tag("div", after)))
