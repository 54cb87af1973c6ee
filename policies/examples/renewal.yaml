# 虛構案例：證明於年底屆滿，十月中重新申請。
# An invented case: the certificate expires at the end of the year, and its holder reapplies in mid-October.
expires_on: 2026-12-31
filed_on: 2026-10-15
usage_record: 十二座電臺全年運作
interference_count: 1
