"""Calendar arithmetic."""

import datetime

from radiolaw.runtime.numbers import Number


def _whole(count: Number) -> int:
    if count != int(count):
        raise ArithmeticError("a period that is not a whole number")
    return int(count)


def add_days(day: datetime.date, days: Number) -> datetime.date:
    return day + datetime.timedelta(days=_whole(days))


def add_months(day: datetime.date, months: Number) -> datetime.date:
    """The same day of another month, or that month's last day if it has no such day."""
    import calendar

    year, month = divmod(day.year * 12 + day.month - 1 + _whole(months), 12)
    if not datetime.MINYEAR <= year <= datetime.MAXYEAR:
        raise OverflowError("date value out of range")
    return datetime.date(year, month + 1, min(day.day, calendar.monthrange(year, month + 1)[1]))


def days_between(first: datetime.date, last: datetime.date) -> int:
    return (last - first).days
