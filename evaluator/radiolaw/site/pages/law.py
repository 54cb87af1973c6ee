"""The page of an article or an annex: its words, and beside each part its rules."""

import itertools

from radiolaw.site.annex import parse_lines
from radiolaw.site.edition import SiteEdition
from radiolaw.site.links import page_of
from radiolaw.site.pages import Page
from radiolaw.site.pages.case_pages import DecidedCase, cases_citing
from radiolaw.site.pages.editor import editor_link
from radiolaw.site.pages.history import history
from radiolaw.site.pages.rules import Passage
from radiolaw.text import provisions
from radiolaw.text.provisions import ProvisionId


def law_page(top: ProvisionId, edition: SiteEdition, cases: list[DecidedCase]) -> Page:
    url, parts, at = page_of(top), edition.program.parts(top), edition.tops.index(top)
    decisions = edition.catalogue.decisions
    passages = [
        Passage(part.id or top, edition.own, edition, url)
        for part in parts
        if part.id != top or part.lines("official") or part.changed_in or part.statements
    ]
    # Rules that stand under the heading alone come last, so that the page opens with the law.
    has_words = any(part.lines("official") or part.changed_in for part in parts if part.id == top)
    general = (
        passages[0] if len(passages) > 1 and passages[0].cite == top and not has_words else None
    )
    table = _first_table(passages) if provisions.is_annex(top) else []
    at_table = passages.index(table[0]) if table else 0
    rest = [passage for passage in passages if passage not in (*table, general)]
    passed = [passage.cite for passage in passages[:at_table] if passage.cite != top]
    return Page(
        url,
        edition.title(top),
        "law.html",
        *(provisions.label(top, digits=True).zh, top),
        top=top,
        editor=editor_link(url, edition),
        cites=[part.id for part in parts],
        passages=[*table, *rest, general] if general else [*table, *rest],
        general=general,
        table_heading=table[0] if len(table) > 1 and provisions.is_table(table[0].cite) else None,
        before_table=passed,
        users=[name for name in decisions if top in decisions[name].provisions],
        explanation=parse_lines([line for part in parts for line in part.lines("explanation")]),
        history=history(url, edition),
        cases=cases_citing(top, cases),
        before=edition.tops[:at][-1:],
        after=edition.tops[at + 1 :][:1],
    )


def _first_table(passages: list[Passage]) -> list[Passage]:
    """The parts that make up an annex's first table, with which its page leads."""
    runs = itertools.groupby(passages, lambda passage: provisions.is_tabular(passage.cite))
    return next((list(run) for is_table, run in runs if is_table), [])
