"""A decision's concluding sentence, and other words that show values."""

import re
from collections.abc import Iterable
from typing import Any

from radiolaw.runtime.catalogue import Catalogue
from radiolaw.runtime.shown import in_words
from radiolaw.runtime.steps import Sentence
from radiolaw.words import Words

PLAIN_SUMMARIES = {
    "pass": Words("符合規定。", "The requirements are met."),
    "fail": Words("不符合規定。", "The requirements are not met."),
    "answered": Words("答覆如下。", "The answer follows."),
    "discretion": Words("由有權機關裁量。", "This is for the authority to decide."),
    "needs_facts": Words("事實不足，尚無法判斷。", "More facts are needed to decide."),
    "not_covered": Words("條文就此未有規定。", "The text gives no answer."),
}
_PLACE = re.compile(r"\{([^{}]*)\}")


def said(sentence: Sentence, values: Iterable[Any], catalogue: Catalogue) -> Words:
    """`values` are those of `sentence.values`, in order."""
    if not sentence.values:
        return sentence.words
    pairs = zip(sentence.values, values, strict=True)
    words = {one.key: in_words(value, one.type, catalogue) for one, value in pairs}
    zh, en = sentence.words
    return Words(
        _PLACE.sub(lambda found: words[found[1]].zh, zh),
        _PLACE.sub(lambda found: words[found[1]].en, en),
    )
