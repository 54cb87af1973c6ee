# 預期值由模型依條文標註，事實均屬虛構。
# The expected values are model-labelled from the text, and the facts are invented.

- name: 實驗研發所依辦法之名稱
  name_en: the title of the regulations for experimental use
  decision: assignment-route
  facts: {assignment_purpose: experimental, applicant: domestic_legal_person, common_use_band: false}
  expect:
    status: answered
    cites: [art8.p1.i2]
    says: [依實驗研發電信網路]

- name: 學校實習廣播所依辦法之名稱
  name_en: the title of the regulations for school stations
  decision: assignment-route
  facts: {assignment_purpose: school_broadcasting, applicant: domestic_legal_person, common_use_band: false}
  expect:
    status: answered
    cites: [art8.p1]
    says: [學校實習廣播電臺設置]

- name: 審酌整體服務品質；資安計畫變更須附說明
  name_en: overall service quality is weighed, and a changed security plan needs its paper
  decision: sharing
  facts:
    holdings: []
    released: [2500-2690 MHz, 3300-3570 MHz, 27900-29500 MHz]
    joint_application: true
    provider_has_obligations: false
    sharing_documents: [application_form, agreement, use_plans, plan_changes, factors_statement, interference_assessment,
      security_plan_changes]
    agreement_contents: [band, bandwidth, area, term, consumer_protection, interference_procedure]
    shared_ranges: [3300-3340 MHz]
    security_plan_changed: true
  expect:
    status: discretion
    cites: [art18.p1.i8]
    says: [資通安全維護計畫, 整體服務品質]

- name: 3300 MHz 頻段列於第1款
  name_en: the 3300 MHz band is item 1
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
    cites: [art17.p1.i1]

- name: 改配不再引第二十條
  name_en: a reassignment no longer cites Article 20
  decision: operator-procedure
  facts:
    holdings:
    - {range: 3300-3340 MHz, via: auction}
    released: [2500-2690 MHz, 3300-3570 MHz, 27900-29500 MHz]
    operator_step: reassignment
    reassigned_ranges: [3340-3360 MHz]
  expect:
    status: discretion
    cites: [art23.p1]
    not_cites: [art20]

- name: 限於干擾其他合法使用者
  name_en: only interference with other lawful users counts
  decision: renewal
  facts: {expires_on: '2026-12-31', filed_on: '2026-10-15', interference_count: 3}
  expect:
    status: discretion
    cites: [art11.p2]
    says: [經常干擾其他合法使用者]
    not_says: [經常發生干擾]

- name: 免除頻寬上限屬國家通訊傳播委員會
  name_en: waiving the caps is for the Commission
  decision: bandwidth-cap
  facts:
    holdings:
    - {range: 3300-3410 MHz, via: auction}
    released: [2500-2690 MHz, 3300-3570 MHz, 27900-29500 MHz]
  expect:
    status: fail
    cites: [art12.p3]
    discretion: [art12.p3]
    says: [由國家通訊傳播委員會]
    not_says: [由數位發展部, 由主管機關]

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

- name: 廢止核配屬國家通訊傳播委員會
  name_en: revocation is for the Commission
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
    says: [由國家通訊傳播委員會]
    not_says: [由數位發展部, 由主管機關]
