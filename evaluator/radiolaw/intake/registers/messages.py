"""What the readers of registers say."""

from radiolaw.text.localized import Localized

# Files
BINARY = Localized(
    "檔案含有 NUL 字元，不是完好的文字檔或活頁簿；請另存為 CSV 或 xlsx。",
    "The file holds NUL characters and is neither sound text nor a workbook; "
    "save it as CSV or xlsx.",
)
MARKUP = Localized(
    "這個檔案其實是網頁或 XML；請用試算表軟體開啟，另存為 xlsx 或 CSV。",
    "This file is really a web page or XML; open it in a spreadsheet and save it as xlsx or CSV.",
)
BAD_BYTES = Localized(
    "第 {line} 行有無法解讀的字元。", "Line {line} has bytes that cannot be read."
)
LONG_LINE = Localized(
    "有一行超過 {limit:,} 個字元的上限。", "A line is over the limit of {limit:,} characters."
)
NO_SHEETS = Localized(
    "這個檔案不是活頁簿，沒有工作表可選；請去掉 --sheet。",
    "This file is not a workbook and has no sheets; leave out --sheet.",
)
ONE_OR_ALL_SHEETS = Localized(
    "--sheet 與 --all-sheets 只能擇一。", "Give either --sheet or --all-sheets, not both."
)
NO_KEYS = Localized(
    "這個檔案不是 JSON；請去掉 --rows-key。", "This file is not JSON; leave out --rows-key."
)
NO_HEADER_IN_JSON = Localized(
    "JSON 沒有標題列；請去掉 --header-row。", "JSON has no header row; leave out --header-row."
)

# How a file was read
ENCODING = Localized("編碼：{name}", "Encoding: {name}")
SHEET = Localized("工作表：{name}", "Sheet: {name}")
UNREAD_SHEETS = Localized(
    "有資料但未讀取的工作表：{names}（可用 --sheet 或 --all-sheets 讀取）",
    "Sheets with data that were not read: {names} (use --sheet or --all-sheets)",
)
FACTLESS_SHEETS = Localized(
    "有資料但未讀取的工作表：{names}（找不到事實的欄位；可用 --map 指定）",
    "Sheets with data that were not read: {names} (no column is a fact; --map can name one)",
)
HIDDEN_SHEETS = Localized(
    "有資料但未讀取的隱藏工作表：{names}（可用 --sheet 讀取）",
    "Hidden sheets with data that were not read: {names} (use --sheet)",
)
HEADER_ROW = Localized("標題列：第 {n} 列", "Header: row {n}")
HEADER_ROWS = Localized(
    "標題列：第 {first} 至 {last} 列，合併讀為 {names}",
    "Header: rows {first} to {last}, joined to give {names}",
)
NO_HEADER = Localized("標題列：無，各欄以編號稱呼", "Header: none; the columns go by number")
TITLE_ROWS = Localized(
    "略過標題列上方的 {n} 列表頭文字（若是資料，請用 --header-row 指定標題列，0 表示沒有）",
    "Passed over {n} title row{s} above the header "
    "(if that is data, give --header-row; 0 for no header)",
)
CHANGED_HEADERS = Localized(
    "另有不同的標題列，其下各列依該標題讀取：{rows}",
    "Another header, by which the rows under it were read: {rows}",
)
REPEATED_HEADERS = Localized("略過重複的標題列：{rows}", "Passed over the header again: {rows}")
HIDDEN_ROWS = Localized("隱藏的列也已讀取：{rows}", "Hidden rows, read like the others: {rows}")
SOME_ROWS = Localized("第 {rows} 列", "row{s} {rows}")
MANY_ROWS = Localized("第 {rows} 列等，共 {n:,} 列", "rows {rows} and more, {n:,} in all")
DECIMAL_POINT = Localized("小數點：句點（1.5）", "Decimal mark: point (1.5)")
DECIMAL_COMMA = Localized("小數點：逗號（1,5）", "Decimal mark: comma (1,5)")
COMMA_AS_DECIMAL = Localized(
    "小數點：逗號；第 {line} 列「{cell}」的逗號視為小數點",
    'Decimal mark: comma; the comma of "{cell}" in row {line} was assumed to mark decimals',
)
COMMA_AS_THOUSANDS = Localized(
    "小數點：句點；第 {line} 列「{cell}」的逗號視為千分位",
    'Decimal mark: point; the comma of "{cell}" in row {line} was assumed to mark thousands',
)
JUDGED_BY = Localized(
    "{what}，因為第 {line} 列寫作「{cell}」", '{what}, since row {line} has "{cell}"'
)
JSON = Localized("格式：JSON", "Format: JSON")
JSON_LINES = Localized("格式：JSON Lines", "Format: JSON Lines")
ROWS_KEY = Localized(
    "各筆資料取自「{key}」；其外的內容未讀取",
    'Rows: the list under "{key}"; nothing outside it was read',
)
ONE_CASE = Localized(
    "整個物件讀為一筆；若各筆資料在其中的清單裡，請加上 {options}",
    "The whole object was read as one row; if the rows are a list in it, add {options}",
)

