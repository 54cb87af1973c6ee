"""The words of results, decision notes and provisions, in both languages."""

from radiolaw.text.localized import Localized

# Punctuation
PAIR = Localized("{a}：{b}", "{a}: {b}")
ASIDE = Localized("{a}（{b}）", "{a} ({b})")

# Values
YES = Localized("是", "yes")
NO = Localized("否", "no")
NOT_KNOWN = Localized("不明", "not known")
NO_ITEMS = Localized("無", "none")
ABOVE = Localized("超過 {end}", "above {end}")
OR_MORE = Localized("{end} 以上", "{end} or more")
UNDER = Localized("未滿 {end}", "under {end}")
OR_LESS = Localized("{end} 以下", "{end} or less")
ROC_DATE = "民國%s年%s月%s日"
FROM_TO = Localized("{low} 至 {high}", "{low} to {high}")
FACT_ENTRY = Localized("{name}第 {n} 筆", "{name}, entry {n}")

# Statuses, and the summary of each where the decision gives none
STATUS_NAMES = {
    "pass": Localized("合格", "Pass"),
    "fail": Localized("不合格", "Fail"),
    "answered": Localized("已答覆", "Answered"),
    "discretion": Localized("待裁量", "For the authority"),
    "needs_facts": Localized("缺事實", "Needs facts"),
    "not_covered": Localized("未規定", "Not covered"),
}
PLAIN_SUMMARIES = {
    "pass": Localized("符合規定。", "The requirements are met."),
    "fail": Localized("不符合規定。", "The requirements are not met."),
    "answered": Localized("答覆如下。", "The answer follows."),
    "discretion": Localized("由有權機關裁量。", "This is for the authority to decide."),
    "needs_facts": Localized("事實不足，尚無法判斷。", "More facts are needed to decide."),
    "not_covered": Localized("條文就此未有規定。", "The text gives no answer."),
}
ON_PRESUMPTIONS = Localized("{verdict}（依推定）", "{verdict} (on presumptions)")
UNENCODED = Localized(
    "注意：{provisions}已於{days}修正，修正後的條文尚未編入，本結果可能與現行規定不同。",
    "Warning: amended on {days}, in words that are not encoded here: {provisions}."
    " This result may differ from the law in force.",
)
SET_ASIDE = Localized("另依其他規定辦理：{subjects}。", "Other rules govern: {subjects}.")
NO_ANSWER = Localized("條文就「{subject}」未有規定。", 'The text gives no answer on "{subject}".')

# Findings
OPEN = Localized("未定", "open")
REQUIREMENT_VERDICTS = {
    True: Localized("符合", "met"),
    False: Localized("不符", "NOT MET"),
    None: OPEN,
}
GROUND_VERDICTS = {
    True: Localized("該當", "HOLDS"),
    False: Localized("不該當", "does not hold"),
    None: OPEN,
}
PRESUMED_VERDICT = Localized("推定{verdict}", "presumed {verdict}")
PRESUMED_VERDICTS = {
    GROUND_VERDICTS[True]: Localized("推定該當", "presumed to hold"),
    GROUND_VERDICTS[False]: Localized("推定不該當", "presumed not to hold"),
}
LIFTED_BY = Localized("依{label}不適用", "lifted by {label}")
FINDING = Localized("【{verdict}】{text}", "[{verdict}] {text}")
# Each %s in turn: the finding's text, the entry's number, the entry's name.
FOR_ENTRY = Localized("%s（第 %s 筆）", "%s (entry %s)")
FOR_NAMED_ENTRY = Localized("%s（第 %s 筆，%s）", "%s (entry %s, %s)")
AT_LEAST = Localized("至少 {value}", "at least {value}")
LIMITS = {
    "<=": Localized("上限 {limit}", "against a limit of {limit}"),
    "<": Localized("須未滿 {limit}", "and must be under {limit}"),
    ">=": Localized("下限 {limit}", "against a minimum of {limit}"),
    ">": Localized("須超過 {limit}", "and must exceed {limit}"),
}
THRESHOLD = Localized("門檻 {limit}", "against a threshold of {limit}")
DATE_LIMITS = {
    "<=": Localized("至遲 {limit}", "with {limit} the last day"),
    "<": Localized("界限為 {limit} 之前", "tested as before {limit}"),
    ">=": Localized("最早 {limit}", "with {limit} the first day"),
    ">": Localized("界限為 {limit} 之後", "tested as after {limit}"),
}
ON_THE_LIMIT = Localized("恰在界限上", "exactly on it")
OVER_BY = Localized("超出 {by}", "{by} over")
UNDER_BY = Localized("低 {by}", "{by} under")
LATER_BY = Localized("晚 {by}", "{by} later")
EARLIER_BY = Localized("早 {by}", "{by} earlier")

