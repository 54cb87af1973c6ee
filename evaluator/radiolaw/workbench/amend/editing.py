"""Adds, deletes and renumbers an article, a paragraph or an item in a proposal's text.

Each function takes the text of all the proposal's rule files, by name, and returns them all.
Later paragraphs and items close up or make room, and every rule's references follow. An article
never moves another. Nothing is parsed, so a file with a slip in it can still be edited.
"""

import re
from collections.abc import Callable, Iterator, Mapping

from radiolaw.errors import input_error
from radiolaw.semantics.amendments import rank, respell
from radiolaw.semantics.rewrites import rule_text
from radiolaw.syntax import entries
from radiolaw.syntax.entries import Entry
from radiolaw.syntax.keywords import QUOTE_KINDS, SPELLINGS
from radiolaw.syntax.nodes import QuoteKind
from radiolaw.text import numerals, provisions
from radiolaw.text.localized import shortened
from radiolaw.text.provisions import ProvisionId, label_in_digits
from radiolaw.workbench.amend import articles, messages

Texts = Mapping[str, str]
_Numbering = Callable[[ProvisionId], ProvisionId]
_Block = tuple[ProvisionId | None, list[str]]
"""A provision and its lines; None for the top of a file, or a decision."""

_USE_OLD_NUMBERS = ("rewrite", "was", "delete", "renumber")
_ONLY_ABOUT_PROVISIONS = ("apply", "apply_likewise", "exempt", "set_aside")
_GONE = ProvisionId("preface.p999")
"""Stands for a deleted provision in a rule, until it is cut out."""
_GONE_WRITTEN = f"(?:{re.escape(_GONE)}|{articles.number(_GONE)})"
_ITEM_NUMBER = re.compile(rf"^{numerals.NUMERAL}(?=、)|(?<=^[（(]){numerals.NUMERAL}")
_QUOTED_LINE = re.compile(r"(\w*)[>＞] ?(.*)")
_ITEM_MARKS = {"i": "{}、", "sub": "（{}）"}


def identify(written: str) -> ProvisionId | None:
    """Read a provision's id or label, or an article's bare number, such as 12, 12-1 or 12之1."""
    return provisions.identify(written) or provisions.identify(f"第{written.replace('之', '-')}條")


def headings(texts: Texts) -> dict[ProvisionId, str]:
    """Return the file of each provision that has a heading."""
    return {key: file for file, text in texts.items() for key, _ in _blocks(text) if key}


def add(texts: Texts, provision: str) -> dict[str, str]:
    """Add a part with this number, with placeholders for its words and its rule."""
    new, known = _numbered(provision), headings(texts)
    _require_room(new, set(known))
    if new == provisions.top(new):
        return add_article(texts, new)
    words = _item_mark(new).format(_item_number(new)) + messages.WORDS_TO_COME.zh
    block = [articles.number(new), *articles.quoted("amended", [words]), *articles.placeholder()]
    file = next(file for key, file in known.items() if provisions.within(key, _parent(new)))
    edited = _renumbered(texts, lambda key: _shifted(key, new, +1))
    return edited | {file: _joined([*_blocks(edited[file]), (new, block)], texts[file])}


def add_article(texts: Texts, article: ProvisionId) -> dict[str, str]:
    """Add a new article or annex, in a file named after it."""
    file, lines = f"{article}.rules", [articles.number(article)]
    lines += ["", articles.number(f"{article}.p1")] if provisions.is_article(article) else []
    lines += [*articles.quoted("amended", [messages.WORDS_TO_COME.zh]), *articles.placeholder()]
    before = texts.get(file) or "\n".join(articles.opening(article))
    return {**texts, file: _joined(_blocks("\n".join([before, *lines])), before)}


def delete(texts: Texts, provision: str) -> dict[str, str]:
    """Delete a part, and take it out of the rules that apply or exempt it."""
    old = _existing(provision, texts)

    def numbering(key: ProvisionId) -> ProvisionId:
        return _GONE if provisions.within(key, old) else _shifted(key, old, -1)

    return _renumbered(texts, numbering, deleted=old)


