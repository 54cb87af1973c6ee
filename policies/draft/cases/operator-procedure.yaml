# 電信事業之各項程序。預期值由模型僅依條文標註；案例均屬虛構。
# An operator's procedures under Articles 13 to 15 and 21 to 23.
# The expected values are model-labelled from the text alone, and the cases are invented.

- name: 未說明辦理何項程序
  name_en: the step is asked first
  decision: operator-procedure
  facts: {}
  expect:
    status: needs_facts
    missing: [operator_step]
    cites: [art13]
- name: 核准函：文件齊備
  name_en: the approval letter with full papers
  decision: operator-procedure
  facts:
    operator_step: approval_letter
    qualified_for_assignment: true
    operator_documents: [application_form, use_plan, qualification_proof, announced_documents]
  expect:
    status: pass
    summary: 核發頻率使用核准函
    values: {missing_documents: []}
    cites: [art14.p1]
    notices: [art13.p1.i2]
    referrals: []
- name: 核准函：缺申請書
  name_en: the approval letter without the application form
  decision: operator-procedure
  facts:
    operator_step: approval_letter
    qualified_for_assignment: true
    operator_documents: [use_plan, qualification_proof, announced_documents]
  expect:
    status: fail
    values: {missing_documents: [application_form]}
    findings: {art14.p1: {holds: false}}
    cites: [art14.p1]
- name: 核准函：缺規劃書
  name_en: the approval letter without the use plan
  decision: operator-procedure
  facts:
    operator_step: approval_letter
    qualified_for_assignment: true
    operator_documents: [application_form, qualification_proof, announced_documents]
  expect:
    status: fail
    values: {missing_documents: [use_plan]}
    findings: {art14.p1: {holds: false}}
    cites: [art14.p1]
- name: 核准函：缺資格證明
  name_en: the approval letter without the qualification proof
  decision: operator-procedure
  facts:
    operator_step: approval_letter
    qualified_for_assignment: true
    operator_documents: [application_form, use_plan, announced_documents]
  expect:
    status: fail
    values: {missing_documents: [qualification_proof]}
    findings: {art14.p1: {holds: false}}
    cites: [art14.p1]
- name: 核准函：缺公告文件
  name_en: the approval letter without the announced documents
  decision: operator-procedure
  facts:
    operator_step: approval_letter
    qualified_for_assignment: true
    operator_documents: [application_form, use_plan, qualification_proof]
  expect:
    status: fail
    values: {missing_documents: [announced_documents]}
    findings: {art14.p1: {holds: false}}
    cites: [art14.p1]
- name: 未公告應附文件者免附
  name_en: nothing announced, nothing due
  decision: operator-procedure
  facts:
    operator_step: approval_letter
    qualified_for_assignment: true
    documents_announced: false
    operator_documents: [application_form, use_plan, qualification_proof]
  expect:
    status: pass
    values: {missing_documents: []}
    readings: [announced_documents_meaning]
    cites: [art14]
- name: 未取得核配資格
  name_en: not yet qualified
  decision: operator-procedure
  facts:
    operator_step: approval_letter
    qualified_for_assignment: false
  expect:
    status: fail
    referrals: [art13.p1]
    cites: [art13.p1]
- name: 使用證明：文件齊備
  name_en: the certificate with full papers
  decision: operator-procedure
  facts:
    operator_step: certificate
    approval_letter_held: true
    network_plan_approved: true
    operating_plan_approved: true
    operator_documents: [application_form, plans_approval]
  expect:
    status: pass
    summary: 核發頻率使用證明
    values: {missing_documents: []}
    cites: [art15.p1.i1, art15.p1.i2]
    says: [未檢查頻寬上限]
    not_says: [下一步]
- name: 使用證明：缺申請書
  name_en: the certificate without the application form
  decision: operator-procedure
  facts:
    operator_step: certificate
    approval_letter_held: true
    network_plan_approved: true
    operating_plan_approved: true
    operator_documents: [plans_approval]
  expect:
    status: fail
    values: {missing_documents: [application_form]}
    findings: {art15.p1.i1: {holds: false}}
    cites: [art15.p1.i1]
