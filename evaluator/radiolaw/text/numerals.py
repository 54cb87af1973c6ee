"""Chinese numerals."""

import re

_DIGITS = "零一二三四五六七八九"
_VALUES = {**{char: n for n, char in enumerate(_DIGITS)}, "〇": 0, "○": 0}
_TENS = {"十": 10, "百": 100, "千": 1000}
NUMERAL = "[〇○零一二三四五六七八九十百千萬]+"
"""A number in Chinese numerals, as a regular expression."""


def from_chinese(text: str) -> int:
    """十五 is 15, 一百零九 and 一〇九 are 109, 百萬 is 1,000,000, and 一百五 is 150."""
    if all(char in _VALUES for char in text):
        return int("".join(str(_VALUES[char]) for char in text))
    total = group = digit = 0
    for char in text:
        if char in _VALUES:
            digit = _VALUES[char]
        elif char in _TENS:
            group, digit = group + (digit or 1) * _TENS[char], 0
        else:
            total, group, digit = total + (group + digit or 1) * 10_000, 0, 0
    if digit and text[-2] not in _VALUES:
        digit *= _TENS.get(text[-2], 10_000) // 10
    return total + group + digit


def to_chinese(number: int) -> str:
    """The spelling of legal citations, for numbers under 100; digits above that."""
    if number >= 100:
        return str(number)
    tens, ones = divmod(number, 10)
    high = ("" if tens == 1 else _DIGITS[tens]) + "十" if tens else ""
    return high + (_DIGITS[ones] if ones or not tens else "")


def to_digits(text: str) -> str:
    """Rewrite every run of Chinese numerals in digits."""
    return re.sub(NUMERAL, lambda run: str(from_chinese(run[0])), text)
