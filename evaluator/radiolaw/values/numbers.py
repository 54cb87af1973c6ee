"""Exact arithmetic on int and Decimal, whatever the caller's decimal context.

A quotient that does not terminate becomes a Fraction. Only logarithms, antilogarithms and roots
round, half to even: a logarithm to 20 decimal places, the others to 30 significant digits. So
decibels turned into a ratio and back are unchanged, and logarithms a decade apart differ by
exactly one.
"""

import decimal
import functools
import math
import operator
from collections.abc import Callable
from decimal import Context, Decimal
from fractions import Fraction
from typing import Any

from radiolaw.values import messages
from radiolaw.values.limits import MAX_EXPONENT, CalculationError, LimitError
from radiolaw.values.unknown import Unknown, propagate

Number = int | Decimal | Fraction
TERMINATING = frozenset([int, Decimal])
"""The types of number that a decimal context can work on."""

EXACT = Context(prec=decimal.MAX_PREC, Emax=decimal.MAX_EMAX, Emin=decimal.MIN_EMIN)
_WORKING = Context(prec=45)
_SIGNIFICANT = Context(prec=30, Emax=999, Emin=-999)
_LOG_PLACES, _LOG_BITS = 20, 128
_SHORT = 10**600  # `str` may refuse a longer integer
_LOG_ONE: int = 10**_LOG_PLACES


