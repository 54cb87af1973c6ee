"""Reads a law from text that was copied from its page in the Ministry of Justice's database."""

import re
from typing import NamedTuple

from radiolaw.corpus import messages
from radiolaw.corpus.published_law import LawIdentity, PublishedLaw, bare_name, code_in
from radiolaw.errors import input_error
from radiolaw.text import provisions
from radiolaw.text.folding import INVISIBLE, folded
from radiolaw.text.numerals import NUMERAL, from_chinese

ITEM = re.compile(rf"({NUMERAL})[、､]")
SUBITEM = re.compile(rf"[（(]({NUMERAL}|\d+)[）)]|\d+[.、]")

_HEADING = r"(?:本條文有附件\s*)?(第\s*{0}\s*(?:[-－]\s*{0}\s*條|條(?:\s*之\s*{0})?))(?:\s+(.*))?"
_HEADINGS = [re.compile(_HEADING.format(number)) for number in (r"\d+", NUMERAL)]
_CHAPTER = re.compile(rf"第(\s*)(?:{NUMERAL}|\d+)\s*[編章節款目](\s?)[^。，；：]*")
_PARAGRAPH_NUMBER = re.compile(r"(\d{1,2})(?:\s+(?=[一-鿿])(.*))?")
_SENTENCE_END = re.compile(r"(?:[。｡：︰:；;][）)」]?|^[（(]\s*刪\s*除\s*[）)])$")
_GLUED_ITEM = re.compile(rf"(?<=[。：])\s+(?={ITEM.pattern})")
_FURNITURE = re.compile(
    r"本條文有附件|.*\.(?:pdf|docx?|od[ts]|xlsx?|jpg)|https?://\S+(?:\s+\d+/\d+)?"
    r"|第\s*\d+\s*頁.{0,12}|(?:列印時間|資料來源)\s*[：:].*|.*-全國法規資料庫",
    re.IGNORECASE,
)
_FOOTER = re.compile(r"[:：]{3}|(?:最新訊息|回上方|回上一頁)(?:\s|$)|本網站|瀏覽人次|法規整編資料")
_NAME = re.compile(r"^(?:法規)?名\s*稱\s*[：:]\s*(.+?)(?:\s*(?:EN|ＥＮ|英))?$", re.MULTILINE)
_DAY = re.compile(r"(?:修正|發布|公布)日期?:(?:中華)?民國(\d{1,3})年(\d\d?)月(\d\d?)日")
_REPUBLIC_YEAR_ZERO = 1911


class _CopiedLine(NamedTuple):
    """A line of the copy, less the number of the paragraph that it opens, if it `is_numbered`."""

    text: str
    is_numbered: bool


def parse(text: str, name: str) -> PublishedLaw:
    """Parse a copy of the whole page, or of some articles. `name` is that of the expected law."""
    visible = text.translate(dict.fromkeys(map(ord, INVISIBLE)))
    lines = list(filter(None, map(str.strip, visible.splitlines())))
    # Articles cite each other in Chinese numerals, so those head an article only if digits do not.
    heading = next((form for form in _HEADINGS if any(map(form.fullmatch, lines))), None)
    if heading is None or lines[0].startswith("<"):
        raise input_error(messages.NO_ARTICLES)
    first = next(at for at, line in enumerate(lines) if heading.fullmatch(line))
    bodies = {key: _numbered(body) for key, body in _bodies(lines[first:], heading).items() if body}
    if not any(bodies.values()):
        raise input_error(messages.NO_ARTICLES)
    has_numbers = any(line.is_numbered for body in bodies.values() for line in body)
    articles = {key: _unwrapped(body, has_numbers) for key, body in bodies.items() if body}
    was_wrapped = any(len(articles[key]) < len(bodies[key]) for key in articles)
    header = "\n".join(lines[:first])
    return PublishedLaw(
        _identity(header, name),
        _day(header),
        articles,
        is_repealed="廢止日期" in header,
        is_copy=True,
        breaks_inferred=was_wrapped and not has_numbers,
    )


