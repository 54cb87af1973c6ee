"""One value as it was given, to its canonical spelling or a reason why it has none."""

import datetime
import re
from collections.abc import Mapping
from decimal import Decimal
from typing import Any

from radiolaw.compiler.schemas import FIGURE, MAX_DIGITS, MAX_TEXT, accepted_units
from radiolaw.intake.documents import REPEATED, Repeated
from radiolaw.intake.values import BadValueError
from radiolaw.runtime.catalogue import Catalogue
from radiolaw.runtime.types import CODE, Type
from radiolaw.words import Words, listed, same, suggestion

_NUMBER = r"[0-9]+(?:\.[0-9]+)?"
_MEASURE = re.compile(rf"([-+]?{_NUMBER})\s*(\D\S*)?")
_RANGE = re.compile(rf"({_NUMBER})\s*-\s*({_NUMBER})\s*(\D\S*)?")
_EXAMPLES = {"Hz": "150.25 MHz", "W": "25 W", "dBm": "-13 dBm", "s": "1 us"}


def quoted(value: Any) -> str:
    """A value for a message, cut short if it is long."""
    if isinstance(value, Mapping | list | tuple | set):
        return "{…}" if isinstance(value, Mapping) else "[…]"
    text = "…" if isinstance(value, int) and value.bit_length() > 200 else str(value)
    text = "".join(char if char.isprintable() else ascii(char)[1:-1] for char in text[:61])
    return text if len(text) <= 60 else text[:60] + "…"


def bad(value: Any, zh: str, en: str, *advice: Words) -> BadValueError:
    what = Words(f"「{quoted(value)}」{zh}", f'"{quoted(value)}" {en}')
    return BadValueError(listed([what, *(one for one in advice if one.zh)], "", " "))


def canonical(value: Any, type_: Type, relative: bool, catalogue: Catalogue) -> Any:
    if type_.kind == "boolean":
        if not isinstance(value, bool):
            raise bad(value, "須為 true 或 false。", "must be true or false.")
        return value
    text = _text(value)
    match type_.kind:
        case "choice":
            return _option(text, list(catalogue.choices[type_.name]))
        case "date":
            if not re.fullmatch(r"[0-9]{4}-[0-9]{2}-[0-9]{2}", text):
                raise bad(text, "不是日期；請寫成 2026-12-31。", "is not a date; write 2026-12-31.")
            return text
        case "text":
            return _code(text) if type_ == CODE else text
        case "integer":
            if not re.fullmatch(rf"-?[0-9]{{1,{MAX_DIGITS}}}(\.0+)?", text):
                raise bad(text, "不是整數。", "is not a whole number.")
            return int(text.partition(".")[0])
        case "quantity" if not type_.name:
            if not re.fullmatch(f"-?{FIGURE}", text):
                raise bad(text, "不是數。", "is not a number.")
            return text
    return _measure(text, type_, accepted_units(type_, relative))


def _text(value: Any) -> str:
    if isinstance(value, Repeated):
        raise BadValueError(REPEATED)
    if isinstance(value, Mapping) and set(value) == {"value", "unit"}:
        value = (value["value"], _text(value["unit"]))
    if isinstance(value, tuple) and len(value) == 2 and isinstance(value[1], str):
        return f"{_text(value[0])} {value[1]}"
    if isinstance(value, bool) or not isinstance(
        value, str | int | float | Decimal | datetime.date
    ):
        raise bad(value, "不是這項事實可用的值。", "is not a value that this fact can have.")
    if isinstance(value, int) and value.bit_length() > 200:
        raise bad(value, "的位數太多。", "has too many digits.")
    text = " ".join(str(value).split())
    if isinstance(value, float | Decimal) and abs(Decimal(text).adjusted()) <= MAX_DIGITS:
        text = format(Decimal(text), "f")  # Python prints 0.00001 as 1e-05
    if re.search("[\ud800-\udfff]", text):
        raise bad(text, "含有毀損的字元。", "holds a damaged character.")
    if len(text) > MAX_TEXT:
        raise bad(text, f"超過 {MAX_TEXT} 字。", f"is longer than {MAX_TEXT} characters.")
    return text


def _code(text: str) -> str:
    code = text.replace(" ", "").upper()
    if not (code.isascii() and code.isprintable()):
        raise bad(
            text, "只能含英文字母、數字與符號。", "may hold only ASCII letters, digits and signs."
        )
    return code


def _option(text: str, options: list[str]) -> str:
    if text not in options:
        choose = Words("可填：{all}。", "The options are: {all}.").fill(all=", ".join(options))
        raise bad(text, "不是選項。", "is not an option.", suggestion(text, options), choose)
    return text


def _measure(text: str, type_: Type, accepted: list[str]) -> str:
    is_range = type_.kind == "range"
    example = "703-748 MHz" if is_range else _EXAMPLES.get(type_.name, f"10 {accepted[0]}")
    such_as = Words(f"例如：{example}。", f"For example: {example}.")
    found = (_RANGE if is_range else _MEASURE).fullmatch(text)
    if not found:
        noun = Words("範圍", "range") if is_range else Words("數值", "number")
        raise bad(text, f"不是帶單位的{noun.zh}。", f"is not a {noun.en} with a unit.", such_as)
    *figures, unit = found.groups()
    if not unit:
        raise bad(text, "沒有單位。", "has no unit.", such_as)
    unit = re.sub("[µμ]", "u", unit)
    if unit not in accepted:
        use = Words("可用單位：{all}。", "Use one of: {all}.").fill(all=same(", ".join(accepted)))
        raise bad(text, "的單位不對。", "has the wrong unit.", use)
    if figures[0].startswith("-") and not unit.startswith("dB"):
        raise bad(text, "不能是負數。", "cannot be negative.")
    if not all(re.fullmatch(f"[-+]?{FIGURE}", figure) for figure in figures):
        raise bad(text, f"超過 {MAX_DIGITS} 位數。", f"has more than {MAX_DIGITS} digits.")
    return f"{'-'.join(figures).lstrip('+')} {unit}"
