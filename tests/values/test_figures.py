"""Figures are written with no exponent and no trailing zeros, in the unit that people use."""

from decimal import Decimal
from fractions import Fraction

import pytest
from hypothesis import given
from hypothesis import strategies as st

from radiolaw.values import numbers, units


@given(st.integers(-(10**15), 10**15), st.integers(0, 12), st.integers(-12, 12))
def test_a_scaled_integer_reads_back_exactly(digits, zeros, power):
    value = digits * 10**zeros
    text = numbers.plain(value, power)
    assert Fraction(text) == value * Fraction(10) ** power
    assert "E" not in text.upper() and not text.lstrip("-").startswith((".", "00"))
    assert "." not in text or not text.endswith(("0", "."))


@pytest.mark.parametrize(
    ("value", "base", "zh", "en"),
    [
        (9_999, "Hz", "9999 Hz", "9999 Hz"),
        (2_182_000, "Hz", "2182 kHz", "2182 kHz"),
        (2_500_000, "Hz", "2.5 MHz", "2.5 MHz"),
        (Decimal("2500000.5"), "Hz", "2500.0005 kHz", "2500.0005 kHz"),
        (-156_800_600, "Hz", "-156.8006 MHz", "-156.8006 MHz"),
        (Fraction(130_000_000, 3), "Hz", "≈43.3333 MHz", "≈43.3333 MHz"),
        (Decimal("0.05"), "W", "50 mW", "50 mW"),
        (1, "day", "1 日", "1 day"),
        (2, "month", "2 個月", "2 months"),
        (Decimal("1234.5"), "TWD", "≈1,235 元", "≈1,235 TWD"),
    ],
)
def test_a_quantity_is_written_as_people_do(value, base, zh, en):
    assert units.natural(value, base) == (zh, en)