- name: 使用證明：缺計畫核准函
  name_en: the certificate without the plans approval
  decision: operator-procedure
  facts:
    operator_step: certificate
    approval_letter_held: true
    network_plan_approved: true
    operating_plan_approved: true
    operator_documents: [application_form]
  expect:
    status: fail
    values: {missing_documents: [plans_approval]}
    findings: {art15.p1.i2: {holds: false}}
    cites: [art15.p1.i2]
- name: 未取得核准函
  name_en: no approval letter yet
  decision: operator-procedure
  facts:
    operator_step: certificate
    approval_letter_held: false
    network_plan_approved: true
    operating_plan_approved: true
  expect:
    status: fail
    findings: {art13.p1.i1: {holds: false}}
    notices: [art13.p1.i1]
    cites: [art13.p1.i1]
- name: 網路設置計畫未核准
  name_en: network plan not approved
  decision: operator-procedure
  facts:
    operator_step: certificate
    approval_letter_held: true
    network_plan_approved: false
    operating_plan_approved: true
  expect:
    status: fail
    findings: {art13.p1.i2: {holds: false}}
    notices: [art13.p1.i2]
    cites: [art13.p1.i2]
- name: 營運計畫未核准
  name_en: operating plan not approved
  decision: operator-procedure
  facts:
    operator_step: certificate
    approval_letter_held: true
    network_plan_approved: true
    operating_plan_approved: false
  expect:
    status: fail
    findings: {art13.p1.i2: {holds: false}}
    notices: [art13.p1.i2]
    cites: [art13.p1.i2]
- name: 供用核准後：文件齊備
  name_en: after sharing with full papers
  decision: operator-procedure
  facts:
    operator_step: after_sharing
    sharing_approved: true
    operator_documents: [application_form, amended_plans_approval]
  expect:
    status: pass
    summary: 變更頻率使用證明
    values: {missing_documents: []}
    cites: [art21.p1.i1, art21.p1.i2]
    notices: [art21.p1]
- name: 供用核准後：缺申請書
  name_en: after sharing without the application form
  decision: operator-procedure
  facts:
    operator_step: after_sharing
    sharing_approved: true
    operator_documents: [amended_plans_approval]
  expect:
    status: fail
    values: {missing_documents: [application_form]}
    findings: {art21.p1.i1: {holds: false}}
    cites: [art21.p1.i1]
- name: 供用核准後：缺計畫變更核准函
  name_en: after sharing without the amended plans approval
  decision: operator-procedure
  facts:
    operator_step: after_sharing
    sharing_approved: true
    operator_documents: [application_form]
  expect:
    status: fail
    values: {missing_documents: [amended_plans_approval]}
    findings: {art21.p1.i2: {holds: false}}
    cites: [art21.p1.i2]
- name: 供用核准後：尚未經核准
  name_en: after sharing without the prior approval
  decision: operator-procedure
  facts:
    operator_step: after_sharing
    sharing_approved: false
  expect:
    status: fail
    findings: {art21.p1: {holds: false}}
    notices: [art21.p1]
    cites: [art21.p1]
- name: 提前終止：文件齊備
  name_en: early termination with full papers
  decision: operator-procedure
  facts:
    operator_step: early_termination
    plan_changes_approved: true
    operator_documents: [amended_plans_approval]
  expect:
    status: pass
    summary: 變更頻率使用證明
    values: {missing_documents: []}
    cites: [art22.p1.i2]
    notices: [art22.p1.i2]
- name: 提前終止：缺計畫變更核准函
  name_en: early termination without the amended plans approval
  decision: operator-procedure
  facts:
    operator_step: early_termination
    plan_changes_approved: true
    operator_documents: []
  expect:
    status: fail
    values: {missing_documents: [amended_plans_approval]}
    findings: {art22.p1.i2: {holds: false}}
    cites: [art22.p1.i2]
