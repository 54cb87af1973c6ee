"""Compares a file of official words with an edition, for `check --text`."""

from pathlib import Path
from typing import Any

from radiolaw.corpus import official_text, policies
from radiolaw.corpus.editions import latest, lineage, read_manifest
from radiolaw.corpus.official_text import TextComparison
from radiolaw.corpus.policies import Folder, Sources
from radiolaw.text.localized import Localized
from radiolaw.workbench import messages


def compare(path: Path, folder: Folder | None, edition: str | None) -> TextComparison:
    """Compare with the edition that is named, else the latest; for a proposal, what it amends."""
    home = policies.locate(folder, edition or latest(policies.available(folder)))
    enacted = (base for base in reversed(lineage(home)) if not read_manifest(base).is_proposal)
    home = next(enacted, home)
    return official_text.compare_file(path, Sources(home).edition(), home)


def sentences(found: TextComparison) -> list[Localized]:
    """Say how many articles match, which do not, and how to encode those."""
    if not found.has_digests:
        return [messages.TEXT_TAKEN_BY_DATE.fill(name=found.edition)]
    said = [messages.TEXT_COMPARED.fill(name=found.edition, count=len(found.matching))]
    said += found.notes()
    if differing := [*found.changed, *found.added, *found.deleted]:
        said.append(messages.TEXT_NOT_ENCODED.fill(articles=" ".join(differing)))
    return said


def as_json(found: TextComparison, lang: str) -> dict[str, Any]:
    kinds = ("matching", "changed", "added", "deleted", "missing")
    return {
        "edition": found.edition,
        "compared": found.has_digests,
        **{kind: list(getattr(found, kind)) for kind in kinds},
        "notes": [sentence.say(lang) for sentence in sentences(found)],
    }
