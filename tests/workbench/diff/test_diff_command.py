"""`radiolaw diff`, on two small sets of rules."""

import json
from html.parser import HTMLParser

import markdown
import pytest
import xlsxwriter
from click.testing import CliRunner

from radiolaw.cli import group
from radiolaw.workbench.diff import ruleset, subjects
from radiolaw.workbench.diff.impact import RulesetComparison

RULES = """\
事實 功率值 power "Power"：功率
事實 高度 height "Height"：距離 推定 10 m
定義 高度上限 max_height "Greatest height" = 30 m
類別 機關 body "Body"：
  - 甲機關 ministry "the ministry"
  - 乙機關 commission "the commission"

第1條
> 功率不得逾 100W。
要求 功率上限 cap "Power cap"：功率值 不得逾 100 W

第2條
> 高度不得逾上限。
要求 限高 height_cap "Height cap"：高度 不得逾 高度上限
裁量 特許 waiver "Waiver" 由 甲機關 當 高度 逾 25 m

附件2
> 附件二 費用
定義 費用 fee "Fee"：金額
表 費用
  | 功率值    | 費用   | 註 |
  | 50 W 以下 | 100 元 | 1  |
  | > 50 W    | 200 元 |    |

附件2註1
> 未滿 1W 者免費。
例外 費用 = 0 元 當 功率值 未滿 1 W

判斷 設臺 station "Station"：「可否設臺？」 "May it be built?"
適用 第1條, 第2條, 附件2
結果 費用
結論 合格 「甲」 "A" 當 高度 逾 20 m
結論 合格 「乙」 "B"
"""
CASES = {"small": "power: 10 W", "large": "power: 110 W", "tall": "power: 10 W, height: 28 m"}
RAISED = ("不得逾 100 W", "不得逾 120 W")
AMENDED = ("> 功率不得逾 100W。", "> 功率不得逾 100W。\n修正> 功率不得逾 120W。")
NEW_FACT = (
    "不得逾 100 W",
    '不得逾 100 W 當 非 軍用\n事實 軍用 military "Military"：是否 推定 否',
)


def write(folder, edits=(), cases=CASES):
    text = RULES
    for old, new in edits:
        assert old in text
        text = text.replace(old, new)
    (folder / "cases").mkdir(parents=True, exist_ok=True)
    (folder / "a.rules").write_text(text, encoding="utf-8")
    entry = "- {{name: {}, decision: station, facts: {{{}}}, expect: {{status: pass}}}}\n"
    (folder / "cases/a.yaml").write_text("".join(entry.format(*one) for one in cases.items()))


def run(*args, code=0):
    result = CliRunner().invoke(group.radiolaw, ["diff", *args], catch_exceptions=False)
    assert result.exit_code == code, result.output
    return result.stdout if result.stdout.startswith("{") else result.output


