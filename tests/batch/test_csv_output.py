"""CSV output is what the standard library's writer gives, with formulas guarded."""

import csv
import io

from hypothesis import given
from hypothesis import strategies as st

from radiolaw.batch.encoders import as_csv

SIGNS = tuple("=+-@＝＋－＠\t\r\n")
TEXTS = st.text(st.sampled_from([*SIGNS, *"a 1,;\"'頻\\^]"]), max_size=4)
CELLS = TEXTS | st.none() | st.booleans() | st.integers(-9, 9) | st.sampled_from([-0.5, 1e20])


@given(
    st.lists(st.tuples(TEXTS, st.integers(), CELLS, st.sampled_from(["", "a", "=1"])), max_size=5)
)
def test_it_matches_the_standard_writer(rows):
    expected = io.StringIO()
    csv.writer(expected).writerows(
        [f"'{cell}" if isinstance(cell, str) and cell.startswith(SIGNS) else cell for cell in row]
        for row in rows
    )
    assert as_csv([list(row) for row in rows]).decode() == expected.getvalue()
