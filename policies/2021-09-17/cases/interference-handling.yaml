# 預期值由模型依條文標註，事實均屬虛構。
# The expected values are model-labelled from the text, and the facts are invented.

- name: 改隸前一日，申訴由通傳會受理
  name_en: the day before the transfer the Commission receives a complaint
  decision: complaint
  facts:
    complaint_stage: filing
    complaint_kind: interference
    interference_source: civilian
    military_victim: false
    victim_frequency_assigned: false
    complaint_documents: [complaint_form, supporting_information]
    as_of: '2022-08-26'
  expect:
    status: pass
    values: {complaint_receiver: ncc}
    cites: [art42.p1.i2]

- name: 改隸前一日，核配其他頻率之機關
  name_en: the day before the transfer, who assigns another frequency
  decision: complaint
  facts: {complaint_stage: unresolved, complaint_kind: interference, interference_source: civilian, military_victim: false,
    victim_frequency_assigned: false, interferer: lawful, other_frequency_requested: true, as_of: '2022-08-26'}
  expect:
    status: discretion
    discretion: [art45.p1]
    summary: 國家通訊傳播委員會得依申請

- name: 改隸前一日，廢止核配之機關
  name_en: the day before the transfer, who revokes an assignment
  decision: revocation
  facts:
    frequency_usage: not_started
    assigned_on: 2024-01-10
    unused_through: 2024-08-20
    good_cause_for_non_use: false
    usage_fee_unpaid: false
    undertakings_unperformed: false
    revoked_licences: []
    used_by_another: false
    as_of: '2022-08-26'
  expect:
    status: discretion
    discretion: [art46.p1]
    summary: 國家通訊傳播委員會

- name: 改隸當日，申訴由通傳會受理
  name_en: on the day of the transfer the Commission receives a complaint
  decision: complaint
  facts:
    complaint_stage: filing
    complaint_kind: interference
    interference_source: civilian
    military_victim: false
    victim_frequency_assigned: false
    complaint_documents: [complaint_form, supporting_information]
    as_of: '2022-08-27'
  expect:
    status: pass
    values: {complaint_receiver: ncc}
    cites: [art42.p1.i2]

- name: 改隸當日，核配其他頻率之機關
  name_en: on the day of the transfer, who assigns another frequency
  decision: complaint
  facts: {complaint_stage: unresolved, complaint_kind: interference, interference_source: civilian, military_victim: false,
    victim_frequency_assigned: false, interferer: lawful, other_frequency_requested: true, as_of: '2022-08-27'}
  expect:
    status: discretion
    discretion: [art45.p1]
    summary: 數位發展部得依申請

- name: 改隸當日，廢止核配之機關
  name_en: on the day of the transfer, who revokes an assignment
  decision: revocation
  facts:
    frequency_usage: not_started
    assigned_on: 2024-01-10
    unused_through: 2024-08-20
    good_cause_for_non_use: false
    usage_fee_unpaid: false
    undertakings_unperformed: false
    revoked_licences: []
    used_by_another: false
    as_of: '2022-08-27'
  expect:
    status: discretion
    discretion: [art46.p1]
    summary: 數位發展部

- name: 命調整使用仍屬通傳會
  name_en: the Commission still orders adjustments
  decision: complaint
  facts: {complaint_stage: unresolved, complaint_kind: interference, interference_source: civilian, military_victim: false,
    victim_frequency_assigned: false, interferer: lawful, other_frequency_requested: false, as_of: '2022-08-27'}
  expect:
    status: discretion
    discretion: [art45.p1]
    summary: 國家通訊傳播委員會得命

- name: 命停止使用仍屬通傳會
  name_en: the Commission still orders a stop
  decision: complaint
  facts: {complaint_stage: coordinating, complaint_kind: interference, interference_source: civilian, military_victim: false,
    victim_frequency_assigned: false, interferer: lawful, other_frequency_requested: true, as_of: '2022-08-27'}
  expect:
    status: discretion
    discretion: [art45.p2]
    summary: 國家通訊傳播委員會得視

- name: 改善計畫仍由通傳會命提出
  name_en: the Commission still orders the improvement plan
  decision: new-station
  facts:
    monitoring_readings:
    - {frequency: 98.5 MHz, field_strength: 83 dBuV/m}
    improvement_plan: pending
    as_of: '2022-08-27'
  expect:
    status: fail
    notices: [art40.p3]
    summary: 國家通訊傳播委員會
