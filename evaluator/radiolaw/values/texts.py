"""Operations on text, enough to take a code apart and to put one together."""

import functools
import re
from decimal import Decimal
from typing import Any

from radiolaw.values import arithmetic, messages, numbers
from radiolaw.values.limits import MAX_MATCHED_TEXT, MAX_TEXT, LimitError
from radiolaw.values.numbers import Number
from radiolaw.values.unknown import NOT_COVERED


def part(text: str, first: Number, last: Number) -> str:
    """Return characters `first` to `last`, counted from 1; fewer where the text ends sooner."""
    return text[int(first) - 1 if first > 1 else 0 : int(last) if last > 0 else 0]


def join(first: str, second: str) -> str:
    if len(first) + len(second) > MAX_TEXT:
        raise LimitError(messages.LONG_TEXT.fill(n=MAX_TEXT))
    return first + second


def replace(text: str, old: str, new: str) -> str:
    if len(new) > len(old) and len(text) + text.count(old) * (len(new) - len(old)) > MAX_TEXT:
        raise LimitError(messages.LONG_TEXT.fill(n=MAX_TEXT))
    return text.replace(old, new)


@functools.cache
def compiled(pattern: str) -> re.Pattern[str]:
    return re.compile(pattern, re.ASCII)


def matches(text: str, pattern: str) -> bool:
    if len(text) > MAX_MATCHED_TEXT:
        raise LimitError(messages.LONG_TEXT.fill(n=MAX_MATCHED_TEXT))
    return compiled(pattern).fullmatch(text) is not None


def to_number(text: str) -> Any:
    is_number = matches(text, r"\d+(\.\d*)?|\.\d+")
    return arithmetic.limited(numbers.tidy(Decimal(text))) if is_number else NOT_COVERED
