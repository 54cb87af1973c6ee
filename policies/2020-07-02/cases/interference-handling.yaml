# 預期值由模型依條文標註，事實均屬虛構。
# The expected values are model-labelled from the text, and the facts are invented.

- name: 國外干擾改列第六款
  name_en: interference from abroad is item 6
  decision: complaint
  facts:
    complaint_stage: filing
    complaint_kind: interference
    interference_source: abroad
    military_victim: false
    victim_frequency_assigned: false
    complaint_documents: [complaint_form, supporting_information]
  expect:
    status: pass
    values: {complaint_receiver: ncc}
    referrals: [art43.p1.i6]
    notices: [art43.p1.i5]
