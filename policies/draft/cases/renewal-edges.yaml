# 恰在界線上或緊鄰界線的案例。預期值由模型依條文及規則所載之解釋標註。
# Cases on or beside a boundary. The expected values are model-labelled from the text and the stated readings.

- name: 末日前一日提出，各種算法都在期間內
  name_en: filing a day before the last is in time by every count
  decision: renewal
  facts: {expires_on: 2020-10-30, filed_on: 2020-09-29}
  expect: {status: discretion, values: {window_opens: 2020-07-31, window_closes: 2020-09-30}, reading: false}
- name: 末日在 2019 年，告知順延僅為推算
  name_en: a last day in 2019 brings a caution about the calendar
  decision: renewal
  facts: {expires_on: 2019-08-23, filed_on: 2019-06-15, assignment_review: passed}
  expect: {status: pass, values: {window_closes: 2019-07-23}, notices: [art11.p1]}
- name: 末日在 2020 年，日曆已核對，不另告知
  name_en: a last day in 2020 needs no caution about the calendar
  decision: renewal
  facts: {expires_on: 2020-08-23, filed_on: 2020-06-15, assignment_review: passed}
  expect: {status: pass, values: {window_closes: 2020-07-23}, notices: []}
- name: 末日在 2027 年，日曆已核對，不另告知
  name_en: a last day in 2027 needs no caution about the calendar
  decision: renewal
  facts: {expires_on: 2027-08-23, filed_on: 2027-06-15, assignment_review: passed}
  expect: {status: pass, values: {window_closes: 2027-07-23}, notices: []}
- name: 始日落在二月底者，於其前一日提出仍屬緊鄰
  name_en: where the window opens at the end of February, the day before is still close to it
  decision: renewal
  facts: {expires_on: 2026-05-30, filed_on: 2026-02-27}
  expect: {status: fail, values: {window_opens: 2026-02-28}, readings: [counting_the_window]}
- name: 始日落在二月底者，於其次日提出仍屬緊鄰
  name_en: where the window opens at the end of February, the day after is still close to it
  decision: renewal
  facts: {expires_on: 2026-05-30, filed_on: 2026-03-01}
  expect: {status: discretion, values: {window_opens: 2026-02-28}, readings: [counting_the_window]}
- name: 順延後末日之次日提出，逾期而屬緊鄰
  name_en: filing the day after an extended last day is late, and close to it
  decision: renewal
  facts: {expires_on: 2026-08-18, filed_on: 2026-07-21}
  expect: {status: fail, values: {window_closes: 2026-07-20}, readings: [counting_the_window]}