- name: 提前終止：尚未經核准
  name_en: early termination without the prior approval
  decision: operator-procedure
  facts:
    operator_step: early_termination
    plan_changes_approved: false
  expect:
    status: fail
    findings: {art22.p1.i1: {holds: false}}
    notices: [art22.p1.i1]
    cites: [art22.p1.i1]
- name: 改配核准後：文件齊備
  name_en: after a reassignment with full papers
  decision: operator-procedure
  facts:
    operator_step: after_reassignment
    reassignment_approved: true
    operator_documents: [application_form, amended_plans_approval]
  expect:
    status: pass
    summary: 變更頻率使用證明
    values: {missing_documents: []}
    cites: [art23.p2.i1, art23.p2.i2]
    notices: [art23.p2]
- name: 改配核准後：缺申請書
  name_en: after a reassignment without the application form
  decision: operator-procedure
  facts:
    operator_step: after_reassignment
    reassignment_approved: true
    operator_documents: [amended_plans_approval]
  expect:
    status: fail
    values: {missing_documents: [application_form]}
    findings: {art23.p2.i1: {holds: false}}
    cites: [art23.p2.i1]
- name: 改配核准後：缺計畫變更核准函
  name_en: after a reassignment without the amended plans approval
  decision: operator-procedure
  facts:
    operator_step: after_reassignment
    reassignment_approved: true
    operator_documents: [application_form]
  expect:
    status: fail
    values: {missing_documents: [amended_plans_approval]}
    findings: {art23.p2.i2: {holds: false}}
    cites: [art23.p2.i2]
- name: 改配核准後：尚未經核准
  name_en: after a reassignment without the prior approval
  decision: operator-procedure
  facts:
    operator_step: after_reassignment
    reassignment_approved: false
  expect:
    status: fail
    findings: {art23.p2: {holds: false}}
    notices: [art23.p2]
    cites: [art23.p2]
- name: 改配後之證明依原核定期間
  name_en: the term survives a reassignment
  decision: operator-procedure
  facts:
    operator_step: after_reassignment
    reassignment_approved: true
    operator_documents: [application_form, amended_plans_approval]
    original_expires_on: "2040-12-31"
  expect:
    status: pass
    values: {valid_until: '2040-12-31'}
    cites: [art23.p3]
- name: 改配後恰為 100 MHz，由主管機關准駁
  name_en: exactly 100 MHz after a reassignment goes to the authority
  decision: operator-procedure
  facts: &reassign
    operator_step: reassignment
    reassigned_ranges: [3300-3340 MHz]
    holdings: [{range: 3510-3570 MHz, via: auction}]
    released: [703-748 MHz, 758-803 MHz, 885-915 MHz, 930-960 MHz, 1710-1775 MHz, 1805-1870 MHz, 1920-1980 MHz, 2110-2170
        MHz, 2500-2690 MHz, 3300-3570 MHz, 27900-29500 MHz]
  expect:
    status: discretion
    findings: {art12.p1.i5: {holds: true, actual: 100 MHz}}
    discretion: [art23.p1]
    referrals: [art23.p1]
    notices: [art20.p3, art23.p1]
    readings: [preceding_paragraph_only]
    cites: [art20.p3, art23.p1]
- name: 改配後剛逾 100 MHz
  name_en: just over 100 MHz after a reassignment
  decision: operator-procedure
  facts:
    <<: *reassign
    reassigned_ranges: [3300-3340.001 MHz]
  expect:
    status: fail
    summary: 逾上限
    discretion: [art12.p3]
    cites: [art12.p1.i5]
    not_cites: [art20]
- name: 改配不限於第十七條之頻段
  name_en: a reassignment is not confined to the sharing bands
  decision: operator-procedure
  facts:
    <<: *reassign
    reassigned_ranges: [703-713 MHz]
  expect:
    status: discretion
    cites: [art23.p1]
    not_cites: [art17]