def _identity(header: str, name: str) -> LawIdentity:
    if given := _NAME.search(header):
        is_wrapped = folded(name).startswith(folded(given[1])) and folded(name) in folded(header)
        found = name if is_wrapped else bare_name(given[1])
    else:
        titles = (bare_name(line.removesuffix("-全國法規資料庫")) for line in header.splitlines())
        found = name if folded(name) in map(folded, titles) else ""
    return LawIdentity("" if found else code_in(header), found)


def _day(header: str) -> str:
    days = (tuple(map(int, found)) for found in _DAY.findall(folded(header)))
    year, month, day = max(days, default=(0, 0, 0))
    return f"{year + _REPUBLIC_YEAR_ZERO}-{month:02}-{day:02}" if year else ""


def _ends_sentence(line: str) -> bool:
    return bool(_SENTENCE_END.search(line))


def _bodies(lines: list[str], heading: re.Pattern[str]) -> dict[str, list[str]]:
    """The lines under each article's heading, without chapter headings and the page's furniture."""
    bodies: dict[str, list[str]] = {}
    body: list[str] = []
    for line, following in zip(lines, [*lines[1:], ""], strict=True):
        is_between_sentences = not body or _ends_sentence("".join(body[-2:]))
        found = heading.fullmatch(line)
        article = provisions.identify(found[1]) if found else None
        if found and article and (is_between_sentences or not (found[2] or article in bodies)):
            if article in bodies:
                raise input_error(messages.ARTICLE_TWICE.fill(article=provisions.label(article)))
            body = bodies[article] = [found[2]] if found[2] else []
        elif is_between_sentences and (
            _FOOTER.match(line) or _is_chapter(line, following, heading)
        ):
            body = []  # belongs to no article
        elif not _FURNITURE.fullmatch(line):
            body.append(line)
    last = next(reversed(bodies.values()), [])
    del last[_end_of_law(last) :]
    return bodies


def _end_of_law(lines: list[str]) -> int:
    """Count the last article's own lines: those up to its last full stop before any menu.

    A menu's line has no punctuation, and is too short to be the start of a wrapped sentence.
    """
    end = longest = 0
    for at, line in enumerate(lines):
        is_menu = line.isalpha() and len(line) < longest / 2
        if end and at == end and is_menu:
            break
        longest = max(longest, len(line))
        if _ends_sentence("".join(lines[at - 1 : at]) + line) and line[-1] not in ":：":
            end = at + 1
    return end or len(lines)


def _is_chapter(line: str, following: str, heading: re.Pattern[str]) -> bool:
    """Tell a chapter's or section's heading from a wrapped sentence that begins by citing one."""
    found = _CHAPTER.fullmatch(line)
    if not found:
        return False
    return any(found.groups()) or bool(
        heading.fullmatch(following) or _CHAPTER.fullmatch(following)
    )


def _numbered(body: list[str]) -> list[_CopiedLine]:
    """Take the paragraph numbers out of an article's lines."""
    lines: list[_CopiedLine] = []
    count, is_numbered = 0, False
    for text in body:
        number = _PARAGRAPH_NUMBER.fullmatch(text)
        may_open = not lines or _ends_sentence(lines[-1].text) or (count and text.isdigit())
        if number and may_open and int(number[1]) == count + 1:
            count, is_numbered, text = count + 1, True, number[2] or ""
        for piece in filter(None, _GLUED_ITEM.sub("\n", text).split("\n")):
            lines.append(_CopiedLine(piece, is_numbered))
            is_numbered = False
    return lines


def _unwrapped(body: list[_CopiedLine], has_numbers: bool) -> list[str]:
    """Join wrapped lines, so that each is one paragraph, item or sub-item."""
    lines: list[str] = []
    last_item = 0
    for text, is_numbered in body:
        item = ITEM.match(text)
        number = from_chinese(item[1]) if item else 0
        if not lines or is_numbered:
            is_new = True
        elif _ends_sentence(lines[-1]):
            is_paragraph = not (has_numbers or text.startswith("但") or lines[-1][-1] in "：︰；:;")
            is_new = bool(item or SUBITEM.match(text)) or is_paragraph
        else:
            is_new = bool(last_item) and number == last_item + 1
        if is_new:
            lines.append(text)
            last_item = last_item if SUBITEM.match(text) else number
        else:
            lines[-1] += text
    return lines
