# 第一條至第十一條。案例均屬虛構，預期值由模型僅依條文標註。
# Articles 1 to 11. The cases are invented, and the expected values are model-labelled from the text alone.

- name: 2022-08-26向國家通訊傳播委員會申請
  name_en: the authority applied to on 2022-08-26
  decision: assignment-route
  facts: {assignment_purpose: other, applicant: domestic_legal_person, common_use_band: false, as_of: '2022-08-26'}
  expect: {status: answered, summary: 國家通訊傳播委員會}
- name: 2022-08-27向數位發展部申請
  name_en: the authority applied to on 2022-08-27
  decision: assignment-route
  facts: {assignment_purpose: other, applicant: domestic_legal_person, common_use_band: false, as_of: '2022-08-27'}
  expect: {status: answered, summary: 數位發展部}
- name: 計程車仍依第3款及第四條
  name_en: taxis still follow item 3 and Article 4
  decision: assignment-route
  facts: {assignment_purpose: taxi, applicant: domestic_legal_person, common_use_band: false}
  expect:
    status: answered
    referrals: [art4, art8.p1.i3]
- name: 變更仍須申請書
  name_en: a change still needs the form
  decision: application
  facts:
    assignment_purpose: other
    applicant: domestic_legal_person
    requested_ranges: [450.1-450.2 MHz]
    allocated_ranges: [450-470 MHz]
    application_documents: []
  expect:
    status: fail
    findings:
      art9.p1: {holds: false}
