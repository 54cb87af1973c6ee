"""The words for each operator, function and statement."""

from radiolaw.text.localized import Localized, untranslated

# By operator, or by the Chinese word where the author's own is kept: (stated, required).
RELATIONS = {
    "<": (Localized("未滿", "is under"), Localized("須未滿", "must be under")),
    "<=": (Localized("不超過", "is at most"), Localized("不得超過", "must not exceed")),
    "不得逾": (Localized("未逾", "does not exceed"), Localized("不得逾", "must not exceed")),
    ">": (Localized("超過", "exceeds"), Localized("須超過", "must exceed")),
    "逾": (Localized("逾", "is over"), Localized("須逾", "must be over")),
    ">=": (Localized("至少為", "is at least"), Localized("須至少為", "must be at least")),
    "=": (Localized("為", "is"), Localized("須為", "must be")),
    "≠": (Localized("不是", "is not"), Localized("不得為", "must not be")),
    "in": (Localized("屬於", "is within"), Localized("須屬於", "must be within")),
    "not_in": (Localized("不屬於", "is not within"), Localized("不得屬於", "must not be within")),
    "includes": (Localized("包含", "includes"), Localized("須包含", "must include")),
    "excludes": (
        Localized("不包含", "does not include"),
        Localized("不得包含", "must not include"),
    ),
    "among": (Localized("屬於", "is among"), Localized("須屬於", "must be among")),
    "not_among": (Localized("不屬於", "is not among"), Localized("不得屬於", "must not be among")),
}
DATE_RELATIONS = {
    "<": (Localized("早於", "is before"), Localized("須早於", "must be before")),
    "<=": (Localized("不晚於", "is on or before"), Localized("不得晚於", "must be on or before")),
    "不得逾": (Localized("未逾", "is not after"), Localized("不得逾", "must not be after")),
    ">": (Localized("晚於", "is after"), Localized("須晚於", "must be after")),
    "逾": (Localized("逾", "is after"), Localized("須逾", "must be after")),
    ">=": (Localized("不早於", "is on or after"), Localized("不得早於", "must be on or after")),
}
# A comparison with one of the two values that are no answer: (stated, required).
NON_ANSWERS = {
    ("=", "not_covered"): (
        Localized("未經規定", "is not covered by the text"),
        Localized("須未經規定", "must not be covered by the text"),
    ),
    ("≠", "not_covered"): (
        Localized("有所規定", "is covered by the text"),
        Localized("須為有所規定者", "must be one that the text covers"),
    ),
    ("=", "not_applicable"): (
        Localized("不適用", "does not apply"),
        Localized("須不適用", "must not apply"),
    ),
    ("≠", "not_applicable"): (
        Localized("有其適用", "applies"),
        Localized("須有其適用", "must apply"),
    ),
}
# A count against 0 or 1, by operator and number: (stated, required).
_NOT_EMPTY = (
    Localized("{a}至少有一項", "{a} is not empty"),
    Localized("{a}須至少有一項", "{a} must not be empty"),
)
EMPTINESS = {
    (">", 0): _NOT_EMPTY,
    ("≠", 0): _NOT_EMPTY,
    (">=", 1): _NOT_EMPTY,
    ("=", 0): (
        Localized("{a}沒有任何一項", "{a} is empty"),
        Localized("{a}不得有任何一項", "{a} must be empty"),
    ),
}
OPERATORS = {
    "+": untranslated("{a} + {b}"),
    "-": untranslated("{a} − {b}"),
    "*": untranslated("{a} × {b}"),
    "/": untranslated("{a} ÷ {b}"),
    "negative": untranslated("−{a}"),
    "not": Localized("非{a}", "not {a}"),
    "presume": Localized("{a}（不明時推定為{b}）", "{a} (presumed {b} if unknown)"),
}
ADDITIONS = {
    "list": Localized("{a}加上{b}", "{a} together with {b}"),
    "text": Localized("{a}後接{b}", "{a} followed by {b}"),
}
HALVES = {
    "<": Localized("未滿{a}", "under {a}"),
    "<=": Localized("{a}以下", "{a} or less"),
    ">": Localized("超過{a}", "above {a}"),
    ">=": Localized("{a}以上", "{a} or more"),
}
HALF_RANGES = {
    "<": Localized("未滿{a}", "the range below {a}"),
    "<=": Localized("{a}以下", "the range up to {a}"),
    ">": Localized("超過{a}", "the range above {a}"),
    ">=": Localized("{a}以上", "the range from {a} on"),
}
DATE_HALVES = {
    "<": Localized("早於{a}", "before {a}"),
    "<=": Localized("{a}以前", "{a} or earlier"),
    ">": Localized("晚於{a}", "after {a}"),
    ">=": Localized("{a}以後", "{a} or later"),
}
# Functions whose form has its own brackets.
SYMBOLS = {
    "abs": untranslated("|{a}|"),
    "log": untranslated("log({a})"),
    "antilog": untranslated("10^({a})"),
    "sqrt": untranslated("√({a})"),
}
DATA_FILE = Localized("參考資料檔 {a} 的各列", "the rows of the reference file {a}")
CALLS = {
    "any": Localized("{a}中至少一項成立", "at least one of {a} holds"),
    "all": Localized("{a}均成立", "all of {a} hold"),
    "select": untranslated("{a}"),
    "count": Localized("{a}之個數", "the number of items in {a}"),
    "count_distinct": Localized(
        "{a}之個數（相同者只計一次）", "the number of different values in {a}"
    ),
    "distinct": Localized("{a}（相同者只列一次）", "the different values in {a}"),
    "touching": Localized("{a}中涉及{b}者", "those of {a} that touch {b}"),
    "sum": Localized("{a}之合計", "the sum of {a}"),
    "max": Localized("{a}中之最大者", "the greatest of {a}"),
    "min": Localized("{a}中之最小者", "the least of {a}"),
    "width": Localized("{a}之頻寬", "the bandwidth of {a}"),
    "given": Localized("已提供{a}", "{a} is given"),
    "overlaps": Localized("{a}與{b}重疊", "{a} overlaps {b}"),
    "round": Localized("{a}四捨五入後之整數", "{a} rounded to a whole number"),
    "round_up": Localized("{a}無條件進位後之整數", "{a} rounded up to a whole number"),
    "round_down": Localized("{a}無條件捨去後之整數", "{a} rounded down to a whole number"),
    "significant": Localized("{a}取{b}位有效數字之值", "{a} to {b} significant figures"),
    "to_level": Localized("{a}換算之 dBm 值", "{a} in dBm"),
    "to_power": Localized("{a}換算之瓦特值", "{a} in watts"),
    "period_end": Localized("自{a}起算{b}之末日", "the last day of {b} starting on {a}"),
    "next_working_day": Localized(
        "{a}（遇休息日順延至次一上班日）", "{a} (moved to the next working day if it is a day off)"
    ),
    "weekday": Localized("{a}之星期數（星期一為 1）", "the weekday of {a} (Monday is 1)"),
    "year": Localized("{a}之西元年份", "the year of {a}"),
    "length": Localized("{a}之字數", "the number of characters in {a}"),
    "part": Localized("{a}之第{b}至第{c}字", "characters {b} to {c} of {a}"),
    "matches": Localized("{a}合於格式{b}", "{a} fits the pattern {b}"),
    "replace": Localized("將{a}中之{b}換成{c}所得之文字", "{a} with {b} replaced by {c}"),
    "to_number": Localized("{a}所表示之數", "{a} read as a number"),
    "to_text": Localized("{a}寫成之文字", "{a} written out"),
}
DATE_CALLS = {
    "max": Localized("{a}中之最晚者", "the latest of {a}"),
    "min": Localized("{a}中之最早者", "the earliest of {a}"),
}
QUANTIFIERS = {
    "any": Localized("{a}中至少一項符合：{b}", "at least one item of {a} is such that {b}"),
    "all": Localized("{a}中每一項均符合：{b}", "every item of {a} is such that {b}"),
}

