"""Lists of ranges, however their entries are mixed, against widths counted a hertz at a time."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

import radiolaw

RULES = """
事實 頻段們 ranges：清單(頻段)
判斷 量 measure：「問」 "Question"
結果 全部 whole = 頻寬(頻段們)
結果 以下 below = 頻寬(頻段們, 20 Hz 以下)
結果 以上 above = 頻寬(頻段們, 15 Hz 以上)
結果 之間 between = 頻寬(頻段們, 10 Hz 至 30 Hz)
"""
WINDOWS = {"whole": (0, 99), "below": (0, 20), "above": (15, 99), "between": (10, 30)}
SPELLINGS = ["{}-{} Hz", "{}-{} Hz", "{}.0-{} Hz", "0.{:03}-0.{:03} kHz"]
ENTRIES = st.tuples(st.integers(0, 40), st.integers(1, 15), st.sampled_from(SPELLINGS))


def widths(bundle, texts):
    values = bundle.decide("measure", {"ranges": texts}).values
    return {key: quantity.value for key, quantity in values.items()}


def test_widths_are_those_of_the_union(rules):
    bundle = rules(RULES)

    @given(st.lists(ENTRIES, max_size=6))
    def agree(entries):
        held = {hertz for low, size, _ in entries for hertz in range(low, low + size)}
        texts = [form.format(low, low + size) for low, size, form in entries]
        expected = {key: len(held & set(range(*ends))) for key, ends in WINDOWS.items()}
        assert widths(bundle, texts) == expected

    agree()


@pytest.mark.parametrize(
    ("texts", "hertz"),
    [
        (["1-2 kHz", "3-4 MHz"], 1_001_000),
        (["3-4 MHz", "1-2 Hz"], 1_000_001),
        (["1-2 GHz", "1500-2500 MHz", "3-4 GHz"], 2_500_000_000),
        (["0.5-1 Hz", "2-2.5 Hz"], 1),
    ],
)
def test_each_entry_keeps_its_own_unit(rules, texts, hertz):
    assert widths(rules(RULES), texts)["whole"] == hertz


@pytest.mark.parametrize("bad", ["9-8 MHz", "8-8 MHz"])
def test_a_reversed_or_empty_entry_is_named(rules, bad):
    with pytest.raises(radiolaw.InputError, match=r"ranges\[1\]"):
        widths(rules(RULES), ["1-2 MHz", bad])
