"""The built-in functions: their names, what they accept, and the runtime code behind them."""

from collections.abc import Callable, Iterable
from typing import Any, NamedTuple

from radiolaw.model.types import ANY, BOOLEAN, DATE, NUMBER, TEXT, Type, quantity, range_of
from radiolaw.semantics.typerules import common, is_ordered, root
from radiolaw.syntax.nodes import Fact
from radiolaw.text.localized import Localized
from radiolaw.values.units import LEVELS

Signature = Callable[[list[Type]], Type | None]

_BAND = range_of(quantity("Hz"))


class Function(NamedTuple):
    """A built-in function. One that is `strict` is unknown if any argument is.

    An `aggregate` takes one list, which may be written as `list when condition: value`, or as
    several values.
    """

    name: Localized
    usage: Localized
    signature: Signature
    code: str
    strict: bool = True
    aggregate: bool = False


def _takes(*wanted: Type, gives: Type) -> Signature:
    def signature(given: list[Type]) -> Type | None:
        fits = len(given) == len(wanted) and all(map(common, given, wanted))
        return gives if fits else None

    return signature


def _one(result: Callable[[Type], Type | None]) -> Signature:
    return lambda given: result(given[0]) if len(given) == 1 else None


def _items(result: Callable[[Type], Type | None]) -> Signature:
    return _one(lambda items: result(items.inner) if items.kind == "list" else None)


def _linear(type_: Type) -> Type | None:
    return type_ if type_.kind == "quantity" and type_.name not in LEVELS else None


def _rounded(type_: Type) -> Type | None:
    """Only a quantity with one evident unit can be made whole: 1.5 kW is a whole 1500 W."""
    return type_ if type_ in map(quantity, ("TWD", "day", "month")) else common(NUMBER, type_)


def _width(given: list[Type]) -> Type | None:
    first = given[0].inner if given[0].kind == "list" else given[0]
    fits = len(given) <= 2 and all(common(type_, _BAND) for type_ in [first, *given[1:]])
    return _BAND.inner if fits else None


def _overlaps(given: list[Type]) -> Type | None:
    spans = [type_.inner if type_.kind == "list" else type_ for type_ in given]
    return BOOLEAN if len(spans) == 2 and spans[0].kind == "range" and common(*spans) else None


def _touching(given: list[Type]) -> Type | None:
    if len(given) != 2 or given[0].kind != "list":
        return None
    entry, place = given[0].inner, given[1].inner if given[1].kind == "list" else given[1]
    fits = (entry.kind == "record" or common(entry, _BAND)) and place in (_BAND, _BAND.inner, ANY)
    return given[0] if fits else None


def range_field(fields: Iterable[Fact]) -> str | None:
    """The key of the field that places a record in the spectrum: its only required range."""
    keys = {it.name.key for it in fields if it.type == _BAND and not it.optional}
    return keys.pop() if len(keys) == 1 else None


def _distinct(item: Type) -> Type | None:
    return None if item.kind in ("record", "list") else Type("list", "", item)


def _significant(given: list[Type]) -> Type | None:
    return _linear(given[0]) if given[1:] == [NUMBER] else None


def _function(zh: str, en: str, zh_args: str, en_args: str, *rest: Any, **flags: Any) -> Function:
    return Function(
        Localized(zh, en), Localized(f"{zh}({zh_args})", f"{en}({en_args})"), *rest, **flags
    )


_TESTED = ("清單：條件", "list: condition", _items(lambda item: common(item, BOOLEAN)))
_ORDERED = ("值, 值…", "value, value…", _items(lambda item: item if is_ordered(item) else None))
_COUNTED = _items(lambda item: NUMBER if item.kind not in ("record", "list") else None)
_PLAIN = ("數", "number", _takes(NUMBER, gives=NUMBER))
_ROUNDED = ("數、金額、日數或月數", "number, money, days or months", _one(_rounded))
_LAX: dict[str, Any] = {"strict": False, "aggregate": True}
_WATTS, _DBM = quantity("W"), quantity("dBm")

