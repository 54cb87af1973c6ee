# 虛構案例：得標之電信事業申請頻率使用核准函，漏附資格證明文件。
# An invented case: an auction winner applies for its approval letter without proof of qualification.
operator_step: approval_letter
qualified_for_assignment: true
operator_documents: [application_form, use_plan, announced_documents]
