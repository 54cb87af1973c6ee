"""Footnotes, struck-out figures, units in number formats and hidden rows, in every format."""

import io
from datetime import date, datetime, time, timedelta

import pytest
import xlsxwriter
import xlwt
from python_calamine import CalamineWorkbook
from workbook_files import ods_of, sheet_of

from radiolaw.intake.registers.excel.tabs import unwrap
from radiolaw.intake.registers.register import RegisterRow

XLSX_FONTS = {"": {}, "^": {"font_script": 1}, "_": {"font_script": 2}, "~": {"font_strikeout": 1}}
XLS_FONTS = {
    "": "",
    "^": "escapement superscript",
    "_": "escapement subscript",
    "~": "struck_out 1",
}
ODS_FONTS = {
    "": 'style:text-line-through-style="none" style:text-position="0% 100%"',
    "^": 'style:text-position="super 58%"',
    "_": 'style:text-position="-33% 58%"',
    "~": 'style:text-line-through-style="solid"',
}


def runs(written):
    """Split "25|^1" into runs: ^ is a superscript, _ a subscript and ~ struck out."""
    return [(part[1:], part[0]) if part[0] in "^_~" else (part, "") for part in written.split("|")]


def xlsx(write, **options):
    data = io.BytesIO()
    with xlsxwriter.Workbook(data, options) as book:
        write(book, book.add_worksheet())
    return data.getvalue()


def xls(write):
    data, book = io.BytesIO(), xlwt.Workbook()
    write(book.add_sheet("a"))
    book.save(data)
    return data.getvalue()


def rich_shared(written, **options):
    def write(book, sheet):
        parts = [(book.add_format(XLSX_FONTS[font]), text) for text, font in runs(written)]
        sheet.write_rich_string(0, 0, *(each for part in parts for each in part))

    return xlsx(write, **options)


def rich_inline(written):
    return rich_shared(written, constant_memory=True)


def rich_xls(written):
    parts = [(text, xlwt.easyfont(XLS_FONTS[font])) for text, font in runs(written)]
    return xls(lambda sheet: sheet.write_rich_text(0, 0, parts))


def ods_font(name, family, font):
    return (
        f'<style:style style:name="{name}" style:family="{family}">'
        f"<style:text-properties {ODS_FONTS[font]}/></style:style>"
    )


def rich_ods(written):
    parts = list(enumerate(runs(written)))
    spans = "".join(f'<text:span text:style-name="T{n}">{run[0]}</text:span>' for n, run in parts)
    return ods_of(
        f"<table:table-row><table:table-cell><text:p>{spans}</text:p></table:table-cell>"
        "</table:table-row>",
        "".join(ods_font(f"T{n}", "text", run[1]) for n, run in parts),
    )


def as_fact(data):
    row = unwrap(RegisterRow(1, sheet_of(data).records[0][1]), {0: "p"})
    return row.problem.en if row.problem else row.cells[0]


def as_note(data):
    row = unwrap(RegisterRow(1, sheet_of(data).records[0][1]), {})
    assert not row.problem
    return row.cells[0]


RICH = [rich_shared, rich_inline, rich_xls, rich_ods]


@pytest.mark.parametrize("make", RICH)
@pytest.mark.parametrize(
    ("written", "fact"),
    [
        ("25|^1", "25"),
        ("25|_2", "25"),
        ("^1|25", "25"),
        ("25|^(註1)| W", "25 W"),
        ("25 W|^1|^,2", "25 W"),
        ("頻率(MHz)|^a", "頻率(MHz)"),
        ("𠀀|~25|30", "𠀀30"),
        ("~25|30", "30"),
        ("150.|~25|30", "150.30"),
        ("1.5×10|^3| W", "1.5×10³ W"),
        ("30 dB|_m", "30 dBm"),
        ("16K0F|_3|E", "16K0F3E"),
    ],
)
def test_footnotes_and_struck_figures_are_no_part_of_a_fact(make, written, fact):
    assert as_fact(make(written)) == fact


@pytest.mark.parametrize("make", RICH)
@pytest.mark.parametrize("written", ["10|^3", "2|^1|5", "150|^.25", "3|_kW", "~25|^1"])
def test_a_script_that_may_be_part_of_the_value_is_an_error(make, written):
    assert "could be a footnote" in as_fact(make(written))


@pytest.mark.parametrize("make", RICH)
def test_a_column_that_is_no_fact_keeps_its_marks(make):
    assert as_note(make("~5|6|^1")) == "5\N{COMBINING LONG STROKE OVERLAY}6¹"


