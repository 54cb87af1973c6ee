"""Every name that a generated shortcut may use."""

# ruff: noqa: F401
import datetime
from bisect import bisect_left, bisect_right
from decimal import Decimal
from fractions import Fraction

from radiolaw.runtime import dates, lists, numbers, ranges, texts, units
from radiolaw.runtime.numbers import add, divide, multiply, subtract
from radiolaw.runtime.ranges import Range
from radiolaw.runtime.shortcut import breaches, detour, distance, field, known, level, swept, up_to
from radiolaw.runtime.types import Type

times = numbers.EXACT.multiply
