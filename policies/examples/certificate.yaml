# 虛構案例：頻率使用證明遺失，申請補發。
# An invented case: a certificate is lost, and its holder applies for a reissue.
certificate_matter: lost
reissue_evidence_supplied: true
expires_on: "2027-06-30"
in_effect_on: "2026-03-12"
