"""Reads the official words that `--text` supplies, and matches each file to the site's editions."""

from collections.abc import Callable, Iterable
from pathlib import Path

from radiolaw.bundle import Bundle, load
from radiolaw.corpus import official_text
from radiolaw.corpus.editions import successors
from radiolaw.corpus.law_files import read_law
from radiolaw.corpus.official_text import TextComparison
from radiolaw.corpus.policies import Sources
from radiolaw.corpus.published_law import identity_of
from radiolaw.errors import InputError, RuleError

OfficialText = tuple[str, dict[str, list[str]]]
"""An edition's name, and the lines of each of its provisions."""


def read_texts(
    paths: Iterable[Path],
    bundle: Bundle,
    report: Callable[[Path, TextComparison], None] = lambda path, comparison: None,
) -> list[OfficialText]:
    """Give the bundle's edition, and each later one, the articles of these files that match it.

    `report` is told how each file compares with the edition that it is nearest to.
    """
    articles: dict[Path, dict[str, list[str]]] = {}
    for path in paths:
        comparisons = _compare(path, [bundle.folder, *successors(bundle.folder)])
        report(path, max(reversed(comparisons.values()), key=lambda found: len(found.matching)))
        for folder, comparison in comparisons.items():
            articles.setdefault(folder, {}).update(comparison.matching)
    texts = []
    for folder, matching in articles.items():
        try:
            edition = (
                bundle if folder == bundle.folder else load(folder.parent, edition=folder.name)
            )
        except RuleError:  # the site's history stops here, and says so
            continue
        texts.append((edition.edition, official_text.by_provision(matching, edition.catalogue)))
    return texts


def _compare(path: Path, folders: list[Path]) -> dict[Path, TextComparison]:
    """Compare a file with each edition that can take it. If none can, the last says why."""
    editions = {folder: Sources(folder).edition() for folder in folders}
    law = read_law(path, identity_of(editions[folders[-1]]))
    found = {}
    for folder, edition in editions.items():
        try:
            found[folder] = official_text.compare(law, edition, folder, str(path))
        except InputError:
            if not found and folder == folders[-1]:
                raise
    return found
