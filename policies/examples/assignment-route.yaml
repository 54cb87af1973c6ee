# 虛構案例：計程車合作社想設置派車用的無線電臺。
# An invented case: a taxi cooperative wants a radio station for dispatch.
assignment_purpose: taxi
common_use_band: false
applicant: domestic_legal_person
