# 第十一條及第十六條。案例均屬虛構，預期值由模型僅依條文標註。
# Articles 11 and 16.
# The cases are invented, and the expected values are model-labelled from the text alone.

- name: 期間內申請
  name_en: a filing inside the window
  decision: renewal
  facts: {expires_on: 2026-12-31, filed_on: 2026-10-15}
  expect:
    status: discretion
    values: {window_opens: 2026-10-01, window_closes: 2026-11-30}
    cites: [art11.p1]
    discretion: [art11.p2]
    assumed: [operator_certificate]
    missing: []
    reading: false
- name: 早二日
  name_en: two days early
  decision: renewal
  facts: {expires_on: 2026-12-31, filed_on: 2026-09-29}
  expect: {status: fail, cites: [art11.p1], summary: 尚未到, discretion: [], reading: false}
- name: 早一日
  name_en: one day early
  decision: renewal
  facts: {expires_on: 2026-12-31, filed_on: 2026-09-30}
  expect: {status: fail, cites: [art11.p1], summary: 尚未到, readings: [counting_the_window]}
- name: 恰為始日
  name_en: on the first day
  decision: renewal
  facts: {expires_on: 2026-12-31, filed_on: 2026-10-01}
  expect: {status: discretion, cites: [art11.p1], readings: [counting_the_window]}
- name: 始日之次日
  name_en: on the second day
  decision: renewal
  facts: {expires_on: 2026-12-31, filed_on: 2026-10-02}
  expect: {status: discretion, cites: [art11.p1], reading: false}
- name: 末日之前一日
  name_en: on the day before the last
  decision: renewal
  facts: {expires_on: 2026-12-31, filed_on: 2026-11-29}
  expect: {status: discretion, cites: [art11.p1], reading: false}
- name: 恰為末日
  name_en: on the last day
  decision: renewal
  facts: {expires_on: 2026-12-31, filed_on: 2026-11-30}
  expect: {status: discretion, cites: [art11.p1], readings: [counting_the_window]}
- name: 晚一日
  name_en: one day late
  decision: renewal
  facts: {expires_on: 2026-12-31, filed_on: 2026-12-01}
  expect:
    status: fail
    cites: [art11.p1]
    summary: 已逾
    discretion: []
    notices: [art11.p1]
    readings: [counting_the_window]
- name: 晚二日
  name_en: two days late
  decision: renewal
  facts: {expires_on: 2026-12-31, filed_on: 2026-12-02}
  expect:
    status: fail
    values: {window_opens: 2026-10-01, window_closes: 2026-11-30}
    cites: [art11.p1]
    summary: 已逾
    reading: false
- name: 月中屆滿
  name_en: expiry in mid-month
  decision: renewal
  facts: {expires_on: 2026-08-15, filed_on: 2026-06-15}
  expect:
    status: discretion
    values: {window_opens: 2026-05-16, window_closes: 2026-07-15}
    cites: [art11.p1]
- name: 二月底屆滿，末日為星期六
  name_en: expiry at the end of February, closing on a Saturday
  decision: renewal
  facts: {expires_on: 2026-02-28, filed_on: 2026-01-05}
  expect:
    status: discretion
    values: {window_opens: 2025-12-01, window_closes: 2026-02-02}
    cites: [art11.p1]
    readings: [window_rolls]
- name: 星期六順延至星期一
  name_en: a Saturday runs to Monday
  decision: renewal
  facts: {expires_on: 2026-11-30, filed_on: 2026-11-02}
  expect:
    status: discretion
    values: {window_opens: 2026-09-01, window_closes: 2026-11-02}
    cites: [art11.p1]
    readings: [window_rolls]
    notices: [art11.p1]
- name: 順延後晚一日
  name_en: a day after the extended last day
  decision: renewal
  facts: {expires_on: 2026-11-30, filed_on: 2026-11-03}
  expect: {status: fail, cites: [art11.p1], summary: 已逾}
