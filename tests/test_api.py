"""The promises of the Python interface."""

import pickle
from concurrent.futures import ThreadPoolExecutor
from importlib.resources import files

import pytest

import radiolaw

# 60 MHz held of 150 MHz released: over one third, and exactly two fifths.
LOW = {"holdings": [{"range": "700-760 MHz", "via": "auction"}], "released": ["700-850 MHz"]}
MID = {"holdings": [{"range": "3300-3420 MHz", "via": "auction"}], "released": ["3000-4000 MHz"]}


def edit(policies, old, new):
    path = policies / "draft" / "art12.rules"
    text = path.read_text(encoding="utf-8")
    assert old in text
    path.write_text(text.replace(old, new), encoding="utf-8")


def status(policies, facts=LOW):
    return radiolaw.load(policies).decide("bandwidth-cap", facts).status


def test_decide_needs_no_bundle():
    result = radiolaw.decide("bandwidth-cap", LOW, edition="draft")
    assert result.status == "fail"
    assert "art12.p1.i2" in result.citations


@pytest.mark.parametrize(
    ("call", "advice"),
    [
        (lambda bundle: bundle.decide("tolerence", {}), '"tolerance"?'),
        (lambda bundle: bundle.decide(["tolerance"], {}), "The decisions are"),
        (lambda bundle: bundle.schema("tolerence"), '"tolerance"?'),
        (lambda bundle: bundle.decide_many("tolerence", []), '"tolerance"?'),
        (lambda bundle: bundle.decide("tolerance", {}).explain("fr"), '"zh" or "en"'),
        (lambda bundle: radiolaw.load(edition="drafts"), '"draft"?'),
        (lambda bundle: radiolaw.load("no/such/folder"), "no policies folder"),
    ],
)
def test_a_bad_request_is_an_input_error(bundle, call, advice):
    with pytest.raises(radiolaw.InputError) as caught:
        call(bundle)
    assert advice in caught.value.message("en")


def test_both_errors_share_a_root_and_survive_pickling(bundle, rules):
    with pytest.raises(radiolaw.InputError) as bad_input:
        bundle.decide("tolerance", {"power": "5"})
    with pytest.raises(radiolaw.RuleError) as bad_rule:
        rules("第1條\n要求 ???\n")
    for error in (bad_input.value, bad_rule.value):
        copy = pickle.loads(pickle.dumps(error))
        assert isinstance(copy, radiolaw.Error)
        assert (type(copy), str(copy)) == (type(error), str(error))


@pytest.mark.parametrize("facts", [LOW, {**LOW, "holdings": [{"via": "lease"}]}])
def test_a_bundle_and_a_result_survive_pickling(bundle, facts):
    result = bundle.decide("bandwidth-cap", facts)
    bundle_copy, result_copy = pickle.loads(pickle.dumps((bundle, result)))
    assert result_copy.to_dict() == result.to_dict()
    assert bundle_copy.decide("bandwidth-cap", facts).to_dict() == result.to_dict()


def test_threads_share_a_bundle():
    bundle = radiolaw.load()

    def held(mhz):
        facts = {**LOW, "holdings": [{"range": f"700-{700 + mhz} MHz", "via": "auction"}]}
        data = bundle.decide("bandwidth-cap", facts).to_dict()
        return data["status"], data["findings"][0]["actual"]["value"]

    widths = list(range(1, 101)) * 4
    with ThreadPoolExecutor(8) as pool:
        got = list(pool.map(held, widths))
    assert got == [("pass" if mhz <= 50 else "fail", mhz * 10**6) for mhz in widths]


def test_decide_many_keeps_order_and_goes_on_after_a_bad_row(bundle):
    results = bundle.decide_many("bandwidth-cap", iter([LOW, {"oops": 1}, {}]))
    assert next(results).to_dict() == bundle.decide("bandwidth-cap", LOW).to_dict()
    with pytest.raises(radiolaw.InputError, match="oops"):
        next(results)
    assert [result.status for result in results] == ["needs_facts"]


def test_load_takes_a_policies_folder_or_an_edition_folder(bundle, policies):
    expected = bundle.decide("bandwidth-cap", LOW).to_dict()
    for path in (policies, str(policies), policies / "draft"):
        assert radiolaw.load(path).decide("bandwidth-cap", LOW).to_dict() == expected


def test_one_edition_never_answers_for_another(policies):
    folder = (policies / "draft").rename(policies / "mine")
    with pytest.raises(radiolaw.InputError, match="The editions are: mine"):
        radiolaw.load(folder, edition="draft")


def test_no_rule_file_is_passed_over(policies, tmp_path):
    (policies / "draft/art12.rules").rename(policies / "draft/art12.RULES")
    elsewhere = (policies / "draft/facts").rename(tmp_path / "facts")
    (policies / "draft/facts").symlink_to(elsewhere)
    assert status(policies) == "fail"


@pytest.mark.parametrize(
    ("old", "new", "facts"),
    [("× 三分之一", "× 五分之二", LOW), ("不得逾 100 MHz", "不得逾 120 MHz", MID)],
)
def test_a_changed_threshold_takes_effect_at_once(policies, old, new, facts):
    assert status(policies, facts) == "fail"
    edit(policies, old, new)
    assert status(policies, facts) == "pass"
    edit(policies, new, old)
    assert status(policies, facts) == "fail"


def test_a_damaged_cache_changes_nothing(tmp_path, monkeypatch):
    monkeypatch.setenv("RADIOLAW_CACHE", str(tmp_path))
    expected = radiolaw.load().decide("bandwidth-cap", LOW).to_dict()
    assert list(tmp_path.iterdir())
    for entry in tmp_path.iterdir():
        entry.write_bytes(entry.read_bytes()[:-9])
    assert radiolaw.load().decide("bandwidth-cap", LOW).to_dict() == expected


def test_an_unwritable_cache_changes_nothing(tmp_path, monkeypatch):
    (tmp_path / "file").touch()
    monkeypatch.setenv("RADIOLAW_CACHE", str(tmp_path / "file" / "cache"))
    assert status(None) == "fail"


def test_the_package_is_marked_as_typed():
    assert files("radiolaw").joinpath("py.typed").is_file()