# Rows that are no cases
TOTAL_ROW = Localized(
    "這一列是統計（「{label}」），不予判斷。", 'This row is a total ("{label}") and is not decided.'
)
NOTE_ROW = Localized(
    "這一列是附註或小標題，不予判斷。", "This row is a note or a heading and is not decided."
)
NO_FACT_ROW = Localized(
    "這一列沒有任何事實，不予判斷。", "This row gives no fact and is not decided."
)

# Tables
NO_SUCH_ROW = Localized(
    "--header-row：第 {n} 列是空的或不存在。", "--header-row: row {n} is blank or does not exist."
)
TOO_MANY_HEADERS = Localized(
    "不同的標題列超過 {limit:,} 種的上限。",
    "There are more different headers than the limit of {limit:,}.",
)
OTHER_UNIT = Localized(
    "第 {n} 列註明單位為 {unit}，與標題列不同；請在該列之下加一列寫明單位的標題列。",
    "Row {n} gives the unit {unit}, which the header does not; "
    "put a header with the right units under that row.",
)
NO_ROWS = Localized("檔案裡沒有任何資料。", "The file holds no data.")
TOO_WIDE = Localized(
    "欄數超過 {limit:,} 的上限。", "There are more columns than the limit of {limit:,}."
)
IN_HEADER = Localized("標題列（第 {n} 列）：", "The header (row {n}):")
EXTRA_CELLS = Localized(
    "這一列的儲存格比標題列多；含分隔符號的值須加上引號。",
    "This row has more cells than the header; a value that holds the separator needs quotes.",
)
STRAY_QUOTE = Localized(
    '這一行的引號（"）不成對或位置不對，無法確定各欄的範圍。',
    'A quote (") on this line is unmatched or misplaced, so its cells cannot be told apart.',
)
FRAGMENT = Localized(
    '前面有不成對的引號（"），這一行可能只是某一格的一部分，不是完整的一列。',
    'After an unmatched quote (") above, this line may be part of a cell and not a whole row.',
)
LONG_CELL = Localized(
    "有一格超過 {limit:,} 個字元的上限。", "A cell is over the limit of {limit:,} characters."
)

# Decimal commas
UNCLEAR_COMMA = Localized(
    "第 {line} 行的「{cell}」無法判斷逗號是小數點還是千分位，檔案裡也沒有其他數字可供判斷。",
    'In "{cell}" on line {line} the comma could mark decimals or thousands, '
    "and no other number in the file tells which.",
)
MIXED_MARKS = Localized(
    "檔案混用小數逗號（第 {first} 行「{comma}」）與小數點（第 {second} 行「{point}」）。",
    'The file mixes decimal commas ("{comma}" on line {first}) '
    'with decimal points ("{point}" on line {second}).',
)
STRAY_COMMA = Localized(
    "第 {first} 列的「{comma}」以逗號為小數點，因此無法確定第 {line} 列的「{cell}」是多少。",
    '"{comma}" in row {first} has a decimal comma, so "{cell}" in row {line} '
    "could mean two things.",
)
USE_POINTS = Localized(
    "請一律使用小數點且不加千分位。", "Write decimal points and no thousands separators throughout."
)

# JSON
WHICH_KEY = Localized(
    "不只一個清單可能是各筆資料；請加上 {options}。",
    "More than one list could hold the rows; add {options}.",
)
NO_SUCH_KEY = Localized("--rows-key：「{key}」之下沒有清單。", '--rows-key: "{key}" holds no list.')
TRY_KEY = Localized("請改用 {options}。", "Use {options}.")
KEY_IN_LINES = Localized(
    "JSON Lines 一行就是一筆；請去掉 --rows-key。",
    "In JSON Lines each line is a row; leave out --rows-key.",
)
NOT_OBJECT = Localized("每一筆須為 JSON 物件（{…}）。", "Each case must be a JSON object ({…}).")
TOO_DEEP = Localized("層次太深。", "This is nested too deeply.")
LARGE_JSON = Localized(
    "JSON 檔超過 {limit:,} 位元組的上限；請改用 JSON Lines（一行一筆）。",
    "The JSON file is over the limit of {limit:,} bytes; use JSON Lines, one case a line.",
)

# Workbooks
NO_SUCH_SHEET = Localized(
    "沒有「{sheet}」這張工作表；現有：{names}。", 'There is no sheet "{sheet}"; there are: {names}.'
)
RESULTS_SHEET = Localized("結果", "Results")
FINDINGS_SHEET = Localized("各項審查", "Findings")
WHICH_SHEET = Localized(
    "不只一張工作表有資料：{names}。請用 --sheet 指定名稱或編號，或用 --all-sheets 全部讀取。",
    "More than one sheet holds data: {names}. Choose one with --sheet, by name or number, "
    "or read them all with --all-sheets.",
)
IN_SHEET = Localized("工作表「{name}」：", 'The sheet "{name}":')
