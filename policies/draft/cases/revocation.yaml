# 第四十六條。預期值由模型僅依條文標註，事實均屬虛構。
# Article 46.
# The expected values are model-labelled from the text alone, and the facts are invented.

- name: 各款均不該當
  name_en: no ground is met
  decision: revocation
  facts:
    frequency_usage: in_use
    usage_fee_unpaid: false
    undertakings_unperformed: false
    revoked_licences: []
    used_by_another: false
  expect:
    status: pass
    discretion: []
    reading: false
    summary: 均不該當
    cites: [art46.p1.i1, art46.p1.i2, art46.p1.i3, art46.p1.i4, art46.p1.i5]

- name: 未滿六個月不問正當理由
  name_en: under six months good cause is not asked
  decision: revocation
  facts:
    frequency_usage: not_started
    usage_fee_unpaid: false
    undertakings_unperformed: false
    revoked_licences: []
    used_by_another: false
    assigned_on: '2024-01-10'
    unused_through: '2024-07-09'
  expect:
    status: pass
    findings: {art46.p1.i1: {holds: false, limit: '2024-07-10'}}
    discretion: []
    reading: false
    cites: [art46.p1.i1]

- name: 從未使用恰滿六個月
  name_en: never used for exactly six months
  decision: revocation
  facts:
    frequency_usage: not_started
    usage_fee_unpaid: false
    undertakings_unperformed: false
    revoked_licences: []
    used_by_another: false
    assigned_on: '2024-01-10'
    unused_through: '2024-07-10'
    good_cause_for_non_use: false
  expect:
    status: pass
    findings: {art46.p1.i1: {holds: false, limit: '2024-07-10'}}
    discretion: []
    readings: [exactly_six_months, six_months_counting]
    cites: [art46.p1.i1]

- name: 從未使用逾六個月一日
  name_en: never used for six months and a day
  decision: revocation
  facts:
    frequency_usage: not_started
    usage_fee_unpaid: false
    undertakings_unperformed: false
    revoked_licences: []
    used_by_another: false
    assigned_on: '2024-01-10'
    unused_through: '2024-07-11'
    good_cause_for_non_use: false
  expect:
    status: discretion
    findings: {art46.p1.i1: {holds: true, limit: '2024-07-10'}}
    discretion: [art46.p1]
    reading: false
    cites: [art46.p1.i1]

- name: 中斷差一日滿六個月
  name_en: a break one day short of six months
  decision: revocation
  facts:
    frequency_usage: stopped
    usage_fee_unpaid: false
    undertakings_unperformed: false
    revoked_licences: []
    used_by_another: false
    last_used_on: '2024-01-10'
    unused_through: '2024-07-09'
    good_cause_for_non_use: false
  expect:
    status: pass
    findings: {art46.p1.i1: {holds: false, limit: '2024-07-10'}}
    discretion: []
    readings: [six_months_counting]
    cites: [art46.p1.i1]

- name: 中斷恰滿六個月
  name_en: a break of exactly six months
  decision: revocation
  facts:
    frequency_usage: stopped
    usage_fee_unpaid: false
    undertakings_unperformed: false
    revoked_licences: []
    used_by_another: false
    last_used_on: '2024-01-10'
    unused_through: '2024-07-10'
    good_cause_for_non_use: false
  expect:
    status: discretion
    findings: {art46.p1.i1: {holds: true, limit: '2024-07-10'}}
    discretion: [art46.p1]
    reading: false
    cites: [art46.p1.i1]

- name: 八月底起算至閏年二月底
  name_en: from the end of August to the end of a leap February
  decision: revocation
  facts:
    frequency_usage: stopped
    usage_fee_unpaid: false
    undertakings_unperformed: false
    revoked_licences: []
    used_by_another: false
    last_used_on: '2023-08-31'
    unused_through: '2024-02-29'
    good_cause_for_non_use: false
  expect:
    status: discretion
    findings: {art46.p1.i1: {holds: true, limit: '2024-02-29'}}
    discretion: [art46.p1]
    cites: [art46.p1.i1]

- name: 末日為星期日則順延
  name_en: a Sunday rolls to Monday
  decision: revocation
  facts:
    frequency_usage: not_started
    usage_fee_unpaid: false
    undertakings_unperformed: false
    revoked_licences: []
    used_by_another: false
    assigned_on: '2024-01-14'
    unused_through: '2024-07-15'
    good_cause_for_non_use: false
  expect:
    status: pass
    findings: {art46.p1.i1: {holds: false, limit: '2024-07-15'}}
    discretion: []
    readings: [six_months_rolled]
    cites: [art46.p1.i1]

