# 第一條至第十一條。案例均屬虛構，預期值由模型僅依條文標註。
# Articles 1 to 11. The cases are invented, and the expected values are model-labelled from the text alone.

- name: 船舶無須提出申請
  name_en: a ship station has nothing to apply for
  decision: application
  facts: {assignment_purpose: ship}
  expect: {status: answered, summary: 無須核配}
- name: 期間內重新申請
  name_en: a reapplication within the window
  decision: renewal
  facts: {expires_on: '2026-12-31', filed_on: '2026-10-15', interference_count: 3}
  expect:
    status: discretion
    values: {window_opens: '2026-10-01', window_closes: '2026-11-30'}
    discretion: [art11.p2]
- name: 計程車轉介附件一
  name_en: taxis are referred to annex 1
  decision: assignment-route
  facts: {assignment_purpose: taxi, applicant: domestic_legal_person, common_use_band: false}
  expect:
    status: answered
    values: {route: annex_1}
    referrals: [art8.p1, annex1]
    not_cites: [art4]
- name: 只變更規劃，二項文件即足
  name_en: two papers suffice for a change of plan
  decision: application
  facts:
    assignment_purpose: other
    applicant: domestic_legal_person
    requested_ranges: [450.1-450.2 MHz]
    allocated_ranges: [450-470 MHz]
    change_comparison_supplied: true
    plan_change_only: true
    use_plan_supplied: true
  expect:
    status: discretion
    discretion: [art8.p3]
- name: 只變更規劃，缺對照說明
  name_en: a change of plan lacks the comparison
  decision: application
  facts:
    assignment_purpose: taxi
    applicant: domestic_legal_person
    requested_ranges: [450.1-450.2 MHz]
    allocated_ranges: [450-470 MHz]
    change_comparison_supplied: false
    plan_change_only: true
    use_plan_supplied: true
  expect:
    status: fail
    summary: 變更對照
    findings:
      art8.p2: {holds: false}
- name: 變更規劃未獲准
  name_en: a change of plan is refused
  decision: application
  facts: {assignment_purpose: taxi, applicant: domestic_legal_person, change_comparison_supplied: true, assignment_review: refused,
    plan_change_only: true, use_plan_supplied: true}
  expect: {status: fail, summary: 未獲核准}
