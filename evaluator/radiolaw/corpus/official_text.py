"""Matches a file of official words to an enacted edition, article by article."""

import re
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import NamedTuple

from radiolaw.corpus import messages, wording
from radiolaw.corpus.editions import read_manifest
from radiolaw.corpus.law_files import read_law
from radiolaw.corpus.published_law import PublishedLaw, identity_of
from radiolaw.corpus.web_copy import ITEM, SUBITEM
from radiolaw.errors import input_error
from radiolaw.model.catalogue import Catalogue, Edition
from radiolaw.text import provisions
from radiolaw.text.localized import Localized, join
from radiolaw.text.numerals import from_chinese


class TextComparison(NamedTuple):
    """How the articles in a file stand to an edition's. Each mapping gives the file's lines.

    `missing` articles are those that a copy of a web page leaves out, which proves nothing.
    `cautions` are about the file as a whole. Unless the edition `has_digests`, only the date of
    the file was compared.
    """

    edition: str
    matching: dict[str, list[str]]
    changed: dict[str, list[str]]
    added: dict[str, list[str]]
    deleted: list[str]
    missing: list[str]
    cautions: list[Localized]
    has_digests: bool = True

    def notes(self) -> list[Localized]:
        """Sentences that name the articles which do not match. There are none if all do."""
        kinds: dict[Localized, Iterable[str]] = {
            messages.CHANGED: self.changed,
            messages.ADDED: self.added,
            messages.DELETED: self.deleted,
            messages.MISSING: self.missing,
        }
        return self.cautions + [
            what.fill(name=self.edition, articles=join(map(_named, articles)))
            for what, articles in kinds.items()
            if articles
        ]


class OfficialWords(NamedTuple):
    """Each provision's own `lines`, by id, for the articles that match. A file has no annexes."""

    lines: dict[str, list[str]]
    comparison: TextComparison


def read(path: Path, catalogue: Catalogue, folder: Path) -> OfficialWords:
    """Read a file of official words for the edition in `folder`, whose catalogue this is."""
    comparison = compare_file(path, catalogue.edition, folder)
    return OfficialWords(by_provision(comparison.matching, catalogue), comparison)


def compare_file(path: Path, edition: Edition, folder: Path) -> TextComparison:
    _require_enacted(edition, folder, str(path))
    return compare(read_law(path, identity_of(edition)), edition, folder, str(path))


def compare(law: PublishedLaw, edition: Edition, folder: Path, file: str) -> TextComparison:
    """Compare the law read from `file` with the digests in an edition's folder.

    An edition without digests takes only the text of the day that it is named after.
    """
    _require_enacted(edition, folder, file)
    known = wording.load(folder)
    if known is None:
        if law.day != edition.name:
            other = (
                [messages.OTHER_EDITION.fill(found=law.day, name=edition.name)] if law.day else []
            )
            raise input_error(*other, messages.NO_DIGESTS.fill(name=edition.name), path=file)
        return TextComparison(edition.name, law.articles, {}, {}, [], [], [], has_digests=False)
    found = TextComparison(edition.name, {}, {}, {}, [], [], [])
    for article in sorted({*known, *law.articles}, key=provisions.order):
        lines = law.articles.get(article)
        if lines is None:
            (found.missing if law.is_copy else found.deleted).append(article)
        elif article not in known:
            found.added[article] = lines
        elif same := wording.match(lines, known[article]):
            found.matching[article] = same
        elif re.fullmatch(r"\(?刪除\)?。?", wording.canonical("".join(lines))):
            found.deleted.append(article)
        else:
            found.changed[article] = lines
    if not any(law.identity) and not found.matching:
        raise input_error(messages.UNRECOGNISED.fill(name=edition.name), path=file)
    found.cautions.extend(_cautions(law, found))
    return found


def _require_enacted(edition: Edition, folder: Path, file: str) -> None:
    if read_manifest(folder).is_proposal or not (edition.link or (folder / wording.FILE).exists()):
        raise input_error(messages.NOT_ENACTED.fill(name=edition.name), path=file)


def is_day(name: str) -> bool:
    return bool(re.fullmatch(r"\d{4}-\d\d-\d\d", name))


def _cautions(law: PublishedLaw, found: TextComparison) -> Iterator[Localized]:
    if law.is_repealed:
        yield messages.REPEALED
    if is_day(law.day) and is_day(found.edition) and law.day < found.edition:
        yield messages.OLDER_TEXT.fill(found=law.day, name=found.edition)
    if law.breaks_inferred and (found.changed or found.added):
        yield messages.BREAKS_INFERRED


def _named(article: str) -> Localized:
    return messages.ARTICLE.fill(label=provisions.label(article, digits=True), id=article)


def by_provision(articles: dict[str, list[str]], catalogue: Catalogue) -> dict[str, list[str]]:
    """Share out the articles' lines among their provisions.

    A paragraph or item that the catalogue lacks stays with what precedes it, so no line is lost.
    """
    words: dict[str, list[str]] = {}
    for article, lines in articles.items():
        holder, words[article] = article, []
        for provision, line in numbered(article, lines):
            holder = provision if provision in catalogue.provisions else holder
            words.setdefault(holder, []).append(line)
    return words


def numbered(article: str, lines: list[str]) -> Iterator[tuple[str, str]]:
    """Each line of an article, with the id of the paragraph or item that it belongs to."""
    paragraph, provision = 0, f"{article}.p1"
    for line in lines:
        item = ITEM.match(line)
        if item and paragraph:
            provision = f"{article}.p{paragraph}.i{from_chinese(item[1])}"
        elif not (paragraph and SUBITEM.match(line)):
            paragraph += 1
            provision = f"{article}.p{paragraph}"
        yield provision, line
