"""What a row of results says, and the workbook that holds them."""

import csv
import datetime
import io
import json

import openpyxl
import pytest
from click.testing import CliRunner

from radiolaw.batch import run, workers, xlsx, xlsx_rows
from radiolaw.cli import group

# Annex 2 allows a ship 10 ppm here, which is 1568 Hz. The first is 3000 Hz off, the second 600 Hz.
SHIPS = """\
id,frequency(MHz),station,power(W),emission,channel_spacing(kHz),measured_frequency(MHz)
A,156.8,ship,25,16K0G3E,25,156.803
B,156.8,ship,25,16K0G3E,25,156.8006
"""
NARROW = "frequency(MHz),station,power(W),channel_spacing(kHz)\n450,base,25,12.5\n"


@pytest.fixture(autouse=True)
def _in_own_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def batch(text, *args, decision="tolerance", lang="en", file="-"):
    arguments = ["batch", decision, file, "--lang", lang, *args]
    result = CliRunner().invoke(group.radiolaw, arguments, text, catch_exceptions=False)
    assert result.exit_code == 0, result.output
    return result.stdout_bytes.decode("utf-8-sig")


def rows(text, **options):
    return list(csv.DictReader(io.StringIO(batch(text, **options))))


def book(text, **options):
    batch(text, "-o", "out.xlsx", **options)
    return openpyxl.load_workbook("out.xlsx")


def records(sheet):
    header, *lines = sheet.values
    return [dict(zip(header, line, strict=True)) for line in lines]


@pytest.mark.parametrize("decision", ["tolerance", "transmitter"])
def test_a_failure_has_its_figures_and_its_provision(decision):
    failed, _ = rows(SHIPS, decision=decision)
    assert "3000 Hz against a limit of 1568 Hz, 1432 Hz over (art33" in failed["findings"]
    failed, _ = rows(SHIPS, decision=decision, lang="zh")
    assert "3000 Hz，上限 1568 Hz，超出 1432 Hz（第三十三條" in failed["審查所見"]


def test_a_row_with_no_answer_says_why():
    assert "spaced 20 kHz or more" in rows(NARROW)[0]["findings"]
    assert "spaced 20 kHz or more" in records(book(NARROW)["Findings"])[0]["finding"]


def test_a_row_says_what_was_presumed_of_it_alone():
    text = SHIPS.replace("id,", "damped_waves,").replace("A,", ",").replace("B,", "no,")
    absent, given = (row["推定事項"] for row in rows(text, decision="transmitter", lang="zh"))
    assert "減幅波" in absent
    assert "減幅波" not in given


def test_the_results_of_the_release_are_replaced_when_read_again():
    header, line = NARROW.split()
    earlier = f"{header},row,status,values,reason,citations,missing,note\n{line},2,a,b,c,d,e,f\n"
    (row,) = rows(earlier)
    assert list(row)[4:7] == ["note", "row", "status"]
    assert (row["note"], row["status"]) == ("f", "not_covered")


def test_findings_have_their_figures_as_numbers():
    wanted = ["row", "case", "verdict", "actual", "test", "limit", "margin", "unit", "basis"]
    assert [[it[key] for key in wanted] for it in records(book(SHIPS)["Findings"])] == [
        [2, "A", "NOT MET", 3000, "≤", 1568, -1432, "Hz", "given"],
        [3, "B", "met", 600, "≤", 1568, 968, "Hz", "given"],
    ]


def test_a_presumed_finding_never_reads_as_verified():
    sheet = book(SHIPS, decision="transmitter")["Findings"]
    found = list(zip(records(sheet), sheet["C"][1:], strict=True))
    assert found[0][0]["verdict"] == "NOT MET"
    (green,) = {cell.fill.fgColor.rgb for it, cell in found if it["verdict"] == "met"}
    duties = [(it, cell) for it, cell in found if it["provision"].startswith("art37")]
    assert {(it["verdict"], it["basis"]) for it, _ in duties} == {("presumed met", "presumed")}
    assert green not in {cell.fill.fgColor.rgb for _, cell in duties}


