title:
  zh: 無線電頻率使用管理辦法（民國109年草案）
  en: Radio frequency use regulations (2020 draft)
notice:
  zh: 所據為民國109年草案，並非現行法；僅供參考，不是法律意見。
  en: This follows the 2020 draft, which is not the law in force. It is not legal advice.
