# 預期值由模型依條文標註，事實均屬虛構。
# The expected values are model-labelled from the text, and the facts are invented.

- name: 學術教育須經核配，依第3款
  name_en: academic use needs an assignment and goes under item 3
  decision: assignment-route
  facts: {assignment_purpose: academic, applicant: domestic_legal_person, common_use_band: false}
  expect:
    status: answered
    cites: [art5.p1, art8.p1.i3]
    values: {assignment_required: true, route: dedicated_network_regulations}

- name: 航空器須經核配，依第4款
  name_en: aircraft use needs an assignment and goes under item 4
  decision: assignment-route
  facts: {assignment_purpose: aircraft, applicant: domestic_legal_person, common_use_band: false}
  expect:
    status: answered
    cites: [art5.p1, art8.p1.i4]
    values: {assignment_required: true, route: aircraft_station_regulations}

- name: 船舶須經核配，依第5款
  name_en: ship use needs an assignment and goes under item 5
  decision: assignment-route
  facts: {assignment_purpose: ship, applicant: domestic_legal_person, common_use_band: false}
  expect:
    status: answered
    cites: [art5.p1, art8.p1.i5]
    values: {assignment_required: true, route: ship_station_regulations}

- name: 計程車須經核配，依第6款
  name_en: taxi use needs an assignment and goes under item 6
  decision: assignment-route
  facts: {assignment_purpose: taxi, applicant: domestic_legal_person, common_use_band: false}
  expect:
    status: answered
    cites: [art5.p1, art8.p1.i6]
    values: {assignment_required: true, route: dedicated_network_regulations}

- name: 業餘須經核配，依第7款
  name_en: amateur use needs an assignment and goes under item 7
  decision: assignment-route
  facts: {assignment_purpose: amateur, applicant: domestic_legal_person, common_use_band: false}
  expect:
    status: answered
    cites: [art5.p1, art8.p1.i7]
    values: {assignment_required: true, route: amateur_regulations}

- name: 廣播電視須經核配，依第8款
  name_en: broadcasting use needs an assignment and goes under item 8
  decision: assignment-route
  facts: {assignment_purpose: broadcasting, applicant: domestic_legal_person, common_use_band: false}
  expect:
    status: answered
    cites: [art5.p1, art8.p1.i8]
    values: {assignment_required: true, route: broadcasting_act}

- name: 學校實習廣播須經核配，依第9款
  name_en: school broadcasting use needs an assignment and goes under item 9
  decision: assignment-route
  facts: {assignment_purpose: school_broadcasting, applicant: domestic_legal_person, common_use_band: false}
  expect:
    status: answered
    cites: [art5.p1, art8.p1.i9]
    values: {assignment_required: true, route: school_station_regulations}

- name: 微波鏈路須經核配，依第10款
  name_en: microwave link use needs an assignment and goes under item 10
  decision: assignment-route
  facts: {assignment_purpose: microwave_link, applicant: domestic_legal_person, common_use_band: false}
  expect:
    status: answered
    cites: [art5.p1, art8.p1.i10]
    values: {assignment_required: true, route: microwave_station_regulations}

- name: 衛星鏈路須經核配，依第11款
  name_en: satellite link use needs an assignment and goes under item 11
  decision: assignment-route
  facts: {assignment_purpose: satellite_link, applicant: domestic_legal_person, common_use_band: false}
  expect:
    status: answered
    cites: [art5.p1, art8.p1.i11]
    values: {assignment_required: true, route: earth_station_regulations}

- name: 電臺測試須經核配，依第12款
  name_en: network testing use needs an assignment and goes under item 12
  decision: assignment-route
  facts: {assignment_purpose: network_testing, applicant: domestic_legal_person, common_use_band: false}
  expect:
    status: answered
    cites: [art5.p1, art8.p1.i12]
    values: {assignment_required: true, route: special_approval}

- name: 實驗研發所依辦法之名稱
  name_en: the title of the regulations for experimental use
  decision: assignment-route
  facts: {assignment_purpose: experimental, applicant: domestic_legal_person, common_use_band: false}
  expect:
    status: answered
    cites: [art8.p1.i2]
    says: [依無線實驗研發電信網路]

- name: 學校實習廣播所依辦法之名稱
  name_en: the title of the regulations for school stations
  decision: assignment-route
  facts: {assignment_purpose: school_broadcasting, applicant: domestic_legal_person, common_use_band: false}
  expect:
    status: answered
    cites: [art8.p1]
    says: [學校實習無線廣播電臺設置]