def renumber(texts: Texts, provision: str, to: str) -> dict[str, str]:
    """Move a part, so that it ends up with the number `to`."""
    old, new = _existing(provision, texts), _numbered(to)
    if old.count(".") != new.count("."):
        raise input_error(
            messages.OTHER_KIND.fill(old=label_in_digits(old), new=label_in_digits(new))
        )
    others = (key for key in headings(texts) if not provisions.within(key, old))
    _require_room(new, {_shifted(key, old, -1) for key in others})

    def numbering(key: ProvisionId) -> ProvisionId:
        if provisions.within(key, old):
            return ProvisionId(new + key[len(old) :])
        return _shifted(_shifted(key, old, -1), new, +1)

    return _renumbered(texts, numbering)


def reword(texts: Texts, provision: str, kind: QuoteKind, words: str) -> dict[str, str]:
    """Replace a part's quoted lines of one kind, such as its amended words, or remove them.

    The first lines of their kind go below the part's other quoted lines, above its rules.
    """
    key = identify(provision)
    if not key or not (file := headings(texts).get(key)):
        raise input_error(messages.NOT_THERE.fill(name=shortened(provision)))
    blocks = _blocks(texts[file])
    lines = next(lines for heading, lines in blocks if heading == key)
    kept: list[str] = []
    place, below_quotes, in_rules = None, 0, False
    for entry in entries.split("\n".join(lines)):
        quoted = _QUOTED_LINE.fullmatch(entry.lines[0]) if entry.is_quote else None
        is_replaced = quoted and QUOTE_KINDS.get(quoted[1]) == kind
        if is_replaced and place is None:
            place = len(kept)
        kept += entry.lines[1:] if is_replaced else entry.lines
        if entry.is_quote or provisions.identify(_first_word(entry)) or _keyword(entry) == "was":
            below_quotes = below_quotes if in_rules else len("\n".join(kept).rstrip().split("\n"))
        elif _keyword(entry):
            in_rules = True
    place = below_quotes if place is None else place
    new = articles.quoted(kind, [line.strip() for line in words.splitlines() if line.strip()])
    lines[:] = [*kept[:place], *new, *kept[place:]]
    return {**texts, file: _joined(blocks, texts[file])}


# Numbers


def _numbered(written: str) -> ProvisionId:
    found = identify(written)
    if not found or not provisions.is_article(found):
        raise input_error(messages.NOT_A_NUMBER.fill(name=shortened(written)))
    return found


def _existing(written: str, texts: Texts) -> ProvisionId:
    found = _numbered(written)
    if not any(provisions.within(key, found) for key in headings(texts)):
        raise input_error(messages.NOT_THERE.fill(name=label_in_digits(found)))
    return found


def _parent(provision: str) -> str:
    return provision.rpartition(".")[0]


def _stem_and_number(provision: str) -> tuple[str, int]:
    stem = provision.rstrip("0123456789")
    return stem, int(provision[len(stem) :])


def _item_mark(provision: str) -> str:
    """Return the form of the number that opens an item or a sub-item. Other parts have none."""
    return _ITEM_MARKS.get(_stem_and_number(provision)[0].rpartition(".")[2], "")


def _item_number(item: str) -> str:
    return numerals.to_chinese(_stem_and_number(item)[1])


def _require_room(new: ProvisionId, known: set[ProvisionId]) -> None:
    """Raise `InputError` unless a part can take the number `new` among those `known`."""
    there = {outer for key in known for outer in provisions.ancestry(key)}
    stem, number = _stem_and_number(new)
    if not _parent(new):
        if new in there:
            raise input_error(messages.TAKEN.fill(name=label_in_digits(new)))
    elif _parent(new) not in there:
        raise input_error(messages.NOT_THERE.fill(name=label_in_digits(_parent(new))))
    elif number > 1 and f"{stem}{number - 1}" not in there:
        raise input_error(messages.LEAVES_A_GAP.fill(name=label_in_digits(new)))


def _shifted(key: ProvisionId, first: ProvisionId, step: int) -> ProvisionId:
    """Return a provision's id once the part `first`, and those after it, have moved by `step`."""
    stem, start = _stem_and_number(first)
    found = re.fullmatch(rf"{re.escape(stem)}(\d+)(.*)", key) if _parent(first) else None
    if not found or int(found[1]) < start:
        return key
    return ProvisionId(f"{stem}{int(found[1]) + step}{found[2]}")


# Text


def _first_word(entry: Entry) -> str:
    return re.split(r'[\s「"#]', entry.folded())[0]


def _keyword(entry: Entry) -> str:
    word = _first_word(entry)
    return SPELLINGS[word].en if word in SPELLINGS else ""


