# 第一條至第十一條。案例均屬虛構，預期值由模型僅依條文標註。
# Articles 1 to 11. The cases are invented, and the expected values are model-labelled from the text alone.

- name: 計程車的申請只轉介
  name_en: a taxi application is only referred
  decision: application
  facts:
    assignment_purpose: taxi
    applicant: domestic_legal_person
    requested_ranges: [450.1-450.2 MHz]
    allocated_ranges: [450-470 MHz]
  expect:
    status: answered
    referrals: [annex1]
    discretion: []
- name: 其他用途仍依第九條檢查
  name_en: another use is still checked under Article 9
  decision: application
  facts:
    assignment_purpose: other
    applicant: domestic_legal_person
    requested_ranges: [450.1-450.2 MHz]
    allocated_ranges: [450-470 MHz]
    application_documents: []
  expect:
    status: fail
    reading: true
    referrals: [annex1]
    findings:
      art9.p1: {holds: false}
- name: 核准器材尚無免核配
  name_en: there is no exemption for devices yet
  decision: assignment-route
  facts: {assignment_purpose: other, applicant: domestic_legal_person, common_use_band: false}
  expect:
    status: answered
    values: {assignment_required: true}