- name: 改配而頻寬上限另有法令
  name_en: another law sets the caps on a reassignment
  decision: operator-procedure
  facts:
    <<: *reassign
    other_cap_law: true
  expect:
    status: not_covered
    cites: [art12.p1]
- name: 沒有改配頻段
  name_en: no range to reassign
  decision: operator-procedure
  facts:
    <<: *reassign
    reassigned_ranges: []
  expect:
    error: reassigned_ranges
- name: 改配已准不受上限者，結論說明其事
  name_en: the conclusion on a reassignment says that the caps are waived
  decision: operator-procedure
  facts:
    operator_step: reassignment
    reassigned_ranges: [3400-3510 MHz]
    holdings: [{range: 3510-3570 MHz, via: auction}]
    released: [3300-3570 MHz]
    waiver_granted: true
  expect: {status: discretion, summary: 已准不受上限, cites: [art12.p3], discretion: [art23.p1]}
- name: 核准函：加計得標頻段後逾上限
  name_en: an approval letter that would take the operator over a cap
  decision: operator-procedure
  facts:
    operator_step: approval_letter
    qualified_for_assignment: true
    operator_documents: [application_form, use_plan, qualification_proof, announced_documents]
    holdings: [{range: 3300-3360 MHz}]
    requested_ranges: [3360-3410 MHz]
  expect:
    status: fail
    verdict: 逾頻寬上限
    findings: {art12.p1.i5: {holds: false, actual: 110 MHz}}
    discretion: [art12.p3]
    readings: [caps_on_approval_letter]
    cites: [art12.p1.i5]
- name: 核准函：持有頻段未逾上限
  name_en: an approval letter within the caps
  decision: operator-procedure
  facts:
    operator_step: approval_letter
    qualified_for_assignment: true
    operator_documents: [application_form, use_plan, qualification_proof, announced_documents]
    holdings: [{range: 3300-3390 MHz}]
    released: [3300-3570 MHz]
  expect:
    status: pass
    findings: {art12.p1.i4: {holds: true, actual: 90 MHz, limit: 90 MHz}}
    not_says: [未檢查頻寬上限]
    cites: [art12.p1.i4]
- name: 使用證明：持有頻段逾上限
  name_en: a certificate for an operator over a cap
  decision: operator-procedure
  facts:
    operator_step: certificate
    approval_letter_held: true
    operator_documents: [application_form, plans_approval]
    holdings: [{range: 3300-3401 MHz}]
  expect:
    status: fail
    verdict: 逾頻寬上限
    cites: [art12.p1.i5]
- name: 核准函：外國法人不得申請
  name_en: a foreign company may not apply for an approval letter
  decision: operator-procedure
  facts:
    operator_step: approval_letter
    qualified_for_assignment: true
    operator_documents: [application_form, use_plan, qualification_proof, announced_documents]
    applicant: foreign_body
  expect:
    status: fail
    verdict: 申請人資格不符
    cites: [art3]
- name: 核准函：資格另有法令
  name_en: another law governs the operator's eligibility
  decision: operator-procedure
  facts:
    operator_step: approval_letter
    qualified_for_assignment: true
    operator_documents: [application_form, use_plan, qualification_proof, announced_documents]
    applicant: foreign_body
    other_applicant_law: true
  expect:
    status: not_covered
    summary: 申請人之資格
    gaps: [art3]
    cites: [art3]
- name: 已附計畫核准函者，不再問計畫是否核准
  name_en: the letter approving the plans shows that they are approved
  decision: operator-procedure
  facts:
    operator_step: certificate
    approval_letter_held: true
    operator_documents: [application_form, plans_approval]
  expect:
    status: pass
    findings: {art13.p1.i2: {holds: true}}
    cites: [art13.p1.i2]
