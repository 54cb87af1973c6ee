# 第二十四條至第二十六條及第二十九條。預期值由模型僅依條文標註，事實均屬虛構。
# Articles 24 to 26 and 29.
# The expected values are model-labelled from the text alone, and the facts are invented.

- name: 文件齊備者由主管機關決定
  name_en: complete papers go to the authority
  decision: shared-access
  facts:
    shared_access_range: 4800-4840 MHz
    announced_shared_ranges: [4800-4900 MHz]
    shared_access_stage: permit
    shared_access_documents: [application_form, supporting_documents]
  expect:
    status: discretion
    summary: 由主管機關決定
    discretion: [art26.p1]
    values: {missing_documents: []}
    referrals: [art24]
    notices: [art25.p1]
    readings: [who_weighs_shared_access]
    not_cites: [art25.p2, art29]
    cites: [art24, art25.p1, art26.p1]

- name: 跨越相鄰的兩個公告頻段
  name_en: a range may span two adjoining announced bands
  decision: shared-access
  facts:
    shared_access_range: 4800-4840 MHz
    announced_shared_ranges: [4800-4820 MHz, 4820-4840 MHz]
    shared_access_stage: permit
    shared_access_documents: [application_form, supporting_documents]
  expect:
    status: discretion
    cites: [art24]

- name: 超出公告頻段 1 Hz
  name_en: one hertz outside the announced band
  decision: shared-access
  facts:
    shared_access_range: 4799.999999-4840 MHz
    announced_shared_ranges: [4800-4900 MHz]
    shared_access_stage: permit
    shared_access_documents: [application_form, supporting_documents]
  expect:
    status: fail
    summary: 公告
    discretion: []
    cites: [art24]

- name: 尚無公告頻段
  name_en: no band has been announced
  decision: shared-access
  facts:
    shared_access_range: 4800-4840 MHz
    announced_shared_ranges: []
    shared_access_stage: permit
    shared_access_documents: [application_form, supporting_documents]
  expect:
    status: fail
    cites: [art24]

- name: 缺相關文件
  name_en: lacking the supporting documents
  decision: shared-access
  facts:
    shared_access_range: 4800-4840 MHz
    announced_shared_ranges: [4800-4900 MHz]
    shared_access_stage: permit
    shared_access_documents: [application_form]
  expect:
    status: fail
    summary: 文件不全
    values: {missing_documents: [supporting_documents]}
    discretion: []
    cites: [art25.p1]

- name: 缺申請書
  name_en: lacking the application form
  decision: shared-access
  facts:
    shared_access_range: 4800-4840 MHz
    announced_shared_ranges: [4800-4900 MHz]
    shared_access_stage: permit
    shared_access_documents: [supporting_documents]
  expect:
    status: fail
    summary: 文件不全
    values: {missing_documents: [application_form]}
    discretion: []
    cites: [art25.p1]

- name: 未說明階段
  name_en: the stage is asked
  decision: shared-access
  facts:
    shared_access_range: 4800-4840 MHz
    announced_shared_ranges: [4800-4900 MHz]
  expect:
    status: needs_facts
    missing: [shared_access_stage]
    cites: [art25.p1]

- name: 獲許可後由管理機構核配
  name_en: after the permit the administrator assigns
  decision: shared-access
  facts:
    shared_access_range: 4800-4840 MHz
    announced_shared_ranges: [4800-4900 MHz]
    shared_access_stage: assignment
    shared_access_permit: true
    administrator_recognised: true
  expect:
    status: discretion
    summary: 資料庫管理機構
    discretion: [art26.p1]
    assumed: [shared_access_treatment]
    cites: [art26.p1, art26.p2]

- name: 未獲許可
  name_en: no permit
  decision: shared-access
  facts:
    shared_access_range: 4800-4840 MHz
    announced_shared_ranges: [4800-4900 MHz]
    shared_access_stage: assignment
    shared_access_permit: false
    administrator_recognised: true
  expect:
    status: fail
    summary: 應先獲
    discretion: []
    cites: [art25.p1]

- name: 機構未經認可
  name_en: an unrecognised administrator
  decision: shared-access
  facts:
    shared_access_range: 4800-4840 MHz
    announced_shared_ranges: [4800-4900 MHz]
    shared_access_stage: assignment
    shared_access_permit: true
    administrator_recognised: false
  expect:
    status: fail
    summary: 應先獲
    discretion: []
    cites: [art25.p1]

- name: 依本法之差別不違反原則
  name_en: a difference under the act is allowed
  decision: shared-access
  facts:
    shared_access_range: 4800-4840 MHz
    announced_shared_ranges: [4800-4900 MHz]
    shared_access_stage: assignment
    shared_access_permit: true
    administrator_recognised: true
    shared_access_treatment: under_act
  expect:
    status: discretion
    findings: {art26.p2: {holds: true}}
    cites: [art26.p2]

- name: 依許可之差別不違反原則
  name_en: a difference under the permit is allowed
  decision: shared-access
  facts:
    shared_access_range: 4800-4840 MHz
    announced_shared_ranges: [4800-4900 MHz]
    shared_access_stage: assignment
    shared_access_permit: true
    administrator_recognised: true
    shared_access_treatment: under_permit
  expect:
    status: discretion
    findings: {art26.p2: {holds: true}}
    cites: [art26.p2]

