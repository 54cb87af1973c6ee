# 預期值由模型依條文標註，事實均屬虛構。
# The expected values are model-labelled from the text, and the facts are invented.

- name: 分條前之各項原則
  name_en: the principles before the split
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
    notices: [art43.p1.i1, art43.p1.i2, art43.p1.i3]

- name: 分條前之國外干擾
  name_en: interference from abroad before the split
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
    referrals: [art43.p1.i6]
    notices: [art43.p1.i5]

- name: 不可避免之干擾應洽商使用者
  name_en: users must be consulted on unavoidable interference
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
    status: pass
    notices: [art43.p1.i4]
    discretion: []

- name: 核配其他頻率依第四十五條
  name_en: another frequency is assigned under Article 45
  decision: complaint
  facts: {complaint_stage: unresolved, complaint_kind: interference, interference_source: civilian, military_victim: false,
    victim_frequency_assigned: false, interferer: lawful, other_frequency_requested: true}
  expect:
    status: discretion
    discretion: [art45.p1]
    summary: 數位發展部得依申請
