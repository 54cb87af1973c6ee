"""Flat YAML is read without PyYAML, and must come out as PyYAML has it."""

from hypothesis import given, settings
from hypothesis import strategies as st

from radiolaw.intake import documents

NAMES = st.sampled_from(["a", "頻率", "b_1", "True", "null", "7", "<<", "- a", " a", "#a", "a b"])
WORDS = ["5", "-3", "1.50", "MHz", "dBuV/m", "1-2", "固定", "TRUE", "false", "Null", "no", "~"]
MARKS = [
    " ",
    " ",
    " ",
    " # x",
    "#",
    ":",
    "-",
    "...",
    "\t",
    "\r",
    "\x85",
    "\u2028",
    "\x00",
    "'",
    "[",
]
VALUES = st.lists(st.sampled_from(WORDS) | st.sampled_from(MARKS), max_size=4).map("".join)
LINES = st.tuples(NAMES, st.sampled_from([": ", ":  ", ":"]), VALUES).map("".join) | VALUES


def shown(document):
    return [(k, "again" if isinstance(v, documents.Repeated) else v) for k, v in document.items()]


def test_what_the_flat_reader_accepts_it_reads_as_the_library_does():
    accepted = []

    @settings(max_examples=3000)
    @given(st.lists(LINES, min_size=1, max_size=3), st.sampled_from(["\n", "\r\n"]))
    def agree(lines, ending):
        text = ending.join(lines)
        if flat := documents._flat(text):
            accepted.append(text)
            assert shown(flat) == shown(documents._parse_yaml(text, "f"))

    agree()
    assert len(accepted) > 30


def test_comments_blank_lines_and_keywords():
    text = "# 說明\n\n頻率: 150.25 MHz  # set\nhandheld: True\nlevel: -13 dBm\nstation: null\n"
    expected = {"頻率": "150.25 MHz", "handheld": True, "level": "-13 dBm", "station": None}
    assert documents._flat(text) == expected
