"""The keywords in both languages, read from the grammar."""

import re

from radiolaw.resources import GRAMMAR
from radiolaw.words import Words

GRAMMAR_TEXT = GRAMMAR.read_text(encoding="utf-8")

KEYWORDS = {
    terminal: Words(zh, en)
    for terminal, zh, en in re.findall(r"^(\w+)\.2: +/\((\w+)\|(\w+)\)", GRAMMAR_TEXT, re.M)
}
"""By terminal name."""

SPELLINGS = {spelling: words for words in KEYWORDS.values() for spelling in words}
"""By either spelling."""

QUOTES = {
    "official": Words("", ""),
    "explanation": Words("說明", "explanation"),
    "english": Words("英譯", "english"),
    "summary": Words("摘要", "summary"),
    "amended": Words("修正", "amended"),
}
"""What stands before the > of a quoted line."""

STATUSES = {
    "合格": "pass",
    "不合格": "fail",
    "已答覆": "answered",
    "待裁量": "discretion",
    "缺事實": "needs_facts",
    "未規定": "not_covered",
}

NOTES_COLUMN = Words("註", "notes")
ITEM = Words("該項", "item")
UNIT_SPELLINGS = (Words("日", "days"), Words("個月", "months"), Words("元", "TWD"))
