# 第四十一條至第四十三條及第四十五條。預期值由模型僅依條文標註，事實均屬虛構。
# Articles 41 to 43 and 45.
# The expected values are model-labelled from the text alone, and the facts are invented.

- name: 非軍用通信由主管機關受理
  name_en: a civilian complaint goes to the authority
  decision: complaint
  facts:
    complaint_stage: filing
    complaint_kind: interference
    complaint_documents: [complaint_form, supporting_information]
    interference_source: civilian
    military_victim: false
    victim_frequency_assigned: false
  expect:
    status: pass
    values: {complaint_receiver: competent_authority, missing_documents: []}
    notices: []
    referrals: []
    discretion: []
    not_cites: [art42.p1.i1, art41, art45]
    cites: [art42.p1.i2]

- name: 軍用通信間由國防部受理
  name_en: a complaint between military users goes to the Ministry
  decision: complaint
  facts:
    complaint_stage: filing
    complaint_kind: interference
    complaint_documents: [complaint_form, supporting_information]
    interference_source: military
    military_victim: true
    victim_frequency_assigned: false
  expect:
    status: pass
    values: {complaint_receiver: defense_ministry}
    notices: []
    summary: 國防部
    cites: [art42.p1.i1]

- name: 軍用受非軍用干擾
  name_en: civilian interference with military communications
  decision: complaint
  facts:
    complaint_stage: filing
    complaint_kind: interference
    complaint_documents: [complaint_form, supporting_information]
    interference_source: civilian
    military_victim: true
    victim_frequency_assigned: false
  expect:
    status: pass
    values: {complaint_receiver: defense_ministry}
    notices: [art43.p1.i1]
    cites: [art42.p1.i1]

- name: 非軍用受軍用干擾
  name_en: military interference with civilian communications
  decision: complaint
  facts:
    complaint_stage: filing
    complaint_kind: interference
    complaint_documents: [complaint_form, supporting_information]
    interference_source: military
    military_victim: false
    victim_frequency_assigned: false
  expect:
    status: pass
    values: {complaint_receiver: competent_authority}
    notices: [art43.p1.i1]
    cites: [art42.p1.i2]

- name: 來自國外
  name_en: interference from abroad
  decision: complaint
  facts:
    complaint_stage: filing
    complaint_kind: interference
    complaint_documents: [complaint_form, supporting_information]
    interference_source: abroad
    military_victim: false
    victim_frequency_assigned: false
  expect:
    status: pass
    values: {complaint_receiver: competent_authority}
    notices: [art43.p1.i5]
    referrals: [art43.p2]
    reading: false
    cites: [art43.p2]

- name: 軍用通信受國外干擾
  name_en: military communications interfered with from abroad
  decision: complaint
  facts:
    complaint_stage: filing
    complaint_kind: interference
    complaint_documents: [complaint_form, supporting_information]
    interference_source: abroad
    military_victim: true
    victim_frequency_assigned: false
  expect:
    status: pass
    values: {complaint_receiver: competent_authority}
    readings: [military_from_abroad]
    cites: [art42.p1.i2]

- name: 發射地及干擾地均在國外
  name_en: neither place is in the country
  decision: complaint
  facts:
    complaint_stage: filing
    complaint_kind: interference
    complaint_documents: [complaint_form, supporting_information]
    interference_source: abroad
    military_victim: false
    victim_frequency_assigned: false
    interference_at_home: false
  expect:
    status: pass
    notices: []
    cites: [art43.p2]

- name: 國內發射干擾外國使用者
  name_en: a domestic emission interferes with a foreign user
  decision: complaint
  facts:
    complaint_stage: filing
    complaint_kind: interference
    complaint_documents: [complaint_form, supporting_information]
    interference_source: civilian
    military_victim: false
    victim_frequency_assigned: false
    cross_border_interference: true
    interference_at_home: false
  expect:
    status: pass
    notices: [art43.p1.i5]
    referrals: []
    cites: [art43.p1.i5]

- name: 經核配之頻率應獲保障
  name_en: an assigned frequency is protected
  decision: complaint
  facts:
    complaint_stage: filing
    complaint_kind: interference
    complaint_documents: [complaint_form, supporting_information]
    interference_source: civilian
    military_victim: false
    victim_frequency_assigned: true
  expect:
    status: pass
    notices: [art43.p1.i2]
    cites: [art43.p1.i2]

- name: 測定有爭議
  name_en: a measurement is disputed
  decision: complaint
  facts:
    complaint_stage: filing
    complaint_kind: interference
    complaint_documents: [complaint_form, supporting_information]
    interference_source: civilian
    military_victim: false
    victim_frequency_assigned: false
    measurement_disputed: true
  expect:
    status: pass
    notices: [art43.p1.i3]
    cites: [art43.p1.i3]

