"""What intake says about facts and documents."""

from radiolaw.intake import limits
from radiolaw.text.localized import Localized

# Documents
BAD_SYNTAX = Localized(
    "第 {line} 行第 {column} 字不是有效的 {format}：{why}",
    "This is not valid {format} at line {line}, column {column}: {why}",
)
LARGE_FILE = Localized(
    "檔案太大：至多 {n} 位元組。多筆案件請用 radiolaw batch。",
    "The file is too large: the limit is {n} bytes. For many cases, use radiolaw batch.",
).fill(n=limits.MAX_DOCUMENT_BYTES)
TOO_DEEP = Localized(
    "層次太深：至多 {n} 層。", "This is nested too deeply: the limit is {n} levels."
).fill(n=limits.MAX_DEPTH)
TOO_MANY_VALUES = Localized(
    "YAML 的值太多：別名展開後至多 {n} 個。",
    "This YAML has too many values: the limit is {n}, with aliases expanded.",
).fill(n=limits.MAX_YAML_VALUES)

# Facts, records and lists
AT_FACT = Localized("{name}：{what}", "{name}: {what}")
NTH_ENTRY = "{}第 {} 筆"  # English gives the path
NO_SUCH_FACT = Localized("沒有這項事實。", "There is no such fact.")
REPEATED = Localized("這項事實出現不只一次。", "This fact is given more than once.")
NOT_FIELDS = Localized("須為「名稱: 值」的集合。", "This must be a set of name: value pairs.")
NOT_LIST = Localized("須為清單，如 [a, b]。", "This must be a list, such as [a, b].")
EMPTY_ENTRY = Localized("清單中有空白的一筆。", "The list has an empty entry.")
LONG_LIST = Localized("清單至多 {n} 筆。", "A list may have at most {n} entries.").fill(
    n=limits.MAX_ITEMS
)
TOO_MANY_FAULTS = Localized(
    "錯誤超過 {n} 項，其餘未檢查。", "There are more than {n} faults; the rest was not checked."
).fill(n=limits.MAX_PROBLEMS)
UNFIT_FOR_SCHEMA = Localized(
    "不符合這項判斷的 JSON Schema。", "This does not fit the decision's JSON Schema."
)

# Values that are well spelt, but impossible
OUT_OF_BOUNDS = Localized(
    "「{given}」不在容許範圍（{allowed}）內。", '"{given}" must be {allowed}.'
)
TOO_MANY_DECIBELS = Localized(
    "分貝值（功率以 dBm 計）須在 ±{n} 之內。", "Decibels (dBm, for a power) must be within ±{n}."
).fill(n=limits.MAX_DECIBELS)
ZERO_POWER = Localized("功率須大於零。", "The power must be above zero.")
REVERSED_RANGE = Localized(
    "範圍「{text}」的下限須小於上限。",
    'The range "{text}" is reversed or empty: the lower end comes first.',
)
NOT_FINITE = Localized("須為有限的數。", "This must be a finite number.")
LONG_NUMBER = Localized("數字不得超過 {n} 位。", "A number may have at most {n} digits.").fill(
    n=limits.MAX_DIGITS
)
NO_SUCH_DAY = Localized("沒有 {text} 這一天。", "There is no such day as {text}.")

# A value, followed by one of the faults in the next three groups and then by any advice
QUOTED = Localized("「{value}」{fault}", '"{value}" {fault}')

# Faults of a name, a text or an option
AMBIGUOUS_FACT = Localized("可指不只一項事實。", "could be more than one fact.")
NO_REMARK = Localized(
    "不能附單位或註記；請只寫「{name}」。", 'cannot have a unit or a remark; write just "{name}".'
)
WRONG_KIND = Localized("不是這項事實可用的值。", "is not a value that this fact can have.")
LONG_TEXT = Localized("超過 {n} 字。", "is longer than {n} characters.")
DAMAGED = Localized("含有毀損的字元。", "holds a damaged character.")
PLACEHOLDER = Localized(
    "不是值；不知道時請留空。", "is a placeholder, not a value; leave it empty if it is not known."
)
NOT_ASCII = Localized(
    "只能含英文字母、數字與符號。", "may hold only ASCII letters, digits and signs."
)
NOT_BOOLEAN = Localized("須為是或否（true 或 false）。", "must be true or false (是 or 否).")
NOT_OPTION = Localized("不是選項。", "is not an option.")
AMBIGUOUS_OPTION = Localized("可指不只一個選項。", "could be more than one option.")

