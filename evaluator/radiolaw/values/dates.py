"""Calendar arithmetic."""

import datetime
from typing import NamedTuple

from radiolaw.values import messages
from radiolaw.values.limits import CalculationError
from radiolaw.values.numbers import Number

_ONE_DAY = datetime.timedelta(1)


class Calendar(NamedTuple):
    """Working days: a 1 or a 0 for each day from `first`. Outside that, only weekends are rest."""

    first: datetime.date
    working: str

    def is_working(self, day: datetime.date) -> bool:
        index = day.toordinal() - self.first.toordinal()
        return self.working[index] == "1" if 0 <= index < len(self.working) else day.weekday() < 5

    def next_working_day(self, day: datetime.date) -> datetime.date:
        """Return the day itself if it is a working day, or else the next one."""
        while not self.is_working(day):
            day += _ONE_DAY
        return day


def _whole(count: Number) -> int:
    if type(count) is int:
        return count
    if count != int(count):
        raise CalculationError(messages.BROKEN_PERIOD)
    return int(count)


def add_days(day: datetime.date, days: Number) -> datetime.date:
    return day + _ONE_DAY * _whole(days)


def add_months(day: datetime.date, months: Number) -> datetime.date:
    """Return the same day of another month, or its last day if it has no such day."""
    year, month = divmod(day.year * 12 + day.month - 1 + _whole(months), 12)
    if not datetime.MINYEAR <= year <= datetime.MAXYEAR:
        raise OverflowError("date value out of range")
    try:
        return datetime.date(year, month + 1, day.day)
    except ValueError:  # so the month is a short one, and not December
        return datetime.date(year, month + 2, 1) - _ONE_DAY


def days_between(first: datetime.date, last: datetime.date) -> int:
    return (last - first).days


def period_end(first: datetime.date, months: Number) -> datetime.date:
    """Return the last day of a period of months that counts `first` as its first day.

    That is the day before the matching day of the last month or, if it has none, its last day.
    """
    matching = add_months(first, months)
    return matching - _ONE_DAY if matching.day == first.day else matching


def year(day: datetime.date) -> int:
    return day.year
