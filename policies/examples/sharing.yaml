# 虛構案例：承用人在 3.5 GHz 頻段已有 60 MHz，申請再共用 40 MHz。holdings 是承用人原有的頻段。
# An invented case: a lessee with 60 MHz in the 3.5 GHz band applies to share 40 MHz more.
# The holdings are the lessee's, before the deal.
shared_ranges: [3470-3510 MHz]
holdings:
  - {range: 1710-1725 MHz, via: auction}
  - {range: 1805-1820 MHz, via: auction}
  - {range: 3510-3570 MHz, via: auction}
released: [703-748 MHz, 758-803 MHz, 885-915 MHz, 930-960 MHz, 1710-1775 MHz, 1805-1870 MHz,
  1920-1980 MHz, 2110-2170 MHz, 2500-2690 MHz, 3300-3570 MHz, 27900-29500 MHz]
joint_application: true
provider_has_obligations: true
sharing_documents: [application_form, agreement, use_plans, plan_changes, obligations_report,
  factors_statement, interference_assessment]
agreement_contents: [band, bandwidth, area, term, consumer_protection, interference_procedure]
sharing_purpose: 偏鄉 5G 共同涵蓋
market_share_before: 22 %
market_share_after: 23 %
