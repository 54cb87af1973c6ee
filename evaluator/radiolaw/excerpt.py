"""A provision with its parts, and the list of decisions, for people and for programs."""

from typing import Any

from radiolaw import provisions
from radiolaw.errors import refusal
from radiolaw.runtime.catalogue import Catalogue, ProvisionEntry
from radiolaw.runtime.document import both
from radiolaw.words import Words, suggestion

UNOFFICIAL = Words(
    "英譯為模型產製，非官方譯本。", "The English is an unofficial, model-made translation."
)
AMENDED = Words("修正", "amended")


def find(written: str, catalogue: Catalogue) -> dict[str, ProvisionEntry]:
    """A provision and its parts by id, from its id or its Chinese label."""
    wanted = provisions.identify(written)
    if wanted is None or wanted not in catalogue.provisions:
        raise refusal(
            Words(f"找不到條文「{written}」。", f'There is no provision "{written}".'),
            suggestion(wanted or written, catalogue.provisions),
        )
    return {key: one for key, one in catalogue.provisions.items() if provisions.within(key, wanted)}


def as_json(written: str, catalogue: Catalogue) -> dict[str, Any]:
    parts = find(written, catalogue)
    provision, entry = next(iter(parts.items()))
    return {
        "id": provision,
        "edition": catalogue.edition.name,
        **both("label", entry.label),
        **(both("title", entry.title) if entry.title else {}),
        **_words(list(parts.values())),
        "explanation": "\n".join(line for one in parts.values() for line in one.explanation),
        "parts": [
            {"id": key, **both("label", one.label), **_words([one]), "rules": one.rules}
            | ({"amended": "\n".join(one.amended)} if one.amended else {})
            for key, one in parts.items()
        ],
        "readings": [
            {"id": key, "cite": one.cite, **both("title", one.title), **both("text", one.text)}
            for key, one in catalogue.readings.items()
            if one.cite in parts
        ],
        **both("translation_notice", UNOFFICIAL),
        **both("edition_notice", catalogue.edition.notice),
    }


def _words(entries: list[ProvisionEntry]) -> dict[str, str]:
    zh = "\n".join(line for entry in entries for line in entry.official)
    return both("text", Words(zh, "\n".join(line for entry in entries for line in entry.english)))


def as_text(written: str, catalogue: Catalogue, lang: str) -> str:
    parts = find(written, catalogue)
    blocks = []
    for key, entry in parts.items():
        title = f"  {entry.title.say(lang)}" if entry.title else ""
        lines = [f"{entry.label.say(lang)} [{key}]{title}"]
        lines += [f"  > {line}" for line in entry.official]
        lines += [f"  > {line}" for line in entry.english if lang == "en"]
        lines += [f"  {AMENDED.say(lang)}> {line}" for line in entry.amended]
        lines += [f"    {line}" for rule in entry.rules for line in rule.splitlines()]
        blocks.append("\n".join(lines))
    explanation = [f"  > {line}" for entry in parts.values() for line in entry.explanation]
    if explanation:
        blocks.append("\n".join([Words("說明", "Official explanation").say(lang), *explanation]))
    notices = [UNOFFICIAL] if lang == "en" else []
    blocks.append("\n".join(words.say(lang) for words in [*notices, catalogue.edition.notice]))
    return "\n\n".join(blocks)


def overview(catalogue: Catalogue) -> dict[str, Any]:
    """The decisions of an edition, with the provisions and the facts that each uses."""
    return {
        "edition": catalogue.edition.name,
        "bundle": catalogue.digest,
        "decisions": [
            {
                "name": name,
                **both("title", entry.title),
                **both("question", entry.question),
                "provisions": entry.provisions,
                "facts": entry.facts,
            }
            for name, entry in catalogue.decisions.items()
        ],
    }
