"""Reading the figures in a provision's words, however they are spelt."""

import functools
import re
import unicodedata
from collections.abc import Collection, Iterator
from decimal import Decimal
from typing import NamedTuple

from radiolaw.syntax import nodes as s
from radiolaw.text.numerals import NUMERAL, from_chinese
from radiolaw.values import numbers, units
from radiolaw.values.numbers import Number

Figure = tuple[Number, str]
"""A value in its base unit. With no unit, it is a figure as printed."""

_BARE, _PRINTED = "bare", ""
_PREFIXES = {"": 0, "千": 3, "仟": 3, "百萬": 6, "兆": 6, "吉": 9, "秭": 9, "毫": -3, "微": -6}
_NOUNS = {"赫": "Hz", "瓦": "W", "秒": "s", "鮑": "Bd"}
_UNITS: dict[str, tuple[str, Number]] = {
    **{unit: (base, units.scaled(1, power)) for unit, (base, power) in units.UNITS.items()},
    **{
        prefix + noun: (base, units.scaled(1, power))
        for prefix, power in _PREFIXES.items()
        for noun, base in _NOUNS.items()
    },
    **{"KHz": ("Hz", 1000), "KW": ("W", 1000), "公尺": ("m", 1), "公里": ("m", 1000)},
    **{"日": ("day", 1), "天": ("day", 1), "個月": ("month", 1), "年": ("month", 12)},
    **{"元": ("TWD", 1), "萬元": ("TWD", 10**4), "億元": ("TWD", 10**8)},
    **{"分貝": ("dB", 1), "dBc": ("dB", 1)},
}
_UNIT = "|".join(map(re.escape, sorted(_UNITS, key=len, reverse=True)))
_DIGITS = r"\d{1,3}(?:,\d{3})+(?!\d)|\d+(?:\.\d+)?"
# The numerals stop at a unit, so that 五千瓦 is 5 kW.
_NUMBER = rf"{_DIGITS}|{NUMERAL}?(?={_UNIT})|{NUMERAL}"
_UP_TO = r" *(?:\([^()]*\))? *[-–~至到] *"
_FIGURE = re.compile(
    rf"(?:(?P<below>{NUMERAL})分之 *)?(?P<number>{_NUMBER})"
    rf"(?: *(?P<unit>{_UNIT})|(?={_UP_TO}(?:{_NUMBER}) *(?P<shared>{_UNIT})))?"
)
_NUMBERING = re.compile(
    rf"第(?:{NUMERAL}| *\d+ *)[條項款章節]|^\W*(?:{NUMERAL}|\d+)(?:[、)]|\. )|(?<=[\d) ]) ?\d+\)$"
)
_TYPESETTING = re.compile(r"\\(?:text|mathrm)|\\[ ,]|[${}\\]")


class Mention(NamedTuple):
    """A figure in plain words: where it stands, and the values that it may have."""

    start: int
    end: int
    values: set[Figure]

    @property
    def measure(self) -> Figure | None:
        """Its value, if it has a unit."""
        return next((it for it in self.values if it[1] not in (_BARE, _PRINTED)), None)


def plain(line: str) -> str:
    """A line of words without typesetting or the numbers of provisions."""
    text = re.sub(r"\\mu *|μ", "u", unicodedata.normalize("NFKC", line))
    return _TYPESETTING.sub("", _NUMBERING.sub(" ", text.replace("一半", "二分之一")))


def mentions(text: str) -> Iterator[Mention]:
    """Find the figures in `plain` words."""
    for match in _FIGURE.finditer(text):
        value, unit = _value(match["number"]), match["unit"] or match["shared"]
        found = {(value, _PRINTED)}
        if match["below"] and _value(match["below"]):
            found.add((_value(match["below"]), _PRINTED))
            found.add((numbers.divide(value, _value(match["below"])), units.RATIO))
        elif unit:
            base, scale = _UNITS[unit]
            found.add((numbers.multiply(value, scale), base))
        else:
            found.add((value, _BARE))
        yield Mention(match.start(), match.end(), found)


@functools.lru_cache(maxsize=4096)
def printed(line: str) -> frozenset[Figure]:
    """The figures in a line of words, less the numbers of provisions."""
    return frozenset(figure for mention in mentions(plain(line)) for figure in mention.values)


def _value(number: str) -> Number:
    if number[0].isdecimal():
        return numbers.tidy(Decimal(number.replace(",", "")))
    return from_chinese(number)


def among(literal: s.Literal, known: Collection[Figure]) -> bool:
    """Whether a figure is among those printed. Print may leave out ppm, dBc or a base unit."""
    figure, _, unit = literal.written.partition(" ")
    unsaid = unit in ("ppm", "dBc", literal.type.name) and bool(unit)
    found = (literal.value, literal.type.name) in known
    return found or (unsaid and (_value(figure), _BARE) in known)
