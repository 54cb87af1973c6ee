amends: "2023-07-27"
# 自發布日起算至第三日施行（中央法規標準法第13條）。 It applies from the third day, counting the day of promulgation.
in_force: 2024-06-29
title:
  zh: 無線電頻率使用管理辦法（民國113年6月27日修正）
  en: Radio frequency use regulations (as amended on 27 June 2024)
notice:
  zh: 所據為民國113年6月27日修正的條文，這是已知的最新版本（截至民國114年3月），其後可能另有修正；僅供參考，不是法律意見。
  en: This follows the regulations as amended on 27 June 2024, the latest known as of March 2025; it may have been amended since. It is not legal advice.
link: https://law.moj.gov.tw/LawClass/LawSingle.aspx?pcode=K0060123&flno={article}
