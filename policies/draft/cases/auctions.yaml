# 以歷次競價之資料代替釋出頻段。預期值由模型自行加總；持有頻段均屬虛構。
# Past auctions standing in for the released ranges. The expected values are model-labelled, from the sums
# below, in MHz. The holdings are invented.
#   2013: 45 + 45 + 30 + 30 + 60 + 60 = 270    2015: 190
#   2017: sold 5 + 5 + 60 + 60 = 130; offered 15 + 15 + 60 + 60 = 150
#   2020: sold 270 + 1600; offered 270 + 2500, and 20 that was already offered in 2017

- name: 實際標出共 2460 MHz
  name_en: 2460 MHz was sold in all
  decision: bandwidth-cap
  facts:
    holdings: [{range: 703-723 MHz, via: auction}]
    released_basis: sold
  expect:
    status: pass
    cites: [art12.p1.i1]
    values: {released_basis_used: sold}
    findings:
      art12.p1.i1: {holds: true, limit: 820 MHz}
      art12.p1.i2: {holds: true, limit: 50 MHz}
- name: 提供競價共 3380 MHz，持有 1126 MHz 未逾三分之一
  name_en: 3380 MHz was offered in all, so 1126 MHz is within a third
  decision: bandwidth-cap
  facts:
    holdings: [{range: 28000-29126 MHz, via: auction}]
    released_basis: offered
  expect:
    status: pass
    cites: [art12.p1.i1]
    findings:
      art12.p1.i1: {holds: true, actual: 1126 MHz}
- name: 提供競價共 3380 MHz，持有 1127 MHz 逾三分之一
  name_en: 3380 MHz was offered in all, so 1127 MHz is over a third
  decision: bandwidth-cap
  facts:
    holdings: [{range: 28000-29127 MHz, via: auction}]
    released_basis: offered
  expect:
    status: fail
    cites: [art12.p1.i1]
    findings:
      art12.p1.i1: {holds: false, actual: 1127 MHz}
# 提供競價之頻段據行動寬頻業務管理規則第七條。用 says 而不用 values，因為端點是否計入只見於說明文字。
# What was offered is from Article 7 of the mobile broadband regulations. These use says, not values, because
# only the note shows whether a range includes its ends.
- name: 逐一列出提供競價之頻段，兩端均計入
  name_en: every range offered is listed, with both its ends
  decision: bandwidth-cap
  facts:
    holdings: [{range: 703-723 MHz, via: auction}]
    released_basis: offered
  expect:
    status: pass
    cites: [art12.p1.i1]
    says:
      - 703–748 MHz、758–803 MHz、885–915 MHz、930–960 MHz、1710–1770 MHz、1805–1865 MHz、2500–2690 MHz
      - 1770–1785 MHz、1865–1880 MHz、1920–1980 MHz、2110–2170 MHz
      - 1775–1785 MHz、1870–1880 MHz、3300–3570 MHz、27–29.5 GHz
- name: 逐一列出實際標出之頻段，兩端均計入
  name_en: every range sold is listed, with both its ends
  decision: bandwidth-cap
  facts:
    holdings: [{range: 703-723 MHz, via: auction}]
    released_basis: sold
  expect:
    status: pass
    cites: [art12.p1.i1]
    says:
      - 703–748 MHz、758–803 MHz、885–915 MHz、930–960 MHz、1710–1770 MHz、1805–1865 MHz、2500–2690 MHz
      - 1770–1775 MHz、1865–1870 MHz、1920–1980 MHz、2110–2170 MHz
      - 3300–3570 MHz、27.9–29.5 GHz
- name: 第一場結束當日為 270 MHz
  name_en: the day the first auction closed has 270 MHz
  decision: bandwidth-cap
  facts:
    holdings: [{range: 703-723 MHz, via: auction}]
    released_basis: sold
    as_of: '2013-10-30'
  expect:
    status: pass
    cites: [art12.p1.i1]
    findings:
      art12.p1.i1: {holds: true, limit: 90 MHz}
- name: 第二場結束前一日提供者仍為 270 MHz
  name_en: the day before the second closed still has 270 MHz offered
  decision: bandwidth-cap
  facts:
    holdings: [{range: 703-723 MHz, via: auction}]
    released_basis: offered
    as_of: '2015-12-06'
  expect:
    status: pass
    cites: [art12.p1.i1]
    findings:
      art12.p1.i1: {holds: true, limit: 90 MHz}
- name: 第二場結束當日為 460 MHz，持有 153 MHz 未逾三分之一
  name_en: the day the second closed has 460 MHz, so 153 MHz is within a third
  decision: bandwidth-cap
  facts:
    holdings: [{range: 28000-28153 MHz, via: auction}]
    released_basis: sold
    as_of: '2015-12-07'
  expect:
    status: pass
    cites: [art12.p1.i1]
    findings:
      art12.p1.i1: {holds: true, actual: 153 MHz}
- name: 第二場結束當日為 460 MHz，持有 154 MHz 逾三分之一
  name_en: the day the second closed has 460 MHz, so 154 MHz is over a third
  decision: bandwidth-cap
  facts:
    holdings: [{range: 28000-28154 MHz, via: auction}]
    released_basis: sold
    as_of: '2015-12-07'
  expect:
    status: fail
    cites: [art12.p1.i1]
    findings:
      art12.p1.i1: {holds: false, actual: 154 MHz}
