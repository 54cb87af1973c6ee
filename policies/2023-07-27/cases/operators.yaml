# 電信事業之頻寬、供用及程序。預期值由模型僅依條文標註；案例均屬虛構。
# Operators' bandwidth, sharing and procedures. Model-labelled from the text alone; the cases are invented.

- name: 終止而未申請變更計畫
  name_en: termination without the plan changes
  decision: operator-procedure
  facts: {operator_step: early_termination, sharing_ends_on: '2024-12-31', ending_filed_on: '2024-07-15', joint_application: true,
    plan_changes_filed: false}
  expect:
    status: fail
    cites: [art22-1.p1]
- name: 屆滿前於期間內申請
  name_en: in time before expiry
  decision: operator-procedure
  facts: {operator_step: sharing_expiry, sharing_ends_on: '2024-12-31', ending_filed_on: '2024-07-15', joint_application: true,
    plan_changes_filed: true}
  expect:
    status: pass
    cites: [art22-1.p1]
- name: 屆滿前逾期申請
  name_en: late before expiry
  decision: operator-procedure
  facts: {operator_step: sharing_expiry, sharing_ends_on: '2024-12-31', ending_filed_on: '2024-08-15', joint_application: true,
    plan_changes_filed: true}
  expect:
    status: fail
    cites: [art22-1.p1]
- name: 終止與變更計畫分列兩條
  name_en: termination and plan changes are two articles
  decision: operator-procedure
  facts: {operator_step: early_termination, sharing_ends_on: '2024-12-31', ending_filed_on: '2024-07-15', joint_application: true,
    plan_changes_filed: true}
  expect:
    status: pass
    cites: [art22.p1, art22-1.p1]