- name: 合法通信間不可避免之干擾
  name_en: unavoidable interference between lawful users
  decision: complaint
  facts:
    complaint_stage: filing
    complaint_kind: interference
    complaint_documents: [complaint_form, supporting_information]
    interference_source: civilian
    military_victim: false
    victim_frequency_assigned: false
    interference_unavoidable: true
    interferer: lawful
  expect:
    status: pass
    notices: [art43.p1.i4]
    cites: [art43.p1.i4]

- name: 非法使用者不適用洽商調整
  name_en: an illegal user is not accommodated
  decision: complaint
  facts:
    complaint_stage: filing
    complaint_kind: interference
    complaint_documents: [complaint_form, supporting_information]
    interference_source: civilian
    military_victim: false
    victim_frequency_assigned: false
    interference_unavoidable: true
    interferer: illegal
  expect:
    status: pass
    notices: []
    cites: [art42]

- name: 缺有關資料
  name_en: lacking the supporting information
  decision: complaint
  facts:
    complaint_stage: filing
    complaint_kind: interference
    complaint_documents: [complaint_form]
    interference_source: civilian
    military_victim: false
    victim_frequency_assigned: false
  expect:
    status: fail
    summary: 欠缺
    values: {missing_documents: [supporting_information]}
    cites: [art42.p1]

- name: 缺申訴表
  name_en: lacking the complaint form
  decision: complaint
  facts:
    complaint_stage: filing
    complaint_kind: interference
    complaint_documents: [supporting_information]
    interference_source: civilian
    military_victim: false
    victim_frequency_assigned: false
  expect:
    status: fail
    summary: 欠缺
    values: {missing_documents: [complaint_form]}
    cites: [art42.p1]

- name: 未先查明來源
  name_en: the source was not ascertained first
  decision: complaint
  facts:
    complaint_stage: filing
    complaint_kind: interference
    complaint_documents: [complaint_form, supporting_information]
    interference_source: unascertained
    military_victim: false
    victim_frequency_assigned: false
  expect:
    status: fail
    readings: [complainant_ascertains]
    discretion: []
    cites: [art42.p1]

- name: 申告違法電臺
  name_en: a complete report of an unlawful station
  decision: complaint
  facts:
    complaint_stage: filing
    complaint_kind: illegal_station
    complaint_documents: [complaint_form, supporting_information]
    interference_source: civilian
    military_victim: false
    victim_frequency_assigned: false
    station_details_known: [location, frequency]
  expect:
    status: pass
    values: {complaint_receiver: competent_authority}
    cites: [art42.p1.i2]

- name: 申告只查明地點
  name_en: a report that gives only the location
  decision: complaint
  facts:
    complaint_stage: filing
    complaint_kind: illegal_station
    complaint_documents: [complaint_form, supporting_information]
    interference_source: civilian
    military_victim: false
    victim_frequency_assigned: false
    station_details_known: [location]
  expect:
    status: fail
    cites: [art42.p1]

- name: 申告只查明頻率
  name_en: a report that gives only the frequency
  decision: complaint
  facts:
    complaint_stage: filing
    complaint_kind: illegal_station
    complaint_documents: [complaint_form, supporting_information]
    interference_source: civilian
    military_victim: false
    victim_frequency_assigned: false
    station_details_known: [frequency]
  expect:
    status: fail
    cites: [art42.p1]

- name: 協調期間得命停止使用
  name_en: a stop may be ordered during coordination
  decision: complaint
  facts:
    complaint_stage: coordinating
    complaint_kind: interference
    interference_source: civilian
    military_victim: false
    victim_frequency_assigned: false
    interferer: lawful
  expect:
    status: discretion
    discretion: [art45.p2]
    not_cites: [art45.p1]
    summary: 停止頻率使用
    cites: [art45.p2]

- name: 非法使用不適用第四十五條
  name_en: Article 45 does not cover an illegal interferer
  decision: complaint
  facts:
    complaint_stage: coordinating
    complaint_kind: interference
    interference_source: civilian
    military_victim: false
    victim_frequency_assigned: false
    interferer: illegal
  expect:
    status: answered
    discretion: []
    readings: [both_users_lawful]
    values: {complaint_receiver: competent_authority}
    cites: [art42.p1.i2]

- name: 受干擾者非法使用
  name_en: nor an illegal user who is interfered with
  decision: complaint
  facts:
    complaint_stage: coordinating
    complaint_kind: interference
    interference_source: civilian
    military_victim: false
    victim_frequency_assigned: false
    interferer: lawful
    victim_unlawful: true
  expect:
    status: answered
    discretion: []
    cites: [art42.p1.i2]

