"""The rule files quote the draft exactly: nothing altered, dropped, added or reordered.

Both sides are read as plain text, so the proof does not rest on the rule parser. The
comparison ignores whitespace and the markup that extraction from the PDF left behind:
<p>, <ol> and <li> wrappers, Markdown heading and list markers, and a table ruler.
"""

import re
from dataclasses import dataclass, field
from pathlib import Path

import pytest

DRAFT = Path(__file__).parents[2] / "policies" / "draft"

# Line numbers in source.txt, from 1. After the third annex the annexes only repeat.
PREFACE_LINES = range(3, 24)
ARTICLE_LINES = range(24, 113)
ANNEX_LINES = {"附件1": range(114, 310), "附件2": range(311, 482), "附件3": range(483, 544)}

# The only words left out: annex 1's two-line table header, printed again on each new page.
# Each line maps to the line that it repeats.
REPEATED_HEADERS = {
    207: 201, 208: 202,
    220: 201, 221: 202,
    231: 201, 232: 202,
    241: 201, 242: 202,
    251: 201, 252: 202,
    263: 201, 264: 202,
    303: 201, 304: 202,
}  # fmt: skip

WRAPPER = re.compile(r"</?(?:p|ol|li)(?: [^>]*)?>")
MARKDOWN = re.compile(r"^ *(?:#+|-) |^-+\t-+$")
NUMERAL = "[一二三四五六七八九十]+"
ROW_START = re.compile(rf"第({NUMERAL})([章節條]) ")
PART = re.compile(r"總說明|附件\d+|第\d+條|第\d+章(?:第\d+節)?")


@dataclass(frozen=True)
class Text:
    """The words and the 說明 of one part: the preface, a chapter, section, article or annex."""

    words: str = ""
    explanation: str = ""

    def extended(self, words: str, explanation: str = "") -> "Text":
        return Text(self.words + squeeze(words), self.explanation + squeeze(explanation))


@dataclass
class Provision:
    """A heading in a rule file, with the quoted lines that stand under it."""

    label: str
    words: list[str] = field(default_factory=list)
    english: list[str] = field(default_factory=list)
    explanation: list[str] = field(default_factory=list)


def squeeze(text: str) -> str:
    return "".join(text.split())


def number(numeral: str) -> int:
    """Read a Chinese numeral below one hundred."""
    digit = {character: value for value, character in enumerate("一二三四五六七八九", 1)}
    tens, ten, units = numeral.rpartition("十")
    return (digit.get(tens, 1) * 10 if ten else 0) + digit.get(units, 0)


def source_lines() -> dict[int, str]:
    """The numbered lines of the source, without markup."""
    lines = (DRAFT / "source.txt").read_text(encoding="utf-8").split("\n")
    return {n: WRAPPER.sub("", MARKDOWN.sub("", line)) for n, line in enumerate(lines, 1)}


def source_parts(lines: dict[int, str]) -> dict[str, Text]:
    """The source's parts by label, in order. A row that opens no part continues the last."""
    parts = {"總說明": Text().extended("".join(lines[n] for n in PREFACE_LINES))}
    chapter = label = ""
    for n in ARTICLE_LINES:
        words, _, explanation = lines[n].partition("\t")
        if start := ROW_START.match(words):
            label = f"第{number(start[1])}{start[2]}"
            if start[2] == "章":
                chapter = label
            elif start[2] == "節":
                label = chapter + label
            else:
                words = words[start.end() :]  # the heading carries an article's number
        parts[label] = parts.get(label, Text()).extended(words, explanation)
    for label, span in ANNEX_LINES.items():
        parts[label] = Text().extended("".join(lines[n] for n in span if n not in REPEATED_HEADERS))
    return parts


def rule_text() -> str:
    """Every rule file that quotes the draft, in the order of the text."""
    paths = [
        DRAFT / "preface.rules",
        *sorted(DRAFT.glob("art[0-9][0-9].rules")),
        *sorted(DRAFT.glob("annex[0-9]/*.rules")),
    ]
    return "\n".join(path.read_text(encoding="utf-8") for path in paths)


