"""A provision with its parts, and the list of decisions, for people and for programs."""

from collections.abc import Mapping
from typing import Any, NamedTuple

from radiolaw.errors import input_error, suggestion
from radiolaw.model.catalogue import Catalogue, Edition, ProvisionEntry
from radiolaw.render import messages
from radiolaw.render.authorship import translation_notice
from radiolaw.render.result_json import bilingual
from radiolaw.text import provisions
from radiolaw.text.localized import Localized, join, shortened, untranslated

Official = Mapping[str, list[str]]
"""An enacted text's lines by provision, as in `OfficialWords.lines`."""


class _Quoted(NamedTuple):
    """A provision's own lines. Those whose `kind` is not "official" begin by saying so."""

    kind: str
    zh: list[str]
    en: list[str]


def find(written: str, catalogue: Catalogue) -> dict[str, ProvisionEntry]:
    """Find a provision and its parts, given its id or its Chinese label."""
    wanted = provisions.identify(written)
    if wanted is None or wanted not in catalogue.provisions:
        raise input_error(
            messages.NO_SUCH_PROVISION.fill(name=shortened(written)),
            suggestion(wanted or written, catalogue.provisions),
        )
    return {
        key: entry for key, entry in catalogue.provisions.items() if provisions.within(key, wanted)
    }


def _wording_label(kind: str, edition: Edition) -> Localized:
    """Say whose words follow. Borrowed ones are a draft's unless the first edition was in force."""
    first = edition.lineage[0]
    if kind == "draft" and first.in_force:
        return messages.EARLIER_WORDS.fill(name=first.name)
    return messages.WORDING_LABELS[kind]


def _quoted(provision: str, catalogue: Catalogue, official: Official | None) -> _Quoted:
    def marked(kind: str, lines: list[str], lang: str) -> list[str]:
        return [
            _wording_label(kind, catalogue.edition).say(lang) + line for line in lines[:1]
        ] + lines[1:]

    entry = catalogue.provisions[provision]
    kind = "draft" if entry.is_borrowed else "summary" if entry.summary else "official"
    english = marked(kind, entry.english, "en")
    if official and provision in official:
        return _Quoted("official", official[provision], english)
    return _Quoted(kind, marked(kind, entry.summary or entry.official, "zh"), english)


def official_link(provision: str, edition: Edition) -> str | None:
    """Return its article's address in the Ministry's database. An annex has none."""
    top, link = provisions.top(provision), edition.link
    return link.replace("{article}", top[3:]) if link and provisions.is_article(top) else None


def as_json(written: str, catalogue: Catalogue, official: Official | None = None) -> dict[str, Any]:
    """Return a provision and its parts as JSON data."""
    parts = find(written, catalogue)
    provision, entry = next(iter(parts.items()))
    quoted = {key: _quoted(key, catalogue, official) for key in parts}
    return {
        "id": provision,
        "edition": catalogue.edition.name,
        **bilingual("label", entry.label),
        **(bilingual("title", entry.title) if entry.title else {}),
        **_words(list(quoted.values())),
        "link": official_link(provision, catalogue.edition),
        "explanation": "\n".join(line for part in parts.values() for line in part.explanation),
        "parts": [
            {
                "id": key,
                **bilingual("label", part.label),
                **_words([quoted[key]]),
                "wording": quoted[key].kind,
                "changed_in": part.changed_in,
                "changed_later": part.changed_later,
                "rules": part.rules,
            }
            | ({"amended": "\n".join(part.amended)} if part.amended else {})
            for key, part in parts.items()
        ],
        "readings": [
            {
                "id": key,
                "cite": reading.cite,
                **bilingual("title", reading.title),
                **bilingual("text", reading.text),
            }
            for key, reading in catalogue.readings.items()
            if reading.cite in parts
        ],
        **bilingual("translation_notice", translation_notice(catalogue.edition)),
        **bilingual("edition_notice", catalogue.edition.notice),
    }


def _words(quoted: list[_Quoted]) -> dict[str, str]:
    zh = "\n".join(line for part in quoted for line in part.zh)
    return bilingual("text", Localized(zh, "\n".join(line for part in quoted for line in part.en)))


def _history(provision: str, entry: ProvisionEntry) -> list[Localized]:
    """Say which editions reworded a provision. An annex's summary is a caveat, not a rewording."""
    reworded = entry.changed_in and not provisions.is_annex(provision)
    found = [messages.REWORDED_IN.fill(edition=entry.changed_in)] if reworded else []
    if entry.changed_later:
        found.append(
            messages.LATER_CHANGED_BY.fill(editions=join(map(untranslated, entry.changed_later)))
        )
    return found


def as_text(written: str, catalogue: Catalogue, lang: str, official: Official | None = None) -> str:
    """Return a provision and its parts as text in one language."""
    parts = find(written, catalogue)
    blocks = []
    for key, entry in parts.items():
        title = f"  {entry.title.say(lang)}" if entry.title else ""
        quoted = _quoted(key, catalogue, official)
        lines = [f"{entry.label.say(lang)} [{key}]{title}"]
        lines += [f"  > {line}" for line in quoted.zh]
        lines += [f"  > {line}" for line in quoted.en if lang == "en"]
        lines += [f"  {messages.AMENDED.say(lang)}> {line}" for line in entry.amended]
        lines += [f"  {words.say(lang)}" for words in _history(key, entry)]
        lines += [f"    {line}" for rule in entry.rules for line in rule.splitlines()]
        blocks.append("\n".join(lines))
    explanation = [f"  > {line}" for entry in parts.values() for line in entry.explanation]
    if explanation:
        blocks.append("\n".join([messages.EXPLANATION.say(lang), *explanation]))
    link = official_link(next(iter(parts)), catalogue.edition)
    notices = [messages.OFFICIAL_LINK.fill(link=link)] if link else []
    notices += [translation_notice(catalogue.edition)] if lang == "en" else []
    blocks.append("\n".join(words.say(lang) for words in [*notices, catalogue.edition.notice]))
    return "\n\n".join(blocks)


def overview(catalogue: Catalogue) -> dict[str, Any]:
    """List the decisions of an edition, with the provisions and the facts that each uses."""
    return {
        "edition": catalogue.edition.name,
        "bundle": catalogue.digest,
        "decisions": [
            {
                "name": name,
                **bilingual("title", entry.title),
                **bilingual("question", entry.question),
                "provisions": entry.provisions,
                "facts": entry.facts,
            }
            for name, entry in catalogue.decisions.items()
        ],
    }
