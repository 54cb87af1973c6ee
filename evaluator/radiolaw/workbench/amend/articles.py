"""Writes out an article, an annex or a decision as it now stands, as the text of a rule file."""

from collections.abc import Iterator, Mapping

from radiolaw.corpus import official_text, wording
from radiolaw.corpus.official_text import TextComparison
from radiolaw.semantics.amendments import Amendment, rank, respell
from radiolaw.semantics.program import Program
from radiolaw.semantics.rewrites import rule_text
from radiolaw.syntax import entries
from radiolaw.syntax import nodes as s
from radiolaw.syntax.keywords import KEYWORDS, QUOTES
from radiolaw.text import provisions
from radiolaw.text.localized import Localized
from radiolaw.workbench.amend import messages

Words = Mapping[str, list[str]]
"""Official lines, by provision."""


def number(provision: str) -> str:
    """Return a provision as a rule file writes it."""
    return provisions.label(provision, digits=True).zh


def comment(words: Localized) -> list[str]:
    return [f"# {line}" for text in words for line in text.splitlines()]


def quoted(kind: s.QuoteKind, lines: list[str]) -> list[str]:
    return [f"{QUOTES[kind].zh}> {line}".rstrip() for line in lines]


def opening(article: str) -> list[str]:
    """Return the first lines of a file that holds the whole of an article."""
    return [*comment(messages.ARTICLE_GUIDE), f"{KEYWORDS['_REWRITE'].zh} {number(article)}"]


def placeholder() -> list[str]:
    """Return the lines that stand for a new part's rule until there is one."""
    words = messages.NOT_DRAFTED
    statement = f'{KEYWORDS["INOPERATIVE"].zh} 「{words.zh}」 "{words.en}"'
    return [f"# {' '.join(messages.RULE_GUIDE)}", statement]


def article_text(article: str, base: Program, plan: Amendment, text: TextComparison | None) -> str:
    """Write out an article or annex of `base`. Its rules name provisions as `plan` numbers them.

    Where `text` has the article, its words are used, and a part that only it has gets no rule.
    """
    parts = {part.id: part for part in base.parts(article) if part.id}
    head, words, is_newer = opening(article), dict[str, list[str]](), False
    if text and (lines := (text.matching | text.changed | text.added).get(article)):
        is_newer = article not in text.matching
        holder = article
        for provision, line in official_text.numbered(article, lines):
            holder = provision if is_newer or provision in parts else holder
            words.setdefault(holder, []).append(line)
    if text and article in text.deleted:
        head += comment(messages.NOT_IN_NEW_WORDS)
    elif is_newer and parts:
        head += comment(messages.NEW_WORDS_GUIDE)
    blocks = [head]
    for key in sorted({article, *parts, *words}, key=rank) if words else parts:
        if part := parts.get(provisions.ProvisionId(key)):
            blocks.append([*_part(part, words, is_newer), *_rules(part, plan)])
        else:
            blocks.append([number(key), *quoted("official", words.get(key, []))])
    return "\n\n".join(map("\n".join, blocks)) + "\n"


def decision_text(decision: s.Section, file_text: str, plan: Amendment) -> str:
    """Write out a decision, whose heading is in `file_text`."""
    heading = [entry for entry in entries.split(file_text) if entry.line <= decision.at.line][-1]
    return "\n".join([rule_text("\n".join(heading.lines)), *_rules(decision, plan)]) + "\n"


def _part(part: s.Section, words: Words, is_newer: bool) -> Iterator[str]:
    """Yield a part's heading and its present words."""
    key, title = part.id or "", part.title
    english = f' "{title.en}"' if title and title.en not in ("", title.zh) else ""
    yield number(key) + (f" 「{title.zh}」{english}" if title else "")
    yield f"{KEYWORDS['_WAS'].zh} {number(key)}"
    own = part.lines("amended") or part.lines("official")
    summary = [] if part.lines("amended") else part.lines("summary")
    translation = part.lines("english")
    if key in words:
        same = wording.canonical("".join(own)) == wording.canonical("".join(words[key]))
        if summary and not is_newer:
            translation[:1] = [messages.OF_A_SUMMARY + line for line in translation[:1]]
        elif is_newer and not same:
            translation = []
        own, summary = words[key], []
    elif words and key != provisions.top(key) and is_newer:
        yield from comment(messages.NOT_IN_NEW_WORDS)
    elif words and key == provisions.top(key):
        own, summary, translation = [], [], []  # its paragraphs have all the words
    yield from quoted("official", own)
    yield from quoted("summary", summary)
    yield from quoted("english", translation)


def _rules(section: s.Section, plan: Amendment) -> Iterator[str]:
    """Yield a section's rules as written. Aliases add up, so they are inherited, not copied."""
    for statement, source in zip(section.statements, section.source, strict=True):
        if not isinstance(statement, s.Alias):
            # A comment after a blank line is about the next heading of the file that it was in.
            rule = rule_text(source)
            yield respell(rule, plan.new_id) + source[len(rule) :].partition("\n\n")[0]
