# 核配後七個多月仍未啟用。 Still not in use more than seven months after assignment.
frequency_usage: not_started
assigned_on: 2024-01-10
unused_through: 2024-08-20
good_cause_for_non_use: false
usage_fee_unpaid: false
undertakings_unperformed: false
revoked_licences: []
used_by_another: false