@pytest.fixture
def diff(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    write(tmp_path / "old")

    def compare(edits, *args, cases=CASES, code=0, form="json", lang="en"):
        write(tmp_path / "new", edits, cases)
        output = run("old", "new", *args, "--format", form, "--lang", lang, code=code)
        return json.loads(output) if output.startswith("{") else output

    return compare


def affected(found):
    return {one.get("name") or one["row"]: one["responsible"] for one in found["affected"]}


def test_layout_comments_spelling_and_row_order_are_no_change(diff):
    first, second = "  | 50 W 以下 | 100 元 | 1  |\n", "  | > 50 W    | 200 元 |    |\n"
    edits = [
        (
            '要求 功率上限 cap "Power cap"：功率值 不得逾 100 W',
            '# why\nrequire 功率上限 cap "Power cap":\n  power at_most 0.1 kW',
        ),
        (first + second, "  | > 50 W | 200 TWD | |\n" + first),
        ("適用 第1條, 第2條, 附件2", "apply art1, art2, annex2"),
        ("結果 費用", "result fee"),
    ]
    found = diff(edits)
    assert (found["changes"], found["affected"], found["compared"]) == ([], [], 3)


@pytest.mark.parametrize(("keyword", "kind"), [("轉介", "referral"), ("告知", "notice")])
def test_whether_a_referral_or_a_notice_is_given_is_part_of_a_result(diff, tmp_path, keyword, kind):
    def given(words, height):
        return [("\n附件2\n", f'{keyword} 「{words}」 "{words}" 當 高度 逾 {height} m\n\n附件2\n')]

    write(tmp_path / "old", given("A", 30))
    found = diff(given("A", 20))
    assert affected(found) == {"tall": ["art2"]}
    [difference] = found["affected"][0]["differences"]
    assert (difference["kind"], difference["before"], difference["after"]) == (kind, None, True)
    write(tmp_path / "old", given("B", 20))
    assert affected(diff(given("A", 20))) == {}


def test_a_raised_cap_is_shown_with_its_words_and_whom_it_affects(diff):
    found = diff([RAISED, AMENDED])
    [change] = found["changes"]
    assert (change["id"], change["change"]) == ("art1", "changed")
    assert change["words"]["original"] == "功率不得逾 100W。"
    assert change["words"]["after"] == "功率不得逾 120W。"
    [rule] = change["rules"]
    assert "100 W" in rule["before"]["source"] and "120 W" in rule["after"]["text_en"]
    moves = {one["name"]: (one["before"], one["after"]) for one in found["affected"]}
    assert moves["large"] == ("fail", "pass") and moves["small"] == ("pass", "pass")
    [limit] = found["affected"][0]["differences"]
    assert limit["after"] == {"holds": True, "limit": {"value": 120, "unit": "W"}}


@pytest.mark.parametrize(
    ("edits", "expected"),
    [
        ([("200 元", "300 元")], {"large": ["annex2"]}),
        (
            [("200 元", "300 元"), ("由 甲機關", "由 乙機關")],
            {"large": ["annex2"], "tall": ["art2"]},
        ),
        ([("推定 10 m", "推定 40 m")], {"small": ["height"], "large": ["height"]}),
        ([("= 30 m", "= 27 m")], {name: ["max_height"] for name in CASES}),
        ([("未滿 1 W", "未滿 11 W")], {"small": ["annex2.note1"], "tall": ["annex2.note1"]}),
        ([("適用 第1條, ", "適用 ")], {name: ["station"] for name in CASES}),
        ([('cap "Power cap"', 'limit "Power limit"')], {}),
    ],
)
def test_the_change_responsible(diff, edits, expected):
    found = diff(edits)
    assert affected(found) == expected
    assert found["changes"] and all(one["traced"] for one in found["affected"])


def test_only_the_changed_row_of_a_table_is_shown(diff):
    [rule] = diff([("200 元", "300 元")])["changes"][0]["rules"]
    assert "300 元" in rule["after"]["source"] and "100 元" not in rule["after"]["source"]


def test_the_order_of_conclusions_is_a_change(diff):
    first, second = RULES.splitlines(keepends=True)[-2:]
    assert [one["id"] for one in diff([(first + second, second + first)])["changes"]] == ["station"]


def test_added_and_removed_provisions(diff):
    found = diff([("第2條", "第3條")])
    hows = {one["id"]: one["change"] for one in found["changes"]}
    assert hows == {"art2": "removed", "art3": "added", "station": "changed"}


def test_a_report_opens_with_one_line_for_each_changed_article(diff):
    edits = [RAISED, AMENDED, ("第2條", "第3條"), ("200 元", "300 元"), ("= 0 元", "= 1 元")]
    brief = diff(edits, form="text").split("\n\n")[1].splitlines()
    assert brief[:-1] == [
        "== In brief ==",
        "  Article 1: words changed; rules changed: 1",
        "  Article 2: removed",
        "  Article 3: added",
        "  Annex 2: rules changed: 2",
        "  Decisions and shared names: 1 changed",
    ]
    assert brief[-1].startswith("  Cases: 3 compared")


def test_a_fact_of_one_side_is_dropped_for_the_other(diff, tmp_path):
    found = diff([NEW_FACT], cases={"army": "power: 110 W, 軍用: true"})
    assert found["compared"] == 4
    assert [(one["name"], one["before"], one["after"]) for one in found["affected"]] == [
        ("army", "fail", "pass")
    ]
    (tmp_path / "r.csv").write_text("id,watts,army\nA,110 W,yes\nB,110 W,no\n")
    found = diff([NEW_FACT], "r.csv", "--map", "watts=power", "--map", "army=military")
    assert affected(found) == {2: ["art1"]}
    found = diff([NEW_FACT], "r.csv", "--map", "watts=power", "--set", "military=yes")
    assert list(affected(found)) == [2, 3]


def test_a_side_that_refuses_the_facts_is_a_change(diff):
    [one] = diff([('"Power"：功率', '"Power"：功率 > 20 W')], cases={"small": CASES["small"]})[
        "affected"
    ][:1]
    assert (one["after"], one["responsible"], one["traced"]) == ("error", ["power"], False)


def test_renumbering_is_one_line_and_no_change(tmp_path):
    write(tmp_path / "old")
    added = ("判斷 設臺", "附件2\n> 新附件\n\n判斷 設臺")
    write(tmp_path / "new", [("附件2", "附件3"), ("附件二", "附件三"), added])
    old, new = (ruleset.find(str(tmp_path / name), None, None) for name in ("old", "new"))
    for key in ("annex3", "annex3.note1"):
        new.program.provisions[key].origin = key.replace("3", "2")
    new = ruleset.Ruleset("new", new.program, new.bundle)
    found = RulesetComparison(old, new, subjects.worked_cases(old, new, None), None)
    assert found.renumbered == [("annex2", "annex3")]
    assert [(one.unit.id, one.how) for one in found.changes] == [("annex2", "added")]
    assert (found.compared, found.affected) == (3, [])


def test_a_workbook_with_a_bad_row(diff, tmp_path):
    with xlsxwriter.Workbook(tmp_path / "r.xlsx") as book:
        book.add_worksheet("other").write_row(0, 0, ["x"])
        sheet = book.add_worksheet("mine")
        for n, row in enumerate([("id", "功率值 (W)"), (7, 60), (8, 10), (9, "lots")]):
            sheet.write_row(n, 0, row)
    found = diff([("200 元", "300 元")], "r.xlsx", "--sheet", "mine", code=2)
    assert [(one["row"], one["columns"]) for one in found["affected"]] == [(2, {"id": "7"})]
    assert (found["compared"], [one["row"] for one in found["undecided"]]) == (2, [4])


def test_text_summarises_and_json_is_complete(diff, tmp_path):
    (tmp_path / "r.jsonl").write_text('{"power": "110 W"}\n' * 12)
    assert len(diff([RAISED], "r.jsonl")["affected"]) == 12
    text = diff([RAISED], "r.jsonl", form="text", lang="zh")
    assert "因第一條：12 筆" in text and "不合格 → 合格：12" in text and "另有 7 筆" in text


def test_the_decision_is_asked_for_when_several_fit(diff, tmp_path):
    second = ("判斷 設臺", '判斷 功率檢查 quick "Quick"：「問」 "Q"\n適用 第1條\n\n判斷 設臺')
    (tmp_path / "r.csv").write_text("id,power\nA,110 W\n")
    assert "--decision: station, quick" in diff([second], "r.csv", code=2)
    [one] = diff([second], "r.csv", "--decision", "quick")["affected"]
    assert (one["before"], one["after"]) == ("absent", "fail")


class Page(HTMLParser):
    def __init__(self, page):
        super().__init__()
        self.tags, self.texts = set(), []
        self.feed(page)

    def handle_starttag(self, tag, attrs):
        self.tags.add(tag)

    def handle_data(self, data):
        self.texts.append(data)


@pytest.mark.parametrize("form", ["markdown", "html"])
def test_reports_mark_the_amendment_and_keep_text_as_text(diff, tmp_path, form):
    name = "<script>x</script> | *a* [b](c) ![d](e) `f` &amp;"
    (tmp_path / "r.csv").write_text(f"id,power\n{name},110 W\n")
    page = diff([RAISED, AMENDED], "r.csv", form=form)
    if form == "markdown":
        page = markdown.markdown(page, extensions=["tables", "fenced_code"])
    assert "<del>100</del>" in page and "<ins>120</ins>" in page
    assert f"Row 2 {name}" in Page(page).texts
    assert not Page(page).tags & {"script", "em", "a", "img", "link"}


def test_editions_by_name_and_a_report_file(tmp_path):
    for name, edits in (("first", []), ("second", [RAISED])):
        write(tmp_path / name, edits)
        (tmp_path / name / "edition.yaml").write_text(
            "{title: {zh: a, en: a}, notice: {zh: b, en: b}}"
        )
    run("first", "second", "--policies", str(tmp_path), "-o", str(tmp_path / "out.html"))
    assert (tmp_path / "out.html").read_text(encoding="utf-8").startswith("<!doctype html>")
    assert '"second"?' in run("first", "secnd", "--policies", str(tmp_path), "--lang", "en", code=2)


@pytest.mark.parametrize(
    ("args", "message"),
    [
        (["r.csv", "-o", "r.csv"], "would replace the register"),
        (["--decision", "staton"], 'Did you mean "station"'),
        (["--sheet", "a"], "need a register"),
        (["none.csv"], "no such file"),
        (["r.csv", "--set", "powr=1 W"], 'no fact "powr"'),
    ],
)
def test_bad_usage(diff, tmp_path, args, message):
    (tmp_path / "r.csv").write_text("id,power\nA,1 W\n")
    assert message in diff([], *args, code=2)
    assert (tmp_path / "r.csv").read_text() == "id,power\nA,1 W\n"


def test_a_total_is_not_compared_and_the_reading_is_told(diff, tmp_path):
    (tmp_path / "r.csv").write_text("title\nid,power\n7,1 W\nTotal,1 W\n")
    said = diff([RAISED], "r.csv", form="text")
    assert "Header: row 2" in said
    assert "without facts: row 4" in said