def struck_xlsx(value):
    return xlsx(lambda book, sheet: sheet.write(0, 0, value, book.add_format(XLSX_FONTS["~"])))


def struck_xls(value):
    return xls(lambda sheet: sheet.write(0, 0, value, xlwt.easyxf("font: struck_out 1")))


def struck_ods(value):
    """Strike a cell out as LibreOffice may: by the parent of its column's default style."""
    stored = "" if isinstance(value, str) else f'office:value-type="float" office:value="{value}"'
    return ods_of(
        '<table:table-column table:default-cell-style-name="child"/><table:table-row>'
        f"<table:table-cell {stored}><text:p>{value}</text:p></table:table-cell></table:table-row>",
        ods_font("old", "table-cell", "~") + '<style:style style:name="child" '
        'style:family="table-cell" style:parent-style-name="old"/>',
    )


@pytest.mark.parametrize("make", [struck_xlsx, struck_xls, struck_ods])
@pytest.mark.parametrize("value", [25, "25 W"])
def test_a_cell_that_is_struck_out_is_no_fact(make, value):
    assert "is struck out" in as_fact(make(value))
    assert as_note(make(value)) == value


@pytest.mark.parametrize("make", [struck_xlsx, struck_xls, struck_ods])
def test_a_unit_that_is_struck_out_cannot_serve_another_column(make):
    assert as_note(make("W")) == "W\N{COMBINING LONG STROKE OVERLAY}"


def test_a_first_run_with_no_font_has_the_font_of_its_cell():
    def write(book, sheet):
        bold, struck = book.add_format({"bold": 1}), book.add_format(XLSX_FONTS["~"])
        sheet.write_rich_string(0, 0, "25", bold, "30", struck)

    assert as_fact(xlsx(write)) == "30"


def formatted_xlsx(value, code):
    return xlsx(lambda book, sheet: sheet.write(0, 0, value, book.add_format({"num_format": code})))


def formatted_xls(value, code):
    return xls(lambda sheet: sheet.write(0, 0, value, xlwt.easyxf(num_format_str=code)))


@pytest.mark.parametrize("make", [formatted_xlsx, formatted_xls])
@pytest.mark.parametrize(
    ("value", "code", "fact"),
    [
        (3, '0"瓩"', "3 瓩"),
        (3, "0瓩", "3 瓩"),
        (3, '0.0" kW ERP"', "3 kW"),
        (3, '0"千瓦（有效輻射功率）"', "3 千瓦"),
        (3, '"e.r.p. "0" kW"', "3 kW"),
        (3, '"kW "0', "3 kW"),
        (3, "0[$kW-404]", "3 kW"),
        (30, "0 dBm", "30 dBm"),
        (450, "general MHz", "450 MHz"),
        (3500, '#,##0,.0" kW"', "3.5 kW"),
        (3500, '0.0E+00" W"', "3500 W"),
        (0.5, '# ?/8" W"', "0.5 W"),
        (3500, '[>=1E3]0.0," kW";0" W"', "3.5 kW"),
        (5, '[>=1000]0.0," kW"', 5),
        ("450", '@" kHz"', "450 kHz"),
        (500, '"NT$"#,##0', "NT$500"),
        (5000, '"NT$"#,##0,"千元"', "5 千元"),
        (-5, '_-* #,##0_-;\\-* #,##0_-;_-* "-"??_-;_-@_-', -5),
        (20261231, '0000"年"00"月"00"日"', 20261231),
        (1, '[=1]"是";[=0]"否"', 1),
        (46023, '[$-404]e"年"m"月"d"日";@', date(2026, 1, 1)),
    ],
)
def test_a_number_format_is_read(make, value, code, fact):
    assert as_fact(make(value, code)) == fact


@pytest.mark.parametrize("make", [formatted_xlsx, formatted_xls])
@pytest.mark.parametrize(
    "code",
    ['0" kV"', '0"k"', '0" W以下"', '0" W/MHz"', '"<"0', '"-"0" dBm"', '0"000"', '0"."0', '0"萬"'],
)
def test_a_number_format_that_is_not_understood_is_an_error(make, code):
    assert "not understood" in as_fact(make(30, code))
    assert as_note(make(30, code)) == 30


def number_ods(value, shown, styles=""):
    return ods_of(
        '<table:table-row><table:table-cell table:style-name="c" office:value-type="float" '
        f'office:value="{value}"><text:p>{shown}</text:p></table:table-cell></table:table-row>',
        styles
        + '<style:style style:name="c" style:family="table-cell" style:data-style-name="N"/>',
    )


