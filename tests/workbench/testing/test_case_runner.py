"""A worked case fails when what it expects is untrue, or could never be untrue."""

import pytest

import radiolaw
from radiolaw.text.localized import untranslated
from radiolaw.workbench.testing import cases

# Note 27 gives 15 ppm of 450 MHz, which is 6750 Hz; the measurement is 4000 Hz off.
CASE = """
- name: A handheld radio
  decision: tolerance
  facts: {frequency: 450 MHz, station: land_mobile, power: %s, handheld: true,
    channel_spacing: 25 kHz, measured_frequency: 450.004 MHz}
  expect: {%s}
"""


@pytest.fixture
def differences(bundle, tmp_path):
    def run(expect, power="5 W"):
        (tmp_path / "cases").mkdir(exist_ok=True)
        (tmp_path / "cases" / "a.yaml").write_text(CASE % (power, expect), encoding="utf-8")
        (case,) = cases.read(tmp_path)
        return [difference.key for difference in cases.run(case, bundle)[1]]

    return run


@pytest.mark.parametrize(
    ("true", "untrue", "key"),
    [
        ("values: {tolerance: 6.75 kHz}", "values: {tolerance: 6751 Hz}", "tolerance"),
        ("values: {tolerance: 6750 Hz}", "values: {tolerance: 6750 W}", "tolerance"),
        ("values: {tolerance: ≈7 kHz}", "values: {tolerance: ≈6.9 kHz}", "tolerance"),
        ("values: {tolerance: 6750 Hz}", "values: {tolerance: null}", "tolerance"),
        ("cites: [annex2.note27]", "cites: [annex2.note2]", "cites"),
        ("cites: [art33]", "cites: []", "cites"),
        ("not_cites: [art12]", "not_cites: [annex2]", "not_cites"),
        ("not_cites: [annex2.note19]", "not_cites: [anex2.note27]", "not_cites"),
        ("findings: {art33.p1: {holds: true}}", "findings: {art33.p1: {holds: false}}", "art33.p1"),
        (
            "findings: {art33.p1: {actual: 4 kHz}}",
            "findings: {art33.p1: {actual: 5 kHz}}",
            "art33.p1",
        ),
        ("findings: {art33.p1: {holds: true}}", "findings: {art12: {holds: true}}", "art12"),
        ("findings: {art33: {holds: true}}", "findings: {art33: {holds: false}}", "art33"),
        ("findings: {第33條: {holds: true}}", "findings: {art3: {holds: true}}", "art3"),
        ("values: {tolerance: 6750 Hz}", "values: {tolerence: null}", "tolerence"),
        ("missing: []", "missing: [power]", "missing"),
        ("discretion: []", "discretion: [art33]", "discretion"),
        ("summary: 頻率", "summary: 駁回", "summary"),
        ("says: [頻率, 容許差度]", "says: [頻率, 駁回]", "says"),
        ("not_says: [駁回]", "not_says: [駁回, 容許差度]", "not_says"),
        ("not_readings: [installed_boundary]", "not_readings: [instaled_boundary]", "not_readings"),
    ],
)
def test_an_expectation_passes_only_when_true(differences, true, untrue, key):
    assert differences(f"status: pass, {true}") == []
    assert differences(f"status: pass, {untrue}") == [key]


@pytest.mark.parametrize(("day", "keys"), [("1992-01-02", ["not_readings"]), ("1992-01-03", [])])
def test_a_reading_that_is_listed_fails_not_readings(bundle, day, keys):
    facts = {"frequency": "8.5 MHz", "station": "ship", "emission": "F1B"}
    facts |= {"direct_printing": True, "installed_on": day}
    expect = {"status": "answered", "not_readings": ["installed_boundary"]}
    case = cases.WorkedCase("a.yaml", untranslated("a"), "tolerance", facts, expect)
    assert [one.key for one in cases.run(case, bundle)[1]] == keys


def test_a_wrong_status_fails(differences):
    assert differences("status: fail") == ["status"]


def test_an_error_must_be_the_one_expected(differences):
    assert differences("error: power", power="-5 W") == []
    assert differences("error: frequency", power="-5 W") == ["error"]
    assert differences("status: pass", power="-5 W") == ["error"]
    assert differences("error: power") == ["error"]


@pytest.mark.parametrize(
    ("expect", "why"),
    [
        ("status: pass, cite: [art33]", 'Did you mean "cites"'),
        ("cites: [art33]", "needs a status"),
        ("status: pass, status: fail", "repeated"),
        ("status: pass, cites: art33", "wrong form"),
        ("status: pass, summary: true", "wrong form"),
        ("status: pass, summary: ''", "wrong form"),
        ("status: pass, error: power", "cannot go with"),
        ("status: pass, says: 頻率", "must be a list"),
        ("status: pass, says: ['']", "cannot be empty"),
        ("status: pass, not_says: [[頻率]]", "must be text"),
        ("status: pass, not_readings: []", "cannot be empty"),
    ],
)
def test_a_malformed_case_is_refused(differences, expect, why):
    with pytest.raises(radiolaw.InputError, match=why):
        differences(expect)
