# 預期值由模型依條文標註，事實均屬虛構。
# The expected values are model-labelled from the text, and the facts are invented.

- name: 3300 MHz 頻段列於第2款
  name_en: the 3300 MHz band is item 2
  decision: sharing
  facts:
    holdings: []
    released: [2500-2690 MHz, 3300-3570 MHz, 27900-29500 MHz]
    joint_application: true
    provider_has_obligations: false
    sharing_documents: [application_form, agreement, use_plans, plan_changes, factors_statement, interference_assessment]
    agreement_contents: [band, bandwidth, area, term, consumer_protection, interference_procedure]
    shared_ranges: [3300-3340 MHz]
  expect:
    status: discretion
    cites: [art17.p1.i2]

- name: 2022-08-26，免除頻寬上限屬國家通訊傳播委員會
  name_en: on 2022-08-26, waiving the caps is for the Commission
  decision: bandwidth-cap
  facts:
    holdings:
    - {range: 3300-3410 MHz, via: auction}
    released: [2500-2690 MHz, 3300-3570 MHz, 27900-29500 MHz]
    as_of: '2022-08-26'
  expect:
    status: fail
    cites: [art12.p4]
    discretion: [art12.p4]
    says: [由國家通訊傳播委員會]
    not_says: [由數位發展部, 由主管機關]

- name: 2022-08-26，認定業務重要性屬國家通訊傳播委員會
  name_en: on 2022-08-26, ranking the services is for the Commission
  decision: priority
  facts:
    mobilization: false
    first_party: {military: false, mission: other}
    second_party: {military: false, mission: other}
    as_of: '2022-08-26'
  expect:
    status: discretion
    cites: [art44.p1.i4]
    discretion: [art44.p1.i4]
    says: [由國家通訊傳播委員會]
    not_says: [由數位發展部, 由主管機關]

- name: 2022-08-26，命調整使用屬國家通訊傳播委員會
  name_en: on 2022-08-26, ordering an adjustment is for the Commission
  decision: complaint
  facts: {complaint_kind: interference, military_victim: false, victim_frequency_assigned: false, interference_source: civilian,
    interferer: lawful, complaint_stage: unresolved, other_frequency_requested: false, as_of: '2022-08-26'}
  expect:
    status: discretion
    cites: [art45.p1]
    discretion: [art45.p1]
    says: [由國家通訊傳播委員會]
    not_says: [由數位發展部, 由主管機關]

- name: 2022-08-26，命停止使用屬國家通訊傳播委員會
  name_en: on 2022-08-26, ordering a stop is for the Commission
  decision: complaint
  facts: {complaint_kind: interference, military_victim: false, victim_frequency_assigned: false, interference_source: civilian,
    interferer: lawful, complaint_stage: coordinating, other_frequency_requested: false, as_of: '2022-08-26'}
  expect:
    status: discretion
    cites: [art45.p2]
    discretion: [art45.p2]
    says: [由國家通訊傳播委員會]
    not_says: [由數位發展部, 由主管機關]

- name: 2022-08-26，廢止核配屬國家通訊傳播委員會
  name_en: on 2022-08-26, revocation is for the Commission
  decision: revocation
  facts:
    frequency_usage: in_use
    usage_fee_unpaid: false
    undertakings_unperformed: false
    revoked_licences: []
    used_by_another: true
    use_by_another_approved: false
    as_of: '2022-08-26'
  expect:
    status: discretion
    cites: [art46.p1]
    discretion: [art46.p1]
    says: [由國家通訊傳播委員會]
    not_says: [由數位發展部, 由主管機關]

- name: 2022-08-27，免除頻寬上限屬數位發展部
  name_en: on 2022-08-27, waiving the caps is for the Ministry
  decision: bandwidth-cap
  facts:
    holdings:
    - {range: 3300-3410 MHz, via: auction}
    released: [2500-2690 MHz, 3300-3570 MHz, 27900-29500 MHz]
    as_of: '2022-08-27'
  expect:
    status: fail
    cites: [art12.p4]
    discretion: [art12.p4]
    says: [由數位發展部]
    not_says: [由國家通訊傳播委員會, 由主管機關]

- name: 2022-08-27，認定業務重要性屬國家通訊傳播委員會
  name_en: on 2022-08-27, ranking the services is for the Commission
  decision: priority
  facts:
    mobilization: false
    first_party: {military: false, mission: other}
    second_party: {military: false, mission: other}
    as_of: '2022-08-27'
  expect:
    status: discretion
    cites: [art44.p1.i4]
    discretion: [art44.p1.i4]
    says: [由國家通訊傳播委員會]
    not_says: [由數位發展部, 由主管機關]

- name: 2022-08-27，命調整使用屬國家通訊傳播委員會
  name_en: on 2022-08-27, ordering an adjustment is for the Commission
  decision: complaint
  facts: {complaint_kind: interference, military_victim: false, victim_frequency_assigned: false, interference_source: civilian,
    interferer: lawful, complaint_stage: unresolved, other_frequency_requested: false, as_of: '2022-08-27'}
  expect:
    status: discretion
    cites: [art45.p1]
    discretion: [art45.p1]
    says: [由國家通訊傳播委員會]
    not_says: [由數位發展部, 由主管機關]

- name: 2022-08-27，命停止使用屬國家通訊傳播委員會
  name_en: on 2022-08-27, ordering a stop is for the Commission
  decision: complaint
  facts: {complaint_kind: interference, military_victim: false, victim_frequency_assigned: false, interference_source: civilian,
    interferer: lawful, complaint_stage: coordinating, other_frequency_requested: false, as_of: '2022-08-27'}
  expect:
    status: discretion
    cites: [art45.p2]
    discretion: [art45.p2]
    says: [由國家通訊傳播委員會]
    not_says: [由數位發展部, 由主管機關]

- name: 2022-08-27，廢止核配屬數位發展部
  name_en: on 2022-08-27, revocation is for the Ministry
  decision: revocation
  facts:
    frequency_usage: in_use
    usage_fee_unpaid: false
    undertakings_unperformed: false
    revoked_licences: []
    used_by_another: true
    use_by_another_approved: false
    as_of: '2022-08-27'
  expect:
    status: discretion
    cites: [art46.p1]
    discretion: [art46.p1]
    says: [由數位發展部]
    not_says: [由國家通訊傳播委員會, 由主管機關]