- name: 星期日順延至次日
  name_en: a Sunday runs to the next day
  decision: renewal
  facts: {expires_on: 2026-06-30, filed_on: 2026-06-01}
  expect:
    status: discretion
    values: {window_opens: 2026-04-01, window_closes: 2026-06-01}
    cites: [art11.p1]
    readings: [window_rolls]
- name: 其他算法可早二日
  name_en: another count opens two days sooner
  decision: renewal
  facts: {expires_on: 2026-06-30, filed_on: 2026-03-30}
  expect: {status: fail, cites: [art11.p1], readings: [counting_the_window]}
- name: 和平紀念日補假再順延，始日為假日不移動
  name_en: a day off in lieu extends the end, and a holiday does not move the start
  decision: renewal
  facts: {expires_on: 2027-03-31, filed_on: 2027-01-01}
  expect:
    status: discretion
    values: {window_opens: 2027-01-01, window_closes: 2027-03-02}
    cites: [art11.p1]
    readings: [window_rolls]
- name: 回推之月無相當日
  name_en: the month counted back to has no matching day
  decision: renewal
  facts: {expires_on: 2026-05-30, filed_on: 2026-04-30}
  expect:
    status: fail
    values: {window_opens: 2026-02-28, window_closes: 2026-04-27}
    cites: [art11.p1]
    readings: [counting_the_window]
- name: 閏年且日曆未公告
  name_en: a leap year with no announced calendar
  decision: renewal
  facts: {expires_on: 2028-05-28}
  expect:
    status: needs_facts
    values: {window_opens: 2028-02-29, window_closes: 2028-04-28}
    cites: [art11.p1]
    notices: [art11.p1]
- name: 只知屆滿日仍給期間
  name_en: the window is given from the expiry date alone
  decision: renewal
  facts: {expires_on: 2026-12-31}
  expect:
    status: needs_facts
    values: {window_opens: 2026-10-01, window_closes: 2026-11-30}
    cites: [art11.p1]
    missing: [filed_on]
- name: 經審查不合格者駁回
  name_en: a failed review means rejection
  decision: renewal
  facts: {expires_on: 2026-12-31, filed_on: 2026-10-15, assignment_review: refused}
  expect: {status: fail, cites: [art11.p2], summary: 駁回, discretion: []}
- name: 經審查通過
  name_en: the review is passed
  decision: renewal
  facts: {expires_on: 2026-12-31, filed_on: 2026-10-15, assignment_review: passed}
  expect: {status: pass, cites: [art11.p1], discretion: []}
- name: 不良紀錄只供審酌
  name_en: a poor record is only weighed
  decision: renewal
  facts: {expires_on: 2026-12-31, filed_on: 2026-10-15, interference_count: 40, misuse_record: 超功率發射}
  expect: {status: discretion, cites: [art11.p1], discretion: [art11.p2]}
- name: 電信事業依其他法規
  name_en: an operator follows other regulations
  decision: renewal
  facts: {expires_on: 2026-12-31, filed_on: 2026-10-15, operator_certificate: true}
  expect: {status: answered, cites: [art16], referrals: [art16], not_cites: [art11], discretion: []}
- name: 始日取二月末日者，其他算法可晚三日
  name_en: where the first day is cut back to the end of February, another count closes three days later
  decision: renewal
  facts: {expires_on: 2026-05-28, filed_on: 2026-04-30}
  expect: {status: fail, values: {window_closes: 2026-04-27}, cites: [art11.p1], readings: [counting_the_window]}
- name: 各種算法均已逾期
  name_en: late by every count
  decision: renewal
  facts: {expires_on: 2026-05-28, filed_on: 2026-05-01}
  expect: {status: fail, cites: [art11.p1], reading: false}
- name: 其他算法於連假前即截止
  name_en: another count closes before the long weekend
  decision: renewal
  facts: {expires_on: 2025-03-30, filed_on: 2025-02-28}
  expect:
    status: discretion
    values: {window_closes: 2025-03-03}
    cites: [art11.p1]
    readings: [counting_the_window, window_rolls]
