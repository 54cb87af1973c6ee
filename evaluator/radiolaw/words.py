"""Text that exists in both languages."""

import unicodedata
from collections.abc import Iterable
from typing import NamedTuple

LANGUAGES = ("zh", "en")


class Words(NamedTuple):
    zh: str
    en: str

    def say(self, lang: str) -> str:
        return self.zh if lang == "zh" else self.en

    def fill(self, **parts: object) -> "Words":
        """Fill `{name}` places; a part that is itself `Words` goes in by language."""

        def filled(lang: str) -> str:
            said = {k: v.say(lang) if isinstance(v, Words) else v for k, v in parts.items()}
            return self.say(lang).format(**said)

        return Words(filled("zh"), filled("en"))


def same(text: str) -> Words:
    return tuple.__new__(Words, (text, text))  # skips a NamedTuple's own, slower, constructor


def listed(items: Iterable[Words], zh: str = "、", en: str = ", ") -> Words:
    parts = list(items)
    return Words(zh.join(part.zh for part in parts), en.join(part.en for part in parts))


def width(text: str) -> int:
    """The columns that text takes on a terminal."""
    return sum(2 if unicodedata.east_asian_width(char) in "WF" else 1 for char in text)


def nearest(name: str, known: Iterable[str], cutoff: float = 0.6) -> str | None:
    import difflib

    by_folded = {one.casefold(): one for one in known}
    found = difflib.get_close_matches(name[:100].casefold(), by_folded, n=1, cutoff=cutoff)
    return by_folded[found[0]] if found else None


def suggestion(name: str, known: Iterable[str]) -> Words:
    """A "did you mean" sentence, or empty words when nothing is near."""
    near = nearest(name, known)
    return Words(f"是否應為「{near}」？", f'Did you mean "{near}"?') if near else same("")
