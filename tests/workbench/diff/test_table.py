"""The comparison table, on a small invented regulation."""

import json
import re
import zipfile
from pathlib import Path
from xml.etree import ElementTree

import pytest
from click.testing import CliRunner
from odf import opendocument, teletype
from odf.text import P

from radiolaw.cli import group
from radiolaw.corpus import wording
from radiolaw.workbench.diff.table import odt
from radiolaw.workbench.diff.table.columns import Paragraph, TextRun

TEXT = "{urn:oasis:names:tc:opendocument:xmlns:text:1.0}"
TABLE = "{urn:oasis:names:tc:opendocument:xmlns:table:1.0}"
FIRST = """\
第1條
說明> 訂定時之理由。
第1條第1項
> 電臺應遵守下列規定：
第1條第1項第1款
> 一、 功率不得逾100W。
事實 功率值 power "Power"：功率
要求 功率上限 cap "Cap"：功率值 不得逾 100 W
第1條第1項第2款
> 二、 應備日誌。
第1條第1項第3款
> 三、 應標示呼號。
第2條
> 執照應懸掛。
第3條
> 本辦法自發布日施行。
附件1
> 附件一 費用
附件1第1點
> 一、每件一百元。
判斷 設臺 station "Station"：「可否設臺？」 "May it be built?"
適用 第1條
"""
RAISED = """\
第1條第1項第1款
修正> 一、功率不得逾120W。
說明> 一、因應合併，放寬上限。
沿用
要求 功率上限 cap "Cap"：功率值 不得逾 120 W
"""
SUMMARISED = "第1條第1項第2款\n摘要> 改採電子紀錄。\n"


def edition(name, rules, more=""):
    folder = Path("policies", name)
    (folder / "cases").mkdir(parents=True, exist_ok=True)
    head = "title: {zh: 電臺辦法（某年版）, en: Stations}\nnotice: {zh: 測試, en: Test}\n"
    (folder / "edition.yaml").write_text(head + more, "utf-8")
    (folder / "a.rules").write_text(rules, "utf-8")


