"""The arithmetic of rules: exact, like that of `numbers`, but refusing a result over the limits.

Code that only shows or analyses values uses `numbers`, which refuses nothing.
"""

import decimal
import operator
from collections.abc import Callable
from decimal import Context, Decimal
from typing import Any

from radiolaw.values import messages, numbers
from radiolaw.values.limits import MAX_DIGITS, MAX_EXPONENT, LimitError
from radiolaw.values.numbers import TERMINATING
from radiolaw.values.unknown import Unknown, propagate

_HIGH, _LONG = 10**MAX_EXPONENT, 10**MAX_DIGITS
_LOW = -_HIGH
_LIMITED = Context(
    MAX_DIGITS,
    Emax=MAX_EXPONENT - 1,
    Emin=-MAX_EXPONENT,
    traps=[decimal.Inexact, decimal.Subnormal],
)


def limited(value: Any) -> Any:
    """Return a number or an unknown as it is, or raise `LimitError`."""
    if type(value) is int:
        fits = _LOW < value < _HIGH
    elif type(value) is Decimal:
        try:
            return _LIMITED.plus(value)
        except decimal.DecimalException:
            fits = False
    elif isinstance(value, Unknown):
        return value
    else:
        above, below = abs(value.numerator), value.denominator
        fits = (above < _HIGH and below < _HIGH) or (
            max(above, below) < _LONG and above < below * _HIGH and below <= above * _HIGH
        )
    if not fits:
        raise LimitError(messages.NUMBER_OUT_OF_RANGE)
    return value


def _operation(
    plain: Callable[[Any, Any], Any], decimals: Callable[[Any, Any], Any]
) -> Callable[[Any, Any], Any]:
    def operation(a: Any, b: Any) -> Any:
        if type(a) is int and type(b) is int:
            whole = plain(a, b)
            return whole if _LOW < whole < _HIGH else limited(whole)
        if type(a) in TERMINATING and type(b) in TERMINATING:
            try:
                return decimals(a, b)
            except decimal.DecimalException:
                raise LimitError(messages.NUMBER_OUT_OF_RANGE) from None
        if isinstance(a, Unknown) or isinstance(b, Unknown):
            return propagate(a, b)
        return limited(numbers.on_fractions(plain, a, b))

    return operation


add = _operation(operator.add, _LIMITED.add)
subtract = _operation(operator.sub, _LIMITED.subtract)
multiply = _operation(operator.mul, _LIMITED.multiply)


def distance(a: Any, b: Any) -> Any:
    """Return the absolute value of `a` less `b`."""
    if type(a) is int and type(b) is int and (whole := a - b if a > b else b - a) < _HIGH:
        return whole
    difference = subtract(a, b)
    return difference if isinstance(difference, Unknown) else numbers.absolute(difference)


def divide(a: Any, b: Any) -> Any:
    return limited(numbers.divide(a, b))
