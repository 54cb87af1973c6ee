# 電信事業之頻寬、供用及程序。預期值由模型僅依條文標註；案例均屬虛構。
# Operators' bandwidth, sharing and procedures. Model-labelled from the text alone; the cases are invented.

- name: 改配後僅須核准函影本
  name_en: a copy of the letter is enough
  decision: operator-procedure
  facts:
    operator_step: after_reassignment
    reassignment_approved: true
    operator_documents: [amended_plans_approval]
  expect:
    status: pass
    values:
      missing_documents: []
- name: 改配後缺核准函影本
  name_en: the copy of the letter is missing
  decision: operator-procedure
  facts:
    operator_step: after_reassignment
    reassignment_approved: true
    operator_documents: []
  expect: {status: fail}
