# 頻率分配查詢。預期值由模型依民國109年9月版頻率分配表的 PDF（頁次見各案例）及第十七條、第三十一條標註。
# What a frequency is allocated to. The expected values are model-labelled from the PDF of the allocation table
# of September 2020 (each case names its page) and from Articles 17 and 31.

- name: 業餘頻段（第39頁）
  name_en: an amateur band (page 39)
  decision: allocation
  facts: {frequency: 145 MHz}
  expect:
    status: answered
    values:
      bands: [144-146 MHz]
      services:
        - {band: 144-146 MHz, service: amateur, status: primary, qualifiers: []}
        - {band: 144-146 MHz, service: amateur_satellite, status: primary, qualifiers: []}
      distress_frequencies: []
      sharing_bands: []
      ask_next: [assignment_route, application, transmitter]
    summary: 獲分配不等於准予發射
    cites: [art7.p1]

- name: 遇險頻率（第39頁）
  name_en: a distress frequency (page 39)
  decision: allocation
  facts: {frequency: 156.8 MHz}
  expect:
    status: answered
    values:
      services:
        - {band: 156.7875-156.8125 MHz, service: maritime_mobile, status: unmarked, qualifiers: [distress_and_calling]}
      distress_frequencies: [156.8 MHz]
      ask_next: [assignment_route, application, transmitter, interference]
    cites: [art31.p2]

- name: 恰在邊界者兩個頻段並列（第39頁）
  name_en: a frequency on an edge touches both bands (page 39)
  decision: allocation
  facts: {frequency: 146 MHz, service: fixed}
  expect:
    status: answered
    cites: [art7.p1]
    values: {bands: [144-146 MHz, 146-148 MHz], service_recorded: true}
    readings: [band_edge, service_in_table]

- name: 頻段中間的頻率不算在邊界（第39頁）
  name_en: a frequency inside a band is not on an edge (page 39)
  decision: allocation
  facts: {frequency: 147 MHz}
  expect: {status: answered, cites: [art7.p1], values: {bands: [146-148 MHz]}, not_readings: [band_edge]}

- name: 範圍不涉及僅相接的頻段（第39頁）
  name_en: a range does not touch a band that it only meets (page 39)
  decision: allocation
  facts: {frequency_range: 144-146 MHz, service: fixed}
  expect:
    status: answered
    cites: [art7.p1]
    values: {bands: [144-146 MHz], service_recorded: false}
    summary: 未記載固定業務

- name: 相鄰頻段合併計算（第45頁）
  name_en: bands that adjoin count together (page 45)
  decision: allocation
  facts: {frequency_range: 431-439 MHz, service: amateur}
  expect:
    status: answered
    cites: [art7.p1]
    values: {bands: [430-432 MHz, 432-438 MHz, 438-440 MHz], service_recorded: true}

- name: 只有一部分記載（第45頁）
  name_en: a service recorded in only part of a range (page 45)
  decision: allocation
  facts: {frequency_range: 439-441 MHz, service: amateur}
  expect:
    status: answered
    cites: [art7.p1]
    values: {service_recorded: false}
    summary: 只有一部分

- name: 行動包含陸地行動（第45頁）
  name_en: mobile includes land mobile (page 45)
  decision: allocation
  facts: {frequency: 445 MHz, service: land_mobile}
  expect: {status: answered, cites: [art7.p1], values: {service_recorded: true}}

- name: 航空行動經除外（第45頁）
  name_en: aeronautical mobile is excepted (page 45)
  decision: allocation
  facts: {frequency: 445 MHz, service: aeronautical_mobile}
  expect: {status: answered, cites: [art7.p1], values: {service_recorded: false}}

- name: 跨越頻段且得共用（第55頁）
  name_en: across two bands, and open to sharing (page 55)
  decision: allocation
  facts: {frequency_range: 3450-3550 MHz}
  expect:
    status: answered
    values:
      bands: [3400-3500 MHz, 3500-3700 MHz]
      sharing_bands: [3300-3570 MHz]
      ask_next: [assignment_route, application, transmitter, sharing]
    cites: [art17.p1.i1]

- name: 第十七條的兩個頻段都列出，兩端均計入
  name_en: both bands of Article 17 are listed, with both their ends
  decision: allocation
  facts: {frequency_range: 3500-28000 MHz}
  expect: {status: answered, cites: [art17.p1.i1, art17.p1.i2], says: [3300–3570 MHz、27–29.5 GHz]}

- name: 超出分配表
  name_en: beyond the table
  decision: allocation
  facts: {frequency: 3001 GHz, service: fixed}
  expect:
    status: answered
    cites: [art7.p1]
    values: {bands: [], service_recorded: false}
    summary: 超出分配表

- name: 未填頻率
  name_en: no frequency is given
  decision: allocation
  facts: {}
  expect: {status: needs_facts, cites: [art7.p1], missing: [frequency], summary: 其後可能已修正}

- name: 指定用途及其功率上限（第45頁）
  name_en: a designated use with a power limit (page 45)
  decision: allocation
  facts: {frequency: 467.6 MHz}
  expect:
    status: answered
    cites: [art7.p1]
    values:
      designated_uses: [{band: 467.5125-467.675 MHz, power_limit: 1 W}, {must_accept_interference: true}]

- name: 頻率與範圍不符
  name_en: a frequency outside the range given with it is refused
  decision: allocation
  facts: {frequency: 145 MHz, frequency_range: 430-432 MHz}
  expect: {error: frequency_range}
