# 申請共享頻率核配許可；頻段屬虛構。 An application for a shared-access permit; the bands are invented.
shared_access_stage: permit
shared_access_range: 4800-4840 MHz
announced_shared_ranges: [4800-4900 MHz]
shared_access_documents: [application_form, supporting_documents]
shared_access_innovation: 港區無人搬運車之遠端操控
shared_access_area: 高雄港第七貨櫃中心