- name: 未列舉之頻段不得供用
  name_en: an unlisted band cannot be shared
  decision: sharing
  facts:
    holdings: []
    released: [2500-2690 MHz, 3300-3570 MHz, 27900-29500 MHz]
    joint_application: true
    provider_has_obligations: false
    sharing_documents: [application_form, agreement, use_plans, plan_changes, factors_statement, interference_assessment]
    agreement_contents: [band, bandwidth, area, term, consumer_protection, interference_procedure]
    shared_ranges: [2500-2520 MHz]
  expect:
    status: fail
    cites: [art17.p1]

- name: 指定事項列於第八款
  name_en: designated matters are item 8
  decision: sharing
  facts:
    holdings: []
    released: [2500-2690 MHz, 3300-3570 MHz, 27900-29500 MHz]
    joint_application: true
    provider_has_obligations: false
    sharing_documents: [application_form, agreement, use_plans, plan_changes, factors_statement, interference_assessment]
    agreement_contents: [band, bandwidth, area, term, consumer_protection, interference_procedure]
    shared_ranges: [3300-3340 MHz]
    sharing_matters_designated: true
  expect:
    status: fail
    cites: [art18.p1.i8]
    findings:
      art18.p1.i8: {holds: false}

- name: 無須資安計畫變更說明
  name_en: no cyber-security paper is asked for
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
    cites: [art18.p1]
    values:
      missing_documents: []
    not_says: [資通安全維護計畫, 整體服務品質]

- name: 改配審酌消費者權益
  name_en: a reassignment weighs the consumer matters
  decision: operator-procedure
  facts:
    holdings:
    - {range: 3300-3340 MHz, via: auction}
    released: [2500-2690 MHz, 3300-3570 MHz, 27900-29500 MHz]
    operator_step: reassignment
    reassigned_ranges: [3340-3360 MHz]
  expect:
    status: discretion
    cites: [art20.p3]

- name: 國外干擾列於第二項
  name_en: interference from abroad is paragraph 2
  decision: complaint
  facts:
    complaint_kind: interference
    military_victim: false
    victim_frequency_assigned: false
    complaint_stage: filing
    interference_source: abroad
    complaint_documents: [complaint_form, supporting_information]
  expect:
    status: pass
    cites: [art43.p2]
    referrals: [art43.p2]

- name: 經常發生干擾，不限對象
  name_en: frequent interference counts whoever suffers it
  decision: renewal
  facts: {expires_on: '2026-12-31', filed_on: '2026-10-15', interference_count: 3}
  expect:
    status: discretion
    cites: [art11.p2]
    says: [經常發生干擾]
    not_says: [經常干擾其他合法使用者]

- name: 災害防救先於船舶航行安全
  name_en: disaster relief goes before ship safety
  decision: priority
  facts:
    mobilization: false
    first_party: {military: false, mission: ship_safety}
    second_party: {military: false, mission: disaster_relief}
  expect:
    status: answered
    cites: [art44.p1.i3]
    values: {prevails: second}

- name: 免除頻寬上限屬主管機關
  name_en: waiving the caps is for the competent authority
  decision: bandwidth-cap
  facts:
    holdings:
    - {range: 3300-3410 MHz, via: auction}
    released: [2500-2690 MHz, 3300-3570 MHz, 27900-29500 MHz]
  expect:
    status: fail
    cites: [art12.p3]
    discretion: [art12.p3]
    says: [由主管機關]
    not_says: [由國家通訊傳播委員會, 由數位發展部]

- name: 認定業務重要性屬主管機關
  name_en: ranking the services is for the competent authority
  decision: priority
  facts:
    mobilization: false
    first_party: {military: false, mission: other}
    second_party: {military: false, mission: other}
  expect:
    status: discretion
    cites: [art44.p1.i4]
    discretion: [art44.p1.i4]
    says: [由主管機關]
    not_says: [由國家通訊傳播委員會, 由數位發展部]

- name: 命調整使用屬主管機關
  name_en: ordering an adjustment is for the competent authority
  decision: complaint
  facts: {complaint_kind: interference, military_victim: false, victim_frequency_assigned: false, interference_source: civilian,
    interferer: lawful, complaint_stage: unresolved, other_frequency_requested: false}
  expect:
    status: discretion
    cites: [art45.p1]
    discretion: [art45.p1]
    says: [由主管機關]
    not_says: [由國家通訊傳播委員會, 由數位發展部]

- name: 命停止使用屬主管機關
  name_en: ordering a stop is for the competent authority
  decision: complaint
  facts: {complaint_kind: interference, military_victim: false, victim_frequency_assigned: false, interference_source: civilian,
    interferer: lawful, complaint_stage: coordinating, other_frequency_requested: false}
  expect:
    status: discretion
    cites: [art45.p2]
    discretion: [art45.p2]
    says: [由主管機關]
    not_says: [由國家通訊傳播委員會, 由數位發展部]

- name: 廢止核配屬主管機關
  name_en: revocation is for the competent authority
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
    says: [由主管機關]
    not_says: [由國家通訊傳播委員會, 由數位發展部]
