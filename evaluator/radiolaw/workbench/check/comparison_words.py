"""Reading the comparisons in a provision's words: 以上, 不得逾, 未滿 and the like."""

import functools
import re
from collections.abc import Iterator
from typing import Literal, NamedTuple

from radiolaw.syntax.nodes import Ordering
from radiolaw.workbench.check.printed_figures import Figure, mentions, plain

OPPOSITE: dict[Ordering, Ordering] = {"<": ">=", "<=": ">", ">": "<=", ">=": "<"}
Sense = Literal["required", "barred", "described", "excepted"]

_BEFORE: dict[str, Ordering] = {
    **dict.fromkeys(("逾", "逾越", "超過", "超出", "高於", "大於", "多於", "晚於"), ">"),
    **dict.fromkeys(("未滿", "不滿", "不足", "低於", "小於", "少於", "早於"), "<"),
    **dict.fromkeys(("至少", "最少", "最低", "下限為", "達", "滿"), ">="),
    **dict.fromkeys(("至多", "最多", "最高", "最長", "上限為"), "<="),
}
_AFTER: dict[str, Ordering] = {
    **dict.fromkeys(("以上", "為下限"), ">="),
    **dict.fromkeys(("以下", "以內", "之內", "內", "為限", "為上限"), "<="),
}
_STRICT: dict[Ordering, Ordering] = {"<=": "<", ">=": ">"}
_INCLUSIVE: dict[Ordering, Ordering] = {"<": "<=", ">": ">="}
_WORD = "|".join(sorted(_BEFORE, key=len, reverse=True))
# 雷達, 送達, 屆滿 and 逾期 compare nothing.
_LEADING = re.compile(
    rf"(?P<no>不[得應可能]?|未|禁止)?(?P<equal>等於或)?(?<![雷送到傳表屆期])"
    rf"(?P<word>{_WORD})(?P<or_equal>或?等於)?(?![期足成])"
)
_NOTE = r" *(?:\((?P<{}>不?含)[^()]*\))? *"
_TRAILING = re.compile(
    rf"{_NOTE.format('a')}(?:或?(?P<word>{'|'.join(_AFTER)}))?{_NOTE.format('b')}"
)
_CLAUSE = re.compile(r"(?:[^,:\t]|(?<=\d),(?=\d{3}))+")
_CONDITION = re.compile(r"^ *之|者(?!之)|(?<![小同隨])時$")
_MODAL = re.compile("[應須]|不[得應可]|禁止|至少|至多|最[多少高低長]|[為上下]限")
_FORBIDS = re.compile("(不[得應可]|禁止)[在為於達有]? *$")
_REFUSAL = re.compile(f"不予|不得(?!{_WORD})|不准|禁止|駁回|廢止|撤銷|不合格|處.*罰")
_PROVISO = re.compile("但|除.*外|不在此限|不適用|免")


class WordedComparison(NamedTuple):
    """A comparison in the words: `op` holds between the subject and a limit.

    The limit has one of these `values` or, if it is no figure, is named in `rest`. The `sense`
    says whether the words require that, bar it, merely describe a case, or make an exception.
    """

    op: Ordering
    sense: Sense
    said: str
    values: set[Figure]
    rest: str = ""


@functools.lru_cache(maxsize=4096)
def comparisons(line: str, lead_in: str = "") -> list[WordedComparison]:
    """Find the comparisons in a line. Its `lead_in` may say what follows from meeting them."""
    found = []
    for sentence in re.split("[。;]", plain(line)):
        for clause in _CLAUSE.finditer(sentence):
            for op, start, end, values in _in_clause(clause[0]):
                before, after = clause[0][:start], clause[0][end:]
                said, rest = clause[0][start:end].strip(), "" if values else after
                sense: Sense = "described"
                if _PROVISO.search(sentence):
                    sense = "excepted"
                elif _FORBIDS.search(before):
                    sense = "barred"
                elif _is_mandate(before, said, after, lead_in):
                    sense = "required"
                elif not _MODAL.search(after) and _REFUSAL.search(
                    after + sentence[clause.end() :] + lead_in
                ):
                    sense = "barred"
                found.append(WordedComparison(op, sense, said, values, rest))
    return found


def _is_mandate(before: str, said: str, after: str, lead_in: str) -> bool:
    """Whether a comparison is what the clause demands, and not the case that it speaks of."""
    if _CONDITION.search(after):
        return False
    if re.search("[應須]", before):
        return bool(_MODAL.search(said)) or not after.strip() or said.endswith("內")
    # In a list of grounds, 至少 only describes one.
    return bool(_MODAL.search(said)) and (said[0] == "不" or not _REFUSAL.search(lead_in))


def _in_clause(clause: str) -> Iterator[tuple[Ordering, int, int, set[Figure]]]:
    """Each comparison, where it starts and ends, and its limit's values."""
    free = []
    for mention in mentions(clause):
        tail = _TRAILING.match(clause, mention.end)
        assert tail
        note = tail["a"] or tail["b"]
        if tail["word"]:
            yield _noted(_AFTER[tail["word"]], note), mention.start, tail.end(), mention.values
        elif (
            mention.measure or not clause[mention.start].isalpha() or _is_led(clause, mention.start)
        ):
            free.append((mention, note))
    leading = list(_LEADING.finditer(clause))
    for word, stop in zip(
        leading, [*(it.start() for it in leading[1:]), len(clause)], strict=False
    ):
        op = _noted(_BEFORE[word["word"]], "含" if word["equal"] or word["or_equal"] else None)
        op = OPPOSITE[op] if word["no"] else op
        limits = [pair for pair in free if word.end() <= pair[0].start < stop]
        if not limits:
            yield op, word.start(), word.end(), set()
            continue
        # In 不得逾 3300 MHz 頻段總頻寬三分之一, the limit is the share.
        limit, note = next(
            (it for it in limits if "分之" in clause[it[0].start : it[0].end]), limits[0]
        )
        yield _noted(op, note), word.start(), limit.end, limit.values


def _is_led(clause: str, position: int) -> bool:
    """Whether a comparison word comes just before. Elsewhere a numeral may be part of a word."""
    return clause[:position].rstrip().endswith(tuple(_BEFORE))


def _noted(op: Ordering, note: str | None) -> Ordering:
    """Apply a (含) or a (不含) that follows the figure."""
    return op if note is None else (_INCLUSIVE if note == "含" else _STRICT).get(op, op)