# Faults of a number, a quantity or a range
NOT_NUMBER = Localized("不是數。", "is not a number.")
NOT_INTEGER = Localized("不是整數。", "is not a whole number.")
NOT_QUANTITY = Localized("不是帶單位的數值。", "is not a number with a unit.")
NOT_RANGE = Localized("不是帶單位的範圍。", "is not a range with a unit.")
NEGATIVE = Localized("不能是負數。", "cannot be negative.")
HUGE_INTEGER = Localized("的位數太多。", "has too many digits.")
OVER_DIGITS = Localized("超過 {n} 位數。", "has more than {n} digits.")
LARGE_EXPONENT = Localized("的指數超過 ±{n}。", "has an exponent beyond ±{n}.")
AMBIGUOUS_POINT = Localized(
    "不明確：這個檔案以逗號為小數點，句點可能是千分位。",
    "is ambiguous: this file has decimal commas, so the point may mark thousands.",
)
AMBIGUOUS_COMMA = Localized(
    "的逗號或小數點不明確；請寫成 1234.5 或 1,234.5。",
    "has a comma or point that is ambiguous; write 1234.5 or 1,234.5.",
)
AMBIGUOUS_PERCENT = Localized(
    "不明確：試算表把 35% 存成 0.35。請以文字寫出，並加上 %。",
    "is ambiguous: a spreadsheet stores 35% as 0.35. Write it as text, with the %.",
)
NO_UNIT = Localized("沒有單位。", "has no unit.")
WRONG_UNIT = Localized("的單位不對。", "has the wrong unit.")
AMBIGUOUS_UNIT = Localized(
    "的單位不明確：毫瓦請寫 mW，百萬瓦請寫 MW。",
    "has an ambiguous unit: write mW for milliwatts or MW for megawatts.",
)
UNCLEAR_UPPER_UNIT = Localized("的上限單位不明確。", "leaves the unit of its upper end in doubt.")

# Faults of a date
NOT_DATE = Localized("不是日期。", "is not a date.")
HAS_TIME = Localized("含有時刻；請只寫日期。", "has a time of day; give the date alone.")
AMBIGUOUS_YEAR = Localized(
    "的年份不明確：可能是民國年、西元年或日。",
    "has an ambiguous year: it could be a Republic of China year, a western one or a day.",
)
IMPLAUSIBLE_YEAR = Localized("的年份不合理。", "has an implausible year.")
AMBIGUOUS_DAY = Localized(
    "分不出哪個是月、哪個是日。", "is ambiguous: the day cannot be told from the month."
)

# Advice
WRITE_ONE_OF = Localized("請改寫為其中之一：{all}。", "Write one of: {all}.")
DID_YOU_MEAN = Localized("是否應為「{it}」？", 'Did you mean "{it}"?')
COULD_MEAN = Localized("可能是下列之一：{all}。", "It could mean any of: {all}.")
OPTIONS = Localized("可填：{all}。", "The options are: {all}.")
USE_UNITS = Localized("可用單位：{all}。", "Use one of: {all}.")
FOR_EXAMPLE = Localized("例如：{it}。", "For example: {it}.")
HOW_TO_WRITE_A_DATE = Localized(
    "請寫成 2026-12-31 或民國115年12月31日。", "Write 2026-12-31 or 民國115年12月31日."
)

# The comments in an example file
HOW_TO_RUN = Localized(
    "執行：radiolaw decide {decision} 本檔名。未填的事實視為不明，不會當成「否」或零。",
    "Run: radiolaw decide {decision} THIS_FILE. An absent fact is unknown, not no or zero.",
)
OTHER_FACTS = Localized(
    "--- 其他事實：要填時請去掉行首的 #。", "--- Other facts: remove the # to give one."
)
OTHER_NAMES = Localized(
    "--- 別名：下列事實、欄位與選項也可以這樣寫。",
    "--- Aliases: these facts, fields and options may also be written so.",
)
ALSO_WRITTEN = Localized("{name}：{all}", "{name}: {all}")
WITH_NOTES = Localized("{name}（{notes}）", "{name} ({notes})")
PRESUMED = Localized("未填時推定為：{it}", "if absent, presumed: {it}")
OPTIONAL = Localized("選填", "optional")
A_TEXT = Localized("文字", "text")
A_NUMBER = Localized("數", "a number")
AN_INTEGER = Localized("整數", "a whole number")
A_QUANTITY = Localized("數值加單位：{it}", "a number and a unit: {it}")
A_RANGE = Localized("下限-上限 加單位：{it}", "low-high and a unit: {it}")
A_LIST = Localized("清單，每筆為 {it}", "a list, each entry: {it}")
A_RECORD = Localized("下列欄位", "the fields below")

# Files of reference data
NO_COLUMN = Localized("標題列沒有「{name}」欄。", 'The header has no column "{name}".')
NO_HEADER = Localized(
    "第一列須為標題列（{names}）；請刪除它上方的表名、說明或 sep= 列。",
    "The first row must be the header ({names}); delete any title, note or sep= line above it.",
)
EMPTY_FILE = Localized("檔案是空的。", "The file is empty.")
COLUMN_TWICE = Localized("標題列有兩個「{name}」欄。", 'The header has two columns for "{name}".')
IN_COLUMN = Localized("「{name}」欄：{what}", 'Column "{name}": {what}')
EMPTY_CELL = Localized("這一格不可空白。", "This cell may not be empty.")
EXTRA_CELLS = Localized(
    "這一列的格數比標題列多；含逗號的文字請加上雙引號。",
    "This row has more cells than the header; put text that has a comma in double quotes.",
)
BAD_QUOTES = Localized(
    "這一列的雙引號不成對，或有一格過長。",
    "The double quotes in this row do not pair up, or a cell is too long.",
)
NO_ENTRIES = Localized("標題列之下沒有資料。", "There are no rows under the header.")
NOT_READ_FURTHER = Localized(
    "錯誤過多，這一列起未再檢查。", "There are too many faults; checking stopped at this row."
)
