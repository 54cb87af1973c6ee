"""Characters that look or mean the same, made the same."""

import re
import unicodedata

INVISIBLE = "\xad\u200b\u200c\u200d\u200e\u200f\u202a\u202c\u2060\ufeff"
_VISIBLE = dict.fromkeys(map(ord, INVISIBLE))
_DASHES = dict.fromkeys(map(ord, "\u2010\u2011\u2012\u2013\u2014\u2015\u2212\u2500"), "-")
_SIGNS = _DASHES | {ord("〜"): "~", ord("∼"): "~", ord("∕"): "/", ord("台"): "臺"}
_NARROW = {code: code - 0xFEE0 for code in range(0xFF01, 0xFF5F) if chr(code) not in "，：；！？"}
_PROSE = str.maketrans({**_VISIBLE, **_NARROW, ord("台"): ord("臺")})
_GAPS = re.compile(r"[\s_-]+")


def plain(text: str) -> str:
    """NFKC and single spaces, except that ³, ½ and ① never become ordinary digits."""
    if not text.isascii():
        text = "".join(map(_compatible, text.translate(_VISIBLE))).translate(_SIGNS)
    return " ".join(text.split())


def _compatible(char: str) -> str:
    return char if unicodedata.category(char) == "No" else unicodedata.normalize("NFKC", char)


def folded(name: str) -> str:
    """What is left of a name without its letter case, width, spaces, hyphens and underscores."""
    return _GAPS.sub("", plain(name)).casefold()


def prose(text: str) -> str:
    """Free text with one width, one 臺 and single spaces. Chinese sentence marks stay."""
    return " ".join(text.translate(_PROSE).split())
