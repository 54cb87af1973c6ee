"""Turns dates, as people and spreadsheets write them, into ISO dates."""

import datetime
import re

from radiolaw.intake import messages
from radiolaw.intake.errors import BadValueError, bad_value
from radiolaw.text import numerals
from radiolaw.text.folding import normalised

_ROC_OFFSET = 1911
_YEARS = range(1900, 2200)
_ROC_YEARS = range(1, 200)
_SERIAL_ZERO = datetime.date(1899, 12, 30)
# 1970 to 2064. Outside these, five digits are more likely a compact date without its zeros.
_SERIALS = range(25_569, 60_000)

_ERA = re.compile(r"(?:((?:中華)?民國|民|R\.?O\.?C\.?)|(西元|公元))? ?(.*)", re.I)
_TIME = re.compile(r"[ T](?:[上下]午 ?)?[0-9]{1,2}:[0-9]{2}.*")
_MIDNIGHT = re.compile(
    r"[ T](?:0?0:00(?::00(?:\.0+)?)?(?:Z|\+0[08]:?00)?|上午 ?12:00(?::00)?|12:00(?::00)? ?AM)"
)
_SEPARATED = re.compile(r"([0-9]{1,4}) ?([-/.]) ?([0-9]{1,2}) ?\2 ?([0-9]{1,4})")
_WORDED = re.compile(r"([0-9]{1,4}) ?年 ?([0-9]{1,2}) ?月 ?([0-9]{1,2}) ?[日號]?")
_COMPACT = re.compile(r"([0-9]{2,4})([0-9]{2})([0-9]{2})")
_DIGIT = "[一二三四五六七八九]"
_WELL_FORMED = re.compile(
    f"[〇○零一二三四五六七八九]{{1,4}}|一百(?:[零〇○]{_DIGIT})?|(?:一百)?{_DIGIT}?十{_DIGIT}?"
)
_SHORTHAND = str.maketrans({"廿": "二十", "卅": "三十"})


def iso_date(text: str) -> str:
    written = _in_digits(normalised(text))
    if time := _TIME.search(written):
        if not _MIDNIGHT.fullmatch(time[0]):
            raise bad_value(text, messages.HAS_TIME)
        written = written[: time.start()]
    if re.fullmatch("[0-9]{5}", written) and int(written) in _SERIALS:
        return (_SERIAL_ZERO + datetime.timedelta(int(written))).isoformat()
    era = _ERA.fullmatch(written)
    roc, western, rest = era.groups() if era else (None, None, written)
    year, month, day = _parts(rest, text)
    # 99年 is a Republic of China year, where 26年 may be short for 2026.
    if len(year) <= 2 and not roc and not ("年" in rest and int(year) >= 70):
        raise bad_value(text, messages.AMBIGUOUS_YEAR, messages.HOW_TO_WRITE_A_DATE)
    if len(year) <= 3 and not western and int(year) in _ROC_YEARS:
        full_year = int(year) + _ROC_OFFSET
    elif not roc and int(year) in _YEARS:
        full_year = int(year)
    else:
        raise bad_value(text, messages.IMPLAUSIBLE_YEAR, messages.HOW_TO_WRITE_A_DATE)
    try:
        return datetime.date(full_year, int(month), int(day)).isoformat()
    except ValueError:
        raise BadValueError(messages.NO_SUCH_DAY.fill(text=normalised(text))) from None


def _in_digits(text: str) -> str:
    """Write Chinese numerals in digits. One such as 一百五 (105 or 150) is left, and so refused."""

    def digits(run: re.Match[str]) -> str:
        return str(numerals.from_chinese(run[0])) if _WELL_FORMED.fullmatch(run[0]) else run[0]

    if text.isascii() or re.search("[0-9]", text):
        return text
    return re.sub(numerals.NUMERAL, digits, text.translate(_SHORTHAND).replace("元月", "一月"))


def _parts(written: str, text: str) -> tuple[str, str, str]:
    """Split a date into its year, month and day. An error quotes `text`."""
    if found := _WORDED.fullmatch(written) or _COMPACT.fullmatch(written):
        return found[1], found[2], found[3]
    if found := _SEPARATED.fullmatch(written):
        first, _, second, last = found.groups()
        if len(last) <= 2:
            return first, second, last
        if len(last) == 4 and len(first) <= 2:
            month, day = sorted((first, second), key=int)
            if int(month) < int(day) <= 12:
                raise bad_value(text, messages.AMBIGUOUS_DAY, messages.HOW_TO_WRITE_A_DATE)
            return last, month, day
    raise bad_value(text, messages.NOT_DATE, messages.HOW_TO_WRITE_A_DATE)