def _blocks(text: str) -> list[_Block]:
    """Cut a file at its headings. A comment just above a heading goes with it."""
    blocks: list[_Block] = [(None, [])]
    for entry in entries.split(text):
        key = None if entry.is_quote else provisions.identify(_first_word(entry))
        if key or _keyword(entry) == "decision":
            above, start = blocks[-1][1], len(blocks[-1][1])
            while start and above[start - 1].startswith("#"):
                start -= 1
            blocks.append((key, above[start:]))
            del above[start:]
        blocks[-1][1].extend(entry.lines)
    return blocks


def _joined(blocks: list[_Block], original: str) -> str:
    """Join blocks with the `original`'s line ends, and with the articles' parts in order."""
    slots = [n for n, (key, _) in enumerate(blocks) if key and provisions.is_article(key)]
    in_order = sorted((blocks[n] for n in slots), key=lambda block: rank(block[0] or ""))
    placed = dict(enumerate(blocks)) | dict(zip(slots, in_order, strict=True))
    text = "\n\n".join(filter(None, ("\n".join(it).strip("\n") for _, it in placed.values())))
    return (text + "\n").replace("\n", "\r\n" if "\r\n" in original else "\n")


def _renumbered(texts: Texts, numbering: _Numbering, deleted: str = "") -> dict[str, str]:
    """Give every heading and reference its new number. A file with none is left as it is."""
    edited = dict(texts)
    for file, text in texts.items():
        before = _blocks(text)
        after: list[_Block] = []
        for key, lines in before:
            new = key and numbering(key)
            if new != _GONE:
                lines = list(_references(lines, numbering, file, deleted))
                moved = key and new and new != key and _item_mark(new)
                after.append((new, _item_words(lines, new) if new and moved else lines))
        if after != before:
            edited[file] = _joined(after, text)
    return edited


def _references(lines: list[str], numbering: _Numbering, file: str, deleted: str) -> Iterator[str]:
    for entry in entries.split("\n".join(lines)) if lines else ():
        text = "\n".join(entry.lines)
        if entry.is_quote or _keyword(entry) in _USE_OLD_NUMBERS:
            yield from entry.lines
            continue
        text = re.sub(rf"(?m)(?<=\S)\s*[,，、]\s*{_GONE_WRITTEN}", "", respell(text, numbering))
        text = re.sub(rf"{_GONE_WRITTEN}\s*[,，、]\s*", "", text)
        if not re.search(_GONE_WRITTEN, re.sub("[#＃].*", "", text)):
            yield from re.sub(_GONE_WRITTEN, articles.number(deleted or _GONE), text).split("\n")
        elif _keyword(entry) not in _ONLY_ABOUT_PROVISIONS or not re.match(
            rf"\w+\s+{_GONE_WRITTEN}", text
        ):
            what = messages.STILL_CITED.fill(name=label_in_digits(deleted))
            raise input_error(what, path=f"{file} ({shortened(entry.lines[0].strip())})")
        else:  # the rule goes, and the comments on what follows it stay
            yield from text[len(rule_text(text)) :].split("\n")[1:]


def _item_words(lines: list[str], item: str) -> list[str]:
    """Put an item's new number at the start of its amended words, and of their English."""
    quotes: dict[str, dict[int, str]] = {}
    for n, line in enumerate(lines):
        found = _QUOTED_LINE.fullmatch(line)
        if found and found[1] in QUOTE_KINDS:
            quotes.setdefault(QUOTE_KINDS[found[1]], {})[n] = found[2]
    lines = list(lines)
    for n in list(quotes.get("english", ()))[:1]:
        lines[n] = re.sub(r"(?<=> \()\d+(?=\))", str(_stem_and_number(item)[1]), lines[n], count=1)
    words = quotes.get("amended") or quotes.get("official") or {0: ""}
    (n, first), *rest = words.items()
    if (renumbered := _ITEM_NUMBER.sub(_item_number(item), first)) == first:
        return lines
    amended = articles.quoted("amended", [renumbered, *(line for _, line in rest)])
    if "amended" not in quotes:
        lines[max(words) + 1 : max(words) + 1] = amended
    elif [renumbered] == list(quotes.get("official", {}).values()) and not rest:
        del lines[n]  # it is back where it was
    else:
        lines[n] = amended[0]
    return lines