# The names of a finding's figures
FIGURE_NAMES = {
    "actual": Localized("本案", "This case"),
    "limit": Localized("門檻", "Threshold"),
    "margin": Localized("差距", "Margin"),
}
LIMIT_NAMES = {
    "<=": Localized("上限", "Limit"),
    "<": Localized("須未滿", "Must be under"),
    ">=": Localized("下限", "Minimum"),
    ">": Localized("須超過", "Must exceed"),
}
DATE_LIMIT_NAMES = {
    "<=": Localized("至遲", "Last day"),
    "<": Localized("界限（此日之前）", "Tested as before"),
    ">=": Localized("最早", "First day"),
    ">": Localized("界限（此日之後）", "Tested as after"),
}

# The decision note
RESULTS = Localized("結果", "Results")
FINDINGS = Localized("審查", "Findings")
GAPS = Localized("條文未規定之處", "Where the text gives no answer")
UNUSED = Localized("未用到的事實", "Given but not used")
RULES_APPLIED = Localized("所適用之表列與例外", "Rows and exceptions applied")
MISSING = Localized("尚缺事實", "Still needed")
OPTIONAL = Localized("可再提供以供檢驗", "May be added, to be tested")
DISCRETION = Localized("留待機關裁量", "Left to the authority")
REFERRALS = Localized("另依他法辦理", "Governed elsewhere")
NOTICES = Localized("請注意", "Please note")
PRESUMED = Localized(
    "推定（如與實情不符，請提供該事實）", "Presumed (give the fact if it is otherwise)"
)
READINGS = Localized("所採解釋", "Readings relied on")
RESTS_ON = Localized("依據", "Rests on")
DECIDED_BY = Localized("{power}：由{holder}決定", "{power}: decided by {holder}")
WEIGHED_BY = Localized(
    "{power}：由{holder}考量下列事項後決定", "{power}: decided by {holder}, weighing these"
)
FACTOR_WITH_FACTS = Localized("{name}〔{facts}〕", "{name} [{facts}]")
PRESUMED_FOR_WANT_OF = Localized(
    "{subject}：{value}（未提供{fact}）", "{subject}: {value} ({fact} not given)"
)
CHANGED_LATER = Localized(
    "所引條文其後於 {editions} 修正；要依已知的最新規定判斷，請用版本 {latest}（latest）。",
    "Provisions cited here were changed in {editions};"
    " for the latest known law use edition {latest} (latest).",
)

# The brief
STILL_NEEDED = Localized("尚須提供：{facts}", "Still needed: {facts}")
CONFIRM = Localized("請確認所推定之事實：{facts}", "Check what was presumed: {facts}")
MAY_ADD = Localized("可再提供以供檢驗：{facts}", "May be added, to be tested: {facts}")
AND_MORE = Localized("{some}等 {n} 項", "{some} and others, {n} in all")
FACTOR_COUNT = Localized("{power}，審酌事項 {n} 項", "{power} (factors to weigh: {n})")
ALSO_RESTS_ON = Localized("另依據", "Also rests on")
MORE_FAILURES = Localized("另有不符 {n} 項未列", "More failures, not shown: {n}")
TESTED_COUNT = Localized("依所填事實審查 {n} 項", "Findings on the facts given: {n}")
PRESUMED_FINDING_COUNT = Localized("依推定認定 {n} 項", "Findings on a presumption: {n}")
PRESUMPTION_COUNT = Localized("推定之事實 {n} 項", "Facts presumed: {n}")
READING_COUNT = Localized("所採解釋 {n} 則", "Readings relied on: {n}")
LEFT_OUT_COUNT = Localized("省略 {n} 行", "Lines left out: {n}")
SENTENCE = Localized("{words}。", "{words}.")
SEE_THE_REST = Localized("完整說明請加上 --full。", "Add --full to see everything.")

# Provisions
NO_SUCH_PROVISION = Localized("找不到條文「{name}」。", 'There is no provision "{name}".')
UNOFFICIAL = Localized("英譯非官方譯本。", "Any English is an unofficial translation.")
UNOFFICIAL_BY = Localized(
    "英譯為{who}產製，非官方譯本。", "The English is an unofficial translation, and is {who}."
)
AMONG_OTHERS = Localized("{who}或其他撰寫者", "{who} or by others")
AMENDED = Localized("修正", "amended")
EXPLANATION = Localized("說明", "Official explanation")
WORDING_LABELS = {
    "official": Localized("", ""),
    "summary": Localized(
        "〔本專案的摘要，不是條文原文〕", "[Our summary, not the official words] "
    ),
    "draft": Localized(
        "〔草案的文字，不是發布的內容〕", "[The draft's words, not the enacted ones] "
    ),
}
EARLIER_WORDS = Localized(
    "〔版本 {name} 的文字，不是這個版本發布的內容〕",
    "[The words of edition {name}, not of this one] ",
)
OFFICIAL_LINK = Localized("條文原文：{link}", "The official words: {link}")
REWORDED_IN = Localized("文字於版本 {edition} 修正。", "Reworded in edition {edition}.")
LATER_CHANGED_BY = Localized("其後經這些版本變動：{editions}。", "Later changed by: {editions}.")