- name: 106年10月底仍為 460 MHz，持有 153 MHz 未逾三分之一
  name_en: the end of October 2017 still has 460 MHz, so 153 MHz is within a third
  decision: bandwidth-cap
  facts:
    holdings: [{range: 28000-28153 MHz, via: auction}]
    released_basis: offered
    as_of: '2017-10-31'
  expect:
    status: pass
    cites: [art12.p1.i1]
    findings:
      art12.p1.i1: {holds: true, actual: 153 MHz}
- name: 106年10月底仍為 460 MHz，持有 154 MHz 逾三分之一
  name_en: the end of October 2017 still has 460 MHz, so 154 MHz is over a third
  decision: bandwidth-cap
  facts:
    holdings: [{range: 28000-28154 MHz, via: auction}]
    released_basis: offered
    as_of: '2017-10-31'
  expect:
    status: fail
    cites: [art12.p1.i1]
    findings:
      art12.p1.i1: {holds: false, actual: 154 MHz}
- name: 106年11月最後一日標出 590 MHz，持有 196 MHz 未逾三分之一
  name_en: by the last day of November 2017 590 MHz was sold, so 196 MHz is within a third
  decision: bandwidth-cap
  facts:
    holdings: [{range: 28000-28196 MHz, via: auction}]
    released_basis: sold
    as_of: '2017-11-30'
  expect:
    status: pass
    cites: [art12.p1.i1]
    findings:
      art12.p1.i1: {holds: true, actual: 196 MHz}
- name: 106年11月最後一日標出 590 MHz，持有 197 MHz 逾三分之一
  name_en: by the last day of November 2017 590 MHz was sold, so 197 MHz is over a third
  decision: bandwidth-cap
  facts:
    holdings: [{range: 28000-28197 MHz, via: auction}]
    released_basis: sold
    as_of: '2017-11-30'
  expect:
    status: fail
    cites: [art12.p1.i1]
    findings:
      art12.p1.i1: {holds: false, actual: 197 MHz}
- name: 第四場結束前一日提供 610 MHz，持有 203 MHz 未逾三分之一
  name_en: the day before the fourth closed has 610 MHz offered, so 203 MHz is within a third
  decision: bandwidth-cap
  facts:
    holdings: [{range: 28000-28203 MHz, via: auction}]
    released_basis: offered
    as_of: '2020-02-20'
  expect:
    status: pass
    cites: [art12.p1.i1]
    findings:
      art12.p1.i1: {holds: true, actual: 203 MHz}
- name: 第四場結束前一日提供 610 MHz，持有 204 MHz 逾三分之一
  name_en: the day before the fourth closed has 610 MHz offered, so 204 MHz is over a third
  decision: bandwidth-cap
  facts:
    holdings: [{range: 28000-28204 MHz, via: auction}]
    released_basis: offered
    as_of: '2020-02-20'
  expect:
    status: fail
    cites: [art12.p1.i1]
    findings:
      art12.p1.i1: {holds: false, actual: 204 MHz}
- name: 第四場結束當日標出 2460 MHz
  name_en: the day the fourth closed has 2460 MHz sold
  decision: bandwidth-cap
  facts:
    holdings: [{range: 703-723 MHz, via: auction}]
    released_basis: sold
    as_of: '2020-02-21'
  expect:
    status: pass
    cites: [art12.p1.i1]
    findings:
      art12.p1.i1: {holds: true, limit: 820 MHz}
- name: 106年11月1日不知第三場是否已結束
  name_en: on 1 November 2017 the third may or may not have closed
  decision: bandwidth-cap
  facts:
    holdings: [{range: 703-723 MHz, via: auction}]
    released_basis: sold
    as_of: '2017-11-01'
  expect:
    status: needs_facts
    cites: [art12.p1.i1]
    missing: [released]
- name: 106年11月29日仍不猜測
  name_en: nor is it guessed on 29 November 2017
  decision: bandwidth-cap
  facts:
    holdings: [{range: 703-723 MHz, via: auction}]
    released_basis: offered
    as_of: '2017-11-29'
  expect:
    status: needs_facts
    cites: [art12.p1.i1]
    missing: [released]
- name: 早於第一場者不以零為上限
  name_en: before the first auction the cap is not taken as zero
  decision: bandwidth-cap
  facts:
    holdings: [{range: 703-723 MHz, via: auction}]
    released_basis: sold
    as_of: '2013-10-29'
  expect:
    status: needs_facts
    cites: [art12.p1.i1]
    missing: [released]
- name: 所填之釋出頻段優先
  name_en: released ranges that are given prevail
  decision: bandwidth-cap
  facts:
    holdings: [{range: 703-723 MHz, via: auction}]
    released_basis: sold
    released: [703-748 MHz]
  expect:
    status: fail
    cites: [art12.p1.i1]
    findings:
      art12.p1.i2: {holds: false, actual: 20 MHz, limit: 15 MHz}
- name: 持有頻段在競價之外者另行提醒
  name_en: a holding outside the auctions is pointed out
  decision: bandwidth-cap
  facts:
    holdings: [{range: 1775-1785 MHz, via: reassignment}]
    released_basis: sold
  expect:
    status: pass
    cites: [art12.p1.i1]
    readings: [holdings_outside_release]