def read_provisions(text: str) -> list[Provision]:
    provisions: list[Provision] = []
    for line in text.split("\n"):
        if line.startswith(("第", "附件", "總說明")):
            provisions.append(Provision(line.split()[0]))
        elif line.startswith(">"):
            provisions[-1].words.append(line.removeprefix(">"))
        elif line.startswith("英譯>"):
            provisions[-1].english.append(line.removeprefix("英譯>"))
        elif line.startswith("說明>"):
            provisions[-1].explanation.append(line.removeprefix("說明>"))
    return provisions


def quoted_parts(provisions: list[Provision]) -> dict[str, Text]:
    """The rule files' parts by label, in order, each gathered from its provisions."""
    parts: dict[str, Text] = {}
    for provision in provisions:
        part = PART.match(provision.label)
        assert part, f"{provision.label} belongs to no part of the draft"
        parts[part[0]] = parts.get(part[0], Text()).extended(
            "".join(provision.words), "".join(provision.explanation)
        )
    return parts


def differing_parts(text: str) -> list[str]:
    quoted = quoted_parts(read_provisions(text))
    return [label for label in SOURCE | quoted if SOURCE.get(label) != quoted.get(label)]


LINES = source_lines()
SOURCE = source_parts(LINES)


@pytest.fixture(scope="module")
def provisions() -> list[Provision]:
    return read_provisions(rule_text())


@pytest.fixture(scope="module")
def quoted(provisions: list[Provision]) -> dict[str, Text]:
    return quoted_parts(provisions)


def test_the_comparison_reads_the_whole_draft() -> None:
    read = {n for span in (PREFACE_LINES, ARTICLE_LINES, *ANNEX_LINES.values()) for n in span}
    assert [n for n in range(1, max(read)) if n not in read and LINES[n].strip()] == []
    articles = [label for label in SOURCE if label.endswith("條")]
    assert articles == [f"第{n}條" for n in range(1, 52)]


def test_the_lines_left_out_only_repeat_a_header() -> None:
    for repeat, original in REPEATED_HEADERS.items():
        assert LINES[repeat] == LINES[original]


def test_the_parts_follow_the_order_of_the_source(quoted: dict[str, Text]) -> None:
    assert list(quoted) == list(SOURCE)


@pytest.mark.parametrize("label", SOURCE)
def test_the_words_and_explanation_are_the_official_ones(
    label: str, quoted: dict[str, Text]
) -> None:
    assert quoted[label].words == SOURCE[label].words
    assert quoted[label].explanation == SOURCE[label].explanation


def test_no_provision_is_headed_twice(provisions: list[Provision]) -> None:
    labels = [provision.label for provision in provisions]
    assert [label for label in labels if labels.count(label) > 1] == []


def test_items_and_notes_stand_under_their_own_numbers(provisions: list[Provision]) -> None:
    for provision in provisions:
        words = squeeze("".join(provision.words))
        if item := re.fullmatch(r"第\d+條第\d+項第(\d+)款", provision.label):
            assert number(words.partition("、")[0]) == int(item[1]), provision.label
        elif note := re.fullmatch(r"附件\d+註(\d+)", provision.label):
            assert words.startswith((f"({note[1]})", f"{note[1]}、")), provision.label


def test_every_provision_with_words_has_english(provisions: list[Provision]) -> None:
    assert [p.label for p in provisions if p.words and not "".join(p.english).strip()] == []


@pytest.mark.parametrize(
    ("printed", "tampered", "label"),
    [
        pytest.param("不得逾 100MHz", "不得逾 110MHz", "第12條", id="altered"),
        pytest.param("使用頻率的的目的", "使用頻率的目的", "第9條", id="dropped"),
        pytest.param("第五十七第三項", "第五十七條第三項", "第1條", id="added"),
        pytest.param("明定干擾行為。", "明定干擾行為", "第36條", id="dropped from 說明"),
        pytest.param("\t7 25)27)", "\t7 27)25)", "附件2", id="reordered"),
        pytest.param("低於 PEP 43 dB", "低於 PEP 48 dB", "附件3", id="altered in a table"),
    ],
)
def test_the_comparison_catches_a_change(printed: str, tampered: str, label: str) -> None:
    text = rule_text()
    assert printed in text
    assert differing_parts(text.replace(printed, tampered)) == [label]
