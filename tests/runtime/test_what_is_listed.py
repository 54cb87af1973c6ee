"""A result lists only what it depended on, in words that read well."""

import re

import pytest

RULES = """
第1條
事實 功率 power：功率
事實 頻段 band：頻段
事實 日數 wait：日數
定義 大功率 high = 功率 > 5 W
第2條
結果 大 is_high = 大功率 推定 否
結果 界 edge = 功率 在 (5 W 以上 讀為 > 5 W 依 界線)
結果 頻段
結果 日數
解釋 界線 boundary：「甲」 "A"
判斷 問 ask：「問」 "Question"
適用 第2條
"""


def test_a_presumed_value_does_not_rest_on_the_rule_that_could_not_give_it(rules):
    assert rules(RULES).decide("ask", {}).citations == ["art2"]
    assert rules(RULES).decide("ask", {"power": "1 W"}).citations == ["art1", "art2"]


def test_a_correction_is_listed_only_where_it_changes_the_answer(rules):
    assert rules(RULES).decide("ask", {}).readings == []
    assert rules(RULES).decide("ask", {"power": "6 W"}).readings == []
    assert rules(RULES).decide("ask", {"power": "5 W"}).readings == ["boundary"]


def test_a_range_has_one_unit_and_one_day_is_singular(rules):
    note = rules(RULES).decide("ask", {"band": "4800-4840 MHz", "wait": "1 days"}).explain("en")
    assert "band: 4800–4840 MHz\n" in note
    assert "wait: 1 day\n" in note
    wide = rules(RULES).decide("ask", {"band": "9-174000 kHz"}).explain("en")
    assert "band: 9000 Hz to 174 MHz\n" in wide


def test_a_result_that_does_not_apply_is_left_out(rules):
    text = RULES.replace("結果 頻段", "結果 餘 spare = 若 大功率 則 功率 否則 不適用")
    result = rules(text).decide("ask", {"power": "1 W", "wait": "2 days"})
    assert (result.status, sorted(result.values)) == ("answered", ["edge", "is_high", "wait"])


@pytest.mark.parametrize(
    "fact", ["事實 大 big：是否 推定 大功率", "事實 大 big：是否 推定 功率 > 5 W"]
)
def test_a_presumed_condition_does_not_read_as_if_it_held(rules, fact):
    bundle = rules(
        RULES.replace("第2條\n結果 大 is_high = 大功率 推定 否", f"{fact}\n第2條\n結果 大")
    )
    result = bundle.decide("ask", {"power": "1 W"})
    assert (result.values["big"], result.assumed) == (False, ["big"])
    assert re.search(r"- 大：若.*功率.*，為「是」，否則為「否」 \[big\]", result.explain("zh"))
    assert re.search(r": yes if .*, otherwise no \[big\]", result.explain("en"))
    assert bundle.schema("ask")["properties"]["big"]["x-presumed"]["en"].startswith("yes if ")