- name: 國防部未能查明來源
  name_en: the Ministry cannot find the source
  decision: complaint
  facts:
    complaint_stage: coordinating
    complaint_kind: interference
    interference_source: unascertained
    military_victim: true
    victim_frequency_assigned: false
    interferer: illegal
  expect:
    status: discretion
    discretion: [art42.p1.i1]
    summary: 國防部得洽商
    cites: [art42.p1.i1]

- name: 主管機關未能查明來源
  name_en: the authority cannot find the source
  decision: complaint
  facts:
    complaint_stage: coordinating
    complaint_kind: interference
    interference_source: unascertained
    military_victim: false
    victim_frequency_assigned: false
    interferer: illegal
  expect:
    status: discretion
    discretion: [art42.p1.i2]
    summary: 主管機關得洽商
    cites: [art42.p1.i2]

- name: 來源不明時不問干擾者是否合法
  name_en: with no source found, its lawfulness is not asked
  decision: complaint
  facts:
    complaint_stage: coordinating
    complaint_kind: interference
    interference_source: unascertained
    military_victim: false
    victim_frequency_assigned: false
  expect:
    status: discretion
    not_cites: [art45]
    cites: [art42.p1.i2]

- name: 協調未果
  name_en: coordination fails
  decision: complaint
  facts:
    complaint_stage: unresolved
    complaint_kind: interference
    interference_source: civilian
    military_victim: false
    victim_frequency_assigned: false
    interferer: lawful
    other_frequency_requested: false
  expect:
    status: discretion
    discretion: [art45.p1]
    not_cites: [art45.p2]
    summary: 經協調仍未能改善
    cites: [art45.p1]

- name: 協調未果且申請其他頻率
  name_en: coordination fails and another frequency is sought
  decision: complaint
  facts:
    complaint_stage: unresolved
    complaint_kind: interference
    interference_source: civilian
    military_victim: false
    victim_frequency_assigned: false
    interferer: lawful
    other_frequency_requested: true
  expect:
    status: discretion
    discretion: [art45.p1]
    not_cites: [art45.p2]
    summary: 經協調仍未能改善
    cites: [art45.p1]

- name: 先問階段
  name_en: the stage is asked first
  decision: complaint
  facts: {}
  expect:
    status: needs_facts
    missing: [complaint_stage]
    cites: [art42]

- name: 已以有效技術改善
  name_en: an effective remedy is applied
  decision: complaint
  facts:
    complaint_stage: remedy_notice
    effective_remedy_applied: true
    suspension_necessary: false
    interference_irremediable: false
    interfering_equipment: transmitting
  expect:
    status: pass
    not_cites: [art42]
    cites: [art41]

- name: 未改善
  name_en: no remedy is applied
  decision: complaint
  facts:
    complaint_stage: remedy_notice
    effective_remedy_applied: false
    suspension_necessary: false
    interference_irremediable: false
    interfering_equipment: transmitting
  expect:
    status: fail
    summary: 有效技術
    cites: [art41]

- name: 應暫停而未暫停
  name_en: a necessary suspension is not made
  decision: complaint
  facts:
    complaint_stage: remedy_notice
    effective_remedy_applied: true
    suspension_necessary: true
    interference_irremediable: false
    interfering_equipment: transmitting
  expect:
    status: fail
    summary: 暫停
    cites: [art41]

- name: 必要時已暫停
  name_en: a necessary suspension is made
  decision: complaint
  facts:
    complaint_stage: remedy_notice
    effective_remedy_applied: true
    suspension_necessary: true
    interference_irremediable: false
    interfering_equipment: suspended
  expect:
    status: pass
    cites: [art41]

- name: 無法排除而只暫停
  name_en: suspension is not enough if it cannot be eliminated
  decision: complaint
  facts:
    complaint_stage: remedy_notice
    effective_remedy_applied: true
    suspension_necessary: false
    interference_irremediable: true
    interfering_equipment: suspended
  expect:
    status: fail
    summary: 立即停止發射
    cites: [art41]

- name: 無法排除而已停止發射
  name_en: emission has ceased
  decision: complaint
  facts:
    complaint_stage: remedy_notice
    effective_remedy_applied: false
    suspension_necessary: false
    interference_irremediable: true
    interfering_equipment: ceased
  expect:
    status: pass
    readings: [ceasing_suffices]
    cites: [art41]
- name: 申告違法電臺，不問干擾來源及受干擾之頻率
  name_en: a report of an unlawful station needs no source of interference or victim's frequency
  decision: complaint
  facts:
    complaint_stage: filing
    complaint_kind: illegal_station
    complaint_documents: [complaint_form, supporting_information]
    military_victim: false
    station_details_known: [location, frequency]
  expect: {status: pass, missing: [], cites: [art42.p1.i2], not_cites: [art43]}