- name: 末日為國慶日則順延
  name_en: National Day rolls to the next day
  decision: revocation
  facts:
    frequency_usage: stopped
    usage_fee_unpaid: false
    undertakings_unperformed: false
    revoked_licences: []
    used_by_another: false
    last_used_on: '2024-04-10'
    unused_through: '2024-10-10'
    good_cause_for_non_use: false
  expect:
    status: pass
    findings: {art46.p1.i1: {holds: false, limit: '2024-10-11'}}
    discretion: []
    readings: [six_months_rolled]
    cites: [art46.p1.i1]

- name: 末日為星期六，至星期日尚未逾期
  name_en: from a Saturday, Sunday is not yet over
  decision: revocation
  facts:
    frequency_usage: not_started
    usage_fee_unpaid: false
    undertakings_unperformed: false
    revoked_licences: []
    used_by_another: false
    assigned_on: '2024-01-13'
    unused_through: '2024-07-14'
    good_cause_for_non_use: false
  expect:
    status: pass
    findings: {art46.p1.i1: {holds: false, limit: '2024-07-15'}}
    discretion: []
    readings: [six_months_monday_morning]
    cites: [art46.p1.i1]

- name: 末日為星期六，星期一全日未用即逾期
  name_en: from a Saturday, all of Monday is over
  decision: revocation
  facts:
    frequency_usage: not_started
    usage_fee_unpaid: false
    undertakings_unperformed: false
    revoked_licences: []
    used_by_another: false
    assigned_on: '2024-01-13'
    unused_through: '2024-07-15'
    good_cause_for_non_use: false
  expect:
    status: discretion
    findings: {art46.p1.i1: {holds: true, limit: '2024-07-15'}}
    discretion: [art46.p1]
    readings: [six_months_monday_morning]
    cites: [art46.p1.i1]

- name: 日曆未公告之年度
  name_en: a year with no announced calendar
  decision: revocation
  facts:
    frequency_usage: not_started
    usage_fee_unpaid: false
    undertakings_unperformed: false
    revoked_licences: []
    used_by_another: false
    assigned_on: '2030-01-10'
    unused_through: '2030-09-01'
    good_cause_for_non_use: false
  expect:
    status: discretion
    findings: {art46.p1.i1: {holds: true}}
    discretion: [art46.p1]
    readings: [six_months_calendar]
    cites: [art46.p1.i1]

- name: 有正當理由
  name_en: there is good cause
  decision: revocation
  facts:
    frequency_usage: not_started
    usage_fee_unpaid: false
    undertakings_unperformed: false
    revoked_licences: []
    used_by_another: false
    assigned_on: '2024-01-10'
    unused_through: '2024-12-31'
    good_cause_for_non_use: true
  expect:
    status: pass
    discretion: []
    cites: [art46.p1.i1]

- name: 逾六個月才問正當理由
  name_en: past six months good cause is asked
  decision: revocation
  facts:
    frequency_usage: not_started
    usage_fee_unpaid: false
    undertakings_unperformed: false
    revoked_licences: []
    used_by_another: false
    assigned_on: '2024-01-10'
    unused_through: '2024-12-31'
  expect:
    status: needs_facts
    missing: [good_cause_for_non_use]
    cites: [art46.p1.i1]

- name: 未使用迄日早於核配日
  name_en: non-use cannot end before the assignment
  decision: revocation
  facts:
    frequency_usage: not_started
    usage_fee_unpaid: false
    undertakings_unperformed: false
    revoked_licences: []
    used_by_another: false
    assigned_on: '2024-01-10'
    unused_through: '2024-01-09'
    good_cause_for_non_use: false
  expect:
    error: unused_through

- name: 最後使用日早於核配日
  name_en: use cannot end before the assignment
  decision: revocation
  facts:
    frequency_usage: stopped
    usage_fee_unpaid: false
    undertakings_unperformed: false
    revoked_licences: []
    used_by_another: false
    last_used_on: '2024-01-09'
    unused_through: '2024-12-31'
    good_cause_for_non_use: false
    assigned_on: '2024-01-10'
  expect:
    error: last_used_on

- name: 欠費未經通知
  name_en: unpaid with no notice
  decision: revocation
  facts:
    frequency_usage: in_use
    usage_fee_unpaid: true
    undertakings_unperformed: false
    revoked_licences: []
    used_by_another: false
    fee_notice_given: false
  expect:
    status: pass
    findings: {art46.p1.i2: {holds: false}}
    discretion: []
    cites: [art46.p1.i2]

