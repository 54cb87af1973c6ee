# 恰在界線上或緊鄰界線的案例。預期值由模型依條文及規則所載之解釋標註。
# Cases on or beside a boundary. The expected values are model-labelled from the text and the stated readings.

- name: 補正期限之末日為上班日者，不告知順延
  name_en: a deadline for correction on a working day brings no notice of extension
  decision: application
  facts: {assignment_purpose: other, applicant: national, requested_ranges: [450-451 MHz], allocated_ranges: [450-470 MHz],
    application_documents: [application_form],
    application_contents: [purpose_and_necessity, coverage_area, frequencies, bandwidth, power, map, station_plan, station_list, interference_plan],
    cure_notified: true, cure_deadline: 2026-11-18, cure_submitted: false, cure_date: 2026-11-17}
  expect: {status: fail, cites: [art9], notices: []}
