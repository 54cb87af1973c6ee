"""Bad facts are all named in one error; good ones mean the same however they arrive."""

import codecs
from decimal import Decimal

import pytest

import radiolaw
from radiolaw.intake import documents, examples, normaliser

BASE = {
    "frequency": "450 MHz",
    "station": "land_mobile",
    "power": "5 W",
    "handheld": True,
    "channel_spacing": "25 kHz",
}


def problems(bundle, decision, facts):
    with pytest.raises(radiolaw.InputError) as caught:
        bundle.decide(decision, facts)
    str(caught.value).encode()
    return {path: what.en for path, what in caught.value.problems}


@pytest.mark.parametrize(
    ("key", "value", "why"),
    [
        ("frequency", "5 W", "wrong unit"),
        ("frequency", 450, "no unit"),
        ("frequency", "0 Hz", "must be"),
        ("frequency", "1" * 40 + " Hz", "digits"),
        ("frequency", float("nan"), "not a number"),
        ("frequency", "inf MHz", "not a number"),
        ("frequency", {"value": float("inf"), "unit": "MHz"}, "not a number"),
        ("frequency", {"value": Decimal("NaN"), "unit": "MHz"}, "not a number"),
        ("frequency", object(), "not a value"),
        ("power", "-5 W", "negative"),
        ("power", "999 dBm", "within"),
        ("power", "299 dBW", "within"),
        ("occupied_range", "748-703 MHz", "reversed"),
        ("installed_on", "2023-02-29", "no such day"),
        ("handheld", "maybe", "true or false"),
        ("station", "costs", '"coast"?'),
        ("frequncy", "1 MHz", '"frequency"?'),
        ("emission", "F3\ud800", "damaged"),
    ],
)
def test_a_bad_fact_is_named_with_its_cause(bundle, key, value, why):
    found = problems(bundle, "tolerance", {**BASE, key: value})
    assert list(found) == [key]
    assert why in found[key]


def test_every_bad_fact_is_named_by_its_path(bundle):
    holdings = [{"range": "9-1 MHz", "via": "gift"}, {"rnage": "1-2 MHz"}, None, "1-2 MHz"]
    found = problems(bundle, "bandwidth-cap", {"holdings": holdings, "released": ["1-2"], 7: 1})
    assert list(found) == [
        *("holdings[0].range", "holdings[0].via", "holdings[1].rnage"),
        *("holdings[2]", "holdings[3]", "released[0]", "7"),
    ]


def test_lone_surrogates_are_refused_in_text_and_in_keys(bundle):
    facts = {"broadcast_readings": [{"location": "\ud800"}], "\udfff": 1}
    found = problems(bundle, "interference", facts)
    assert list(found) == ["broadcast_readings[0].location", "\\udfff"]


@pytest.mark.parametrize("facts", [None, [], "450 MHz", 5, [("power", "5 W")]])
def test_facts_must_be_a_mapping(bundle, facts):
    assert "name: value" in problems(bundle, "tolerance", facts)[""]


@pytest.mark.parametrize(
    ("decision", "text", "path"),
    [
        ("tolerance", "power: 5 W\npower: 5 W", "power"),
        ("tolerance", '{"power": "5 W", "power": "6 W"}', "power"),
        ("tolerance", "power: {value: 5, unit: W, unit: kW}", "power"),
        ("tolerance", "power: {value: 5, value: 6, unit: W}", "power"),
        ("bandwidth-cap", "holdings: [{via: lease, via: tender}]", "holdings[0].via"),
        ("bandwidth-cap", '{"holdings": [{"via": "lease", "via": "lease"}]}', "holdings[0].via"),
    ],
)
def test_a_repeated_key_is_refused(bundle, decision, text, path):
    assert "more than once" in problems(bundle, decision, documents.read(text.encode(), "f"))[path]


@pytest.mark.parametrize(
    ("data", "why"),
    [
        (b"a: 1\nb: [", "line 2"),
        (b"a: 1\nb: \x07", "line 2, column 4"),
        (b"a: 1\n---\nb: 2", "single document"),
        (b"a: !!map [b]", "YAML"),
        (b"a: !!int b", "YAML"),
        (b'a: "\\UFFFFFFFF"', "YAML"),
        (b"a: &a {b: *a}", "YAML"),
        (b"a: !!python/name:len", "YAML"),
        pytest.param(b"[" * 100_000, "too deeply", id="deep"),
        (b"\xff\xff\xff", "UTF-8"),
        (codecs.BOM_UTF8 + "a: 臺".encode("cp950"), "UTF-8"),
    ],
)
def test_a_broken_file_is_refused(data, why):
    with pytest.raises(radiolaw.InputError, match=why):
        documents.read(data, "f.yaml")


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp950"])
def test_files_are_read_as_windows_saves_them(encoding):
    data = "a: 許功蓋\r\nb: no\r\nc: 1:30\r\nd: 0.10\r\n".encode(encoding)
    assert documents.read(data, "f") == {"a": "許功蓋", "b": "no", "c": "1:30", "d": "0.10"}


def test_a_float_that_python_prints_with_an_exponent_is_read(bundle):
    result = bundle.decide("tolerance", {**BASE, "power": {"value": 0.00001, "unit": "W"}})
    assert result.values["tolerance"] == (450 * 15, "Hz")  # note 27: 15 ppm


@pytest.mark.parametrize("location", ["A  B", "A\tB", "A\u3000B", "A B\n"])
def test_spacing_never_makes_one_place_two(bundle, location):
    facts = bundle.read_facts("interference", {"broadcast_readings": [{"location": location}]})
    assert facts["broadcast_readings"][0]["location"] == "A B"


@pytest.mark.parametrize("count", [12, "12", "012", "12.0", "１２"])
def test_an_integer_is_the_same_as_a_number_or_as_text(bundle, count):
    (value,) = bundle.read_facts("renewal", {"interference_count": count}).values()
    assert (type(value), value) == (int, 12)


@pytest.mark.parametrize(
    ("count", "why"), [("1.5", "whole number"), ("-1", "must be"), ("1" * 31, "30 digits")]
)
def test_an_integer_as_text_is_still_checked(bundle, count, why):
    assert why in problems(bundle, "renewal", {"interference_count": count})["interference_count"]


def test_no_shipped_example_needs_the_normaliser(bundle, monkeypatch):
    monkeypatch.delattr(normaliser, "normalise")
    for name in bundle.decisions:
        given = examples.facts(bundle.folder, name)
        assert bundle.read_facts(name, given).keys() == given.keys() != set()


@pytest.mark.parametrize("ending", ["\n", "\nx", "\r\n"])
@pytest.mark.parametrize(
    ("kind", "value"), [("power", "5 W"), ("code", "A3E"), ("date", "2020-01-02"), ("number", "7")]
)
def test_a_line_break_never_becomes_part_of_a_value(rules, kind, value, ending):
    bundle = rules(f"fact x: {kind}\nart1\nresult x\ndecision d d: 「問」\napply art1\n")
    try:
        values = bundle.decide("d", {"x": value + ending}).values
    except radiolaw.InputError:
        assert "x" in ending
    else:
        assert "\n" not in str(values["x"])
        assert "x" in ending or values == bundle.decide("d", {"x": value}).values
