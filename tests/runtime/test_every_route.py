"""Rules of rare shapes get the same answer from each way of compiling them."""

import pytest

import radiolaw
from radiolaw.bundle import open_bundle

DECISION = 'decision d d: 「問」 "Question"\napply art1\n'


@pytest.fixture(params=[(False, None), (True, None), (False, "d"), (True, "d")], ids=str)
def load(request, tmp_path):
    def loaded(text):
        (tmp_path / "a.rules").write_text(text + DECISION, encoding="utf-8")
        with_shortcuts, only = request.param
        return open_bundle(tmp_path, None, None, with_shortcuts=with_shortcuts, only=only)

    return loaded


BANDS = """
fact f: frequency
art1
define x: number
result x
table x when f in (10 Hz, 20 Hz]
  | x |
  | 1 |
table x when f in > 20 Hz
  | x |
  | 2 |
"""


def test_the_last_of_adjoining_bands_may_have_no_end(load):
    bundle = load(BANDS)
    assert bundle.decide("d", {"f": "10 Hz"}).status == "not_covered"
    for f, x in [("10.5 Hz", 1), ("20 Hz", 1), ("20.5 Hz", 2), ("3000 GHz", 2)]:
        assert bundle.decide("d", {"f": f}).values == {"x": x}


EXEMPTING_NOTE = """
fact a: yes_no
fact mobile: yes_no
art1
require: a
annex1
define x: number
table x
  | mobile | x | notes |
  | yes    | 1 | 1     |
  | no     | 2 |       |
annex1.note1
exempt art1 when yes
"""


def test_an_exemption_under_a_note_needs_the_facts_of_its_table(load):
    bundle = load(EXEMPTING_NOTE)
    assert list(bundle.schema("d")["properties"]) == ["a", "mobile"]
    assert bundle.decide("d", {"a": False, "mobile": True}).status == "pass"
    assert bundle.decide("d", {"a": False, "mobile": False}).status == "fail"
    assert bundle.decide("d", {"a": False, "mobile": "否"}).status == "fail"
    assert bundle.decide("d", {"a": False}).missing == ["mobile"]


def test_a_note_cannot_exempt_from_the_test_that_selects_its_row(load):
    with pytest.raises(radiolaw.RuleError, match="cycle"):
        load(EXEMPTING_NOTE.replace("| mobile |", "| breaches art1 |"))