def test_an_ods_number_style_is_read():
    by_size = (
        '<number:number-style style:name="large"><number:number number:display-factor="1000"/>'
        "<number:text>瓩 ERP</number:text></number:number-style>"
        '<number:number-style style:name="N"><number:number/><number:text> W</number:text>'
        '<style:map style:condition="value()&gt;=1000" style:apply-style-name="large"/>'
        "</number:number-style>"
    )
    assert [as_fact(number_ods(n, "", by_size)) for n in (3500, 35)] == ["3.5 瓩", "35 W"]
    scaled = (
        '<number:number-style style:name="N"><number:number number:display-factor="1000000"/>'
        "</number:number-style>"
    )
    assert "scaled down" in as_fact(number_ods(450_000_000, "450", scaled))


def test_an_ods_number_with_no_style_has_the_unit_that_it_shows():
    assert as_fact(number_ods(3, "3.0 kW ERP")) == "3 kW"
    assert as_fact(number_ods(450.5, "450,5 kHz")) == "450.5 kHz"
    assert as_fact(number_ods(0.25, "25%")) == "25%"
    assert "not understood" in as_fact(number_ods(3, "3 kV"))
    assert "not understood" in as_fact(number_ods(3, "7 kW"))


def test_hidden_rows_that_hold_data_are_known():
    def write_xlsx(_, sheet):
        sheet.write_column(0, 0, [1, 2, 3])
        for row in (1, 2, 3):
            sheet.set_row(row, options={"hidden": True})

    def write_xls(sheet):
        for row in range(3):
            sheet.write(row, 0, row)
            sheet.row(row + 1).hidden = True

    cell = "<table:table-cell><text:p>1</text:p></table:table-cell>"
    ods = ods_of(
        f"<table:table-row>{cell}</table:table-row>"
        f'<table:table-row table:visibility="filter" table:number-rows-repeated="2">{cell}'
        '</table:table-row><table:table-row table:visibility="collapse"/>'
    )
    for data in (xlsx(write_xlsx), xls(write_xls), ods):
        sheet = sheet_of(data)
        assert (len(sheet.records), sheet.hidden_rows) == (3, [2, 3])


def test_a_merged_header_fills_its_columns():
    def write(_, sheet):
        sheet.merge_range("A1:B1", "核配")
        sheet.write("C1", "備註")

    sheet = sheet_of(xlsx(write))
    assert sheet.records[0][1] == ["核配", "", "備註"]
    assert sheet.merged_across(sheet.records[0])[1] == ["核配", "核配", "備註"]


def by_calamine(data):
    return CalamineWorkbook.from_filelike(io.BytesIO(data)).get_sheet_by_index(0).to_python()


@pytest.mark.parametrize("options", [{}, {"constant_memory": True}, {"date_1904": True}])
def test_plain_xlsx_values_agree_with_calamine(options):
    values = ["a&b<c", " 頻率\r\n(MHz) ", "_x0041_", 0, -1.5e-7, 1e20, 150.25, True, False]
    moments = {
        "yyyy/m/d": date(2026, 2, 28),
        "m/d/yy h:mm": datetime(1999, 12, 31, 23, 59, 1),
        "mm:ss.0": time(0, 30, 5),
        "[h]:mm": timedelta(hours=30),
    }

    def write(book, sheet):
        sheet.write_row(0, 0, values)
        for at, (code, moment) in enumerate(moments.items()):
            sheet.write_datetime(1, 2 * at, moment, book.add_format({"num_format": code}))

    data = xlsx(write, **options)
    assert [cells for _, cells, _ in sheet_of(data).records] == by_calamine(data)


def test_plain_ods_values_agree_with_calamine():
    cells = [
        ('"float" office:value="1.5e-7"', "0"),
        ('"boolean" office:boolean-value="true"', "TRUE"),
        ('"date" office:date-value="2026-02-28"', "115/2/28"),
        ('"date" office:date-value="2026-02-28T10:00:01"', ""),
        ('"time" office:time-value="PT10H30M05S"', ""),
        ('"string" table:number-columns-repeated="2"', 'a<text:s text:c="2"/>b</text:p><text:p>c'),
    ]
    row = "".join(
        f"<table:table-cell office:value-type={kind}><text:p>{text}</text:p></table:table-cell>"
        for kind, text in cells
    )
    data = ods_of(f'<table:table-row table:number-rows-repeated="2">{row}</table:table-row>')
    assert [cells for _, cells, _ in sheet_of(data).records] == by_calamine(data)
