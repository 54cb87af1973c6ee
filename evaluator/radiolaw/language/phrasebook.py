"""The words for each operator and function, and how Chinese is spaced when they are joined."""

import re
from string import Formatter

from radiolaw.words import Words, same

# By operator, or by the Chinese word where the author's own is kept: (stated, required).
RELATIONS = {
    "<": (Words("未滿", "is under"), Words("須未滿", "must be under")),
    "<=": (Words("不超過", "is at most"), Words("不得超過", "must not exceed")),
    "不得逾": (Words("不得逾", "must not exceed"),) * 2,
    ">": (Words("超過", "exceeds"), Words("須超過", "must exceed")),
    "逾": (Words("逾", "is over"), Words("須逾", "must be over")),
    ">=": (Words("至少為", "is at least"), Words("須至少為", "must be at least")),
    "=": (Words("為", "is"), Words("須為", "must be")),
    "≠": (Words("不是", "is not"), Words("不得為", "must not be")),
    "in": (Words("屬於", "is within"), Words("須屬於", "must be within")),
    "not_in": (Words("不屬於", "is not within"), Words("不得屬於", "must not be within")),
    "includes": (Words("包含", "includes"), Words("須包含", "must include")),
    "excludes": (Words("不包含", "does not include"), Words("不得包含", "must not include")),
    "among": (Words("屬於", "is among"), Words("須屬於", "must be among")),
}
DATE_RELATIONS = {
    "<": (Words("早於", "is before"), Words("須早於", "must be before")),
    "<=": (Words("不晚於", "is on or before"), Words("不得晚於", "must be on or before")),
    "不得逾": (Words("不得逾", "must not be after"),) * 2,
    ">": (Words("晚於", "is after"), Words("須晚於", "must be after")),
    "逾": (Words("逾", "is after"), Words("須逾", "must be after")),
    ">=": (Words("不早於", "is on or after"), Words("不得早於", "must be on or after")),
}
# A comparison with one of the two values that are no answer: (stated, required).
NON_ANSWERS = {
    ("=", "not_covered"): (
        Words("未經規定", "is not covered by the text"),
        Words("須未經規定", "must not be covered by the text"),
    ),
    ("≠", "not_covered"): (
        Words("有所規定", "is covered by the text"),
        Words("須為有所規定者", "must be one that the text covers"),
    ),
    ("=", "not_applicable"): (
        Words("不適用", "does not apply"),
        Words("須不適用", "must not apply"),
    ),
    ("≠", "not_applicable"): (Words("有其適用", "applies"), Words("須有其適用", "must apply")),
}
OPERATORS = {
    "+": same("{a} + {b}"),
    "-": same("{a} − {b}"),
    "*": same("{a} × {b}"),
    "/": same("{a} ÷ {b}"),
    "negative": same("−{a}"),
    "not": Words("非{a}", "not {a}"),
    "presume": Words("{a}（不明時推定為{b}）", "{a} (presumed {b} if unknown)"),
}
ADDITIONS = {
    "list": Words("{a}加上{b}", "{a} together with {b}"),
    "text": Words("{a}後接{b}", "{a} followed by {b}"),
}
HALVES = {
    "<": Words("未滿{a}", "under {a}"),
    "<=": Words("{a}以下", "{a} or less"),
    ">": Words("超過{a}", "above {a}"),
    ">=": Words("{a}以上", "{a} or more"),
}
DATE_HALVES = {
    "<": Words("早於{a}", "before {a}"),
    "<=": Words("{a}以前", "{a} or earlier"),
    ">": Words("晚於{a}", "after {a}"),
    ">=": Words("{a}以後", "{a} or later"),
}
# Functions whose form has its own brackets.
SYMBOLS = {
    "abs": same("|{a}|"),
    "log": same("log({a})"),
    "antilog": same("10^({a})"),
    "sqrt": same("√({a})"),
}
CALLS = {
    "any": Words("{a}中至少一項成立", "at least one of {a} holds"),
    "all": Words("{a}均成立", "all of {a} hold"),
    "select": same("{a}"),
    "count": Words("{a}之個數", "the number of {a}"),
    "count_distinct": Words("{a}之個數（相同者只計一次）", "the number of different values in {a}"),
    "sum": Words("{a}之合計", "the sum of {a}"),
    "max": Words("{a}中之最大者", "the greatest of {a}"),
    "min": Words("{a}中之最小者", "the least of {a}"),
    "width": Words("{a}之頻寬", "the bandwidth of {a}"),
    "overlaps": Words("{a}與{b}重疊", "{a} overlaps {b}"),
    "round": Words("{a}四捨五入後之整數", "{a} rounded to a whole number"),
    "significant": Words("{a}取{b}位有效數字之值", "{a} to {b} significant figures"),
    "to_level": Words("{a}換算之 dBm 值", "{a} in dBm"),
    "to_power": Words("{a}換算之瓦特值", "{a} in watts"),
    "period_end": Words("自{a}起算{b}之末日", "the last day of {b} starting on {a}"),
    "next_working_day": Words(
        "{a}（遇休息日順延至次一上班日）", "{a} or, if it is a day off, the next working day"
    ),
    "weekday": Words("{a}之星期數（星期一為 1）", "the weekday of {a} (Monday is 1)"),
    "year": Words("{a}之西元年份", "the year of {a}"),
    "length": Words("{a}之字數", "the number of characters in {a}"),
    "part": Words("{a}之第{b}至第{c}字", "characters {b} to {c} of {a}"),
    "matches": Words("{a}合於格式{b}", "{a} fits the pattern {b}"),
    "replace": Words("將{a}中之{b}換成{c}所得之文字", "{a} with {b} replaced by {c}"),
    "to_number": Words("{a}所表示之數", "{a} read as a number"),
    "to_text": Words("{a}寫成之文字", "{a} written out"),
}
DATE_CALLS = {
    "max": Words("{a}中之最晚者", "the latest of {a}"),
    "min": Words("{a}中之最早者", "the earliest of {a}"),
}
QUANTIFIERS = {
    "any": Words("{a}中至少一項符合：{b}", "for at least one of {a}, {b}"),
    "all": Words("{a}中每一項均符合：{b}", "for every one of {a}, {b}"),
}

_NEEDS_SPACE = re.compile('[\u3400-\u9fff][A-Za-z0-9"−√]|[A-Za-z0-9"%)][\u3400-\u9fff]')


def say(form: Words, **parts: Words) -> Words:
    """Fill a form. Chinese gets a space only where it meets a figure or a Latin letter."""
    zh = ""
    for literal, name, _, _ in Formatter().parse(form.zh):
        for piece in (literal, parts[name].zh if name else ""):
            zh += " " + piece if _NEEDS_SPACE.match(zh[-1:] + piece[:1]) else piece
    return Words(zh, form.fill(**parts).en)


def joined(items: list[Words], zh: str = "、", en: str = ", ") -> Words:
    """A list, spaced as `say` spaces it."""
    words = items[0] if items else Words("（無）", "(none)")
    for item in items[1:]:
        words = say(Words(f"{{a}}{zh}{{b}}", f"{{a}}{en}{{b}}"), a=words, b=item)
    return words


def series(items: list[Words], zh: str = "及", en: str = "and") -> Words:
    """A list with a word before its last item."""
    if len(items) < 2:
        return joined(items)
    return joined([joined(items[:-1]), items[-1]], zh, f" {en} ")


def quoted(name: Words) -> Words:
    return Words("「{a}」", "“{a}”").fill(a=name)