- name: 領證前即使用者，轉介罰則
  name_en: use before the certificate is referred for a fine
  decision: operator-procedure
  facts:
    operator_step: certificate
    approval_letter_held: true
    operator_documents: [application_form, plans_approval]
    already_transmitting: true
  expect:
    status: fail
    verdict: 領證前不得使用
    referrals: [art13.p1.i2]
    says: [第七十四條第三項]
    cites: [art13.p1.i2]
- name: 提前終止：已附核准函者，不再問變更是否核准
  name_en: the letter approving the changes shows that they are approved
  decision: operator-procedure
  facts:
    operator_step: early_termination
    operator_documents: [amended_plans_approval]
  expect:
    status: pass
    cites: [art22.p1.i1]
- name: 供用未經核准而已供他人使用
  name_en: provision has begun though it is not approved
  decision: operator-procedure
  facts:
    operator_step: after_sharing
    sharing_approved: false
    used_by_another: true
  expect:
    status: fail
    verdict: 未經核准即供用
    referrals: [art21]
    cites: [art21]
- name: 改配列出本法之七項考量事項
  name_en: a reassignment lists the Act's seven matters
  decision: operator-procedure
  facts:
    <<: *reassign
    provider_ranges: [3300-3320 MHz, 3320-3340 MHz]
  expect:
    status: discretion
    says: [受讓人是否具備使用資格, 有效率地使用, 所附義務, 對公平競爭之影響, 尚可使用多久, 有無干擾, 對國家安全之影響]
    cites: [art23.p1]
- name: 讓與人未獲配改配之頻段
  name_en: the transferor does not hold the whole range
  decision: operator-procedure
  facts:
    <<: *reassign
    provider_ranges: [3300-3339 MHz]
  expect:
    status: fail
    summary: 讓與人獲配
    discretion: []
    cites: [art23.p1]
- name: 受讓人為外國法人
  name_en: the transferee is a foreign company
  decision: operator-procedure
  facts:
    <<: *reassign
    applicant: foreign_body
  expect:
    status: fail
    discretion: []
    cites: [art3]
- name: 改配後申請證明，原核定期間已屆滿
  name_en: the original term is over when the certificate is sought
  decision: operator-procedure
  facts:
    operator_step: after_reassignment
    reassignment_approved: true
    operator_documents: [application_form, amended_plans_approval]
    original_expires_on: "2030-12-30"
    in_effect_on: "2030-12-31"
  expect:
    status: fail
    verdict: 已屆期失效
    referrals: [art16]
    cites: [art6.p3]
- name: 改配後申請證明，恰為原核定期間之末日
  name_en: the certificate is sought on the last day of the original term
  decision: operator-procedure
  facts:
    operator_step: after_reassignment
    reassignment_approved: true
    operator_documents: [application_form, amended_plans_approval]
    original_expires_on: "2030-12-30"
    in_effect_on: "2030-12-30"
  expect:
    status: pass
    cites: [art23.p3]
- name: 讓與人之證明於屆滿日當日仍有效，改配由主管機關審酌
  name_en: the transferor's certificate holds on its expiry day, so the authority weighs the reassignment
  decision: operator-procedure
  facts:
    <<: *reassign
    expires_on: "2030-12-31"
    in_effect_on: "2030-12-31"
  expect:
    status: discretion
    discretion: [art23.p1]
    cites: [art23.p1]
- name: 讓與人之證明已屆期
  name_en: the transferor's certificate has expired
  decision: operator-procedure
  facts:
    <<: *reassign
    expires_on: "2030-12-31"
    in_effect_on: "2031-01-06"
  expect:
    status: fail
    discretion: []
    cites: [art6.p3]
- name: 已准不受上限者，不為核對釋出頻段而詢問改配頻段
  name_en: with the caps waived, the ranges reassigned are not asked for
  decision: operator-procedure
  facts:
    operator_step: reassignment
    holdings: [{range: 3510-3570 MHz, via: auction}]
    released: [3300-3570 MHz]
    waiver_granted: true
  expect:
    cites: [art23.p1]
    status: discretion
