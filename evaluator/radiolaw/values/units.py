"""Units, and quantities as people read them."""

from bisect import bisect_right
from decimal import Decimal
from fractions import Fraction
from typing import Any, NamedTuple

from radiolaw.text.localized import Localized, Words, localized
from radiolaw.values import numbers
from radiolaw.values.numbers import Number

RATIO = "ratio"

SCALES: dict[str, dict[str, int]] = {
    "Hz": {"Hz": 0, "kHz": 3, "MHz": 6, "GHz": 9},
    "W": {"pW": -12, "nW": -9, "uW": -6, "mW": -3, "W": 0, "kW": 3, "MW": 6},
    "s": {"ns": -9, "us": -6, "ms": -3, "s": 0},
    "m": {"m": 0, "km": 3},
    "Bd": {"Bd": 0, "kBd": 3, "MBd": 6},
    "TWD": {"TWD": 0},
    "dB": {"dB": 0},
    "dBm": {"dBm": 0},
    "dBuV/m": {"dBuV/m": 0},
    "day": {"days": 0},
    "month": {"months": 0},
    RATIO: {"ppm": -6, "%": -2},
}
"""Each base unit, with the units that are a power of ten of it."""

UNITS = {unit: (base, power) for base, units in SCALES.items() for unit, power in units.items()}
MULTIPLES = {
    **{"千元": ("TWD", 10**3), "萬元": ("TWD", 10**4), "百萬元": ("TWD", 10**6)},
    **{"億元": ("TWD", 10**8), "年": ("month", 12), "years": ("month", 12)},
}
"""Units that a rule may use but no result is written in: each one's base unit, and how many."""
LEVELS = ("dBm", "dBuV/m")
"""Points on a decibel scale: two of them differ by dB, and cannot be added."""

_STEPS: dict[str, tuple[list[Any], list[tuple[str, int]]]] = {
    base: ([numbers.tidy(Decimal(f"1e{power}")) for power in units.values()], [*units.items()])
    for base, units in SCALES.items()
    if len(units) > 1
}
"""For each base unit: the least value that is written in each of its units, and those units."""
_ONLY_UNITS = {base: (unit, 0) for unit, (base, _) in UNITS.items() if base not in _STEPS}
_LONGEST, _ROUNDED = 12, 6
"""A figure with more significant digits than the first is rounded to the second."""
_IN_CHINESE = {"days": "日", "months": "個月", "TWD": "元"}
_FROM_CHINESE = {chinese: unit for unit, chinese in _IN_CHINESE.items()}


class Quantity(NamedTuple):
    """An exact number in a base unit."""

    value: Number
    unit: str

    def __str__(self) -> str:
        return natural(self.value, self.unit).en


class BelowReference(NamedTuple):
    """A level given in dBc, until the power that it is relative to is known."""

    decibels: Number


def scaled(value: Number, power: int) -> Number:
    """Return `value` times ten to the `power`."""
    if type(value) is int and (power >= 0 or value % 10**-power == 0):
        whole: int = value * 10**power if power >= 0 else value // 10**-power
        return whole
    if type(value) is Fraction:
        return numbers.tidy(value * Fraction(10) ** power)
    return numbers.tidy(numbers.EXACT.scaleb(numbers.as_decimal(value), power) if power else value)


def measure(figure: Number, unit: str) -> Quantity | None:
    """Convert a figure in a unit, as a rule may write it, to its base unit. None if unknown."""
    if unit in MULTIPLES:
        base, size = MULTIPLES[unit]
        return Quantity(numbers.tidy(numbers.multiply(figure, size)), base)
    symbol = _FROM_CHINESE.get(unit, unit).replace("µ", "u").replace("μ", "u").replace("dBc", "dB")
    if symbol not in UNITS:
        return None
    base, power = UNITS[symbol]
    return Quantity(scaled(figure, power), base)


def to_dbm(watts: Number) -> Number:
    return numbers.log10(watts, times=10, plus=30)


def to_watts(dbm: Number) -> Number:
    return numbers.tidy(numbers.antilog(numbers.divide(numbers.subtract(dbm, 30), 10)))


def natural_unit(value: Number, base: str) -> tuple[str, int]:
    """Return the largest unit in which the value is at least 1, with its power of ten."""
    if base not in _STEPS:
        return _ONLY_UNITS.get(base) or (base, 0)
    least, steps = _STEPS[base]
    size = value if value > 0 else numbers.absolute(value) or 1
    if base != "Hz":
        return steps[bisect_right(least, size, 1) - 1]
    # People say 3570 MHz and 2182 kHz: the larger unit waits for a round or a large figure.
    if size < 10_000:
        return steps[0]
    index = bisect_right(least, size) - 1
    unit = least[index]
    if size < unit * 10 and (int(size) != size or int(size) * 10 % unit):
        return steps[index - 1]
    return steps[index]


def name(unit: str) -> Localized:
    """Return a unit as it is written in each language."""
    return Localized(_IN_CHINESE.get(unit, unit), unit)


def natural(value: Number, base: str) -> Localized:
    """Write a quantity as people do: 60 MHz, not 60000000 Hz."""
    return localized(words(value, base))


def words(value: Number, base: str) -> Words:
    """Write a quantity in its natural unit. A figure cut short is marked ≈, and money is whole."""
    exact = numbers.as_decimal(value) if type(value) is Fraction else value
    unit, power = natural_unit(exact, base)
    figure = numbers.plain(exact, -power)
    if len(figure) > _LONGEST and len(figure.replace(".", "").strip("-0")) > _LONGEST:
        figure = "≈" + numbers.plain(numbers.significant(exact, _ROUNDED), -power)
    if unit not in _IN_CHINESE:
        text = f"{figure} {unit}" if unit else figure
        return text, text
    if base == "TWD":
        whole = numbers.round_half_up(value)
        figure = f"{'' if whole == value else '≈'}{Decimal(whole):,f}"
    english = base if figure == "1" else unit
    return f"{figure} {_IN_CHINESE[unit]}", f"{figure} {english}"