# fmt: off
_ALL = [
    _function("任一", "any", *_TESTED, "", **_LAX),
    _function("全部", "all", *_TESTED, "", **_LAX),
    _function("列出", "select", "清單 當 條件：值", "list when condition: value",
              _items(lambda item: Type("list", "", item)), "", **_LAX),
    _function("個數", "count", "清單", "list", _items(lambda _: NUMBER), "lists.count", **_LAX),
    _function("相異數", "count_distinct", "清單：值", "list: value", _COUNTED,
              "lists.count_distinct", **_LAX),
    _function("相異值", "distinct", "清單：值", "list: value", _items(_distinct), "lists.distinct",
              aggregate=True),
    _function("合計", "sum", "清單：值", "list: value", _items(_linear), "lists.total",
              aggregate=True),
    _function("最大", "max", *_ORDERED, "lists.greatest", aggregate=True),
    _function("最小", "min", *_ORDERED, "lists.least", aggregate=True),
    _function("頻寬", "width", "頻段清單, 範圍", "ranges, window", _width, "c.ranges.width",
              strict=False),
    _function("重疊", "overlaps", "範圍, 範圍", "range, range", _overlaps, "c.ranges.overlap"),
    _function("涉及", "touching", "清單, 頻率或頻段", "list, frequency or ranges", _touching,
              "reference.touching", strict=False),
    _function("已提供", "given", "事實", "fact", _one(lambda _: BOOLEAN), "", strict=False),
    _function("絕對值", "abs", "量", "quantity", _one(_linear), "numbers.absolute"),
    _function("對數", "log", *_PLAIN, "numbers.log10"),
    _function("反對數", "antilog", *_PLAIN, "numbers.antilog"),
    _function("平方根", "sqrt", "量", "quantity", _one(root), "numbers.square_root"),
    _function("四捨五入", "round", *_ROUNDED, "numbers.round_half_up"),
    _function("無條件進位", "round_up", *_ROUNDED, "numbers.round_up"),
    _function("無條件捨去", "round_down", *_ROUNDED, "numbers.round_down"),
    _function("有效數字", "significant", "量, 位數", "quantity, digits", _significant,
              "numbers.significant"),
    _function("換算位準", "to_level", "功率", "power", _takes(_WATTS, gives=_DBM), "units.to_dbm"),
    _function("換算功率", "to_power", "位準", "level", _takes(_DBM, gives=_WATTS),
              "units.to_watts"),
    _function("屆滿日", "period_end", "起算日, 月數", "first day, months",
              _takes(DATE, quantity("month"), gives=DATE), "dates.period_end"),
    _function("順延", "next_working_day", "日期", "date", _takes(DATE, gives=DATE),
              "CALENDAR.next_working_day"),
    _function("星期", "weekday", "日期", "date", _takes(DATE, gives=NUMBER),
              "datetime.date.isoweekday"),
    _function("西元年", "year", "日期", "date", _takes(DATE, gives=NUMBER), "dates.year"),
    _function("字數", "length", "文字", "text", _takes(TEXT, gives=NUMBER), "len"),
    _function("片段", "part", "文字, 起, 迄", "text, first, last",
              _takes(TEXT, NUMBER, NUMBER, gives=TEXT), "texts.part"),
    _function("合於格式", "matches", "文字, 格式", "text, pattern",
              _takes(TEXT, TEXT, gives=BOOLEAN), "texts.matches"),
    _function("取代", "replace", "文字, 原字, 新字", "text, old, new",
              _takes(TEXT, TEXT, TEXT, gives=TEXT), "texts.replace"),
    _function("讀成數", "to_number", "文字", "text", _takes(TEXT, gives=NUMBER), "texts.to_number"),
    _function("寫成文字", "to_text", "數", "number", _takes(NUMBER, gives=TEXT), "numbers.plain"),
]
# fmt: on

FUNCTIONS = {spelling: function for function in _ALL for spelling in function.name}
"""By either spelling."""


def result_type(function: Function, given: list[Type]) -> Type | None:
    return ANY if ANY in given else function.signature(given)