- name: 其他差別待遇
  name_en: any other difference is not allowed
  decision: shared-access
  facts:
    shared_access_range: 4800-4840 MHz
    announced_shared_ranges: [4800-4900 MHz]
    shared_access_stage: assignment
    shared_access_permit: true
    administrator_recognised: true
    shared_access_treatment: other
  expect:
    status: fail
    summary: 無差別待遇
    cites: [art26.p2]

- name: 恰為可用範圍及最大功率
  name_en: exactly the available range and power
  decision: shared-access
  facts:
    shared_access_range: 4800-4840 MHz
    announced_shared_ranges: [4800-4900 MHz]
    shared_access_stage: use
    shared_access_permit: true
    administrator_recognised: true
    shared_access_assigned: true
    database_ranges: [4800-4840 MHz]
    database_max_power: 1 W
    shared_access_power: 1 W
    non_interference_basis: false
  expect:
    status: pass
    notices: []
    discretion: []
    assumed: [departs_from_database]
    cites: [art25.p2]

- name: 未經核配即使用
  name_en: use before assignment
  decision: shared-access
  facts:
    shared_access_range: 4800-4840 MHz
    announced_shared_ranges: [4800-4900 MHz]
    shared_access_stage: use
    shared_access_permit: true
    administrator_recognised: true
    shared_access_assigned: false
    database_ranges: [4800-4840 MHz]
    database_max_power: 1 W
    shared_access_power: 1 W
    non_interference_basis: false
  expect:
    status: fail
    cites: [art25.p1]

- name: 功率略逾上限
  name_en: just over the permitted power
  decision: shared-access
  facts:
    shared_access_range: 4800-4840 MHz
    announced_shared_ranges: [4800-4900 MHz]
    shared_access_stage: use
    shared_access_permit: true
    administrator_recognised: true
    shared_access_assigned: true
    database_ranges: [4800-4840 MHz]
    database_max_power: 1 W
    shared_access_power: 1.001 W
    non_interference_basis: false
  expect:
    status: fail
    summary: 未依共享頻率資料庫
    cites: [art25.p2]

- name: 略出可用範圍
  name_en: just outside the available range
  decision: shared-access
  facts:
    shared_access_range: 4800-4840 MHz
    announced_shared_ranges: [4800-4900 MHz]
    shared_access_stage: use
    shared_access_permit: true
    administrator_recognised: true
    shared_access_assigned: true
    database_ranges: [4800-4839.999 MHz]
    database_max_power: 1 W
    shared_access_power: 1 W
    non_interference_basis: false
  expect:
    status: fail
    cites: [art25.p2]

- name: 未依其他資訊使用
  name_en: other information is not followed
  decision: shared-access
  facts:
    shared_access_range: 4800-4840 MHz
    announced_shared_ranges: [4800-4900 MHz]
    shared_access_stage: use
    shared_access_permit: true
    administrator_recognised: true
    shared_access_assigned: true
    database_ranges: [4800-4840 MHz]
    database_max_power: 1 W
    shared_access_power: 1 W
    non_interference_basis: false
    departs_from_database: true
  expect:
    status: fail
    cites: [art25.p2]

- name: 以不干擾為條件而要求保障
  name_en: a conditional user claims protection
  decision: shared-access
  facts:
    shared_access_range: 4800-4840 MHz
    announced_shared_ranges: [4800-4900 MHz]
    shared_access_stage: use
    shared_access_permit: true
    administrator_recognised: true
    shared_access_assigned: true
    database_ranges: [4800-4840 MHz]
    database_max_power: 1 W
    shared_access_power: 1 W
    non_interference_basis: true
    claims_protection: true
  expect:
    status: fail
    summary: 不得要求保障
    cites: [art29]

- name: 以不干擾為條件而未要求保障
  name_en: a conditional user claims none
  decision: shared-access
  facts:
    shared_access_range: 4800-4840 MHz
    announced_shared_ranges: [4800-4900 MHz]
    shared_access_stage: use
    shared_access_permit: true
    administrator_recognised: true
    shared_access_assigned: true
    database_ranges: [4800-4840 MHz]
    database_max_power: 1 W
    shared_access_power: 1 W
    non_interference_basis: true
    claims_protection: false
  expect:
    status: pass
    notices: [art29]
    cites: [art29]

- name: 無此條件者不受第二十九條限制
  name_en: Article 29 does not bind other users
  decision: shared-access
  facts:
    shared_access_range: 4800-4840 MHz
    announced_shared_ranges: [4800-4900 MHz]
    shared_access_stage: use
    shared_access_permit: true
    administrator_recognised: true
    shared_access_assigned: true
    database_ranges: [4800-4840 MHz]
    database_max_power: 1 W
    shared_access_power: 1 W
    non_interference_basis: false
    claims_protection: true
  expect:
    status: pass
    not_cites: [art29]
    cites: [art25.p2]