- name: 繳費期限未屆
  name_en: the notice period has not ended
  decision: revocation
  facts:
    frequency_usage: in_use
    usage_fee_unpaid: true
    undertakings_unperformed: false
    revoked_licences: []
    used_by_another: false
    fee_notice_given: true
    fee_due_on: '2024-07-10'
    fee_unpaid_through: '2024-07-09'
  expect:
    status: pass
    findings: {art46.p1.i2: {holds: false}}
    discretion: []
    cites: [art46.p1.i2]

- name: 屆期仍未繳納
  name_en: unpaid when the notice period ends
  decision: revocation
  facts:
    frequency_usage: in_use
    usage_fee_unpaid: true
    undertakings_unperformed: false
    revoked_licences: []
    used_by_another: false
    fee_notice_given: true
    fee_due_on: '2024-07-10'
    fee_unpaid_through: '2024-07-10'
  expect:
    status: discretion
    findings: {art46.p1.i2: {holds: true}}
    discretion: [art46.p1]
    reading: false
    cites: [art46.p1.i2]

- name: 繳費期限為星期六
  name_en: a Saturday payment deadline rolls
  decision: revocation
  facts:
    frequency_usage: in_use
    usage_fee_unpaid: true
    undertakings_unperformed: false
    revoked_licences: []
    used_by_another: false
    fee_notice_given: true
    fee_due_on: '2024-07-13'
    fee_unpaid_through: '2024-07-14'
  expect:
    status: pass
    findings: {art46.p1.i2: {holds: false, limit: '2024-07-15'}}
    discretion: []
    readings: [fee_deadline_rolled]
    cites: [art46.p1.i2]

- name: 順延後仍未繳納
  name_en: unpaid at the rolled deadline
  decision: revocation
  facts:
    frequency_usage: in_use
    usage_fee_unpaid: true
    undertakings_unperformed: false
    revoked_licences: []
    used_by_another: false
    fee_notice_given: true
    fee_due_on: '2024-07-13'
    fee_unpaid_through: '2024-07-15'
  expect:
    status: discretion
    findings: {art46.p1.i2: {holds: true}}
    discretion: [art46.p1]
    cites: [art46.p1.i2]

- name: 繳費期限之日曆未公告
  name_en: a payment deadline in an unannounced year
  decision: revocation
  facts:
    frequency_usage: in_use
    usage_fee_unpaid: true
    undertakings_unperformed: false
    revoked_licences: []
    used_by_another: false
    fee_notice_given: true
    fee_due_on: '2030-07-10'
    fee_unpaid_through: '2030-08-01'
  expect:
    status: discretion
    findings: {art46.p1.i2: {holds: true}}
    discretion: [art46.p1]
    readings: [fee_calendar]
    cites: [art46.p1.i2]

- name: 情節重大而未經通知
  name_en: a serious failure, no notice
  decision: revocation
  facts:
    frequency_usage: in_use
    usage_fee_unpaid: false
    undertakings_unperformed: true
    revoked_licences: []
    used_by_another: false
    non_performance_serious: true
    undertaking_remedy: no_notice
  expect:
    status: pass
    findings: {art46.p1.i3: {holds: false}}
    discretion: []
    reading: true
    cites: [art46.p1.i3]

- name: 情節重大而正在改善
  name_en: a serious failure, under way
  decision: revocation
  facts:
    frequency_usage: in_use
    usage_fee_unpaid: false
    undertakings_unperformed: true
    revoked_licences: []
    used_by_another: false
    non_performance_serious: true
    undertaking_remedy: under_way
  expect:
    status: pass
    findings: {art46.p1.i3: {holds: false}}
    discretion: []
    reading: false
    cites: [art46.p1.i3]

- name: 情節重大而已改善
  name_en: a serious failure, remedied
  decision: revocation
  facts:
    frequency_usage: in_use
    usage_fee_unpaid: false
    undertakings_unperformed: true
    revoked_licences: []
    used_by_another: false
    non_performance_serious: true
    undertaking_remedy: remedied
  expect:
    status: pass
    findings: {art46.p1.i3: {holds: false}}
    discretion: []
    reading: false
    cites: [art46.p1.i3]

- name: 情節重大而不改善
  name_en: a serious failure, not remedied
  decision: revocation
  facts:
    frequency_usage: in_use
    usage_fee_unpaid: false
    undertakings_unperformed: true
    revoked_licences: []
    used_by_another: false
    non_performance_serious: true
    undertaking_remedy: not_remedied
  expect:
    status: discretion
    findings: {art46.p1.i3: {holds: true}}
    discretion: [art46.p1]
    reading: false
    cites: [art46.p1.i3]