@pytest.fixture(autouse=True)
def first(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    edition("first", FIRST)
    case = "- {name: 大電臺, decision: station, facts: {power: 110 W}, expect: {status: fail}}"
    Path("policies/first/cases/a.yaml").write_text(case, "utf-8")


def diff(*args):
    result = CliRunner().invoke(group.radiolaw, ["diff", *args, "--policies", "policies"])
    assert result.exit_code == 0, result.output
    return result


def marked(element):
    """An element's text, with what is underlined in brackets and each paragraph on a line."""
    words = (element.text or "") + "".join(marked(it) + (it.tail or "") for it in element)
    if element.get(TEXT + "style-name") == "Changed":
        return f"[{words}]"
    return words + "\n" if element.tag in (TEXT + "p", TEXT + "h") else words


def table(rules, *args, enacted=None):
    """The rows of the table for an amendment, all the document's text, and the warnings."""
    old = "first" if enacted is None else "enacted"
    if enacted is not None:
        edition("enacted", enacted, "amends: first\nin_force: 2020-01-01\n")
    edition("new", rules, f"amends: {old}\n")
    result = diff(old, "new", *args, "-o", "對照表.odt", "--lang", "zh")
    content = ElementTree.fromstring(zipfile.ZipFile("對照表.odt").read("content.xml"))
    rows = next(content.iter(TABLE + "table")).findall(TABLE + "table-row")
    cells = [[marked(cell).strip().split("\n") for cell in row] for row in rows]
    return cells, marked(content), result.stderr


def test_an_amended_article_is_shown_whole_between_the_outline_and_the_effect():
    rows, text, warnings = table(RAISED + "總說明\n說明> 業者迭有合併。\n")
    head, rest = "第一條\u3000電臺應遵守下列規定：", ["二、應備日誌。", "三、應標示呼號。"]
    assert rows == [
        [
            [head, "一、功率不得逾[120]W。", *rest],
            [head, "一、功率不得逾[100]W。", *rest],
            ["一、修正第一款。", "二、第一款：因應合併，放寬上限。"],
        ]
    ]
    landmarks = [
        "電臺辦法部分條文修正草案總說明",
        "業者迭有合併。",
        "一、因應合併，放寬上限。（修正條文第一條）",
        "電臺辦法部分條文修正草案對照表",
        "現行條文\n",
        "比較 1 個案例，1 個結果改變。",
        "大電臺",
    ]
    assert sorted(landmarks, key=text.index) == landmarks
    assert not any(word in text for word in ("cap", "要求 ", "訂定時", "〔")) and not warnings


def test_new_deleted_and_renumbered_articles_are_noted():
    rows, _, _ = table("刪除 第2條\n移列 第3條 至 第4條\n第3條\n修正> 得以電子方式申請。\n")
    last = "\u3000本辦法自發布日施行。"
    assert rows == [
        [["第二條\u3000[（刪除）]"], ["[第二條]\u3000[執照應懸掛。]"], ["本條刪除。"]],
        [["[第三條]\u3000[得以電子方式申請。]"], [""], ["本條新增。"]],
        [["[第四條]" + last], ["[第三條]" + last], ["條次變更。內容未修正。"]],
    ]


def test_an_item_that_moves_up_has_only_its_number_underlined():
    [[new, old, notes]], _, _ = table("刪除 art1.p1.i2\n移列 art1.p1.i3 至 art1.p1.i2\n")
    assert new[2:] == ["[二]、應標示呼號。"]
    assert old[2:] == ["[二、應備日誌。]", "[三]、應標示呼號。"]
    assert notes == ["一、刪除現行第二款。", "二、現行第三款移列為第二款。"]


def test_a_summary_is_never_shown_as_the_words():
    [[new, old, _]], text, warnings = table(RAISED, enacted=SUMMARISED)
    assert new[2] == old[2] == "〔第二款：未收錄正式條文，須於「試擬修正」第 1 步或以 --text 提供〕"
    assert "電子紀錄" not in text and "應備日誌" not in text
    assert "第一條" in warnings and "--text" in warnings


def test_a_drafts_annex_is_not_shown_as_the_enacted_one():
    [[new, old, _]], text, _ = table("附件1第1點\n修正> 一、每件二百元。\n", enacted=SUMMARISED)
    assert "[一、每件二百元。]" in new and "須自行補入" in old[1] and "一百元" not in text


def test_a_rule_that_changed_alone_is_said_in_words():
    rule = '要求 功率上限 cap "Cap"：功率值 不得逾 90 W'
    [[new, old, [note]]], text, _ = table(f"第1條第1項第1款\n沿用\n{rule}\n")
    assert new == old and "[" not in "".join(new)
    assert "第一款文字未修正" in note and re.search("原為「.*100 W.*改為「.*90 W", text)
    assert "cap" not in text


def test_a_reason_alone_leaves_the_words_standing():
    [[new, old, notes]], _, _ = table("第2條\n說明> 經檢討仍予維持。\n")
    assert new == old == ["第二條\u3000執照應懸掛。"] and notes == ["經檢討仍予維持。"]


def test_the_effect_can_be_on_a_register():
    Path("r.csv").write_text("name,power\n甲臺,110 W\n乙臺,10 W\n", "utf-8")
    _, text, _ = table(RAISED, "r.csv")
    assert "比較 2 列" in text and "甲臺" in text and "不合格 → 合格：1" in text


def test_no_amendment_is_said_so():
    assert table("")[0] == [[[""], [""], ["條文均未修正。"]]]


@pytest.mark.parametrize("form", ["text", "markdown", "html", "json"])
def test_the_reason_is_in_every_format_and_the_first_texts_is_not(form):
    edition("new", RAISED, "amends: first\n")
    report = diff("first", "new", "--format", form).stdout
    if form == "json":
        assert json.loads(report)["changes"][0]["explanation"] == ["一、因應合併，放寬上限。"]
    assert "因應合併，放寬上限。" in report
    assert "訂定時" not in report + diff("new", "first", "--format", form).stdout


def test_text_stays_text_in_a_package_that_odfpy_opens():
    typed = " <text:p>&amp;{{ 1 }}   a b\tc\n d "
    Path("a.odt").write_bytes(
        odt.write("<&\x00", [Paragraph("Text", [TextRun(typed + "\x0b\uffff")])])
    )
    [paragraph] = opendocument.load("a.odt").text.getElementsByType(P)
    assert teletype.extractText(paragraph) == typed + "\ufffd\ufffd"
    with zipfile.ZipFile("a.odt") as package:
        opening, *others = package.infolist()
        assert (opening.filename, opening.compress_type) == ("mimetype", zipfile.ZIP_STORED)
        assert all(len(ElementTree.fromstring(package.read(entry))) for entry in others)
        assert b'<text:s text:c="3"/>a b<text:tab/>' in package.read("content.xml")


def test_the_official_words_take_the_place_of_a_summary():
    official = [
        "電臺應遵守下列規定：",
        "一、功率不得逾100W。",
        "二、應備電子日誌。",
        "三、應標示呼號。",
    ]
    articles = {"art1": official, "art2": ["執照應懸掛。"], "art3": ["本辦法自發布日施行。"]}
    Path("policies/enacted").mkdir()
    Path("policies/enacted", wording.FILE).write_text(wording.dump(articles), "utf-8")
    page = ["第 1 條", *official, "第 2 條", "執照應備查。", "第 3 條", *articles["art3"]]
    Path("law.txt").write_text("\n".join(page), "utf-8")
    [[new, old, _]], text, warnings = table(RAISED, "--text", "law.txt", enacted=SUMMARISED)
    assert new[1:3] == ["一、功率不得逾[120]W。", "二、應備電子日誌。"] and old[2] == new[2]
    assert "--text" not in text and "第2條" in warnings


def test_an_article_rewritten_whole_shows_what_was_inserted_and_moved():
    rewritten = """\
全文修正 第1條
第1條
原 第1條
第1條第1項
原 第1條第1項
> 電臺應遵守下列規定：
第1條第1項第1款
原 第1條第1項第1款
> 一、 功率不得逾100W。
事實 功率值 power "Power"：功率
要求 功率上限 cap "Cap"：功率值 不得逾 100 W
第1條第1項第2款
> 二、應設避雷裝置。
第1條第1項第3款
原 第1條第1項第2款
> 三、應備日誌。
"""
    [[new, old, notes]], _, _ = table(rewritten)
    assert new[2:] == ["[二、應設避雷裝置。]", "[三]、應備日誌。"]
    assert old[2:] == ["[二]、應備日誌。", "[三、應標示呼號。]"]
    assert notes == ["一、增訂第二款。", "二、刪除現行第三款。", "三、現行第二款移列為第三款。"]