# Other expressions
EMPTY_LIST = Localized("空的清單", "an empty list")
BRACKETS = Localized("（{a}）", "({a})")
APPLIED_TO = Localized("{a}（就{b}而言）", "{a} (for {b})")
BREACH = Localized("有違反或該當{a}之情形", "there is a breach or ground under {a}")
HOLDS = Localized("{a}", "{a} holds")
HOLDS_OF = Localized("{a}符合{b}", "{b} holds of {a}")
DOES_NOT_HOLD = Localized("並非{a}", "{a} does not hold")
KNOWN = Localized("已知{a}", "{a} is known")
KNOWN_WHETHER = Localized("已知{a}與否", "it is known whether {a}")
MUST_NOT_BE_GIVEN = Localized("不得提供{a}", "{a} must not be given")
MUST_NOT_HOLD = Localized("不得有{a}之情形", "{a} must not hold")
FORBIDDEN = Localized("不得有{a}之情形", "it must not be the case that {a}")
NO_ANSWER = Localized("條文就此未設規定", "the text gives no answer")
MUST_HOLD = Localized("須符合{a}", "{a} must hold")
THIS_MUST_HOLD = Localized("須符合：{a}", "this must hold: {a}")
OF = Localized("{a}之{b}", "{b} of {a}")
ABOVE = Localized("超過{a}", "above {a}")
UNDER = Localized("未滿{b}", "under {b}")
ITS = Localized("其{b}", "its {b}")
BUT = Localized("{a}而{verb}{b}", "{a} but {verb} {b}")
FROM_TO = Localized("{a}至{b}", "the range from {a} to {b}")
EXCLUSIVE = Localized("{a}（不含）", "{a} (exclusive)")
THE_RANGE = Localized("{a}之範圍", "{a}")
NO_BREACH = Localized("無違反或該當{a}之情形", "there is no breach or ground under {a}")
OUTSIDE = Localized("「{a}」以外", "outside “{a}”")
NOT = Localized("並非{a}", "it is not the case that {a}")
WIDTH_WITHIN = Localized("{a}在{b}範圍內之頻寬", "the bandwidth of {a} within {b}")
CHARACTER = Localized("{a}之第{b}字", "character {b} of {a}")
THOSE_WHERE = Localized("{a}中{b}者", "{a} (those where {b})")
TAKING = Localized("{a}（各取{b}）", "{a} (taking from each {b})")
IF_VALUE = Localized("若{a}，為{b}；否則為{c}", "if {a}, {b}; otherwise {c}")
IF_CONDITION = Localized("若{a}，則{b}；否則，{c}", "if {a}, then {b}; otherwise, {c}")
IMPLIES = Localized("若{a}，則{b}", "if {a}, then {b}")
IF_CHAIN = Localized("若{a}，為{b}；否則，{c}", "if {a}, {b}; otherwise, {c}")
CELL = Localized("{subject}：{cell}", "{subject}: {cell}")
ALWAYS = Localized("任何情形", "in every case")

