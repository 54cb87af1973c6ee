# 預期值由模型依條文標註，事實均屬虛構。
# The expected values are model-labelled from the text, and the facts are invented.

- name: 免除頻寬上限屬數位發展部
  name_en: waiving the caps is for the Ministry
  decision: bandwidth-cap
  facts:
    holdings:
    - {range: 3300-3410 MHz, via: auction}
    released: [2500-2690 MHz, 3300-3570 MHz, 27900-29500 MHz]
  expect:
    status: fail
    cites: [art12.p4]
    discretion: [art12.p4]
    says: [由數位發展部]
    not_says: [由國家通訊傳播委員會, 由主管機關]

- name: 認定業務重要性屬國家通訊傳播委員會
  name_en: ranking the services is for the Commission
  decision: priority
  facts:
    mobilization: false
    first_party: {military: false, mission: other}
    second_party: {military: false, mission: other}
  expect:
    status: discretion
    cites: [art44.p1.i4]
    discretion: [art44.p1.i4]
    says: [由國家通訊傳播委員會]
    not_says: [由數位發展部, 由主管機關]

- name: 命調整使用屬國家通訊傳播委員會
  name_en: ordering an adjustment is for the Commission
  decision: complaint
  facts: {complaint_kind: interference, military_victim: false, victim_frequency_assigned: false, interference_source: civilian,
    interferer: lawful, complaint_stage: unresolved, other_frequency_requested: false}
  expect:
    status: discretion
    cites: [art45.p1]
    discretion: [art45.p1]
    says: [由國家通訊傳播委員會]
    not_says: [由數位發展部, 由主管機關]

- name: 命停止使用屬國家通訊傳播委員會
  name_en: ordering a stop is for the Commission
  decision: complaint
  facts: {complaint_kind: interference, military_victim: false, victim_frequency_assigned: false, interference_source: civilian,
    interferer: lawful, complaint_stage: coordinating, other_frequency_requested: false}
  expect:
    status: discretion
    cites: [art45.p2]
    discretion: [art45.p2]
    says: [由國家通訊傳播委員會]
    not_says: [由數位發展部, 由主管機關]

- name: 廢止核配屬數位發展部
  name_en: revocation is for the Ministry
  decision: revocation
  facts:
    frequency_usage: in_use
    usage_fee_unpaid: false
    undertakings_unperformed: false
    revoked_licences: []
    used_by_another: true
    use_by_another_approved: false
  expect:
    status: discretion
    cites: [art46.p1]
    discretion: [art46.p1]
    says: [由數位發展部]
    not_says: [由國家通訊傳播委員會, 由主管機關]
