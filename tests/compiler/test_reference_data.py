"""Rules that read a CSV file: its values, its faults, and what a bundle carries of it."""

import pickle
import shutil

import pytest

import radiolaw
from radiolaw.library import Library
from radiolaw.resources import POLICIES

RULES = """
類別 種類 kind：
  - 語音 voice
  - 數據 data
紀錄 頻道 channel：
  - 頻段 band：頻段
  - 種類 kind：種類
  - 上限 limit：功率 選填
  - 地點 place：文字
定義 頻道表 channels：清單(頻道) 取自 "頻道.csv"
事實 頻率 frequency：頻率
事實 取自 read_from：種類
判斷 查詢 query "Query"：「何處？」 "Where?"
結果 所在 there = 涉及(頻道表, 頻率)
結果 同類 alike = 個數(頻道表 當 其 種類 是 取自)
結果 大功率 strong = 個數(頻道表 當 其 上限 至少 1 W)
結果 在臺北 in_taipei = 個數(頻道表 當 其 地點 是 "台北")
"""
HEADER = "頻段,種類,上限,地點,頁\n"
CSV = HEADER + "1-2 MHz,語音,2 W,台北,1\n\n2-2 MHz,數據,,臺北,1\n2-3 MHz,語音,0.5 W,高雄,2\n"
FACTS = {"frequency": "2.5 MHz", "read_from": "voice"}


@pytest.fixture
def load(tmp_path, rules):
    def load(data, text=RULES):
        (tmp_path / "rules/reference").mkdir(parents=True, exist_ok=True)
        data = data.encode() if isinstance(data, str) else data
        (tmp_path / "rules/reference/頻道.csv").write_bytes(data)
        return rules(text)

    return load


def values(bundle, **facts):
    return bundle.decide("query", FACTS | facts).to_dict()["values"]


@pytest.mark.parametrize(
    ("encoding", "mark"), [("utf-8", ","), ("utf-8-sig", ","), ("cp950", ","), ("utf-16", "\t")]
)
def test_rows_are_read_as_a_spreadsheet_saves_them(load, encoding, mark):
    found = values(load(CSV.replace(",", mark).replace("\n", "\r\n").encode(encoding)))
    assert [entry["limit"] for entry in found["there"]] == [{"value": 0.5, "unit": "W"}]
    assert (found["alike"], found["strong"], found["in_taipei"]) == (2, 1, 2)


def test_a_frequency_on_an_edge_touches_all_and_an_empty_cell_is_null(load):
    there = values(load(CSV), frequency="2 MHz")["there"]
    assert [entry["limit"] is None for entry in there] == [False, True, False]


def test_absent_facts_are_asked_for(load):
    assert load(CSV).decide("query", {}).missing == ["frequency", "read_from"]


def test_a_filter_by_an_option_goes_through_the_index(load, cli):
    assert "reference.narrowed(" in cli("compile", "--policies", load(CSV).folder).output


def test_an_edit_changes_the_answer_and_the_hash_and_a_pickle_needs_no_file(load):
    before = load(CSV)
    stored, stamp = pickle.dumps(before), Library(before.folder).stamp
    after = load(CSV + "5-6 MHz,語音,,高雄,3\n")
    assert values(after)["alike"] == 3
    assert after.catalogue.digest != before.catalogue.digest
    assert Library(after.folder).stamp != stamp
    shutil.rmtree(after.folder)
    assert values(pickle.loads(stored))["alike"] == 2


@pytest.mark.parametrize(
    ("data", "line", "words"),
    [
        (CSV + "3-4 MHz,語因,,高雄\n", 6, 'Column "種類"'),
        (CSV + "4-3 MHz,語音,,高雄\n", 6, 'Column "頻段"'),
        (CSV + "3-4,語音,,高雄\n", 6, "unit"),
        (CSV + "3-4 MHz\n", 6, "may not be empty"),
        (CSV + "3-4 MHz,語音,,高,雄,2\n", 6, "more cells"),
        (CSV + '3-4 MHz,語音,,"高雄\n4-5 MHz,語音,,高雄\n', 6, "double quotes"),
        (HEADER + '3-4 MHz,語音,,"高\n雄"\nx,語音,,高雄\n', 4, 'Column "頻段"'),
        (CSV.replace("上限", "上線"), 1, 'no column "上限"'),
        (CSV.replace("頁", "band"), 1, "two columns"),
        (HEADER, 2, "no rows"),
        ("", 1, "is empty"),
        ("\n,,\n", 1, "is empty"),
        ("頻道一覽表\n" + CSV, 1, "first row must be the header"),
        ("sep=,\n" + CSV, 1, "first row must be the header"),
        (b"PK\x03\x04\x00\x00", 1, "encoding"),
    ],
)
def test_a_fault_names_its_file_and_line(load, data, line, words):
    with pytest.raises(radiolaw.RuleError) as raised:
        load(data)
    fault = raised.value.faults[0]
    assert fault.at[:2] == ("reference/頻道.csv", line)
    assert words in fault.what.en


@pytest.mark.parametrize(
    ("old", "new", "words"),
    [
        ("頻道.csv", "../a.rules", "no reference file"),
        ("清單(頻道)", "清單(頻率)", "list of records"),
        ("功率 選填", "功率 推定 1 W", "presumed"),
        ("band：頻段", "band：頻段 選填", "which field"),
    ],
)
def test_a_faulty_declaration_is_refused(load, old, new, words):
    with pytest.raises(radiolaw.RuleError, match=words):
        load(CSV, RULES.replace(old, new))


def test_an_edition_copied_alone_reads_the_shipped_data(tmp_path, bundle):
    alone = radiolaw.load(shutil.copytree(POLICIES / "draft", tmp_path / "draft"))
    assert alone.catalogue.digest == bundle.catalogue.digest
