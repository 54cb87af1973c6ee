# 恰在界線上或緊鄰界線的案例。預期值由模型依條文及規則所載之解釋標註。
# Cases on or beside a boundary. The expected values are model-labelled from the text and the stated readings.

- name: 末日前一日提出，各種算法都在期間內
  name_en: filing a day before the last is in time by every count
  decision: renewal
  facts: {expires_on: 2020-10-30, filed_on: 2020-09-29}
  expect: {status: discretion, cites: [art11.p1], values: {window_opens: 2020-07-31, window_closes: 2020-09-30}, reading: false}
- name: 末日在 2019 年，告知順延僅為推算
  name_en: a last day in 2019 brings a caution about the calendar
  decision: renewal
  facts: {expires_on: 2019-08-23, filed_on: 2019-06-15, assignment_review: passed}
  expect: {status: pass, cites: [art11.p1], values: {window_closes: 2019-07-23}, notices: [art11.p1]}
- name: 末日在 2020 年，日曆已核對，不另告知
  name_en: a last day in 2020 needs no caution about the calendar
  decision: renewal
  facts: {expires_on: 2020-08-23, filed_on: 2020-06-15, assignment_review: passed}
  expect: {status: pass, cites: [art11.p1], values: {window_closes: 2020-07-23}, notices: []}
- name: 末日在 2027 年，日曆已核對，不另告知
  name_en: a last day in 2027 needs no caution about the calendar
  decision: renewal
  facts: {expires_on: 2027-08-23, filed_on: 2027-06-15, assignment_review: passed}
  expect: {status: pass, cites: [art11.p1], values: {window_closes: 2027-07-23}, notices: []}
- name: 始日落在二月底者，於其前一日提出仍屬緊鄰
  name_en: where the window opens at the end of February, the day before is still close to it
  decision: renewal
  facts: {expires_on: 2026-05-30, filed_on: 2026-02-27}
  expect: {status: fail, cites: [art11.p1], values: {window_opens: 2026-02-28}, readings: [counting_the_window]}
- name: 始日落在二月底者，於其次日提出仍屬緊鄰
  name_en: where the window opens at the end of February, the day after is still close to it
  decision: renewal
  facts: {expires_on: 2026-05-30, filed_on: 2026-03-01}
  expect: {status: discretion, cites: [art11.p1], values: {window_opens: 2026-02-28}, readings: [counting_the_window]}
- name: 順延後末日之次日提出，逾期而屬緊鄰
  name_en: filing the day after an extended last day is late, and close to it
  decision: renewal
  facts: {expires_on: 2026-08-18, filed_on: 2026-07-21}
  expect: {status: fail, cites: [art11.p1], values: {window_closes: 2026-07-20}, readings: [counting_the_window]}
- name: 各種算法之末日都順延至三月三日者，二月二十八日提出不屬緊鄰
  name_en: where every count runs on to 3 March, filing on 28 February is not close to the edge
  decision: renewal
  facts: {expires_on: 2025-03-31, filed_on: 2025-02-28}
  expect: {status: discretion, cites: [art11.p1], values: {window_closes: 2025-03-03}, not_readings: [counting_the_window]}
- name: 末日當天提出者，告知應備文件，不告知逾期
  name_en: filing on the last day brings the notice about papers, not the one about lateness
  decision: renewal
  facts: {expires_on: 2026-12-31, filed_on: 2026-11-30}
  expect: {status: discretion, cites: [art11.p1], values: {window_closes: 2026-11-30}, says: [重新申請依第二章辦理], not_says: [未定逾期之補救]}
- name: 末日之次日提出者，告知逾期，不告知應備文件
  name_en: filing the day after brings the notice about lateness, not the one about papers
  decision: renewal
  facts: {expires_on: 2026-12-31, filed_on: 2026-12-01}
  expect: {status: fail, cites: [art11.p1], says: [未定逾期之補救], not_says: [重新申請依第二章辦理]}
