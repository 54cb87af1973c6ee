"""Text that exists in both languages."""

import unicodedata
from collections.abc import Iterable
from typing import Literal, NamedTuple

Language = Literal["zh", "en"]
LANGUAGES: tuple[Language, ...] = ("zh", "en")
Words = tuple[str, str]
"""Chinese and English as a plain pair, which is quicker to make than a `Localized`."""
_new = tuple.__new__  # skips the slower constructor of a NamedTuple


class Localized(NamedTuple):
    zh: str
    en: str

    def say(self, lang: str) -> str:
        return self.zh if lang == "zh" else self.en

    def both(self) -> str:
        """Write it in both languages, or once if it has no English of its own."""
        return self.zh if self.zh == self.en else f"{self.zh} / {self.en}"

    def fill(self, **parts: object) -> "Localized":
        """Fill `{name}` places; a part that is itself `Localized` goes in by language."""
        english = parts.copy()
        for name, part in parts.items():
            if type(part) is Localized:
                parts[name], english[name] = part.zh, part.en
        return _new(Localized, (self.zh.format_map(parts), self.en.format_map(english)))


def localized(words: Words) -> Localized:
    """Return a plain pair of words as a `Localized`."""
    return _new(Localized, words)


def untranslated(text: str) -> Localized:
    """Return text that is the same in both languages, such as a figure."""
    return _new(Localized, (text, text))


def join(items: Iterable[Localized], zh: str = "、", en: str = ", ") -> Localized:
    """Join texts, with a separator for each language."""
    parts = list(items)
    return Localized(zh.join([part.zh for part in parts]), en.join([part.en for part in parts]))


def shortened(text: str, most: int = 60) -> str:
    """Cut text that a message quotes, if it is long."""
    return text if len(text) <= most else text[:most] + "…"


def width(text: str) -> int:
    """Count the columns that text takes on a terminal."""
    return sum(2 if unicodedata.east_asian_width(char) in "WF" else 1 for char in text)


def nearest(name: str, known: Iterable[str], cutoff: float = 0.6) -> str | None:
    """Return the known name that is most like `name`, if any is close enough."""
    import difflib

    by_folded = {option.casefold(): option for option in known}
    found = difflib.get_close_matches(name[:100].casefold(), by_folded, n=1, cutoff=cutoff)
    return by_folded[found[0]] if found else None
