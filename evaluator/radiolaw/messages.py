"""What the public calls and their errors say, in both languages."""

from radiolaw.text.localized import Localized

NO_SUCH_DECISION = Localized("沒有「{name}」這項判斷。", 'There is no decision "{name}".')
THE_DECISIONS = Localized("現有判斷：{names}。", "The decisions are: {names}.")
NO_SUCH_DAY = Localized("沒有這一天。", "There is no such day.")
NO_SUCH_LANGUAGE = Localized("語言須為 zh 或 en。", 'The language must be "zh" or "en".')
NO_SUCH_FILE = Localized("找不到這個檔案。", "There is no such file.")
CANNOT_BE_READ = Localized("無法讀取：{why}", "This cannot be read: {why}")
FILE_CANNOT_BE_READ = Localized("無法讀取檔案：{why}", "The file cannot be read: {why}")
UNKNOWN_ENCODING = Localized(
    "無法辨識檔案的編碼；請另存為 UTF-8。",
    "The file's encoding is not recognised; save it as UTF-8.",
)
DID_YOU_MEAN = Localized("是否應為「{name}」？", 'Did you mean "{name}"?')
CACHE_NOT_PRIVATE = Localized(
    "快取資料夾 {folder} 不是只有您能寫入，故不使用，啟動會較慢。",
    "The cache {folder} is not used, as it is not yours alone to write to; starting is slower.",
)