def test_findings_go_on_in_another_sheet(monkeypatch):
    whole = records(book(SHIPS, decision="transmitter")["Findings"])
    monkeypatch.setattr(xlsx, "EXCEL_ROWS", 21)
    _, *sheets, summary = book(SHIPS, decision="transmitter").worksheets
    assert [sheet.max_row for sheet in sheets[:2]] == [21, 21]
    assert [it for sheet in sheets for it in records(sheet)] == whole
    assert f"take {len(sheets)} sheets" in dict(summary.values)["Findings"]


def test_workers_make_the_same_workbook(monkeypatch):
    text = SHIPS + SHIPS.partition("\n")[2] * 5
    alone = [list(sheet.values) for sheet in book(text)]
    monkeypatch.setattr(run, "CHUNK_ROWS", 1)
    monkeypatch.setattr(workers, "cores", lambda: 2)
    assert [list(sheet.values) for sheet in book(text)] == alone


def test_numbers_are_numbers_and_identifiers_are_text():
    numbers = {"-75.5": -75.5, "0": 0, "0.5": 0.5, "28000000000": 28 * 10**9, "1.10": 1.1}
    texts = ["000123", "123456789012", "1E5", "+886", "１２", "-0", "0.1234567890123456", " a "]
    text = "id,frequency(MHz),station\n" + "".join(f"{it},150,ship\n" for it in [*numbers, *texts])
    sheet = book(text)["Results"]
    assert [cell.value for cell in sheet["A"][1:]] == [*numbers.values(), *texts]
    assert (sheet["B2"].value, sheet["A6"].number_format) == (150, "0.00")


def test_a_point_among_decimal_commas_is_not_taken_for_a_decimal_point():
    text = "fee;frequency(MHz);station;power(W)\n1.250;150,25;fixed;2,5\n"
    assert book(text)["Results"]["A2"].value == "1.250"


def test_cells_of_other_kinds(tmp_path):
    day, moment = datetime.datetime(2026, 1, 2), datetime.datetime(2026, 1, 2, 6)
    cells = [True, day.date(), moment, 10**20, float("nan"), ["a"], None, "\ud800", "😀" * 20_000]
    with (tmp_path / "body").open("w+b") as file, (tmp_path / "out.xlsx").open("wb") as stream:
        body = xlsx.SheetBody(file, len(cells))
        body.add(xlsx_rows.encode([cells], 10))
        with xlsx.new_workbook(stream, [body]) as new:
            xlsx.put_header(xlsx.add_sheet(new, "a"), ["a"] * len(cells), body.widths, None)
    _, found = openpyxl.load_workbook("out.xlsx", read_only=True)["a"].values
    assert found[:8] == (True, day, moment, str(10**20), "nan", '["a"]', None, "\\ud800")
    assert found[8] == "😀" * 16_383 + "…"


def test_text_comes_back_from_a_workbook_as_it_was():
    note = "a\x01b _x0041_ <r>&amp;</r>"
    batch(SHIPS.replace("A,", f"{note},"), "-o", "out.xlsx")
    first, _ = batch("", "--format", "jsonl", file="out.xlsx").splitlines()
    assert json.loads(first)["columns"] == {"id": note}


def test_a_row_is_tall_enough_for_its_wrapped_text():
    sheet = book(SHIPS.replace("A,", "臺" * 100 + ","))["Results"]
    lines = 200 / sheet.column_dimensions["A"].width
    assert sheet.row_dimensions[2].height >= 15 * lines > sheet.row_dimensions[3].height


def test_the_sheets_are_set_up_for_reading_and_printing():
    *tables, summary = book(SHIPS).worksheets
    for sheet in tables:
        assert (sheet.freeze_panes, sheet.print_title_rows) == ("A2", "$1:$1")
        assert sheet.auto_filter.ref == sheet.dimensions
        assert (sheet.page_setup.orientation, sheet.page_setup.fitToHeight) == ("landscape", 0)
        assert sheet.sheet_properties.pageSetUpPr.fitToPage
        assert all(cell.alignment.wrap_text for cell in sheet[2] if type(cell.value) is str)
    assert summary.sheet_properties.pageSetUpPr.fitToPage
    assert summary.page_setup.fitToHeight in (None, 1)
