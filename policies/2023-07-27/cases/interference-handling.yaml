# 預期值由模型依條文標註，事實均屬虛構。
# The expected values are model-labelled from the text, and the facts are invented.

- name: 命調整使用仍屬通傳會
  name_en: the Commission still orders adjustments
  decision: complaint
  facts: {complaint_stage: unresolved, complaint_kind: interference, interference_source: civilian, military_victim: false,
    victim_frequency_assigned: false, interferer: lawful, other_frequency_requested: false}
  expect:
    status: discretion
    discretion: [art45.p1]
    summary: 國家通訊傳播委員會得命

- name: 命停止使用仍屬通傳會
  name_en: the Commission still orders a stop
  decision: complaint
  facts: {complaint_stage: coordinating, complaint_kind: interference, interference_source: civilian, military_victim: false,
    victim_frequency_assigned: false, interferer: lawful, other_frequency_requested: true}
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
  expect:
    status: fail
    notices: [art40.p3]
    summary: 國家通訊傳播委員會

- name: 分條後之各項原則
  name_en: the principles after the split
  decision: complaint
  facts:
    complaint_stage: filing
    complaint_kind: interference
    interference_source: military
    military_victim: false
    victim_frequency_assigned: true
    complaint_documents: [complaint_form, supporting_information]
    measurement_disputed: true
  expect:
    status: pass
    values: {complaint_receiver: ncc}
    notices: [art43-1.p1.i1, art43.p1, art43-1.p1.i2]

- name: 分條後之國外干擾
  name_en: interference from abroad after the split
  decision: complaint
  facts:
    complaint_stage: filing
    complaint_kind: interference
    interference_source: abroad
    military_victim: false
    victim_frequency_assigned: false
    complaint_documents: [complaint_form, supporting_information]
  expect:
    status: pass
    values: {complaint_receiver: ncc}
    referrals: [art43.p3]
    notices: [art43-1.p1.i3]

- name: 未經協調亦得申請其他頻率
  name_en: another frequency may be sought without coordination
  decision: complaint
  facts:
    complaint_stage: filing
    complaint_kind: interference
    interference_source: civilian
    military_victim: false
    victim_frequency_assigned: false
    complaint_documents: [complaint_form, supporting_information]
    interference_unavoidable: true
    interferer: lawful
    other_frequency_requested: true
  expect:
    status: discretion
    notices: []
    discretion: [art43.p2]
    readings: [cannot_be_eliminated]
    summary: 數位發展部得依申請

- name: 未申請則不核配，亦無洽商義務
  name_en: without an application nothing is assigned, and nobody must be consulted
  decision: complaint
  facts:
    complaint_stage: filing
    complaint_kind: interference
    interference_source: civilian
    military_victim: false
    victim_frequency_assigned: false
    complaint_documents: [complaint_form, supporting_information]
    interference_unavoidable: true
    interferer: lawful
    other_frequency_requested: false
  expect:
    status: pass
    notices: []
    discretion: []

- name: 非法使用者不得改配
  name_en: an illegal user gets no other frequency
  decision: complaint
  facts:
    complaint_stage: filing
    complaint_kind: interference
    interference_source: civilian
    military_victim: false
    victim_frequency_assigned: false
    complaint_documents: [complaint_form, supporting_information]
    interference_unavoidable: true
    interferer: illegal
    other_frequency_requested: true
  expect:
    status: pass
    discretion: []

- name: 干擾能排除者不改配
  name_en: no other frequency where the interference can be eliminated
  decision: complaint
  facts:
    complaint_stage: filing
    complaint_kind: interference
    interference_source: civilian
    military_victim: false
    victim_frequency_assigned: false
    complaint_documents: [complaint_form, supporting_information]
    interference_unavoidable: true
    interferer: lawful
    other_frequency_requested: true
    interference_irremediable: false
  expect:
    status: pass
    discretion: []

- name: 核配其他頻率改依第四十三條
  name_en: another frequency is assigned under Article 43
  decision: complaint
  facts: {complaint_stage: unresolved, complaint_kind: interference, interference_source: civilian, military_victim: false,
    victim_frequency_assigned: false, interferer: lawful, other_frequency_requested: true}
  expect:
    status: discretion
    discretion: [art43.p2, art45.p1]
    summary: 數位發展部得依申請

- name: 軍用通信仍由國防部受理
  name_en: military complaints still go to the Ministry of National Defense
  decision: complaint
  facts:
    complaint_stage: filing
    complaint_kind: interference
    interference_source: civilian
    military_victim: true
    victim_frequency_assigned: false
    complaint_documents: [complaint_form, supporting_information]
  expect:
    status: pass
    values: {complaint_receiver: defense_ministry}
    notices: [art43-1.p1.i1]

- name: 登記經廢止者由數位發展部廢止核配
  name_en: the Ministry may revoke once the registration is revoked
  decision: revocation
  facts:
    frequency_usage: in_use
    usage_fee_unpaid: false
    undertakings_unperformed: false
    revoked_licences: [telecom_registration]
    used_by_another: false
  expect:
    status: discretion
    discretion: [art46.p1]
    cites: [art46.p1.i4]
    summary: 數位發展部