- name: 情節重大而無法改善
  name_en: a serious failure, irremediable
  decision: revocation
  facts:
    frequency_usage: in_use
    usage_fee_unpaid: false
    undertakings_unperformed: true
    revoked_licences: []
    used_by_another: false
    non_performance_serious: true
    undertaking_remedy: irremediable
  expect:
    status: discretion
    findings: {art46.p1.i3: {holds: true}}
    discretion: [art46.p1]
    reading: false
    cites: [art46.p1.i3]

- name: 情節非重大
  name_en: a failure that is not serious
  decision: revocation
  facts:
    frequency_usage: in_use
    usage_fee_unpaid: false
    undertakings_unperformed: true
    revoked_licences: []
    used_by_another: false
    non_performance_serious: false
  expect:
    status: pass
    findings: {art46.p1.i3: {holds: false}}
    discretion: []
    cites: [art46.p1.i3]

- name: 電信事業登記經廢止
  name_en: the telecom registration is revoked
  decision: revocation
  facts:
    frequency_usage: in_use
    usage_fee_unpaid: false
    undertakings_unperformed: false
    revoked_licences: [telecom_registration]
    used_by_another: false
  expect:
    status: discretion
    findings: {art46.p1.i4: {holds: true}}
    discretion: [art46.p1]
    cites: [art46.p1.i4]

- name: 廣播許可經廢止
  name_en: the radio permit is revoked
  decision: revocation
  facts:
    frequency_usage: in_use
    usage_fee_unpaid: false
    undertakings_unperformed: false
    revoked_licences: [radio_permit]
    used_by_another: false
  expect:
    status: discretion
    findings: {art46.p1.i4: {holds: true}}
    discretion: [art46.p1]
    cites: [art46.p1.i4]

- name: 電視許可經廢止
  name_en: the television permit is revoked
  decision: revocation
  facts:
    frequency_usage: in_use
    usage_fee_unpaid: false
    undertakings_unperformed: false
    revoked_licences: [television_permit]
    used_by_another: false
  expect:
    status: discretion
    findings: {art46.p1.i4: {holds: true}}
    discretion: [art46.p1]
    cites: [art46.p1.i4]

- name: 經核准供他人使用
  name_en: use by another was approved
  decision: revocation
  facts:
    frequency_usage: in_use
    usage_fee_unpaid: false
    undertakings_unperformed: false
    revoked_licences: []
    used_by_another: true
    use_by_another_approved: true
  expect:
    status: pass
    findings: {art46.p1.i5: {holds: false}}
    discretion: []
    cites: [art46.p1.i5]

- name: 未使用一款該當即可，不問其餘
  name_en: non-use is enough whatever else is unknown
  decision: revocation
  facts:
    frequency_usage: not_started
    assigned_on: '2024-01-10'
    unused_through: '2024-12-31'
    good_cause_for_non_use: false
  expect:
    status: discretion
    discretion: [art46.p1]
    missing: []
    summary: 得廢止
    cites: [art46.p1.i1]

- name: 欠費一款該當即可，不問其餘
  name_en: an unpaid fee is enough whatever else is unknown
  decision: revocation
  facts:
    usage_fee_unpaid: true
    fee_notice_given: true
    fee_due_on: '2024-07-10'
    fee_unpaid_through: '2024-08-01'
  expect:
    status: discretion
    discretion: [art46.p1]
    missing: []
    summary: 得廢止
    cites: [art46.p1.i2]

- name: 擅自供他人使用一款該當即可，不問其餘
  name_en: unapproved use by another is enough whatever else is unknown
  decision: revocation
  facts:
    used_by_another: true
    use_by_another_approved: false
  expect:
    status: discretion
    discretion: [art46.p1]
    missing: []
    summary: 得廢止
    cites: [art46.p1.i5]

- name: 尚有一款不明
  name_en: one ground is still unknown
  decision: revocation
  facts:
    frequency_usage: in_use
    usage_fee_unpaid: false
    undertakings_unperformed: false
    revoked_licences: []
  expect:
    status: needs_facts
    missing: [used_by_another]
    cites: [art46.p1.i5]
- name: 末日為星期五之國定假日，經星期六至星期一上午
  name_en: a Friday holiday moves to Saturday, and so to Monday morning
  decision: revocation
  facts:
    frequency_usage: not_started
    assigned_on: 2025-12-19
    unused_through: 2026-06-22
    good_cause_for_non_use: false
  expect:
    status: discretion
    cites: [art46.p1.i1]
    readings: [six_months_rolled, six_months_monday_morning]
