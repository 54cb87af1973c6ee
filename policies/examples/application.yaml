# 虛構案例：公司申請核配頻率，申請書漏附有經緯度資訊的地圖。分配表的頻段也是虛構的。
# An invented case: a company's application lacks the map with latitude and longitude. The allocation table's
# range is invented too.
assignment_purpose: other
applicant: domestic_legal_person
requested_ranges: [450.1-450.2 MHz]
allocated_ranges: [450-470 MHz]
application_documents: [application_form, supporting_documents]
application_contents: [purpose_and_necessity, coverage_area, frequencies, bandwidth, power, station_plan,
  station_list, interference_plan]
