# 資料庫已通過審核，但未提供作業流程。 The database has passed review but omits its working procedures.
administrator_approved: true
database_passed_review: true
database_information: [available_ranges, max_power, operating_policies, device_identities, device_locations]