def tidy(value: Number) -> Number:
    """Return the same number as an int if it is whole, else as a Decimal if it terminates."""
    if type(value) is int:
        return value
    if type(value) is Decimal:
        whole = int(value)
        return whole if whole == value else EXACT.normalize(value)
    numerator, denominator = value.as_integer_ratio()
    if denominator == 1:
        return numerator
    if pow(10, denominator.bit_length(), denominator):
        return value
    places = denominator.bit_length()
    return EXACT.normalize(EXACT.scaleb(numerator * 10**places // denominator, -places))


def _exact(
    plain: Callable[[Any, Any], Any], decimals: Callable[[Any, Any], Any]
) -> Callable[[Any, Any], Any]:
    """Make an exact operation on any two numbers, which is unknown if either is."""

    def operation(a: Any, b: Any) -> Any:
        if type(a) is int and type(b) is int:
            return plain(a, b)
        if type(a) in TERMINATING and type(b) in TERMINATING:
            return decimals(a, b)
        if isinstance(a, Unknown) or isinstance(b, Unknown):
            return propagate(a, b)
        return on_fractions(plain, a, b)

    return operation


def on_fractions(plain: Callable[[Any, Any], Any], a: Number, b: Number) -> Number:
    """Add, subtract or multiply any two numbers, as `plain` does two integers."""
    (p, q), (r, s) = a.as_integer_ratio(), b.as_integer_ratio()
    if plain is operator.mul:
        return _quotient(p * r, q * s)
    return _quotient(plain(p * s, r * q), q * s)


add = _exact(operator.add, EXACT.add)
subtract = _exact(operator.sub, EXACT.subtract)
multiply = _exact(operator.mul, EXACT.multiply)


def _quotient(numerator: int, denominator: int) -> Number:
    whole, rest = divmod(numerator, denominator)
    return tidy(Fraction(numerator, denominator)) if rest else whole


def divide(a: Any, b: Any) -> Any:
    if type(a) is int and type(b) is int:
        return _quotient(a, b)
    if isinstance(a, Unknown) or isinstance(b, Unknown):
        return propagate(a, b)
    (p, q), (r, s) = a.as_integer_ratio(), b.as_integer_ratio()
    return _quotient(p * s, q * r)


def as_decimal(value: Number, context: Context = _WORKING) -> Decimal:
    if isinstance(value, (int, Decimal)):
        return Decimal(value)
    return context.divide(*value.as_integer_ratio())


def to_float(value: Number) -> float:
    """Return the nearest float, for display. One too large for a float is infinite."""
    return float(value if type(value) is Decimal else as_decimal(value))


def absolute(value: Number) -> Number:
    return value.copy_abs() if type(value) is Decimal else abs(value)  # type: ignore[return-value]


def log10(value: Number, times: int = 1, plus: int = 0) -> Decimal:
    """Return `times` × log10(value) + `plus`, the logarithm first rounded to 20 decimal places.

    It is worked out in binary fixed point, because Decimal's own takes ten times as long.
    """
    numerator, denominator = value.as_integer_ratio()
    if numerator <= 0:
        raise CalculationError(messages.BAD_LOGARITHM)
    ln, ln_10 = _ln(numerator) - _ln(denominator), _ln_of_small(10)
    rounded = (2 * _LOG_ONE * ln + ln_10) // (2 * ln_10)
    return EXACT.scaleb(rounded * times + plus * _LOG_ONE, -_LOG_PLACES)


def _ln(whole: int) -> int:
    """Return a natural logarithm in fixed point: that of the leading bits, plus the remainder's."""
    shift = whole.bit_length() - 10
    if shift <= 0:
        return _ln_of_small(whole)
    leading = whole >> shift
    found = _ln_of_small(leading) + shift * _ln_of_small(2)
    near = leading << shift
    # ln(whole / near) = 2 (z + z³/3 + z⁵/5 + …)
    z = ((whole - near) << _LOG_BITS) // (whole + near)
    term, square, odd = 2 * z, z * z >> _LOG_BITS, 1
    while term:
        found += term // odd
        term, odd = term * square >> _LOG_BITS, odd + 2
    return found


@functools.cache
def _ln_of_small(whole: int) -> int:
    return int(EXACT.multiply(Context(prec=60).ln(whole), 1 << _LOG_BITS))


def antilog(value: Number) -> Decimal:
    if not -MAX_EXPONENT <= value < MAX_EXPONENT:
        raise LimitError(messages.NUMBER_OUT_OF_RANGE)
    return _SIGNIFICANT.power(10, as_decimal(value))


def square_root(value: Number) -> Decimal:
    if value < 0:
        raise CalculationError(messages.BAD_ROOT)
    return _SIGNIFICANT.sqrt(as_decimal(value))


def round_half_up(value: Number) -> int:
    """Round to a whole number. A half goes away from zero, as it does in `significant`."""
    size = math.floor(abs(Fraction(value)) + Fraction(1, 2))
    return -size if value < 0 else size


def round_up(value: Number) -> int:
    """Round away from zero to a whole number."""
    return math.floor(value) if value < 0 else math.ceil(value)


def round_down(value: Number) -> int:
    """Round towards zero to a whole number."""
    return math.trunc(value)


def significant(value: Number, digits: Number) -> Decimal:
    """Round half up to so many significant digits."""
    context = _rounding(digits)
    if type(value) is Decimal:
        return context.plus(value)
    return context.divide(*value.as_integer_ratio())


@functools.lru_cache
def _rounding(digits: Number) -> Context:
    return Context(prec=max(1, min(int(digits), 100)), rounding=decimal.ROUND_HALF_UP)


def plain(value: Number, power: int = 0) -> str:
    """Write a number, times ten to the `power`, with no exponent and no trailing zeros."""
    if type(value) is int and 0 <= value < _SHORT:
        text = str(value)
        if not power:
            return text
        if 0 < -power < len(text):
            fraction = text[power:].rstrip("0")
            return f"{text[:power]}.{fraction}" if fraction else text[:power]
    if not value:
        return "0"
    digits: Any = as_decimal(value, _SIGNIFICANT) if type(value) is Fraction else value
    digits = EXACT.scaleb(digits, power) if power else digits
    text = EXACT.to_sci_string(digits)  # far quicker than a format, but it may have an exponent
    if "E" in text:
        text = f"{digits:f}"
    return text.rstrip("0").rstrip(".") if "." in text else text