# Statements
WHERE_COMMA = Localized("{a}時，{b}", "where {a}, {b}")
WHERE_COLON = Localized("{a}時，{b}", "where {a}: {b}")
FOR_NOTED_ROWS = Localized("於表中標有本註之列，{a}", "for the rows that carry this note, {a}")
AS_EXCEPTION = Localized("例外：{a}", "as an exception, {a}")
FACT = Localized("所需事實：{a}", "the rules ask for {a}")
CHOICE = Localized("{a}分為：{b}", "{a} is one of: {b}")
RECORD = Localized("每筆{a}載明：{b}", "each {a} states: {b}")
ALIAS = Localized("填寫時，{a}也可寫成：{b}", "in input, {a} may also be written: {b}")
DISCRETION = Localized("由{a}裁量決定{b}", "{b} is for {a} to decide")
FACTOR = Localized("審酌因素：{a}", "one factor to weigh is {a}")
GAP = Localized("條文未規定{a}：{b}", "the text gives no value for {a}: {b}")
NOT_GIVEN = Localized("未提供{a}", "{a} is not given")
CONCLUSION = Localized("結果為「{a}」者，結論為：{b}", "the result “{a}” reads: {b}")
VALIDATION = Localized(
    "{a}；違反者，不接受所填資料：{b}", "{a}; input that breaks this is refused: {b}"
)
REFUSED_IF = Localized("{a}者，不接受所填資料：{b}", "the input is refused if {a}: {b}")
REFUSED_UNLESS = Localized(
    "須符合：{a}；否則不接受所填資料：{b}", "the input is refused unless {a}: {b}"
)
READING = Localized("解釋{a}：{b}", "reading {a}: {b}")
READING_APPLIES = Localized("採用解釋{a}：{b}", "the reading {a} applies: {b}")
TERM = Localized("此處定義用詞{a}", "this defines the term {a}")
YES_OR_NO = Localized("是或否", "yes or no")
LIST_OF = Localized("{a}的清單", "a list of {a} entries")
ONE_OF_OPTIONS = Localized("{a}種擇一", "one of {a} options")
IN_DBC = Localized("亦得以相對於{a}之 dBc 表示", "may be given in dBc relative to {a}")
OPTIONAL = Localized("選填", "optional")
PRESUMED = Localized("未提供時推定為{a}", "if not given, it is presumed to be {a}")
YES_IF = Localized("若{a}，為「是」，否則為「否」", "yes if {a}, otherwise no")
PRESUMED_IF = Localized(
    "未提供時，若{a}，推定為「是」，否則推定為「否」",
    "if not given, it is presumed to hold only when {a}",
)
PRESUMED_EMPTY = Localized("未提供時推定為沒有任何一項", "if not given, it is presumed to be empty")
PRESUMED_AS_FOLLOWS = Localized(
    "未提供時推定如下：{a}", "if not given, it is presumed as follows: {a}"
)
ASIDE = Localized("{a}（{b}）", "{a} ({b})")
IS = Localized("{a}為{b}", "{a} is {b}")
AS_USED = Localized("規則所採之{a}", "{a}, as the rules use it,")
MEANS = Localized("{a}指：{b}", "{a} means that {b}")
CONSISTS_OF = Localized("{a}為{b}", "{a} consists of {b}")
AS_FOLLOWS = Localized("{a}如下：{b}", "{a} is as follows: {b}")
DETERMINED_UNDER = Localized("{a}依{b}定之", "{a} is determined under {b}")
ROW = Localized("{a}者，為{b}", "if {a}, {b}")
SEE_NOTES = Localized("{a}（見{b}）", "{a} (see {b})")
FOR_EACH_WHERE = Localized("就{a}中{b}之每一項，{c}", "for each of {a} where {b}, {c}")
FOR_EACH = Localized("就{a}之每一項，{b}", "for each of {a}, {b}")
OUTPUT = Localized("結果列出{a}", "the result shows {a}")
OUTPUT_WITH_VALUE = Localized("結果列出{a}，其值為{b}", "the result shows {a}, which is {b}")
OUTPUT_AS_FOLLOWS = Localized(
    "結果列出{a}，其值如下：{b}", "the result shows {a}, which is as follows: {b}"
)
PLACEHOLDER = Localized("〔{a}〕", "[{a}]")
SEE_ALSO = Localized("另見{a}", "see also {a}")
HAS_EXCEPTIONS = Localized("但{a}另有規定者，從其規定", "this is subject to the exceptions in {a}")
PREVAILS_OVER = Localized("本例外優先於{a}", "it prevails over {a}")
HAS_EXEMPTIONS = Localized(
    "但有{a}所定之除外情形者，不在此限", "this is subject to any exemption in {a}"
)
TO_BE_WEIGHED = Localized("審酌事項：{a}", "to be weighed: {a}")
SEE = Localized("可參考{a}", "see {a}")
BINDING = Localized("此時{a}以{b}代之", "for this purpose, {a} is {b}")
FOLLOWS_READING = Localized("此處採用解釋{a}", "this follows the reading {a}")
KINDS = {
    "ground": Localized("{a}者，即該當此事由", "this ground is made out if {a}"),
    "circumstance": Localized("{a}者，即屬此情形", "this circumstance arises if {a}"),
    "exempt": Localized("免除{a}之適用", "there is an exemption from {a}"),
    "set_aside": Localized("不適用{a}，而依其他法令之規定", "another law governs in place of {a}"),
    "apply": Localized("適用{a}", "apply {a}"),
    "apply_likewise": Localized("準用{a}", "apply {a} likewise"),
    "referral": Localized("另依其他規定：{a}", "other law applies: {a}"),
    "notice": Localized("提醒：{a}", "the result gives this notice: {a}"),
    "remark": Localized("附註：{a}", "remark: {a}"),
    "inoperative": Localized("不生規範效果：{a}", "no operative effect: {a}"),
}
HAS_CONSTANT = {
    "yes": Localized("{a}成立", "{a} holds"),
    "no": Localized("{a}不成立", "{a} does not hold"),
    "not_covered": Localized("{a}未經規定", "{a} is not covered by the text"),
    "not_applicable": Localized("{a}不適用", "{a} does not apply"),
}
QUOTED = Localized("「{a}」", "“{a}”")
NONE = Localized("（無）", "(none)")
